#pragma once

#include "core/dsp/kernels.h"

#include <cstdint>

namespace pb::dsp {

/// Tells a live line from a dead one by its samples alone, whatever their size.
class PresenceTest {
public:
    /// It reads no further than this to either side.
    static constexpr double reachCycles = 5.1;

    explicit PresenceTest(double samplesPerCycle);

    /// Whether a tone near the nominal frequency stands out around sample `centre`. True if too few samples are there
    /// to tell, since nothing is then known against the line.
    [[nodiscard]] bool findsFundamental(std::span<const double> x, std::int64_t centre) const;

private:
    /// Of the power about the mean that is at the nominal frequency, in two cycles of samples.
    [[nodiscard]] double shareIn(std::span<const double> x, const Level& level) const;

    double m_samplesPerCycle;
    ComplexWave m_twoCycles;
};

} // namespace pb::dsp
