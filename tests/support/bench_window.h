#pragma once

#include "ui/charts/chart_view.h"
#include "ui/pages/page.h"
#include "ui/report/report.h"
#include "ui/shell/main_window.h"

#include <QTest>

namespace pb::test {

/// The real window, worked through its controls.
class BenchWindow {
public:
    BenchWindow();

    [[nodiscard]] ui::Session& session() { return m_session; }
    [[nodiscard]] ui::MainWindow& window() { return m_window; }
    [[nodiscard]] ui::Page& page();

    /// By object names, each within the one before, such as "total/tpe". The page in view is searched first.
    template <typename T>
    [[nodiscard]] T& find(const QString& path)
    {
        return dynamic_cast<T&>(findObject(path));
    }

    /// Each of these returns once the window has caught up.
    void click(const QString& path);
    void trigger(const QString& action);
    void type(const QString& path, const QString& text);
    void choose(const QString& path, const QString& itemText);
    void showPage(const QString& name);
    void tick(const QString& estimator);
    void drop(const QString& file);
    /// Triggers an action that opens a file dialog, and gives it `file`.
    void triggerWithFile(const QString& action, const QString& file);
    void settle();

    /// Has `answer` called with the next modal dialog, which it must close.
    void onNextDialog(const std::function<void(QDialog&)>& answer);
    /// Gives `path` to the next modal dialog, which asks for a file or a folder.
    void answerWithFile(const QString& path);
    /// The text of the message box on show, which is then closed; empty if there is none.
    [[nodiscard]] QString takeMessage();

    [[nodiscard]] ui::charts::ChartView& chart(const QString& name);
    /// The y values that Qt Charts holds for a trace.
    [[nodiscard]] std::vector<double> drawn(const QString& chartName, const QString& trace);
    [[nodiscard]] QStringList levelLabels(const QString& chartName);
    /// By the text of the row's first cell, and the column's group and title.
    [[nodiscard]] QString cell(const QString& table, const QString& row, const QString& column);

private:
    [[nodiscard]] QObject& findObject(const QString& path);

    ui::Session m_session;
    ui::MainWindow m_window{m_session};
};

} // namespace pb::test
