#include "ui/pages/record/record_page.h"

#include "ui/pages/record/channel_bar.h"
#include "ui/pages/record/chart_stack.h"
#include "ui/pages/record/circuit_diagram.h"
#include "ui/pages/record/cursor_bar.h"
#include "ui/pages/record/impedance_view.h"
#include "ui/pages/record/key_strip.h"
#include "ui/panels/report_view.h"
#include "ui/panels/table_view.h"
#include "ui/panels/trace_focus.h"
#include "ui/panels/widgets.h"
#include "ui/report/record/plots.h"
#include "ui/report/record/report.h"
#include "ui/report/record/tables.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabWidget>

namespace pb::ui {
namespace {

namespace record = analyses::record;
using analyses::RecordChoices;

QVBoxLayout* columnIn(QWidget& widget)
{
    auto* column = new QVBoxLayout(&widget);
    column->setContentsMargins({});
    column->setSpacing(3);
    return column;
}

TableView* makeTable(const QString& name, const QString& title, const QString& help = {})
{
    auto* table = described(new TableView(5), name, title, help);
    table->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    return table;
}

RecordChoices withoutCursors(RecordChoices choices)
{
    choices.cursorAS = choices.cursorBS = {};
    choices.cursor = {};
    return choices;
}

} // namespace

RecordPage::RecordPage(Session& session)
    : Page(session), m_channels(new ChannelBar(session)),
      m_quantity(controls().make<QComboBox>(&RecordChoices::quantity,
                                            tx("What each ticked estimator makes of the fundamental."))),
      m_headline(described(new Note(true), "headline", {})), m_stack(new ChartStack(session, m_link)),
      m_key(described(new KeyStrip(3), "key", tx("Legend"))), m_showAll(new ShowAllButton(session, this)),
      m_remarks(described(new Note(true), "remarks", {})), m_cursors(new CursorBar(session, m_link)),
      m_diagram(described(new CircuitDiagram, "phasors", tx("Phasors"),
                          tx("At the pointer, or else at the chosen cursor. The largest voltage reaches the outer "
                             "ring, and the largest current the inner one."))),
      m_loop(controls().make<QComboBox>(&RecordChoices::loop,
                                        tx("The plane shows its impedance from cursor A to the ring at cursor B."))),
      m_k0{controls().make(&RecordChoices::k0, tx("Residual compensation, (Z0 − Z1) / 3·Z1. With the line's "
                                                  "own, a loop to earth reads the line up to the fault.")),
           controls().make(&RecordChoices::k0AngleDeg, tx("Angle of k0"))},
      m_plane(described(new ImpedanceView, "plane", {})), m_eventList(makeTable("events", tx("Events"))),
      m_readings(makeTable("readings", tx("Cursors"))), m_estimates(makeTable("estimates", tx("Estimators"))),
      m_notes(described(new ReportView, "notes", tx("Notes")))
{
    auto* splitter = new QSplitter;
    splitter->addWidget(makeTimeSide());
    splitter->addWidget(makeCursorSide());
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6500, 3500});
    splitter->setStretchFactor(0, 13);
    splitter->setStretchFactor(1, 7);
    columnIn(*this)->addWidget(splitter);
    layout()->setContentsMargins(4, 4, 4, 4);

    followTraces(*m_plane, session);
    connect(m_plane, &charts::ChartView::enlargeRequested, this, [this, splitter] {
        const bool wasEnlarged = splitter->widget(0)->isHidden();
        for (QWidget* other : std::array<QWidget*, 3>{splitter->widget(0), m_diagram, findChild<QTabWidget*>("tables")})
            other->setVisible(wasEnlarged);
    });
    connect(&m_link, &charts::XLink::trackerChanged, this, &RecordPage::showDiagram);
    connect(m_eventList, &QTableView::clicked, this, [this](const QModelIndex& cell) { goToEvent(cell.row()); });
    connect(m_eventList->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& rows) { goToEvent(rows.isEmpty() ? -1 : rows.front().top()); });
    dropWorkOutOfView();
    connect(&jobs(), &JobRunner::takingLong, this, [this] {
        if (!m_awaited->trends)
            RecordPage::showProblem(msg("Working…"));
    });
    RecordPage::showProblem(msg("Working…"));
}

