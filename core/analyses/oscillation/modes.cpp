#include "core/analyses/oscillation/modes.h"

#include "core/analyses/phasors/quality.h"
#include "core/analyses/phasors/series.h"
#include "core/dsp/kernels.h"
#include "core/dsp/mode_proposal.h"
#include "core/dsp/mode_search.h"
#include "core/dsp/periodogram.h"
#include "core/dsp/swinging_part.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

constexpr std::size_t mostFrames = 60'000;
/// As on a waveform: relative, or in radians.
constexpr double leastModeDepth = 1e-4;
constexpr double leastSwingHz = 5e-5;

bool isThere(double value)
{
    return !std::isnan(value);
}

/// Frames that only repeat an earlier one say nothing of a swing. A channel that mostly does so is just steady.
PhasorSeries withoutFrozen(PhasorSeries series, std::vector<Message>& warnings)
{
    const std::array all{&series.magnitude, &series.angleRad, &series.frequencyHz};
    const auto isSame = [&](std::size_t a, std::size_t b) {
        return series.magnitude[a] > 0 && std::ranges::all_of(all, [=](const std::vector<double>* values) {
                   return (*values)[a] == (*values)[b] || !isThere((*values)[a]);
               });
    };
    std::vector<std::size_t> frozen;
    for (std::size_t first = 0, end = 1; first < series.timesS.size(); first = end++) {
        while (end < series.timesS.size() && isSame(first, end))
            ++end;
        for (std::size_t i = first + 1; i < end && end - first > fewestFrozen; ++i)
            frozen.push_back(i);
    }
    if (frozen.empty() || 2 * frozen.size() > series.timesS.size())
        return series;
    warnings.push_back(msg("Frozen frames, which are left out: %1.", frozen.size()));
    for (const std::size_t i : frozen) {
        for (std::vector<double>* values : all)
            (*values)[i] = std::nan("");
    }
    return series;
}

std::vector<double> quantityOf(const PhasorSeries& own, ModalAnalysis& result)
{
    const auto member = std::array{&PhasorSeries::frequencyHz, &PhasorSeries::magnitude,
                                   &PhasorSeries::angleRad}[static_cast<std::size_t>(result.quantity)];
    std::vector<double> values = own.*member;
    if (result.source.phasors().size() > 1) {
        const PhasorSeries other =
            withoutFrozen(seriesOf(*result.source.phasors().back(), result.source), result.warnings);
        const std::vector<std::optional<std::size_t>> shared = sharedInstants(own, other);
        for (std::size_t i = 0; i < values.size(); ++i)
            values[i] = shared[i] ? values[i] - (other.*member)[*shared[i]] : std::nan("");
        if (result.quantity == PhasorQuantity::Angle)
            values = angleAgainst(own, other);
    }
    if (result.quantity == PhasorQuantity::Angle)
        std::ranges::transform(values, values.begin(), dsp::toDegrees);
    return values;
}

/// From the span's first value to its last. Returns the step.
double takeQuantity(ModalAnalysis& result)
{
    const io::DeviceFrames& channel = *result.source.phasors().front();
    const PhasorSeries series = withoutFrozen(seriesOf(channel, result.source), result.warnings);
    const std::vector<double> values = quantityOf(series, result);
    double mostOffGrid = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const double timeS = series.timesS[i];
        if (!isThere(values[i]) || timeS < result.span.fromS - 1e-9 || timeS > result.span.toS + 1e-9)
            continue;
        const double place = result.timesS.empty() ? 0 : (timeS - result.timesS.front()) / series.periodS;
        if (place >= mostFrames)
            throw InputError(msg("An oscillation is looked for in at most %1 reports, which is %2 s at this rate. "
                                 "Choose a shorter range.",
                                 mostFrames, toText(mostFrames * series.periodS, 6)));
        mostOffGrid = std::max(mostOffGrid, std::abs(place - std::round(place)));
        while (std::ssize(result.timesS) <= std::lround(place))
            result.timesS.push_back(result.timesS.empty()
                                        ? timeS
                                        : result.timesS.front() +
                                              static_cast<double>(result.timesS.size()) * series.periodS);
        result.values.resize(result.timesS.size(), std::nan(""));
        result.values.back() = values[i];
    }
    if (std::ranges::count_if(result.values, isThere) < dsp::fewestModeSamples)
        throw io::errorIn(channel.path,
                          std::ranges::none_of(series.frequencyHz, isThere) &&
                                  result.quantity == PhasorQuantity::Frequency
                              ? msg("it has no frequency. Choose the magnitude or the angle.")
                              : msg("the range has under %1 valid frames, which is too few to find an oscillation in.",
                                    dsp::fewestModeSamples));
    if (mostOffGrid > 0.1)
        result.warnings.push_back(msg(
            "The frames are not evenly spaced. Each is taken at the nearest multiple of %1 s, which blurs fast modes.",
            toText(series.periodS, 4)));
    return series.periodS;
}

