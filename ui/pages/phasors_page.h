#pragma once

#include "ui/pages/analysis_page.h"

namespace pb::ui {

class AgainstBox;

/// A file of phasors: one channel's curves, perhaps against another's, and each device's data quality.
class PhasorsPage : public AnalysisPage {
public:
    explicit PhasorsPage(Session& session);

private:
    void refresh() override;

    AgainstBox* m_against;
};

} // namespace pb::ui
