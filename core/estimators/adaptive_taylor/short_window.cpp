#include "core/estimators/adaptive_taylor/short_window.h"

#include "core/estimators/adaptive_taylor/decay.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

constexpr int highestShortHarmonic = 6;

/// Half a sample short, because the report instant may lie that far before its sample.
int samplesWithin(double cycles, const Sampling& sampling)
{
    return static_cast<int>(cycles * sampling.samplesPerCycle() - 0.5);
}

} // namespace

ShortWindow::ShortWindow(const Sampling& forSampling)
    : sampling(forSampling), cycle(dsp::nearest(sampling.samplesPerCycle())),
      model(samplesWithin(1.5, sampling), highestShortHarmonic, sampling.sampleRateHz),
      ahead(samplesWithin(std::clamp(2 * sampling.nominalHz / sampling.reportRate, 1.0, 1.5), sampling))
{
}

double ShortWindow::nextCarrierHz(const dsp::PhasorPolynomial& fitted) const
{
    const double fittedHz = fitted.frequencyHz();
    return std::isfinite(fittedHz) ? std::clamp(fittedHz, (1 - trackingRange) * sampling.nominalHz,
                                                (1 + trackingRange) * sampling.nominalHz)
                                   : fitted.carrierHz;
}

ShortFits::Terms ShortFits::termsAt(int middle, const Tones& tones)
{
    auto known = std::ranges::find(m_known, middle, &std::pair<int, Terms>::first);
    if (known == m_known.end())
        known =
            m_known.emplace(known, middle, m_shape.model.termsOf(m_window.around(m_shape.model.halfWidth(), middle)));
    Terms signal = known->second;
    for (const dsp::PhasorPolynomial& tone : tones)
        signal = m_shape.model.without(signal, tone.movedBy(middle / m_shape.sampling.sampleRateHz));
    return signal;
}

ShortFit ShortFits::tracked(const Terms& signal, int middle, double carrierHz) const
{
    constexpr int mostRounds = 5;
    for (int round = 1;; ++round) {
        ShortFit fit{m_shape.model.fit(signal, carrierHz), middle};
        // What the fit leaves unexplained bounds how well the carrier can be known.
        const double enoughHz = (2e-6 + 0.2 * fit.misfit()) * m_shape.sampling.nominalHz;
        const double nextHz = m_shape.nextCarrierHz(fit.quadratic);
        if (round == mostRounds || std::abs(nextHz - carrierHz) < enoughHz)
            return fit;
        carrierHz = nextHz;
    }
}

ShortFit ShortFits::glance(int cyclesBack, double carrierHz)
{
    return {m_shape.model.fit(termsAt(middleOf(cyclesBack), {}), carrierHz), middleOf(cyclesBack)};
}

ShortFit ShortFits::track(int cyclesBack, double carrierHz, const Tones& tones)
{
    return tracked(termsAt(middleOf(cyclesBack), tones), middleOf(cyclesBack), carrierHz);
}

ShortFit ShortFits::withDecay(const ShortFit& plain, const Tones& tones)
{
    const auto termsFor = [&](double cycles) {
        return m_shape.model.termsOfDecay(cycles / m_shape.sampling.nominalHz);
    };
    // Any decay looks much like this one.
    constexpr double typicalCycles = 1.5;
    if (plain.residualShare() <= negligibleShare ||
        plain.stages.ifAdded(termsFor(typicalCycles)).explainedEnergy < plain.residualEnergy / 2)
        return plain;

    const Terms signal = termsAt(plain.middle, tones);
    ShortFit found = plain;
    // The offset pulls the carrier off, so it is looked for again at the better one.
    for (int round = 0; round < 2; ++round) {
        const dsp::NestedFit stages =
            round == 0 ? plain.stages : m_shape.model.fit(signal, m_shape.nextCarrierHz(found.quadratic)).stages;
        const Terms decay =
            termsFor(bestTimeConstant([&](double cycles) { return stages.ifAdded(termsFor(cycles)).explainedEnergy; }));
        const auto [size, explainedEnergy] = stages.ifAdded(decay);
        if (!(stages.residualEnergy() - explainedEnergy < leftByADecay * plain.residualEnergy))
            return plain;
        Terms rest = signal;
        for (std::size_t k = 0; k < rest.even.size(); ++k) {
            rest.even[k] -= size * decay.even[k];
            rest.odd[k] -= size * decay.odd[k];
        }
        found = {
            m_shape.model.fit(rest, round == 0 ? plain.quadratic.carrierHz : m_shape.nextCarrierHz(found.quadratic)),
            plain.middle, true};
    }
    return found;
}

double ShortFits::roughness(const ShortFit& fit) const
{
    return m_shape.model.roughness(m_window.around(m_shape.model.halfWidth(), fit.middle), fit.quadratic.carrierHz);
}

} // namespace pb::estimators::adaptive
