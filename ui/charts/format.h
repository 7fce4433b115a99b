#pragma once

#include "core/io/files.h"

#include <optional>

/// Words and numbers for people. Everything that the window or a report shows passes through here.
namespace pb::ui {

/// In the language that is installed.
[[nodiscard]] QString translated(const Message& message);

/// msg(), translated.
template <typename... Values>
[[nodiscard]] QString tx(const char* pattern, const Values&... values)
{
    return translated(msg(pattern, values...));
}

[[nodiscard]] inline QString qs(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// To `digits` significant digits, with an exponent only for the very small and the very large; a dash for no value.
[[nodiscard]] QString formatNumber(std::optional<double> value, int digits = 3);

/// With its unit, and an SI prefix if the unit takes one: "130.7 kV", "12 µs", "0.5 %".
[[nodiscard]] QString formatQuantity(std::optional<double> value, const QString& unit, int digits = 3);

struct Prefixed {
    double factor = 1; ///< what a value is divided by
    QString unit;
};

/// The prefix that suits values of this size.
[[nodiscard]] Prefixed prefixFor(double size, const QString& unit);

/// "Name (unit)", or just the name.
[[nodiscard]] QString withUnit(const QString& name, const QString& unit);

/// A tooltip that wraps, and that shows `text` as it is even if it looks like markup.
[[nodiscard]] QString plainToolTip(const QString& text);

} // namespace pb::ui
