#include "core/dsp/kernels.h"
#include "core/estimators/method.h"

#include <algorithm>
#include <array>

namespace pb::estimators {
namespace {

// In nominal cycles.
constexpr double reachCycles = 2.6;
constexpr double shortestPeriod = 0.6;

/// Times four rising crossings. It has no filter, on purpose.
class ZeroCrossing final : public PerPhaseEstimator {
public:
    ZeroCrossing(const Spec& /*spec*/, const Sampling& sampling) : PerPhaseEstimator(sampling) {}

    [[nodiscard]] Reach reach() const override
    {
        const int halfWidth = dsp::nearest(reachCycles * sampling().samplesPerCycle());
        return {halfWidth, halfWidth};
    }

private:
    /// As positions among the samples.
    [[nodiscard]] std::vector<double> risingCrossingsIn(std::span<const double> x) const
    {
        std::vector<double> crossings;
        for (std::size_t n = 1; n < x.size(); ++n) {
            if (x[n - 1] >= 0 || x[n] < 0)
                continue;
            const double position = static_cast<double>(n) - x[n] / (x[n] - x[n - 1]);
            if (crossings.empty() || position - crossings.back() >= shortestPeriod * sampling().samplesPerCycle())
                crossings.push_back(position);
        }
        return crossings;
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const std::vector<double> crossings = risingCrossingsIn(window.samples);
        const auto next = std::ranges::upper_bound(crossings, window.position());
        if (next - crossings.begin() < 2 || crossings.end() - next < 2)
            return Failure::NoFundamental;
        const auto secondsTo = [&](int k) { return (next[k] - window.position()) / sampling().sampleRateHz; };
        const auto [a, b, c, d] = std::array{secondsTo(-2), secondsTo(-1), secondsTo(0), secondsTo(1)};
        const double rocofHzPerS = (1 / (d - c) - 1 / (b - a)) / ((c + d - a - b) / 2);

        const auto first = static_cast<std::size_t>(std::ceil(next[-1]));
        const std::span<const double> cycle =
            window.samples.subspan(first, static_cast<std::size_t>(next[0]) + 1 - first);
        const double rms = std::sqrt(dsp::dot(cycle, cycle) / (next[0] - next[-1]));
        return Estimate{.phasor = rms * dsp::rotation(-dsp::pi / 2 - dsp::twoPi * b / (c - b)),
                        .frequencyHz = 3 / (d - a) - rocofHzPerS * (a + d) / 2,
                        .rocofHzPerS = rocofHzPerS};
    }
};

} // namespace

Method zeroCrossingMethod()
{
    return {
        .id = "zero-crossing",
        .name = msg("Zero crossings"),
        .summary = msg(
            "The oldest frequency meter. Its magnitude is the whole RMS, and an offset or a harmonic moves its angle."),
        .source = "Textbook; see Begović and others, IEEE Trans. Power Delivery 8(2), 1993",
        .make = construct<ZeroCrossing>};
}

} // namespace pb::estimators
