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
          m_reach(static_cast<int>(std::ceil(m_halfLength + m_halfCycle))), m_wave(0, m_omega, 2 * m_reach + 1)
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_reach, m_reach}; }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const auto at = [&](double shift) { return phasorAt(window.samples, window.position() + shift); };
        return estimateFromAngles(at(-m_halfCycle), at(0), at(m_halfCycle), 0.5 / sampling().nominalHz,
                                  sampling().nominalHz);
    }

    [[nodiscard]] dsp::Complex phasorAt(std::span<const double> x, double position) const
    {
        const double from = position - m_halfLength + 0.5;
        const double to = position + m_halfLength + 0.5;
        const int first = std::max(0, static_cast<int>(std::floor(from)));
        const int count = std::min(static_cast<int>(std::ceil(to)), static_cast<int>(x.size())) - first;
        const std::span<const double> inside = x.subspan(first, count);

        dsp::Complex sum(dsp::dot(inside, m_wave.cos), -dsp::dot(inside, m_wave.sin));
        dsp::Complex image = std::sin(count * m_omega) / std::sin(m_omega) * dsp::rotation(-m_omega * (count - 1));
        const auto trim = [&](int n, double shareOutside) {
            const dsp::Complex kernel(m_wave.cos[n], -m_wave.sin[n]);
            sum -= shareOutside * inside[n] * kernel;
            image -= shareOutside * kernel * kernel;
        };
        trim(0, from - first);
        trim(count - 1, first + count - to);

        // With a whole number of samples a cycle the image term is zero. Otherwise removing it keeps the DFT exact at
        // the nominal frequency; its errors off nominal stay.
        const double length = 2 * m_halfLength;
        const dsp::Complex phasor = (length * sum - image * std::conj(sum)) / (length * length - std::norm(image));
        return dsp::sqrt2 * phasor * dsp::rotation(m_omega * (position - first));
    }

    double m_halfCycle;
    double m_halfLength;
    double m_omega;
    int m_reach;
    dsp::ComplexWave m_wave;
};

} // namespace

Method dftMethod()
{
    return {
        "dft",
        msg("DFT"),
        msg("The classic full-cycle Fourier filter: exact at the nominal frequency, and the baseline for the rest."),
        "Textbook",
        {{"cycles", msg("Window"), msg("cycles"), msg("Length of the window in nominal cycles."),
          Parameter::Whole{1, 1, 12}}},
        construct<Dft>};
}

} // namespace pb::estimators
