#pragma once

#include "core/io/setting.h"
#include "core/io/text/json.h"

#include <algorithm>

/// Ties each member of a struct of settings to its Setting. Such a struct lists them in a static fields().
namespace pb::io {

template <typename Owner>
struct Field : Setting {
    /// Null stands for an empty optional.
    std::function<QJsonValue(const Owner&)> get;
    /// The domain holds the value.
    std::function<void(Owner&, const QJsonValue&)> set;
    std::function<const void*(const Owner&)> address;
};

template <typename Owner>
using Fields = std::vector<Field<Owner>>;

template <typename T>
[[nodiscard]] QJsonValue encoded(const T& value, const Domain& domain)
{
    if constexpr (requires { value.has_value(); })
        return value ? encoded(*value, domain) : QJsonValue();
    else if constexpr (std::is_enum_v<T>)
        return domain.choices.value(static_cast<qsizetype>(value));
    else if constexpr (std::is_same_v<T, QStringList>)
        return QJsonArray::fromStringList(value);
    else
        return value;
}

template <typename T>
void decode(const QJsonValue& json, const Domain& domain, T& value)
{
    if constexpr (requires { value.has_value(); })
        json.isNull() ? value.reset() : decode(json, domain, value.emplace());
    else if constexpr (std::is_enum_v<T>)
        value = static_cast<T>(domain.choices.indexOf(json.toString()));
    else
        value = json.toVariant().value<T>();
}

/// `member` points to a member, or gives a reference into its argument.
template <typename Owner, typename Member>
[[nodiscard]] Field<Owner> fieldOf(Member member, const Setting& setting)
{
    return {setting, [=](const Owner& owner) { return encoded(std::invoke(member, owner), setting.domain); },
            [=](Owner& owner, const QJsonValue& json) { decode(json, setting.domain, std::invoke(member, owner)); },
            [=](const Owner& owner) -> const void* { return &std::invoke(member, owner); }};
}

template <typename Owner, typename T>
[[nodiscard]] Field<Owner> field(T Owner::*member, const Setting& setting)
{
    return fieldOf<Owner>(member, setting);
}

/// For a member that JSON holds in another form.
template <typename Owner, typename T, typename Encode, typename Decode>
[[nodiscard]] Field<Owner> field(T Owner::*member, const Setting& setting, Encode toValue, Decode fromValue)
{
    return {setting, [=](const Owner& owner) -> QJsonValue { return toValue(owner.*member); },
            [=](Owner& owner, const QJsonValue& json) { owner.*member = fromValue(json); },
            [=](const Owner& owner) -> const void* { return &(owner.*member); }};
}

/// The same field, reached from a tuple that holds its owner.
template <typename Tuple, typename Owner>
[[nodiscard]] Field<Tuple> within(const Field<Owner>& inner)
{
    return {inner, [&inner](const Tuple& all) { return inner.get(std::get<Owner>(all)); },
            [&inner](Tuple& all, const QJsonValue& json) { inner.set(std::get<Owner>(all), json); },
            [&inner](const Tuple& all) { return inner.address(std::get<Owner>(all)); }};
}

template <typename Owner, typename T>
[[nodiscard]] const Field<Owner>& settingOf(T Owner::*member)
{
    const Owner probe{};
    return *std::ranges::find(Owner::fields(), &(probe.*member),
                              [&](const Field<Owner>& each) { return each.address(probe); });
}

template <typename Owner, typename T>
[[nodiscard]] const Option& optionOf(T Owner::*member)
{
    return settingOf(member).option;
}

template <typename Owner>
[[nodiscard]] Options optionsOf(const Fields<Owner>& fields)
{
    Options options;
    for (const Setting& setting : fields) {
        if (!setting.option.name.isEmpty())
            options << setting.option;
    }
    return options;
}

template <typename Owner>
[[nodiscard]] QStringList keysOf(const Fields<Owner>& fields)
{
    QStringList keys;
    for (const Setting& setting : fields) {
        if (!setting.key.isEmpty())
            keys << setting.key;
    }
    return keys;
}

/// Throws InputError, naming the first field whose value is not allowed.
template <typename Owner>
void validate(const Owner& owner, const Fields<Owner>& fields = Owner::fields())
{
    for (const Field<Owner>& each : fields) {
        if (const QJsonValue value = each.get(owner); !value.isNull())
            each.domain.require(each.key.isEmpty() ? each.option.spelt() : each.key, value);
    }
}

/// Throws InputError, naming the option.
template <typename Owner>
void applyOptions(Owner& owner, const GivenOptions& given, const Fields<Owner>& fields = Owner::fields())
{
    for (const Field<Owner>& each : fields) {
        if (const std::optional<QJsonValue> value = given.value(each.option, each.domain))
            each.set(owner, *value);
    }
}

/// A key that is absent or null leaves its field as it is. Throws InputError, naming the file and the key.
template <typename Owner>
void readFields(Owner& owner, const JsonNode& object, const Fields<Owner>& fields = Owner::fields())
{
    for (const Field<Owner>& each : fields) {
        if (const std::optional<JsonNode> node = each.key.isEmpty() ? std::nullopt : object.find(each.key))
            each.set(owner, each.domain.read(*node));
    }
}

template <typename Owner>
void writeFields(const Owner& owner, QJsonObject& object, const Fields<Owner>& fields = Owner::fields())
{
    for (const Field<Owner>& each : fields) {
        if (!each.key.isEmpty())
            object[each.key] = each.get(owner);
    }
}

} // namespace pb::io
