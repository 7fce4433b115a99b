#pragma once

#include "core/estimators/adaptive_taylor/long_window.h"

/// Step 3. The long window's model grows by whichever move explains most, until only noise is left.
namespace pb::estimators::adaptive {

struct ToneSearch {
    LongFit fit;
    double plainEnergy = 0;   ///< the residual without any tone
    bool isExplained = false; ///< nothing stands out of the residual
};

/// A model that `isRich` may have six tones, which may grow or be split; otherwise it has two plain ones. In a short
/// window, a rich model would explain a step by huge tones that cancel.
[[nodiscard]] ToneSearch searchTones(const LongWindow& window, const LongWindow::Terms& signal, bool isRich);

} // namespace pb::estimators::adaptive