/// Rounding turns a slow drift into a sawtooth, so nothing under one step of it counts.
double leastAmplitudeIn(const ModalAnalysis& result)
{
    double smallestStep = HUGE_VAL;
    std::size_t repeats = 0;
    for (std::size_t i = 1; i < result.values.size(); ++i) {
        const double step = std::abs(result.values[i] - result.values[i - 1]);
        repeats += step == 0 ? 1 : 0;
        smallestStep = step > 0 ? std::min(smallestStep, step) : smallestStep;
    }
    const auto valid = std::ranges::find_if(result.source.phasors().front()->frames, &io::DeviceFrames::Frame::valid);
    const double least = std::array{leastSwingHz, leastModeDepth * std::abs(valid->phasor),
                                    dsp::toDegrees(leastModeDepth)}[static_cast<std::size_t>(result.quantity)];
    const bool isRounded = 2 * repeats > result.values.size() && repeats + 10 < result.values.size();
    return std::max(least, isRounded ? smallestStep / 2 : 0);
}

/// A frequency wanders, so a longer record needs a freer trend.
int trendDegreeFor(std::size_t count, double stepS)
{
    return static_cast<int>(
        std::min({2 + 0.1 * static_cast<double>(count) * stepS, 12.0, 2 + static_cast<double>(count) / 40}));
}

/// `range` within `outer`, without gaps at its ends; or `outer`, if that leaves too little.
std::span<const double> partOf(std::span<const double> outer, dsp::SampleRange range)
{
    const std::span<const double> part = outer.subspan(range.first, range.count);
    if (std::ranges::count_if(part, isThere) < dsp::fewestModeSamples)
        return outer;
    return {std::ranges::find_if(part, isThere), std::find_if(part.rbegin(), part.rend(), isThere).base()};
}

/// Sets the result's part. The swinging part alone is taken only if the same modes do not fit all between the jumps.
dsp::FoundModes searchBestPart(ModalAnalysis& result, double stepS, engine::Progress& progress)
{
    const auto searchIn = [&](std::span<const double> part) {
        return dsp::findModes(part, {.trendDegree = trendDegreeFor(part.size(), stepS),
                                     .leastAmplitude = leastAmplitudeIn(result),
                                     .checkpoint = [&] { progress.throwIfCancelled(); }});
    };
    const auto misfitOf = [](const dsp::FoundModes& found) { return dsp::measureLevel(found.residual).acRms; };
    std::span<const double> part = partOf(result.values, dsp::partBetweenJumps(result.values));
    dsp::FoundModes found = searchIn(part);
    const double omega = dsp::clearestOmega({part, trendDegreeFor(part.size(), stepS)});
    if (const std::span<const double> swing = partOf(part, dsp::swingingPartOf(part, omega));
        swing.size() < part.size()) {
        dsp::FoundModes inSwing = searchIn(swing);
        const bool isCutNeedlessly =
            found.modes.size() == inSwing.modes.size() && misfitOf(found) < 1.05 * misfitOf(inSwing);
        if (!inSwing.modes.empty() && !isCutNeedlessly)
            std::tie(found, part) = std::pair(std::move(inSwing), swing);
    }
    result.first = part.data() - result.values.data();
    result.count = part.size();
    return found;
}

void takeModes(ModalAnalysis& result, const dsp::FoundModes& found, double stepS)
{
    double energy = 0;
    for (const dsp::FoundMode& mode : found.modes)
        energy += mode.energy;
    for (const dsp::FoundMode& mode : found.modes) {
        result.modes.push_back({.frequencyHz = mode.omega / (dsp::twoPi * stepS),
                                .dampingPct = 100 * mode.dampingRatio(),
                                .amplitude = std::abs(mode.amplitude),
                                .phaseDeg = dsp::toWrappedDegrees(std::arg(mode.amplitude)),
                                .frequencyErrorHz = mode.spread.omega / (dsp::twoPi * stepS),
                                .dampingErrorPct = 100 * mode.spread.decay / mode.omega,
                                .energyShare = mode.energy / energy});
    }
    for (std::size_t i = 0; i < result.count && !found.modes.empty(); ++i)
        result.fitted.push_back(result.values[result.first + i] - found.residual[i]);

    std::vector<double> moving = found.residual;
    dsp::addScaled(moving, 1, found.oscillating);
    if (!found.modes.empty())
        result.explainedShare = 1 - dsp::dot(found.residual, found.residual) / dsp::dot(moving, moving);
    const dsp::Periodogram measured(moving);
    const dsp::Periodogram fitted(found.oscillating);
    for (std::size_t k = 0; k < measured.power.size(); ++k) {
        result.spectrumHz.push_back(measured.omegaOf(k) / (dsp::twoPi * stepS));
        result.spectrum.push_back(2 * std::sqrt(measured.power[k]) / static_cast<double>(result.count));
        result.fittedSpectrum.push_back(2 * std::sqrt(fitted.power[k]) / static_cast<double>(result.count));
    }
}

