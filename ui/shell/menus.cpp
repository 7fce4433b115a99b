#include "ui/shell/menus.h"

#include "core/analyses/provenance.h"
#include "ui/charts/format.h"
#include "ui/panels/figure_dialog.h"
#include "ui/panels/icons.h"
#include "ui/panels/standard_bar.h"
#include "ui/shell/export_commands.h"
#include "ui/shell/file_commands.h"
#include "ui/shell/main_window.h"
#include "ui/shell/manual/manual_window.h"
#include "ui/shell/preferences.h"
#include "ui/shell/project_commands.h"

#include <QActionGroup>
#include <QDir>
#include <QMenuBar>
#include <QMessageBox>
#include <QTabWidget>
#include <QToolBar>

namespace pb::ui {
namespace {

void showAbout(QWidget* parent)
{
    QMessageBox::about(parent, tx("About PhasorBench"),
                       "<h3>PhasorBench " + qs(analyses::programVersion()) + "</h3><p>" +
                           tx("A test bench for synchrophasor estimators.") + "</p><p>" +
                           tx("Built with Qt %1, Qt Charts and Eigen. Qt Charts puts a distributed binary under the "
                              "GPL, version 3, or a commercial licence.",
                              QT_VERSION_STR) +
                           "</p>");
}

void showChartHelp(QWidget* parent)
{
    const std::vector<std::pair<QString, QString>> rows{
        {tx("Zoom"), tx("Wheel, or + and −")},
        {tx("Zoom in y"), tx("Wheel over the y axis or with Shift, or Page Up and Page Down")},
        {tx("Pan"), tx("Drag; in y also Shift and the up and down arrows")},
        {tx("Type the axes' ranges"), "R"},
        {tx("Bring a curve forward"), tx("Point at it, or the up and down arrows")},
        {tx("Show a curve alone, then all"), tx("Click it, or S; then Esc")},
        {tx("Read the values"), tx("Point, or the left and right arrows")},
        {tx("Show everything"), "F"},
        {tx("Run or pause"), tx("Space")},
        {tx("Set two cursors"), tx("Shift and drag, C, or A and B at the pointer")},
        {tx("Enlarge a chart"), tx("Double-click, or Enter")},
        {tx("Save or copy a chart"), tx("Right-click, or the menu key")},
        {tx("Search the estimators"), "Ctrl+F"},
        {tx("Show an estimator alone"), tx("Click its eye or its row of the scoreboard, or Enter")},
        {tx("Rename an estimator"), tx("Double-click it in the list, or F2")},
        {tx("Recolour an estimator"), tx("Click its swatch in the list, or Shift+F2")},
        {tx("Sort the scoreboard"), tx("Click a heading, or S")},
        {tx("Explain a table's column"), tx("Point at its heading, or Shift+F1")},
        {tx("Go to a page"), "Ctrl+1 … Ctrl+9, Ctrl+0"}};
    QString table = "<table cellspacing='6'>";
    for (const auto& [what, how] : rows)
        table += "<tr><td><b>" + what + "</b></td><td>" + how + "</td></tr>";
    QMessageBox::about(parent, tx("Mouse and keyboard"), table + "</table>");
}

} // namespace

Menus::Menus(MainWindow& window, Session& session, FileCommands& files, ExportCommands& exports, LivePage& live)
    : m_window(window), m_session(session), m_files(files), m_exports(exports), m_live(live)
{
    makeFileMenu();
    makeEditMenu();
    makeViewMenu();
    makeHelpMenu();
    makeToolBar();
}

QAction* Menus::add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                    std::function<void()> work)
{
    QAction* added = menu->addAction(themedIcon(name), text, keys, &m_window, std::move(work));
    added->setObjectName(name);
    return added;
}

QAction* Menus::action(const QString& name) const
{
    return m_window.findChild<QAction*>(name);
}

void Menus::addChoice(QMenu& menu, const QString& name, const QString& title, const QStringList& items, int current,
                      const std::function<void(int)>& choose)
{
    QMenu* submenu = menu.addMenu(title);
    auto* group = new QActionGroup(submenu);
    for (int i = 0; i < items.size(); ++i) {
        QAction* item =
            group->addAction(add(submenu, name + u'.' + QString::number(i), items[i], {}, [choose, i] { choose(i); }));
        item->setCheckable(true);
        item->setChecked(i == current);
    }
}

