#include "ui/pages/field_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/field_report.h"

#include <QBoxLayout>

namespace pb::ui {

using analyses::FieldChoices;

FieldPage::FieldPage(Session& session)
    : Page(session),
      m_sampleRate(controls().make<NumberBox>(&FieldChoices::sampleRateHz, tx("From 8 samples a cycle to 100 kHz."))),
      m_answer(described(new Note, "answer", {})), m_matrix(described(new TableView(20), "matrix", tx("Worst errors"))),
      m_charts(new ChartGrid), m_key(described(new Note, "note", {})),
      m_warnings(described(new Note(true), "warnings", {}))
{
    m_charts->followTraces(session);
    m_answer->setFont(boldFont());
    m_matrix->setSelectionMode(QAbstractItemView::SingleSelection);
    m_matrix->viewport()->setCursor(Qt::PointingHandCursor);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addLayout(makeControls());
    column->addWidget(m_answer);
    column->addWidget(m_charts, 2);
    column->addWidget(m_matrix, 3);
    column->addWidget(m_key);
    column->addWidget(m_warnings);

    connect(m_matrix, &TableView::clicked, this, &FieldPage::sendWorstDraw);
    // For the Enter key. Where a click activates too, the page is by then out of view.
    connect(m_matrix, &TableView::activated, this, [this](const QModelIndex& cell) {
        if (isVisible())
            sendWorstDraw(cell);
    });
    dropWorkOutOfView();
}

QLayout* FieldPage::makeControls()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(controls().make(&FieldChoices::metric));
    row->addWidget(controls().make(&FieldChoices::family, tx("What the random signals are drawn from.")));
    for (QWidget* control :
         {controls().make(&FieldChoices::draws, tx("Random signals of each family; 0 for the presets alone.")),
          controls().make(&FieldChoices::seed, tx("Of the first draw; the others count up from it.")),
          controls().make(&FieldChoices::snrDb, tx("White noise on the draws. The presets keep their own.")),
          controls().make(&FieldChoices::phases, tx("One phase, or the positive sequence of three."))})
        addLabelled(*row, control);
    addLabelled(*row, m_sampleRate);
    row->addStretch();
    return row;
}

void FieldPage::refresh()
{
    const auto& choices = session().project().of<FieldChoices>();
    m_sampleRate->showValue(choices.sampleRateHz.value_or(signal::defaultSamplesPerCycle * session().nominalHz()));
    const analyses::FieldSettings settings = choices.resolve(session().context());
    m_result.metric = choices.metric;
    m_colours = session().project().enabledColours();
    // The suite brings its own signals and scores every metric, so most changes leave the scores as they are.
    if (m_result.scores && m_result.scores->settings == settings) {
        showScores();
        return;
    }
    showProblem(msg("Working…"));
    jobs().start(
        tx("Scoring field signals"), [settings](engine::Progress& progress) { return runField(settings, progress); },
        [this](analyses::FieldScores scores) {
            m_result.scores = std::make_shared<const analyses::FieldScores>(std::move(scores));
            showScores();
        });
}

void FieldPage::showProblem(const Message& problem)
{
    m_result.scores.reset();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_answer, m_matrix, m_key, m_warnings})
        widget->hide();
    m_charts->showText(translated(problem));
}

void FieldPage::showScores()
{
    const std::vector<Message> warnings = report::fieldWarnings(*m_result.scores);
    m_answer->show(report::fieldAnswer(m_result), report::Tone::Plain);
    m_matrix->setTable(report::fieldMatrix(m_result));
    m_charts->show(report::fieldPlots(m_result, m_colours), 2);
    m_key->show(tx("Click a cell to see its worst case live.") + u' ' + report::fieldKey(m_result));
    m_warnings->show(translated(Message::joined(warnings, " ")), report::Tone::Caution);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_answer, m_matrix, m_key})
        widget->show();
    m_warnings->setVisible(!warnings.empty());
}

void FieldPage::sendWorstDraw(const QModelIndex& cell)
{
    if (!m_result.scores || cell.column() < 1)
        return;
    const analyses::FieldResult result = m_result;
    const auto estimator = static_cast<std::size_t>(cell.column() - 1);
    const std::vector<analyses::FieldCase>& cases = result.scores->cases;
    const auto spreadOf = [&](const analyses::FieldCase& each) {
        const analyses::Spread* spread = each.scores[estimator].error(result.metric);
        return spread != nullptr ? *spread : analyses::Spread{.worstTimeS = analyses::fieldSpan.fromS};
    };
    // The first row stands for all cases, and so for the worst of them.
    const analyses::FieldCase& chosen =
        cell.row() > 0 ? cases[cell.row() - 1]
                       : *std::ranges::max_element(cases, {}, [&](const auto& each) { return spreadOf(each).worst; });
    const analyses::Spread spread = spreadOf(chosen);
    session().edit([&](project::Project& project) {
        project.scenario = chosen.draws[spread.worstDraw].scenario;
        project.usesRecording = false;
    });
    emit worstCaseChosen(spread.worstTimeS);
}

Page::ReportMaker FieldPage::reportMaker() const
{
    if (!m_result.scores)
        return {};
    return [result = m_result, colours = m_colours] { return report::fieldReport(result, colours); };
}

} // namespace pb::ui
