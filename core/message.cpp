#include "core/message.h"

#include "core/text.h"

namespace pb {

Message::Message(const char* pattern, std::vector<Message> values)
    : m_kind(Kind::Pattern), m_text(pattern), m_values(std::move(values))
{
}

Message Message::verbatim(std::string_view text)
{
    Message message;
    message.m_text = text;
    return message;
}

Message Message::joined(std::vector<Message> parts, std::string_view separator)
{
    Message message = verbatim(parts.empty() ? "" : separator);
    message.m_kind = Kind::List;
    message.m_values = std::move(parts);
    return message;
}

std::string Message::text(const Translate& translate) const
{
    if (m_kind == Kind::Verbatim)
        return m_text;
    std::vector<std::string> values;
    values.reserve(m_values.size());
    for (const Message& value : m_values)
        values.push_back(value.text(translate));
    if (m_kind == Kind::List)
        return join(values, m_text);

    const std::string pattern = translate ? translate(m_text) : m_text;
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int index = pattern[i] == '%' ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(values)) {
            result += values[index];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

Message asMessage(double value)
{
    return Message::verbatim(toText(value));
}

} // namespace pb
