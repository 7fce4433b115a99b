#include "core/dsp/hann_response.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>
#include <utility>

namespace pb::estimators {
namespace {

using dsp::BinTone;
using dsp::Complex;
using dsp::pi;

/// What the two interpolated DFTs share: a periodic Hann window, and ROCOF from the frequencies of two more windows.
class InterpolatedDft : public PerPhaseEstimator {
public:
    [[nodiscard]] Reach reach() const final
    {
        return {m_length / 2 + (m_centredRocof ? 1 : 2) * m_shift,
                m_length - m_length / 2 - 1 + (m_centredRocof ? m_shift : 0)};
    }

protected:
    InterpolatedDft(const Sampling& sampling, int cycles, int firstBin, int lastBin, bool centredRocof)
        : PerPhaseEstimator(sampling), m_length(dsp::nearest(cycles * sampling.samplesPerCycle())),
          m_shift(dsp::nearest(sampling.samplesPerCycle() / 2)), m_centredRocof(centredRocof),
          m_binCount(lastBin - firstBin + 1), m_spectrum(m_length, firstBin, m_binCount)
    {
    }

    /// The bins firstBin … lastBin, each divided by the window's sum.
    using Spectrum = std::array<Complex, dsp::HannSpectrum::mostBins>;
    /// An earlier one, the report's own and a later one.
    static constexpr int windowCount = 3;
    using Spectra = std::array<Spectrum, windowCount>;
    using Tones = std::array<BinTone, windowCount>;

    [[nodiscard]] int binCount() const { return m_binCount; }
    [[nodiscard]] int length() const { return m_length; }

private:
    [[nodiscard]] virtual Tones interpolate(const Spectra& spectra) const = 0;

    [[nodiscard]] Spectrum spectrumAt(const Window& window, int shift) const
    {
        Spectrum bins;
        m_spectrum.transform(window.samples.subspan(window.centre + shift - m_length / 2, m_length), bins);
        return bins;
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const final
    {
        const double rateHz = sampling().sampleRateHz;
        const double hzPerBin = rateHz / m_length;
        const Spectrum own = spectrumAt(window, 0);
        const auto [earlier, now, later] = interpolate({spectrumAt(window, m_centredRocof ? -m_shift : -2 * m_shift),
                                                        own, m_centredRocof ? spectrumAt(window, m_shift) : own});
        // The window's centre is half its length from its first sample, which for an odd length is between samples.
        const Estimate atCentre{.phasor = dsp::sqrt2 * now.amplitude() * dsp::rotation(pi * now.positionBins()),
                                .frequencyHz = now.positionBins() * hzPerBin,
                                .rocofHzPerS = (later.positionBins() - earlier.positionBins()) * hzPerBin * rateHz /
                                               (2 * m_shift)};
        return advanced(atCentre, (window.offset - (m_length % 2) / 2.0) / rateHz);
    }

    int m_length;
    int m_shift;
    bool m_centredRocof;
    int m_binCount;
    dsp::HannSpectrum m_spectrum;
};

double sizeOf(Complex value)
{
    return std::sqrt(std::norm(value));
}

class Ipdft final : public InterpolatedDft {
public:
    Ipdft(const Spec& spec, const Sampling& sampling)
        : InterpolatedDft(sampling, spec.whole("cycles"), firstBinFor(spec),
                          2 * spec.whole("cycles") - firstBinFor(spec), true),
          m_firstBin(firstBinFor(spec))
    {
    }

private:
    /// The peak is looked for within a third of the nominal frequency, or one bin.
    static int firstBinFor(const Spec& spec)
    {
        return spec.whole("cycles") - std::max(spec.whole("cycles") / 3, 1) - 1;
    }

    [[nodiscard]] Tones interpolate(const Spectra& spectra) const override
    {
        return {twoPoint(spectra[0]), twoPoint(spectra[1]), twoPoint(spectra[2])};
    }

    [[nodiscard]] BinTone twoPoint(const Spectrum& bins) const
    {
        const int k = dsp::largestInnerBin(std::span(bins).first(binCount()));
        const int side = std::norm(bins[k + 1]) > std::norm(bins[k - 1]) ? 1 : -1;
        const double peak = sizeOf(bins[k]);
        const double neighbour = sizeOf(bins[k + side]);
        return {.bin = m_firstBin + k, .offset = side * (2 * neighbour - peak) / (neighbour + peak), .value = bins[k]};
    }

    int m_firstBin;
};

/// Follows one window's tone from round to round, until it has settled.
class Settling {
public:
    Settling() = default;
    Settling(const BinTone& first, bool isSettled) : m_tone(first), m_isSettled(isSettled) {}

    [[nodiscard]] const BinTone& tone() const { return m_tone; }
    [[nodiscard]] bool isSettled() const { return m_isSettled; }

