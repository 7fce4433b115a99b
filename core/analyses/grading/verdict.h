#pragma once

#include "core/analyses/comparison/score.h"

namespace pb::analyses {

struct DeviceVerdict {
    enum class Standing { Good, Open, Bad };

    Standing standing = Standing::Open;
    Message text; ///< one sentence
};

/// On the comparison's last device. `scores` are those of its traces.
[[nodiscard]] DeviceVerdict verdictOnDevice(const Comparison& comparison, const std::vector<Score>& scores);

} // namespace pb::analyses
