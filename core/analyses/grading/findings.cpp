#include "core/analyses/grading/findings.h"

#include "core/analyses/grading/mismatch.h"
#include "core/engine/runner.h"
#include "core/estimators/registry.h"
#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using dsp::Complex;

/// Only this much of a long record is examined.
constexpr double examinedS = 60;
constexpr int referenceRate = 200;

/// Smaller constant errors than these are within what the recomputed phasor itself may be off.
constexpr double leastGainError = 1e-3;
constexpr double leastAngleRad = 1e-3;
constexpr double leastFrequencyErrorHz = 5e-3;

/// Zero where there is no estimate. The source is a recording.
std::vector<Complex> recomputed(const engine::Source& source, std::span<const signal::Instant> instants, int rate,
                                engine::Progress& progress)
{
    const std::unique_ptr<engine::Runner> runner = makeRunner(
        estimators::parseSpec("twls-tracked:cycles=3,window=hann"), source.sampling(rate), source.phases(), progress);
    const std::shared_ptr<const signal::Waveform> waveform = source.waveform(source.span(), 0);
    runner->prepareFor(*waveform);
    std::vector<Complex> phasors(instants.size());
    parallelFor(instants.size(), progress, [&](std::size_t i) {
        const estimators::Outcome outcome = runner->run(*waveform, instants.subspan(i, 1)).front();
        if (const auto* estimate = std::get_if<estimators::Estimate>(&outcome))
            phasors[i] = estimate->phasor;
    });
    return phasors;
}

/// What the device should have reported.
PhasorTrack referenceFor(const engine::Source& source, engine::TimeSpan span, engine::Progress& progress)
{
    const int rate = std::clamp(static_cast<int>(source.sampleRateHz()), 1, referenceRate);
    const engine::Timeline timeline = reportTimeline(source, span, rate);
    std::vector<Complex> phasors;
    std::ranges::transform(timeline.truth, std::back_inserter(phasors), &signal::Truth::phasor);
    if (source.generator() == nullptr && source.sampling(rate).isFastEnough())
        phasors = recomputed(source, timeline.instants, rate, progress);
    TimedPhasors known;
    for (std::size_t i = 0; i < phasors.size(); ++i) {
        if (phasors[i] != 0.0)
            known.emplace_back(timeline.timesS[i], phasors[i]);
    }
    return {known, 1.0 / rate};
}

Message gainNote(double gain)
{
    const auto isNear = [=](double factor) { return std::abs(gain / factor - 1) < 0.02; };
    if (isNear(dsp::sqrt2))
        return msg("The device's magnitudes are √2 times too large: they look like peak values, not RMS (%1).",
                   io::PhasorMapping::nameOf(io::PhasorMapping::Key::MagnitudeKind));
    if (isNear(1 / dsp::sqrt2))
        return msg("The device's magnitudes are √2 times too small, as if RMS values had been taken for peak values.");
    if (isNear(std::numbers::sqrt3) || isNear(1 / std::numbers::sqrt3))
        return msg(
            "The device's magnitudes are off by √3: one side seems to be line to line, the other line to neutral.");
    if (gain > 2 || gain < 0.5)
        return msg("The device's magnitudes are %1 times the waveform's. Check the units, and primary against "
                   "secondary values.",
                   toText(gain, 5));
    return msg("The device's magnitudes are off by a constant %1 %.", toText(100 * (gain - 1), 3));
}

/// Off nominal or in a swing, reversed angles turn the wrong way, and no offset explains that. Steady ones at the
/// nominal frequency pass for reversed only if that leaves next to no error.
bool isReversed(const Mismatch& asIs, const Mismatch& reversed)
{
    const auto angleOf = [](const Mismatch& mismatch) { return std::abs(dsp::wrapRadians(mismatch.constant.imag())); };
    if (asIs.scatter > 2 * leastAngleRad && reversed.scatter < 0.2 * asIs.scatter)
        return true;
    return reversed.scatter <= asIs.scatter + leastAngleRad && angleOf(reversed) < 0.01 && angleOf(asIs) > 0.1;
}

