#pragma once

#include "core/io/recording.h"

namespace pb::io::sv {

/// The quality words of one channel, by the bits that say something is amiss.
class QualityLog {
public:
    /// Validity 1 and 2 both mean invalid, since implementations disagree on which does.
    [[nodiscard]] static bool isInvalid(std::uint32_t word) { return (word & 3U) == 1 || (word & 3U) == 2; }

    /// By rising sample.
    void add(std::size_t sample, std::uint32_t word)
    {
        // A neutral is usually derived, which is no fault.
        constexpr std::uint32_t belowDerived = 0x1FFF;
        if ((word & belowDerived) != m_word)
            m_changes.push_back({.sample = sample, .word = m_word = word & belowDerived});
        m_invalid += isInvalid(m_word) ? 1 : 0;
        m_doubtful += m_word != 0 && !isInvalid(m_word) ? 1 : 0;
    }

    [[nodiscard]] std::size_t invalid() const { return m_invalid; }
    /// Those that are used, though they are questionable or have another flag.
    [[nodiscard]] std::size_t doubtful() const { return m_doubtful; }
    /// One for each flag that is ever set, named after the channel.
    [[nodiscard]] std::vector<DigitalChannel> flagsOf(const AnalogChannel& channel) const;

private:
    struct Change {
        std::size_t sample = 0;
        std::uint32_t word = 0;
    };

    std::vector<Change> m_changes;
    std::uint32_t m_word = 0;
    std::size_t m_invalid = 0;
    std::size_t m_doubtful = 0;
};

} // namespace pb::io::sv
