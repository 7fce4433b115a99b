#pragma once

#include "core/io/text/table.h"

/// What single instruments add to a plain table.
namespace pb::io {

/// Whether it is one of the columns that a Tektronix TDS puts before each channel.
[[nodiscard]] bool holdsScopeSettings(const CsvTable& table, std::size_t column);

/// Tektronix gives names and units as settings, above the samples or to their left. `columns` are those of `channels`.
void applyScopeLabels(const CsvTable& table, const std::vector<std::size_t>& columns,
                      std::vector<AnalogChannel>& channels);

/// A table with a heading and a column of seconds, whose rows keep their line numbers.
struct PlainTable {
    QByteArray text;
    std::vector<Message> warnings;
};

/// Of a LabVIEW measurement file, or of Wireshark's export of sampled values; empty for any other. Throws InputError.
[[nodiscard]] std::optional<PlainTable> asPlainTable(const QByteArray& utf8, const QString& path);

} // namespace pb::io
