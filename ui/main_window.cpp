#include "ui/main_window.h"

#include "core/engine/provenance.h"
#include "ui/appearance.h"
#include "ui/charts/format.h"
#include "ui/file_commands.h"
#include "ui/pages/compliance_page.h"
#include "ui/pages/harmonics_page.h"
#include "ui/pages/live_page.h"
#include "ui/pages/oscillation_page.h"
#include "ui/pages/papers_page.h"
#include "ui/pages/sweep_page.h"
#include "ui/panels/estimator_panel.h"
#include "ui/panels/generator_panel.h"
#include "ui/panels/progress_strip.h"
#include "ui/panels/recording_panel.h"
#include "ui/panels/standard_bar.h"
#include "ui/panels/widgets.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSplitter>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>

namespace pb::ui {
namespace {

QString droppedFile(const QMimeData& data)
{
    return data.urls().value(0).toLocalFile();
}

void showAbout(QWidget* parent)
{
    QMessageBox::about(parent, tx("About PhasorBench"),
                       "<h3>PhasorBench " + qs(engine::programVersion()) + "</h3><p>" +
                           tx("A test bench for synchrophasor estimators.") + "</p><p>" +
                           tx("Built with Qt %1, Qt Charts and Eigen. Qt Charts puts a distributed binary under the "
                              "GPL, version 3, or a commercial licence.",
                              QT_VERSION_STR) +
                           "</p>");
}

} // namespace

MainWindow::MainWindow(Session& session)
    : m_session(session), m_files(new FileCommands(session, this)), m_live(new LivePage(session)),
      m_pages(described(new QTabWidget, "pages", tx("Pages"))),
      m_sources(described(new QTabWidget, "sources", tx("Source")))
{
    setWindowIcon(applicationIcon());
    setAcceptDrops(true);
    const auto addPage = [this](Page* page, const QString& name, const QString& title) {
        page->setObjectName(name);
        m_pages->addTab(page, title);
    };
    addPage(m_live, "comparison", tx("Live"));
    auto* compliance = new CompliancePage(session);
    addPage(compliance, "compliance", tx("Compliance"));
    connect(compliance, &CompliancePage::worstCaseChosen, this, [this](double timeS) {
        m_pages->setCurrentWidget(m_live);
        m_live->showTime(timeS);
    });
    addPage(new HarmonicsPage(session), "harmonics", tx("Harmonics"));
    addPage(new OscillationPage(session), "oscillation", tx("Oscillation"));
    addPage(new SweepPage(session), "sweep", tx("Sweep"));
    addPage(new PapersPage(session), "papers", tx("Papers"));
    makeMenusAndToolBar();

    auto* splitter = new QSplitter;
    splitter->addWidget(makeSidePanel({findChild<QAction*>("open"), findChild<QAction*>("example")}));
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
    connect(m_files, &FileCommands::done, this, [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    connect(&session, &Session::changed, this, &MainWindow::followSession);
    followSession();
    QApplication::instance()->installEventFilter(this);
    m_live->findChild<charts::ChartView*>()->setFocus();
    resize(1366, 740);
}

QWidget* MainWindow::makeSidePanel(const QList<QAction*>& waysToOpen)
{
    m_sources->addTab(new GeneratorPanel(m_session), tx("Generator"));
    m_sources->addTab(new RecordingPanel(m_session, waysToOpen, findChild<QAction*>("loadDevice")), tx("Recording"));
    connect(m_sources, &QTabWidget::currentChanged, this, [this](int index) {
        m_session.edit([&](engine::Project& project) { project.usesRecording = index == 1; });
    });

    auto* side = new QSplitter(Qt::Vertical);
    side->addWidget(m_sources);
    side->addWidget(new EstimatorPanel(m_session));
    side->setChildrenCollapsible(false);
    side->setStretchFactor(0, 1);
    side->setSizes({370, 290});
    return side;
}

void MainWindow::makeMenusAndToolBar()
{
    const auto add = [this](QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                            auto slot) {
        QAction* action = menu->addAction(themedIcon(name), text, keys, this, slot);
        action->setObjectName(name);
        return action;
    };
    QMenu* file = menuBar()->addMenu(tx("&File"));
    QAction* open = add(file, "open", tx("&Open…"), QKeySequence::Open, [this] { m_files->askToOpen(); });
    add(file, "example", tx("Open the e&xample recording"), {}, [this] { m_files->openExample(); });
    file->addSeparator();
    QAction* device =
        add(file, "loadDevice", tx("Grade a &device's phasors…"), {}, [this] { m_files->askToLoadDevice(); });
    device->setIconText(tx("Device phasors…"));
    device->setToolTip(tx("Load the phasors that a PMU reported for this recording, as CSV."));
    file->addSeparator();
    add(file, "exportSignal", tx("Export the generated si&gnal…"), {}, [this] { m_files->askToExportSignal(); });
    add(file, "saveScenario", tx("Save s&cenario…"), {}, [this] { m_files->askToSaveScenario(); });
    add(file, "saveProfile", tx("Save a copy of the s&tandard…"), {}, [this] { m_files->askToSaveProfile(); });
    add(file, "loadProfile", tx("&Load a standard…"), {}, [this] { m_files->askToLoadProfile(); });
    file->addSeparator();
    QAction* exportReport = add(file, "export", tx("&Export report…"), Qt::CTRL | Qt::Key_E,
                                [this] { m_files->askToExport(dynamic_cast<Page&>(*m_pages->currentWidget())); });
    file->addSeparator();
    add(file, "quit", tx("&Quit"), Qt::CTRL | Qt::Key_Q, &QWidget::close)->setMenuRole(QAction::QuitRole);

    QMenu* edit = menuBar()->addMenu(tx("&Edit"));
    add(edit, "undo", tx("&Undo"), QKeySequence::Undo, [this] { m_session.undo(); });
    add(edit, "redo", tx("&Redo"), QKeySequence::Redo, [this] { m_session.redo(); });

    const QList<QAction*> transport{m_live->playback().runAction(), m_live->playback().restartAction()};
    QMenu* view = menuBar()->addMenu(tx("&View"));
    view->addActions(transport + m_live->viewActions());
    connect(m_pages, &QTabWidget::currentChanged, this, [this, transport] {
        for (QAction* action : transport + m_live->viewActions())
            action->setEnabled(m_pages->currentWidget() == m_live);
    });

    add(menuBar()->addMenu(tx("&Help")), "about", tx("&About PhasorBench"), {}, [this] {
        showAbout(this);
    })->setMenuRole(QAction::AboutRole);

    QToolBar* bar = addToolBar(tx("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({16, 16});
    bar->addAction(open);
    bar->addSeparator();
    bar->addActions(transport);
    bar->widgetForAction(transport.front())->setMinimumWidth(fontMetrics().horizontalAdvance("Pause") + 42);
    bar->addSeparator();
    auto* standard = new StandardBar(m_session);
    standard->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    bar->addWidget(standard);
    bar->addSeparator();
    bar->addAction(exportReport);
}

void MainWindow::followSession()
{
    const QSignalBlocker blocker(m_sources);
    m_sources->setCurrentIndex(m_session.project().usesRecording ? 1 : 0);
    findChild<QAction*>("undo")->setEnabled(m_session.canUndo());
    findChild<QAction*>("redo")->setEnabled(m_session.canRedo());
    setWindowTitle((m_session.source() ? translated(m_session.source()->title()) + " – " : QString()) + "PhasorBench");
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
