#pragma once

#include "core/io/files.h"

#include <QJsonArray>

#include <optional>
#include <variant>

namespace pb::io {

/// Rows of named values, described once and written as CSV or as a JSON list of objects.
struct RecordTable {
    /// Text, a number, or nothing.
    class Value {
    public:
        Value() = default;
        Value(std::string text) : m_value(std::move(text)) {}
        Value(std::optional<double> number) : m_value(number) {}
        template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
        Value(Number number) : m_value(static_cast<double>(number))
        {
        }

    private:
        friend struct RecordTable;
        std::variant<std::optional<double>, std::string> m_value;
    };
    using Take = std::function<void(const std::vector<Value>& row)>;

    std::vector<std::string> keys;
    std::function<void(const Take&)> forEachRow;

    void writeCsv(const Sink& sink) const;
    [[nodiscard]] QJsonArray toJson() const;
};

} // namespace pb::io
