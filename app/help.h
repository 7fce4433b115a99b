#pragma once

#include "app/command.h"

/// The help and the manual page, which are made of the same words.
namespace pb::app {

[[nodiscard]] QString overview(const std::vector<Command>& commands);
[[nodiscard]] QString helpFor(const Command& command);

/// In roff, for man(1).
[[nodiscard]] QString manualPage(const std::vector<Command>& commands);

} // namespace pb::app
