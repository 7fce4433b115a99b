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
    const Mismatch best = bestShift(frames, reference, progress);

    DeviceFindings findings;
    if (const double spareS = 0.25 + 3 * (timesS.back() - timesS.front()) / static_cast<double>(timesS.size());
        timesS.front() > span.fromS + spareS || timesS.back() < span.toS - spareS)
        findings.notes.push_back(
            msg("The device's frames cover only %1 s to %2 s; the rest of the waveform is not graded.",
                toText(timesS.front(), 6), toText(timesS.back(), 6)));
    if (best.shiftS != 0) {
        findings.timeOffsetS = best.shiftS;
        findings.notes.push_back(
            best.shiftS > 0
                ? msg("The device's time stamps are a constant %1 ms early (%3 %2).", toText(1000 * best.shiftS, 3),
                      toText(best.shiftS, 3), io::PhasorMapping::nameOf(io::PhasorMapping::Key::TimeOffset))
                : msg("The device's time stamps are a constant %1 ms late (%3 %2).", toText(-1000 * best.shiftS, 3),
                      toText(best.shiftS, 3), io::PhasorMapping::nameOf(io::PhasorMapping::Key::TimeOffset)));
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
                                     std::round(1e6 * angleRad / (dsp::twoPi * source.nominalHz()))));
    }
    return findings;
}

} // namespace pb::analyses
