#pragma once

#include "core/estimators/estimator.h"

#include <array>
#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace pb::estimators {

/// One setting of a method. Its form field, its command-line key and its validation all follow from this.
struct Parameter {
    struct Real {
        double initial;
        double lowest;
        double highest;
        double step; ///< of the form's arrows only
    };
    struct Whole {
        int initial;
        int lowest;
        int highest;
    };
    struct Choice {
        std::vector<std::string> options; ///< the first is the default
        bool takesAnyWord = false;        ///< the options are then only those that are known
    };
    using Value = std::variant<double, int, std::string>;

    std::string key;
    Message label;
    Message unit;
    Message help;
    std::variant<Real, Whole, Choice> kind;

    [[nodiscard]] Value initial() const;
    /// False for a number that is bounded only by its type.
    [[nodiscard]] bool hasLimits() const;
    /// The values it takes, in words.
    [[nodiscard]] Message allowed() const;
    [[nodiscard]] std::optional<Value> parse(std::string_view text) const;
};

[[nodiscard]] std::string valueText(const Parameter::Value& value);

class Spec;

/// A method that is not built in. The engine knows how to run it.
class External {
public:
    virtual ~External() = default;
};

/// How a method works, for lists that group them.
enum class Family { Own, Dft, Fit, Demodulator, Tracker, Relay };
inline constexpr std::array families{Family::Own,         Family::Dft,     Family::Fit,
                                     Family::Demodulator, Family::Tracker, Family::Relay};

[[nodiscard]] Message nameOf(Family family);

inline constexpr int longestName = 60; ///< in characters, of what a user calls an estimator

struct Method {
    std::string id;
    Message name;
    Message summary;
    std::string source;
    std::vector<Parameter> parameters;
    /// Throws InputError if the settings cannot work at this sampling.
    std::function<std::unique_ptr<Estimator>(const Spec&, const Sampling&)> make;
    std::shared_ptr<const External> external; ///< in the place of `make`
    std::string label;                        ///< shown in the place of a long id
    Family family = Family::Own;
};

/// A method with a valid value for each of its parameters.
class Spec {
public:
    explicit Spec(std::shared_ptr<const Method> method);

    [[nodiscard]] const Method& method() const { return *m_method; }

    /// A copy with one setting changed. Throws InputError on an unknown key or a value out of range.
    [[nodiscard]] Spec with(std::string_view key, std::string_view text) const;

    /// A copy that legends and tables call `name`; an empty one gives it back its own label. Throws InputError unless
    /// it is one short line.
    [[nodiscard]] Spec named(std::string_view name) const;
    /// Empty unless it was given one.
    [[nodiscard]] const std::string& name() const { return m_name; }

    /// Whether that setting differs from its default.
    [[nodiscard]] bool changes(const Parameter& setting) const { return value(setting.key) != setting.initial(); }

    [[nodiscard]] const Parameter& parameter(std::string_view key) const;
    [[nodiscard]] const Parameter::Value& value(std::string_view key) const;
    [[nodiscard]] double real(std::string_view key) const { return std::get<double>(value(key)); }
    [[nodiscard]] int whole(std::string_view key) const { return std::get<int>(value(key)); }
    [[nodiscard]] const std::string& choice(std::string_view key) const { return std::get<std::string>(value(key)); }

    /// `id`, or `id:key=value,…` with the settings that differ from their defaults.
    [[nodiscard]] std::string text() const;
    /// What legends and tables call it.
    [[nodiscard]] std::string label() const;
    /// text() with every setting spelled out.
    [[nodiscard]] std::string fullText() const;

    /// Throws InputError, naming this spec, if it cannot work at this sampling.
    [[nodiscard]] std::unique_ptr<Estimator> make(const Sampling& sampling) const;

    bool operator==(const Spec&) const = default;

private:
    [[nodiscard]] std::size_t indexOf(std::string_view key) const;
    [[nodiscard]] std::string spell(bool withDefaults) const;

    std::shared_ptr<const Method> m_method;
    std::vector<Parameter::Value> m_values;
    std::string m_name;
};

/// Throws InputError if no estimator can work at this sampling.
void requireUsable(const Sampling& sampling);

/// The usual Method::make, for an estimator constructed from its Spec and Sampling.
template <typename T>
std::unique_ptr<Estimator> construct(const Spec& spec, const Sampling& sampling)
{
    return std::make_unique<T>(spec, sampling);
}

} // namespace pb::estimators
