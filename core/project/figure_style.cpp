#include "core/project/figure_style.h"

namespace pb::project {

const io::Fields<FigureStyle>& FigureStyle::fields()
{
    using io::Domain;
    using S = FigureStyle;
    static const io::Fields<S> all{
        io::field(&S::widthMm,
                  {.key = "width_mm", .domain = Domain::number(40, 300), .label = msg("Width"), .unit = "mm"}),
        io::field(&S::heightMm,
                  {.key = "height_mm", .domain = Domain::number(30, 300), .label = msg("Height"), .unit = "mm"}),
        io::field(&S::perRow, {.key = "per_row", .domain = Domain::whole(1, 4), .label = msg("Charts in a row")}),
        io::field(&S::dotsPerInch,
                  {.key = "dpi", .domain = Domain::whole(72, 600), .label = msg("Resolution of a PNG"), .unit = "dpi"}),
        io::field(&S::hasLegend, {.key = "legend", .domain = Domain::flag(), .label = msg("Legend")}),
        io::field(&S::isBlackAndWhite,
                  {.key = "black_and_white", .domain = Domain::flag(), .label = msg("Black and white")})};
    return all;
}

} // namespace pb::project
