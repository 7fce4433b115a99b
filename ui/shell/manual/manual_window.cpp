#include "ui/shell/manual/manual_window.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/shell/manual/manual_view.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDesktopServices>
#include <QLineEdit>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QSplitter>
#include <QTreeWidget>

namespace pb::ui {
namespace {

manual::Place placeOf(const QTreeWidgetItem& item)
{
    return manual::follow(item.data(0, Qt::UserRole).toString(), {});
}

} // namespace

void ManualWindow::showAt(const manual::Place& place, QWidget& parent)
{
    auto* window = parent.findChild<ManualWindow*>();
    if (window == nullptr)
        window = new ManualWindow(parent);
    window->setWindowState(window->windowState() & ~Qt::WindowMinimized);
    window->show();
    window->raise();
    window->activateWindow();
    window->go(place);
    window->m_view->setFocus();
}

ManualWindow::ManualWindow(QWidget& parent)
    : QWidget(&parent, Qt::Window), m_contents(described(new QTreeWidget, "manualContents", tx("Contents"))),
      m_view(new ManualView), m_back(iconButton("back", tx("Back"))), m_forward(iconButton("forward", tx("Forward"))),
      m_find(described(new QLineEdit, "manualFind", tx("Find in the manual"))),
      m_notFound(described(new Note(true), "notFound", {}))
{
    setObjectName("manualWindow");
    setWindowTitle(tx("PhasorBench manual"));
    setAttribute(Qt::WA_QuitOnClose, false);
    listContents();
    auto* splitter = new QSplitter;
    splitter->addWidget(m_contents);
    splitter->addWidget(m_view);
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    splitter->setSizes({240, 820});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addLayout(makeBar());
    column->addWidget(splitter, 1);
    resize(QSize(1060, 820).boundedTo(parent.screen()->availableSize() * 0.9));

    const auto goTo = [this](const QTreeWidgetItem* item) { go(placeOf(*item)); };
    connect(m_contents, &QTreeWidget::currentItemChanged, this, goTo);
    connect(m_contents, &QTreeWidget::itemClicked, this, goTo);
    connect(m_view, &ManualView::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            go(manual::follow(link.toString(), m_view->page()));
        else
            QDesktopServices::openUrl(link);
    });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
    new QShortcut(QKeySequence::Close, this, this, &QWidget::close);
}

QLayout* ManualWindow::makeBar()
{
    QToolButton* previous = iconButton("previous", tx("Find the previous"));
    QToolButton* next = iconButton("next", tx("Find the next"));
    m_find->setPlaceholderText(m_find->accessibleName());
    m_find->setFixedWidth(32 * fontMetrics().averageCharWidth());
    m_notFound->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(m_back, &QToolButton::clicked, this, [this] { retrace(m_past, m_future); });
    connect(m_forward, &QToolButton::clicked, this, [this] { retrace(m_future, m_past); });
    connect(previous, &QToolButton::clicked, this, [this] { find(QTextDocument::FindBackward); });
    connect(next, &QToolButton::clicked, this, [this] { find({}); });
    connect(m_find, &QLineEdit::returnPressed, this, [this, previous, next] {
        (QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier) ? previous : next)->click();
    });
    connect(m_find, &QLineEdit::textEdited, this, [this] {
        // A longer word may still be found where the shorter one was.
        QTextCursor cursor = m_view->textCursor();
        cursor.setPosition(cursor.selectionStart());
        m_view->setTextCursor(cursor);
        find({});
    });
    new QShortcut(QKeySequence::Back, this, m_back, &QToolButton::click);
    new QShortcut(QKeySequence::Forward, this, m_forward, &QToolButton::click);
    new QShortcut(QKeySequence::FindPrevious, this, previous, &QToolButton::click);
    new QShortcut(QKeySequence::FindNext, this, next, &QToolButton::click);
    new QShortcut(QKeySequence::Find, this, this, [this] {
        m_find->setFocus();
        m_find->selectAll();
    });

    auto* row = new QHBoxLayout;
    row->addWidget(m_back);
    row->addWidget(m_forward);
    row->addWidget(m_notFound, 1);
    row->addWidget(m_find);
    row->addWidget(previous);
    row->addWidget(next);
    return row;
}

void ManualWindow::listContents()
{
    m_contents->setHeaderHidden(true);
    m_contents->setFrameShape(QFrame::NoFrame);
    m_contents->setIndentation(14);
    for (const QString& page : manual::pages()) {
        QTextDocument document;
        manual::read(page, document);
        auto* top = new QTreeWidgetItem(m_contents, {page});
        top->setData(0, Qt::UserRole, page);
        top->setFont(0, boldFont());
        for (const manual::Section& section : manual::sectionsOf(document)) {
            if (section.level == 1) {
                top->setText(0, section.title);
            } else if (section.level == 2) {
                auto* item = new QTreeWidgetItem(top, {section.title});
                item->setData(0, Qt::UserRole, page + u'#' + section.anchor);
                item->setToolTip(0, plainToolTip(section.title));
            }
        }
    }
}

ManualWindow::Visit ManualWindow::here() const
{
    return {.page = m_view->page(), .scrolled = m_view->verticalScrollBar()->value()};
}

void ManualWindow::go(const manual::Place& place)
{
    const Visit left = here();
    m_view->open(place);
    if (!left.page.isEmpty() && (left.page != here().page || left.scrolled != here().scrolled)) {
        m_past.push_back(left);
        m_future.clear();
    }
    showWhere(place);
}

void ManualWindow::retrace(std::vector<Visit>& from, std::vector<Visit>& to)
{
    const Visit visit = from.back();
    from.pop_back();
    to.push_back(here());
    m_view->open({.page = visit.page});
    m_view->verticalScrollBar()->setValue(visit.scrolled);
    showWhere({.page = visit.page});
}

void ManualWindow::find(QTextDocument::FindFlags flags)
{
    const Visit left = here();
    const bool found = m_find->text().isEmpty() || m_view->findNext(m_find->text(), flags);
    m_notFound->show(found ? QString() : tx("No page has that."), report::Tone::Caution);
    if (left.page == m_view->page())
        return;
    m_past.push_back(left);
    m_future.clear();
    showWhere({.page = m_view->page()});
}

void ManualWindow::showWhere(const manual::Place& place)
{
    m_back->setEnabled(!m_past.empty());
    m_forward->setEnabled(!m_future.empty());
    // A page comes before its sections, and stands for those that are not listed.
    QTreeWidgetItem* nearest = nullptr;
    for (QTreeWidgetItemIterator item(m_contents); *item != nullptr; ++item) {
        if (placeOf(**item) == place || placeOf(**item) == manual::Place{.page = place.page})
            nearest = *item;
    }
    const QSignalBlocker blocker(m_contents);
    m_contents->setCurrentItem(nearest);
    if (nearest != nullptr)
        nearest->setExpanded(true);
}

} // namespace pb::ui
