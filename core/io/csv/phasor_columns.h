#pragma once

#include "core/io/phasor_mapping.h"
#include "core/io/text/table.h"

namespace pb::io {

/// Whether the heading has one of these words, in any case.
[[nodiscard]] bool hasWord(const CsvTable::Column& column, const std::vector<std::string>& wanted);

/// Which column of a table holds each part of a frame: as mapped, or else as its heading says.
class PhasorColumns {
public:
    /// Throws InputError if a needed column is absent, or if several headings fit.
    PhasorColumns(const CsvTable& table, const PhasorMapping& mapping);

    [[nodiscard]] std::optional<std::size_t> operator[](PhasorMapping::Key key) const;
    /// Whether that column's heading has one of these words, in any case.
    [[nodiscard]] bool headingSays(PhasorMapping::Key key, const std::vector<std::string>& words) const;

private:
    void resolve(PhasorMapping::Key key, const PhasorMapping& mapping);
    void require(PhasorMapping::Key key) const;

    const CsvTable& m_table;
    std::map<PhasorMapping::Key, std::size_t> m_columns;
};

} // namespace pb::io
