#include "core/dsp/frequency_fit.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"
#include "core/input_error.h"

namespace pb::estimators {
namespace {

/// The tracked carrier stays within this share of the nominal frequency.
constexpr double trackingRange = 0.15;

dsp::Taper taperNamed(const std::string& name)
{
    if (name == "hamming")
        return dsp::Taper::Hamming;
    return name == "hann" ? dsp::Taper::Hann : dsp::Taper::Rectangular;
}

dsp::TaylorFilter nominalFilter(const dsp::TaylorFit& fit, double nominalHz)
{
    if (std::optional<dsp::TaylorFilter> filter = dsp::TaylorFilter::design(fit, nominalHz))
        return std::move(*filter);
    throw InputError(
        msg("its window of %1 samples is too short for this order. Lengthen the window or lower the order.",
            2 * fit.halfWidth() + 1));
}

/// Taylor weighted least squares, with the carrier at the nominal frequency or tracked.
class Twls final : public PerPhaseEstimator {
public:
    Twls(const Spec& spec, const Sampling& sampling, bool tracked)
        : PerPhaseEstimator(sampling), m_order(spec.whole("order")),
          m_sideShift(m_order < 2 ? dsp::nearest(sampling.samplesPerCycle() / 2) : 0),
          m_fit(dsp::nearest(spec.real("cycles") * sampling.samplesPerCycle() / 2), m_order,
                taperNamed(spec.choice("window")), sampling.sampleRateHz),
          m_filter(nominalFilter(m_fit, sampling.nominalHz))
    {
        if (tracked) {
            m_tracker.emplace(m_fit.halfWidth(), (1 - trackingRange) * sampling.nominalHz,
                              (1 + trackingRange) * sampling.nominalHz, sampling.sampleRateHz);
        }
    }

    [[nodiscard]] Reach reach() const override
    {
        return {m_fit.halfWidth() + m_sideShift, m_fit.halfWidth() + m_sideShift};
    }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const double carrierHz =
            m_tracker ? m_tracker->frequencyHz(window.around(m_fit.halfWidth())) : sampling().nominalHz;
        const auto fitAt = [&](int shift) {
            const std::span<const double> samples = window.around(m_fit.halfWidth(), shift);
            return m_tracker ? m_fit.fit(samples, carrierHz) : m_filter.apply(samples);
        };
        const double offsetS = window.offset / sampling().sampleRateHz;
        if (m_order >= 2)
            return estimateFromPolynomial(fitAt(0).movedBy(offsetS));
        return advanced(fromSideFits(fitAt(-m_sideShift), fitAt(0), fitAt(m_sideShift)), offsetS);
    }

    /// Below order 2, what the polynomial lacks comes from fits half a cycle to each side.
    [[nodiscard]] Estimate fromSideFits(const dsp::PhasorPolynomial& earlier, const dsp::PhasorPolynomial& now,
                                        const dsp::PhasorPolynomial& later) const
    {
        const double spacingS = m_sideShift / sampling().sampleRateHz;
        if (m_order == 1) {
            Estimate estimate = estimateFromPolynomial(now);
            estimate.rocofHzPerS = (later.frequencyHz() - earlier.frequencyHz()) / (2 * spacingS);
            return estimate;
        }
        Estimate estimate =
            estimateFromAngles(earlier.c[0], now.c[0] / dsp::sqrt2, later.c[0], spacingS, now.carrierHz);
        estimate.magnitudeRatePerS = (std::abs(later.c[0]) - std::abs(earlier.c[0])) / (2 * spacingS * dsp::sqrt2);
        return estimate;
    }

    int m_order;
    int m_sideShift;
    dsp::TaylorFit m_fit;
    dsp::TaylorFilter m_filter;
    std::optional<dsp::FrequencyFit> m_tracker;
};

Method describeTwls(std::string id, Message name, Message summary, bool tracked)
{
    return {.id = std::move(id),
            .name = std::move(name),
            .summary = std::move(summary),
            .source = "Cao, Zhao, Wang and Guo, Power System Protection and Control, DOI 10.7667/PSPC170449",
            .parameters = {{.key = "cycles",
                            .label = msg("Window"),
                            .unit = msg("cycles"),
                            .help = msg("Length of the window in nominal cycles."),
                            .kind = Parameter::Real{.initial = 1.75, .lowest = 1, .highest = 12, .step = 0.25}},
                           {.key = "order",
                            .label = msg("Order"),
                            .help = msg("Degree of the polynomial that models the phasor."),
                            .kind = Parameter::Whole{.initial = 2, .lowest = 0, .highest = dsp::highestTaylorOrder}},
                           {.key = "window",
                            .label = msg("Taper"),
                            .help = msg("Multiplies each row of the fit, so the weights are its square."),
                            .kind = Parameter::Choice{{"hamming", "hann", "rectangular"}}}},
            .make = [tracked](const Spec& spec, const Sampling& sampling) {
                return std::make_unique<Twls>(spec, sampling, tracked);
            }};
}

} // namespace

Method twlsMethod()
{
    return describeTwls("twls", msg("Taylor weighted least squares"),
                        msg("Fits a polynomial phasor on a carrier at the nominal frequency."), false);
}

Method twlsTrackedMethod()
{
    return describeTwls("twls-tracked", msg("Taylor weighted least squares, tracked"),
                        msg("Fits a polynomial phasor on a carrier at the measured frequency."), true);
}

} // namespace pb::estimators
