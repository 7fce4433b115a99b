#include "ui/panels/trace_focus.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

namespace pb::ui {
namespace {

using analyses::ComparisonChoices;

void showAlone(Session& session, std::optional<int> trace)
{
    session.edit([&](project::Project& project) { project.of<ComparisonChoices>().alone = trace.value_or(-1); });
}

} // namespace

void followTraces(charts::ChartView& view, Session& session)
{
    const auto follow = [&view, &session] {
        view.setAlone(session.project().shownAlone());
        view.setForward(session.pointedAt());
    };
    QObject::connect(&session, &Session::changed, &view, follow);
    QObject::connect(&session, &Session::pointedAtChanged, &view, follow);
    QObject::connect(&view, &charts::ChartView::pointedAt, &session, &Session::pointAt);
    QObject::connect(&view, &charts::ChartView::aloneChosen, &session,
                     [&session](std::optional<int> trace) { showAlone(session, trace); });
    follow();
}

ShowAllButton::ShowAllButton(Session& session, QWidget* parent) : QToolButton(parent), m_session(session)
{
    describeWidget(*this, "showAll", tx("Show all estimators"),
                   tx("The charts show one estimator alone. This brings the others back; so does Esc in a chart."));
    setStyleSheet("QToolButton { background: palette(highlight); color: palette(highlighted-text); padding: 2px 6px; "
                  "border: 1px solid palette(highlight); border-radius: 3px }"
                  "QToolButton:focus { border-color: palette(text) }");
    const auto follow = [this] { setVisible(m_session.project().shownAlone().has_value()); };
    connect(&session, &Session::changed, this, follow);
    connect(this, &QToolButton::clicked, this, [&session] { showAlone(session, {}); });
    nameFrom({});
    follow();
}

void ShowAllButton::nameFrom(std::span<const charts::PlotPtr> plots)
{
    const charts::Ink alone = charts::Ink::series(m_session.project().shownAlone().value_or(-1));
    for (const charts::PlotPtr& plot : plots) {
        if (const auto curve = std::ranges::find(plot->curves, alone, &charts::Curve::ink);
            curve != plot->curves.end()) {
            QString name =
                fontMetrics().elidedText(curve->name, Qt::ElideMiddle, 20 * fontMetrics().averageCharWidth());
            setText(tx("Only %1 · Show all", name.replace(u'&', "&&")));
            return;
        }
    }
    setText(accessibleName());
}

} // namespace pb::ui
