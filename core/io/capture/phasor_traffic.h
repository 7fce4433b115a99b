#pragma once

#include "core/io/c37118/splitter.h"
#include "core/io/capture/fragments.h"
#include "core/io/capture/tcp_order.h"

#include <unordered_map>

namespace pb::io::capture {

/// Finds the frames of C37.118.2 in IP packets, by their content and on any port.
class PhasorTraffic {
public:
    /// `encoding` is of the names, or empty to have it guessed.
    explicit PhasorTraffic(std::string encoding) : m_log(std::move(encoding)) {}

    void add(const IpPacket& packet, c37118::Arrival arrival);
    /// After the last packet.
    void finish();

    [[nodiscard]] const c37118::StreamLog& log() const { return m_log; }
    /// Only on routes that also had sound frames.
    [[nodiscard]] std::size_t damagedFrames() const;

private:
    /// One direction between two ports.
    struct Flow {
        std::size_t route = 0;
        TcpOrder order;
        c37118::Splitter splitter;
        c37118::Arrival latest; ///< of the pieces of the frame that is being put together
        std::size_t bytes = 0;
        bool hasFrames = false;
        /// Other traffic passes the checksum now and then, so a first frame amid other bytes waits for a second.
        std::string unconfirmed;
        c37118::Arrival unconfirmedArrival;

        [[nodiscard]] bool isForeign() const;
    };

    /// Null for a datagram that shows no sign of belonging to a stream.
    Flow* flowOf(const IpPacket& packet, const Segment& segment);
    void feed(Flow& flow, const TcpOrder::Piece& piece);
    void take(Flow& flow, c37118::Frame frame);

    Fragments m_fragments;
    std::unordered_map<std::string, Flow> m_flows;
    std::string m_key; ///< kept, so that a packet allocates nothing
    c37118::StreamLog m_log;
};

} // namespace pb::io::capture
