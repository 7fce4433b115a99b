#pragma once

#include "core/analyses/sweep/sweep.h"
#include "ui/pages/analysis_page.h"

namespace pb::ui {

class SweepAxisEditor;

/// An error against one parameter of the generator's scenario or of the estimators, or against two.
class SweepPage : public AnalysisPage {
public:
    explicit SweepPage(Session& session);

private:
    void refresh() override;
    void showProblem(const Message& problem) override;
    void showSweep();

    std::array<SweepAxisEditor*, 2> m_axes;
    std::optional<project::Project> m_swept; ///< the set-up of `m_sweep`, less what only changes its charts
    std::shared_ptr<const analyses::Sweep> m_sweep;
    std::vector<int> m_colours;
};

} // namespace pb::ui
