#pragma once

#include "core/io/comtrade/config.h"

namespace pb::io {

/// Watches the sample number and time stamp of each row of a dat file, and works out when each sample was taken.
/// Declared rates are preferred; stamps then only reveal gaps, and only if they otherwise agree with the rates.
class RowTiming {
public:
    explicit RowTiming(const ComtradeConfig& config);

    /// Either may be NaN, for a field that is missing.
    void add(double number, double stamp);

    [[nodiscard]] std::size_t rows() const { return m_rows; }
    /// Whether most sample numbers advance by one, as they do when the rows are read with the right layout.
    [[nodiscard]] bool numbersAdvance() const { return 2 * m_advancing + 1 >= m_rows; }
    [[nodiscard]] bool numbersStandStill() const { return m_repeating + 1 == m_rows; }

    /// Fills in the recording's segments, with warnings. Throws InputError if there is no usable time at all.
    void finish(Recording& recording, const QString& path) const;

private:
    void addStep(double numberStep, double stampStep);
    [[nodiscard]] std::vector<Segment> fromStamps(const QString& path) const;
    void useRates(Recording& recording) const;
    /// Writers differ over which period the step between two rates has, so the stamps decide where they can.
    [[nodiscard]] std::vector<DeclaredRate> withLeavingSteps(bool stampsAgree, Recording& recording) const;

    std::vector<DeclaredRate> m_rates; ///< their leaving steps are as stamped
    double m_unitS;
    std::size_t m_rate = 0;
    double m_periodS = 0;

    std::size_t m_rows = 0;
    std::size_t m_advancing = 0;
    std::size_t m_repeating = 0;
    double m_lastNumber = 0;
    double m_firstStamp = 0;
    double m_lastStamp = 0;

    std::vector<double> m_elapsed; ///< in stamp units; kept only when there are no rates
    std::vector<Gap> m_stampGaps;
    std::vector<Gap> m_numberGaps;
    std::size_t m_badSteps = 0;
    double m_stampedS = 0; ///< over the ordinary steps, by the stamps and by the rates
    double m_ratedS = 0;
    double m_leastAheadS = 0; ///< the extremes of the first less the second
    double m_mostAheadS = 0;
    double m_jitterS = 0; ///< the furthest that the stamps of an ordinary step are from its period
};

} // namespace pb::io
