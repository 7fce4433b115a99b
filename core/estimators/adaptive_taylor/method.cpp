#include "core/dsp/disturbed_taylor_fit.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>

namespace pb::estimators {
namespace {

using dsp::DisturbedTaylorFit;
using Fit = DisturbedTaylorFit::Result;
using Terms = DisturbedTaylorFit::Terms;

// As shares of the nominal frequency.
constexpr double trackingRange = 0.3;
constexpr double lowestTone = 0.1;
constexpr double highestTone = 2.9;
constexpr double toneSpacing = 0.08;
constexpr double harmonicClearance = 0.02;
/// Any closer to the fundamental, and five cycles cannot tell a tone from modulation.
constexpr double leastSeparation = 0.36;

/// A residual below this share of the fundamental's energy cannot hide anything that matters.
constexpr double negligibleShare = 1e-10;
constexpr double leastFundamentalShare = 0.1;
/// A richer model is believed only if it leaves less than this share of the plain one's residual.
constexpr double convincingShare = 0.025;

/// `difference` where noise can account for it, fading to nothing at twice that.
double withinNoise(double difference, double allowed)
{
    const double size = std::min(std::abs(difference), 2 * allowed - std::abs(difference));
    return size > 0 ? std::copysign(size, difference) : 0;
}

/// Three cycles about the report instant give the estimate. Five cycles, which end with them, show an interferer, and
/// windows two and four cycles earlier steady the ROCOF.
class AdaptiveTaylor final : public PerPhaseEstimator {
public:
    AdaptiveTaylor(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_cycle(dsp::nearest(sampling.samplesPerCycle())),
          m_steadiesRocof(spec.choice("rocof") == "steadied"),
          // Half a sample short of 1.5 cycles, because the report instant may lie that far before the centre.
          m_short(static_cast<int>(1.5 * sampling.samplesPerCycle() - 0.5), 6, sampling.sampleRateHz),
          m_long(m_short.halfWidth() + m_cycle, 5, sampling.sampleRateHz)
    {
        for (int i = 1; spec.choice("interferer") == "remove" && lowestTone + i * toneSpacing < highestTone; ++i) {
            const double toneHz = (lowestTone + i * toneSpacing) * sampling.nominalHz;
            m_candidates.push_back({toneHz, m_long.termsOfTone(toneHz)});
        }
    }

    [[nodiscard]] Reach reach() const override
    {
        const bool looksBack = m_steadiesRocof || !m_candidates.empty();
        return {m_short.halfWidth() + (looksBack ? 2 * m_cycle : 0), m_short.halfWidth(),
                m_steadiesRocof ? 2 * m_cycle : 0};
    }

private:
    struct Candidate {
        double frequencyHz = 0;
        Terms terms;
    };

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const Terms signal = m_short.termsOf(window.around(m_short.halfWidth()));
        const Fit plain = track(m_short, signal, sampling().nominalHz);
        Fit now = plain;
        std::optional<dsp::PhasorPolynomial> interferer;
        if (!m_candidates.empty() && now.residualShare() > negligibleShare) {
            double energyToBeat = plain.residualEnergy;
            if (const std::optional<Fit> disturbed = findInterferer(window, now.quadratic.carrierHz)) {
                const Fit cleaned = fitAt(window, 0, disturbed->quadratic.carrierHz, disturbed->tone);
                if (cleaned.residualEnergy < 2 * now.residualEnergy) {
                    std::tie(now, interferer) = std::pair(cleaned, disturbed->tone);
                    energyToBeat = std::min(energyToBeat, disturbed->residualEnergy);
                }
            }
            if (const std::optional<Fit> decaying = findDecay(signal, plain, energyToBeat))
                std::tie(now, interferer) = std::pair(*decaying, std::nullopt);
        }

        // So rich a model fits anything, also a dead line or a signal far off nominal, and would call the leftovers its
        // fundamental.
        if (!(now.fundamentalEnergy() > leastFundamentalShare * plain.acEnergy))
            return Failure::NoFundamental;
        if (nextCarrierHz(now) != now.quadratic.frequencyHz())
            return Failure::FrequencyOutOfRange;

        const double offsetS = window.offset / sampling().sampleRateHz;
        Estimate estimate = estimateFromPolynomial(now.quadratic.movedBy(offsetS));
        // Order 2 alone overshoots a step by more than class P allows; order 1 alone flattens modulation.
        estimate.phasor = 0.75 * estimate.phasor + 0.25 * now.linear.movedBy(offsetS).c[0] / dsp::sqrt2;
        if (m_steadiesRocof && now.residualShare() > 1e-6 * negligibleShare)
            estimate.rocofHzPerS += rocofCorrection(window, now, interferer);
        return estimate;
    }

