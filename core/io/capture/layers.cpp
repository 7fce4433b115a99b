#include "core/io/capture/layers.h"

#include "core/io/big_endian.h"

#include <algorithm>

namespace pb::io::capture {
namespace {

constexpr std::uint8_t tcp = 6;
constexpr std::uint8_t udp = 17;

/// What stands between a tag's own type and the next. 0 if it is no tag.
std::size_t tagBytesOf(std::uint16_t type)
{
    constexpr std::uint16_t vlan = 0x8100;
    constexpr std::uint16_t outerVlan = 0x88A8;
    constexpr std::uint16_t olderOuterVlan = 0x9100;
    constexpr std::uint16_t hsr = 0x892F;
    if (type == vlan || type == outerVlan || type == olderOuterVlan)
        return 2;
    return type == hsr ? 4 : 0;
}

std::uint16_t typeByIpVersion(std::string_view packet)
{
    return !packet.empty() && bigEndianAt<std::uint8_t>(packet, 0) >> 4U == 6 ? LinkFrame::ipv6 : LinkFrame::ipv4;
}

std::optional<IpPacket> ipv4PacketOf(std::string_view bytes)
{
    constexpr std::size_t leastHeaderBytes = 20;
    if (bytes.size() < leastHeaderBytes || bigEndianAt<std::uint8_t>(bytes, 0) >> 4U != 4)
        return std::nullopt;
    const std::size_t headerBytes = std::size_t{4} * (bigEndianAt<std::uint8_t>(bytes, 0) & 0xFU);
    const std::size_t statedBytes = bigEndianAt<std::uint16_t>(bytes, 2);
    // A sender that leaves segmenting to its network card states no length.
    const std::size_t totalBytes = statedBytes > 0 ? statedBytes : bytes.size();
    if (headerBytes < leastHeaderBytes || headerBytes > std::min(totalBytes, bytes.size()))
        return std::nullopt;
    IpPacket packet{.sender = bytes.substr(12, 4),
                    .receiver = bytes.substr(16, 4),
                    .protocol = bigEndianAt<std::uint8_t>(bytes, 9),
                    .payload = bytes.substr(headerBytes, totalBytes - headerBytes),
                    .isCut = totalBytes > bytes.size()};
    constexpr std::size_t hasMore = 0x2000;
    constexpr std::size_t offsetBits = 0x1FFF;
    if (const std::size_t word = bigEndianAt<std::uint16_t>(bytes, 6); (word & (hasMore | offsetBits)) != 0)
        packet.fragment = {.id = bigEndianAt<std::uint16_t>(bytes, 4),
                           .offset = 8 * (word & offsetBits),
                           .isLast = (word & hasMore) == 0};
    return packet;
}

std::optional<IpPacket> ipv6PacketOf(std::string_view bytes)
{
    constexpr std::size_t headerBytes = 40;
    if (bytes.size() < headerBytes || typeByIpVersion(bytes) != LinkFrame::ipv6)
        return std::nullopt;
    const std::size_t statedBytes = bigEndianAt<std::uint16_t>(bytes, 4);
    IpPacket packet{.sender = bytes.substr(8, 16),
                    .receiver = bytes.substr(24, 16),
                    .protocol = bigEndianAt<std::uint8_t>(bytes, 6),
                    .isCut = headerBytes + statedBytes > bytes.size()};
    BigEndianReader in(bytes.substr(headerBytes, statedBytes > 0 ? statedBytes : bytes.size()));

    enum Extension : std::uint8_t { HopByHop = 0, Routing = 43, Fragment = 44, Destination = 60 };
    while (!in.ranOut() &&
           (packet.protocol == HopByHop || packet.protocol == Routing || packet.protocol == Destination)) {
        packet.protocol = in.next<std::uint8_t>();
        in.take(std::size_t{8} * in.next<std::uint8_t>() + 6);
    }
    if (packet.protocol == Fragment) {
        packet.protocol = in.next<std::uint8_t>();
        in.take(1);
        const unsigned word = in.next<std::uint16_t>();
        packet.fragment = {.id = in.next<std::uint32_t>(), .offset = word & ~7U, .isLast = (word & 1U) == 0};
    }
    packet.payload = in.rest();
    return in.ranOut() ? std::nullopt : std::optional(packet);
}

} // namespace

std::optional<LinkFrame> linkFrameOf(Link link, std::string_view packet)
{
    constexpr std::size_t addressBytes = 6;
    BigEndianReader in(packet);
    LinkFrame frame;
    switch (link) {
    case Link::Ethernet:
        in.take(addressBytes);
        frame.sender = in.take(addressBytes);
        frame.type = in.next<std::uint16_t>();
        break;
    case Link::LinuxCooked:
        in.take(6);
        frame.sender = in.take(8).substr(0, addressBytes);
        frame.type = in.next<std::uint16_t>();
        break;
    case Link::LinuxCooked2:
        frame.type = in.next<std::uint16_t>();
        in.take(10);
        frame.sender = in.take(8).substr(0, addressBytes);
        break;
    case Link::Loopback:
        // Each system has its own numbers for the address family, in its own byte order.
        in.take(4);
        [[fallthrough]];
    case Link::RawIp:
        frame.type = typeByIpVersion(in.rest());
        break;
    }
    while (const std::size_t tagBytes = tagBytesOf(frame.type)) {
        in.take(tagBytes);
        frame.type = in.next<std::uint16_t>();
    }
    frame.payload = in.rest();
    return in.ranOut() ? std::nullopt : std::optional(frame);
}

std::optional<IpPacket> ipPacketOf(const LinkFrame& frame)
{
    if (frame.type == LinkFrame::ipv4)
        return ipv4PacketOf(frame.payload);
    return frame.type == LinkFrame::ipv6 ? ipv6PacketOf(frame.payload) : std::nullopt;
}

std::optional<Segment> segmentOf(const IpPacket& packet)
{
    constexpr std::size_t udpHeaderBytes = 8;
    constexpr std::size_t leastTcpHeaderBytes = 20;
    const std::string_view bytes = packet.payload;
    if (packet.protocol == udp && bytes.size() >= udpHeaderBytes)
        return Segment{.ports = bytes.substr(0, 4), .payload = bytes.substr(udpHeaderBytes)};
    if (packet.protocol != tcp || bytes.size() < leastTcpHeaderBytes)
        return std::nullopt;

    constexpr unsigned syn = 2;
    constexpr unsigned reset = 4;
    const std::size_t headerBytes = std::size_t{4} * (bigEndianAt<std::uint8_t>(bytes, 12) >> 4U);
    const unsigned flags = bigEndianAt<std::uint8_t>(bytes, 13);
    if (headerBytes < leastTcpHeaderBytes || (flags & reset) != 0)
        return std::nullopt;
    return Segment{.ports = bytes.substr(0, 4),
                   .sequence = bigEndianAt<std::uint32_t>(bytes, 4),
                   .opensConnection = (flags & syn) != 0,
                   .payload = bytes.substr(std::min(headerBytes, bytes.size()))};
}

} // namespace pb::io::capture
