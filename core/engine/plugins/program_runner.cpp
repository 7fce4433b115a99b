#include "core/engine/plugins/program_runner.h"

#include "core/dsp/kernels.h"
#include "core/engine/plugins/adc.h"
#include "core/engine/plugins/latency.h"
#include "core/engine/windows.h"

#include <algorithm>

namespace pb::engine::plugins {
namespace {

using estimators::Failure;
using estimators::Outcome;
using signal::Instant;

bool isPresent(const signal::Stretch& stretch, std::int64_t sample)
{
    return sample >= 0 && sample < stretch.size() &&
           std::ranges::all_of(stretch.phases,
                               [&](const signal::Track& track) { return std::isfinite(track.samples[sample]); });
}

/// A phase that is flat has no answer, and counts as zero.
Outcome outcomeOf(const std::vector<std::optional<Answer>>& phases, std::size_t report,
                  const estimators::Sampling& sampling)
{
    std::vector<std::optional<estimators::Estimate>> estimates;
    for (const std::optional<Answer>& phase : phases) {
        if (phase && !(*phase)[report])
            return Failure::MarkedInvalid;
        estimates.push_back(phase ? (*phase)[report] : std::nullopt);
    }
    const estimators::Estimate estimate =
        estimates.size() == 1 ? estimates.front().value_or(estimators::Estimate()) : positiveSequence(estimates);
    if (!std::isnormal(std::abs(estimate.phasor)))
        return Failure::NoFundamental;
    if (!std::isnan(estimate.frequencyHz) && !sampling.isNearNominal(estimate.frequencyHz))
        return Failure::FrequencyOutOfRange;
    return estimate;
}

} // namespace

ProgramRunner::ProgramRunner(const Program& program, QJsonObject settings, const estimators::Sampling& sampling,
                             int phases, const Progress& progress)
    : m_program(program), m_settings(std::move(settings)), m_progress(progress), m_sampling(sampling),
      m_hello(program.hello(progress)),
      m_traits(program.traits(m_settings, sampling, m_hello.takesThreePhases ? phases : 1, progress))
{
}

double ProgramRunner::reachS() const
{
    return std::max(m_hello.leadInS + 1, lookAheadS);
}

std::optional<double> ProgramRunner::latencyS(const signal::Waveform& /*waveform*/,
                                              std::span<const Instant> /*instants*/) const
{
    return m_traits.latencyS;
}

std::optional<double> ProgramRunner::probedLatencyS(const signal::Waveform& waveform,
                                                    std::span<const Instant> instants) const
{
    const signal::Stretch& stretch = waveform.stretches.front();
    const Request request =
        requestFor(pieceFor(stretch, instants), instants, 0, m_hello.takesThreePhases ? stretch.phases.size() : 1);
    // A test's step comes in the middle of its signal.
    const std::size_t last = instants.size() - 1;
    const std::array reports{std::min<std::size_t>(1, last / 2), last / 2, std::min(last / 2 + 2, last), last};
    return latencyOnS([&](const Request& each) { return m_program.ask(each, m_settings, m_progress); }, request,
                      reports, m_traits.latencyS);
}

// From the top of a second, as a PMU's samples are counted, and no further back than was asked for.
ProgramRunner::Piece ProgramRunner::pieceFor(const signal::Stretch& stretch, std::span<const Instant> instants) const
{
    const std::int64_t centre = stretch.locate(instants.front(), 0).sample;
    const std::int64_t wanted = stretch.locate({.seconds = instants.front().plus(-m_hello.leadInS).seconds}, 0).sample;
    const std::int64_t last = stretch.locate(instants.back().plus(lookAheadS), 0).sample;
    Piece piece{.stretch = stretch, .first = centre, .end = centre};
    while (piece.first > wanted && isPresent(stretch, piece.first - 1))
        --piece.first;
    while (piece.end <= last && isPresent(stretch, piece.end))
        ++piece.end;
    return piece;
}

std::vector<Outcome> ProgramRunner::run(const signal::Waveform& waveform, std::span<const Instant> instants) const
{
    std::vector<Outcome> outcomes;
    while (outcomes.size() < instants.size()) {
        const std::span<const Instant> rest = instants.subspan(outcomes.size());
        const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(rest.front())];
        const std::int64_t centre = stretch.locate(rest.front(), 0).sample;
        if (!estimators::Sampling{stretch.sampleRateHz, waveform.nominalHz}.isFastEnough()) {
            outcomes.emplace_back(Failure::CannotRun);
        } else if (!isPresent(stretch, centre)) {
            outcomes.emplace_back(centre < 0 || centre >= stretch.size() ? Failure::OutsideRecord
                                                                         : Failure::MissingSamples);
        } else {
            const Piece piece = pieceFor(stretch, rest);
            const auto beyond =
                std::ranges::find_if(rest, [&](Instant time) { return stretch.locate(time, 0).sample >= piece.end; });
            std::ranges::copy(runOn(piece, {rest.begin(), beyond}), std::back_inserter(outcomes));
        }
    }
    return outcomes;
}

