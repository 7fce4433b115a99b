#include "core/engine/stream/virtual_pmu.h"

#include "core/engine/stream/clocks.h"

namespace pb::engine::stream {
namespace {

constexpr double pollS = 0.005;
/// So that a clock which is set meanwhile is noticed.
constexpr double longestWaitS = 0.1;
constexpr double lateS = 0.5;
/// Further behind, as after the computer has slept, a burst of old frames would serve nobody.
constexpr double mostBehindS = 10;

} // namespace

std::vector<Message> ServiceStatus::troubles() const
{
    std::vector<Message> all;
    if (lateFrames + skippedFrames > 0)
        all.push_back(msg("The stream did not keep up with real time. Frames sent late: %1; not sent: %2.", lateFrames,
                          skippedFrames));
    if (droppedClients > 0)
        all.push_back(msg("Clients dropped for not reading, or for being too many: %1.", droppedClients));
    return all;
}

VirtualPmu::VirtualPmu(Service service, const Programme& programme)
    : m_service(std::move(service)), m_status{.phase = ServiceStatus::Phase::Preparing}, m_next(actOf(programme))
{
    requireListenable(m_service.address);
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_timer, &QTimer::timeout, [this] { tick(); });
    m_timer.start(0);
}

VirtualPmu::Act VirtualPmu::actOf(const Programme& programme) const
{
    return {.framing = Framing(programme, m_service.id), .feed = std::make_unique<Feed>(programme)};
}

void VirtualPmu::play(const Programme& programme)
{
    if (m_status.phase == ServiceStatus::Phase::Stopped)
        return;
    retire(m_next);
    m_status.problem = {};
    try {
        if (!m_playing || m_playing->feed->programme() != programme)
            m_next = actOf(programme);
    } catch (const InputError& error) {
        m_status.problem = error.message();
    }
}

ServiceStatus VirtualPmu::status() const
{
    ServiceStatus status = m_status;
    if (m_server) {
        status.clients = m_server->clients();
        status.droppedClients = m_server->droppedClients();
    }
    return status;
}

void VirtualPmu::tick()
{
    std::erase_if(m_retired, [](const std::unique_ptr<Feed>& feed) { return feed->retire(); });
    try {
        prepareNext();
        if (!m_playing && !m_next)
            throw InputError(m_status.problem);
        const double waitS = m_playing ? sendDue() : pollS;
        if (m_status.phase != ServiceStatus::Phase::Stopped)
            m_timer.start(wholeMilliseconds(std::min(waitS, longestWaitS)));
    } catch (const InputError& error) {
        stop(error.message());
    }
}

void VirtualPmu::prepareNext()
{
    if (!m_next || m_next->zeroS)
        return;
    try {
        const std::optional<Feed::Traits> traits = m_next->feed->traits();
        if (!traits)
            return;
        m_next->traits = *traits;
        m_next->zeroS = utcNow().seconds + 1;
    } catch (const InputError& error) {
        m_status.problem = error.message();
        retire(m_next);
        return;
    }
    if (!m_playing)
        startNext();
}

void VirtualPmu::startNext()
{
    Act& act = m_next.value();
    if (m_playing) {
        act.framing.follow(m_playing->framing);
        m_server.value().describe(act.framing.description());
    } else {
        m_status.address = m_server.emplace(m_service.address, m_service.id, act.framing.description()).address();
        m_status.phase = ServiceStatus::Phase::Serving;
    }
    const Programme& programme = act.feed->programme();
    m_status.estimator = programme.estimator.label();
    m_status.source = programme.source.title();
    m_status.reportRate = programme.reportRate;
    m_status.zeroS = act.zeroS.value();
    m_status.latencyS = act.traits.latencyS;
    m_status.warnings = act.framing.warnings();
    for (const Message& note : act.traits.notes)
        m_status.warnings.push_back(msg("%1: %2", m_status.estimator, note));
    retire(m_playing);
    m_playing = std::exchange(m_next, std::nullopt);
}

double VirtualPmu::sendDue()
{
    Act& act = m_playing.value();
    const std::int64_t zeroS = act.zeroS.value();
    const int rate = m_status.reportRate;
    const double total = m_service.durationS ? std::ceil(*m_service.durationS * rate - 1e-9) : HUGE_VAL;
    // The last frame has its interval too, and a slow estimator may not prolong the run by more than that much.
    const double overS = utcNow().since({zeroS}) - act.traits.latencyS - m_service.durationS.value_or(HUGE_VAL);
    while (static_cast<double>(act.second * rate + act.report) < total && overS < mostBehindS) {
        if (m_next && m_next->zeroS && zeroS + act.second >= *m_next->zeroS) {
            startNext();
            return 0;
        }
        const io::c37118::Stamp stamp = act.framing.stampOf(zeroS + act.second, act.report);
        const double behindS = utcNow().since(stamp.utc(Framing::timeBase)) - act.traits.latencyS;
        if (behindS < 0)
            return -behindS;
        if (behindS > mostBehindS && act.report == 0) {
            const auto seconds = static_cast<std::int64_t>(behindS);
            act.second += seconds;
            m_status.skippedFrames += seconds * rate;
        } else if (!act.outcomes && !(act.outcomes = act.feed->take(act.second))) {
            return pollS;
        } else {
            m_server.value().broadcast(act.framing.frameOf(stamp, (*act.outcomes)[act.report]));
            ++m_status.frames;
            m_status.lateFrames += behindS >= lateS ? 1 : 0;
            if (++act.report == rate) {
                ++act.second;
                act.report = 0;
                act.outcomes.reset();
            }
        }
    }
    if (overS < 0)
        return -overS;
    m_status.skippedFrames = static_cast<std::int64_t>(total) - m_status.frames;
    stop({});
    return 0;
}

void VirtualPmu::retire(std::optional<Act>& act)
{
    if (act && !act->feed->retire())
        m_retired.push_back(std::move(act->feed));
    act.reset();
}

void VirtualPmu::stop(const Message& problem)
{
    m_status = status();
    m_status.phase = ServiceStatus::Phase::Stopped;
    m_status.problem = problem;
    m_status.clients = 0;
    m_server.reset();
    retire(m_playing);
    retire(m_next);
}

} // namespace pb::engine::stream
