#include "core/estimators/method.h"

#include "core/input_error.h"
#include "core/text.h"

#include <algorithm>
#include <limits>

namespace pb::estimators {

Parameter::Value Parameter::initial() const
{
    if (const auto* real = std::get_if<Real>(&kind))
        return real->initial;
    if (const auto* whole = std::get_if<Whole>(&kind))
        return whole->initial;
    return std::get<Choice>(kind).options.front();
}

bool Parameter::hasLimits() const
{
    if (const auto* real = std::get_if<Real>(&kind))
        return real->highest < std::numeric_limits<double>::max();
    const auto* whole = std::get_if<Whole>(&kind);
    return whole == nullptr || whole->highest < std::numeric_limits<int>::max();
}

Message Parameter::allowed() const
{
    if (!hasLimits())
        return std::holds_alternative<Real>(kind) ? msg("a number") : msg("a whole number, as its default is");
    if (const auto* real = std::get_if<Real>(&kind))
        return msg("a number from %1 to %2", real->lowest, real->highest);
    if (const auto* whole = std::get_if<Whole>(&kind))
        return msg("a whole number from %1 to %2", whole->lowest, whole->highest);
    if (std::get<Choice>(kind).takesAnyWord)
        return msg("text without a comma");
    return msg("one of %1", join(std::get<Choice>(kind).options, ", "));
}

std::optional<Parameter::Value> Parameter::parse(std::string_view text) const
{
    const std::optional<double> number = parseNumber(text);
    if (const auto* real = std::get_if<Real>(&kind)) {
        if (number && *number >= real->lowest && *number <= real->highest)
            return *number;
    } else if (const auto* whole = std::get_if<Whole>(&kind)) {
        if (number && *number >= whole->lowest && *number <= whole->highest && *number == std::floor(*number))
            return static_cast<int>(*number);
    } else {
        const std::vector<std::string>& options = std::get<Choice>(kind).options;
        if (std::get<Choice>(kind).takesAnyWord || std::ranges::count(options, trimmed(text)) > 0)
            return text.find(',') == std::string_view::npos ? std::optional<Value>(std::string(trimmed(text)))
                                                            : std::nullopt;
        if (const auto option = std::ranges::find(options, lowerAscii(trimmed(text)), lowerAscii);
            option != options.end())
            return *option;
    }
    return std::nullopt;
}

std::string valueText(const Parameter::Value& value)
{
    if (const auto* real = std::get_if<double>(&value))
        return toText(*real);
    if (const auto* whole = std::get_if<int>(&value))
        return std::to_string(*whole);
    return std::get<std::string>(value);
}

Message nameOf(Family family)
{
    static const std::array names{msg("Your own"),
                                  msg("DFT and its corrections"),
                                  msg("Taylor and modal fits"),
                                  msg("Demodulation filters"),
                                  msg("Tracking loops"),
                                  msg("Relay algorithms")};
    return names.at(static_cast<std::size_t>(family));
}

Spec::Spec(std::shared_ptr<const Method> method) : m_method(std::move(method))
{
    for (const Parameter& each : m_method->parameters)
        m_values.push_back(each.initial());
}

std::size_t Spec::indexOf(std::string_view key) const
{
    std::vector<std::string> keys;
    for (const Parameter& each : m_method->parameters) {
        if (each.key == key)
            return keys.size();
        keys.push_back(each.key);
    }
    if (keys.empty())
        throw InputError(msg("%1 has no settings.", m_method->id));
    throw InputError(msg("%1 has no setting %2; its settings are %3.", m_method->id, inQuotes(key), join(keys, ", ")));
}

Spec Spec::with(std::string_view key, std::string_view text) const
{
    const Parameter& changed = parameter(key);
    std::optional<Parameter::Value> parsed = changed.parse(text);
    if (!parsed)
        throw InputError(
            msg("%1: %2 must be %3, not %4.", m_method->id, changed.key, changed.allowed(), inQuotes(text)));
    Spec result = *this;
    result.m_values[indexOf(key)] = std::move(*parsed);
    return result;
}

Spec Spec::named(std::string_view name) const
{
    const auto isControl = [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; };
    const auto startsCharacter = [](unsigned char byte) { return (byte & 0xC0) != 0x80; };
    if (std::ranges::any_of(name, isControl) || std::ranges::count_if(name, startsCharacter) > longestName)
        throw InputError(
            msg("an estimator's name must be one line of at most %1 characters, not %2.", longestName, inQuotes(name)));
    Spec result = *this;
    result.m_name = trimmed(name);
    return result;
}

const Parameter& Spec::parameter(std::string_view key) const
{
    return m_method->parameters[indexOf(key)];
}

const Parameter::Value& Spec::value(std::string_view key) const
{
    return m_values[indexOf(key)];
}

std::string Spec::spell(bool withDefaults) const
{
    std::vector<std::string> settings;
    for (std::size_t i = 0; i < m_values.size(); ++i) {
        if (withDefaults || changes(m_method->parameters[i]))
            settings.push_back(m_method->parameters[i].key + '=' + valueText(m_values[i]));
    }
    return settings.empty() ? m_method->id : m_method->id + ':' + join(settings, ",");
}

std::string Spec::text() const
{
    return spell(false);
}

std::string Spec::label() const
{
    if (!m_name.empty())
        return m_name;
    return m_method->label.empty() ? text() : m_method->label + text().substr(m_method->id.size());
}

std::string Spec::fullText() const
{
    return spell(true);
}

void requireUsable(const Sampling& sampling)
{
    constexpr double mostSamplesPerCycle = 1e6;
    if (sampling.samplesPerCycle() > mostSamplesPerCycle)
        throw InputError(msg("it takes at most %1 samples a cycle.", mostSamplesPerCycle));
    if (!sampling.isFastEnough())
        throw InputError(msg("it needs %1 samples a cycle and has %2.", fewestSamplesPerCycle,
                             toText(sampling.samplesPerCycle(), 3)));
}

std::unique_ptr<Estimator> Spec::make(const Sampling& sampling) const
{
    try {
        requireUsable(sampling);
        return m_method->make(*this, sampling);
    } catch (const InputError& error) {
        throw InputError(msg("%1 cannot run: %2", text(), error.message()));
    }
}

} // namespace pb::estimators
