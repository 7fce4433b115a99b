#pragma once

#include "core/engine/built_in_runners.h"
#include "core/engine/source.h"

namespace pb::engine {

/// The synchrophasor of each phase at one instant.
struct PhasorSet {
    std::vector<std::optional<dsp::Complex>> phases;

    /// Positive, negative and zero; empty unless there are three valid phases.
    [[nodiscard]] std::optional<std::array<dsp::Complex, 3>> sequences() const;
};

/// Reads a recording's selected channel, with the other two of its three-phase set if it has one, at any instant.
class PhasorProbe {
public:
    /// Throws InputError.
    PhasorProbe(const Source& source, const std::vector<io::ChannelSet>& threePhaseSets);

    /// By a two-cycle Taylor fit, which takes a few microseconds.
    [[nodiscard]] PhasorSet at(double timeS) const;
    [[nodiscard]] const signal::Waveform& waveform() const { return *m_waveform; }

private:
    std::shared_ptr<const signal::Waveform> m_waveform;
    WindowedRunner m_runner;
};

} // namespace pb::engine
