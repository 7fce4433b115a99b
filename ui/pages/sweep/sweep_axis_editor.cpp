#include "ui/pages/sweep/sweep_axis_editor.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

SweepAxisEditor::SweepAxisEditor(const QString& label, bool isOptional)
    : m_parameter(described(new QComboBox, "parameter", label)),
      m_from(described(new NumberBox(0, 1, {}), "from", tx("from"))),
      m_to(described(new NumberBox(0, 1, {}), "to", tx("to"))),
      m_points(described(new NumberBox(2, 1000, {}, true), "points", tx("points"))), m_isOptional(isOptional)
{
    m_parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_parameter->setMinimumContentsLength(24);
    m_parameter->setMaxVisibleItems(25);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    addLabelled(*row, m_parameter);
    row->itemAt(0)->widget()->setMinimumWidth(fontMetrics().horizontalAdvance("Against "));
    for (NumberBox* box : {m_from, m_to, m_points}) {
        box->setFixedWidth(fontMetrics().horizontalAdvance(box == m_points ? "0000" : "-00000 Hz") + 28);
        addLabelled(*row, box);
        connect(box, &NumberBox::valueChanged, this, [this, box](double value) {
            analyses::AxisChoice choice = m_choice;
            if (box == m_points)
                choice.points = static_cast<int>(value);
            else
                (box == m_from ? choice.from : choice.to) = value;
            emit edited(choice, objectName() + box->objectName());
        });
    }
    connect(m_parameter, &QComboBox::activated, this, [this] {
        emit edited({.parameter = m_parameter->currentData().toString(), .points = m_choice.points}, {});
    });
}

void SweepAxisEditor::show(const analyses::AxisChoice& choice, const std::vector<analyses::SweepParameter>& offered)
{
    m_choice = choice;
    m_parameter->clear();
    if (m_isOptional)
        m_parameter->addItem(tx("nothing else"), QString());
    for (const analyses::SweepParameter& parameter : offered)
        m_parameter->addItem(translated(parameter.label), qs(parameter.path));
    selectData(*m_parameter, choice.parameter, choice.parameter);

    const auto found = std::ranges::find(offered, choice.parameter.toStdString(), &analyses::SweepParameter::path);
    const analyses::SweepParameter shown = found != offered.end() ? *found : analyses::SweepParameter{};
    for (NumberBox* box : {m_from, m_to, m_points})
        box->setEnabled(found != offered.end());
    for (NumberBox* box : {m_from, m_to}) {
        const QSignalBlocker blocker(box);
        box->setRange(shown.allowed.lowest, shown.allowed.highest);
        box->setSuffix(shown.unit.empty() ? "" : u' ' + qs(shown.unit));
    }
    m_from->showValue(choice.from.value_or(shown.suggested.lowest));
    m_to->showValue(choice.to.value_or(shown.suggested.highest));
    m_points->showValue(choice.points);
}

} // namespace pb::ui
