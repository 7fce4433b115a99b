#pragma once

#include <QIcon>

namespace pb::ui {

enum class ColourScheme { System, Light, Dark };

/// Sets the application's style and palette.
void applyColourScheme(ColourScheme scheme);

/// One of the single-colour icons under resources/icons, which follows the palette's text colour.
[[nodiscard]] QIcon themedIcon(const QString& name);

[[nodiscard]] QIcon applicationIcon();

} // namespace pb::ui
