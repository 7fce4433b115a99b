#include "core/dsp/hann_spectrum.h"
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

    [[nodiscard]] int length() const { return m_length; }

private:
    /// From the bins firstBin … lastBin, each divided by the window's sum.
    [[nodiscard]] virtual BinTone interpolate(std::span<const Complex> bins) const = 0;

    [[nodiscard]] BinTone toneAt(const Window& window, int shift) const
    {
        std::array<Complex, dsp::HannSpectrum::mostBins> bins;
        m_spectrum.transform(window.samples.subspan(window.centre + shift - m_length / 2, m_length), bins);
        return interpolate(std::span(bins).first(m_binCount));
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const final
    {
        const double rateHz = sampling().sampleRateHz;
        const double hzPerBin = rateHz / m_length;
        const BinTone now = toneAt(window, 0);
        const double earlierBins = toneAt(window, m_centredRocof ? -m_shift : -2 * m_shift).positionBins();
        const double laterBins = m_centredRocof ? toneAt(window, m_shift).positionBins() : now.positionBins();
        // The window's centre is half its length from its first sample, which for an odd length is between samples.
        const Estimate atCentre{dsp::sqrt2 * now.amplitude() * dsp::rotation(pi * now.positionBins()),
                                now.positionBins() * hzPerBin,
                                (laterBins - earlierBins) * hzPerBin * rateHz / (2 * m_shift)};
        return advanced(atCentre, (window.offset - (m_length % 2) / 2.0) / rateHz);
    }

    int m_length;
    int m_shift;
    bool m_centredRocof;
    int m_binCount;
    dsp::HannSpectrum m_spectrum;
};

/// Of the bins that have a neighbour on each side.
int largestInnerBin(std::span<const Complex> bins)
{
    const auto less = [](Complex a, Complex b) { return std::norm(a) < std::norm(b); };
    return static_cast<int>(std::max_element(bins.begin() + 1, bins.end() - 1, less) - bins.begin());
}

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

    [[nodiscard]] BinTone interpolate(std::span<const Complex> bins) const override
    {
        const int k = largestInnerBin(bins);
        const int side = std::norm(bins[k + 1]) > std::norm(bins[k - 1]) ? 1 : -1;
        const double peak = sizeOf(bins[k]);
        const double neighbour = sizeOf(bins[k + side]);
        return {m_firstBin + k, side * (2 * neighbour - peak) / (neighbour + peak), bins[k]};
    }

    int m_firstBin;
};

class IterativeIpdft final : public InterpolatedDft {
public:
    IterativeIpdft(const Spec& spec, const Sampling& sampling)
        : InterpolatedDft(sampling, 3, 0, binCount - 1, spec.choice("rocof") == "centred"),
          m_rounds(spec.whole("rounds")), m_triggerShare(spec.real("trigger") / 100), m_response(length())
    {
    }

private:
    static constexpr int binCount = dsp::HannResponse::binCount;
    using Bins = dsp::HannResponse::Bins;

    static Bins less(Bins bins, const Bins& part)
    {
        for (int k = 0; k < binCount; ++k)
            bins[k] -= part[k];
        return bins;
    }

    static double energyOf(const Bins& bins)
    {
        double energy = 0;
        for (const Complex bin : bins)
            energy += std::norm(bin);
        return energy;
    }

    [[nodiscard]] Bins imageOf(const BinTone& tone) const { return m_response.of(tone.image()); }
    [[nodiscard]] Bins without(const Bins& bins, const BinTone& tone) const
    {
        return less(less(bins, m_response.of(tone)), imageOf(tone));
    }

    static BinTone threePoint(const Bins& bins)
    {
        const int k = largestInnerBin(bins);
        const double below = sizeOf(bins[k - 1]);
        const double above = sizeOf(bins[k + 1]);
        return {k, 2 * (above - below) / (below + 2 * sizeOf(bins[k]) + above), bins[k]};
    }

    /// Interpolates, then twice more with the tone's own image taken out. `known` is an earlier estimate of the tone.
    [[nodiscard]] BinTone enhanced(const Bins& bins, const std::optional<BinTone>& known = {}) const
    {
        BinTone tone = threePoint(known ? less(bins, imageOf(*known)) : bins);
        for (int pass = 0; pass < 2; ++pass)
            tone = threePoint(less(bins, imageOf(tone)));
        return tone;
    }

    [[nodiscard]] BinTone interpolate(std::span<const Complex> given) const override
    {
        Bins bins;
        std::ranges::copy(given, bins.begin());
        BinTone fundamental = enhanced(bins);
        if (!(energyOf(without(bins, fundamental)) > m_triggerShare * energyOf(bins)))
            return fundamental;

        // A slow interferer overlaps its own image. Unless each round starts from the last one's, it never settles.
        std::optional<BinTone> interferer;
        for (int round = 0; round < m_rounds; ++round) {
            interferer = enhanced(without(bins, fundamental), interferer);
            const double before = std::exchange(fundamental, enhanced(without(bins, *interferer))).positionBins();
            if (std::abs(fundamental.positionBins() - before) < 1e-10)
                break;
        }
        return fundamental;
    }

    int m_rounds;
    double m_triggerShare;
    dsp::HannResponse m_response;
};

} // namespace

Method ipdftMethod()
{
    return {"ipdft",
            msg("Interpolated DFT"),
            msg("Places the tone between the two largest bins of a Hann-windowed DFT, and leaves its image in."),
            "Textbook; checked against Ferrero, Pegoraro and Toscani, 2017",
            {{"cycles", msg("Window"), msg("cycles"), msg("Length of the window in nominal cycles."),
              Parameter::Whole{4, 2, 12}}},
            construct<Ipdft>};
}

Method iterativeIpdftMethod()
{
    return {
        "i-ipdft",
        msg("Iterative interpolated DFT"),
        msg("A three-cycle interpolated DFT that removes the tone's image, and one interfering tone if it finds any."),
        "Our implementation of the idea of Derviškadić, Romano and Paolone, DOI 10.1109/TIM.2017.2779378",
        {{"rounds",
          msg("Rounds"),
          {},
          msg("Most rounds of estimating the interferer and the fundamental in turn."),
          Parameter::Whole{28, 0, 100}},
         {"trigger", msg("Trigger"), Message::verbatim("%"),
          msg("An interferer is looked for when this share of the spectrum's energy is unexplained."),
          Parameter::Real{0.33, 0, 100, 0.05}},
         {"rocof",
          msg("ROCOF"),
          {},
          msg("centred reads half a cycle further ahead; past does not, but lags by half a cycle."),
          Parameter::Choice{{"centred", "past"}}}},
        construct<IterativeIpdft>};
}

} // namespace pb::estimators
