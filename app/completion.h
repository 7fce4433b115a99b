#pragma once

#include "app/command.h"

namespace pb::app {

/// What a shell may offer for the last of `words`, which are those after the program's name. None means a file's name.
[[nodiscard]] QStringList completions(const std::vector<Command>& commands, const QStringList& words);

} // namespace pb::app