void addConstants(DeviceFindings& findings, const Mismatch& best, double nominalHz)
{
    const std::string& option = io::PhasorMapping::nameOf(io::PhasorMapping::Key::TimeOffset);
    if (best.shiftS != 0) {
        findings.timeOffsetS = best.shiftS;
        findings.notes.push_back(best.shiftS > 0 ? msg("The device's time stamps are a constant %1 ms early (%3 %2).",
                                                       toText(1000 * best.shiftS, 3), toText(best.shiftS, 3), option)
                                                 : msg("The device's time stamps are a constant %1 ms late (%3 %2).",
                                                       toText(-1000 * best.shiftS, 3), toText(best.shiftS, 3), option));
    }
    if (std::abs(best.constant.real()) > std::max(leastGainError, best.scatter)) {
        findings.gain = std::exp(best.constant.real());
        findings.notes.push_back(gainNote(*findings.gain));
    }
    if (const double angleRad = dsp::wrapRadians(best.constant.imag());
        std::abs(angleRad) > std::max(leastAngleRad, best.scatter)) {
        findings.angleOffsetDeg = dsp::toDegrees(angleRad);
        findings.notes.push_back(msg("The device's angles are off by a constant %1°. A clock error of %2 µs would do "
                                     "the same; on a steady signal off nominal, so would shifted time stamps.",
                                     toText(*findings.angleOffsetDeg, 4),
                                     std::round(1e6 * angleRad / (dsp::twoPi * nominalHz))));
    }
}

struct FrequencyCheck {
    double errorHz = 0;
    double deviationHz = 0; ///< of the reference from nominal
};

/// The mean frequency of frames `first` to `last`, against how far the reference turns in that time. Empty if either
/// has a gap there, or if the reference jumps or ripples, which leaves its frequency in doubt.
std::optional<FrequencyCheck> checkOver(const Trace& device, std::size_t first, std::size_t last,
                                        const PhasorTrack& reference, double shiftS, double nominalHz)
{
    constexpr double mostUnsteadiness = 0.01;
    const std::vector<double>& timesS = device.timeline->timesS;
    double cycles = 0;
    for (std::size_t i = first; i <= last; ++i) {
        if (device.frames[i].estimate() == nullptr || std::isnan(device.frames[i].estimate()->frequencyHz))
            return std::nullopt;
        cycles += device.frames[i].estimate()->frequencyHz *
                  (timesS[std::min(i + 1, last)] - timesS[std::max(i, first + 1) - 1]) / 2;
    }
    const double spanS = timesS[last] - timesS[first];
    const int steps = std::max(dsp::nearest(spanS / 0.013), 2);
    double turnedRad = 0;
    std::optional<Complex> lastMove;
    for (int k = 0; k < steps; ++k) {
        const std::optional<Complex> from = reference.at(timesS[first] + shiftS + spanS * k / steps);
        const std::optional<Complex> to = reference.at(timesS[first] + shiftS + spanS * (k + 1) / steps);
        if (!from || !to)
            return std::nullopt;
        const Complex move = std::log(*to / *from);
        if (std::abs(move - std::exchange(lastMove, move).value_or(move)) > mostUnsteadiness)
            return std::nullopt;
        turnedRad += move.imag();
    }
    const double deviationHz = turnedRad / (dsp::twoPi * spanS);
    return FrequencyCheck{cycles / spanS - nominalHz - deviationHz, deviationHz};
}

