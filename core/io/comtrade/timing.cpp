#include "core/io/comtrade/timing.h"

#include "core/text.h"

namespace pb::io {
namespace {

constexpr double stampRange = 4294967296.0;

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
    } else if (m_rates.empty()) {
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
    moveToRateOf(m_rows);

    const double stepS = stampStep * m_unitS;
    if (numberStep > 1)
        m_numberGaps.push_back({m_rows, numberStep * periodS});
    if (stepS < 0) {
        ++m_badSteps;
    } else if (stepS > 1.5 * std::max(periodS, m_periodS) + m_unitS) {
        m_stampGaps.push_back({m_rows, stepS});
    } else if (stepS >= 0) {
        m_stampedS += stepS;
        // At a change of rate, writers differ over which period the step has.
        m_ratedS += periodS == m_periodS ? periodS : stepS;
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

void RowTiming::finish(Recording& recording, const QString& path) const
{
    if (m_rates.empty()) {
        recording.segments = fromStamps(path);
    } else {
        const double drift = m_stampedS / m_ratedS - 1;
        const bool stampsAgree = m_badSteps == 0 && std::abs(drift) < 0.02;
        recording.segments = segmentsFromRates(m_rates, stampsAgree ? m_stampGaps : m_numberGaps, m_rows);
        if (!stampsAgree && m_rows > 1) {
            recording.warnings.push_back(
                msg("The time stamps are missing or do not fit the sampling rate, so the rate alone is used."));
        } else if (std::abs(m_stampedS - m_ratedS) > 2 * m_unitS + 2e-6 && std::abs(drift) > 1e-5) {
            recording.warnings.push_back(
                msg("The time stamps run %1 ppm off the sampling rate; the rate is used.", std::round(1e6 * drift)));
        }
    }
    if (!(recording.durationS() < 1e9))
        throw errorIn(path, msg("its samples would span more than 30 years."));
    for (Message& warning : describeTiming(recording.segments))
        recording.warnings.push_back(std::move(warning));
}

} // namespace pb::io
