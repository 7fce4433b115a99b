#pragma once

#include "ui/report/common.h"
#include "ui/report/record/words.h"

/// A record's charts over time.
namespace pb::ui::report {

/// The voltages, the currents, and a chart for each other unit.
[[nodiscard]] std::vector<charts::PlotPtr> waveformPlots(const record::Record& record);

/// Null if the view has no digital channel.
[[nodiscard]] charts::PlotPtr lanePlot(const record::Record& record, const record::View& view);

/// One chart or two, each with a curve for every estimator.
[[nodiscard]] std::vector<charts::PlotPtr> trendPlots(const record::Trends& trends, const record::View& view,
                                                      const Colours& colours);

} // namespace pb::ui::report
