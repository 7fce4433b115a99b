#include "core/estimators/two_window_dft.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/kernels.h"
#include "core/dsp/polar.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

namespace pb::estimators {
namespace two_window {
namespace {

using dsp::Complex;
using dsp::pi;

constexpr double lowestShare = 0.8;
constexpr double highestShare = 1.2;
constexpr int paperShift = 2;

/// Two unscaled DFTs of n samples, k samples apart. Throughout, d is the tone's relative deviation from one cycle in n.
struct DftPair {
    Complex first;
    Complex second;
    int n;
    int k;
    Complex toCentre = dsp::rotation(pi * (n - 1) / n);
    Complex lockedAdvance = dsp::rotation(advanceRad(0));

    [[nodiscard]] double advanceRad(double d) const { return dsp::twoPi * (1 + d) * k / n; }

    /// The tone at the centre of each window, with its negative-frequency image removed.
    [[nodiscard]] std::pair<Complex, Complex> centred(double d) const
    {
        const double sine = std::sin(pi * d);
        const double a = d == 0 ? n : sine / std::sin(pi * d / n);
        const double b = sine / std::sin(pi * (2 + d) / n);
        const auto of = [&](Complex dft) {
            const Complex w = dft * toCentre;
            return Complex(2 * w.real() / (a + b), 2 * w.imag() / (a - b));
        };
        return {of(first), of(second)};
    }

    /// The published equation. It has a false root close to the true one unless k is small.
    [[nodiscard]] double magnitudeMismatch(double d) const
    {
        const Complex turn = dsp::rotation(advanceRad(d));
        return std::norm(std::sin(pi * d / n) * (second - first * std::conj(turn))) -
               std::norm(std::sin(pi * (2 + d) / n) * (second - first * turn));
    }

    [[nodiscard]] double magnitudeStep(double d) const
    {
        constexpr double h = 1e-6;
        return magnitudeMismatch(d) * 2 * h / (magnitudeMismatch(d + h) - magnitudeMismatch(d - h));
    }

