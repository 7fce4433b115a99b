#include "ui/panels/estimator_panel.h"

#include "core/estimators/registry.h"
#include "ui/charts/format.h"
#include "ui/panels/estimator_form.h"
#include "ui/panels/estimator_list.h"
#include "ui/panels/swatch.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QShortcut>

namespace pb::ui {

using Row = EstimatorListModel::Row;

EstimatorPanel::EstimatorPanel(Session& session, const QList<QAction*>& fromFiles)
    : m_session(session), m_search(described(new QLineEdit, "estimatorSearch", tx("Search the estimators"),
                                             tx("By name, method or family (Ctrl+F)"))),
      m_list(new EstimatorList(session)), m_caption(new Note(true)),
      m_duplicate(iconButton("duplicate", tx("Add a copy, to compare other settings"))),
      m_remove(iconButton("remove", tx("Remove from the list"))),
      m_colour(iconButton("colour", m_list->recolourAction()->toolTip())), m_entries(session.project().estimators)
{
    m_form = new EstimatorForm(m_colour, std::bind_front(&EstimatorPanel::setParameter, this));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(makeHeader(fromFiles));
    column->addWidget(m_list, 1);
    column->addLayout(makeCaption());
    column->addWidget(m_form);
    setTabOrder(m_search, m_list);

    connect(m_search, &QLineEdit::textChanged, this, &EstimatorPanel::search);
    connect(new QShortcut(QKeySequence::Find, this), &QShortcut::activated, this, [this] {
        m_search->setFocus();
        m_search->selectAll();
    });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &EstimatorPanel::showSelected);
    connect(&session, &Session::changed, this, &EstimatorPanel::follow);
    // In a new project, one whose settings fill the form.
    m_list->setCurrentIndex(m_list->rows().indexOf(2));
    restoreSelection();
}

QLayout* EstimatorPanel::makeHeader(const QList<QAction*>& fromFiles)
{
    m_search->setPlaceholderText(tx("Search"));
    m_search->setClearButtonEnabled(true);
    m_search->installEventFilter(this);
    QToolButton* add = iconButton("add", tx("Add an estimator"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    fillAddMenu(*add->menu());
    add->menu()->addSeparator();
    add->menu()->addActions(fromFiles);
    connect(m_duplicate, &QToolButton::clicked, this, [this] { append(estimators::Spec(*selected())); });
    connect(m_remove, &QToolButton::clicked, this, [this] {
        m_session.edit([&](project::Project& project) {
            if (m_entry < project.estimators.size())
                project.remove(m_entry);
        });
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(headingLabel(tx("Estimators")));
    row->addSpacing(8);
    row->addWidget(m_search, 1);
    row->addSpacing(2);
    for (QToolButton* button : {add, m_duplicate, m_remove})
        row->addWidget(button);
    return row;
}

void EstimatorPanel::fillAddMenu(QMenu& menu)
{
    for (const estimators::Family family : estimators::families) {
        if (family == estimators::Family::Own)
            continue;
        QMenu* members = menu.addMenu(translated(nameOf(family)));
        for (const estimators::Spec& spec : estimators::builtInEstimators()) {
            if (spec.method().family == family)
                members->addAction(qs(spec.text()) + u'\t' + translated(spec.method().name), this,
                                   [this, &spec] { append(spec); });
        }
    }
}

QLayout* EstimatorPanel::makeCaption()
{
    auto* rename = new QToolButton;
    rename->setDefaultAction(m_list->renameAction());
    rename->setAutoRaise(true);
    connect(m_colour, &QToolButton::clicked, m_list->recolourAction(), &QAction::trigger);
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addSpacing(2);
    row->addWidget(m_caption, 1);
    for (QToolButton* button : {rename, m_colour}) {
        button->setIconSize({13, 13});
        row->addWidget(button);
    }
    return row;
}

// Down and Enter go on to what was found, and Escape ends the search.
bool EstimatorPanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent&>(*event).key() : 0;
    if (key != Qt::Key_Down && key != Qt::Key_Return && key != Qt::Key_Enter && key != Qt::Key_Escape)
        return false;
    if (key == Qt::Key_Escape)
        m_search->clear();
    m_list->setFocus(Qt::TabFocusReason);
    return true;
}

const estimators::Spec* EstimatorPanel::selected() const
{
    const Row* row = m_list->currentRow();
    return row != nullptr && row->kind == Row::Kind::Estimator ? &m_session.project().estimators.at(row->entry).spec
                                                               : nullptr;
}

void EstimatorPanel::append(const estimators::Spec& spec)
{
    m_session.edit([&](project::Project& project) { project.add(spec); });
}

void EstimatorPanel::setParameter(const estimators::Method& method, const std::string& key, const std::string& value)
{
    m_session.edit(
        [&](project::Project& project) {
            if (m_entry < project.estimators.size() && &project.estimators[m_entry].spec.method() == &method)
                project.estimators[m_entry].spec = project.estimators[m_entry].spec.with(key, value);
        },
        QString::number(m_entry) + qs(key));
}

void EstimatorPanel::search()
{
    m_list->rows().search(m_search->text());
    restoreSelection();
    m_list->scrollToTop();
    m_list->scrollTo(m_list->currentIndex());
}

void EstimatorPanel::follow()
{
    const std::vector<project::EstimatorEntry>& entries = m_session.project().estimators;
    const std::vector<project::EstimatorEntry> before = std::exchange(m_entries, entries);
    // The neighbour in the list takes the place of one that was removed; the next in the project may be out of sight.
    if (entries.size() + 1 == before.size())
        selectNear(m_row);
    if (entries.size() != before.size() + 1) {
        restoreSelection();
        return;
    }
    // A new estimator joins its family, which may be out of sight.
    const auto added = static_cast<std::size_t>(std::ranges::mismatch(entries, before).in1 - entries.begin());
    if (!m_list->rows().indexOf(added).isValid())
        m_search->clear();
    m_list->setCurrentIndex(m_list->rows().indexOf(added));
    m_list->scrollTo(m_list->currentIndex().siblingAtRow(m_list->currentIndex().row() - 1));
    m_list->scrollTo(m_list->currentIndex());
    showSelected();
}

void EstimatorPanel::selectNear(int row)
{
    const EstimatorListModel& rows = m_list->rows();
    const QModelIndex index = rows.index(std::min(row, rows.rowCount({}) - 1));
    const bool isHeading = index.isValid() && rows.at(index.row()).kind == Row::Kind::Heading;
    m_list->setCurrentIndex(isHeading ? rows.index(index.row() + 1) : index);
}

void EstimatorPanel::restoreSelection()
{
    if (m_list->currentRow() == nullptr)
        m_list->setCurrentIndex(m_list->rows().indexOf(m_entry));
    if (m_list->currentRow() == nullptr)
        selectNear(0);
    showSelected();
}

void EstimatorPanel::showSelected()
{
    const Row* row = m_list->currentRow();
    const estimators::Spec* spec = selected();
    m_duplicate->setEnabled(spec != nullptr);
    m_remove->setEnabled(spec != nullptr);
    m_colour->setEnabled(row != nullptr);
    m_colour->setIcon(row != nullptr ? swatch(charts::Ink::series(row->colour)) : QIcon());
    if (spec != nullptr) {
        m_entry = row->entry;
        m_row = m_list->currentIndex().row();
        m_caption->show(translated(spec->method().name));
    } else {
        m_caption->show(row != nullptr ? tx("The phasors that a device reported.")
                                       : tx("Add an estimator with the + button."));
    }
    m_form->show(spec, row != nullptr && row->ticked);
}

} // namespace pb::ui
