#pragma once

#include <QString>

#include <cstdint>

namespace pb::engine::stream {

struct Address {
    QString host; ///< a name, or an IPv4 or IPv6 address
    std::uint16_t port = 0;

    /// From HOST:PORT, with an IPv6 address in brackets. Throws InputError.
    [[nodiscard]] static Address parse(const QString& text);
    /// The same form.
    [[nodiscard]] QString text() const;
    bool operator==(const Address&) const = default;
};

} // namespace pb::engine::stream
