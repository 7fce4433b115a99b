#include "core/estimators/phase_difference.h"

#include "core/dsp/kernels.h"
#include "core/dsp/windows.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>

namespace pb::estimators {
namespace phase_difference {
namespace {

using dsp::Complex;
using dsp::nearest;
using dsp::pi;

constexpr int mainCycles = 6;
/// Algorithm 5 fits its windows to a frequency within this share of the nominal, which bounds their length.
constexpr double resizeRange = 0.12;
constexpr double validRange = 0.2;

/// A window shape at one length, and the shift between its two placements.
struct Frame {
    Frame(const dsp::CosineWindow& windowShape, double cycles, double shiftCycles, double samplesPerCycle)
        : shape(windowShape), length(nearest(cycles * samplesPerCycle)), shift(nearest(shiftCycles * samplesPerCycle)),
          weights(shape.samples(length))
    {
    }

    dsp::CosineWindow shape;
    int length;
    int shift;
    std::vector<double> weights;
};

/// One bin of a Frame, ready to be taken at any start.
class Bin {
public:
    Bin(const Frame& frame, double nearHz, double sampleRateHz)
        : m_index(nearest(nearHz * frame.length / sampleRateHz)), m_length(frame.length), m_sampleRateHz(sampleRateHz),
          m_kernel(0, dsp::twoPi * m_index / frame.length, frame.length)
    {
        m_kernel.taper(frame.weights);
    }

    [[nodiscard]] int index() const { return m_index; }
    [[nodiscard]] Complex at(std::span<const double> x, int start) const
    {
        return m_kernel.correlate(x.subspan(start));
    }

    /// The tone's frequency midway between two placements `shift` samples apart.
    [[nodiscard]] double frequencyHz(Complex first, Complex second, int shift) const
    {
        const double perBinRad = dsp::twoPi * shift / m_length;
        const double excessRad = dsp::wrapRadians(dsp::angleBetween(first, second) - m_index * perBinRad);
        return (m_index + excessRad / perBinRad) * m_sampleRateHz / m_length;
    }

    [[nodiscard]] double frequencyHz(std::span<const double> x, int start, int shift) const
    {
        return frequencyHz(at(x, start), at(x, start + shift), shift);
    }

private:
    int m_index;
    int m_length;
    double m_sampleRateHz;
    dsp::ComplexWave m_kernel;
};

Frame mainFrame(int algorithm, double samplesPerCycle)
{
    return {algorithm == 1 ? dsp::blackman : dsp::blackmanPolynomial, mainCycles, 1, samplesPerCycle};
}

/// What every run starts with: the main window at its nominal length, and its bin at the nominal frequency.
struct NominalBin {
    NominalBin(const Sampling& sampling, int algorithm)
        : frame(mainFrame(algorithm, sampling.samplesPerCycle())), bin(frame, sampling.nominalHz, sampling.sampleRateHz)
    {
    }

    Frame frame;
    Bin bin;
};

/// One run of the method over one window.
class Analysis {
public:
    Analysis(const Window& window, const Sampling& sampling, const Options& options, const NominalBin& nominal)
        : m_window(window), m_x(window.samples), m_fs(sampling.sampleRateHz), m_nominalHz(sampling.nominalHz),
          m_options(options), m_nominal(nominal)
    {
    }

    std::variant<Spectrum, Failure> run()
    {
        const bool record = m_options.mode == Mode::Record;
        const bool measuresRocof = m_options.algorithm >= 3;
        if (!fits(mainWindow().length + mainWindow().shift))
            return Failure::OutsideRecord;

        if (record && measuresRocof)
            m_rocof = measureRocof(m_nominalHz);
        double fundamentalHz = measureFundamental(m_nominal.bin);
        if (!(std::abs(fundamentalHz / m_nominalHz - 1) <= validRange))
            return Failure::FrequencyOutOfRange;

        double sizedForHz = m_nominalHz;
        if (m_options.algorithm == algorithmCount) {
            sizedForHz = std::clamp(fundamentalHz, (1 - resizeRange) * m_nominalHz, (1 + resizeRange) * m_nominalHz);
            const double cycle = m_fs / sizedForHz;
            if (nearest(mainCycles * cycle) != mainWindow().length || nearest(cycle) != mainWindow().shift)
                m_resized = mainFrame(m_options.algorithm, cycle);
            if (!fits(mainWindow().length + mainWindow().shift))
                return Failure::OutsideRecord;
            fundamentalHz = record ? measureFundamental(Bin(mainWindow(), fundamentalHz, m_fs)) : sizedForHz;
        }
        if (!record && measuresRocof)
            m_rocof = measureRocof(sizedForHz);

        Spectrum spectrum = correctOrders(fundamentalHz);
        if (spectrum.harmonics.empty() || !spectrum.harmonics.front().found)
            return Failure::NoFundamental;
        if (measuresRocof)
            spectrum.rocofHzPerS = m_rocof;
        else if (!record)
            spectrum.rocofHzPerS = rocofFromNeighbours();
        return spectrum;
    }

private:
    [[nodiscard]] const Frame& mainWindow() const { return m_resized ? *m_resized : m_nominal.frame; }