/// TPE looks at one cycle, in which a wrong frequency hardly shows. `shiftS` is the device's error of timing.
void checkFrequency(DeviceFindings& findings, double nominalHz, const Trace& device, const PhasorTrack& reference,
                    double shiftS)
{
    constexpr double spanS = 0.16;
    constexpr std::size_t fewestChecks = 10;
    const std::vector<double>& timesS = device.timeline->timesS;
    std::vector<double> errorsHz;
    std::vector<double> deviationsHz;
    for (std::size_t first = 0, last = 0; first < timesS.size(); ++first) {
        while (last < timesS.size() && timesS[last] < timesS[first] + spanS - 1e-9)
            ++last;
        if (const auto check =
                last < timesS.size() ? checkOver(device, first, last, reference, shiftS, nominalHz) : std::nullopt) {
            errorsHz.push_back(check->errorHz);
            deviationsHz.push_back(check->deviationHz);
        }
    }
    if (errorsHz.size() < fewestChecks)
        return;
    const auto usualSize = [](std::vector<double> values, double about) {
        std::ranges::transform(values, values.begin(), [=](double value) { return std::abs(value - about); });
        return metrics::quantile(values, 0.75);
    };
    const double errorHz = metrics::quantile(errorsHz, 0.5);
    const double deviationHz = metrics::quantile(deviationsHz, 0.5);
    const bool isOffset = std::abs(errorHz) > std::max(leastFrequencyErrorHz, 2 * usualSize(errorsHz, errorHz));
    // One that does not follow a swing, or is wrong for a while, has no offset.
    if (!isOffset &&
        usualSize(errorsHz, 0) < std::max(6 * leastFrequencyErrorHz, 0.7 * usualSize(deviationsHz, deviationHz)))
        return;
    findings.frequencyErrorHz = isOffset ? errorHz : usualSize(errorsHz, 0);
    const double reportedHz = nominalHz + deviationHz + errorHz;
    findings.notes.push_back(
        isOffset
            ? msg("The device's frequency is wrong: about %1 Hz where the waveform has %2 Hz. TPE hardly shows that.",
                  toText(reportedHz, 6), toText(nominalHz + deviationHz, 6))
            : msg("The device's frequency does not follow the waveform's: it is often %1 Hz off. TPE hardly shows "
                  "that.",
                  toText(*findings.frequencyErrorHz, 2)));
    const double writtenHz = reportedHz - (device.device->frequencyIsDeviation ? nominalHz : 0);
    if (std::abs(writtenHz / 1000 - deviationHz) < 0.1 * std::abs(deviationHz))
        findings.notes.push_back(msg("Its frequencies fit the waveform as deviations from nominal in mHz (%1).",
                                     io::PhasorMapping::nameOf(io::PhasorMapping::Key::FrequencyKind)));
}

} // namespace

DeviceFindings examineDevice(const engine::Source& source, engine::TimeSpan span, const Trace& device,
                             engine::Progress& progress)
{
    TimedPhasors frames;
    const std::vector<double>& timesS = device.timeline->timesS;
    const std::size_t end =
        timesS.empty() ? 0 : device.timeline->indices({timesS.front(), timesS.front() + examinedS}).second;
    for (std::size_t i = 0; i < end; i += end / mostFramesCompared + 1) {
        if (const estimators::Estimate* estimate = device.frames[i].estimate())
            frames.emplace_back(timesS[i], estimate->phasor);
    }
    if (frames.empty())
        return {};
    const PhasorTrack reference = referenceFor(source,
                                               {std::max(frames.front().first - longestShiftS, 0.0),
                                                std::min(frames.back().first + longestShiftS, source.span().toS)},
                                               progress);

    DeviceFindings findings;
    if (const double spareS = 0.25 + 3 * (timesS.back() - timesS.front()) / static_cast<double>(timesS.size());
        timesS.front() > span.fromS + spareS || timesS.back() < span.toS - spareS)
        findings.notes.push_back(
            msg("The device's frames cover only %1 s to %2 s; the rest of the waveform is not graded.",
                toText(timesS.front(), 6), toText(timesS.back(), 6)));

    TimedPhasors mirrored = frames;
    for (auto& [timeS, phasor] : mirrored)
        phasor = std::conj(phasor);
    Mismatch best = bestShift(frames, reference, progress);
    const Mismatch bestMirrored = bestShift(mirrored, reference, progress);
    // A symmetric swing, reversed, is the same swing half a period later: the explanation without a shift is the
    // likelier.
    findings.anglesAreReversed = isReversed(best, bestMirrored) ||
                                 (bestMirrored.shiftS == 0 && bestMirrored.scatter < best.scatter + leastAngleRad &&
                                  isReversed(mismatchAt(frames, reference, 0), bestMirrored));
    if (findings.anglesAreReversed) {
        best = bestMirrored;
        findings.notes.push_back(msg("The device's angles have the opposite sign: they fall where the waveform's rise. "
                                     "Its phasors are the conjugates of the standard's."));
    }
    addConstants(findings, best, source.nominalHz());
    checkFrequency(findings, source.nominalHz(), device, reference, best.shiftS);
    return findings;
}

} // namespace pb::analyses
