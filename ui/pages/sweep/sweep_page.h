#pragma once

#include "core/analyses/sweep/sweep.h"
#include "ui/pages/analysis_page.h"

class QCheckBox;
class QComboBox;

namespace pb::ui {

class NumberBox;
class SweepAxisEditor;

/// An error against one parameter of the generator's scenario or of the estimators, or against two.
class SweepPage : public AnalysisPage {
public:
    explicit SweepPage(Session& session);

private:
    void refresh() override;
    void showSweep();

    std::array<SweepAxisEditor*, 2> m_axes;
    QComboBox* m_statistic;
    QComboBox* m_metric;
    NumberBox* m_seeds;
    QCheckBox* m_logarithmic;
    std::shared_ptr<const analyses::Sweep> m_sweep;
    std::vector<int> m_colours;
};

} // namespace pb::ui
