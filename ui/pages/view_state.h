#pragma once

#include <QJsonObject>

class QWidget;

namespace pb::ui {

/// The values of a page's named controls. A key is the control's name, after those of the named widgets that hold it,
/// such as "total.mode". Projects keep these, so a name must not change.
[[nodiscard]] QJsonObject controlValues(const QWidget& page);

/// Sets them as the user would. A value that a control cannot take leaves it as it is.
void setControlValues(QWidget& page, const QJsonObject& values);

} // namespace pb::ui
