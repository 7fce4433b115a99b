#include "ui/panels/component_editor.h"

#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QSlider>
#include <QWheelEvent>

namespace pb::ui {
namespace {

using signal::Component;

/// A round value for one notch of a field's slider.
double notchOf(const signal::Field& field)
{
    return field.whole ? 1 : std::pow(10.0, std::floor(std::log10((field.usual->highest - field.usual->lowest) / 40)));
}

/// Leaves the wheel to the scrolling panel unless it has the focus.
class Slider final : public QSlider {
public:
    Slider() : QSlider(Qt::Horizontal) { setFocusPolicy(Qt::StrongFocus); }

protected:
    void wheelEvent(QWheelEvent* event) override
    {
        if (hasFocus())
            QSlider::wheelEvent(event);
        else
            event->ignore();
    }
};

} // namespace

ComponentEditor::ComponentEditor(Session& session, const Component& component, QStringList leftOut)
    : m_session(session), m_component(component), m_leftOut(std::move(leftOut)), m_grid(new QGridLayout)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(makeHeader());
    column->addLayout(m_grid);
    m_grid->setContentsMargins(10, 0, 0, 0);
    m_grid->setVerticalSpacing(2);
    m_grid->setHorizontalSpacing(4);
    connect(&session, &Session::changed, this, &ComponentEditor::refresh);
    refresh();
}

QLayout* ComponentEditor::makeHeader()
{
    auto* row = new QHBoxLayout;
    const QString label = translated(m_component.label);

    if (m_component.presence == Component::Presence::Optional) {
        m_switch = described(new QCheckBox(label), qs(m_component.key), label);
        m_switch->setFont(boldFont());
        row->addWidget(m_switch);
        connect(m_switch, &QCheckBox::clicked, this, [this](bool on) {
            m_session.edit([&](project::Project& project) {
                on ? m_component.add(project.scenario) : m_component.remove(project.scenario, 0);
            });
        });
        return row;
    }
    row->addWidget(headingLabel(label), 1);
    if (m_component.presence == Component::Presence::List) {
        QToolButton* add = iconButton("add", tx("Add a row to %1", m_component.label));
        add->setObjectName(qs(m_component.key) + ".add");
        add->setIconSize({12, 12});
        row->addWidget(add);
        connect(add, &QToolButton::clicked, this, &ComponentEditor::addItem);
    }
    return row;
}

void ComponentEditor::addItem()
{
    m_session.edit([&](project::Project& project) {
        signal::Scenario& scenario = project.scenario;
        if (m_component.count(scenario) >= signal::mostListItems)
            return;
        const std::size_t harmonics = scenario.harmonics.size();
        m_component.add(scenario);
        if (harmonics > 0 && scenario.harmonics.size() > harmonics)
            scenario.harmonics.back().order = scenario.harmonics[harmonics - 1].order + 2;
    });
}

void ComponentEditor::setValue(const signal::FieldAddress& address, double value)
{
    m_session.edit(
        [&](project::Project& project) {
            if (address.item < m_component.count(project.scenario))
                address.field->set(project.scenario, address.item, value);
        },
        qs(m_component.path(address.item, *address.field)));
}

ComponentEditor::Control& ComponentEditor::addControl(std::size_t item, const signal::Field& field, const QString& unit)
{
    const signal::FieldAddress address{&m_component, item, &field};
    auto* box = described(new NumberBox(field.allowed.lowest, field.allowed.highest, unit, field.whole),
                          qs(m_component.path(item, field)), tx("%1: %2", m_component.label, field.label),
                          translated(field.help));
    if (field.usual || field.unit == "°" || field.unit == "s") {
        box->setStepType(QAbstractSpinBox::DefaultStepType);
        box->setSingleStep(field.usual ? notchOf(field) : (field.unit == "s" ? 0.01 : 1));
    }
    connect(box, &NumberBox::valueChanged, this, [this, address](double value) { setValue(address, value); });
    return m_controls.emplace_back(Control{address, box});
}

