#include "ui/pages/sweep/sweep_axis_editor.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

SweepAxisEditor::SweepAxisEditor(const QString& label, const std::string& initialPath, int points)
    : m_parameter(described(new QComboBox, "parameter", label)),
      m_from(described(new NumberBox(0, 1, {}), "from", tx("from"))),
      m_to(described(new NumberBox(0, 1, {}), "to", tx("to"))),
      m_points(described(new NumberBox(2, 1000, {}, true), "points", tx("points"))), m_initialPath(qs(initialPath))
{
    m_parameter->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_parameter->setMinimumContentsLength(24);
    m_parameter->setMaxVisibleItems(25);
    m_points->setValue(points);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    addLabelled(*row, m_parameter);
    row->itemAt(0)->widget()->setMinimumWidth(fontMetrics().horizontalAdvance("Against "));
    for (NumberBox* box : {m_from, m_to, m_points}) {
        box->setFixedWidth(fontMetrics().horizontalAdvance(box == m_points ? "0000" : "-00000 Hz") + 28);
        addLabelled(*row, box);
        connect(box, &NumberBox::valueChanged, this, &SweepAxisEditor::changed);
    }
    connect(m_parameter, &QComboBox::activated, this, [this] {
        suggestRange();
        emit changed();
    });
}

const analyses::SweepParameter* SweepAxisEditor::chosen() const
{
    const auto found = std::ranges::find(m_parameters, m_parameter->currentData().toString().toStdString(),
                                         &analyses::SweepParameter::path);
    return found == m_parameters.end() ? nullptr : &*found;
}

void SweepAxisEditor::offer(std::vector<analyses::SweepParameter> parameters)
{
    const QVariant before = m_parameter->currentData();
    m_parameters = std::move(parameters);
    m_parameter->clear();
    if (m_initialPath.isEmpty())
        m_parameter->addItem(tx("nothing else"), QString());
    for (const analyses::SweepParameter& parameter : m_parameters)
        m_parameter->addItem(translated(parameter.label), qs(parameter.path));
    const bool kept = m_parameter->findData(before) >= 0;
    selectData(*m_parameter, kept ? before : m_initialPath);
    if (!kept)
        suggestRange();
}

void SweepAxisEditor::suggestRange()
{
    const analyses::SweepParameter* parameter = chosen();
    for (NumberBox* box : {m_from, m_to, m_points})
        box->setEnabled(parameter != nullptr);
    const analyses::SweepParameter shown = parameter != nullptr ? *parameter : analyses::SweepParameter{};
    for (NumberBox* box : {m_from, m_to}) {
        const QSignalBlocker blocker(box);
        box->setRange(shown.allowed.lowest, shown.allowed.highest);
        box->setSuffix(shown.unit.empty() ? "" : u' ' + qs(shown.unit));
        box->setValue(box == m_from ? shown.suggested.lowest : shown.suggested.highest);
    }
}

std::optional<analyses::SweepAxis> SweepAxisEditor::axis() const
{
    if (chosen() == nullptr)
        return std::nullopt;
    return analyses::evenAxis(*chosen(), {m_from->value(), m_to->value()}, static_cast<int>(m_points->value()));
}

} // namespace pb::ui
