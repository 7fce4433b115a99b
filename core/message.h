#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace pb {

/// Words for the user, kept as a pattern and its values so that the window can show them in another language while
/// files and commands get English. Make one with msg().
class Message {
public:
    using Translate = std::function<std::string(const std::string& pattern)>;

    Message() = default;
    Message(const char* pattern, std::vector<Message> values);

    /// Text that is never translated: a name from a file, a key, a number.
    [[nodiscard]] static Message verbatim(std::string_view text);
    [[nodiscard]] static Message joined(std::vector<Message> parts, std::string_view separator);

    /// UTF-8, with %1 to %9 replaced by the values. A % inside a value stays as it is.
    [[nodiscard]] std::string text(const Translate& translate = {}) const;
    [[nodiscard]] bool empty() const { return m_text.empty() && m_values.empty(); }

    bool operator==(const Message& other) const { return text() == other.text(); }

private:
    enum class Kind { Verbatim, Pattern, List };

    Kind m_kind = Kind::Verbatim;
    std::string m_text;
    std::vector<Message> m_values;
};

[[nodiscard]] inline Message asMessage(Message value)
{
    return value;
}

[[nodiscard]] inline Message asMessage(std::string_view value)
{
    return Message::verbatim(value);
}

[[nodiscard]] Message asMessage(double value);

template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
[[nodiscard]] Message asMessage(Integer value)
{
    return Message::verbatim(std::to_string(value));
}

/// `pattern` is a string literal, so that it can be collected for translation.
template <typename... Values>
[[nodiscard]] Message msg(const char* pattern, const Values&... values)
{
    return {pattern, {asMessage(values)...}};
}

} // namespace pb
