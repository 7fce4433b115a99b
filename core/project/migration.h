#pragma once

#include "core/project/project_file.h"

namespace pb::project {

/// Reads what version 1 held in another form; the rest is already in `saved`. Throws InputError, naming the key as the
/// file has it.
void migrateFromVersion1(SavedProject& saved, const io::JsonNode& root);

} // namespace pb::project
