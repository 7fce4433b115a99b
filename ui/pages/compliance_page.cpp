#include "ui/pages/compliance_page.h"

#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/compliance/device/run.h"
#include "ui/charts/format.h"
#include "ui/pages/compliance_controls.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/compliance_changes.h"
#include "ui/report/compliance_device.h"
#include "ui/report/compliance_plots.h"
#include "ui/report/compliance_report.h"
#include "ui/report/compliance_tables.h"
#include "ui/session/program_watcher.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QScopedValueRollback>

namespace pb::ui {
namespace {

using analyses::ComparisonChoices;
using analyses::ComplianceChoices;

/// The matrix starts with the estimator and its verdict.
constexpr int firstTestColumn = 2;

/// Sets the Live page to draw that estimator alone, and to score it as the test did.
void showLive(project::Project& project, const analyses::WorstCase& worst, int colour)
{
    project.scenario = worst.scenario;
    project.usesRecording = false;
    auto& live = project.of<ComparisonChoices>();
    live.withTruth.at(static_cast<std::size_t>(worst.chart)) = analyses::ChartMode::Error;
    live.alone = colour;
    live.threshold = 0;
    live.ranges = {};
    if (worst.isStep)
        live.spanS = std::clamp(std::ceil(10 * (worst.span.toS - worst.span.fromS)) / 10, live.spanS,
                                io::settingOf(&ComparisonChoices::spanS).domain.highest);
}

} // namespace

CompliancePage::CompliancePage(Session& session)
    : Page(session), m_controls(new ComplianceControls(session, controls())),
      m_matrix(described(new TableView(11), "matrix", tx("Verdicts"))),
      m_deviceNote(described(new Note, "deviceNote", {})), m_warnings(described(new Note, "deviceWarnings", {})),
      m_note(described(new Note(true), "note", {})), m_baselineNote(described(new Note, "baselineNote", {})),
      m_cellTitle(described(new Note(true), "cellTitle", {})),
      m_send(textButton("sendWorstCase", tx("Show the worst case live"),
                        tx("Opens the Live page on the signal of the chosen check's worst result, with the cursors "
                           "around it. A double-click on a cell or a check does the same."))),
      m_charts(new ChartGrid), m_checks(described(new TableView(6), "checks", tx("Checks")))
{
    for (TableView* table : {m_matrix, m_checks}) {
        table->setSelectionMode(QAbstractItemView::SingleSelection);
        table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(table, &TableView::doubleClicked, this, &CompliancePage::sendWorstCase);
    }
    m_checks->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_checks->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_cellTitle->setFont(boldFont());
    auto* cellRow = new QHBoxLayout;
    cellRow->addWidget(m_cellTitle, 1);
    cellRow->addWidget(m_send);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addWidget(m_controls);
    column->addWidget(m_matrix);
    column->addWidget(m_deviceNote);
    column->addWidget(m_warnings);
    column->addWidget(m_baselineNote);
    column->addWidget(m_note);
    column->addLayout(cellRow);
    column->addWidget(m_charts, 1);
    column->addWidget(m_checks);
    connect(m_matrix->selectionModel(), &QItemSelectionModel::currentChanged, this, [this] {
        if (m_isFilling || !m_result || !m_matrix->currentIndex().isValid())
            return;
        m_choice = {.colour = m_colours[selectedCell().estimator], .test = selectedCell().test};
        showCell();
    });
    connect(m_checks->selectionModel(), &QItemSelectionModel::currentChanged, this, [this] {
        if (!m_isFilling)
            showCheck();
    });
    connect(m_controls, &ComplianceControls::runAsked, this, &CompliancePage::runAgain);
    connect(m_controls, &ComplianceControls::keepAsked, this, &CompliancePage::keepAsBaseline);
    connect(m_send, &QPushButton::clicked, this, &CompliancePage::sendWorstCase);
    connect(&session, &Session::changed, this, &CompliancePage::dropStaleRun);
}

const ComplianceChoices& CompliancePage::choices() const
{
    return session().project().of<ComplianceChoices>();
}

CompliancePage::Request CompliancePage::request() const
{
    return choices().judgesDevice ? Request(choices().deviceRequest())
                                  : Request(choices().resolve(session().context()));
}

std::vector<int> CompliancePage::colours() const
{
    const project::Project& project = session().project();
    return m_run->device ? std::vector{project.freeColour()} : project.enabledColours();
}

void CompliancePage::refresh()
{
    m_controls->follow();
    // The tests bring their own signals, so most changes to the session leave the result as it is.
    const std::optional<Request> before = std::exchange(m_lastRun, std::nullopt);
    m_lastRun = request();
    if (m_lastRun != before)
        run();
    else if (m_run && (m_baseline != choices().baseline || m_colours != colours()))
        showResult();
}

// A run goes on while the page is out of view, but not once its result is no longer wanted.
void CompliancePage::dropStaleRun()
{
    const auto* simulation = jobs().busy() ? std::get_if<analyses::ComplianceSettings>(&*m_lastRun) : nullptr;
    if (simulation == nullptr || simulation->estimators == session().context().estimators)
        return;
    jobs().abandon();
    m_lastRun.reset();
}

void CompliancePage::run()
{
    const auto show = [this](analyses::Compliance result) {
        m_run = std::make_shared<const analyses::Compliance>(std::move(result));
        showResult();
    };
    if (const auto* device = std::get_if<analyses::DeviceRequest>(&*m_lastRun)) {
        showProblem(msg("Judging the device's phasors…"));
        jobs().start(
            tx("Testing compliance"),
            [wanted = *device](engine::Progress& progress) {
                return judgeDevice(analyses::readPlan(wanted.planPath), wanted, progress);
            },
            show);
        return;
    }
    const auto& wanted = std::get<analyses::ComplianceSettings>(*m_lastRun);
    showProblem(wanted.tests.empty() ? msg("Running every test of %1…", wanted.profile->title(wanted.performanceClass))
                                     : msg("Running %1…", analyses::namesOf(wanted.tests)));
    jobs().start(
        tx("Testing compliance"), [wanted](engine::Progress& progress) { return runCompliance(wanted, progress); },
        show);
}

void CompliancePage::runAgain()
{
    m_lastRun.reset();
    restartPrograms(session());
    invalidate();
}

void CompliancePage::keepAsBaseline()
{
    analyses::Baseline kept = baselineOf(*m_run);
    kept.firmware = choices().firmware.toStdString();
    session().edit([&](project::Project& project) { project.of<ComplianceChoices>().baseline = kept; });
}

void CompliancePage::showProblem(const Message& problem)
{
    m_run.reset();
    m_result.reset();
    m_controls->setHasResult(false);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_matrix, m_deviceNote, m_warnings, m_baselineNote, m_note,
                                                           m_cellTitle, m_send, m_checks})
        widget->hide();
    m_charts->showText(translated(problem));
}

