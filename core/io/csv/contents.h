#pragma once

#include "core/io/phasors/phasor_file.h"
#include "core/io/text/column_roles.h"
#include "core/io/text/table.h"

#include <variant>

/// Whether a text table is a waveform or phasors.
namespace pb::io {

/// What the options or the mapping ask for, or else what its headings and its rate show. Throws InputError.
[[nodiscard]] std::variant<Recording, PhasorFile> readTable(const QString& path, const ReadOptions& options,
                                                            const PhasorMapping& mapping);

/// Whether it is a table that was read as a waveform only for want of a better guess.
[[nodiscard]] bool mayBeMisread(const Recording& recording);

/// The top of a table, and what readTable() takes it for.
struct TablePreview {
    Content content = Content::Samples;
    std::vector<std::string> headings;
    std::vector<std::vector<std::string>> rows;
    std::vector<Role> roles;
    std::vector<Role> rolesUnasked; ///< were nothing said of its columns
};

/// Throws InputError.
[[nodiscard]] TablePreview previewOf(const QString& path, ReadOptions options, const PhasorMapping& mapping);

} // namespace pb::io
