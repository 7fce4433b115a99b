#include "core/estimators/registry.h"

#include <array>

namespace pb::estimators {
namespace {

/// The one-cycle DFT of x[n] − a·x[n − 1], which holds nothing of an offset with the expected time constant.
class MimicDft final : public PerPhaseEstimator {
public:
    MimicDft(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_dft(parseSpec("dft").make(sampling)),
          m_decay(std::exp(-1 / (spec.real("tau") * sampling.samplesPerCycle()))),
          m_inverseGain(1.0 / (1.0 - m_decay * dsp::rotation(-dsp::twoPi / sampling.samplesPerCycle())))
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_dft->reach().before + 1, m_dft->reach().after}; }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        std::vector<double> filtered(window.samples.size() - 1);
        for (std::size_t n = 0; n < filtered.size(); ++n)
            filtered[n] = window.samples[n + 1] - m_decay * window.samples[n];
        Outcome outcome = m_dft->estimate(
            std::array{Window{.samples = filtered, .centre = window.centre - 1, .offset = window.offset}});
        if (auto* estimate = std::get_if<Estimate>(&outcome))
            estimate->phasor *= m_inverseGain;
        return outcome;
    }

    std::unique_ptr<Estimator> m_dft;
    double m_decay; ///< over one sample
    dsp::Complex m_inverseGain;
};

} // namespace

Method mimicDftMethod()
{
    return {.id = "mimic-dft",
            .name = msg("DFT with a mimic filter"),
            .summary = msg(
                "Removes an offset of a known time constant before the DFT, at the price of more noise and harmonics."),
            .source = "After Benmouyal, IEEE Trans. Power Delivery 10(2), 1995",
            .parameters = {{.key = "tau",
                            .label = msg("Time constant"),
                            .unit = msg("cycles"),
                            .help = msg("Of the offset that is removed exactly."),
                            .kind = Parameter::Real{.initial = 2, .lowest = 0.1, .highest = 100, .step = 0.5}}},
            .make = construct<MimicDft>};
}

} // namespace pb::estimators
