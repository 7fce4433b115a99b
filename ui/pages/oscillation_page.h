#pragma once

#include "ui/pages/analysis_page.h"

namespace pb::ui {

class NumberBox;

/// An oscillation's frequency, depth, phase and damping over a chosen range, by three approaches.
class OscillationPage : public AnalysisPage {
public:
    explicit OscillationPage(Session& session);

private:
    void setRange(engine::TimeSpan range);
    void refresh() override;

    NumberBox* m_from;
    NumberBox* m_to;
    double m_wholeS = 0; ///< the source's length when the range was last set to all of it
};

} // namespace pb::ui
