#include "core/dsp/hann_spectrum.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>
#include <numeric>

namespace pb::estimators {
namespace {

using dsp::Complex;
using dsp::pi;

constexpr int binCount = 8;
constexpr int fundamentalBin = 3;
using Bins = std::array<Complex, binCount>;

/// The delay is tuned within this share of the nominal frequency.
constexpr double delayRange = 0.3;
// An interferer's energy: of the whole spectrum's, beyond doubt; or at least, if it is that share of what is left.
constexpr double sureShare = 2.4e-3;
constexpr double leastShare = 4.9e-4;
constexpr double leastConcentration = 0.765;

/// A complex tone, with its amplitude at the window's first sample.
struct Tone {
    double bins = 0;
    Complex amplitude;
};

/// A long Hann window's response, `v` bins from the tone.
Complex response(double v)
{
    const Complex turn = dsp::rotation(-pi * v);
    const double denominator = pi * v * (1 - v * v);
    return (std::abs(denominator) < 1e-9 ? (std::abs(v) < 0.5 ? 1 : 0.5) : -turn.imag() / denominator) * turn;
}

Bins without(Bins bins, const Tone& tone)
{
    for (int k = 0; k < binCount; ++k)
        bins[k] -= tone.amplitude * response(k - tone.bins);
    return bins;
}

Tone interpolate(const Bins& bins)
{
    const int k = dsp::largestInnerBin(bins);
    const auto [below, peak, above] = std::array{std::abs(bins[k - 1]), std::abs(bins[k]), std::abs(bins[k + 1])};
    const double offset = peak > 0 ? 2 * (above - below) / (below + 2 * peak + above) : 0;
    return {k + offset, bins[k] / response(-offset)};
}

double energyOf(std::span<const Complex> bins)
{
    return std::accumulate(bins.begin(), bins.end(), 0.0, [](double sum, Complex bin) { return sum + std::norm(bin); });
}

bool showsAnInterferer(const Bins& whole, const Bins& rest)
{
    int peak = 0;
    for (int k = 1; k < binCount; ++k)
        peak = k != fundamentalBin && std::norm(rest[k]) > std::norm(rest[peak]) ? k : peak;
    const double energy = energyOf(std::span(rest).subspan(std::clamp(peak - 1, 0, binCount - 3), 3));
    return energy > sureShare * energyOf(whole) ||
           (energy > leastShare * energyOf(whole) && energy > leastConcentration * energyOf(rest));
}

/// The spectrum of x[n] + j·x[n − delay].
struct QuadratureSpectrum {
    Bins bins;
    double delayShare = 0; ///< of the window's length

    [[nodiscard]] Complex gainAt(double positionBins) const
    {
        return 1.0 + Complex(0, 1) * dsp::rotation(-dsp::twoPi * positionBins * delayShare);
    }
    [[nodiscard]] Tone imageOf(const Tone& tone) const
    {
        return {-tone.bins, std::conj(tone.amplitude / gainAt(tone.bins)) * gainAt(-tone.bins)};
    }

    [[nodiscard]] Tone fundamental(int mostRounds) const
    {
        Tone found = interpolate(without(bins, imageOf(interpolate(bins))));
        Bins rest = without(without(bins, found), imageOf(found));
        if (!showsAnInterferer(bins, rest))
            return found;
        Tone otherImage;
        for (int round = 0; round < mostRounds; ++round) {
            const Tone other = interpolate(without(rest, otherImage));
            otherImage = imageOf(other);
            const Tone before = found;
            found = interpolate(without(without(without(bins, other), otherImage), imageOf(before)));
            if (std::abs(found.bins - before.bins) < 1e-10)
                break;
            rest = without(without(bins, found), imageOf(found));
        }
        return found;
    }
};

/// An interpolated DFT of the signal and itself a quarter of a period earlier, which nearly cancels the image.
class DelayedIpdft final : public PerPhaseEstimator {
public:
    DelayedIpdft(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_rounds(spec.whole("rounds")),
          m_length(dsp::nearest(fundamentalBin * sampling.samplesPerCycle())),
          m_side(dsp::nearest(sampling.samplesPerCycle() / 2)), m_spectrum(m_length, 0, binCount)
    {
    }

    [[nodiscard]] Reach reach() const override
    {
        return {m_side + m_length / 2 + delayFor(0), m_side + m_length - m_length / 2 - 1};
    }

private:
    [[nodiscard]] int delayFor(double positionBins) const
    {
        return dsp::nearest(m_length / (4 * std::clamp(positionBins, (1 - delayRange) * fundamentalBin,
                                                       (1 + delayRange) * fundamentalBin)));
    }

    /// With the phasor at the window's middle sample, and no ROCOF.
    [[nodiscard]] Estimate estimateAt(const Window& window, int shift) const
    {
        const auto binsOf = [&](int delay) {
            Bins bins;
            m_spectrum.transform(window.samples.subspan(window.centre + shift - m_length / 2 - delay, m_length), bins);
            return bins;
        };
        const Bins direct = binsOf(0);
        const auto spectrumFor = [&](double positionBins) {
            QuadratureSpectrum spectrum{binsOf(delayFor(positionBins)),
                                        static_cast<double>(delayFor(positionBins)) / m_length};
            for (int k = 0; k < binCount; ++k)
                spectrum.bins[k] = direct[k] + Complex(0, 1) * spectrum.bins[k];
            return spectrum;
        };
        const QuadratureSpectrum tuned = spectrumFor(interpolate(spectrumFor(fundamentalBin).bins).bins);
        const Tone tone = tuned.fundamental(m_rounds);
        const int middle = m_length / 2;
        return {.phasor = dsp::sqrt2 * tone.amplitude / tuned.gainAt(tone.bins) *
                          dsp::rotation(dsp::twoPi * tone.bins * middle / m_length),
                .frequencyHz = tone.bins * sampling().sampleRateHz / m_length};
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        return estimateFromSides([&](int shift) { return estimateAt(window, shift); }, m_side, window, sampling());
    }

    int m_rounds;
    int m_length;
    int m_side;
    dsp::HannSpectrum m_spectrum;
};

} // namespace

Method delayedIpdftMethod()
{
    return {.id = "td-ipdft",
            .name = msg("Delayed in-quadrature interpolated DFT"),
            .summary = msg("Cancels the image with a quarter-period delay, and removes one interfering tone."),
            .source = "After García-Veloso, Paolone and Maza-Ortega, arXiv 2304.07634",
            .parameters = {{.key = "rounds",
                            .label = msg("Rounds"),
                            .help = msg("Most rounds of estimating the interferer and the fundamental in turn."),
                            .kind = Parameter::Whole{.initial = 36, .lowest = 0, .highest = 100}}},
            .make = construct<DelayedIpdft>};
}

} // namespace pb::estimators
