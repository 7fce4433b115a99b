#pragma once

#include "ui/shell/manual/manual.h"

#include <QTextDocument>
#include <QWidget>

class QLineEdit;
class QToolButton;
class QTreeWidget;

namespace pb::ui {

class ManualView;
class Note;

/// The manual, with its contents, a way back, and a search through all its pages. It stays open beside its parent.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    /// Raises the one that `parent` has, or makes it.
    static void showAt(const manual::Place& place, QWidget& parent);

private:
    struct Visit {
        QString page;
        int scrolled = 0;
    };

    explicit ManualWindow(QWidget& parent);

    [[nodiscard]] QLayout* makeBar();
    void listContents();
    void go(const manual::Place& place);
    void retrace(std::vector<Visit>& from, std::vector<Visit>& to);
    void find(QTextDocument::FindFlags flags);
    [[nodiscard]] Visit here() const;
    void showWhere(const manual::Place& place);

    QTreeWidget* m_contents;
    ManualView* m_view;
    QToolButton* m_back;
    QToolButton* m_forward;
    QLineEdit* m_find;
    Note* m_notFound;
    std::vector<Visit> m_past;
    std::vector<Visit> m_future;
};

} // namespace pb::ui
