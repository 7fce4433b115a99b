#include "core/engine/plugins/adc.h"

#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>

namespace pb::engine::plugins {

std::optional<Adc> Adc::of(const Hello& hello, const QJsonObject& settings)
{
    if (hello.adcBits == 0)
        return std::nullopt;
    return Adc{.bits = hello.adcBits, .fullScale = settings[fullScaleKey].toDouble(Adc().fullScale)};
}

estimators::Parameter Adc::fullScaleParameter()
{
    return {.key = fullScaleKey,
            .label = msg("ADC full scale"),
            .help = msg("The largest sample that the converter takes, in the signal's unit."),
            .kind =
                estimators::Parameter::Real{.initial = Adc().fullScale, .lowest = 1e-6, .highest = 1e9, .step = 50}};
}

void Adc::requireWithinRange(const Request& request) const
{
    double peak = 0;
    for (const std::span<const double> samples : request.phases) {
        for (const double sample : samples)
            peak = std::max(peak, std::abs(sample));
    }
    if (peak > fullScale)
        throw InputError(msg("the signal reaches %1, and its ADC clips at %2. Raise the setting %3.", toText(peak, 4),
                             fullScale, fullScaleKey));
}

Answer Adc::askThrough(const Ask& ask, Request request) const
{
    const double mostCounts = std::ldexp(1, bits - 1);
    const double perCount = fullScale / mostCounts;
    std::vector<std::vector<double>> counts;
    for (const std::span<const double> samples : request.phases) {
        std::ranges::transform(samples, std::back_inserter(counts.emplace_back()), [&](double sample) {
            return std::clamp(std::round(sample / perCount), -mostCounts, mostCounts - 1);
        });
    }
    request.phases.assign(counts.begin(), counts.end());
    Answer answer = ask(request);
    for (std::optional<estimators::Estimate>& estimate : answer) {
        if (estimate)
            estimate->phasor *= perCount;
    }
    return answer;
}

} // namespace pb::engine::plugins
