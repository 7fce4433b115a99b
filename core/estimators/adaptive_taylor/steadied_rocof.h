#pragma once

#include "core/estimators/adaptive_taylor/tone_removal.h"

/// Step 7. The change of frequency since an earlier window is far less noisy than one window's ROCOF, but late. So each
/// longer baseline is believed only as far as noise can account for its difference from the one before.
namespace pb::estimators::adaptive {

/// What to add to the ROCOF of `cleaned.now`. The window two cycles before that is there.
[[nodiscard]] double rocofCorrection(ShortFits& fits, const Cleaned& cleaned);

} // namespace pb::estimators::adaptive
