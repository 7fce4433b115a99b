#include "core/analyses/oscillation/oscillation.h"

#include "core/analyses/comparison/comparison.h"
#include "core/analyses/oscillation/formulas.h"
#include "core/dsp/damped_sinusoid.h"
#include "core/dsp/kernels.h"
#include "core/estimators/registry.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using dsp::Complex;

constexpr double highestHz = 10;
constexpr double fewestPeriods = 2;
constexpr double shortestS = 0.4;
constexpr std::size_t mostReports = 20'000;
/// An oscillation must explain this share of one series' movement, and be this deep, relative or in radians.
constexpr double leastExplainedShare = 0.6;
constexpr double leastDepth = 1e-4;

/// The patent's own two unweighted cycles let harmonics through as a ripple that aliases into a false oscillation.
/// This estimator models them. It reads a depth 0.2 % low at 2 Hz, and 1.5 % low at 5 Hz.
constexpr auto seriesEstimator = "adaptive-taylor:interferer=ignore,rocof=instant";

/// Keeps the longest run of valid reports, since the angle cannot be unwrapped across a gap. Returns their instants.
std::vector<signal::Instant> takeSeries(OscillationAnalysis& result, const Comparison& comparison)
{
    const std::vector<Frame>& frames = comparison.traces.front().frames;
    std::size_t first = 0;
    std::size_t count = 0;
    std::size_t valid = 0;
    for (std::size_t i = 0, run = 0; i < frames.size(); ++i) {
        run = frames[i].estimate() != nullptr ? run + 1 : 0;
        valid += run > 0 ? 1 : 0;
        if (run > count)
            std::tie(first, count) = std::pair(i + 1 - run, run);
    }
    if (count < 10 || static_cast<double>(count - 1) < shortestS * result.reportRate)
        throw InputError(
            msg("The range holds less than %1 s of unbroken waveform, which is too little to find an oscillation in.",
                shortestS));

    for (std::size_t i = first; i < first + count; ++i) {
        const Complex phasor = frames[i].estimate()->phasor;
        result.timesS.push_back(comparison.timeline->timesS[i]);
        result.magnitude.push_back(std::abs(phasor));
        result.angleRad.push_back(i == first ? std::arg(phasor)
                                             : result.angleRad.back() +
                                                   dsp::angleBetween(frames[i - 1].estimate()->phasor, phasor));
    }
    if (count < valid) {
        result.warnings.push_back(
            msg("The range is broken by invalid reports; its longest unbroken part, from %1 s to %2 s, is analysed.",
                toText(result.timesS.front(), 6), toText(result.timesS.back(), 6)));
    }
    const auto begin = comparison.timeline->instants.begin() + static_cast<std::ptrdiff_t>(first);
    return {begin, begin + static_cast<std::ptrdiff_t>(count)};
}

/// A series that moves in some other way has neither a depth nor a phase in this oscillation; one that keeps still has
/// a depth of next to nothing, and no phase.
OscillationEstimate estimateFrom(const dsp::Oscillation& oscillation)
{
    constexpr double leastShare = 0.25;
    const dsp::Oscillation::InSeries& amplitude = oscillation.series[0];
    const dsp::Oscillation::InSeries& angle = oscillation.series[1];
    const double negligible = 0.01 * std::max(amplitude.depth, angle.depth);
    using Number = std::optional<double>;
    const auto depthOf = [&](const dsp::Oscillation::InSeries& series, double scale) {
        return series.explainedShare >= leastShare || series.depth <= negligible ? Number(scale * series.depth)
                                                                                 : Number();
    };
    const auto phaseOf = [&](const dsp::Oscillation::InSeries& series) {
        return series.explainedShare >= leastShare && series.depth > negligible
                   ? Number(dsp::toWrappedDegrees(series.phaseRad))
                   : Number();
    };
    return {.frequencyHz = oscillation.frequencyHz,
            .amplitudeDepthPct = depthOf(amplitude, 100 / amplitude.trendStart),
            .angleDepthRad = depthOf(angle, 1),
            .signalPhaseDeg = dsp::toWrappedDegrees(angle.trendStart),
            .amplitudePhaseDeg = phaseOf(amplitude),
            .anglePhaseDeg = phaseOf(angle)};
}

