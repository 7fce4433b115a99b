#include "core/analyses/compliance/device/observer.h"

#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using metrics::Metric;
using standards::Test;

/// No device is this late with every frame. A clock on GPS time or TAI, or in another zone, is further off.
constexpr double implausibleLatencyS = 10;

/// Empty if they can be judged.
Message objectionTo(const std::vector<double>& latenciesS)
{
    if (latenciesS.empty())
        return msg("Latency: not tested. It takes arrival times, which only a pcap or pcapng capture has.");
    const double leastS = std::ranges::min(latenciesS);
    if (leastS < 0)
        return msg("Latency: not tested. Frames arrive up to %1 s before their stamps, so the capture's clock is not "
                   "on the device's time.",
                   toText(-leastS, 4));
    if (leastS > implausibleLatencyS)
        return msg("Latency: not tested. Every frame arrives %1 s or more after its stamp, so the capture's clock is "
                   "not on the device's time.",
                   toText(leastS, 4));
    return {};
}

/// A stamp that is off its instant is an error of the clock, which the angle may or may not show already. The angles
/// are turned by it unless that would make them better.
void countClockError(Trace& trace, const std::vector<double>& latesS, double nominalHz)
{
    std::optional<bool> turns;
    for (std::size_t i = 0; i < trace.frames.size(); ++i) {
        auto* estimate = std::get_if<estimators::Estimate>(&trace.frames[i].outcome);
        if (estimate == nullptr || latesS[i] == 0)
            continue;
        const dsp::Complex truth = trace.timeline->truth[i].phasor;
        const dsp::Complex turned = estimate->phasor * dsp::rotation(-dsp::twoPi * nominalHz * latesS[i]);
        if (!turns)
            turns = std::norm(turned - truth) > std::norm(estimate->phasor - truth);
        estimate->phasor = *turns ? turned : estimate->phasor;
    }
}

} // namespace

DeviceObserver::DeviceObserver(const DevicePlan& plan, DeviceRun& run)
    : m_run(run), m_rate(plan.settings.reportRate), m_nominalHz(plan.settings.nominalHz),
      m_jumpReports(std::llround(std::max(plan.longestLimitS({Metric::TveResponse}), 2 / m_nominalHz) * m_rate))
{
}

std::int64_t DeviceObserver::instantOf(const PointInFile& where, int recordSecond) const
{
    return (where.recordStartSecond + recordSecond) * m_rate;
}

std::int64_t DeviceObserver::reportsIn(const signal::Scenario& scenario) const
{
    return static_cast<std::int64_t>(std::floor((engine::Source(scenario).span().toS + 1e-9) * m_rate)) + 1;
}

bool DeviceObserver::covers(const PointInFile& where) const
{
    if (where.file == nullptr)
        return false;
    const std::int64_t first = instantOf(where, where.point->startS);
    return where.file->firstInstant() <= first &&
           first + reportsIn(where.point->scenario) - 1 <= where.file->lastInstant();
}

Observation DeviceObserver::observed(const standards::Requirement& requirement, const standards::TestPoint& point,
                                     const PointInFile& where, std::vector<Message>& shortfalls)
{
    const engine::Source source(point.scenario);
    Trace trace{.timeline = std::make_shared<const engine::Timeline>(reportTimeline(source, source.span(), m_rate))};
    std::vector<double> latenciesS;
    std::vector<double> latesS;
    std::size_t unsynchronised = 0;
    const std::int64_t first = instantOf(where, where.point->startS);
    for (std::int64_t i = 0; i < std::ssize(trace.timeline->timesS); ++i) {
        const std::optional<ReturnedPhasors::Report> report = where.file->at(first + i);
        const Frame& frame = trace.frames.emplace_back(Frame{report.value_or(ReturnedPhasors::Report()).outcome});
        latesS.push_back(report ? report->lateS : 0);
        ++m_run.frames;
        m_run.missing += report ? 0 : 1;
        m_run.invalid += report && frame.estimate() == nullptr ? 1 : 0;
        unsynchronised += report && !report->isSynchronised ? 1 : 0;
        if (report && report->latencyS)
            latenciesS.push_back(*report->latencyS);
    }
    countClockError(trace, latesS, m_nominalHz);
    if (const estimators::Estimate* estimate = trace.frames.front().estimate();
        estimate != nullptr && point.scenario.offsetHz == 0 && point.scenario.interharmonics.empty() &&
        !isStep(requirement.test))
        m_ratios.push_back(estimate->phasor / trace.timeline->truth.front().phasor);

    const Message objection = requirement.test == Test::Latency ? objectionTo(latenciesS) : Message();
    if (objection.empty() && !latenciesS.empty())
        trace.latencyS = std::ranges::max(latenciesS);
    Observation observation = observe(requirement, point, trace);
    if (!objection.empty()) {
        observation.absent.push_back(Metric::Latency);
        shortfalls.push_back(objection);
    }
    observation.unsynchronised = unsynchronised;
    m_run.unsynchronised += unsynchronised;
    addLossesAround(observation, where);
    return observation;
}

