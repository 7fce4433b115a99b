#include "ui/pages/stream/stream_controls.h"

namespace pb::ui {

QWidget* StreamControls::make(const Field& field, const QString& help)
{
    const auto set = [&session = m_session, &field](const QJsonValue& value) {
        session.edit([&](project::Project& project) { field.set(project.stream, value); }, gestureOf(field));
    };
    return m_controls.emplace_back(&field, widgetFor(field, set, help)).second.widget;
}

void StreamControls::follow() const
{
    for (const auto& [field, control] : m_controls)
        control.show(field->get(m_session.project().stream));
}

} // namespace pb::ui
