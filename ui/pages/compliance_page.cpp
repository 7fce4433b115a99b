#include "ui/pages/compliance_page.h"

#include "ui/charts/format.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/icons.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/compliance_report.h"
#include "ui/session/program_watcher.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pb::ui {
namespace {

using analyses::ComplianceChoices;

/// The matrix starts with the estimator and its verdict.
constexpr int firstTestColumn = 2;

} // namespace

CompliancePage::CompliancePage(Session& session)
    : Page(session), m_nominal(new Segments), m_phases(new Segments),
      m_sampleRate(
          controls().make<NumberBox>(&ComplianceChoices::sampleRateHz, tx("From 8 samples a cycle to 100 kHz."))),
      m_noisy(controls().make<QCheckBox>(&ComplianceChoices::noisy,
                                         tx("Adds white noise to every test signal. The standard does not."))),
      m_snr(controls().make<NumberBox>(&ComplianceChoices::snrDb, tx("The fundamental's power over the noise power."))),
      m_matrix(described(new TableView(11), "matrix", tx("Verdicts"))), m_note(described(new Note(true), "note", {})),
      m_cellTitle(new Note(true)),
      m_send(described(new QPushButton(tx("Show the worst case live")), "sendWorstCase", tx("Show the worst case live"),
                       tx("Puts the signal of this cell's worst result into the generator, and opens the Live page at "
                          "that moment."))),
      m_charts(new ChartGrid), m_checks(described(new TableView(6), "checks", tx("Checks")))
{
    m_matrix->setSelectionMode(QAbstractItemView::SingleSelection);
    m_matrix->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_checks->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    m_cellTitle->setFont(boldFont());
    auto* cellRow = new QHBoxLayout;
    cellRow->addWidget(m_cellTitle, 1);
    cellRow->addWidget(m_send);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addLayout(makeControls());
    column->addWidget(m_matrix);
    column->addWidget(m_note);
    column->addLayout(cellRow);
    column->addWidget(m_charts, 1);
    column->addWidget(m_checks);
    connect(m_matrix->selectionModel(), &QItemSelectionModel::currentChanged, this, &CompliancePage::showCell);
    connect(m_send, &QPushButton::clicked, this, &CompliancePage::sendWorstCase);
    connect(&session, &Session::changed, this, &CompliancePage::dropStaleRun);
}

QLayout* CompliancePage::makeControls()
{
    for (const int nominalHz : {50, 60})
        m_nominal->add(nominalHz, QString::number(nominalHz) + " Hz", tx("Nominal frequency of the system."))
            ->setObjectName(QString("nominal.%1").arg(nominalHz));
    m_phases->add(3, tx("3 phases"), tx("A balanced three-phase input, as the standard prescribes."))
        ->setObjectName("phases.3");
    m_phases->add(1, tx("1 phase"), tx("One phase is the harder case: nothing cancels its negative-frequency image."))
        ->setObjectName("phases.1");
    auto* again = described(new QPushButton(themedIcon("run"), tx("Run again")), "runAgain", tx("Run again"));

    connect(m_nominal, &Segments::chosen, this, [this](int nominalHz) {
        session().edit([&](project::Project& project) {
            project.usesRecording = false;
            project.setNominal(nominalHz);
        });
    });
    connect(m_phases, &Segments::chosen, this, [this](int phases) {
        session().edit([&](project::Project& project) { project.of<ComplianceChoices>().phases = phases; });
    });
    connect(again, &QPushButton::clicked, this, [this] {
        m_lastRun.reset();
        restartPrograms(session());
        invalidate();
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (Segments* segments : {m_nominal, m_phases}) {
        row->addWidget(segments);
        row->addSpacing(12);
    }
    addLabelled(*row, m_sampleRate);
    row->addWidget(m_noisy);
    row->addWidget(m_snr);
    row->addStretch();
    row->addWidget(again);
    return row;
}

analyses::ComplianceSettings CompliancePage::settings() const
{
    return session().project().of<ComplianceChoices>().resolve(session().context());
}

void CompliancePage::refresh()
{
    const auto& choices = session().project().of<ComplianceChoices>();
    m_nominal->setCurrent(dsp::nearest(session().nominalHz()));
    m_phases->setCurrent(choices.phases);
    m_sampleRate->showValue(choices.sampleRateHz.value_or(signal::defaultSamplesPerCycle * session().nominalHz()));
    m_snr->setEnabled(choices.noisy);
    // The tests bring their own signals, so most changes to the session leave the result as it is.
    const std::optional<analyses::ComplianceSettings> before = std::exchange(m_lastRun, std::nullopt);
    m_lastRun = settings();
    if (m_lastRun != before)
        run();
}

// A run goes on while the page is out of view, but not once its result is no longer wanted.
void CompliancePage::dropStaleRun()
{
    if (!jobs().busy() || m_lastRun->estimators == session().context().estimators)
        return;
    jobs().abandon();
    m_lastRun.reset();
}

void CompliancePage::run()
{
    showProblem(msg("Running every test of %1…", m_lastRun->profile->title(m_lastRun->performanceClass)));
    jobs().start(
        tx("Testing compliance"),
        [wanted = *m_lastRun](engine::Progress& progress) { return analyses::runCompliance(wanted, progress); },
        [this](analyses::Compliance result) { showResult(std::move(result)); });
}

void CompliancePage::showProblem(const Message& problem)
{
    m_result.reset();
    for (QWidget* widget : std::initializer_list<QWidget*>{m_matrix, m_note, m_cellTitle, m_send, m_checks})
        widget->hide();
    m_charts->showText(translated(problem));
}

void CompliancePage::showResult(analyses::Compliance result)
{
    m_result = std::make_shared<const analyses::Compliance>(std::move(result));
    m_colours = session().project().enabledColours();
    m_colours.resize(m_result->verdicts.size());
    m_matrix->setTable(report::complianceMatrix(*m_result, m_colours));
    std::vector<Message> notes;
    for (const analyses::EstimatorVerdict& verdict : m_result->verdicts)
        std::ranges::copy(verdict.conventions, std::back_inserter(notes));
    if (const std::vector<Message> footnotes = report::footnotesOf(*m_result); !footnotes.empty())
        notes.push_back(Message::joined({Message::verbatim("*"), Message::joined(footnotes, " ")}, " "));
    if (notes.empty())
        m_note->show(tx("Each cell gives the largest share of a limit that is used; choose one to see why. This judges "
                        "algorithms in simulation and certifies no device."));
    else
        m_note->show(translated(Message::joined(notes, " ")), report::Tone::Caution);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_matrix, m_note, m_cellTitle, m_send, m_checks})
        widget->show();
    if (!m_matrix->currentIndex().isValid())
        m_matrix->setCurrentIndex(m_matrix->model()->index(0, firstTestColumn));
    showCell();
}

