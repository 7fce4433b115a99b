#pragma once

#include "core/io/phasors/heading.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::io {

/// Turns the device's frequencies, as the file has them, into hertz, and finds its nominal frequency if they show it.
/// Where neither the mapping nor the heading says what they are, their size and the turning of the angle do, with a
/// warning.
void interpretFrequency(PhasorDevice& device, const Heading& heading, const PhasorMapping& mapping);

} // namespace pb::io