/// While a point settles its values do not count, but its frames must still come.
void DeviceObserver::addLossesAround(Observation& observation, const PointInFile& where)
{
    const std::int64_t begin = instantOf(where, where.point->beginS);
    const std::int64_t start = instantOf(where, where.point->startS);
    const std::int64_t end = instantOf(where, where.point->endS);
    const std::int64_t afterObserved = start + reportsIn(where.point->scenario);
    const std::int64_t from = std::max(where.isFirst ? instantOf(where, 0) : begin, where.file->firstInstant());
    for (std::int64_t instant = from; instant < std::min(end, where.file->lastInstant() + 1); ++instant) {
        if (instant >= start && instant < afterObserved)
            continue;
        ++m_run.frames;
        if (where.file->at(instant))
            continue;
        ++m_run.missing;
        // A historian leaves out what a device flags, as it may where the signal leaps.
        const auto isNear = [&](std::int64_t leap) { return std::abs(instant - leap) <= m_jumpReports; };
        if ((where.leapsIn && isNear(begin)) || (where.leapsOut && isNear(end)) || isNear(instantOf(where, 0)))
            ++m_excused;
        else if (observation.invalid++ == 0)
            observation.firstInvalidS = static_cast<double>(instant - start) / m_rate;
    }
}

Observation DeviceObserver::notPlayed(const standards::Requirement& requirement, const standards::TestPoint& point)
{
    Observation observation = observe(requirement, point, {.timeline = std::make_shared<const engine::Timeline>()});
    observation.wasPlayed = false;
    return observation;
}

void DeviceObserver::finish()
{
    if (m_run.missing > m_excused)
        m_run.warnings.push_back(msg("Frames that are missing: %1. Each fails its test.", m_run.missing - m_excused));
    if (m_excused > 0)
        m_run.warnings.push_back(
            msg("Frames that are missing where the signal leaps from one point to the next: %1. They fail nothing.",
                m_excused));
    if (m_run.invalid > 0)
        m_run.warnings.push_back(
            msg("Frames that are flagged or have no value: %1. Each fails its test.", m_run.invalid));
    if (m_ratios.empty())
        return;

    std::vector<double> gains;
    std::vector<double> turnsRad;
    for (const dsp::Complex ratio : m_ratios) {
        gains.push_back(std::abs(ratio));
        turnsRad.push_back(dsp::angleBetween(m_ratios.front(), ratio));
    }
    const double gain = metrics::quantile(gains, 0.5);
    const double angleDeg = dsp::toWrappedDegrees(std::arg(m_ratios.front()) + metrics::quantile(turnsRad, 0.5));
    m_run.gain = gain;
    m_run.angleOffsetDeg = angleDeg;
    // Each is half of the usual limit on TVE.
    if (std::abs(gain - 1) > 0.005)
        m_run.warnings.push_back(msg("The magnitudes are %1 times those played. That is not removed; if the device "
                                     "scales to primary values, give its ratio.",
                                     toText(gain, 5)));
    if (std::abs(angleDeg) > 0.29)
        m_run.warnings.push_back(msg("The angles are %1° off, as from a clock or a start that is %2 µs off, or from "
                                     "another phase. That is not removed.",
                                     toText(angleDeg, 3), std::round(1e6 * std::abs(angleDeg) / (360 * m_nominalHz))));
}

} // namespace pb::analyses
