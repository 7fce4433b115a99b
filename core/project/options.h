#pragma once

#include "core/io/formats.h"
#include "core/project/project_file.h"

/// Every option that changes a set-up, gathered from beside its setting, and what giving it does to a project.
namespace pb::project {

/// How to read a file.
[[nodiscard]] io::Options readingOptions();
/// How to read a file of phasors that is graded.
[[nodiscard]] io::Options mappingOptions();
/// `mapping`, as those options change it. Throws InputError.
[[nodiscard]] io::PhasorMapping mappingAsAsked(const io::GivenOptions& given, io::PhasorMapping mapping = {});
/// Those that choose and change an analysis's input and its estimators.
[[nodiscard]] io::Options optionsFor(const analyses::Description& description);

/// Throws InputError; where the file is ambiguous, it names the option that settles it.
[[nodiscard]] io::Contents readAsAsked(const io::GivenOptions& given, const QString& path, io::ReadOptions options,
                                       const io::PhasorMapping& mapping);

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

/// --plan, --device, and how to read that device's files.
[[nodiscard]] io::Options deviceTestOptions();
/// Those options, which say whether a device or the estimators are judged. Throws InputError.
void chooseDeviceTest(analyses::ComplianceChoices& choices, const io::GivenOptions& given);

} // namespace pb::project
