#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

/// Sampled values of IEC 61850-9-2.
namespace pb::io::sv {

/// One sample of every channel.
struct Asdu {
    enum class RateUnit : std::uint32_t { PerCycle, PerSecond };

    std::string_view svId;
    std::uint32_t count = 0;            ///< smpCnt
    std::optional<std::uint32_t> synch; ///< smpSynch: 0 for no clock, 1 for a local one, 2 for a global one
    std::uint32_t rate = 0;             ///< smpRate; 0 if it is not sent
    RateUnit rateUnit = RateUnit::PerCycle;
    std::string_view data;
};

struct Packet {
    std::uint16_t appId = 0;
    std::vector<Asdu> asdus;
};

/// `bytes` start at APPID, and the packet's views are into them. False if they are cut or garbled.
[[nodiscard]] bool decodePacket(std::string_view bytes, Packet& packet);

} // namespace pb::io::sv
