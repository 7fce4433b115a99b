#include "ui/panels/estimator_panel.h"

#include "core/estimators/registry.h"
#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/estimator_list_model.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QRegularExpressionValidator>

namespace pb::ui {

using estimators::Parameter;

EstimatorPanel::EstimatorPanel(Session& session, const QList<QAction*>& fromFiles)
    : m_session(session), m_list(described(new QListView, "estimators", tx("Estimators"))), m_name(new Note(true)),
      m_formBox(new QWidget), m_form(new QFormLayout(m_formBox)),
      m_duplicate(iconButton("duplicate", tx("Add a copy, to compare other settings"))),
      m_remove(iconButton("remove", tx("Remove from the list")))
{
    m_list->setModel(new EstimatorListModel(session, this));
    m_list->setIconSize({12, 12});
    // The list is the legend: a pale selection leaves each swatch its own colour.
    m_list->setStyleSheet("QListView::item:selected { background: rgba(60, 140, 210, 60); color: palette(text) }");
    m_list->setTextElideMode(Qt::ElideMiddle);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_form->setContentsMargins(2, 0, 0, 0);
    m_form->setVerticalSpacing(2);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 0, 0, 0);
    column->setSpacing(3);
    column->addLayout(makeHeader(fromFiles));
    column->addWidget(m_list, 1);
    column->addWidget(m_name);
    column->addWidget(m_formBox);

    connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& current) { select(current.row()); });
    connect(m_list, &QListView::clicked, this, [this](const QModelIndex& clicked) { select(clicked.row()); });
    connect(&session, &Session::changed, this, &EstimatorPanel::refresh);
    m_count = session.project().estimators.size();
    select(2);
}

QLayout* EstimatorPanel::makeHeader(const QList<QAction*>& fromFiles)
{
    const auto append = [this](const estimators::Spec& spec) {
        m_session.edit([&](project::Project& project) { project.add(spec); });
    };
    QToolButton* add = iconButton("add", tx("Add an estimator"));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setMenu(new QMenu(add));
    for (const estimators::Spec& spec : estimators::builtInEstimators())
        add->menu()->addAction(qs(spec.text()) + u'\t' + translated(spec.method().name), this,
                               [append, &spec] { append(spec); });
    add->menu()->addSeparator();
    add->menu()->addActions(fromFiles);
    connect(m_duplicate, &QToolButton::clicked, this, [this, append] { append(estimators::Spec(*selected())); });
    connect(m_remove, &QToolButton::clicked, this, [this] {
        m_session.edit([&](project::Project& project) {
            if (m_row < std::ssize(project.estimators))
                project.estimators.erase(project.estimators.begin() + m_row);
        });
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(headingLabel(tx("Estimators")), 1);
    for (QToolButton* button : {add, m_duplicate, m_remove})
        row->addWidget(button);
    return row;
}

const estimators::Spec* EstimatorPanel::selected() const
{
    const std::vector<project::EstimatorEntry>& entries = m_session.project().estimators;
    return m_row < std::ssize(entries) ? &entries[m_row].spec : nullptr;
}

void EstimatorPanel::select(int row)
{
    if (row < 0)
        return;
    m_row = row;
    refresh();
}

void EstimatorPanel::setParameter(const std::string& key, const std::string& value)
{
    m_session.edit(
        [&](project::Project& project) {
            if (m_row < std::ssize(project.estimators) &&
                &project.estimators[m_row].spec.method() == &m_shown->method())
                project.estimators[m_row].spec = project.estimators[m_row].spec.with(key, value);
        },
        QString::number(m_row) + qs(key));
}

void EstimatorPanel::buildForm(const estimators::Method& method)
{
    for (const Parameter& parameter : method.parameters) {
        QWidget* editor = nullptr;
        if (const auto* choice = std::get_if<Parameter::Choice>(&parameter.kind)) {
            auto* box = new QComboBox;
            for (const std::string& option : choice->options)
                box->addItem(qs(option), qs(option));
            const auto take = [this, box, key = parameter.key] { setParameter(key, box->currentText().toStdString()); };
            connect(box, &QComboBox::textActivated, this, take);
            if (choice->takesAnyWord) {
                box->setEditable(true);
                box->setCompleter(nullptr);
                box->setValidator(new QRegularExpressionValidator(QRegularExpression("[^,]*"), box));
                connect(box->lineEdit(), &QLineEdit::editingFinished, this, take);
            }
            editor = box;
        } else {
            const auto* real = std::get_if<Parameter::Real>(&parameter.kind);
            const auto* whole = std::get_if<Parameter::Whole>(&parameter.kind);
            auto* box = real != nullptr
                            ? new NumberBox(real->lowest, real->highest, translated(parameter.unit))
                            : new NumberBox(whole->lowest, whole->highest, translated(parameter.unit), true);
            // Qt rounds a value to its box's decimals, and a user's setting may be of any size.
            if (real != nullptr && !parameter.hasLimits())
                box->setDecimals(std::numeric_limits<double>::max_exponent10);
            box->setStepType(QAbstractSpinBox::DefaultStepType);
            box->setSingleStep(real != nullptr ? real->step : 1);
            connect(box, &NumberBox::valueChanged, this,
                    [this, key = parameter.key](double value) { setParameter(key, toText(value)); });
            editor = box;
        }
        described(editor, "setting." + qs(parameter.key), translated(parameter.label), translated(parameter.help));
        m_form->addRow(editor->accessibleName(), editor);
        QWidget::setTabOrder(m_editors.empty() ? m_list : m_editors.back(), editor);
        m_editors.push_back(editor);
    }
}

void EstimatorPanel::refresh()
{
    // A new estimator comes last, which may be out of sight.
    if (const std::size_t count = m_session.project().estimators.size(); std::exchange(m_count, count) + 1 == count)
        m_row = static_cast<int>(count) - 1;
    m_row = std::clamp(m_row, 0, std::max(m_list->model()->rowCount() - 1, 0));
    if (m_list->currentIndex().row() != m_row)
        m_list->setCurrentIndex(m_list->model()->index(m_row, 0));
    const estimators::Spec* spec = selected();
    m_duplicate->setEnabled(spec != nullptr);
    m_remove->setEnabled(spec != nullptr);
    m_name->show(spec != nullptr ? translated(spec->method().name)
                                 : (m_row < m_list->model()->rowCount() ? tx("The phasors that a device reported.")
                                                                        : tx("Add an estimator with the + button.")));

    if (spec == nullptr || !m_shown || &m_shown->method() != &spec->method()) {
        // A box that is removed while it has the focus would report its text, as if it had been edited.
        for (const QWidget* editor : std::exchange(m_editors, {})) {
            for (const QLineEdit* line : editor->findChildren<QLineEdit*>())
                line->disconnect(this);
        }
        while (m_form->rowCount() > 0)
            m_form->removeRow(0);
        if (spec != nullptr)
            buildForm(spec->method());
    }
    m_shown = spec != nullptr ? std::optional(*spec) : std::nullopt;
    for (std::size_t i = 0; i < m_editors.size(); ++i) {
        const std::string value = estimators::valueText(spec->value(spec->method().parameters[i].key));
        if (auto* box = qobject_cast<QComboBox*>(m_editors[i]))
            selectData(*box, qs(value), qs(value));
        else
            dynamic_cast<NumberBox&>(*m_editors[i]).showValue(parseNumber(value).value());
    }
}

} // namespace pb::ui
