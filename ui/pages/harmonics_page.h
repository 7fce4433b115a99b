#pragma once

#include "ui/pages/analysis_page.h"
#include "ui/report/harmonics_report.h"

class QComboBox;

namespace pb::ui {

class NumberBox;

/// The spectrum at a cursor, the trend of one order, and on a generated signal each order's error.
class HarmonicsPage : public AnalysisPage {
public:
    explicit HarmonicsPage(Session& session);

private:
    void refresh() override;
    void showProblem(const Message& problem) override;
    void showAnalysis();

    NumberBox* m_at;
    QComboBox* m_transformer;
    std::shared_ptr<const analyses::HarmonicAnalysis> m_analysis;
};

} // namespace pb::ui