    // Each step is soon a fixed share of the one before, so the sum of those to come is known (Aitken). That sum is
    // taken once it stands still, if the rounds that are left would have reached it.
    void take(const BinTone& next, int roundsLeft)
    {
        if (m_isSettled)
            return;
        const BinTone last = std::exchange(m_tone, next);
        const double stepBins = next.positionBins() - last.positionBins();
        m_isSettled = std::abs(stepBins) < tolerance;
        if (m_isSettled)
            return;
        const double share = stepBins / std::exchange(m_stepBins, stepBins);
        const double stepsToCome = share / (1 - share);
        const BinTone limit{.bin = next.bin,
                            .offset = next.offset + stepsToCome * stepBins,
                            .value = next.value + stepsToCome * (next.value - last.value)};
        const BinTone lastLimit = std::exchange(m_limit, limit);
        m_isSettled = std::abs(limit.positionBins() - lastLimit.positionBins()) < tolerance &&
                      std::norm(limit.value - lastLimit.value) < tolerance * tolerance * std::norm(limit.value) &&
                      std::abs(stepBins) * std::pow(std::abs(share), roundsLeft) < tolerance;
        if (m_isSettled)
            m_tone = limit;
    }

private:
    static constexpr double tolerance = 1e-10; ///< in bins, and as a share of the tone

    BinTone m_tone;
    bool m_isSettled = false;
    double m_stepBins = HUGE_VAL;
    BinTone m_limit;
};

class IterativeIpdft final : public InterpolatedDft {
public:
    IterativeIpdft(const Spec& spec, const Sampling& sampling)
        : InterpolatedDft(sampling, 3, 0, Bins::count - 1, spec.choice("rocof") == "centred"),
          m_rounds(spec.whole("rounds")), m_triggerShare(spec.real("trigger") / 100), m_response(length())
    {
    }

private:
    using Bins = dsp::BinsAbreast;

    static double energyOf(const Bins& bins, int window)
    {
        double energy = 0;
        for (int k = 0; k < Bins::count; ++k)
            energy += bins.energy(k, window);
        return energy;
    }

    /// Interpolates, then twice more with the tones' own images taken out. If `areKnown`, `tones` holds earlier
    /// estimates of them, and the first pass takes out their images too.
    void enhance(const Bins& bins, dsp::TonesAbreast& tones, bool areKnown = false) const
    {
        if (!areKnown)
            tones = threePointTones(bins);
        m_response.refine(bins, tones, areKnown ? 3 : 2);
    }

    [[nodiscard]] Tones interpolate(const Spectra& spectra) const override
    {
        Bins bins;
        for (int k = 0; k < Bins::count; ++k) {
            for (int i = 0; i < dsp::spectraAbreast; ++i) {
                bins.real[k][i] = spectra[i % windowCount][k].real();
                bins.imaginary[k][i] = spectra[i % windowCount][k].imag();
            }
        }
        return iterate(bins);
    }

    /// All windows go through every round, and each keeps the tone of the round in which it settled.
    [[nodiscard]] Tones iterate(const Bins& bins) const
    {
        dsp::TonesAbreast fundamentals;
        enhance(bins, fundamentals);
        const Bins unexplained = m_response.without(bins, fundamentals);
        std::array<Settling, windowCount> windows;
        for (int i = 0; i < windowCount; ++i)
            windows[i] = Settling(fundamentals[i], !(energyOf(unexplained, i) > m_triggerShare * energyOf(bins, i)));

        // A slow interferer overlaps its own image. Unless each round starts from the last one's, it never settles.
        dsp::TonesAbreast interferers;
        for (int round = 0; round < m_rounds && !std::ranges::all_of(windows, &Settling::isSettled); ++round) {
            enhance(m_response.without(bins, fundamentals), interferers, round > 0);
            enhance(m_response.without(bins, interferers), fundamentals);
            for (int i = 0; i < windowCount; ++i)
                windows[i].take(fundamentals[i], m_rounds - round - 1);
        }
        return {windows[0].tone(), windows[1].tone(), windows[2].tone()};
    }

    int m_rounds;
    double m_triggerShare;
    dsp::HannResponse m_response;
};

} // namespace

Method ipdftMethod()
{
    return {.id = "ipdft",
            .name = msg("Interpolated DFT"),
            .summary =
                msg("Places the tone between the two largest bins of a Hann-windowed DFT, and leaves its image in."),
            .source = "Textbook; checked against Ferrero, Pegoraro and Toscani, 2017",
            .parameters = {{.key = "cycles",
                            .label = msg("Window"),
                            .unit = msg("cycles"),
                            .help = msg("Length of the window in nominal cycles."),
                            .kind = Parameter::Whole{.initial = 4, .lowest = 2, .highest = 12}}},
            .make = construct<Ipdft>};
}

Method iterativeIpdftMethod()
{
    return {
        .id = "i-ipdft",
        .name = msg("Iterative interpolated DFT"),
        .summary = msg(
            "A three-cycle interpolated DFT that removes the tone's image, and one interfering tone if it finds any."),
        .source = "Our implementation of the idea of Derviškadić, Romano and Paolone, DOI 10.1109/TIM.2017.2779378",
        .parameters = {{.key = "rounds",
                        .label = msg("Rounds"),
                        .help = msg("Most rounds of estimating the interferer and the fundamental in turn."),
                        .kind = Parameter::Whole{.initial = 28, .lowest = 0, .highest = 100}},
                       {.key = "trigger",
                        .label = msg("Trigger"),
                        .unit = Message::verbatim("%"),
                        .help =
                            msg("An interferer is looked for when this share of the spectrum's energy is unexplained."),
                        .kind = Parameter::Real{.initial = 0.33, .lowest = 0, .highest = 100, .step = 0.05}},
                       {.key = "rocof",
                        .label = msg("ROCOF"),
                        .help =
                            msg("centred reads half a cycle further ahead; past does not, but lags by half a cycle."),
                        .kind = Parameter::Choice{{"centred", "past"}}}},
        .make = construct<IterativeIpdft>};
}

} // namespace pb::estimators
