#include "app/output.h"
#include "core/estimators/registry.h"
#include "core/io/text/json.h"

namespace pb::app {
namespace {

using estimators::Parameter;
using io::toJson;

QJsonObject parameterJson(const Parameter& parameter)
{
    QJsonObject object{
        {"key", toJson(parameter.key)}, {"unit", toJson(parameter.unit)}, {"help", toJson(parameter.help)}};
    const auto addRange = [&](const char* type, const auto& range) {
        object["type"] = type;
        object["default"] = range.initial;
        object["min"] = range.lowest;
        object["max"] = range.highest;
    };
    if (const auto* real = std::get_if<Parameter::Real>(&parameter.kind)) {
        addRange("number", *real);
    } else if (const auto* whole = std::get_if<Parameter::Whole>(&parameter.kind)) {
        addRange("integer", *whole);
    } else {
        object["type"] = "choice";
        object["default"] = toJson(estimators::valueText(parameter.initial()));
        object["choices"] = toJson(std::get<Parameter::Choice>(parameter.kind).options);
    }
    return object;
}

std::string asJson()
{
    QJsonArray list;
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const estimators::Method& method = spec.method();
        QJsonArray parameters;
        for (const Parameter& parameter : method.parameters)
            parameters.append(parameterJson(parameter));
        list.append(QJsonObject{{"id", toJson(method.id)},
                                {"name", toJson(method.name)},
                                {"summary", toJson(method.summary)},
                                {"source", toJson(method.source)},
                                {"parameters", parameters}});
    }
    return io::jsonText({{"estimators", list}});
}

std::string asText()
{
    std::string text;
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const estimators::Method& method = spec.method();
        text +=
            (text.empty() ? "" : "\n") + method.id + ": " + method.name.text() + "\n  " + method.summary.text() + '\n';
        for (const Parameter& parameter : method.parameters) {
            const std::string unit = parameter.unit.empty() ? "" : ", in " + parameter.unit.text();
            text += "    " + parameter.key + '=' + estimators::valueText(parameter.initial()) + "  (" +
                    parameter.allowed().text() + unit + ")  " + parameter.help.text() + '\n';
        }
    }
    return text;
}

ExitCode runEstimators(const Arguments& arguments)
{
    static_cast<void>(arguments.files(0, 0));
    writeOutput(arguments, [&](const io::Sink& sink) { sink(arguments.has(jsonOption()) ? asJson() : asText()); });
    return ExitCode::Done;
}

} // namespace

Command estimatorsCommand()
{
    return {.name = "estimators",
            .usage = "[--json]",
            .summary = "List the estimators and their settings.",
            .options = {jsonOption(), outOption()},
            .run = runEstimators};
}

} // namespace pb::app
