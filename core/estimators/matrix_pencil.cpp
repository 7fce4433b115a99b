#include "core/dsp/exponentials.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>
#include <numeric>

namespace pb::estimators {
namespace {

using dsp::Complex;

/// Blocks are averaged down to between this many values a cycle and twice that.
constexpr int fewestPerCycle = 32;
/// Poles within this share of the nominal frequency are the fundamental's: modulation splits it into several.
constexpr double fundamentalRange = 0.3;

class MatrixPencil final : public PerPhaseEstimator {
public:
    MatrixPencil(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_threshold(spec.real("threshold")),
          m_block(std::max(1, static_cast<int>(sampling.samplesPerCycle() / fewestPerCycle))),
          m_blocks(dsp::nearest(spec.real("cycles") * sampling.samplesPerCycle() / m_block)),
          m_side(dsp::nearest(sampling.samplesPerCycle() / 2))
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_side + length() / 2, m_side + length() - length() / 2 - 1}; }

private:
    [[nodiscard]] int length() const { return m_block * m_blocks; }

    /// Without a pole near the nominal frequency, its frequency is NaN.
    [[nodiscard]] Estimate estimateAt(const Window& window, int shift) const
    {
        std::vector<double> means;
        for (auto first = window.samples.begin() + window.centre + shift - length() / 2; std::ssize(means) < m_blocks;
             first += m_block)
            means.push_back(std::accumulate(first, first + m_block, 0.0) / m_block);
        // Of an even number of samples, the middle lies half a sample before the centre.
        const double toCentre = length() % 2 == 0 ? 0.5 : 0;
        const double block = m_block;
        const double nominalRad = dsp::twoPi / sampling().samplesPerCycle();
        Complex sum;
        Complex slope;
        for (const dsp::Exponential& each : dsp::exponentialsIn(means, m_threshold)) {
            const Complex s = each.exponent / block;
            if (std::abs(s.imag() / nominalRad - 1) >= fundamentalRange)
                continue;
            const Complex amplitude =
                each.amplitude * block * std::sinh(s / 2.0) / std::sinh(block * s / 2.0) * std::exp(s * toCentre);
            sum += amplitude;
            slope += amplitude * s;
        }
        return {.phasor = dsp::sqrt2 * sum,
                .frequencyHz = sum == 0.0 ? std::nan("") : (slope / sum).imag() * sampling().sampleRateHz / dsp::twoPi};
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        return estimateFromSides([&](int shift) { return estimateAt(window, shift); }, m_side, window, sampling());
    }

    double m_threshold;
    int m_block; ///< in samples
    int m_blocks;
    int m_side;
};

} // namespace

Method matrixPencilMethod()
{
    return {
        .id = "matrix-pencil",
        .name = msg("Matrix pencil"),
        .summary = msg(
            "Takes the window apart into damped exponentials, so it needs no model of tones or offsets. It is slow."),
        .source = "After Hua and Sarkar, IEEE Trans. Acoust., Speech, Signal Process. 38(5), 1990",
        .parameters = {{.key = "cycles",
                        .label = msg("Window"),
                        .unit = msg("cycles"),
                        .help = msg("Length of the window in nominal cycles."),
                        .kind = Parameter::Real{.initial = 3, .lowest = 2, .highest = 8, .step = 0.5}},
                       {.key = "threshold",
                        .label = msg("Threshold"),
                        .help = msg("Singular values below this share of the largest are taken for noise."),
                        .kind = Parameter::Real{.initial = 1e-4, .lowest = 1e-6, .highest = 0.1, .step = 1e-4}}},
        .make = construct<MatrixPencil>};
}

} // namespace pb::estimators
