#include "core/analyses/sweep/axis.h"

#include "core/engine/plugins/program.h"
#include "core/engine/runner.h"
#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>
#include <map>

namespace pb::analyses {
namespace {

using estimators::Parameter;
using signal::Interval;

constexpr std::string_view estimatorPrefix = "estimator.";
constexpr int mostValues = 10'000;
constexpr int suggestedPoints = 21;

Interval suggestionFor(const signal::Component& component, const signal::Field& field)
{
    static const std::map<std::string, Interval> byKey{{"order", {2, 25}},          {"magnitude_pct", {0, 20}},
                                                       {"frequency_hz", {10, 100}}, {"seed", {1, 20}},
                                                       {"magnitude", {10, 200}},    {"sample_rate_hz", {800, 12'800}},
                                                       {"nominal_hz", {50, 60}},    {"time_constant_s", {0.02, 0.2}},
                                                       {"decay_per_s", {0, 2}},     {"full_scale_pct", {80, 400}},
                                                       {"remaining_pct", {30, 90}}, {"saturation_pct", {500, 5000}}};
    if (field.usual)
        return *field.usual;
    if (field.unit == "°")
        return component.key == "steps" ? Interval{-30, 30} : Interval{-180, 180};
    if (component.key == "fault" && field.key == "magnitude_pct")
        return {200, 2000};
    const auto found = byKey.find(field.key);
    return found != byKey.end() ? found->second : Interval{std::max(field.allowed.lowest, 0.5), 2};
}

SweepParameter fromField(const signal::Component& component, std::size_t item, const signal::Field& field)
{
    const Message owner = component.presence == signal::Component::Presence::List
                              ? msg("%1 %2", component.label, item + 1)
                              : component.label;
    return {.path = component.path(item, field),
            .label = msg("%1: %2", owner, field.label),
            .unit = field.unit,
            .allowed = field.allowed,
            .suggested = suggestionFor(component, field),
            .whole = field.whole};
}

/// For a number without limits: from half its default to twice that.
Interval around(const Parameter::Value& initial)
{
    const auto* whole = std::get_if<int>(&initial);
    const double value = whole != nullptr ? *whole : std::get<double>(initial);
    if (!std::isnormal(value))
        return {0, 1};
    const double half = whole != nullptr ? std::round(value / 2) : value / 2;
    return {std::min(half, 2 * value), std::max(half, 2 * value)};
}

SweepParameter fromSetting(const Parameter& setting)
{
    SweepParameter result{std::string(estimatorPrefix) + setting.key,
                          msg("Estimator: %1 (%2)", setting.label, setting.key)};
    if (const auto* real = std::get_if<Parameter::Real>(&setting.kind)) {
        result.allowed = {real->lowest, real->highest};
    } else if (const auto* whole = std::get_if<Parameter::Whole>(&setting.kind)) {
        result.allowed = {static_cast<double>(whole->lowest), static_cast<double>(whole->highest)};
        result.whole = true;
    } else {
        result.choices = std::get<Parameter::Choice>(setting.kind).options;
        result.takesAnyWord = std::get<Parameter::Choice>(setting.kind).takesAnyWord;
        result.allowed = {0, static_cast<double>(result.choices.size() - 1)};
        result.whole = true;
    }
    result.suggested = setting.hasLimits() ? result.allowed : around(setting.initial());
    if (setting.key == "cycles" && result.choices.empty())
        result.suggested = {1, 6};
    return result;
}

/// Two methods may share a key but not its range: the sweep then covers both, and each skips what it cannot take.
void merge(SweepParameter& into, const SweepParameter& other)
{
    into.allowed = {std::min(into.allowed.lowest, other.allowed.lowest),
                    std::max(into.allowed.highest, other.allowed.highest)};
    into.whole = into.whole && other.whole;
    into.takesAnyWord = into.takesAnyWord || other.takesAnyWord;
    for (const std::string& choice : other.choices) {
        if (std::ranges::count(into.choices, choice) == 0)
            into.choices.push_back(choice);
    }
    if (!into.choices.empty())
        into.suggested = into.allowed = {0, static_cast<double>(into.choices.size() - 1)};
}

SweepParameter findParameter(std::string_view path, const signal::Scenario& scenario,
                             const std::vector<estimators::Spec>& specs)
{
    const std::vector<SweepParameter> all = sweepParameters(scenario, specs);
    if (const auto found = std::ranges::find(all, path, &SweepParameter::path); found != all.end())
        return *found;
    if (path.starts_with(estimatorPrefix)) {
        // A program that cannot start has declared no settings.
        for (const estimators::Spec& spec : specs) {
            const engine::plugins::Program* program = engine::plugins::Program::of(spec);
            if (const std::optional<Message> failure = program != nullptr ? program->lastFailure() : std::nullopt)
                throw InputError(engine::failureOf(spec, *failure));
        }
        throw InputError(
            msg("None of the estimators has the setting %1.", inQuotes(path.substr(estimatorPrefix.size()))));
    }
    const signal::FieldAddress address = signal::findField(path);
    return fromField(*address.component, address.item, *address.field);
}

double valueIn(const SweepParameter& parameter, std::string_view text)
{
    if (const auto choice = std::ranges::find(parameter.choices, text); choice != parameter.choices.end())
        return static_cast<double>(choice - parameter.choices.begin());
    if (const std::optional<double> number = parseNumber(text))
        return *number;
    throw InputError(msg("%1: expected FROM:TO:STEP or a list of values, found %2.", parameter.path, inQuotes(text)));
}

void addWords(SweepParameter& parameter, const std::vector<std::string_view>& words)
{
    for (const std::string_view word : words) {
        if (std::ranges::count(parameter.choices, word) == 0)
            parameter.choices.emplace_back(word);
    }
    parameter.allowed.highest = static_cast<double>(parameter.choices.size() - 1);
}

SweepAxis checked(SweepAxis axis)
{
    std::ranges::sort(axis.values);
    axis.values.erase(std::unique(axis.values.begin(), axis.values.end()), axis.values.end());
    const signal::Field range{.allowed = axis.parameter.allowed, .whole = axis.parameter.whole};
    for (const double value : axis.values)
        range.check(value, axis.parameter.path);
    return axis;
}

/// Without the last digits' rounding, so that 0.1 × 3 is 0.3.
double tidied(double value, double step)
{
    return std::abs(value) < 1e-9 * step ? 0 : parseNumber(toText(value, 12)).value_or(value);
}

} // namespace

void SweepParameter::apply(double value, signal::Scenario& scenario, std::vector<estimators::Spec>& specs) const
{
    if (!path.starts_with(estimatorPrefix)) {
        signal::setField(scenario, signal::findField(path), value);
        return;
    }
    const std::string key = path.substr(estimatorPrefix.size());
    for (estimators::Spec& spec : specs) {
        if (std::ranges::count(spec.method().parameters, key, &Parameter::key) > 0)
            spec = spec.with(key, choices.empty() ? toText(value) : choices.at(static_cast<std::size_t>(value)));
    }
}

std::vector<SweepParameter> sweepParameters(const signal::Scenario& scenario,
                                            const std::vector<estimators::Spec>& specs)
{
    std::vector<SweepParameter> all;
    for (const signal::Component& component : signal::components()) {
        for (std::size_t item = 0; item < std::max<std::size_t>(component.count(scenario), 1); ++item) {
            for (const signal::Field& field : component.fields)
                all.push_back(fromField(component, item, field));
        }
    }
    for (const estimators::Spec& spec : specs) {
        for (const Parameter& setting : spec.method().parameters) {
            SweepParameter parameter = fromSetting(setting);
            if (const auto known = std::ranges::find(all, parameter.path, &SweepParameter::path); known != all.end())
                merge(*known, parameter);
            else
                all.push_back(std::move(parameter));
        }
    }
    return all;
}

std::string SweepAxis::text() const
{
    std::vector<std::string> texts;
    const double step =
        values.size() > 1 ? (values.back() - values.front()) / static_cast<double>(values.size() - 1) : 0;
    const double shortStep = parseNumber(toText(step, 12)).value_or(0);
    bool even = values.size() > 3 && !parameter.takesAnyWord;
    for (const double value : values) {
        even = even && value == tidied(values.front() + shortStep * static_cast<double>(texts.size()), shortStep);
        texts.push_back(parameter.takesAnyWord ? parameter.choices.at(static_cast<std::size_t>(value))
                                               : toText(value, 12));
    }
    return parameter.path + '=' +
           (even ? join({texts.front(), texts.back(), toText(step, 12)}, ":") : join(texts, ","));
}

SweepAxis evenAxis(const SweepParameter& parameter, Interval range, int points)
{
    SweepAxis axis{parameter};
    for (int i = 0; i < points; ++i) {
        const double value = std::lerp(range.lowest, range.highest, points > 1 ? i / (points - 1.0) : 0);
        axis.values.push_back(parameter.whole ? std::round(value)
                                              : tidied(value, std::abs(range.highest - range.lowest)));
    }
    return checked(std::move(axis));
}

SweepAxis parseSweepAxis(std::string_view text, const signal::Scenario& scenario,
                         const std::vector<estimators::Spec>& specs)
{
    const std::size_t equals = text.find('=');
    SweepAxis axis{findParameter(trimmed(text.substr(0, equals)), scenario, specs)};
    if (equals == std::string_view::npos)
        return evenAxis(axis.parameter, axis.parameter.suggested, suggestedPoints);

    const std::vector<std::string_view> range = split(text.substr(equals + 1), ':');
    if (range.size() != 3) {
        if (axis.parameter.takesAnyWord)
            addWords(axis.parameter, split(text.substr(equals + 1), ','));
        for (const std::string_view item : split(text.substr(equals + 1), ','))
            axis.values.push_back(valueIn(axis.parameter, item));
        return checked(std::move(axis));
    }
    const double from = valueIn(axis.parameter, range[0]);
    const double step = valueIn(axis.parameter, range[2]);
    const double steps = (valueIn(axis.parameter, range[1]) - from) / step;
    if (!(steps >= 0 && steps < mostValues))
        throw InputError(
            msg("%1: the step must lead from FROM to TO in fewer than %2 values.", axis.parameter.path, mostValues));
    for (int i = 0; i <= steps + 1e-9; ++i)
        axis.values.push_back(tidied(from + i * step, std::abs(step)));
    return checked(std::move(axis));
}

} // namespace pb::analyses
