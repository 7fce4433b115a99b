#pragma once

#include "core/io/csv/phasor_columns.h"

namespace pb::io {

/// What a table says of the quality of each frame: in a column of validity, of errors, or of STAT words.
class FrameFlags {
public:
    struct Flags {
        bool invalid = false;
        bool lostSync = false;
    };

    /// Both must outlive this. Throws InputError if it is unclear which device a column is about.
    FrameFlags(const CsvTable& table, const PhasorColumns& columns);

    /// Throws InputError.
    [[nodiscard]] Flags of(const CsvTable::Row& row) const;

private:
    [[nodiscard]] bool isTrue(const CsvTable::Row& row, std::size_t column) const;
    [[nodiscard]] std::uint16_t statOf(const CsvTable::Row& row, std::size_t column) const;

    const CsvTable& m_table;
    std::optional<std::size_t> m_valid;
    std::optional<std::size_t> m_error;
    std::optional<std::size_t> m_stat;
    int m_statBase = 10;
};

} // namespace pb::io
