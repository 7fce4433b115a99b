#pragma once

#include "ui/charts/plot.h"

namespace pb::ui::charts {

/// The lowest and the highest of each cycle. Both have the same x and the same gaps.
struct Envelope {
    Points lower;
    Points upper;
};

/// Of the part within `x`, on an axis that is `width` pixels long. Empty if the curve has no period, or if its cycles
/// can be told apart there.
[[nodiscard]] std::optional<Envelope> envelopeOf(const Curve& curve, Range x, double width);

} // namespace pb::ui::charts
