#pragma once

#include "core/io/phasors/frame_status.h"
#include "core/io/text/column_roles.h"
#include "core/io/text/table.h"

namespace pb::io {

/// A column of validity, of errors, of STAT words or of time quality. How its cells are spelt shows only once all have
/// been seen, so it keeps each run of equal ones.
class FlagColumn {
public:
    /// `table` must outlive this. `isChosen` says that the user named it as the column of validity.
    FlagColumn(const CsvTable& table, std::size_t column, Role role, bool isChosen)
        : m_table(table), m_column(column), m_role(role), m_isChosen(isChosen)
    {
    }

    void add(const CsvTable::Row& row);

    [[nodiscard]] std::size_t column() const { return m_column; }
    /// For each row. Throws InputError.
    [[nodiscard]] std::vector<FrameStatus> statuses(std::vector<Message>& warnings) const;

private:
    struct Run {
        std::string_view cell;
        std::size_t line = 0;
        std::size_t rows = 0;
    };

    [[nodiscard]] Role roleShownByCells() const;
    [[nodiscard]] bool isHexadecimal() const;
    [[nodiscard]] bool makesSenseOnlyAsHexadecimal() const;
    [[nodiscard]] bool isTrue(const Run& run) const;
    [[nodiscard]] std::uint16_t wordOf(const Run& run, bool isHexadecimal) const;

    const CsvTable& m_table;
    std::size_t m_column;
    Role m_role;
    bool m_isChosen;
    std::vector<Run> m_runs;
};

} // namespace pb::io
