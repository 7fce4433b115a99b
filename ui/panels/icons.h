#pragma once

#include <QIcon>

namespace pb::ui {

/// One of the single-colour icons under resources/icons, which follows the palette's text colour.
[[nodiscard]] QIcon themedIcon(const QString& name);

[[nodiscard]] QIcon applicationIcon();

} // namespace pb::ui
