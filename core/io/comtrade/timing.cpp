#include "core/io/comtrade/timing.h"

#include "core/text.h"

#include <utility>

namespace pb::io {
namespace {

constexpr double stampRange = 4294967296.0;
/// What stamps in microseconds may be off by.
constexpr double fineS = 3e-6;

} // namespace

RowTiming::RowTiming(const ComtradeConfig& config) : m_rates(config.rates), m_unitS(config.stampUnitS)
{
    if (!m_rates.empty())
        m_periodS = 1 / m_rates.front().rateHz;
}

void RowTiming::add(double number, double stamp)
{
    if (m_rows > 0) {
        // A 32-bit stamp wraps round; a signed one that passes zero looks the same.
        const double step = stamp - m_lastStamp;
        addStep(number - m_lastNumber, step < -stampRange / 2 ? step + stampRange : step);
    } else {
        m_firstStamp = stamp;
        m_elapsed.push_back(0);
    }
    m_lastNumber = number;
    m_lastStamp = stamp;
    ++m_rows;
}

void RowTiming::addStep(double numberStep, double stampStep)
{
    m_advancing += numberStep == 1 ? 1 : 0;
    m_repeating += numberStep == 0 ? 1 : 0;
    if (m_rates.empty()) {
        m_elapsed.push_back(m_elapsed.back() + stampStep);
        return;
    }
    const auto moveToRateOf = [this](std::size_t row) {
        while (m_rate + 1 < m_rates.size() && m_rates[m_rate].endSample <= row)
            m_periodS = 1 / m_rates[++m_rate].rateHz;
    };
    moveToRateOf(m_rows - 1);
    const double periodS = m_periodS;
    DeclaredRate& rate = m_rates[m_rate];
    moveToRateOf(m_rows);

    const double stepS = stampStep * m_unitS;
    if (periodS != m_periodS)
        rate.leavingStepS = stepS;
    if (numberStep > 1)
        m_numberGaps.push_back({.sample = m_rows, .stepS = numberStep * periodS});
    if (stepS < 0) {
        ++m_badSteps;
    } else if (stepS > 1.5 * std::max(periodS, m_periodS) + m_unitS) {
        m_stampGaps.push_back({.sample = m_rows, .stepS = stepS});
    } else if (numberStep > 1 && std::abs(stepS - numberStep * periodS) <= m_unitS) {
        // The stamps are too coarse to show so short a gap, but allow it.
        m_stampGaps.push_back(m_numberGaps.back());
    } else if (stepS >= 0) {
        m_stampedS += stepS;
        const double ratedS = periodS == m_periodS ? periodS : stepS;
        m_ratedS += ratedS;
        m_jitterS = std::max(m_jitterS, std::abs(stepS - ratedS));
        m_leastAheadS = std::min(m_leastAheadS, m_stampedS - m_ratedS);
        m_mostAheadS = std::max(m_mostAheadS, m_stampedS - m_ratedS);
    }
}

std::vector<Segment> RowTiming::fromStamps(const QString& path) const
{
    std::vector<double> stampsS = m_elapsed;
    for (std::size_t row = 1; row < m_rows; ++row) {
        if (!(m_elapsed[row] >= m_elapsed[row - 1])) {
            throw errorIn(path, msg("the cfg gives no sampling rate, and the time stamp of sample %1 is missing or "
                                    "earlier than the one before.",
                                    row + 1));
        }
        stampsS[row] *= m_unitS;
    }
    if (!(stampsS.back() > 0 && stampsS.back() < 1e9))
        throw errorIn(path, msg("the cfg gives no sampling rate, and the time stamps do not give one either."));
    return segmentsFromStamps(stampsS, m_unitS);
}

std::vector<DeclaredRate> RowTiming::withLeavingSteps(bool stampsAgree, Recording& recording) const
{
    const double slackS = std::max(2 * m_jitterS, 1.01 * m_unitS);
    std::vector<DeclaredRate> rates = m_rates;
    double unknownS = 0;
    double mostUnknownS = 0;
    double unstampedS = 0; // the step need not be either period, and coarse stamps cannot tell
    for (std::size_t i = 0; i + 1 < rates.size(); ++i) {
        const std::optional<double> stampedS = std::exchange(rates[i].leavingStepS, std::nullopt);
        const double oldS = 1 / rates[i].rateHz;
        const double newS = 1 / rates[i + 1].rateHz;
        if (!stampedS)
            continue;
        const bool couldBeOld = std::abs(*stampedS - oldS) <= slackS;
        const bool couldBeNew = std::abs(*stampedS - newS) <= slackS;
        if (!stampsAgree || !(*stampedS > 0) || (couldBeOld && couldBeNew))
            unknownS += newS - oldS;
        else if (!couldBeOld)
            rates[i].leavingStepS = couldBeNew ? newS : *stampedS;
        if (stampsAgree && slackS > fineS && *stampedS >= 0)
            unstampedS = std::max(unstampedS, std::abs(*stampedS - rates[i].leavingStepS.value_or(oldS)) +
                                                  std::max(m_jitterS, m_unitS));
        mostUnknownS = std::max(mostUnknownS, std::abs(unknownS));
    }
    recording.timeDoubtS += std::max(mostUnknownS, unstampedS);
    if (mostUnknownS > fineS) {
        recording.warnings.push_back(
            msg("The time stamps do not show whether the step at a change of rate has the old period or the new; the "
                "old is taken. Later times may be %1 µs off.",
                toText(1e6 * mostUnknownS, 3)));
    }
    return rates;
}

void RowTiming::useRates(Recording& recording) const
{
    const double drift = m_stampedS / m_ratedS - 1;
    const bool stampsAgree = m_badSteps == 0 && std::abs(drift) < 0.02;
    if (!stampsAgree && m_rows > 1) {
        recording.warnings.push_back(
            msg("The time stamps are missing or do not fit the sampling rate, so the rate alone is used."));
    } else if (std::abs(m_stampedS - m_ratedS) > 2 * m_unitS + 2e-6 && std::abs(drift) > 1e-5) {
        recording.warnings.push_back(
            msg("The time stamps run %1 ppm off the sampling rate; the rate is used.", std::round(1e6 * drift)));
    }
    // Rounding keeps the stamps within one unit of the rate, or within a coarser one that the file does not declare.
    const double roundingS = m_unitS > 10 * fineS ? m_unitS : std::max(m_jitterS, m_unitS);
    if (stampsAgree && m_mostAheadS - m_leastAheadS > 1.05 * roundingS + fineS)
        recording.timeDoubtS += m_mostAheadS - m_leastAheadS;
    if (stampsAgree && !m_stampGaps.empty())
        recording.timeDoubtS += std::max(m_jitterS, m_unitS);
    recording.segments =
        segmentsFromRates(withLeavingSteps(stampsAgree, recording), stampsAgree ? m_stampGaps : m_numberGaps, m_rows);
}

void RowTiming::finish(Recording& recording, const QString& path) const
{
    if (m_rates.empty()) {
        recording.segments = fromStamps(path);
        if (recording.segments.size() > 1 || !recording.segments.front().timesS.empty())
            recording.timeDoubtS += m_unitS;
    } else {
        useRates(recording);
    }
    // Some writers count from the trigger, which says nothing against the start time.
    const double firstS = m_firstStamp * m_unitS;
    if (std::min(std::abs(firstS), std::abs(firstS + recording.triggerS.value_or(0))) > 1.5e-6 &&
        m_lastStamp != m_firstStamp) {
        recording.timeDoubtS += std::abs(firstS);
        recording.warnings.push_back(msg(
            "The first time stamp is %1 s, not 0. The start time is taken as that of the first sample all the same.",
            toText(firstS, 7)));
    }
    if (!(recording.durationS() < 1e9))
        throw errorIn(path, msg("its samples would span more than 30 years."));
    for (Message& warning : describeTiming(recording.segments))
        recording.warnings.push_back(std::move(warning));
}

} // namespace pb::io
