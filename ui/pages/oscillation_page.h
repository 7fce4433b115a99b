#pragma once

#include "ui/pages/analysis_page.h"

namespace pb::ui {

class NumberBox;

/// An oscillation's frequency, depth, phase and damping over a chosen range, by three approaches.
class OscillationPage : public AnalysisPage {
public:
    explicit OscillationPage(Session& session);

private:
    void setRange(std::optional<double> fromS, std::optional<double> toS);
    void refresh() override;

    NumberBox* m_from;
    NumberBox* m_to;
};

} // namespace pb::ui
