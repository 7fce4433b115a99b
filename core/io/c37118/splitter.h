#pragma once

#include "core/io/c37118/frame.h"

#include <functional>
#include <vector>

namespace pb::io::c37118 {

/// What belonged to no sound frame.
struct Damage {
    std::size_t frames = 0; ///< for each stretch of such bytes, as many data frames as would fill it, and at least one
    std::size_t bytes = 0;
};

/// Takes a stream's bytes in any pieces, and gives each frame whose size and checksum hold as soon as its last byte
/// has come, whatever stood before it. It needs under a megabyte, and time in proportion to the bytes.
class Splitter {
public:
    /// The frame lasts only for the call, which must not feed, reset or destroy this splitter.
    using OnFrame = std::function<void(Frame)>;

    void feed(std::string_view bytes, const OnFrame& onFrame);
    /// What comes next does not follow on: a datagram or a connection has ended, or a segment is lost.
    void cut();

    [[nodiscard]] bool isBetweenFrames() const { return m_held.empty(); }
    /// A stretch counts once it has ended, at a sound frame or a cut.
    [[nodiscard]] const Damage& damage() const { return m_damage; }
    /// Of a stretch that has not ended, and may never: the part that no later byte can make sound.
    [[nodiscard]] Damage damageUnderWay() const;

private:
    /// Where a frame may lie, counted from the start of the search.
    struct Candidate {
        std::size_t end = 0;
        std::size_t size = 0;
        auto operator<=>(const Candidate&) const = default;
    };

    // Each of these takes what it can from the front of `bytes`.
    void takeWholeFrames(std::string_view& bytes, const OnFrame& onFrame);
    void completeHeldFrame(std::string_view& bytes, const OnFrame& onFrame);
    void search(std::string_view& bytes, const OnFrame& onFrame);

    void give(std::string_view frame, const OnFrame& onFrame);
    [[nodiscard]] Damage damageOf(std::size_t bytes) const;
    void countDamage(std::size_t bytes);
    void forget();
    [[nodiscard]] bool isSearching() const { return !m_crcs.empty(); }

    std::string m_held;
    std::size_t m_dataFrameBytes = 0; ///< of the latest
    Damage m_damage;

    std::size_t m_searched = 0;
    std::vector<std::uint16_t> m_crcs;   ///< of the search so far, before each held byte and after the last
    std::vector<Candidate> m_candidates; ///< a heap, with the first to end on top
};

} // namespace pb::io::c37118