    /// Step 1: moves the carrier, and the harmonics with it, to the fitted frequency.
    [[nodiscard]] Fit track(const DisturbedTaylorFit& model, const Terms& signal, double carrierHz,
                            std::optional<double> toneHz = {}) const
    {
        constexpr int mostRounds = 5;
        for (int round = 1;; ++round) {
            const Fit fit = model.fit(signal, carrierHz, toneHz);
            // What the fit leaves unexplained bounds how well the carrier can be known.
            const double enoughHz = (2e-6 + 0.2 * std::sqrt(fit.residualShare())) * sampling().nominalHz;
            if (round == mostRounds || std::abs(nextCarrierHz(fit) - carrierHz) < enoughHz)
                return fit;
            carrierHz = nextCarrierHz(fit);
        }
    }

    /// The short window `shift` samples from the report's, with the interferer taken out.
    [[nodiscard]] Fit fitAt(const Window& window, int shift, double carrierHz,
                            const std::optional<dsp::PhasorPolynomial>& interferer) const
    {
        Terms signal = m_short.termsOf(window.around(m_short.halfWidth(), shift));
        if (interferer)
            signal = m_short.without(signal, interferer->movedBy((shift + m_cycle) / sampling().sampleRateHz));
        return track(m_short, signal, carrierHz);
    }

    /// Step 2: the long window's fit with one more tone, if that leaves far less unexplained than the fit without.
    [[nodiscard]] std::optional<Fit> findInterferer(const Window& window, double carrierHz) const
    {
        const Terms signal = m_long.termsOf(window.around(m_long.halfWidth(), -m_cycle));
        const Fit plain = track(m_long, signal, carrierHz);
        std::optional<double> toneHz;
        double most = plain.residualEnergy / 3;
        for (const Candidate& candidate : m_candidates) {
            if (allowedToneHz(candidate.frequencyHz, plain.quadratic.carrierHz) != candidate.frequencyHz)
                continue;
            if (const double explained = plain.stages.explainedBy(candidate.terms); explained > most) {
                most = explained;
                toneHz = candidate.frequencyHz;
            }
        }
        if (!toneHz)
            return std::nullopt;
        const Fit disturbed = refine(signal, plain, *toneHz);
        return disturbed.residualEnergy < convincingShare * plain.residualEnergy ? std::optional(disturbed)
                                                                                 : std::nullopt;
    }

    /// Step 3: moves the fundamental's and the tone's frequencies together, while that helps.
    [[nodiscard]] Fit refine(const Terms& signal, const Fit& plain, double toneHz) const
    {
        constexpr int mostRounds = 8;
        const double longestStepHz = toneSpacing * sampling().nominalHz;
        Fit best = m_long.fit(signal, plain.quadratic.carrierHz, toneHz);
        double stride = 1;
        for (int round = 0; round < mostRounds && best.residualShare() > 1e-4 * negligibleShare; ++round) {
            const double stepHz = best.tone.frequencyHz() - best.tone.carrierHz;
            if (!std::isfinite(stepHz) || best.residualEnergy > plain.residualEnergy / 2)
                break;
            const double carrierHz = nextCarrierHz(best);
            toneHz = allowedToneHz(best.tone.carrierHz + stride * std::clamp(stepHz, -longestStepHz, longestStepHz),
                                   carrierHz);
            const Fit fit = m_long.fit(signal, carrierHz, toneHz);
            const bool gains = fit.residualEnergy < 0.7 * best.residualEnergy;
            // Beside the DC term, a slow tone's step can be twice too long.
            const bool overshot = !gains && stride == 1 && std::abs(stepHz) > longestStepHz / 4;
            if (fit.residualEnergy < best.residualEnergy && !overshot)
                best = fit;
            if (!gains && !overshot)
                break;
            stride = overshot ? 0.5 : 1;
        }
        return best;
    }