QWidget* RecordPage::makeTimeSide()
{
    m_headline->setFont(boldFont());
    auto* side = new QWidget;
    QVBoxLayout* column = columnIn(*side);
    column->addWidget(m_channels);
    column->addWidget(m_headline);
    column->addWidget(m_stack, 1);
    auto* row = new QHBoxLayout;
    addLabelled(*row, m_quantity);
    row->addWidget(m_key, 1);
    row->addWidget(m_showAll);
    column->addLayout(row);
    column->addWidget(m_remarks);
    return side;
}

QWidget* RecordPage::makeCursorSide()
{
    m_eventList->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_eventList->setSelectionMode(QAbstractItemView::SingleSelection);
    auto* tables = described(new QTabWidget, "tables", tx("Results"));
    tables->setDocumentMode(true);
    tables->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    for (QWidget* tab : std::array<QWidget*, 4>{m_eventList, m_readings, m_estimates, m_notes})
        tables->addTab(tab, tab->accessibleName());

    auto* side = new QWidget;
    QVBoxLayout* column = columnIn(*side);
    column->addWidget(m_cursors);
    column->addWidget(m_diagram, 24);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    addLabelled(*row, m_loop);
    row->addStretch();
    addLabelled(*row, m_k0[0]);
    row->addWidget(m_k0[1]);
    column->addLayout(row);
    column->addWidget(m_plane, 40);
    column->addWidget(tables, 36);
    return side;
}

const RecordChoices& RecordPage::choices() const
{
    return session().project().of<RecordChoices>();
}

void RecordPage::refresh()
{
    const record::CircuitRequest request = choices().circuitFor(session().context());
    const record::TrendSettings settings = choices().settingsFor(session().context());
    if (!m_record || m_record->request() != request) {
        readRecord(request);
        return;
    }
    if (m_trends && m_trends->settings == settings)
        jobs().abandon();
    else
        estimateTrends(settings);
    showView();
}

bool RecordPage::await(const Awaited& work)
{
    return std::exchange(m_awaited, work) != work || !jobs().busy();
}

void RecordPage::readRecord(const record::CircuitRequest& request)
{
    if (!await({.circuit = request}))
        return;
    jobs().start(
        tx("Reading the record"),
        [request](engine::Progress&) {
            const auto record = std::make_shared<const record::Record>(request);
            return std::pair(record, report::waveformPlots(*record));
        },
        [this](std::pair<record::RecordPtr, std::vector<charts::PlotPtr>> read) {
            std::tie(m_record, m_waveforms) = std::move(read);
            m_trends.reset();
            invalidate();
        });
}

void RecordPage::estimateTrends(const record::TrendSettings& settings)
{
    if (!await({.circuit = m_record->request(), .trends = settings}))
        return;
    jobs().start(
        tx("Estimating"),
        [record = m_record, settings, earlier = m_trends](engine::Progress& progress) {
            return std::make_shared<const record::Trends>(trendsOf(record, settings, progress, earlier.get()));
        },
        [this](record::TrendsPtr trends) {
            m_trends = std::move(trends);
            invalidate();
        });
}

void RecordPage::showView()
{
    m_view = choices().viewOf(*m_record);
    m_cursors->show(m_view, m_record->request().span);
    selectData(*m_quantity, io::settingOf(&RecordChoices::quantity).get({.quantity = m_view.quantity}).toString());
    selectData(*m_loop, io::settingOf(&RecordChoices::loop).get({.loop = m_view.loop}).toString());

    Shown now{.record = m_record,
              .trends = jobs().busy() ? nullptr : m_trends,
              .colours = session().project().enabledColours(),
              .choices = choices()};
    now.choices.shownFromS = now.choices.shownToS = {};
    Shown before = std::exchange(m_shown, now);
    if (before == now)
        return;
    const bool isOtherImpedance = before.record != now.record || before.choices.loop != now.choices.loop;
    before.choices = withoutCursors(before.choices);
    now.choices = withoutCursors(now.choices);
    if (before != now)
        showCharts();
    showReadings(isOtherImpedance);
}

