#pragma once

#include "core/project/project.h"

/// From a project to what its analyses run on. The window and the commands both come this way.
namespace pb::project {

/// A project's recording, as far as it could be prepared.
struct Loaded {
    std::shared_ptr<const io::Recording> recording;
    engine::PhasorsPtr device;
    std::optional<double> nominalHz;
    std::optional<engine::Source> source;
    Message problem; ///< why there is no source
};

/// `recording` is the one that `choice` names. Throws InputError if the device's file cannot be read.
[[nodiscard]] Loaded load(const RecordingChoice& choice, std::shared_ptr<const io::Recording> recording);

/// `loaded` is of the project's recording; it may be empty while that is not in use.
[[nodiscard]] analyses::Context contextOf(const Project& project, const Loaded& loaded);

/// What stands in the place of a recording until one is open.
[[nodiscard]] Message noRecordingYet();

} // namespace pb::project
