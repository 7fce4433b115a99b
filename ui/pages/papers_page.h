#pragma once

#include "core/analyses/papers/reproduction.h"
#include "ui/pages/page.h"

namespace pb::ui {

class ReportView;
class Segments;

/// A publication's tables and figures, recomputed with one click, beside what it printed.
class PapersPage : public Page {
public:
    explicit PapersPage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

private:
    void refresh() override;
    void showProblem(const Message& problem) override;
    void reproduce();

    Segments* m_papers;
    ReportView* m_view;
    QString m_paper; ///< the id of the one that is shown, or under way
    std::optional<analyses::papers::Reproduction> m_result;
};

} // namespace pb::ui
