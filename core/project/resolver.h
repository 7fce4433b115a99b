#pragma once

#include "core/io/formats.h"
#include "core/project/project.h"

/// From a project to what its analyses run on. The window and the commands both come this way.
namespace pb::project {

/// A project's file, as far as it could be prepared.
struct Loaded : io::Contents {
    std::optional<analyses::ChosenPhasors> chosenPhasors; ///< of that file, or of the device's
    engine::PhasorsPtr device;
    std::optional<double> nominalHz;
    std::optional<engine::Source> source;
    Message problem; ///< why there is no source
};

/// `contents` are of the file that `choice` names. Throws InputError if the device's file cannot be read, or if the
/// chosen phasor is not there.
[[nodiscard]] Loaded load(const RecordingChoice& choice, const io::Contents& contents);

/// `loaded` is of the project's recording; it may be empty while that is not in use.
[[nodiscard]] analyses::Context contextOf(const Project& project, const Loaded& loaded);
/// The same, but a short signal is estimated often enough to draw a curve.
[[nodiscard]] analyses::Context contextForWindow(const Project& project, const Loaded& loaded);

/// What stands in the place of a recording until one is open.
[[nodiscard]] Message noRecordingYet();

} // namespace pb::project