    /// Where windows that together cover `span` samples begin.
    [[nodiscard]] int start(int span) const
    {
        return m_options.mode == Mode::Record ? m_window.centre : nearest(m_window.position() - span / 2.0);
    }

    [[nodiscard]] bool fits(int span) const { return start(span) >= 0 && start(span) + span <= std::ssize(m_x); }

    /// In record mode at the first window's centre; in report mode, where no ROCOF is known yet, midway.
    [[nodiscard]] double measureFundamental(const Bin& bin) const
    {
        const double midwayHz =
            bin.frequencyHz(m_x, start(mainWindow().length + mainWindow().shift), mainWindow().shift);
        return midwayHz - m_rocof * mainWindow().shift / m_fs / 2;
    }

    /// From three placements: the frequencies over the first two and over the outer two are half a shift apart.
    [[nodiscard]] double measureRocof(double sizedForHz) const
    {
        const Frame frame = m_options.algorithm == 3
                                ? Frame(dsp::blackmanPolynomial, mainCycles, 0.5, m_fs / sizedForHz)
                                : Frame(dsp::hann, 2, 1, m_fs / sizedForHz);
        const int span = frame.length + 2 * frame.shift;
        if (!fits(span))
            return std::nan("");
        const Bin bin(frame, sizedForHz, m_fs);
        const int first = start(span);
        const Complex atFirst = bin.at(m_x, first);
        const double nearHz = bin.frequencyHz(atFirst, bin.at(m_x, first + frame.shift), frame.shift);
        const double farHz = bin.frequencyHz(atFirst, bin.at(m_x, first + 2 * frame.shift), 2 * frame.shift);
        return 2 * (farHz - nearHz) * m_fs / frame.shift;
    }

    [[nodiscard]] double rocofFromNeighbours() const
    {
        const Bin& bin = m_nominal.bin;
        const int shift = mainWindow().shift;
        const int first = start(mainWindow().length + shift) - shift / 2;
        return (bin.frequencyHz(m_x, first + shift, shift) - bin.frequencyHz(m_x, first, shift)) * m_fs / shift;
    }

    [[nodiscard]] Spectrum correctOrders(double fundamentalHz) const
    {
        constexpr int mainLobeBins = 4;
        Spectrum spectrum{.windowFrequencyHz = fundamentalHz};
        for (int order = 1; order <= m_options.highestOrder; ++order) {
            const Bin bin(mainWindow(), order * fundamentalHz, m_fs);
            if (2 * (bin.index() + mainLobeBins) >= mainWindow().length)
                break;
            spectrum.harmonics.push_back(correct(bin, order, fundamentalHz));
        }
        return spectrum;
    }

    [[nodiscard]] Harmonic correct(const Bin& bin, int order, double fundamentalHz) const
    {
        const bool record = m_options.mode == Mode::Record;
        const int first = start(mainWindow().length + mainWindow().shift);
        const Complex x1 = bin.at(m_x, first);
        const Complex x2 = bin.at(m_x, first + mainWindow().shift);
        const double lengthS = mainWindow().length / m_fs;
        const double shiftS = mainWindow().shift / m_fs;
        const double rocof = order * m_rocof;

        double midwayHz = bin.frequencyHz(x1, x2, mainWindow().shift);
        const auto offsetBins = [&](double side) {
            return (midwayHz + side * rocof * shiftS / 2) * lengthS - bin.index();
        };
        // Far from the bin the window's gain is tiny, and dividing by it would turn noise into a harmonic.
        const bool found =
            std::max(std::abs(offsetBins(-1)), record ? 0 : std::abs(offsetBins(1))) <= (order == 1 ? 2 : 1);
        if (!found)
            midwayHz = order * fundamentalHz + (record ? rocof * shiftS / 2 : 0);
        const auto amplitude = [&](Complex x, double side) {
            return 2 * std::abs(x) / (mainWindow().length * mainWindow().shape.gain(offsetBins(found ? side : 0)));
        };

        const double spread = mainWindow().shape.secondMoment() * lengthS * lengthS;
        if (record) {
            const double angle = std::arg(x1) - pi * offsetBins(-1) + pi * rocof * (lengthS * lengthS / 4 - spread);
            return {.peak = amplitude(x1, -1) * dsp::rotation(angle),
                    .frequencyHz = midwayHz - rocof * (shiftS + lengthS) / 2,
                    .found = found};
        }
        const double tau = (m_window.position() - first - (mainWindow().length + mainWindow().shift) / 2.0) / m_fs;
        const double angle = std::arg(x1) + pi * bin.index() + pi * midwayHz * (shiftS + 2 * tau) +
                             pi * rocof * (tau * tau - shiftS * shiftS / 4 - spread);
        return {.peak = (amplitude(x1, -1) + amplitude(x2, 1)) / 2 * dsp::rotation(angle),
                .frequencyHz = midwayHz + rocof * tau,
                .found = found};
    }