    /// Newton's step for the angle between the centred() tones, less their advance. Their angles depend on d only
    /// through the image's share, b/a.
    [[nodiscard]] double angleStep(double d) const
    {
        const Complex small = d == 0 ? 1 : dsp::rotation(pi * d / n);
        const Complex oneSample = std::conj(toCentre * toCentre);
        const double overSine = 1 / (oneSample * small).imag();
        const double share = small.imag() * overSine;
        const double shareSlope = pi / n * oneSample.imag() * overSine * overSine;
        const auto centredWithSlope = [&](Complex dft) {
            const Complex w = dft * toCentre;
            const Complex tone(w.real() * (1 - share), w.imag() * (1 + share));
            return std::pair(tone, 2 * w.real() * w.imag() / std::norm(tone) * shareSlope);
        };
        const auto [earlier, earlierSlope] = centredWithSlope(first);
        const auto [later, laterSlope] = centredWithSlope(second);
        const double mismatch = dsp::smallAngleOf(later * std::conj(earlier * lockedAdvance)) - d * advanceRad(0);
        return (std::abs(mismatch) > pi ? dsp::wrapRadians(mismatch) : mismatch) /
               (laterSlope - earlierSlope - advanceRad(0));
    }
};

std::variant<DftPair, Failure> transformOnGrid(std::span<const double> x, double position, double samplesPerCycle,
                                               Mode mode)
{
    const bool paper = mode != Mode::Report;
    const int n = dsp::nearest(samplesPerCycle);
    const int k = mode == Mode::Paper ? paperShift : n / 2;
    const double step = samplesPerCycle / n;
    const std::vector<double> y = dsp::interpolate(x, paper ? position : position - step * (n + k - 1) / 2, step, n + k,
                                                   paper ? dsp::Interpolation::Linear : dsp::Interpolation::Cubic);
    if (y.empty())
        return Failure::OutsideRecord;
    const dsp::ComplexWave bin(0, dsp::twoPi / n, n);
    const DftPair pair{.first = bin.correlate(y), .second = bin.correlate(std::span(y).subspan(k)), .n = n, .k = k};
    if (!(std::norm(pair.first) > 1e-18 * n * dsp::dot(y, y)))
        return Failure::NoFundamental;
    return pair;
}

/// Newton's method from d = 0.
std::optional<double> solveDeviation(const DftPair& pair, Mode mode)
{
    // At d = 0 the published equation has a double root, which Newton cannot take.
    if (std::norm(pair.second - pair.first * pair.lockedAdvance) <= 1e-24 * std::norm(pair.first))
        return 0.0;
    constexpr int mostSteps = 40;
    double d = 0;
    for (int i = 0; i < mostSteps; ++i) {
        const double step = mode == Mode::Paper ? pair.magnitudeStep(d) : pair.angleStep(d);
        d -= step;
        if (!(std::abs(d) < 0.5))
            return std::nullopt;
        if (std::abs(step) < 1e-10)
            return d;
    }
    return std::nullopt;
}

Complex toneAtPosition(const DftPair& pair, double d, Mode mode)
{
    const auto [earlier, later] = pair.centred(d);
    if (mode != Mode::Report)
        return earlier * dsp::rotation(-pi * (1 + d) * (pair.n - 1) / pair.n);
    const Complex half = dsp::rotation(pair.advanceRad(d) / 2);
    return (earlier * half + later * std::conj(half)) / 2.0;
}

} // namespace

std::variant<Tone, Failure> measure(std::span<const double> x, double position, const Sampling& sampling,
                                    const Options& options)
{
    const double settledHz = options.mode == Mode::Report ? 0.0001 : 0.005;
    Tone tone{.frequencyHz = sampling.nominalHz};
    while (!tone.settled && tone.passes < options.passLimit) {
        const auto transformed = transformOnGrid(x, position, sampling.sampleRateHz / tone.frequencyHz, options.mode);
        if (const auto* failure = std::get_if<Failure>(&transformed))
            return *failure;
        const auto& pair = std::get<DftPair>(transformed);
        const std::optional<double> d = solveDeviation(pair, options.mode);
        if (!d)
            return Failure::NoConvergence;
        tone = {.frequencyHz = tone.frequencyHz * (1 + *d),
                .passes = tone.passes + 1,
                .settled = std::abs(tone.frequencyHz * *d) < settledHz};
        if (tone.settled || tone.passes == options.passLimit)
            tone.peak = toneAtPosition(pair, *d, options.mode);
        if (tone.frequencyHz < lowestShare * sampling.nominalHz || tone.frequencyHz > highestShare * sampling.nominalHz)
            return Failure::FrequencyOutOfRange;
    }
    return tone;
}

} // namespace two_window

namespace {

class TwoWindowDft final : public PerPhaseEstimator {
public:
    TwoWindowDft(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_options{spec.choice("mode") == "paper" ? two_window::Mode::Paper
                                                                                : two_window::Mode::Report,
                                                 spec.whole("passes")}
    {
    }

    [[nodiscard]] Reach reach() const override
    {
        const auto samples = [&](double cycles) {
            return static_cast<int>(std::ceil(cycles * sampling().samplesPerCycle())) + 2;
        };
        if (m_options.mode == two_window::Mode::Paper)
            return {samples(0.5), samples(0.5 + 1 / two_window::lowestShare) + two_window::paperShift};
        return {samples(1.5), samples(1.5)};
    }

private:
    /// ROCOF is not in the paper: it comes from two more runs one cycle apart, which cancels most of their ripple.
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        // The paper's grid starts on a sample.
        const double position = m_options.mode == two_window::Mode::Paper ? window.centre : window.position();
        std::array<two_window::Tone, 3> tones;
        for (int i = 0; i < 3; ++i) {
            const double shift = (i - 1) * sampling().samplesPerCycle() / 2;
            const auto result = two_window::measure(window.samples, position + shift, sampling(), m_options);
            if (const auto* failure = std::get_if<Failure>(&result))
                return *failure;
            tones[i] = std::get<two_window::Tone>(result);
        }
        const auto& [earlier, now, later] = tones;
        return advanced({.phasor = now.peak / dsp::sqrt2,
                         .frequencyHz = now.frequencyHz,
                         .rocofHzPerS = (later.frequencyHz - earlier.frequencyHz) * sampling().nominalHz,
                         .passes = now.passes,
                         .settled = now.settled},
                        (window.position() - position) / sampling().sampleRateHz);
    }

    two_window::Options m_options;
};

} // namespace

Method twoWindowDftMethod()
{
    return {.id = "two-window-dft",
            .name = msg("Two-window DFT"),
            .summary = msg("Solves two one-cycle DFTs for the tone, resampling until the grid is locked to it."),
            .source = "Wang and Wang, Power System Protection and Control, 2009, no. 19, pp. 36–40",
            .parameters = {{.key = "mode",
                            .label = msg("Mode"),
                            .help = msg("report centres the windows on the instant; paper is the published method, "
                                        "which breaks down when its window starts near a peak."),
                            .kind = Parameter::Choice{{"report", "paper"}}},
                           {.key = "passes",
                            .label = msg("Pass limit"),
                            .help = msg("Most rounds of resampling."),
                            .kind = Parameter::Whole{.initial = 6, .lowest = 1, .highest = 20}}},
            .make = construct<TwoWindowDft>};
}

} // namespace pb::estimators
