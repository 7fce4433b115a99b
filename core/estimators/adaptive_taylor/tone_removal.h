#pragma once

#include "core/estimators/adaptive_taylor/long_window.h"
#include "core/estimators/adaptive_taylor/short_window.h"

/// Step 4. The tones that are too far from the fundamental to be its modulation are taken out of the short window.
namespace pb::estimators::adaptive {

struct Cleaned {
    ShortFit now;
    Tones tones;           ///< that were taken out
    double longMisfit = 0; ///< ρ of the last long window that was tried; 0 if none was
};

class ToneRemoval {
public:
    explicit ToneRemoval(const ShortWindow& shape);

    /// That the longest of its windows needs.
    [[nodiscard]] int mostSamplesBefore() const { return m_windows.front().samplesBefore(); }

    /// `plain` is the report's own short window, without a decay.
    [[nodiscard]] Cleaned clean(ShortFits& fits, const ShortFit& plain) const;

private:
    [[nodiscard]] Tones interferersIn(const LongWindow& window, const LongFit& fit) const;

    std::vector<LongWindow> m_windows; ///< each half as long as the one before
    double m_bandHz;                   ///< what is further than this from the fundamental interferes
};

} // namespace pb::estimators::adaptive
