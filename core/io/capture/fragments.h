#pragma once

#include "core/io/capture/layers.h"

#include <map>
#include <string>

namespace pb::io::capture {

/// Joins the fragments of IP packets, in whatever order they come.
class Fragments {
public:
    /// The whole packet once this fragment completes it. Its payload lasts until the next call.
    [[nodiscard]] std::optional<IpPacket> add(const IpPacket& packet, std::int64_t arrivalNs);

private:
    struct Partial {
        std::int64_t firstNs = 0;
        std::map<std::size_t, std::string> byOffset;
        std::size_t heldBytes = 0;
        std::optional<std::size_t> wholeBytes;
    };

    void forgetStale(std::int64_t nowNs);

    std::map<std::pair<std::string, std::uint32_t>, Partial> m_partials; ///< by addresses and protocol, and by id
    std::int64_t m_sweptNs = 0;
    std::string m_whole;
};

} // namespace pb::io::capture
