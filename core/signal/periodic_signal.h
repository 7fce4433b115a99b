#pragma once

#include "core/signal/block_tone.h"
#include "core/signal/scenario.h"

#include <span>

namespace pb::signal {

/// The samples of a scenario that holds only steady tones and steady modulation, as nearly every point of a
/// compliance run does. It needs no sine for each sample, except under phase modulation.
class PeriodicSignal {
public:
    [[nodiscard]] static bool covers(const Scenario& scenario);

    /// `fundamental` is what the fundamental is multiplied by on each phase.
    PeriodicSignal(const Scenario& scenario, const std::array<dsp::Complex, 3>& fundamental);

    /// Fills each phase, from sample `first` on.
    void fill(std::vector<std::vector<double>>& phases, std::int64_t first) const;

private:
    struct Part {
        BlockTone tone;
        int sequence = 1; ///< phase k lags by sequence·k·120°
    };

    void fillBlock(std::span<BlockTone::Block> phases, std::int64_t block) const;

    std::array<dsp::Complex, 3> m_fundamental;
    BlockTone m_carrier;
    std::optional<BlockTone> m_am;
    std::optional<BlockTone> m_pm;
    std::vector<Part> m_others;
};

} // namespace pb::signal
