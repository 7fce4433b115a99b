#include "core/dsp/boxcar.h"

#include "core/dsp/kernels.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <numeric>

namespace pb::estimators {
namespace {

/// The filters are tuned within this share of the nominal frequency.
constexpr double tuningRange = 0.2;
constexpr int mostPasses = 4;

/// `weights`, which are symmetric, convolved with a centred boxcar.
std::vector<double> smoothed(const std::vector<double>& weights, dsp::Boxcar box)
{
    const int half = box.last();
    // Room for the boxcar to slide off each end.
    std::vector<double> padded(weights.size() + 4 * static_cast<std::size_t>(half));
    std::ranges::copy(weights, padded.begin() + 2 * half);
    std::vector<double> sums(padded.size());
    std::partial_sum(padded.begin(), padded.end(), sums.begin());
    std::vector<double> result(weights.size() + 2 * static_cast<std::size_t>(half));
    for (std::size_t n = 0; n < result.size(); ++n) {
        const std::size_t last = n + 2 * static_cast<std::size_t>(half);
        result[n] = (sums[last - 1] - sums[n]) / box.length + box.weightAt(half) * (padded[n] + padded[last]);
    }
    return result;
}

/// Boxcars in cascade, each a multiple of the measured period, so that their zeros stay on the image and the harmonics.
class CascadedBoxcars final : public PerPhaseEstimator {
public:
    CascadedBoxcars(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling),
          m_periods(spec.choice("cascade") == "p" ? std::vector{1.0, 1.0} : std::vector{1.0, 1.5, 2.0, 2.5}),
          m_side(dsp::nearest(sampling.samplesPerCycle() / 2))
    {
    }

    [[nodiscard]] Reach reach() const override
    {
        const int longest = m_side + static_cast<int>(weightsFor((1 - tuningRange) * sampling().nominalHz).size() / 2);
        return {longest, longest};
    }

private:
    [[nodiscard]] std::vector<double> weightsFor(double carrierHz) const
    {
        std::vector weights{1.0};
        for (const double periods : m_periods)
            weights = smoothed(weights, {.length = periods * sampling().sampleRateHz / carrierHz});
        return weights;
    }

    [[nodiscard]] Estimate filterAt(const Window& window, double carrierHz) const
    {
        const std::vector<double> weights = weightsFor(carrierHz);
        const auto halfWidth = static_cast<int>(weights.size() / 2);
        const double stepRad = dsp::twoPi * carrierHz / sampling().sampleRateHz;
        dsp::ComplexWave wave(-halfWidth * stepRad, stepRad, 2 * halfWidth + 1);
        wave.taper(weights);
        const auto at = [&](int shift) { return dsp::sqrt2 * wave.correlate(window.around(halfWidth, shift)); };
        return estimateFromAngles(at(-m_side), at(0), at(m_side), m_side / sampling().sampleRateHz, carrierHz);
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const double nominalHz = sampling().nominalHz;
        Estimate estimate{.frequencyHz = nominalHz};
        for (int pass = 0; pass < mostPasses; ++pass)
            estimate = filterAt(
                window, std::clamp(estimate.frequencyHz, (1 - tuningRange) * nominalHz, (1 + tuningRange) * nominalHz));
        return advanced(estimate, window.offset / sampling().sampleRateHz);
    }

    std::vector<double> m_periods;
    int m_side;
};

} // namespace

Method boxcarMethod()
{
    return {
        .id = "boxcar",
        .name = msg("Cascaded boxcars"),
        .summary = msg(
            "Moving averages in cascade, tuned to the measured frequency so that they null its image and harmonics."),
        .source = "After Roscoe, Abdulhadi and Burt, IEEE Trans. Power Delivery 28(3), 2013",
        .parameters = {{.key = "cascade",
                        .label = msg("Cascade"),
                        .help = msg("p has two boxcars of a cycle; m has four, of seven cycles in all."),
                        .kind = Parameter::Choice{{"p", "m"}}}},
        .make = construct<CascadedBoxcars>};
}

} // namespace pb::estimators
