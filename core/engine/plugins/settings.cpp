#include "core/engine/plugins/settings.h"

#include "core/input_error.h"
#include "core/io/text/json.h"
#include "core/text.h"

#include <limits>

namespace pb::engine::plugins {
namespace {

using estimators::Parameter;
using estimators::Spec;

Parameter::Real anyNumber(double initial)
{
    constexpr double most = std::numeric_limits<double>::max();
    const double step = std::isnormal(initial) ? std::pow(10, std::floor(std::log10(std::abs(initial))) - 1) : 0.1;
    return {.initial = initial, .lowest = -most, .highest = most, .step = step};
}

Parameter named(const QString& key, decltype(Parameter::kind) kind)
{
    return {.key = key.toStdString(),
            .label = asMessage(key),
            .help = msg("A setting of your own estimator."),
            .kind = std::move(kind)};
}

decltype(Parameter::kind) kindOf(const QJsonObject& declared)
{
    constexpr int most = std::numeric_limits<int>::max();
    const QJsonValue initial = declared["default"];
    if (declared["kind"] == "real")
        return anyNumber(initial.toDouble());
    if (declared["kind"] == "whole")
        return Parameter::Whole{.initial = initial.toInt(), .lowest = -most, .highest = most};
    Parameter::Choice choice{.options = {initial.toString().toStdString()}, .takesAnyWord = declared["kind"] == "text"};
    for (const auto& option : declared["options"].toArray()) {
        if (option != initial)
            choice.options.push_back(option.toString().toStdString());
    }
    return choice;
}

QJsonValue jsonOf(const Parameter::Value& value)
{
    if (const auto* word = std::get_if<std::string>(&value))
        return io::toJson(*word);
    return std::holds_alternative<int>(value) ? std::get<int>(value) : std::get<double>(value);
}

/// A number keeps every bit, so that a saved default is still the default.
Spec withValue(const Spec& spec, const QString& key, const QJsonValue& value)
{
    return spec.with(key.toStdString(), value.toVariant().toString().toStdString());
}

} // namespace

std::vector<Parameter> declaredParameters(const QJsonArray& declared)
{
    std::vector<Parameter> parameters;
    for (const auto& each : declared)
        parameters.push_back(named(each.toObject().value("key").toString(), kindOf(each.toObject())));
    return parameters;
}

std::vector<Parameter> standInParameters(const QJsonObject& values)
{
    std::vector<Parameter> parameters;
    for (const QString& key : values.keys()) {
        parameters.push_back(values[key].isDouble()
                                 ? named(key, anyNumber(std::nan("")))
                                 : named(key, Parameter::Choice{.options = {"…"}, .takesAnyWord = true}));
    }
    return parameters;
}

QJsonObject parseValues(const std::string& owner, const QString& text)
{
    QJsonObject values;
    for (const QString& setting : text.split(u',', Qt::SkipEmptyParts)) {
        const QString key = setting.section(u'=', 0, 0).trimmed();
        if (key.isEmpty() || !setting.contains(u'='))
            throw InputError(msg("%1: expected key=value, not %2.", owner, inQuotes(setting.toStdString())));
        if (values.contains(key))
            throw InputError(msg("%1: %2 is set twice.", owner, inQuotes(key.toStdString())));
        values[key] = setting.section(u'=', 1).trimmed();
    }
    return values;
}

QJsonObject allValues(const Spec& spec)
{
    QJsonObject values;
    for (const Parameter& parameter : spec.method().parameters)
        values[QString::fromStdString(parameter.key)] = jsonOf(spec.value(parameter.key));
    return values;
}

QJsonObject changedValues(const Spec& spec)
{
    QJsonObject values = allValues(spec);
    for (const Parameter& parameter : spec.method().parameters) {
        if (!spec.changes(parameter))
            values.remove(QString::fromStdString(parameter.key));
    }
    return values;
}

Spec withValues(Spec spec, const QJsonObject& values)
{
    for (const QString& key : values.keys())
        spec = withValue(spec, key, values[key]);
    return spec;
}

Spec withValuesThatFit(Spec spec, const QJsonObject& values)
{
    for (const Parameter& parameter : spec.method().parameters) {
        const QString key = QString::fromStdString(parameter.key);
        if (values.contains(key) && parameter.parse(values[key].toVariant().toString().toStdString()))
            spec = withValue(spec, key, values[key]);
    }
    return spec;
}

} // namespace pb::engine::plugins
