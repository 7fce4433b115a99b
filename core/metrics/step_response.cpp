#include "core/metrics/step_response.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::metrics {
namespace {

/// When the line from point i to the next passes `level`.
double crossingS(std::span<const double> timesS, std::span<const double> values, std::size_t i, double level)
{
    return std::lerp(timesS[i], timesS[i + 1], (level - values[i]) / (values[i + 1] - values[i]));
}

} // namespace

ResponseTime responseTime(std::span<const double> timesS, std::span<const double> errors, double threshold)
{
    const auto isBeyond = [=](double error) { return std::abs(error) > threshold; };
    const auto first = static_cast<std::size_t>(std::ranges::find_if(errors, isBeyond) - errors.begin());
    if (first == errors.size())
        return {};
    const auto last =
        static_cast<std::size_t>(errors.rend() - std::find_if(errors.rbegin(), errors.rend(), isBeyond) - 1);
    const bool startsWithin = first > 0;
    const bool endsWithin = last + 1 < errors.size();
    const double leavesS =
        startsWithin ? crossingS(timesS, errors, first - 1, std::copysign(threshold, errors[first])) : timesS.front();
    const double returnsS =
        endsWithin ? crossingS(timesS, errors, last, std::copysign(threshold, errors[last])) : timesS.back();
    return {returnsS - leavesS, startsWithin && endsWithin};
}

StepShape stepShape(std::span<const double> timesS, std::span<const double> values)
{
    const std::size_t tenth = std::max<std::size_t>(values.size() / 10, 1);
    StepShape shape{dsp::measureLevel(values.first(tenth)).mean, dsp::measureLevel(values.last(tenth)).mean};
    const double size = std::abs(shape.after - shape.before);
    if (size <= 1e-9 * std::max(std::abs(shape.before), 1.0))
        return {.before = shape.before, .after = shape.before, .delayS = timesS.back(), .overshootPct = 0};

    const double halfWay = (shape.before + shape.after) / 2;
    for (std::size_t i = 0; i + 1 < values.size(); ++i) {
        if ((values[i] < halfWay) != (values[i + 1] < halfWay)) {
            const double atS = crossingS(timesS, values, i, halfWay);
            shape.delayS = std::abs(atS) > std::abs(shape.delayS) ? atS : shape.delayS;
        }
    }
    const auto [lowest, highest] = std::ranges::minmax(values);
    shape.overshootPct = 100 * std::max(std::max(highest - halfWay, halfWay - lowest) / size - 0.5, 0.0);
    return shape;
}

} // namespace pb::metrics
