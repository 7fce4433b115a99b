#pragma once

#include "core/io/fields.h"

namespace pb::project {

/// The widths of a column and of the text in IEEE's two-column journals: 3.5 and 7.16 inches.
inline constexpr double oneColumnMm = 88.9;
inline constexpr double twoColumnsMm = 181.9;

/// How charts are set for a paper.
struct FigureStyle {
    double widthMm = oneColumnMm;
    double heightMm = 60; ///< with the legend
    int perRow = 1;
    bool hasLegend = true;
    bool isBlackAndWhite = false;
    int dotsPerInch = 600; ///< of a PNG

    [[nodiscard]] static const io::Fields<FigureStyle>& fields();
    bool operator==(const FigureStyle&) const = default;
};

} // namespace pb::project
