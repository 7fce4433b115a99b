#pragma once

#include "core/io/sv/packet.h"
#include "core/message.h"

#include <array>
#include <deque>
#include <map>

namespace pb::io::sv {

/// 9-2LE has four currents and four voltages, each a value and its quality.
inline constexpr std::size_t channelsPerStream = 8;
inline constexpr std::size_t bytesPerChannel = 8;

struct Sample {
    std::int64_t arrivalNs = 0;
    std::int32_t count = 0;
    std::array<char, channelsPerStream * bytesPerChannel> data{};
};

/// What one merging unit sent, in the order of its arrival.
struct Stream {
    std::string svId;
    std::uint32_t statedPerCycle = 0; ///< these two are 0 unless smpRate gives them
    std::uint32_t statedPerSecond = 0;
    std::deque<Sample> samples; ///< at least one
    std::size_t withoutClock = 0;
    std::size_t withGlobalClock = 0;
};

/// Sorts packets into streams, by their sender, APPID and svID.
class Streams {
public:
    /// `bytes` start at APPID.
    void add(std::string_view sender, std::string_view bytes, std::int64_t arrivalNs);

    /// Those of 9-2LE, in the order of their first packets.
    [[nodiscard]] const std::deque<Stream>& all() const { return m_streams; }
    /// About the packets that were left out.
    [[nodiscard]] std::vector<Message> warnings() const;

private:
    Stream& streamOf(std::string_view sender, const Asdu& asdu);

    std::deque<Stream> m_streams;
    std::map<std::string, std::size_t> m_byKey;
    std::size_t m_garbledPackets = 0;
    std::size_t m_samplesOfOtherSets = 0;
    std::string m_firstOtherSet;

    // Kept, so that a packet allocates nothing.
    Packet m_packet;
    std::string m_key;
};

} // namespace pb::io::sv
