#include "core/io/capture/tcp_order.h"

#include <cstdlib>

namespace pb::io::capture {
namespace {

/// No sender gets this far ahead of a segment that it still has to send again.
constexpr std::int64_t widestWindowBytes = 4'000'000;
/// A capture may begin among segments that are out of order, so the start is the earliest of this many.
constexpr std::size_t segmentsToFindTheStart = 32;
/// A repeat from further back passes for a new connection, which loses at most the frames at its ends.
constexpr std::size_t rememberedBytes = 1 << 18;

/// Where they overlap. One byte proves nothing: a keep-alive repeats the last place with any value.
bool differ(std::int64_t placeOfA, std::string_view a, std::int64_t placeOfB, std::string_view b)
{
    const std::int64_t first = std::max(placeOfA, placeOfB);
    const std::int64_t count = std::min(placeOfA + std::ssize(a), placeOfB + std::ssize(b)) - first;
    return count > 1 && a.substr(first - placeOfA, count) != b.substr(first - placeOfB, count);
}

} // namespace

void TcpOrder::add(const Segment& segment, c37118::Arrival arrival, const OnPiece& onPiece)
{
    if (segment.payload.empty() && !segment.opensConnection)
        return;
    const std::uint32_t sequence = segment.sequence.value_or(0) + (segment.opensConnection ? 1 : 0);
    if (segment.opensConnection || (m_latest && std::abs(placeOf(sequence) - *m_latest) > widestWindowBytes) ||
        contradicts(placeOf(sequence), segment.payload))
        finish(onPiece);
    const std::int64_t place = placeOf(sequence);
    m_latest = place;
    if (segment.opensConnection)
        m_next = place;

    if (m_next && place <= *m_next) {
        give(place, segment.payload, arrival, onPiece);
    } else if (Held& held = m_held[place]; segment.payload.size() > held.bytes.size()) {
        m_heldBytes += segment.payload.size() - held.bytes.size();
        held = {.bytes = std::string(segment.payload), .arrival = arrival};
    }
    const auto isDue = [&] {
        return m_heldBytes > widestWindowBytes ||
               (m_next ? m_held.begin()->first <= *m_next : m_held.size() >= segmentsToFindTheStart);
    };
    while (!m_held.empty() && isDue())
        giveFirstHeld(onPiece);
}

void TcpOrder::finish(const OnPiece& onPiece)
{
    while (!m_held.empty())
        giveFirstHeld(onPiece);
    *this = {};
}

std::int64_t TcpOrder::placeOf(std::uint32_t sequence) const
{
    return m_latest ? *m_latest + static_cast<std::int32_t>(sequence - static_cast<std::uint32_t>(*m_latest))
                    : sequence;
}

bool TcpOrder::contradicts(std::int64_t place, std::string_view bytes) const
{
    if (bytes.size() <= 1 || place == m_next)
        return false;
    if (m_next && place < *m_next) {
        const std::int64_t start = *m_next - std::ssize(m_given);
        if (place + std::ssize(bytes) <= start || differ(place, bytes, start, m_given))
            return true;
    }
    const auto differsFrom = [&](const auto& held) { return differ(place, bytes, held.first, held.second.bytes); };
    const auto after = m_held.upper_bound(place);
    return (after != m_held.end() && differsFrom(*after)) ||
           (after != m_held.begin() && differsFrom(*std::prev(after)));
}

void TcpOrder::give(std::int64_t place, std::string_view bytes, c37118::Arrival arrival, const OnPiece& onPiece)
{
    const std::int64_t next = m_next.value_or(place);
    const std::int64_t end = place + std::ssize(bytes);
    if (end <= next)
        return;
    m_next = end;
    bytes.remove_prefix(std::max<std::int64_t>(next - place, 0));
    if (place > next)
        m_given.clear();
    else if (m_given.size() > 2 * rememberedBytes)
        m_given.erase(0, m_given.size() - rememberedBytes);
    m_given += bytes;
    onPiece({.bytes = bytes, .arrival = arrival, .followsGap = m_isFresh || place > next});
    m_isFresh = false;
}

void TcpOrder::giveFirstHeld(const OnPiece& onPiece)
{
    const auto first = m_held.extract(m_held.begin());
    m_heldBytes -= first.mapped().bytes.size();
    give(first.key(), first.mapped().bytes, first.mapped().arrival, onPiece);
}

} // namespace pb::io::capture
