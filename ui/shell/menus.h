#pragma once

#include "ui/pages/live/live_page.h"

class QMenu;

namespace pb::ui {

class ExportCommands;
class FileCommands;
class MainWindow;

/// Fills a window's menu bar and toolbar. Each action is a child of the window, and can be found by its name.
class Menus {
public:
    Menus(MainWindow& window, Session& session, FileCommands& files, ExportCommands& exports, LivePage& live);

private:
    void makeFileMenu();
    void makeRecentMenu(QMenu& file);
    void makeEditMenu();
    void makeViewMenu();
    void makeHelpMenu();
    void makeToolBar();
    QAction* add(QMenu* menu, const QString& name, const QString& text, const QKeySequence& keys,
                 std::function<void()> work);
    /// A submenu of which one item is ticked.
    void addChoice(QMenu& menu, const QString& name, const QString& title, const QStringList& items, int current,
                   const std::function<void(int)>& choose);
    [[nodiscard]] QAction* action(const QString& name) const;

    MainWindow& m_window;
    Session& m_session;
    FileCommands& m_files;
    ExportCommands& m_exports;
    LivePage& m_live;
};

} // namespace pb::ui