    Window m_window;
    std::span<const double> m_x;
    double m_fs;
    double m_nominalHz;
    Options m_options;
    const NominalBin& m_nominal;
    std::optional<Frame> m_resized;
    double m_rocof = 0;
};

} // namespace

Reach reach(const Sampling& sampling, Mode mode)
{
    // Seven cycles at the lowest frequency that the windows are fitted to are just under eight nominal ones.
    const int half = static_cast<int>(std::ceil(4 * sampling.samplesPerCycle())) + 2;
    return mode == Mode::Record ? Reach{.before = 0, .after = 2 * half} : Reach{.before = half, .after = half};
}

std::variant<Spectrum, Failure> measure(const Window& window, const Sampling& sampling, const Options& options)
{
    return Analysis(window, sampling, options, NominalBin(sampling, options.algorithm)).run();
}

} // namespace phase_difference

namespace {

class PhaseDifference final : public PerPhaseEstimator {
public:
    PhaseDifference(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_options{spec.whole("algorithm"), spec.choice("mode") == "record"
                                                                              ? phase_difference::Mode::Record
                                                                              : phase_difference::Mode::Report},
          m_nominal(sampling, m_options.algorithm)
    {
    }

    [[nodiscard]] Reach reach() const override { return phase_difference::reach(sampling(), m_options.mode); }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const auto result = phase_difference::Analysis(window, sampling(), m_options, m_nominal).run();
        if (const auto* failure = std::get_if<Failure>(&result))
            return *failure;
        const auto& spectrum = std::get<phase_difference::Spectrum>(result);
        const phase_difference::Harmonic& fundamental = spectrum.harmonics.front();
        Estimate estimate{fundamental.peak / dsp::sqrt2, fundamental.frequencyHz};
        if (spectrum.rocofHzPerS) {
            estimate.rocofHzPerS = *spectrum.rocofHzPerS;
        } else {
            const std::optional<double> rocof = rocofFromNextRecord(window, fundamental.frequencyHz);
            if (!rocof)
                return Failure::FrequencyOutOfRange;
            estimate.rocofHzPerS = *rocof;
        }
        const bool record = m_options.mode == phase_difference::Mode::Record;
        return record ? advanced(estimate, window.offset / sampling().sampleRateHz) : estimate;
    }

    /// Algorithms 1 and 2 have no ROCOF of their own; a second record, one cycle later, supplies it.
    [[nodiscard]] std::optional<double> rocofFromNextRecord(Window window, double frequencyHz) const
    {
        const int shift = dsp::nearest(sampling().samplesPerCycle());
        window.centre += shift;
        const auto result = phase_difference::Analysis(window, sampling(), m_options, m_nominal).run();
        const auto* next = std::get_if<phase_difference::Spectrum>(&result);
        if (next == nullptr)
            return std::nullopt;
        return (next->harmonics.front().frequencyHz - frequencyHz) * sampling().sampleRateHz / shift;
    }

    phase_difference::Options m_options;
    phase_difference::NominalBin m_nominal;
};

} // namespace

Method phaseDifferenceMethod()
{
    return {
        .id = "phase-difference",
        .name = msg("Phase-difference correction"),
        .summary = msg("Corrects a six-cycle windowed DFT by the phase advance to a second one a cycle later."),
        .source = "Ma and Chen, Power System Protection and Control, 2018, DOI 10.7667/PSPC170587",
        .parameters =
            {{.key = "algorithm",
              .label = msg("Algorithm"),
              .help =
                  msg("1 Blackman; 2 polynomial window; 3 and 4 add a ROCOF correction; 5 also fits the windows to the "
                      "frequency."),
              .kind = Parameter::Whole{.initial = phase_difference::algorithmCount,
                                       .lowest = 1,
                                       .highest = phase_difference::algorithmCount}},
             {.key = "mode",
              .label = msg("Mode"),
              .help = msg("report centres the windows on the instant; record starts them there, as the paper does."),
              .kind = Parameter::Choice{{"report", "record"}}}},
        .make = construct<PhaseDifference>};
}

} // namespace pb::estimators
