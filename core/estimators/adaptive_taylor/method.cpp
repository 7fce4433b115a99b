#include "core/estimators/method.h"

#include "core/estimators/adaptive_taylor/judgement.h"
#include "core/estimators/adaptive_taylor/side_fit.h"
#include "core/estimators/adaptive_taylor/steadied_rocof.h"
#include "core/estimators/derivatives.h"

#include <algorithm>

namespace pb::estimators {
namespace {

using namespace adaptive;

/// Of the energy in the band. So rich a model fits anything, also a dead line or a signal far off nominal, and would
/// call the leftovers its fundamental.
constexpr double leastFundamentalShare = 0.1;
/// An edge that leaves less misfit than this in the window does no harm.
constexpr double leastMisfitOfAnEdge = 3e-5;
/// Order 2 alone overshoots a step by more than class P allows; order 1 alone flattens modulation.
constexpr double shareOfOrder1 = 0.25;

Outcome asJudged(Estimate estimate, Standing standing)
{
    estimate.doubtful = standing == Standing::Doubtful;
    return standing == Standing::Invalid ? Outcome(Failure::Unexplained) : estimate;
}

/// Runs the steps, each of which has a file in this folder.
class AdaptiveTaylor final : public PerPhaseEstimator {
public:
    AdaptiveTaylor(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_steadiesRocof(spec.choice("rocof") == "steadied"), m_short(sampling)
    {
        if (spec.choice("interferer") == "remove")
            m_removal.emplace(m_short);
    }

    [[nodiscard]] Reach reach() const override
    {
        const auto beforeFor = [&](int cyclesBack) {
            return 2 * m_short.model.halfWidth() - m_short.ahead + cyclesBack * m_short.cycle;
        };
        const int least = beforeFor(m_removal || m_steadiesRocof ? 2 : 0);
        const int most = m_removal ? std::max(m_removal->mostSamplesBefore(), beforeFor(furthestCyclesBack))
                                   : beforeFor(m_steadiesRocof ? 4 : 0);
        return {.before = least,
                .after = m_short.ahead,
                .history = (most - least + m_short.cycle - 1) / m_short.cycle * m_short.cycle,
                .historyStep = m_short.cycle};
    }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        ShortFits fits(m_short, window);
        const ShortFit plain = fits.track(0, sampling().nominalHz);
        if (const std::optional<Outcome> beside = m_removal ? besideEdges(fits, plain) : std::nullopt)
            return *beside;

        const Cleaned cleaned = m_removal ? m_removal->clean(fits, plain) : Cleaned{plain};
        const ShortFit& now = cleaned.now;
        if (!(now.fundamentalEnergy() > leastFundamentalShare * now.acEnergy))
            return Failure::NoFundamental;
        if (m_short.nextCarrierHz(now.quadratic) != now.quadratic.frequencyHz())
            return Failure::FrequencyOutOfRange;

        const double toReportS = (window.offset - now.middle) / sampling().sampleRateHz;
        Estimate estimate = estimateFromPolynomial(now.quadratic.movedBy(toReportS));
        if (now.middle == 0)
            estimate.phasor += shareOfOrder1 * (now.linear.movedBy(toReportS).c[0] / dsp::sqrt2 - estimate.phasor);
        if (m_steadiesRocof && now.residualShare() > 1e-6 * negligibleShare) {
            const double correction = rocofCorrection(fits, cleaned);
            estimate.rocofHzPerS += correction;
            estimate.frequencyHz += correction * toReportS;
        }
        estimate.residualPct = 100 * now.misfit();
        // Told to ignore what interferes, it declines nothing for that.
        const Standing standing = judge(fits, cleaned);
        return asJudged(estimate, m_removal ? standing : std::min(standing, Standing::Doubtful));
    }

    [[nodiscard]] static std::optional<Outcome> besideEdges(ShortFits& fits, const ShortFit& plain)
    {
        const std::optional<Disturbance> disturbance =
            plain.misfit() > leastMisfitOfAnEdge ? findDisturbance(fits, plain, plain.residualShare()) : std::nullopt;
        const std::optional<Outcome> outcome = disturbance ? estimateBesideEdges(fits, *disturbance) : std::nullopt;
        const Estimate* estimate = outcome ? std::get_if<Estimate>(&*outcome) : nullptr;
        return estimate != nullptr ? asJudged(*estimate, judgeBesideEdge(*estimate->residualPct / 100)) : outcome;
    }

    bool m_steadiesRocof;
    ShortWindow m_short;
    std::optional<ToneRemoval> m_removal;
};

} // namespace

Method adaptiveTaylorMethod()
{
    return {.id = "adaptive-taylor",
            .name = msg("Adaptive Taylor fit"),
            .summary = msg("A tracked three-cycle Taylor fit that removes interfering tones, keeps to one side of an "
                           "edge, and says when it cannot."),
            .source = "PhasorBench",
            .parameters = {{.key = "interferer",
                            .label = msg("Interferer"),
                            .help = msg("What to do about interfering tones, a decaying offset and edges."),
                            .kind = Parameter::Choice{{"remove", "ignore"}}},
                           {.key = "rocof",
                            .label = msg("ROCOF"),
                            .help = msg(
                                "Whether earlier windows steady the ROCOF where they agree with it within the noise."),
                            .kind = Parameter::Choice{{"steadied", "instant"}}}},
            .make = construct<AdaptiveTaylor>};
}

} // namespace pb::estimators
