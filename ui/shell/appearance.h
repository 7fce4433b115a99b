#pragma once

namespace pb::ui {

enum class ColourScheme { System, Light, Dark };

/// Sets the application's style and palette.
void applyColourScheme(ColourScheme scheme);

} // namespace pb::ui
