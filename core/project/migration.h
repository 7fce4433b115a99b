#pragma once

#include "core/project/project_file.h"

namespace pb::project {

/// `ranges` is the object that has the zoom and the cursors. Throws InputError.
[[nodiscard]] View viewFrom(const std::optional<io::JsonNode>& page, const std::optional<io::JsonNode>& ranges);

/// Reads what version 1 held in another form; the rest is already in `saved`. Throws InputError, naming the key as the
/// file has it.
void migrateFromVersion1(SavedProject& saved, const io::JsonNode& root);

} // namespace pb::project
