#pragma once

#include "core/signal/instant.h"

#include <QByteArray>

#include <array>
#include <map>
#include <string>
#include <string_view>

/// Packets and capture files, put together byte by byte without the code under test. Checksums are left at zero.
namespace pb::test {

/// From a host to another, each named by the last byte of its address.
struct Route {
    int from = 1;
    int to = 2;
    int fromPort = 4712;
    int toPort = 50'000;
};

inline constexpr int tcpProtocol = 6;
inline constexpr int udpProtocol = 17;

inline std::string bigEndian(std::uint64_t value, int bytes)
{
    std::string text;
    while (bytes-- > 0)
        text += static_cast<char>(value >> (8 * bytes));
    return text;
}

inline std::string udp(const Route& route, std::string_view payload)
{
    return (bigEndian(route.fromPort, 2) + bigEndian(route.toPort, 2) + bigEndian(8 + payload.size(), 2) +
            bigEndian(0, 2))
        .append(payload);
}

inline std::string tcp(const Route& route, std::uint32_t sequence, std::string_view payload, bool isSyn = false)
{
    return (bigEndian(route.fromPort, 2) + bigEndian(route.toPort, 2) + bigEndian(sequence, 4) + bigEndian(0, 4) +
            bigEndian(isSyn ? 0x5012 : 0x5018, 2) + bigEndian(0xFFFF'0000, 4) + bigEndian(0, 2))
        .append(payload);
}

/// `fragment` is the identification, the flags and the offset.
inline std::string ipv4(const Route& route, int protocol, std::string_view payload, std::uint32_t fragment = 0)
{
    constexpr std::uint32_t documentationNet = 0xC000'0200;
    return (bigEndian(0x4500, 2) + bigEndian(20 + payload.size(), 2) + bigEndian(fragment, 4) + bigEndian(64, 1) +
            bigEndian(protocol, 1) + bigEndian(0, 2) + bigEndian(documentationNet + route.from, 4) +
            bigEndian(documentationNet + route.to, 4))
        .append(payload);
}

inline std::string ipv6(const Route& route, int nextHeader, std::string_view payload)
{
    const auto address = [](int host) { return bigEndian(0x2001'0DB8'0000'0000, 8) + bigEndian(host, 8); };
    return (bigEndian(0x6000'0000, 4) + bigEndian(payload.size(), 2) + bigEndian(nextHeader, 1) + bigEndian(64, 1) +
            address(route.from) + address(route.to))
        .append(payload);
}

inline std::string ethernet(int type, std::string_view payload, int from = 1)
{
    return (bigEndian(0x0200'0000'00FF, 6) + bigEndian(0x0200'0000'0000 + from, 6) + bigEndian(type, 2))
        .append(payload);
}

/// A pcap file with times in nanoseconds.
class Pcap {
public:
    /// The link type 1 is Ethernet.
    explicit Pcap(int linkType = 1, std::size_t snapBytes = 262'144)
        : m_bytes(bigEndian(0xA1B2'3C4D'0002'0004, 8) + bigEndian(0, 8) + bigEndian(snapBytes, 4) +
                  bigEndian(linkType, 4)),
          m_snapBytes(snapBytes)
    {
    }

    void add(signal::Instant arrival, std::string_view packet)
    {
        const signal::Instant rounded = arrival.plus(0.5e-9);
        const std::string_view kept = packet.substr(0, m_snapBytes);
        m_bytes += bigEndian(rounded.seconds, 4) + bigEndian(static_cast<std::uint64_t>(rounded.fraction * 1e9), 4) +
                   bigEndian(kept.size(), 4) + bigEndian(packet.size(), 4);
        m_bytes += kept;
    }

    void addUdp(signal::Instant arrival, std::string_view payload, const Route& route = {})
    {
        add(arrival, ethernet(0x0800, ipv4(route, udpProtocol, udp(route, payload)), route.from));
    }

    /// The next segment on that route.
    void addTcp(signal::Instant arrival, std::string_view payload, const Route& route = {})
    {
        std::uint32_t& sent = m_sent[{route.from, route.to, route.fromPort, route.toPort}];
        add(arrival, ethernet(0x0800, ipv4(route, tcpProtocol, tcp(route, sent, payload)), route.from));
        sent += static_cast<std::uint32_t>(payload.size());
    }

    [[nodiscard]] QByteArray bytes() const { return QByteArray::fromStdString(m_bytes); }

private:
    std::string m_bytes;
    std::size_t m_snapBytes;
    std::map<std::array<int, 4>, std::uint32_t> m_sent;
};

} // namespace pb::test
