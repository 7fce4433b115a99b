#pragma once

#include <cstdint>

namespace pb::io {

/// What a device says of one of its frames.
struct FrameStatus {
    bool flagged : 1 = false; ///< its values are not to be used
    bool lostSync : 1 = false;
    bool clockFault : 1 = false;

    /// From the STAT word of IEEE C37.118.2.
    [[nodiscard]] static FrameStatus ofStat(std::uint16_t word)
    {
        constexpr unsigned dataError = 0xC000;
        constexpr unsigned outOfSync = 0x2000;
        constexpr unsigned stampedOnArrival = 0x1000;
        constexpr unsigned timeErrorUnknown = 0x01C0;
        constexpr unsigned timeUnlocked = 0x0030;
        return {.flagged = (word & dataError) != 0,
                .lostSync = (word & (outOfSync | timeUnlocked)) != 0,
                .clockFault = (word & stampedOnArrival) != 0 || (word & timeErrorUnknown) == timeErrorUnknown};
    }

    /// From the top byte of its FRACSEC word, whose low half is 0 for a locked clock and 15 for a failed one.
    [[nodiscard]] static FrameStatus ofTimeQuality(unsigned byte)
    {
        const unsigned code = byte & 0xFU;
        return {.lostSync = code != 0 && code != 0xF, .clockFault = code == 0xF};
    }

    void add(FrameStatus other)
    {
        flagged = flagged || other.flagged;
        lostSync = lostSync || other.lostSync;
        clockFault = clockFault || other.clockFault;
    }
};

} // namespace pb::io