/// The search for an oscillation in some of the reports.
class Search {
public:
    Search(const OscillationAnalysis& analysis, std::size_t first, std::size_t count, engine::Progress& progress)
        : m_first(first), m_count(count), m_lengthS(static_cast<double>(count - 1) / analysis.reportRate),
          m_topHz(std::min(highestHz, 0.4 * analysis.reportRate)),
          // A little lower than asked, so that exactly two periods are not at the edge.
          m_lowestHz(std::min(0.9 * fewestPeriods / m_lengthS, m_topHz)),
          m_meanMagnitude(dsp::measureLevel(std::span(analysis.magnitude).subspan(first, count)).mean),
          m_fitter({partOf(analysis.magnitude, m_meanMagnitude), partOf(analysis.angleRad, 1)},
                   1.0 / analysis.reportRate, leastDepth / 100),
          m_best(m_fitter.best(m_lowestHz, m_topHz, [&] { progress.throwIfCancelled(); }))
    {
    }

    /// Why the best fit is not an oscillation that explains `leastShare` of a series; empty if it is one.
    [[nodiscard]] Message doubt(double leastShare) const
    {
        // The series hold some 25 independent values a second. The fewer there are, the more a fit explains by chance.
        leastShare = std::max(leastShare, 1 - std::exp(-14 / std::max(25 * m_lengthS - 5, 1.0)));
        const double growth = std::exp(std::max(-m_best.decayPerS, 0.0) * m_lengthS);
        const auto isDeep = [&](const dsp::Oscillation::InSeries& series) {
            return series.depth * growth >= leastDepth;
        };
        const auto isClear = [&](const dsp::Oscillation::InSeries& series) {
            return isDeep(series) && series.explainedShare >= leastShare;
        };
        if (std::ranges::none_of(m_best.series, isDeep))
            return msg("No oscillation: amplitude and angle swing by less than %1 %.", 100 * leastDepth);
        if (std::ranges::none_of(m_best.series, isClear))
            return msg("No oscillation: no damped sinusoid from %1 to %2 Hz explains the movement in this range.",
                       toText(m_lowestHz, 2), m_topHz);
        if (m_best.frequencyHz < 1.01 * m_lowestHz)
            return msg("No oscillation: the movement has fewer than %1 periods in this range. Choose a longer one.",
                       fewestPeriods);
        const std::size_t clearest = isClear(m_best.series[0]) ? 0 : 1;
        if (std::abs(m_best.dampingRatio()) > 0.32 || m_fitter.jumps(m_best, clearest, 0.06))
            return msg("No oscillation: the movement is a single transient.");
        return {};
    }

