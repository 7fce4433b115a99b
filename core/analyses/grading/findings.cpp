#include "core/analyses/grading/findings.h"

#include "core/dsp/kernels.h"
#include "core/engine/runner.h"
#include "core/estimators/registry.h"
#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using dsp::Complex;

/// Only this much of a long record is examined, at this many of its frames.
constexpr double examinedS = 60;
constexpr std::size_t mostFrames = 300;
constexpr double longestShiftS = 2;
constexpr int referenceRate = 200;

/// Smaller constant errors than these are within what the recomputed phasor itself may be off.
constexpr double leastGainError = 1e-3;
constexpr double leastAngleRad = 1e-3;
constexpr double leastShiftS = 5e-4;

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

/// What the device should have reported, at any time.
class Reference {
public:
    Reference(const engine::Source& source, engine::TimeSpan span, engine::Progress& progress)
    {
        const int rate = std::clamp(static_cast<int>(source.sampleRateHz()), 1, referenceRate);
        const engine::Timeline timeline = reportTimeline(source, span, rate);
        m_stepS = 1.0 / rate;
        m_firstS = timeline.size() > 0 ? timeline.timesS.front() : 0;
        std::ranges::transform(timeline.truth, std::back_inserter(m_phasors), &signal::Truth::phasor);
        if (source.generator() == nullptr && source.sampling(rate).isFastEnough())
            m_phasors = recomputed(source, timeline.instants, rate, progress);
    }

    /// Interpolated in magnitude and angle; empty where there is none.
    [[nodiscard]] std::optional<Complex> at(double timeS) const
    {
        const double position = (timeS - m_firstS) / m_stepS;
        if (position < 0 || position + 1 >= static_cast<double>(m_phasors.size()))
            return std::nullopt;
        const auto i = static_cast<std::size_t>(position);
        if (m_phasors[i] == 0.0 || m_phasors[i + 1] == 0.0)
            return std::nullopt;
        return m_phasors[i] * std::pow(m_phasors[i + 1] / m_phasors[i], position - static_cast<double>(i));
    }

private:
    double m_firstS = 0;
    double m_stepS = 1;
    std::vector<Complex> m_phasors;
};

/// The device over the reference: the median of the ratio's logarithm, and how far the frames lie from that.
struct Mismatch {
    double shiftS = 0;
    Complex constant;
    double scatter = HUGE_VAL; ///< the upper quartile, which a fault's few wild frames do not move
    double meanScatter = HUGE_VAL;
};

using Frames = std::vector<std::pair<double, Complex>>;

Mismatch mismatchAt(const Frames& frames, const Reference& reference, double shiftS)
{
    std::vector<Complex> ratios;
    Complex direction;
    for (const auto& [timeS, phasor] : frames) {
        if (const std::optional<Complex> wanted = reference.at(timeS + shiftS)) {
            ratios.push_back(phasor / *wanted);
            direction += ratios.back() / std::abs(ratios.back());
        }
    }
    if (ratios.size() < std::max<std::size_t>(frames.size() / 2, 3))
        return {shiftS};
    // Angles are taken about their mean direction, so that an offset near 180° does not wrap.
    std::vector<double> gains;
    std::vector<double> angles;
    for (const Complex ratio : ratios) {
        gains.push_back(std::log(std::abs(ratio)));
        angles.push_back(std::arg(direction) + dsp::angleBetween(direction, ratio));
    }
    const Complex constant(metrics::quantile(gains, 0.5), metrics::quantile(angles, 0.5));
    std::vector<double> distances;
    for (std::size_t i = 0; i < gains.size(); ++i)
        distances.push_back(std::abs(Complex(gains[i], angles[i]) - constant));
    return {shiftS, constant, metrics::quantile(distances, 0.75), dsp::measureLevel(distances).mean};
}

/// A periodic signal fits equally well a period later, so a longer shift must fit clearly better than a shorter one.
Mismatch bestShift(const Frames& frames, const Reference& reference, engine::Progress& progress)
{
    constexpr double stepS = 0.01;
    const auto refined = [&](Mismatch best, double Mismatch::*measure) {
        for (int halvings = 1; halvings <= 10; ++halvings) {
            for (const double shiftS :
                 {best.shiftS - std::ldexp(stepS, -halvings), best.shiftS + std::ldexp(stepS, -halvings)})
                best = std::ranges::min(best, mismatchAt(frames, reference, shiftS), {}, measure);
        }
        return best;
    };
    const int steps = dsp::nearest(longestShiftS / stepS);
    std::vector<Mismatch> grid;
    for (int i = -steps; i <= steps; ++i) {
        progress.throwIfCancelled();
        grid.push_back(mismatchAt(frames, reference, i * stepS));
    }
    Mismatch best = grid[steps];
    for (int distance = 0; distance < steps; ++distance) {
        for (const int i : {steps - distance, steps + distance}) {
            const bool isValley = grid[i].scatter <= std::min(grid[i - 1].scatter, grid[i + 1].scatter);
            const bool isSharp = std::max(grid[i - 1].scatter, grid[i + 1].scatter) > 1.02 * grid[i].scatter;
            if (!isValley || !isSharp || best.scatter < 1e-4)
                continue;
            if (const Mismatch candidate = refined(grid[i], &Mismatch::scatter); candidate.scatter < 0.4 * best.scatter)
                best = candidate;
        }
    }
    if (std::abs(best.shiftS) >= leastShiftS)
        return best;

    // On a signal that is steady but for a fault, only the few frames at its edges show a shift. Windows of different
    // lengths disagree there too, so it must be a large one.
    constexpr int edgeSteps = 25;
    const auto least = std::ranges::min_element(grid.begin() + steps - edgeSteps, grid.begin() + steps + edgeSteps + 1,
                                                {}, &Mismatch::meanScatter);
    const bool isClear = least->meanScatter < 0.4 * grid[steps].meanScatter &&
                         std::min(least[-3].meanScatter, least[3].meanScatter) > 1.5 * least->meanScatter;
    return isClear ? refined(*least, &Mismatch::meanScatter) : grid[steps];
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
    Frames frames;
    const std::vector<double>& timesS = device.timeline->timesS;
    const std::size_t end =
        timesS.empty() ? 0 : device.timeline->indices({timesS.front(), timesS.front() + examinedS}).second;
    for (std::size_t i = 0; i < end; i += end / mostFrames + 1) {
        if (const estimators::Estimate* estimate = device.frames[i].estimate())
            frames.emplace_back(timesS[i], estimate->phasor);
    }
    if (frames.empty())
        return {};
    const Reference reference(source,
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