/// A click on an estimator's name or verdict stands for its first failed test.
std::pair<std::size_t, standards::Test> CompliancePage::selectedCell() const
{
    const QModelIndex current = m_matrix->currentIndex();
    const auto estimator = static_cast<std::size_t>(current.row());
    const std::vector<standards::Test> tests = analyses::testsOf(*m_result);
    if (current.column() >= firstTestColumn)
        return {estimator, tests[current.column() - firstTestColumn]};
    const auto failed = std::ranges::find_if(tests, [&](standards::Test test) {
        const std::optional<analyses::LocatedCheck> decisive = analyses::decisiveCheck(*m_result, estimator, test);
        return decisive && !decisive->check->passes();
    });
    return {estimator, failed != tests.end() ? *failed : tests.front()};
}

void CompliancePage::showCell()
{
    if (!m_result || !m_matrix->currentIndex().isValid())
        return;
    const auto [estimator, test] = selectedCell();
    const analyses::EstimatorVerdict& verdict = m_result->verdicts[estimator];
    m_cellTitle->show(tx("%1: %2", verdict.label, nameOf(test).label), report::Tone::Plain);
    m_checks->setTable(report::checkTable(*m_result, estimator, {test}));
    m_send->setEnabled(analyses::decisiveCheck(*m_result, estimator, test).has_value());

    const std::vector<charts::PlotPtr> plots = report::testPlots(*m_result, estimator, test, m_colours[estimator]);
    if (!verdict.problem.empty())
        m_charts->showText(translated(verdict.problem));
    else if (plots.empty())
        m_charts->showText(test == standards::Test::Latency ? tx("Latency is one number, in the table below. It leaves "
                                                                 "out a device's processing and communication.")
                                                            : tx("not tested"));
    else
        m_charts->show(plots, static_cast<int>(plots.size()));
}

void CompliancePage::sendWorstCase()
{
    const auto [estimator, test] = selectedCell();
    const analyses::LocatedCheck worst = analyses::decisiveCheck(*m_result, estimator, test).value();
    const std::shared_ptr<const analyses::Compliance> result = m_result;
    session().edit([&](project::Project& project) {
        project.scenario = result->plans[worst.requirement].points[worst.check->point].scenario;
        project.usesRecording = false;
    });
    emit worstCaseChosen(worst.check->timeS);
}

Page::ReportMaker CompliancePage::reportMaker() const
{
    if (!m_result)
        return {};
    return [result = m_result, colours = m_colours] { return report::complianceReport(result, colours); };
}

} // namespace pb::ui
