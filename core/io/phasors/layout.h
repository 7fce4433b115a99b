#pragma once

#include "core/io/phasors/columns.h"

namespace pb::io {

inline constexpr std::size_t mostPhasorColumns = 5000;

/// Which columns make up each device and each of its phasors.
struct PhasorLayout {
    struct Channel {
        std::size_t size = 0;  ///< the magnitude or the real part
        std::size_t other = 0; ///< the angle or the imaginary part
        std::size_t number = 0;
    };

    struct Device {
        std::string name; ///< may be empty
        std::vector<Channel> channels;
        std::optional<std::size_t> frequency;
        std::optional<std::size_t> rocof;
        std::vector<std::size_t> flags;
    };

    std::vector<Device> devices;
    std::vector<Message> warnings;
};

/// Throws OptionNeeded if there is no phasor, or if it is unclear what belongs together.
[[nodiscard]] PhasorLayout layoutOf(const PhasorColumns& columns);

} // namespace pb::io
