#include "core/analyses/phasors/agreement.h"

#include "core/analyses/grading/mismatch.h"
#include "core/engine/reported.h"
#include "core/text.h"

namespace pb::analyses {
namespace {

TimedPhasors phasorsOf(const PhasorSeries& series, double factor, std::size_t stride)
{
    TimedPhasors phasors;
    for (std::size_t i = 0; i < series.timesS.size(); i += stride) {
        if (!std::isnan(series.angleRad[i]))
            phasors.emplace_back(series.timesS[i], factor * series.magnitude[i] * dsp::rotation(series.angleRad[i]));
    }
    return phasors;
}

/// The noise from one frame to the next, on the scale of a Mismatch's scatter.
double roughnessOf(const PhasorSeries& series)
{
    std::vector<double> bends{0};
    for (std::size_t i = 2; i < series.timesS.size(); i += 1 + series.timesS.size() / mostFramesCompared) {
        const auto bendOf = [=](const std::vector<double>& values) {
            return values[i] - 2 * values[i - 1] + values[i - 2];
        };
        if (const double bend = std::hypot(bendOf(series.magnitude) / series.magnitude[i], bendOf(series.angleRad));
            std::isfinite(bend))
            bends.push_back(bend / std::sqrt(6.0));
    }
    return metrics::quantile(std::move(bends), 0.75);
}

void measureTve(Agreement& result, const PhasorSeries& own, const PhasorSeries& other, double factor)
{
    const std::vector<std::optional<std::size_t>> shared = sharedInstants(own, other);
    metrics::Accumulator errors;
    std::vector<double> known;
    for (std::size_t i = 0; i < shared.size(); ++i) {
        if (!shared[i])
            continue;
        const double gain = factor * own.magnitude[i] / other.magnitude[*shared[i]];
        result.tvePct[i] = 100 * std::abs(gain * dsp::rotation(result.angleRad[i]) - 1.0);
        errors.add(known.emplace_back(result.tvePct[i]));
    }
    result.tve = errors.summary();
    if (result.tve)
        result.tveP95Pct = metrics::quantile(std::move(known), 0.95);
}

Message constantsOf(const Agreement& result, double nominalHz)
{
    const double angleDeg = std::round(1e4 * *result.angleOffsetDeg) / 1e4;
    Message text =
        result.timeOffsetS
            ? msg("A gain of %1, an angle of %2° and a time offset of %3 ms leave %4 %.", toText(*result.gain, 6),
                  toText(angleDeg, 5), toText(1000 * *result.timeOffsetS, 4), toText(*result.remainderPct, 2))
            : msg("A gain of %1 and an angle of %2° leave %3 %; no shift in time explains that.",
                  toText(*result.gain, 6), toText(angleDeg, 5), toText(*result.remainderPct, 2));
    if (nominalHz == 0 || !result.tve || std::abs(angleDeg) < 0.01)
        return text;
    return msg("%1 If both measure one signal, a clock error of %2 µs would give that angle.", text,
               toText(1e6 * angleDeg / (360 * nominalHz), 4));
}

} // namespace

Agreement agreementOf(const engine::Source& source, const PhasorSeries& own, const PhasorSeries& other,
                      engine::Progress& progress)
{
    const std::string& unit = source.phasors().front()->unit;
    const std::string& otherUnit = source.phasors().back()->unit;
    const std::optional<double> factor = engine::unitFactor(unit, otherUnit);
    Agreement result{.tvePct = std::vector(own.timesS.size(), std::nan("")), .angleRad = angleAgainst(own, other)};
    if (factor)
        measureTve(result, own, other, *factor);
    result.verdict =
        !factor      ? msg("One is in %1 and the other in %2, so there is no TVE between them.", unit, otherUnit)
        : result.tve ? msg("Over %1 shared frames, the TVE between them is %2 % on average and %3 % at worst.",
                           result.tve->count, toText(result.tve->mean, 3), toText(result.tve->worst, 3))
                     : msg("They have no valid frame at the same instant, so there is no TVE between them.");

    const TimedPhasors frames = phasorsOf(own, factor.value_or(1), own.timesS.size() / mostFramesCompared + 1);
    const PhasorTrack reference(phasorsOf(other, 1, 1), other.periodS);
    const Mismatch unshifted = mismatchAt(frames, reference, 0);
    Mismatch best = bestShift(frames, reference, progress);
    // Two buses that swing against each other also fit better half a period apart, but not nearly as well as copies do.
    if (best.scatter > std::max(0.05 * unshifted.scatter, 3 * std::hypot(roughnessOf(own), roughnessOf(other))))
        best = unshifted;
    if (!best.isKnown())
        return result;
    result.gain = std::exp(best.constant.real());
    result.angleOffsetDeg = dsp::toWrappedDegrees(best.constant.imag());
    result.remainderPct = std::round(1e8 * best.scatter) / 1e6;
    if (best.shiftS != 0)
        result.timeOffsetS = best.shiftS;
    result.verdict = msg("%1 %2", result.verdict, constantsOf(result, source.nominalHz()));
    return result;
}

} // namespace pb::analyses
