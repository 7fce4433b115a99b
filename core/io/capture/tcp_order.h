#pragma once

#include "core/io/c37118/stream_log.h"
#include "core/io/capture/layers.h"

#include <functional>

namespace pb::io::capture {

/// Puts one direction of a TCP connection in sequence order, each byte once.
class TcpOrder {
public:
    struct Piece {
        std::string_view bytes;
        c37118::Arrival arrival;
        bool followsGap = false; ///< bytes before these are lost, or they start another connection
    };
    using OnPiece = std::function<void(const Piece&)>;

    /// The segment has a sequence number.
    void add(const Segment& segment, c37118::Arrival arrival, const OnPiece& onPiece);
    /// Gives what was waiting for bytes that never came, and starts afresh.
    void finish(const OnPiece& onPiece);

private:
    struct Held {
        std::string bytes;
        c37118::Arrival arrival;
    };

    /// The place nearest to the latest that has this sequence number.
    [[nodiscard]] std::int64_t placeOf(std::uint32_t sequence) const;
    /// Whether these bytes cannot be of this connection, since others had their place.
    [[nodiscard]] bool contradicts(std::int64_t place, std::string_view bytes) const;
    void give(std::int64_t place, std::string_view bytes, c37118::Arrival arrival, const OnPiece& onPiece);
    void giveFirstHeld(const OnPiece& onPiece);

    // A place is a sequence number that does not wrap.
    std::optional<std::int64_t> m_latest;
    std::optional<std::int64_t> m_next; ///< empty until it is known where the stream starts
    std::string m_given;                ///< the last bytes before m_next
    std::map<std::int64_t, Held> m_held;
    std::size_t m_heldBytes = 0;
    bool m_isFresh = true;
};

} // namespace pb::io::capture
