#pragma once

#include "ui/session/session.h"
#include "ui/shell/language.h"
#include "ui/shell/main_window.h"

namespace pb::ui {

/// The window as the user left it: language, theme, size and state.
class Desktop : public QObject {
public:
    /// Opens `path`, or without one the last state.
    explicit Desktop(const QString& path);
    ~Desktop() override;

    [[nodiscard]] MainWindow& window() { return *m_window; }
    [[nodiscard]] Session& session() { return m_session; }

private:
    /// Widgets take their words when they are made, so another language needs another window.
    void makeWindow();
    void keepState();

    std::optional<InstalledLanguage> m_language;
    Session m_session;
    std::unique_ptr<MainWindow> m_window;
    QTimer m_keeper;
};

} // namespace pb::ui
