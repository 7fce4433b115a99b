#include "core/analyses/harmonics/harmonics.h"

#include "core/analyses/harmonics/iec_window.h"
#include "core/dsp/kernels.h"
#include "core/engine/windows.h"
#include "core/estimators/phase_difference.h"
#include "core/io/setting.h"

#include <algorithm>

namespace pb::analyses {
namespace {

namespace pd = estimators::phase_difference;

constexpr std::size_t mostReports = 50'000;
constexpr std::size_t iecMethod = harmonicMethodCount - 1;
/// An order below this share of the fundamental is rounding error, and has no angle.
constexpr double presentShare = 1e-7;

HarmonicReading readingOf(dsp::Complex rms, double frequencyHz, bool present, int order, double nominalHz,
                          signal::Instant time)
{
    if (!present)
        return {std::abs(rms)};
    return {.magnitude = std::abs(rms),
            .angleRad = std::arg(rms * std::conj(engine::nominalRotation(order * nominalHz, time))),
            .frequencyHz = frequencyHz};
}

std::optional<estimators::Window> usableWindow(const signal::Stretch& stretch, signal::Instant time,
                                               estimators::Reach reach)
{
    const std::optional<engine::Windows> windows = engine::Windows::spanning(stretch, time, reach);
    if (!windows)
        return std::nullopt;
    const dsp::Level level = dsp::measureLevel(windows->phases().front().samples);
    return level.finite && !level.isFlat() ? std::optional(windows->phases().front()) : std::nullopt;
}

/// On a dead line, or far off nominal, what is taken for the fundamental is leakage, and every ratio to it is nonsense.
bool isPlausible(const HarmonicSpectrum& spectrum, double acRms)
{
    if (spectrum.empty() || spectrum.front().magnitude < acRms / 3)
        return false;
    return spectrum.front().magnitude * std::hypot(1, thdPercent(spectrum).value_or(0) / 100) < 2 * acRms;
}

HarmonicSpectrum byPhaseDifference(const signal::Stretch& stretch, double nominalHz, signal::Instant time,
                                   const pd::Options& options)
{
    const estimators::Sampling sampling{stretch.sampleRateHz, nominalHz};
    const std::optional<estimators::Window> window = usableWindow(stretch, time, pd::reach(sampling, options.mode));
    if (!window || !sampling.isFastEnough())
        return {};
    const auto result = pd::measure(*window, sampling, options);
    HarmonicSpectrum spectrum;
    if (const auto* measured = std::get_if<pd::Spectrum>(&result)) {
        for (const pd::Harmonic& h : measured->harmonics) {
            const bool present =
                h.found && std::abs(h.peak) > presentShare * std::abs(measured->harmonics.front().peak);
            spectrum.push_back(readingOf(h.peak / dsp::sqrt2, h.frequencyHz, present,
                                         static_cast<int>(spectrum.size()) + 1, nominalHz, time));
        }
    }
    return isPlausible(spectrum, dsp::measureLevel(window->samples).acRms) ? spectrum : HarmonicSpectrum();
}

HarmonicSpectrum byRectangularWindow(const signal::Stretch& stretch, double nominalHz, signal::Instant time,
                                     double fundamentalHz, int highestOrder)
{
    // Interpolation leaves more than rounding does.
    constexpr double leastShare = 100 * presentShare;
    const std::optional<IecWindow> window = IecWindow::at(stretch, time, nominalHz, fundamentalHz, highestOrder);
    HarmonicSpectrum spectrum;
    for (int order = 1; window && order <= window->orders(); ++order) {
        const bool present = std::abs(window->phasor(order)) > leastShare * std::abs(window->phasor(1));
        spectrum.push_back(readingOf(window->phasor(order), order * fundamentalHz, present, order, nominalHz, time));
        spectrum.back().subgroup = window->harmonicSubgroup(order);
        spectrum.back().interharmonicSubgroup = window->interharmonicSubgroup(order);
    }
    return spectrum;
}

void measureReport(HarmonicAnalysis& result, const signal::Waveform& waveform, std::size_t report)
{
    const signal::Instant time = result.timeline.instants[report];
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
    const int highestOrder = static_cast<int>(
        std::min<double>(result.settings.highestOrder, std::ceil(stretch.sampleRateHz / waveform.nominalHz / 2) - 1));
    for (int algorithm = 1; algorithm <= pd::algorithmCount; ++algorithm)
        result.spectra[algorithm - 1][report] =
            byPhaseDifference(stretch, waveform.nominalHz, time, {algorithm, pd::Mode::Report, highestOrder});
    if (const HarmonicSpectrum& guide = result.spectra[iecMethod - 1][report];
        !guide.empty() && guide.front().frequencyHz)
        result.spectra[iecMethod][report] = byRectangularWindow(
            stretch, waveform.nominalHz, time, *guide.front().frequencyHz, static_cast<int>(guide.size()));
}

HarmonicSpectrum trueSpectrum(const HarmonicAnalysis& result, std::size_t report, int orders)
{
    HarmonicSpectrum spectrum;
    for (int order = 1; order <= orders; ++order) {
        const auto [phasor, frequencyHz] =
            result.source.generator()->harmonic(order, signal::Instant().plus(result.timeline.timesS[report]));
        spectrum.push_back(readingOf(phasor, frequencyHz, phasor != 0.0, order, result.source.nominalHz(),
                                     result.timeline.instants[report]));
    }
    return spectrum;
}

std::vector<OrderError> errorsOf(const HarmonicAnalysis& result, std::size_t method)
{
    const standards::HarmonicLimits& limits = standards::harmonicLimits();
    const standards::HarmonicLimits::Rule& rule = result.unit.ends_with('A') ? limits.current : limits.voltage;
    const standards::TransformerClass transformer = result.settings.transformer.value_or(standards::TransformerClass{});
    const double toPct = 100 / result.source.generator()->scenario().magnitude;
    std::vector<OrderError> errors;
    for (std::size_t report = 0; report < result.timeline.size(); ++report) {
        const HarmonicSpectrum& measured = result.spectra[method][report];
        errors.resize(std::max(errors.size(), measured.size()));
        for (std::size_t i = 0; i < measured.size(); ++i) {
            const HarmonicReading& truth = result.truth[report][i];
            OrderError& worst = errors[i];
            const double errorPct = toPct * (std::abs(measured[i].magnitude - truth.magnitude) +
                                             truth.magnitude * transformer.ratioPct / 100);
            const double limitPct = rule.limitPct(toPct * truth.magnitude);
            worst.amplitudePct = std::max(worst.amplitudePct, errorPct);
            if (errorPct / limitPct >= worst.shareOfLimit) {
                worst.shareOfLimit = errorPct / limitPct;
                worst.limitPct = limitPct;
            }
            if (truth.angleRad && measured[i].angleRad) {
                const double errorDeg =
                    std::abs(dsp::toWrappedDegrees(*measured[i].angleRad - *truth.angleRad)) + transformer.phaseDeg;
                worst.angleDeg = std::max(worst.angleDeg.value_or(0), errorDeg);
            }
        }
    }
    return errors;
}

} // namespace

void HarmonicSettings::validate() const
{
    io::Domain::whole(1, INT32_MAX).require("reportRate", reportRate);
    io::Domain::whole(1, INT32_MAX).require("highestOrder", highestOrder);
}

std::string harmonicMethodId(std::size_t method)
{
    return method == iecMethod ? "iec-61000-4-7" : "algorithm-" + std::to_string(method + 1);
}

std::optional<double> thdPercent(const HarmonicSpectrum& spectrum)
{
    if (spectrum.size() < 2 || spectrum.front().magnitude == 0)
        return std::nullopt;
    double power = 0;
    for (const HarmonicReading& reading : std::span(spectrum).subspan(1))
        power += reading.magnitude * reading.magnitude;
    return 100 * std::sqrt(power) / spectrum.front().magnitude;
}

std::size_t HarmonicAnalysis::orders() const
{
    std::size_t most = 0;
    for (const std::vector<HarmonicSpectrum>& ofMethod : spectra) {
        for (const HarmonicSpectrum& spectrum : ofMethod)
            most = std::max(most, spectrum.size());
    }
    return most;
}

std::size_t HarmonicAnalysis::reportNear(double timeS) const
{
    const auto distance = [&](std::size_t i) {
        return std::pair(spectra[iecMethod - 1][i].empty(), std::abs(timeline.timesS[i] - timeS));
    };
    std::size_t best = 0;
    for (std::size_t i = 1; i < timeline.size(); ++i)
        best = distance(i) < distance(best) ? i : best;
    return best;
}

HarmonicAnalysis analyseHarmonics(const engine::Source& source, const HarmonicSettings& settings, engine::TimeSpan span,
                                  engine::Progress& progress)
{
    settings.validate();
    HarmonicAnalysis result{.source = source,
                            .settings = settings,
                            .span = span,
                            .timeline = reportTimeline(source, span, settings.reportRate),
                            .warnings = source.warnings()};
    if (result.timeline.size() > mostReports)
        throw InputError(msg("That would be %1 spectra; the limit is %2. Lower the rate or take a shorter range.",
                             result.timeline.size(), mostReports));
    const std::shared_ptr<const signal::Waveform> waveform = source.waveform(span, 0.15 + 5 / source.nominalHz());
    result.channel = waveform->channelNames.front();
    result.unit = waveform->unit;
    for (std::vector<HarmonicSpectrum>& ofMethod : result.spectra)
        ofMethod.resize(result.timeline.size());
    parallelFor(result.timeline.size(), progress,
                [&](std::size_t report) { measureReport(result, *waveform, report); });

    const auto orders = static_cast<int>(result.orders());
    if (orders == 0)
        throw InputError(msg("No spectrum can be measured: it takes eight unbroken cycles of a waveform near %1 Hz "
                             "around a report instant.",
                             source.nominalHz()));
    if (orders < settings.highestOrder)
        result.warnings.push_back(
            msg("The sampling rate allows orders up to %1 only; THD covers the orders that were measured.", orders));
    if (waveform->channelNames.size() > 1)
        result.warnings.push_back(msg("Harmonics are measured on the first phase, %1.", result.channel));
    if (source.generator() != nullptr) {
        for (std::size_t report = 0; report < result.timeline.size(); ++report)
            result.truth.push_back(trueSpectrum(result, report, orders));
        for (std::size_t method = 0; method < harmonicMethodCount; ++method)
            result.errors[method] = errorsOf(result, method);
    }
    return result;
}

} // namespace pb::analyses
