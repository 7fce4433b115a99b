#pragma once

#include "ui/shell/manual/manual.h"

#include <QTextBrowser>

namespace pb::ui {

/// One page of the manual at a time, in the window's colours, with its pictures as wide as there is room for.
class ManualView : public QTextBrowser {
public:
    ManualView();

    void open(const manual::Place& place);
    [[nodiscard]] const QString& page() const { return m_page; }
    /// Selects the next occurrence, going on through the other pages and round to this one. False if there is none.
    bool findNext(const QString& text, QTextDocument::FindFlags flags);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void load(const QString& page);
    void fitPictures();

    QString m_page;
};

} // namespace pb::ui
