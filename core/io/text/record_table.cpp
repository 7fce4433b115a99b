#include "core/io/text/record_table.h"

#include "core/io/text/csv_writer.h"
#include "core/io/text/json.h"

namespace pb::io {

void RecordTable::writeCsv(const Sink& sink) const
{
    CsvWriter csv(sink);
    csv.row(keys);
    forEachRow([&](const std::vector<Value>& row) {
        for (const Value& value : row) {
            if (const auto* text = std::get_if<std::string>(&value.m_value))
                csv.text(*text);
            else
                csv.number(std::get<std::optional<double>>(value.m_value));
        }
        csv.endRow();
    });
}

QJsonArray RecordTable::toJson() const
{
    QJsonArray rows;
    forEachRow([&](const std::vector<Value>& row) {
        QJsonObject object;
        for (std::size_t i = 0; i < keys.size(); ++i)
            object[QString::fromStdString(keys[i])] =
                std::visit([](const auto& value) { return io::toJson(value); }, row.at(i).m_value);
        rows.append(object);
    });
    return rows;
}

} // namespace pb::io
