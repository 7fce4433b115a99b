#pragma once

#include "core/analyses/comparison/choices.h"
#include "ui/report/common.h"

namespace pb::ui::report {

using analyses::quantities;
using analyses::Quantity;
using Mode = analyses::ChartMode;

struct PlotOptions {
    Colours colours;
    charts::Range range; ///< of the x axis
    double zeroS = 0;    ///< the time_s that is drawn at x = 0
    bool countsFromNow = false;
    bool logarithmicErrors = true;
    std::size_t reference = 0; ///< a trace
    analyses::LimitLines limitLines = analyses::allLimitLines;
};

[[nodiscard]] charts::PlotPtr comparisonPlot(const analyses::Comparison& comparison, Quantity quantity, Mode mode,
                                             const PlotOptions& options);

} // namespace pb::ui::report
