#pragma once

#include "core/io/c37118/configuration.h"

#include <span>

namespace pb::io::c37118 {

struct Phasor {
    double magnitude = 0; ///< RMS, in volts or amperes
    double angleRad = 0;
};

/// One PMU's part of a data frame, whatever its number format. What is absent is NaN.
struct PmuData {
    std::uint16_t stat = 0;
    std::vector<Phasor> phasors;
    double frequencyHz = 0; ///< absolute
    double rocofHzPerS = 0;
    std::vector<double> analogs; ///< as sent, since the meaning of their scale is the user's
    std::vector<std::uint16_t> digitals;
};

/// Fills `pmus` with one for each of the configuration's, and allocates nothing if it was filled so before.
/// False unless it is a data frame of the size that the configuration gives.
[[nodiscard]] bool decodeData(Frame frame, const Configuration& configuration, std::vector<PmuData>& pmus);

/// `block` is that PMU's part of a frame's body, and has its dataBytes().
void decodeBlock(std::string_view block, const PmuConfig& pmu, PmuData& data);

// The parts of that, for a long file, which is quicker to read by columns.
void decodeStatAndFrequency(std::string_view block, const PmuConfig& pmu, PmuData& data);
/// The phasor `index` of each block. The three spans are equally long.
void decodePhasors(std::span<const std::string_view> blocks, const PmuConfig& pmu, std::size_t index,
                   std::span<double> magnitudes, std::span<double> anglesRad);

/// A value that its integer format cannot hold is sent as absent. Throws std::invalid_argument unless `pmus` have the
/// channels that the configuration lists.
[[nodiscard]] std::string encodeData(const Envelope& envelope, const Configuration& configuration,
                                     std::span<const PmuData> pmus);

} // namespace pb::io::c37118
