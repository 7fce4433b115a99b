#pragma once

#include "core/io/text/json.h"
#include "core/project/project.h"

/// Projects as files. docs/formats.md describes the format.
namespace pb::project {

inline constexpr int projectFormatVersion = 1;

struct SavedProject {
    Project project;
    QJsonObject view; ///< the page in view, and each page's controls by name
};

[[nodiscard]] bool isProject(const io::JsonNode& root);

/// Paths come back absolute. No recording is read and no program is started, but all that it names is protected. Throws
/// InputError.
[[nodiscard]] SavedProject projectFromJson(const io::JsonNode& root);

/// With paths relative to the folder of `path`. Throws InputError.
void saveProject(const SavedProject& saved, const QString& path);

/// The programs that the project would start.
[[nodiscard]] QStringList programsOf(const Project& project);

} // namespace pb::project