void CompliancePage::showResult()
{
    m_baseline = choices().baseline;
    m_result = m_run;
    if (m_baseline) {
        const auto held = std::make_shared<analyses::Compliance>(*m_run);
        holdAgainst(*held, *m_baseline);
        m_result = held;
    }
    m_colours = colours();
    m_colours.resize(m_result->verdicts.size());
    m_controls->setHasResult(true);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_matrix, m_note, m_cellTitle, m_checks})
        widget->show();
    m_send->setVisible(!m_result->device);
    showNotes();
    showDeviceNotes();
    const QScopedValueRollback filling(m_isFilling, true);
    m_matrix->setTable(report::complianceMatrix(*m_result, m_colours));
    selectCell();
    showCell();
}

void CompliancePage::showNotes()
{
    std::vector<Message> notes;
    for (const analyses::EstimatorVerdict& verdict : m_result->verdicts)
        std::ranges::copy(verdict.conventions, std::back_inserter(notes));
    if (const std::vector<Message> footnotes = report::footnotesOf(*m_result); !footnotes.empty())
        notes.push_back(Message::joined({Message::verbatim("*"), Message::joined(footnotes, " ")}, " "));
    if (notes.empty() && m_result->device)
        m_note->show(tx("Each cell gives the largest share of a limit that is used; choose one to see why. This is no "
                        "calibration, and certifies no conformance."));
    else if (notes.empty())
        m_note->show(tx("Each cell gives the largest share of a limit that is used; choose one to see why. This judges "
                        "algorithms in simulation and certifies no device."));
    else
        m_note->show(translated(Message::joined(notes, " ")), report::Tone::Caution);

    m_baselineNote->setVisible(m_result->baseline.has_value());
    if (const std::optional<analyses::BaselineUse>& baseline = m_result->baseline) {
        const bool isSound = baseline->notes.empty();
        m_baselineNote->show(
            report::baselineLine(*m_result) + u' ' +
                (isSound ? tx("↓ is better, ↑ is worse.") : translated(Message::joined(baseline->notes, " "))),
            isSound ? report::Tone::Plain : report::Tone::Caution);
    }
}

