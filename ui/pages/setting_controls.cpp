#include "ui/pages/setting_controls.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QCheckBox>
#include <QLineEdit>

namespace pb::ui {
namespace {

using Kind = io::Domain::Kind;

QString labelOf(const io::Setting& setting)
{
    return setting.label.empty() ? setting.key : translated(setting.label);
}

QComboBox* listOf(const io::Domain& domain)
{
    auto* box = new QComboBox;
    for (qsizetype i = 0; i < domain.choices.size(); ++i) {
        const QString& name = domain.choices[i];
        if (!name.isEmpty())
            box->addItem(domain.labels.empty() ? name : translated(domain.labels[i]), name);
    }
    return box;
}

} // namespace

std::pair<QWidget*, SettingControls::Show> SettingControls::controlFor(const io::Setting& setting, const Set& set)
{
    const io::Domain& domain = setting.domain;
    if (domain.kind == Kind::Flag) {
        auto* check = new QCheckBox(labelOf(setting));
        QObject::connect(check, &QCheckBox::clicked, set);
        return {check, [check](const QJsonValue& value) { check->setChecked(value.toBool()); }};
    }
    if (domain.kind == Kind::Number || domain.kind == Kind::Whole) {
        auto* number = new NumberBox(domain.lowest, domain.highest, setting.unit, domain.kind == Kind::Whole);
        if (setting.unit == u"s") {
            number->setStepType(QAbstractSpinBox::DefaultStepType);
            number->setSingleStep(0.1);
        }
        QObject::connect(number, &NumberBox::valueChanged, set);
        return {number, [number](const QJsonValue& value) { number->showValue(value.toDouble()); }};
    }
    if (domain.kind == Kind::Choice || domain.kind == Kind::WholeChoice) {
        QComboBox* list = listOf(domain);
        QObject::connect(list, &QComboBox::activated, [list, set, isWhole = domain.kind == Kind::WholeChoice] {
            set(isWhole ? QJsonValue(list->currentData().toInt()) : QJsonValue(list->currentData().toString()));
        });
        return {list, [list](const QJsonValue& value) { selectData(*list, value.toVariant().toString()); }};
    }
    auto* line = new QLineEdit;
    QObject::connect(line, &QLineEdit::editingFinished, [line, set] { set(line->text()); });
    return {line, [line](const QJsonValue& value) { line->setText(value.toString()); }};
}

QWidget* SettingControls::make(const Field& field, const QString& help)
{
    // The steps of a number undo as one.
    const bool isNumber = field.domain.kind == Kind::Number || field.domain.kind == Kind::Whole;
    const auto [control, show] = controlFor(field, [&session = m_session, field, isNumber](const QJsonValue& value) {
        session.edit([&](project::Project& project) { field.set(project.choices, value); },
                     isNumber ? field.key : QString());
    });
    m_controls.emplace_back(field, show);
    return described(control, field.key, labelOf(field), help);
}

void SettingControls::follow() const
{
    for (const auto& [field, show] : m_controls) {
        if (const QJsonValue value = field.get(m_session.project().choices); !value.isNull())
            show(value);
    }
}

} // namespace pb::ui
