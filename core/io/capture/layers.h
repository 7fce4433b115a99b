#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

/// The headers of a captured packet. Each function takes one layer off, and gives nothing for what it cannot read.
/// Their checksums are not checked: a sender's own packets are captured before its network card fills them in.
namespace pb::io::capture {

enum class Link { Ethernet, LinuxCooked, LinuxCooked2, Loopback, RawIp };

struct LinkFrame {
    static constexpr std::uint16_t ipv4 = 0x0800;
    static constexpr std::uint16_t ipv6 = 0x86DD;
    static constexpr std::uint16_t sampledValues = 0x88BA;

    std::string_view sender; ///< empty on a link without addresses
    std::uint16_t type = 0;  ///< behind any VLAN or HSR tags
    std::string_view payload;
};

[[nodiscard]] std::optional<LinkFrame> linkFrameOf(Link link, std::string_view packet);

struct IpPacket {
    struct Fragment {
        std::uint32_t id = 0;
        std::size_t offset = 0;
        bool isLast = false;
    };

    std::string_view sender; ///< 4 or 16 bytes
    std::string_view receiver;
    std::uint8_t protocol = 0;
    std::string_view payload; ///< without the link's padding
    bool isCut = false;
    std::optional<Fragment> fragment;
};

[[nodiscard]] std::optional<IpPacket> ipPacketOf(const LinkFrame& frame);

/// Of TCP or UDP.
struct Segment {
    std::string_view ports;                ///< the sender's and the receiver's
    std::optional<std::uint32_t> sequence; ///< only in TCP
    bool opensConnection = false;
    std::string_view payload;
};

/// The packet is no fragment.
[[nodiscard]] std::optional<Segment> segmentOf(const IpPacket& packet);

} // namespace pb::io::capture