/// A drifting frequency is fitted by a cluster of modes, some dying and some growing.
bool mayWander(const ModalAnalysis& result)
{
    const double reachHz = 10 / (result.analysed().toS - result.analysed().fromS);
    int dying = 0;
    int growing = 0;
    for (const OscillationMode& mode : result.modes) {
        if (std::abs(mode.frequencyHz - result.modes.front().frequencyHz) < reachHz && !mode.isSustained())
            ++(mode.dampingPct > 0 ? dying : growing);
    }
    return dying > 0 && growing > 0;
}

Message verdictOnPart(const ModalAnalysis& result, const dsp::FoundModes& found, double stepS)
{
    if (result.modes.empty())
        return msg("No oscillation: no damped sinusoid from %1 to %2 Hz stands out from the noise.",
                   toText(found.lowestOmega / (dsp::twoPi * stepS), 2),
                   toText(dsp::highestModeOmega / (dsp::twoPi * stepS), 3));
    const OscillationMode& mode = result.modes.front();
    const std::string hertz = toText(mode.frequencyHz, 4);
    Message verdict =
        mode.isSustained() ? msg("A sustained oscillation at %1 Hz, which is forced or undamped.", hertz)
        : mode.dampingPct < 0
            ? msg("A growing oscillation at %1 Hz, with a damping ratio of %2 %.", hertz, toText(mode.dampingPct, 3))
            : msg("An oscillation at %1 Hz, with a damping ratio of %2 %.", hertz, toText(mode.dampingPct, 3));
    if (mayWander(result))
        verdict = msg("An oscillation near %1 Hz whose frequency or amplitude wanders: it takes %2 close modes to "
                      "follow it, and their damping means little.",
                      toText(mode.frequencyHz, 3), result.modes.size());
    else if (result.modes.size() > 1)
        verdict = msg("%1 It is the strongest of %2 modes.", verdict, result.modes.size());
    return msg("%1 The fit explains %2 % of the movement.", verdict, std::floor(100 * result.explainedShare + 1e-6));
}

} // namespace

double OscillationMode::valueAt(double timeS) const
{
    const double turnedRad = dsp::twoPi * frequencyHz * timeS;
    return amplitude * std::exp(-turnedRad * std::tan(std::asin(dampingPct / 100))) *
           std::cos(turnedRad + dsp::toRadians(phaseDeg));
}

bool OscillationMode::isSustained() const
{
    constexpr double nextToNonePct = 0.05;
    return std::abs(dampingPct) < std::max(nextToNonePct, 3 * dampingErrorPct) && dampingErrorPct < 0.3;
}

ModalAnalysis analyseModes(const ModeRequest& request, engine::Progress& progress)
{
    const io::DeviceFrames& channel = *request.source.phasors().front();
    if (request.quantity == PhasorQuantity::Magnitude && request.source.phasors().back()->unit != channel.unit)
        throw InputError(
            msg("The two channels have different units, so one magnitude cannot be taken from the other."));
    ModalAnalysis result{request};
    result.unit = std::array<std::string, 3>{"Hz", channel.unit, "°"}[static_cast<std::size_t>(request.quantity)];
    result.warnings = channel.warnings;
    const double stepS = takeQuantity(result);
    const dsp::FoundModes found = searchBestPart(result, stepS, progress);
    takeModes(result, found, stepS);
    result.verdict = verdictOnPart(result, found, stepS);
    if (!result.modes.empty() && mayWander(result))
        result.warnings.push_back(msg("These modes are likely one oscillation that wanders. Choose a shorter range."));
    if (result.count < result.values.size())
        result.verdict = msg("%1 That is for %2 s to %3 s: the range holds a jump, or a swing's start or end.",
                             result.verdict, toText(result.analysed().fromS, 5), toText(result.analysed().toS, 5));
    return result;
}

} // namespace pb::analyses
