#include "ui/panels/setting_controls.h"

#include "ui/panels/setting_widget.h"

#include <QFormLayout>
#include <QWidget>

namespace pb::ui {

QWidget* SettingControls::add(const io::Setting& setting, const QString& help, const Get& get, const Set& set)
{
    // The steps of a number undo as one.
    const bool isNumber =
        setting.domain.kind == io::Domain::Kind::Number || setting.domain.kind == io::Domain::Kind::Whole;
    const auto edit = [&session = m_session, first = m_first, set,
                       gesture = isNumber ? setting.key : QString()](const QJsonValue& value) {
        session.edit(
            [&](project::Project& project) {
                if (first)
                    first(project);
                set(project, value);
            },
            gesture);
    };
    const SettingWidget control = widgetFor(setting, edit, help);
    m_controls.push_back({.get = get, .show = control.show});
    return control.widget;
}

void SettingControls::addRow(QFormLayout& form, const io::Setting& setting, QWidget* control)
{
    // A check box has its label as its text.
    form.addRow(setting.domain.kind == io::Domain::Kind::Flag ? QString() : control->accessibleName(), control);
}

void SettingControls::show(const project::Project& project) const
{
    for (const Control& control : m_controls) {
        if (const QJsonValue value = control.get(project); !value.isNull())
            control.show(value);
    }
}

} // namespace pb::ui
