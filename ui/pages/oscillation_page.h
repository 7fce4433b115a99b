#pragma once

#include "core/analyses/oscillation/oscillation.h"
#include "ui/pages/analysis_page.h"

class QComboBox;

namespace pb::ui {

class AgainstBox;
class NumberBox;

/// An oscillation's frequency, depth, phase and damping over a chosen range: by three approaches in a waveform, and
/// mode by mode in phasors.
class OscillationPage : public AnalysisPage {
public:
    explicit OscillationPage(Session& session);

private:
    void setRange(std::optional<double> fromS, std::optional<double> toS);
    void refresh() override;
    void showOfWaveform(const std::shared_ptr<const analyses::OscillationAnalysis>& analysis);
    void showOfPhasors(const std::shared_ptr<const analyses::ModalAnalysis>& analysis);
    void showOverTime(const std::vector<charts::PlotPtr>& plots, int perRow);

    NumberBox* m_from;
    NumberBox* m_to;
    QWidget* m_ofPhasors;
    QComboBox* m_quantity;
    AgainstBox* m_against;
};

} // namespace pb::ui
