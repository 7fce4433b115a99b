#pragma once

#include "core/io/setting.h"

#include <functional>

class QWidget;

namespace pb::ui {

struct SettingWidget {
    QWidget* widget = nullptr;
    std::function<void(const QJsonValue&)> show; ///< without announcing a change
};

/// A NumberBox, a QCheckBox, a QComboBox or a QLineEdit, as its domain calls for. It is named by its key, and calls
/// `set` when the user works it.
[[nodiscard]] SettingWidget widgetFor(const io::Setting& setting, const std::function<void(const QJsonValue&)>& set,
                                      const QString& help = {});

} // namespace pb::ui
