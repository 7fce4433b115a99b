#pragma once

#include "core/engine/stream/clocks.h"
#include "core/io/c37118/data.h"

#include <deque>

namespace pb::engine::stream {

/// One phasor and its PMU over the last seconds. NaN stands for a value that is absent or flagged, and for a loss.
struct Recent {
    std::size_t phasor = 0; ///< from 0, through the whole stream
    double spanS = 0;
    std::vector<double> timesS; ///< up to 0, which is now
    std::vector<double> magnitude;
    std::vector<double> angleDeg;
    std::vector<double> frequencyHz;
    std::vector<double> rocofHzPerS;
    std::vector<double> latencyS;
};

/// The latest frames of a stream whose PMUs and phasors stay the same.
class History {
public:
    static constexpr double longestS = 120;
    /// A large or fast stream is kept for a shorter time.
    static constexpr std::size_t mostBytes = 16 << 20;

    explicit History(double keptS = longestS) : m_keptS(keptS) {}

    void add(signal::Instant stamp, const Arrival& arrival, std::span<const io::c37118::PmuData> pmus);
    void clear() { m_moments.clear(); }
    [[nodiscard]] std::size_t frames() const { return m_moments.size(); }

    /// `nowS` is on the steady clock.
    [[nodiscard]] Recent recent(const io::c37118::Configuration& configuration, std::size_t phasor, double spanS,
                                double nowS) const;

private:
    struct Moment {
        signal::Instant stamp;
        double arrivalS = 0;
        double latencyS = 0;
        /// For each PMU its frequency and ROCOF, then each phasor's magnitude and angle. No frame holds finer numbers.
        std::vector<float> values;
    };

    double m_keptS;
    std::deque<Moment> m_moments; ///< by their stamps
};

} // namespace pb::engine::stream
