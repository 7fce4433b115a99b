#include "ui/panels/setting_controls.h"

#include "ui/panels/setting_widget.h"

namespace pb::ui {

QWidget* SettingControls::make(const Field& field, const QString& help)
{
    const auto set = [&session = m_session, field](const QJsonValue& value) {
        session.edit([&](project::Project& project) { field.set(project.choices, value); }, gestureOf(field));
    };
    const SettingWidget control = widgetFor(field, set, help);
    m_controls.emplace_back(field, control.show);
    return control.widget;
}

void SettingControls::follow() const
{
    for (const auto& [field, show] : m_controls) {
        if (const QJsonValue value = field.get(m_session.project().choices); !value.isNull())
            show(value);
    }
}

} // namespace pb::ui