// Within its latency of either end an estimator would be reading samples that are not there, so it is not asked.
std::vector<Outcome> ProgramRunner::runOn(Piece piece, std::span<const Instant> instants) const
{
    const double edgeS = m_traits.latencyS < lookAheadS ? m_traits.latencyS - 1e-9 : 0;
    const Padding padding = reportsAround(m_sampling.reportRate, m_hello.leadInS);
    const Instant start = piece.stretch.timeOf(piece.first);
    const Instant end = piece.stretch.timeOf(piece.end - 1);
    std::vector<Instant> asked;
    std::vector<std::int64_t> positions;
    for (std::int64_t i = -padding.before; i < std::ssize(instants) + padding.after; ++i) {
        const std::int64_t nearest = std::clamp<std::int64_t>(i, 0, std::ssize(instants) - 1);
        const Instant time = instants[nearest].plus(static_cast<double>(i - nearest) / m_sampling.reportRate);
        if (time.since(start) >= edgeS && end.since(time) >= edgeS) {
            asked.push_back(time);
            positions.push_back(i);
        }
    }

    std::vector<std::optional<Answer>> answers;
    const std::size_t together = m_hello.takesThreePhases ? piece.stretch.phases.size() : 1;
    for (std::size_t phase = 0; phase < piece.stretch.phases.size() && !asked.empty(); phase += together)
        answers.push_back(ask(piece, asked, phase, together));
    std::vector<Outcome> outcomes(instants.size(), Failure::OutsideRecord);
    for (std::size_t i = 0; i < asked.size(); ++i) {
        if (positions[i] >= 0 && positions[i] < std::ssize(instants))
            outcomes[positions[i]] = outcomeOf(answers, i, m_sampling);
    }
    return outcomes;
}

Request ProgramRunner::requestFor(Piece piece, std::span<const Instant> instants, std::size_t firstPhase,
                                  std::size_t count) const
{
    const std::span<const signal::Track> tracks = std::span(piece.stretch.phases).subspan(firstPhase, count);
    const Instant zero = piece.stretch.timeOf(piece.first).plus(tracks.front().skewS);
    Request request{{piece.stretch.sampleRateHz, m_sampling.nominalHz, m_sampling.reportRate}};
    for (const signal::Track& track : tracks) {
        if (track.skewS != tracks.front().skewS)
            throw InputError(msg("it takes three phases together, but these were not sampled at the same times. Have "
                                 "it take one at a time."));
        request.phases.push_back(std::span(track.samples).subspan(piece.first, piece.end - piece.first));
    }
    for (const Instant time : instants)
        request.timesS.push_back(time.since(zero));
    return request;
}

std::optional<Answer> ProgramRunner::ask(Piece piece, std::span<const Instant> instants, std::size_t firstPhase,
                                         std::size_t count) const
{
    const Request request = requestFor(piece, instants, firstPhase, count);
    if (std::ranges::all_of(request.phases, [](std::span<const double> x) { return dsp::measureLevel(x).isFlat(); }))
        return std::nullopt;
    const Instant zero = piece.stretch.timeOf(piece.first).plus(piece.stretch.phases[firstPhase].skewS);
    if (const std::optional<Adc> adc = Adc::of(m_hello, m_settings))
        adc->requireWithinRange(request);
    Answer answer = m_program.ask(request, m_settings, m_progress);
    for (std::optional<estimators::Estimate>& estimate : answer) {
        if (estimate)
            estimate->phasor *= std::conj(nominalRotation(m_sampling.nominalHz, zero));
    }
    return answer;
}

} // namespace pb::engine::plugins
