#include "core/dsp/kernels.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

namespace pb::estimators {
namespace {

/// A rectangular DFT at the nominal frequency. The window is exactly `cycles` long and centred on its instant: each end
/// sample counts by the share of its sampling interval that lies inside.
class Dft final : public PerPhaseEstimator {
public:
    Dft(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_halfCycle(sampling.samplesPerCycle() / 2),
          m_halfLength(spec.whole("cycles") * m_halfCycle), m_omega(dsp::pi / m_halfCycle),
          m_reach(static_cast<int>(std::ceil(m_halfLength + m_halfCycle))), m_wave(0, m_omega, 2 * m_reach + 2),
          m_onSample(placementsFor(0))
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_reach, m_reach}; }

private:
    /// What depends only on where the window lies among the samples.
    struct Placement {
        int first = 0;
        int count = 0;
        dsp::Complex firstOutside; ///< the share of each end sample that lies outside, times its kernel
        dsp::Complex lastOutside;
        dsp::Complex gain;
        dsp::Complex imageGain;
    };

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        return window.offset == 0 ? estimateAt(window.samples, m_onSample)
                                  : estimateAt(window.samples, placementsFor(window.offset));
    }

    [[nodiscard]] Estimate estimateAt(std::span<const double> x, const std::array<Placement, 3>& placements) const
    {
        const auto at = [&](int i) { return phasorAt(x, placements[i]); };
        return estimateFromAngles(at(0), at(1), at(2), 0.5 / sampling().nominalHz, sampling().nominalHz);
    }

    [[nodiscard]] dsp::Complex phasorAt(std::span<const double> x, const Placement& p) const
    {
        const std::span<const double> inside = x.subspan(p.first, p.count);
        const dsp::Complex sum = std::conj(dsp::dotPair(std::span(m_wave.cos).first(p.count), m_wave.sin, inside)) -
                                 inside.front() * p.firstOutside - inside.back() * p.lastOutside;
        return p.gain * sum - p.imageGain * std::conj(sum);
    }

    [[nodiscard]] std::array<Placement, 3> placementsFor(double offset) const
    {
        const double position = m_reach + offset;
        return {placedAt(position - m_halfCycle), placedAt(position), placedAt(position + m_halfCycle)};
    }

    [[nodiscard]] Placement placedAt(double position) const
    {
        const double from = position - m_halfLength + 0.5;
        const double to = position + m_halfLength + 0.5;
        const int first = std::max(0, static_cast<int>(std::floor(from)));
        const int count = std::min(static_cast<int>(std::ceil(to)), 2 * m_reach + 1) - first;
        const dsp::Complex lastKernel(m_wave.cos[count - 1], -m_wave.sin[count - 1]);
        const double firstOutside = from - first;
        const dsp::Complex lastOutside = (first + count - to) * lastKernel;

        // With a whole number of samples a cycle the image term is zero. Otherwise removing it keeps the DFT exact at
        // the nominal frequency; its errors off nominal stay.
        const dsp::Complex image = (m_wave.sin[count] / m_wave.sin[1] - lastOutside) * lastKernel - firstOutside;
        const double length = 2 * m_halfLength;
        const dsp::Complex scale =
            dsp::sqrt2 * dsp::rotation(m_omega * (position - first)) / (length * length - std::norm(image));
        return {.first = first,
                .count = count,
                .firstOutside = firstOutside,
                .lastOutside = lastOutside,
                .gain = length * scale,
                .imageGain = image * scale};
    }

    double m_halfCycle;
    double m_halfLength;
    double m_omega;
    int m_reach;
    dsp::ComplexWave m_wave;
    std::array<Placement, 3> m_onSample;
};

} // namespace

Method dftMethod()
{
    return {
        .id = "dft",
        .name = msg("DFT"),
        .summary = msg(
            "The classic full-cycle Fourier filter: exact at the nominal frequency, and the baseline for the rest."),
        .source = "Textbook",
        .parameters = {{.key = "cycles",
                        .label = msg("Window"),
                        .unit = msg("cycles"),
                        .help = msg("Length of the window in nominal cycles."),
                        .kind = Parameter::Whole{.initial = 1, .lowest = 1, .highest = 12}}},
        .make = construct<Dft>};
}

} // namespace pb::estimators
