#pragma once

#include "core/project/project_file.h"

/// Every option that changes a set-up, gathered from beside its setting, and what giving it does to a project.
namespace pb::project {

/// Those that choose and change an analysis's input and its estimators.
[[nodiscard]] io::Options optionsFor(const analyses::Description& description);

[[nodiscard]] bool isProjectFile(const QString& path);

struct Setup {
    Project project;
    analyses::Context context;
    std::vector<Message> warnings; ///< about the project's file
};

/// `file` is a project, a recording, or empty. With a scenario as well, a recording is that scenario played, and has
/// its truth. Throws InputError.
[[nodiscard]] Setup setupFor(const analyses::Description& description, const io::GivenOptions& given,
                             const QString& file);

} // namespace pb::project
