#pragma once

#include <QMainWindow>

class QTabWidget;

namespace pb::ui {

class FileCommands;
class LivePage;
class Session;

/// Puts the panels, the pages and the menus together. All state is in the Session, which must outlive it.
class MainWindow : public QMainWindow {
public:
    explicit MainWindow(Session& session);

    void open(const QString& path);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] QWidget* makeSidePanel(const QList<QAction*>& waysToOpen);
    void makeMenusAndToolBar();
    void followSession();

    Session& m_session;
    FileCommands* m_files;
    LivePage* m_live;
    QTabWidget* m_pages;
    QTabWidget* m_sources;
    bool m_focusCameByKeyboard = false;
};

} // namespace pb::ui
