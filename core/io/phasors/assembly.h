#pragma once

#include "core/io/phasors/layout.h"
#include "core/io/phasors/phasor_file.h"

namespace pb::io {

/// What a reader found, still in the file's own conventions. Each vector has a value for each frame.
struct RawFrames {
    FrameTimes times;
    std::map<std::size_t, std::vector<double>> numbers;    ///< of each of numberColumnsOf(); NaN where missing
    std::map<std::size_t, std::vector<FrameStatus>> flags; ///< of each column of flags
    std::vector<FrameStatus> ofStamps;                     ///< empty unless the stamps say something of the clock
    std::optional<double> nominalHz;
};

[[nodiscard]] std::vector<std::size_t> numberColumnsOf(const PhasorLayout& layout);

/// Fills in the file's devices, as its mapping and the headings say to read them. Throws InputError.
void assemble(PhasorFile& file, const PhasorColumns& columns, const PhasorLayout& layout, RawFrames raw);

} // namespace pb::io
