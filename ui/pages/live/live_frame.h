#pragma once

#include "ui/report/comparison_plots.h"

namespace pb::ui {

/// Everything that the Live page shows at one moment.
struct LiveFrame {
    struct Request {
        engine::Source source;
        analyses::ComparisonSettings settings;
        report::PlotOptions options;
        analyses::ChartModes modes;
        charts::Range visible; ///< of the waveform
        charts::Range scored;  ///< between the cursors, or else the whole axis
    };

    Request request;
    std::shared_ptr<const analyses::Comparison> comparison;
    std::array<charts::PlotPtr, report::quantities.size()> plots;
    report::Table scoreboard;

    /// The scored range in time_s, cut to what the signal has.
    [[nodiscard]] engine::TimeSpan scoredSpan() const;
};

/// For a worker thread. Whatever `earlier` already holds is reused. Throws InputError or Cancelled.
[[nodiscard]] LiveFrame makeLiveFrame(const LiveFrame::Request& request, const LiveFrame* earlier,
                                      engine::Progress& progress);

} // namespace pb::ui
