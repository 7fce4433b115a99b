#include "ui/pages/view_state.h"

#include "ui/panels/widgets.h"

#include <QCheckBox>

namespace pb::ui {
namespace {

QString keyOf(const QWidget& control, const QWidget& page)
{
    QStringList names;
    for (const QWidget* widget = &control; widget != &page && !control.objectName().isEmpty();
         widget = widget->parentWidget()) {
        if (!widget->objectName().isEmpty())
            names.prepend(widget->objectName());
    }
    return names.join(u'.');
}

} // namespace

QJsonObject controlValues(const QWidget& page)
{
    QJsonObject values;
    for (const QWidget* widget : page.findChildren<QWidget*>()) {
        const QString key = keyOf(*widget, page);
        if (const auto* number = qobject_cast<const QDoubleSpinBox*>(widget))
            values[key] = number->value();
        else if (const auto* check = qobject_cast<const QCheckBox*>(widget))
            values[key] = check->isChecked();
        else if (const auto* box = qobject_cast<const QComboBox*>(widget);
                 box != nullptr && box->currentData().isValid())
            values[key] = QJsonValue::fromVariant(box->currentData());
        else if (const auto* segments = qobject_cast<const Segments*>(widget);
                 segments != nullptr && segments->current() >= 0)
            values[key] = segments->button(segments->current())->objectName();
    }
    values.remove("");
    return values;
}

// Lists come first, because a choice in one can change the range of a number.
void setControlValues(QWidget& page, const QJsonObject& values)
{
    const auto valueOf = [&](const QWidget* control) { return values.value(keyOf(*control, page)); };
    for (QComboBox* box : page.findChildren<QComboBox*>()) {
        const int index = valueOf(box).isUndefined() ? -1 : box->findData(valueOf(box).toVariant());
        if (index >= 0 && index != box->currentIndex()) {
            box->setCurrentIndex(index);
            emit box->activated(index);
        }
    }
    for (Segments* segments : page.findChildren<Segments*>()) {
        auto* button = valueOf(segments).isString()
                           ? segments->findChild<QAbstractButton*>(valueOf(segments).toString())
                           : nullptr;
        if (button != nullptr && !button->isChecked())
            button->click();
    }
    for (QCheckBox* check : page.findChildren<QCheckBox*>())
        check->setChecked(valueOf(check).toBool(check->isChecked()));
    for (QDoubleSpinBox* number : page.findChildren<QDoubleSpinBox*>())
        number->setValue(valueOf(number).toDouble(number->value()));
}

} // namespace pb::ui
