#pragma once

#include "core/project/project.h"

/// Projects as files. docs/formats.md describes the format.
namespace pb::project {

inline constexpr int projectFormatVersion = 2;

/// Where the user was looking. It bears on no result of a command, and is not undone.
struct View {
    using Range = std::pair<double, double>;

    QString page = analyses::allAnalyses().front().id;
    /// On the Live page's axis.
    std::optional<Range> zoomS;
    std::optional<Range> cursorsS;

    bool operator==(const View&) const = default;
};

struct SavedProject {
    Project project;
    View view;
    std::vector<Message> warnings; ///< about its file
};

/// `ranges` is the object that has the zoom and the cursors. Throws InputError.
[[nodiscard]] View viewFrom(const std::optional<io::JsonNode>& page, const std::optional<io::JsonNode>& ranges);

[[nodiscard]] bool isProject(const io::JsonNode& root);

/// Of any version. Paths come back absolute. No recording is read and no program is started, but all that it names is
/// protected. Throws InputError.
[[nodiscard]] SavedProject projectFromJson(const io::JsonNode& file);

/// With paths relative to the folder of `path`.
[[nodiscard]] QByteArray projectText(const SavedProject& saved, const QString& path);
/// Throws InputError.
void saveProject(const SavedProject& saved, const QString& path);

/// The programs that the project would start.
[[nodiscard]] QStringList programsOf(const Project& project);

} // namespace pb::project