    void fillIn(OscillationAnalysis& result, const std::vector<dsp::PhasorPolynomial>& polynomials) const
    {
        result.first = m_first;
        result.count = m_count;
        summarisePublished(result, polynomials);
        if (const std::optional<double> soundHz = soundFrequencyHz(std::span(polynomials).subspan(m_first, m_count)))
            result.sound = *soundHz < m_topHz && *soundHz * m_lengthS >= 1 ? estimateFrom(m_fitter.at(*soundHz, 0))
                                                                           : OscillationEstimate{soundHz};
        result.explainedAmplitudeShare = m_best.series[0].explainedShare;
        result.explainedAngleShare = m_best.series[1].explainedShare;
        result.verdict = doubt(leastExplainedShare);
        if (!result.verdict.empty())
            return;

        // A sinusoid at a frequency that is a little off fits in the middle of the range, and has slipped at its ends.
        constexpr double mostSlipDeg = 10;
        if (const std::optional<double> soundHz = result.sound.frequencyHz;
            soundHz && 180 * std::abs(*soundHz - m_best.frequencyHz) * m_lengthS > mostSlipDeg)
            result.sound = {.frequencyHz = soundHz};
        result.fit = estimateFrom(m_best);
        result.fit.dampingRatio = m_best.dampingRatio();
        result.fittedAngleRad = m_best.series[1].fitted;
        for (const double value : m_best.series[0].fitted)
            result.fittedMagnitude.push_back(value * m_meanMagnitude);
        result.verdict =
            msg("An oscillation at %1 Hz, with a damping ratio of %2 %. It explains %3 % of the amplitude's movement "
                "and %4 % of the angle's.",
                toText(m_best.frequencyHz, 4), std::round(1e4 * m_best.dampingRatio()) / 100,
                std::round(100 * result.explainedAmplitudeShare), std::round(100 * result.explainedAngleShare));
        if (m_count < result.timesS.size()) {
            result.verdict =
                msg("No one oscillation fits the whole range, so the results are for the part from %1 s to %2 s. %3",
                    toText(result.analysed().fromS, 4), toText(result.analysed().toS, 4), result.verdict);
        }
    }

private:
    [[nodiscard]] std::vector<double> partOf(const std::vector<double>& series, double unit) const
    {
        std::vector<double> part(m_count);
        for (std::size_t i = 0; i < m_count; ++i)
            part[i] = series[m_first + i] / unit;
        return part;
    }

    std::size_t m_first;
    std::size_t m_count;
    double m_lengthS;
    double m_topHz;
    double m_lowestHz;
    double m_meanMagnitude;
    dsp::OscillationFitter m_fitter;
    dsp::Oscillation m_best;
};

/// A swing often follows a fault, or dies before the record ends. Having many parts to choose from, the fit must be
/// closer.
std::optional<Search> searchParts(const OscillationAnalysis& analysis, engine::Progress& progress)
{
    constexpr double leastShareInAPart = 0.9;
    const std::size_t all = analysis.timesS.size();
    for (const std::size_t eighths : {7, 6, 5, 4, 3, 2}) {
        const std::size_t count = all * eighths / 8;
        for (std::size_t step = 0;
             step <= 8 - eighths && static_cast<double>(count) > 2 * shortestS * analysis.reportRate; ++step) {
            Search part(analysis, (all - count) * (8 - eighths - step) / (8 - eighths), count, progress);
            if (part.doubt(leastShareInAPart).empty())
                return part;
        }
    }
    return std::nullopt;
}

} // namespace

double OscillationAnalysis::undefinedShare() const
{
    return static_cast<double>(
               std::ranges::count(std::span(publishedFrequencyHz).subspan(first, count), std::optional<double>())) /
           static_cast<double>(count);
}

OscillationAnalysis analyseOscillation(const engine::Source& source, engine::TimeSpan span, int reportRate,
                                       engine::Progress& progress)
{
    if ((span.toS - span.fromS) * reportRate > mostReports)
        throw InputError(msg(
            "An oscillation is looked for in at most %1 reports, which is %2 s at this rate. Choose a shorter range.",
            mostReports, mostReports / reportRate));
    const Comparison comparison = runComparison(
        source,
        {.estimators = {estimators::parseSpec(seriesEstimator)}, .reportRate = reportRate, .measuresTpe = false}, span,
        progress);
    if (!comparison.traces.front().problem.empty())
        throw InputError(comparison.traces.front().problem);

    OscillationAnalysis result{.source = source,
                               .span = span,
                               .reportRate = reportRate,
                               .unit = comparison.waveform->unit,
                               .warnings = source.warnings()};
    const std::vector<signal::Instant> instants = takeSeries(result, comparison);
    const std::vector<dsp::PhasorPolynomial> polynomials = patentFits(*comparison.waveform, instants);
    applyPublishedFormulas(result, polynomials, instants);
    const Search whole(result, 0, result.timesS.size(), progress);
    const std::optional<Search> part =
        whole.doubt(leastExplainedShare).empty() ? std::nullopt : searchParts(result, progress);
    (part ? *part : whole).fillIn(result, polynomials);
    return result;
}

} // namespace pb::analyses