void CompliancePage::showDeviceNotes()
{
    const std::shared_ptr<const analyses::DeviceRun>& device = m_result->device;
    m_deviceNote->setVisible(device != nullptr);
    m_warnings->setVisible(device && !device->warnings.empty());
    if (!device)
        return;
    m_deviceNote->show(report::deviceLine(*m_result), report::Tone::Plain);
    m_warnings->show(translated(Message::joined(device->warnings, " ")), report::Tone::Caution);
}

/// The worst one, unless the user is watching another that is still there.
void CompliancePage::selectCell()
{
    const std::vector<standards::Test> tests = testsOf(*m_result);
    analyses::MatrixCell cell = worstCell(*m_result);
    if (m_choice && std::ranges::count(tests, m_choice->test) > 0) {
        if (const auto row = std::ranges::find(m_colours, m_choice->colour); row != m_colours.end())
            cell = {static_cast<std::size_t>(row - m_colours.begin()), m_choice->test};
    }
    const auto column = firstTestColumn + (std::ranges::find(tests, cell.test) - tests.begin());
    m_matrix->setCurrentIndex(m_matrix->model()->index(static_cast<int>(cell.estimator), static_cast<int>(column)));
}

/// A click on an estimator's name, verdict or changes stands for its worst test.
analyses::MatrixCell CompliancePage::selectedCell() const
{
    const QModelIndex current = m_matrix->currentIndex();
    const auto estimator = static_cast<std::size_t>(current.row());
    const std::vector<standards::Test> tests = testsOf(*m_result);
    const int test = current.column() - firstTestColumn;
    return test >= 0 && test < std::ssize(tests) ? analyses::MatrixCell{estimator, tests[test]}
                                                 : worstCell(*m_result, estimator);
}

void CompliancePage::showCell()
{
    const auto [estimator, test] = selectedCell();
    const analyses::EstimatorVerdict& verdict = m_result->verdicts[estimator];
    m_cellTitle->show(tx("%1: %2", verdict.label, nameOf(test).label), report::Tone::Plain);
    const QScopedValueRollback filling(m_isFilling, true);
    m_checks->setTable(report::checkTable(*m_result, estimator, {test}));
    const std::vector<analyses::LocatedCheck> checks = checksIn(*m_result, estimator, test);
    const analyses::Check* decisive =
        decisiveCheck(*m_result, estimator, test).value_or(analyses::LocatedCheck()).check;
    const auto row = std::ranges::find(checks, decisive, &analyses::LocatedCheck::check) - checks.begin();
    m_checks->selectionModel()->setCurrentIndex(m_checks->model()->index(static_cast<int>(row), 0),
                                                QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    showCheck();

    const std::vector<charts::PlotPtr> plots = report::testPlots(*m_result, estimator, test, m_colours[estimator]);
    if (!verdict.problem.empty())
        m_charts->showText(translated(verdict.problem));
    else if (plots.empty() && m_result->device)
        m_charts->showText(
            test == standards::Test::Latency && decisive != nullptr
                ? tx("Latency is one number, in the table below: the longest time from a frame's stamp to its "
                     "arrival in the capture.")
                : translated(m_result->notTestedIn(static_cast<std::size_t>(
                      std::ranges::find(m_result->requirements, test, &standards::Requirement::test) -
                      m_result->requirements.begin()))));
    else if (plots.empty())
        m_charts->showText(test == standards::Test::Latency ? tx("Latency is one number, in the table below. It leaves "
                                                                 "out a device's processing and communication.")
                                                            : tx("not tested"));
    else
        m_charts->show(plots, static_cast<int>(plots.size()));
}

void CompliancePage::showCheck()
{
    m_send->setEnabled(selectedCase().has_value());
}

std::optional<analyses::WorstCase> CompliancePage::selectedCase() const
{
    if (!m_result || !m_checks->currentIndex().isValid())
        return std::nullopt;
    const auto [estimator, test] = selectedCell();
    return worstCaseOf(*m_result, estimator, checksIn(*m_result, estimator, test).at(m_checks->currentIndex().row()));
}

void CompliancePage::sendWorstCase()
{
    const std::optional<analyses::WorstCase> worst = selectedCase();
    if (!worst)
        return;
    const int colour = m_colours[selectedCell().estimator];
    session().edit([&](project::Project& project) { showLive(project, *worst, colour); });
    emit worstCaseChosen(worst->timeS, worst->span, !worst->isStep);
}

Page::ReportMaker CompliancePage::reportMaker() const
{
    if (!m_result)
        return {};
    return [result = m_result, credits = choices().credits(), colours = m_colours] {
        const auto credited = std::make_shared<analyses::Compliance>(*result);
        credited->credits = credits;
        return report::complianceReport(credited, colours);
    };
}

} // namespace pb::ui
