#pragma once

#include "ui/charts/plot.h"

/// What the charts of a series and its fit have in common.
namespace pb::ui::report {

inline const charts::Ink measuredInk = charts::Ink::variant(0);
inline const charts::Ink fitInk = charts::Ink::variant(1);

/// The steady turning of an off-nominal phasor would flatten an oscillation, so the chord of the whole angle is taken
/// off. `part` starts at that index of it.
[[nodiscard]] inline std::vector<double> lessChord(const std::vector<double>& whole, std::vector<double> part,
                                                   std::size_t first)
{
    const double step = (whole.back() - whole.front()) / static_cast<double>(whole.size() - 1);
    for (std::size_t i = 0; i < part.size(); ++i)
        part[i] -= step * static_cast<double>(first + i);
    return part;
}

} // namespace pb::ui::report
