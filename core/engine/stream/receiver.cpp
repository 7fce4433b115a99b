#include "core/engine/stream/receiver.h"

#include "core/io/c37118/device.h"

namespace pb::engine::stream {
namespace {

bool isInvalid(const c37118::PmuData& pmu)
{
    const auto isAbsent = [](const c37118::Phasor& phasor) { return std::isnan(phasor.magnitude); };
    return io::FrameStatus::ofStat(pmu.stat).flagged ||
           (!pmu.phasors.empty() && std::ranges::all_of(pmu.phasors, isAbsent));
}

bool isUnsynced(std::span<const c37118::PmuData> pmus, c37118::Stamp stamp)
{
    io::FrameStatus status = io::FrameStatus::ofTimeQuality(stamp.quality);
    for (const c37118::PmuData& pmu : pmus)
        status.add(io::FrameStatus::ofStat(pmu.stat));
    return status.lostSync || status.clockFault;
}

} // namespace

Receiver::Receiver(Target target, const QString& path, double keptS)
    : m_history(keptS), m_client(std::move(target), *this)
{
    if (!path.isNull())
        record(path);
    m_client.start();
}

void Receiver::record(const QString& path)
{
    stopRecording();
    m_dump.emplace(path);
    m_dump->addOther(m_configurationFrames);
    m_status.recorded = {.path = path};
}

void Receiver::stopRecording()
{
    save(&DumpFile::close);
    m_dump.reset();
}

void Receiver::stop()
{
    m_client.stop();
    stopRecording();
}

void Receiver::save(void (DumpFile::*step)())
{
    if (!m_dump)
        return;
    Recorded& recorded = m_status.recorded.value();
    try {
        std::invoke(step, *m_dump);
    } catch (const InputError& error) {
        recorded.problem = error.message();
    }
    recorded.dataFrames = m_dump->dataFrames();
    recorded.bytes = m_dump->bytes();
    if (!recorded.problem.empty())
        m_dump.reset();
}

void Receiver::takeConfiguration(const c37118::Configuration& configuration, std::string_view frames)
{
    if (!m_status.configuration ||
        !std::ranges::equal(m_status.configuration->pmus, configuration.pmus, c37118::isSameDevice)) {
        m_history.clear();
        m_status.latest.clear();
    }
    m_status.configuration = std::make_shared<const c37118::Configuration>(configuration);
    m_configurationFrames = frames;
    if (m_dump)
        m_dump->addOther(frames);
}

void Receiver::takeData(c37118::Frame frame, std::span<const c37118::PmuData> pmus, const Arrival& arrival)
{
    if (m_dump)
        m_dump->addData(frame.bytes());
    m_firstDataS = m_tally.counts().frames == 0 ? arrival.steadyS : m_firstDataS;
    m_lastDataS = arrival.steadyS;

    const signal::Instant stamp = frame.stamp().utc(m_status.configuration->timeBase);
    const double rate = m_status.configuration->reportRate();
    const Tally::Order order = m_tally.add(stamp, arrival, rate > 0 ? 1 / rate : 0);
    if (order == Tally::Order::Repeated)
        return;
    if (order == Tally::Order::AfterJump)
        m_history.clear();
    m_history.add(stamp, arrival, pmus);
    m_status.invalid += std::ranges::any_of(pmus, isInvalid) ? 1 : 0;
    m_status.unsynced += isUnsynced(pmus, frame.stamp()) ? 1 : 0;
    if (order != Tally::Order::Late) {
        m_status.latest.assign(pmus.begin(), pmus.end());
        m_status.latestStamp = frame.stamp();
    }
}

void Receiver::takeOther(c37118::Frame frame)
{
    m_status.misfits += frame.type() == c37118::FrameType::Data ? 1 : 0;
    if (m_dump)
        m_dump->addOther(frame.bytes());
}

void Receiver::caughtUp()
{
    save(&DumpFile::flush);
}

Status Receiver::status() const
{
    Status status = m_status;
    status.target = m_client.target();
    status.phase = m_client.phase();
    status.problem = m_client.problem();
    status.counts = m_tally.counts();
    status.damaged = m_client.damagedFrames();
    status.reconnections = m_client.reconnections();
    if (status.counts.frames > 0) {
        status.streamedS = steadyNowS() - m_firstDataS;
        status.silentS = steadyNowS() - m_lastDataS;
    }
    if (status.recorded)
        status.recorded->goesOn = m_dump.has_value();
    return status;
}

Recent Receiver::recent(std::size_t phasor, double spanS) const
{
    if (!m_status.configuration)
        return {.phasor = phasor, .spanS = spanS};
    return m_history.recent(*m_status.configuration, phasor, spanS,
                            m_client.phase() == Phase::Stopped ? m_lastDataS : steadyNowS());
}

} // namespace pb::engine::stream
