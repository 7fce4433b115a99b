#include "core/io/c37118/splitter.h"

#include "core/io/c37118/crc.h"

#include <algorithm>
#include <utility>

namespace pb::io::c37118 {

void Splitter::feed(std::string_view bytes, const OnFrame& onFrame)
{
    while (!bytes.empty()) {
        if (isSearching())
            search(bytes, onFrame);
        else if (m_held.empty())
            takeWholeFrames(bytes, onFrame);
        else
            completeHeldFrame(bytes, onFrame);
    }
}

void Splitter::cut()
{
    countDamage(isSearching() ? m_searched : m_held.size());
    forget();
}

Damage Splitter::damageUnderWay() const
{
    // The last bytes may be the start of a frame whose size has not yet come.
    std::size_t lost = m_searched - std::min(m_searched, openingBytes - 1);
    for (const Candidate& candidate : m_candidates)
        lost = std::min(lost, candidate.end - candidate.size);
    return damageOf(lost);
}

void Splitter::takeWholeFrames(std::string_view& bytes, const OnFrame& onFrame)
{
    while (!bytes.empty()) {
        const std::size_t size = announcedSize(bytes);
        if (size == 0 || size > bytes.size() || crcOf(bytes.substr(0, size)) != 0) {
            m_held = bytes.front();
            bytes.remove_prefix(1);
            return;
        }
        give(bytes.substr(0, size), onFrame);
        bytes.remove_prefix(size);
    }
}

void Splitter::completeHeldFrame(std::string_view& bytes, const OnFrame& onFrame)
{
    const auto fillTo = [&](std::size_t size) {
        const std::size_t count = std::min(bytes.size(), size - std::min(size, m_held.size()));
        m_held += bytes.substr(0, count);
        bytes.remove_prefix(count);
        return m_held.size() >= size;
    };
    if (!fillTo(openingBytes))
        return;
    // Only the usual size is waited for. Any other may be damage, and would hold back the frames behind it.
    if (m_dataFrameBytes > 0 && announcedSize(m_held) == m_dataFrameBytes) {
        if (!fillTo(m_dataFrameBytes))
            return;
        if (crcOf(m_held) == 0) {
            give(m_held, onFrame);
            m_held.clear();
            return;
        }
    }
    const std::string held = std::exchange(m_held, {});
    for (std::string_view rest = held; !rest.empty();) {
        m_crcs = {crcStart};
        search(rest, onFrame);
    }
}

/// Follows every possible start at once, until one of them ends in a right checksum.
void Splitter::search(std::string_view& bytes, const OnFrame& onFrame)
{
    while (!bytes.empty()) {
        if (m_held.size() == 2 * mostFrameBytes) {
            m_held.erase(0, mostFrameBytes);
            m_crcs.erase(m_crcs.begin(), m_crcs.begin() + mostFrameBytes);
        }
        m_held += bytes.front();
        m_crcs.push_back(crcOf(bytes.substr(0, 1), m_crcs.back()));
        bytes.remove_prefix(1);
        ++m_searched;

        const std::string_view held = m_held;
        if (const std::size_t size = announcedSize(held.substr(held.size() - std::min(held.size(), openingBytes)))) {
            m_candidates.push_back({.end = m_searched - openingBytes + size, .size = size});
            std::ranges::push_heap(m_candidates, std::greater());
        }
        while (!m_candidates.empty() && m_candidates.front().end == m_searched) {
            const std::size_t size = m_candidates.front().size;
            std::ranges::pop_heap(m_candidates, std::greater());
            m_candidates.pop_back();
            if (crcBetween(m_crcs[held.size() - size], m_crcs.back(), static_cast<std::uint16_t>(size)) == 0) {
                countDamage(m_searched - size);
                give(held.substr(held.size() - size), onFrame);
                forget();
                return;
            }
        }
    }
}

void Splitter::give(std::string_view frame, const OnFrame& onFrame)
{
    if (Frame(frame).type() == FrameType::Data)
        m_dataFrameBytes = frame.size();
    onFrame(Frame(frame));
}

Damage Splitter::damageOf(std::size_t bytes) const
{
    if (bytes == 0)
        return {};
    const bool holdsSeveral = bytes > m_dataFrameBytes && m_dataFrameBytes > 0;
    return {.frames = holdsSeveral ? (bytes + m_dataFrameBytes / 2) / m_dataFrameBytes : 1, .bytes = bytes};
}

void Splitter::countDamage(std::size_t bytes)
{
    const Damage stretch = damageOf(bytes);
    m_damage.frames += stretch.frames;
    m_damage.bytes += stretch.bytes;
}

void Splitter::forget()
{
    m_held.clear();
    m_searched = 0;
    m_crcs.clear();
    m_candidates.clear();
}

} // namespace pb::io::c37118
