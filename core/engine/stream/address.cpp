#include "core/engine/stream/address.h"

#include "core/input_error.h"
#include "core/text.h"

#include <QRegularExpression>

namespace pb::engine::stream {

Address Address::parse(const QString& text)
{
    static const QRegularExpression form(
        QRegularExpression::anchoredPattern(R"((?|\[([^\s\]]+)\]|([^\s:\[\]/]+)):([0-9]{1,5}))"));
    const QRegularExpressionMatch parts = form.match(text);
    const int port = parts.captured(2).toInt();
    if (port < 1 || port > UINT16_MAX)
        throw InputError(msg("%1 is not HOST:PORT with a port from 1 to 65535, such as 192.0.2.7:4712 or [::1]:4712.",
                             inQuotes(text.toStdString())));
    return {.host = parts.captured(1), .port = static_cast<std::uint16_t>(port)};
}

QString Address::text() const
{
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

} // namespace pb::engine::stream