void RecordPage::showCharts()
{
    const record::Circuit& circuit = m_record->circuit();
    const record::TrendsPtr& trends = m_shown.trends;
    m_channels->show(*m_record, m_view);
    const bool hasLoops = circuit.blank().arePaired() && circuit.voltage.phases.size() == 3;
    m_loop->setEnabled(hasLoops);
    for (QWidget* box : m_k0)
        box->setEnabled(hasLoops && isToEarth(m_view.loop));

    // Without estimators, the trends are charts that wait for them, so that nothing shifts when they come.
    std::vector<charts::PlotPtr> ofTrends =
        report::trendPlots(trends ? *trends : record::Trends{.record = m_record}, m_view, m_shown.colours);
    for (charts::PlotPtr& plot : ofTrends) {
        if (!trends)
            plot =
                std::make_shared<const charts::Plot>(charts::Plot{.title = plot->title, .emptyText = tx("Working…")});
    }
    std::vector<charts::PlotPtr> plots = m_waveforms;
    if (const charts::PlotPtr lanes = report::lanePlot(*m_record, m_view))
        plots.push_back(lanes);
    plots.insert(plots.end(), ofTrends.begin(), ofTrends.end());
    m_stack->show(plots);
    m_key->show(charts::legendOf(ofTrends));
    m_showAll->nameFrom(ofTrends);

    m_events = m_record->events(m_view.digitals);
    m_eventList->setTable(report::eventTable(*m_record, m_events));
    showRemarks(report::remarksOn(trends ? *trends : record::Trends{.record = m_record, .warnings = circuit.warnings}));
}

void RecordPage::showRemarks(const std::vector<Message>& remarks)
{
    m_remarks->show(translated(Message::joined(remarks, " ")), report::Tone::Caution);
    std::vector<report::Block> notes;
    for (const Message& remark : remarks)
        notes.emplace_back(report::Paragraph{.text = translated(remark)});
    m_notes->show(notes);
}

void RecordPage::showReadings(bool refits)
{
    const record::TrendsPtr& trends = m_shown.trends;
    m_headline->show(report::headlineOf(*m_record, m_view), report::Tone::Plain);
    m_readings->setTable(report::readingTable(*m_record, m_view));
    m_plane->setLoci(
        trends ? report::lociOf(*trends, m_view, m_shown.colours) : report::Loci{.emptyText = tx("Working…")}, refits);
    m_estimates->setTable(trends
                              ? report::estimateTable(*trends, m_view, m_view.timeS(choices().cursor), m_shown.colours)
                              : report::Table());
    showDiagram();
}

void RecordPage::showDiagram()
{
    m_diagram->show(m_shown.record.get(), m_link.tracker().value_or(m_view.timeS(choices().cursor)));
}

void RecordPage::goToEvent(int row)
{
    if (row >= 0 && static_cast<std::size_t>(row) < std::min(m_events.size(), report::mostEventsListed))
        m_cursors->moveChosenTo(m_events[row].timeS);
}

void RecordPage::showProblem(const Message& problem)
{
    m_record.reset();
    m_trends.reset();
    m_waveforms.clear();
    m_events.clear();
    m_shown = {};
    m_channels->showProblem();
    m_cursors->showNothing();
    m_stack->showText(translated(problem));
    m_key->show({});
    m_plane->setLoci({}, true);
    m_headline->show({});
    showRemarks({});
    for (TableView* table : {m_eventList, m_readings, m_estimates})
        table->setTable({});
    showDiagram();
}

Page::ReportMaker RecordPage::reportMaker() const
{
    if (!m_shown.trends || jobs().busy())
        return {};
    return [result = record::RecordResult{m_shown.trends, m_view}, colours = m_shown.colours] {
        return report::recordReport(result, colours);
    };
}

} // namespace pb::ui