void Menus::makeFileMenu()
{
    QMenu* file = m_window.menuBar()->addMenu(tx("&File"));
    ProjectCommands& projects = m_window.projects();
    add(file, "new", tx("&New project"), QKeySequence::New, [&projects] { projects.startAfresh(); });
    add(file, "open", tx("&Open…"), QKeySequence::Open, [this] { m_files.askToOpen(); });
    makeRecentMenu(*file);
    add(file, "example", tx("Open the e&xample recording"), {}, [this] { m_files.openExample(); });
    add(file, "phasorExample", tx("Open the exa&mple phasors"), {}, [this] { m_files.openPhasorExample(); });
    QAction* reread =
        add(file, "reread", tx("C&hange how the file is read…"), {}, [this] { m_files.askHowToReadAgain(); });
    reread->setIconText(tx("Columns…"));
    reread->setToolTip(tx("See what each column was taken for, and change it."));
    add(file, "save", tx("&Save project"), QKeySequence::Save, [&projects] { projects.save(); });
    add(file, "saveAs", tx("Save project &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S,
        [&projects] { projects.askToSave(); });
    file->addSeparator();
    add(file, "addProgram", tx("Add estimator from &file…"), {}, [this] { m_files.askToAddProgram(); });
    add(file, "newProgram", tx("Start an estimator in &Python…"), {}, [this] { m_files.askToStartProgram(); });
    QAction* device =
        add(file, "loadDevice", tx("Grade a &device's phasors…"), {}, [this] { m_files.askToLoadDevice(); });
    device->setIconText(tx("Device phasors…"));
    device->setToolTip(tx("Load the phasors that a PMU reported for this recording."));
    file->addSeparator();
    add(file, "exportSignal", tx("Export the generated si&gnal…"), {}, [this] { m_exports.askToExportSignal(); });
    add(file, "saveScenario", tx("Save s&cenario…"), {}, [this] { m_exports.askToSaveScenario(); });
    add(file, "saveProfile", tx("Save a copy of the s&tandard…"), {}, [this] { m_exports.askToSaveProfile(); });
    add(file, "loadProfile", tx("&Load a standard…"), {}, [this] { m_files.askToLoadProfile(); });
    file->addSeparator();
    add(file, "export", tx("&Export report…"), Qt::CTRL | Qt::Key_E,
        [this] { m_exports.askToExport(m_window.page()); });
    add(file, "exportFigure", tx("Export a fig&ure…"), Qt::CTRL | Qt::SHIFT | Qt::Key_E,
        [this] { exportFigure(m_session, m_window.page()); });
    // For the charts' own menus.
    auto* ofChart = new QAction(tx("&Export as a figure…"), &m_window);
    ofChart->setObjectName(charts::figureActionName);
    QObject::connect(ofChart, &QAction::triggered,
                     [this] { exportFigure(m_session, m_window.page(), m_window.focusWidget()); });
    file->addSeparator();
    add(file, "quit", tx("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { m_window.close(); })->setMenuRole(QAction::QuitRole);
}

void Menus::makeRecentMenu(QMenu& file)
{
    QMenu* recent = file.addMenu(tx("Open &recent"));
    recent->setObjectName("recent");
    QObject::connect(&file, &QMenu::aboutToShow, recent, [this, recent] {
        recent->clear();
        const QStringList paths = Preferences().recentFiles();
        for (const QString& path : paths)
            recent->addAction(QDir::toNativeSeparators(path).replace(u'&', "&&"), &m_window,
                              [this, path] { m_files.open(path); });
        recent->addSeparator();
        recent->addAction(tx("Clear the list"), [] { Preferences().clearRecentFiles(); });
        recent->setEnabled(!paths.isEmpty());
    });
}

void Menus::makeEditMenu()
{
    QMenu* edit = m_window.menuBar()->addMenu(tx("&Edit"));
    add(edit, "undo", tx("&Undo"), QKeySequence::Undo, [this] { m_session.undo(); });
    add(edit, "redo", tx("&Redo"), {}, [this] {
        m_session.redo();
    })->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
}

void Menus::makeViewMenu()
{
    QMenu* view = m_window.menuBar()->addMenu(tx("&View"));
    auto* pages = m_window.findChild<QTabWidget*>("pages");
    for (int i = 0; i < pages->count(); ++i)
        add(view, "page." + pages->widget(i)->objectName(), pages->tabText(i),
            Qt::CTRL | static_cast<Qt::Key>(Qt::Key_0 + (i + 1) % 10), [pages, i] { pages->setCurrentIndex(i); });
    view->addSeparator();
    const QList<QAction*> ofLive =
        QList{m_live.playback().runAction(), m_live.playback().restartAction()} + m_live.viewActions();
    view->addActions(ofLive);
    QObject::connect(pages, &QTabWidget::currentChanged, view, [this, pages, ofLive] {
        for (QAction* each : ofLive)
            each->setEnabled(pages->currentWidget() == &m_live);
    });
    view->addSeparator();
    addChoice(*view, "theme", tx("&Theme"), {tx("As the system"), tx("Light"), tx("Dark")},
              static_cast<int>(Preferences().colourScheme()), [](int index) {
                  Preferences().setColourScheme(static_cast<ColourScheme>(index));
                  applyColourScheme(static_cast<ColourScheme>(index));
              });
    // Each language is named in itself, so that it can be found from the other.
    addChoice(*view, "language", QStringLiteral("&Language / 语言"), {tx("As the system"), "English", "简体中文"},
              static_cast<int>(Preferences().language()), [this](int index) {
                  Preferences().setLanguage(static_cast<Language>(index));
                  emit m_window.languageChosen();
              });
}

void Menus::makeHelpMenu()
{
    QMenu* help = m_window.menuBar()->addMenu(tx("&Help"));
    add(help, "manual", tx("&Manual"), QKeySequence::HelpContents,
        [this] { ManualWindow::showAt(manual::placeFor(m_window.page().objectName()), m_window); });
    add(help, "keys", tx("Mouse and keyboard"), Qt::CTRL | Qt::Key_Slash, [this] { showChartHelp(&m_window); });
    add(help, "about", tx("&About PhasorBench"), {}, [this] { showAbout(&m_window); })->setMenuRole(QAction::AboutRole);
}

void Menus::makeToolBar()
{
    QToolBar* bar = m_window.addToolBar(tx("Toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setIconSize({16, 16});
    action("open")->setIconText(tx("Open"));
    action("save")->setIconText(tx("Save"));
    action("export")->setIconText(tx("Export report"));
    bar->addActions({action("open"), action("save")});
    bar->addSeparator();
    bar->addActions({m_live.playback().runAction(), m_live.playback().restartAction()});
    bar->widgetForAction(m_live.playback().runAction())
        ->setMinimumWidth(bar->fontMetrics().horizontalAdvance("Pause") + 42);
    bar->addSeparator();
    auto* standard = new StandardBar(m_session);
    standard->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Preferred);
    bar->addWidget(standard);
    bar->addSeparator();
    bar->addAction(action("export"));
}

} // namespace pb::ui
