#include "core/analyses/grading/verdict.h"

#include "core/text.h"

namespace pb::analyses {
namespace {

using metrics::Metric;
using Standing = DeviceVerdict::Standing;

Message faultOf(const DeviceFindings& findings, bool isOtherwiseGood)
{
    if (findings.anglesAreReversed)
        return msg("its angles have the opposite sign");
    if (findings.timeOffsetS && !isOtherwiseGood)
        return msg("its time stamps are %1 ms off", toText(1000 * std::abs(*findings.timeOffsetS), 3));
    if (findings.frequencyErrorHz)
        return msg("its frequency is %1 Hz off", toText(std::abs(*findings.frequencyErrorHz), 3));
    return {};
}

DeviceVerdict againstLimits(const std::string& label, const Score& score, const Message& limits)
{
    const Message& metric = metrics::nameOf(score.margin->metric).label;
    const std::string share = toText(std::ceil(1000 * score.margin->shareOfLimit - 1e-6) / 10, 6);
    if (score.margin->shareOfLimit > 1)
        return {Standing::Bad,
                msg("%1 is over the limits of %2: its %3 reaches %4 % of the limit", label, limits, metric, share)};
    if (!score.untested.empty())
        return {Standing::Open, msg("%1 is within the limits of %2 in what it reports, but its %3 cannot be tested",
                                    label, limits, metrics::nameOf(score.untested.front()).label)};
    return {Standing::Good,
            msg("%1 is within the limits of %2: its %3 reaches %4 % of the limit", label, limits, metric, share)};
}

/// The TVE that the constant errors of gain and angle would cause alone.
double constantErrorPct(const DeviceFindings& findings)
{
    return 100 *
           std::abs(std::polar(findings.gain.value_or(1), dsp::toRadians(findings.angleOffsetDeg.value_or(0))) - 1.0);
}

/// A waveform that moves fast gives any estimator a high TPE, so the device is blamed only if one of them does better,
/// or for an error that it has throughout.
DeviceVerdict againstWaveform(const Comparison& comparison, const std::vector<Score>& scores)
{
    const std::string& label = comparison.traces.back().label;
    const Score& own = scores.back();
    const std::optional<standards::Bound> guide = standards::boundOn(Metric::Tpe, comparison.limits.front().limits);
    const Message tpe = msg("its TPE is %1 % at the 95th percentile and %2 % at worst", toText(*own.tpeP95Pct, 3),
                            toText(own.error(Metric::Tpe)->worst, 3));
    if (!guide)
        return {Standing::Open, msg("%1 has no limit to be held to here: %2", label, tpe)};
    if (*own.tpeP95Pct <= guide->value)
        return {Standing::Good,
                msg("%1 agrees with the waveform: %2, against a guide of %3 %", label, tpe, guide->value)};
    double leastPct = HUGE_VAL;
    for (std::size_t i = 0; i + 1 < scores.size(); ++i)
        leastPct = std::min(leastPct, scores[i].tpeP95Pct.value_or(HUGE_VAL));
    if (leastPct > guide->value && *own.tpeP95Pct < 2 * leastPct && std::isfinite(leastPct) &&
        constantErrorPct(comparison.traces.back().findings) <= guide->value)
        return {Standing::Open,
                msg("%1 cannot be judged on this waveform: %2, but the best estimator's is %3 % at that percentile too",
                    label, tpe, toText(leastPct, 3))};
    return {Standing::Bad,
            msg("%1 does not agree with the waveform: %2, against a guide of %3 %", label, tpe, guide->value)};
}

} // namespace

DeviceVerdict verdictOnDevice(const Comparison& comparison, const std::vector<Score>& scores)
{
    const Trace& device = comparison.traces.back();
    const Score& score = scores.back();
    if (!score.tpeP95Pct && !score.margin)
        return {Standing::Open, msg("%1 cannot be graded: none of its %2 frames is both valid and within the waveform.",
                                    device.label, score.frames)};

    const standards::AppliedLimits& applied = comparison.limits.front();
    const Message limits = applied.profile->title(applied.performanceClass);
    DeviceVerdict verdict =
        score.margin
            ? againstLimits(device.label, score, applied.outside.empty() ? limits : msg("%1, as a guide", limits))
            : againstWaveform(comparison, scores);
    if (const Message fault = faultOf(device.findings, verdict.standing == Standing::Good);
        !fault.empty() && (!score.margin || verdict.standing == Standing::Bad))
        verdict = {Standing::Bad, msg("%1 does not agree with the waveform: %2", device.label, fault)};
    if (score.invalid == 0)
        return {verdict.standing, msg("%1.", verdict.text)};
    const Message lacking = msg("%1 of its %2 frames are invalid or missing", score.invalid, score.frames);
    if (verdict.standing == Standing::Good)
        return {Standing::Open, msg("%1; but %2.", verdict.text, lacking)};
    return {verdict.standing, msg("%1; and %2.", verdict.text, lacking)};
}

} // namespace pb::analyses
