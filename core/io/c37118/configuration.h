#pragma once

#include "core/io/c37118/frame.h"

#include <array>
#include <limits>
#include <vector>

namespace pb::io::c37118 {

/// How a PMU's numbers are sent.
struct NumberFormat {
    bool polar = true;
    bool floatPhasors = true;
    bool floatAnalogs = true;
    bool floatFrequency = true; ///< and ROCOF
    bool operator==(const NumberFormat&) const = default;
};

enum class Component { Zero, Positive, Negative, A = 4, B, C };

struct PhasorConfig {
    std::string name;
    bool isCurrent = false;
    double scale = 1; ///< volts or amperes a count; floats are never scaled

    // Only in CFG-3.
    double angleRad = 0; ///< subtracted from the angle of integers
    Component component = Component::Positive;
    std::uint16_t modifications = 0;

    bool operator==(const PhasorConfig&) const = default;
};

struct AnalogConfig {
    std::string name;
    std::uint8_t kind = 0; ///< 0 a sample, 1 RMS, 2 a peak; not in CFG-3
    double scale = 1;      ///< a whole number, but in CFG-3
    double offset = 0;     ///< only in CFG-3
    bool operator==(const AnalogConfig&) const = default;
};

/// A word of 16 bits.
struct DigitalConfig {
    std::array<std::string, 16> names;
    std::uint16_t normal = 0;
    std::uint16_t inUse = 0xFFFF;
    bool operator==(const DigitalConfig&) const = default;
};

struct PmuConfig {
    std::string name;
    std::uint16_t id = 0; ///< may differ from the stream's
    NumberFormat format;
    std::vector<PhasorConfig> phasors;
    std::vector<AnalogConfig> analogs;
    std::vector<DigitalConfig> digitals;
    double nominalHz = 50; ///< or 60
    std::uint16_t changeCount = 0;

    // Only in CFG-3.
    static constexpr float unknown = std::numeric_limits<float>::infinity();
    std::array<char, 16> globalId{};
    float latitudeDeg = unknown;
    float longitudeDeg = unknown;
    float elevationM = unknown;
    char serviceClass = ' '; ///< 'M' or 'P'
    std::int32_t windowUs = 0;
    std::int32_t groupDelayUs = 0;

    /// Of its block in a data frame.
    [[nodiscard]] std::size_t dataBytes() const;
    bool operator==(const PmuConfig&) const = default;
};

/// The layout of a stream's data frames, which they do not tell themselves.
struct Configuration {
    std::uint32_t timeBase = 1'000'000; ///< counts a second, in 24 bits; never 0
    std::vector<PmuConfig> pmus;
    std::int16_t dataRate = 50; ///< frames a second, or if negative, seconds a frame

    /// Frames a second; 0 if the device states none.
    [[nodiscard]] double reportRate() const { return dataRate < 0 ? -1.0 / dataRate : dataRate; }
    /// Of a data frame's body.
    [[nodiscard]] std::size_t dataBytes() const;
    bool operator==(const Configuration&) const = default;
};

/// One frame of that type, or for a CFG-3 that needs more than `mostBytes`, several end to end. Names are cut to fit.
/// Throws InputError if a CFG-1 or CFG-2 is too long for a frame.
[[nodiscard]] std::string encodeConfiguration(FrameType type, const Envelope& envelope,
                                              const Configuration& configuration,
                                              std::size_t mostBytes = mostFrameBytes);

/// Decodes the CFG-1, CFG-2 and CFG-3 frames of one stream, and joins the pieces of a CFG-3.
class ConfigurationDecoder {
public:
    ConfigurationDecoder() = default;
    /// For a device whose names are in that encoding.
    explicit ConfigurationDecoder(std::string encoding) : m_encoding(std::move(encoding)) {}

    /// Empty for a frame of another type, and for a piece that is not the last. A CFG-1 tells what a device could
    /// send, so data must not be read with it. Throws InputError if the frame contradicts itself.
    [[nodiscard]] std::optional<Configuration> decode(Frame frame);

private:
    std::string m_encoding;
    std::string m_pieces;
    std::uint16_t m_pieceCount = 0;
};

} // namespace pb::io::c37118
