#pragma once

#include <QMainWindow>

class QTabWidget;

namespace pb::analyses {
struct Analysis;
}

namespace pb::project {
struct View;
}

namespace pb::ui {

class FileCommands;
class LivePage;
class Menus;
class Page;
class ProjectCommands;
class Session;

/// Puts the panels, the pages and the menus together. All state is in the Session, which must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    void open(const QString& path);

    [[nodiscard]] Page& page() const;
    [[nodiscard]] ProjectCommands& projects() const { return *m_projects; }

    [[nodiscard]] project::View view() const;
    void setView(const project::View& view);

signals:
    void languageChosen();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] Page* makePage(const analyses::Analysis& analysis);
    [[nodiscard]] QWidget* makeSidePanel(const QList<QAction*>& waysToOpen);

    void followSession();
    /// So that a connection or a service is not forgotten on another page.
    void markStreams();
    /// Leaves a page that cannot show it.
    void showWhatWasOpened();
    void showFastPart();

    Session& m_session;
    ProjectCommands* m_projects;
    FileCommands* m_files;
    LivePage* m_live;
    QTabWidget* m_pages;
    QTabWidget* m_sources;
    std::unique_ptr<Menus> m_menus;
    bool m_focusCameByKeyboard = false;
};

} // namespace pb::ui
