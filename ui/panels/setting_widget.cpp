#include "ui/panels/setting_widget.h"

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

SettingWidget controlFor(const io::Setting& setting, const std::function<void(const QJsonValue&)>& set)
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

} // namespace

SettingWidget widgetFor(const io::Setting& setting, const std::function<void(const QJsonValue&)>& set,
                        const QString& help)
{
    SettingWidget control = controlFor(setting, set);
    described(control.widget, setting.key, labelOf(setting), help);
    return control;
}

} // namespace pb::ui
