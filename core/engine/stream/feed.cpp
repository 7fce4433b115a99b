#include "core/engine/stream/feed.h"

#include "core/dsp/presence.h"
#include "core/engine/dead_line.h"
#include "core/engine/timeline.h"
#include "core/out_of_memory.h"

namespace pb::engine::stream {
namespace {

constexpr std::int64_t secondsAhead = 3;

std::vector<signal::Instant> instantsOf(const Programme& programme, std::int64_t second)
{
    const std::optional<std::int64_t> periodS = repeatsAfterS(programme.source);
    const std::int64_t onItsClock = programme.source.origin().seconds + (periodS ? second % *periodS : second);
    std::vector<signal::Instant> instants;
    for (int report = 0; report < programme.reportRate; ++report)
        instants.push_back({onItsClock, signal::Instant::ofTick(report, programme.reportRate).fraction});
    return instants;
}

std::shared_ptr<const signal::Waveform> samplesFor(const Source& source, const Runner& runner,
                                                   std::span<const signal::Instant> instants)
{
    return source.waveform({instants.front().since(source.origin()), instants.back().since(source.origin())},
                           std::max(runner.reachS(), dsp::PresenceTest::reachCycles / source.nominalHz()));
}

Feed::Second estimate(const Runner& runner, const signal::Waveform& waveform, std::span<const signal::Instant> instants,
                      const Progress& progress)
{
    Feed::Second outcomes = runner.run(waveform, instants);
    const std::vector<bool> dead = whereDead(waveform, instants, progress);
    for (std::size_t i = 0; i < outcomes.size(); ++i) {
        if (dead[i])
            outcomes[i] = estimators::Failure::DeadLine;
    }
    return outcomes;
}

} // namespace

std::optional<std::int64_t> repeatsAfterS(const Source& source)
{
    if (!source.recording())
        return std::nullopt;
    return static_cast<std::int64_t>(source.origin().fraction + source.span().toS) + 1;
}

Feed::Feed(Programme programme) : m_programme(std::move(programme))
{
    static_cast<void>(reportTimeline(m_programme.source, {}, m_programme.reportRate));
    if (!m_thread.post([this] { work(); }, 1))
        throw InputError(outOfThreads());
}

Feed::~Feed()
{
    retire();
}

bool Feed::retire()
{
    const std::scoped_lock lock(m_mutex);
    m_progress.cancel();
    m_wake.notify_one();
    return m_ended;
}

std::optional<Feed::Traits> Feed::traits() const
{
    const std::scoped_lock lock(m_mutex);
    if (!m_traits && !m_failure.empty())
        throw InputError(m_failure);
    return m_traits;
}

std::optional<Feed::Second> Feed::take(std::int64_t second)
{
    const std::scoped_lock lock(m_mutex);
    m_ready.erase(m_ready.begin(), m_ready.lower_bound(second));
    auto found = m_ready.extract(second);
    m_wanted = found ? second + 1 : second;
    m_wake.notify_one();
    if (!found && !m_failure.empty())
        throw InputError(m_failure);
    return found ? std::optional(std::move(found.mapped())) : std::nullopt;
}

void Feed::work()
{
    const auto& [source, estimator, reportRate] = m_programme;
    Message failure;
    try {
        runAhead(*makeRunner(estimator, source.sampling(reportRate), source.phases(), m_progress));
    } catch (const Cancelled&) {
        // Nobody waits for it.
    } catch (const InputError& error) {
        failure = failureOf(estimator, error.message());
    } catch (const std::bad_alloc&) {
        failure = outOfMemory();
    } catch (const std::exception& error) {
        failure = msg("Internal error: %1", error.what());
    }
    const std::scoped_lock lock(m_mutex);
    m_failure = failure;
    m_ended = true;
}

void Feed::runAhead(Runner& runner)
{
    for (std::int64_t second = 0; !m_progress.cancelled();) {
        const std::vector<signal::Instant> instants = instantsOf(m_programme, second);
        const std::shared_ptr<const signal::Waveform> waveform = samplesFor(m_programme.source, runner, instants);
        if (second == 0)
            runner.prepareFor(*waveform);
        Second outcomes = estimate(runner, *waveform, instants, m_progress);

        std::unique_lock lock(m_mutex);
        m_ready[second] = std::move(outcomes);
        if (second == 0)
            m_traits = {std::max(runner.latencyS(*waveform, instants).value_or(0), 0.0), runner.notes()};
        m_wake.wait(lock, [&] { return m_progress.cancelled() || second + 1 < m_wanted + secondsAhead; });
        second = std::max(second + 1, m_wanted);
    }
}

} // namespace pb::engine::stream