    /// The nearest frequency at which a tone may be put. On top of the second harmonic, the two would share the signal
    /// out in huge, cancelling parts.
    [[nodiscard]] double allowedToneHz(double toneHz, double carrierHz) const
    {
        const double nominalHz = sampling().nominalHz;
        if (toneHz < carrierHz)
            return std::clamp(toneHz, lowestTone * nominalHz, carrierHz - leastSeparation * nominalHz);
        if (const double apartHz = toneHz - 2 * carrierHz; std::abs(apartHz) < harmonicClearance * nominalHz)
            return 2 * carrierHz + std::copysign(harmonicClearance * nominalHz, apartHz);
        return std::clamp(toneHz, carrierHz + leastSeparation * nominalHz, highestTone * nominalHz);
    }

    /// Step 4: just after a fault the long window still holds the inception, so a decaying offset has to be found in
    /// the short one. With the DC term, a very slow tone spans any slow curve.
    [[nodiscard]] std::optional<Fit> findDecay(const Terms& signal, const Fit& plain, double energyToBeat) const
    {
        // Modulation leaves a residual too, but next to nothing in the DC term.
        if (plain.dc * plain.dc < 0.3 * plain.residualEnergy)
            return std::nullopt;
        const Fit decaying = track(m_short, signal, plain.quadratic.carrierHz, lowestTone * sampling().nominalHz);
        return decaying.residualEnergy < convincingShare * energyToBeat ? std::optional(decaying) : std::nullopt;
    }

    /// Step 5: the change of frequency since an earlier window is far less noisy than one window's ROCOF, but late. So
    /// each longer baseline is believed only as far as noise can account for its difference from the one before.
    [[nodiscard]] double rocofCorrection(const Window& window, const Fit& now,
                                         const std::optional<dsp::PhasorPolynomial>& interferer) const
    {
        constexpr double deviations = 5;
        constexpr double mostForMisfitHzPerS = 0.2;
        // The two slopes differ by this share of the noise in one window's ROCOF.
        constexpr double laterNoiseShare = 0.2;
        const auto slopeFrom = [&](const Fit& earlier, int cycles) {
            return (now.quadratic.frequencyHz() - earlier.quadratic.frequencyHz()) * sampling().sampleRateHz /
                   (cycles * m_cycle);
        };
        const Fit earlier = fitAt(window, -2 * m_cycle, now.quadratic.carrierHz, interferer);
        // Modulation inflates the residual, and high harmonics the roughness; noise shows in both. The residual has few
        // degrees of freedom, hence the margin on it.
        const double variance = std::min(
            16 * now.noiseVariance, m_short.roughness(window.around(m_short.halfWidth()), now.quadratic.carrierHz));
        const double allowed = deviations * now.rocofGain * std::sqrt(variance);
        const double misfit = now.rocofGain * std::sqrt(now.noiseVariance);
        const double difference = slopeFrom(earlier, 2) - now.quadratic.rocofHzPerS();
        const double correction =
            withinNoise(difference, std::max(allowed, std::min(deviations * misfit, mostForMisfitHzPerS)));
        if (correction != difference || interferer || window.centre < reach().before + reach().history)
            return correction;
        const Fit earliest = fitAt(window, -4 * m_cycle, earlier.quadratic.carrierHz, std::nullopt);
        return correction + withinNoise(slopeFrom(earliest, 4) - slopeFrom(earlier, 2), laterNoiseShare * allowed);
    }

    [[nodiscard]] double nextCarrierHz(const Fit& fit) const
    {
        const double fittedHz = fit.quadratic.frequencyHz();
        const double nominalHz = sampling().nominalHz;
        return std::isfinite(fittedHz)
                   ? std::clamp(fittedHz, (1 - trackingRange) * nominalHz, (1 + trackingRange) * nominalHz)
                   : fit.quadratic.carrierHz;
    }

    int m_cycle; ///< in samples
    bool m_steadiesRocof;
    DisturbedTaylorFit m_short;
    DisturbedTaylorFit m_long;
    std::vector<Candidate> m_candidates;
};

} // namespace

Method adaptiveTaylorMethod()
{
    return {"adaptive-taylor",
            msg("Adaptive Taylor fit"),
            msg("A tracked three-cycle Taylor fit that models DC, harmonics and an interfering tone."),
            "PhasorBench",
            {{"interferer",
              msg("Interferer"),
              {},
              msg("What to do about an interfering tone or a decaying offset."),
              Parameter::Choice{{"remove", "ignore"}}},
             {"rocof",
              msg("ROCOF"),
              {},
              msg("Whether earlier windows steady the ROCOF where they agree with it within the noise."),
              Parameter::Choice{{"steadied", "instant"}}}},
            construct<AdaptiveTaylor>};
}

} // namespace pb::estimators