void ComponentEditor::buildForm(std::size_t item)
{
    const bool isList = m_component.presence == Component::Presence::List;
    // A list's items stand a spare row apart.
    int row = static_cast<int>(item * (m_component.fields.size() + 1));
    if (item > 0)
        m_grid->addItem(new QSpacerItem(0, 6), row - 1, 0);
    if (isList)
        m_grid->addWidget(makeRemoveButton(item), row, 3);
    for (const signal::Field& field : m_component.fields) {
        if (m_leftOut.contains(qs(field.key)))
            continue;
        Control& control = addControl(item, field, qs(field.unit));
        control.box->setFixedWidth(fontMetrics().horizontalAdvance("00000 RMS") + 26);
        auto* label = new QLabel(translated(field.label));
        label->setToolTip(control.box->toolTip());
        m_grid->addWidget(label, row, 0, 1, field.usual ? 1 : 2);
        if (field.usual) {
            const double notch = notchOf(field);
            control.slider = described(new Slider, control.box->objectName() + ".slider", control.box->accessibleName(),
                                       translated(field.help));
            control.slider->setRange(dsp::nearest(field.usual->lowest / notch),
                                     dsp::nearest(field.usual->highest / notch));
            connect(control.slider, &QSlider::valueChanged, this,
                    [this, address = control.address, notch](int notches) {
                        setValue(address, parseNumber(toText(notches * notch)).value());
                    });
            m_grid->addWidget(control.slider, row, 1);
        }
        m_grid->addWidget(control.box, row++, 2);
    }
    m_grid->setColumnMinimumWidth(0, fontMetrics().horizontalAdvance("Frequency "));
    m_grid->setColumnStretch(1, 1);
}

void ComponentEditor::buildTable(std::size_t rows)
{
    const auto columns = static_cast<int>(m_component.fields.size());
    for (int c = 0; c < columns; ++c) {
        const signal::Field& field = m_component.fields[c];
        auto* title = new Note(true);
        title->show(withUnit(translated(field.label), qs(field.unit)));
        m_grid->addWidget(title, 0, c);
        m_grid->setColumnStretch(c, std::max(fontMetrics().horizontalAdvance(title->text()), 55));
    }
    for (std::size_t item = 0; item < rows; ++item) {
        const int row = static_cast<int>(item) + 1;
        for (int c = 0; c < columns; ++c)
            m_grid->addWidget(addControl(item, m_component.fields[c], {}).box, row, c);
        m_grid->addWidget(makeRemoveButton(item), row, columns);
    }
}

QWidget* ComponentEditor::makeRemoveButton(std::size_t item)
{
    QToolButton* remove = iconButton("remove", tx("Remove this row"));
    remove->setIconSize({12, 12});
    connect(remove, &QToolButton::clicked, this, [this, item] {
        m_session.edit([&](project::Project& project) {
            if (item < m_component.count(project.scenario))
                m_component.remove(project.scenario, item);
        });
    });
    return remove;
}

void ComponentEditor::build()
{
    constexpr std::size_t mostColumns = 3;
    if (m_component.presence == Component::Presence::List && m_component.fields.size() <= mostColumns) {
        buildTable(m_items);
        return;
    }
    for (std::size_t item = 0; item < m_items; ++item)
        buildForm(item);
}

void ComponentEditor::refresh()
{
    const signal::Scenario& scenario = m_session.project().scenario;
    const std::size_t items = m_component.count(scenario);
    if (m_switch != nullptr)
        m_switch->setChecked(items > 0);
    if (std::exchange(m_items, items) != items) {
        m_controls.clear();
        deleteChildren(*m_grid);
        if (items > 0)
            build();
        keepTabOrder(*this);
    }
    for (const Control& control : m_controls) {
        const double value = control.address.field->get(scenario, control.address.item);
        control.box->showValue(value);
        if (control.slider != nullptr) {
            const QSignalBlocker blocker(control.slider);
            control.slider->setValue(dsp::nearest(value / notchOf(*control.address.field)));
        }
    }
}

} // namespace pb::ui
