#include "ui/shell/main_window.h"

#include "core/analyses/record/fast_part.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/format.h"
#include "ui/pages/compliance_page.h"
#include "ui/pages/field_page.h"
#include "ui/pages/harmonics_page.h"
#include "ui/pages/live/live_page.h"
#include "ui/pages/oscillation_page.h"
#include "ui/pages/papers_page.h"
#include "ui/pages/phasors_page.h"
#include "ui/pages/record/record_page.h"
#include "ui/pages/stream/stream_page.h"
#include "ui/pages/sweep/sweep_page.h"
#include "ui/pages/table_page.h"
#include "ui/panels/estimator_panel.h"
#include "ui/panels/generator_panel.h"
#include "ui/panels/icons.h"
#include "ui/panels/progress_strip.h"
#include "ui/panels/recording_panel.h"
#include "ui/panels/widgets.h"
#include "ui/session/connection.h"
#include "ui/session/program_watcher.h"
#include "ui/session/serving.h"
#include "ui/shell/drop_down_guard.h"
#include "ui/shell/export_commands.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/menus.h"
#include "ui/shell/project_commands.h"

#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>

namespace pb::ui {
namespace {

QString droppedFile(const QMimeData& data)
{
    return data.urls().value(0).toLocalFile();
}

} // namespace

MainWindow::MainWindow(Session& session)
    : m_session(session), m_projects(new ProjectCommands(session, *this)),
      m_files(new FileCommands(session, *m_projects, this)), m_live(new LivePage(session)),
      m_pages(described(new QTabWidget(this), "pages", tx("Pages"))),
      m_sources(described(new QTabWidget, "sources", tx("Source")))
{
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    for (const analyses::Analysis& analysis : analyses::allAnalyses()) {
        Page* added = makePage(analysis);
        added->setObjectName(analysis.id);
        m_pages->addTab(added, translated(analysis.title));
    }
    m_pages->addTab(new StreamPage(session), tx("Stream"));
    connect(findChild<CompliancePage*>(), &CompliancePage::worstCaseChosen, this,
            [this](double timeS, engine::TimeSpan judged, bool isMoment) {
                m_pages->setCurrentWidget(m_live);
                m_live->showTimeWithin(timeS, judged, isMoment);
            });
    connect(findChild<FieldPage*>(), &FieldPage::worstCaseChosen, this, [this](double timeS) {
        m_pages->setCurrentWidget(m_live);
        m_live->showTime(timeS);
    });
    connect(&session, &Session::recordingOpened, this, &MainWindow::showWhatWasOpened);
    connect(&session, &Session::fileOpened, this, &MainWindow::showFastPart);
    auto* exports = new ExportCommands(session, this);
    m_menus = std::make_unique<Menus>(*this, session, *m_files, *exports, *m_live);
    new ProgramWatcher(session, this);
    new DropDownGuard(*this);

    auto* splitter = new QSplitter;
    splitter->addWidget(makeSidePanel(
        {findChild<QAction*>("open"), findChild<QAction*>("example"), findChild<QAction*>("phasorExample")}));
    splitter->addWidget(m_pages);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({290, 1070});
    splitter->setContentsMargins(3, 2, 3, 0);
    setCentralWidget(splitter);

    auto* hint = new Note(true);
    hint->show(
        tx("Wheel zooms · drag pans · Shift+drag sets cursors · double-click enlarges · right-click saves a chart"));
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(new ProgressStrip(findChildren<JobRunner*>() + session.findChildren<JobRunner*>()));
    statusBar()->setFixedHeight(fontMetrics().height() + 10);
    const auto announce = [this](const QString& text) { statusBar()->showMessage(text, 8000); };
    connect(m_files, &FileCommands::done, this, announce);
    connect(exports, &ExportCommands::done, this, announce);
    connect(m_projects, &ProjectCommands::done, this, announce);
    connect(&session, &Session::stateChanged, this, &MainWindow::followSession);
    connect(&session.connection(), &Connection::changed, this, &MainWindow::markStreams);
    connect(&session.serving(), &Serving::changed, this, &MainWindow::markStreams);
    followSession();
    markStreams();
    QApplication::instance()->installEventFilter(this);
    m_live->findChild<charts::ChartView*>()->setFocus();
    resize(1366, 740);
}

MainWindow::~MainWindow() = default;

Page* MainWindow::makePage(const analyses::Analysis& analysis)
{
    using namespace analyses;
    if (&analysis == &analysisOf<ComparisonChoices>())
        return m_live;
    if (&analysis == &analysisOf<RecordChoices>())
        return new RecordPage(m_session);
    if (&analysis == &analysisOf<ComplianceChoices>())
        return new CompliancePage(m_session);
    if (&analysis == &analysisOf<HarmonicChoices>())
        return new HarmonicsPage(m_session);
    if (&analysis == &analysisOf<PhasorChoices>())
        return new PhasorsPage(m_session);
    if (&analysis == &analysisOf<OscillationChoices>())
        return new OscillationPage(m_session);
    if (&analysis == &analysisOf<SweepChoices>())
        return new SweepPage(m_session);
    if (&analysis == &analysisOf<FieldChoices>())
        return new FieldPage(m_session);
    if (&analysis == &analysisOf<PaperChoices>())
        return new PapersPage(m_session);
    return new TablePage(m_session, analysis);
}

QWidget* MainWindow::makeSidePanel(const QList<QAction*>& waysToOpen)
{
    m_sources->addTab(new GeneratorPanel(m_session), tx("Generator"));
    m_sources->addTab(
        new RecordingPanel(m_session, waysToOpen, findChild<QAction*>("loadDevice"), findChild<QAction*>("reread")),
        tx("Recording"));
    connect(m_sources, &QTabWidget::currentChanged, this, [this](int index) {
        m_session.edit([&](project::Project& project) { project.usesRecording = index == 1; });
    });

    auto* side = new QSplitter(Qt::Vertical);
    side->addWidget(m_sources);
    side->addWidget(
        new EstimatorPanel(m_session, {findChild<QAction*>("addProgram"), findChild<QAction*>("newProgram")}));
    side->setChildrenCollapsible(false);
    side->setSizes({310, 350});
    return side;
}

Page& MainWindow::page() const
{
    return dynamic_cast<Page&>(*m_pages->currentWidget());
}

project::View MainWindow::view() const
{
    project::View view = m_live->view();
    view.page = page().objectName();
    return view;
}

void MainWindow::setView(const project::View& view)
{
    m_pages->setCurrentWidget(m_pages->findChild<Page*>(view.page));
    m_live->setView(view);
}

void MainWindow::followSession()
{
    const QSignalBlocker blocker(m_sources);
    if (!m_session.isLoading())
        m_sources->setCurrentIndex(m_session.project().usesRecording ? 1 : 0);
    findChild<QAction*>("undo")->setEnabled(m_session.canUndo());
    findChild<QAction*>("redo")->setEnabled(m_session.canRedo());
    QStringList title{"PhasorBench"};
    if (m_session.source())
        title.prepend(translated(m_session.source()->title()));
    else if (m_session.context().phasorFile)
        title.prepend(QFileInfo(m_session.context().phasorFile->file->path).fileName());
    if (!m_session.path().isEmpty())
        title.prepend(QFileInfo(m_session.path()).fileName() + (m_session.isModified() ? "*" : ""));
    setWindowTitle(title.join(" – "));
}

void MainWindow::markStreams()
{
    const bool isOn = m_session.connection().status().isOn() || m_session.serving().isOn();
    const QString title = tx("Stream") + (isOn ? " ●" : "");
    if (const int last = m_pages->count() - 1; m_pages->tabText(last) != title)
        m_pages->setTabText(last, title);
}

void MainWindow::showWhatWasOpened()
{
    using Input = analyses::Description::Input;
    const auto analysis = std::ranges::find(analyses::allAnalyses(), page().objectName(), &analyses::Analysis::id);
    // The Stream page, which is no analysis, can serve only a signal.
    const Input shown = analysis != analyses::allAnalyses().end() ? analysis->input : Input::Signal;
    if (shown == Input::Signal && m_session.loaded().phasors && m_session.project().usesRecording)
        m_pages->setCurrentWidget(m_pages->findChild<Page*>(analyses::PhasorChoices::description().id));
    else if (shown == Input::Phasors && !m_session.context().phasorFile)
        m_pages->setCurrentWidget(m_live);
}

void MainWindow::showFastPart()
{
    const std::optional<engine::Source>& source = m_session.source();
    const engine::TimeSpan fast = source ? analyses::record::fastPartOf(*source) : engine::TimeSpan();
    if (source && fast.toS - fast.fromS < source->span().toS)
        m_live->setView({.zoomS = std::pair(fast.fromS, fast.toS)});
}

void MainWindow::open(const QString& path)
{
    m_files->open(path);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event)
{
    open(droppedFile(*event->mimeData()));
}

// Space pauses wherever the mouse has left the focus. Someone who tabbed to a control needs it to work that control.
bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::MouseButtonPress) {
        m_focusCameByKeyboard = false;
    } else if (event->type() == QEvent::ShortcutOverride) {
        const int key = dynamic_cast<QKeyEvent&>(*event).key();
        m_focusCameByKeyboard = m_focusCameByKeyboard || key == Qt::Key_Tab || key == Qt::Key_Backtab;
        if (key == Qt::Key_Space && m_focusCameByKeyboard &&
            qobject_cast<charts::ChartView*>(focusWidget()) == nullptr) {
            event->accept();
            return true;
        }
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace pb::ui
