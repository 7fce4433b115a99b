#pragma once

#include "core/io/phasors/assembly.h"
#include "core/io/phasors/frame_times.h"
#include "core/io/text/times.h"

namespace pb::io {

/// Reads when each row of a table of phasors was stamped: from a time, a date and a time, or SOC and FRACSEC.
class FrameStamps {
public:
    /// `table` and `file` must outlive this. Throws InputError if it is unclear where the time is.
    FrameStamps(const CsvTable& table, const PhasorColumns& columns, PhasorFile& file);

    /// Throws InputError.
    void add(const CsvTable::Row& row);
    /// Fills in the times, and adds to the file's warnings. Throws InputError.
    void finish(RawFrames& raw);

private:
    void finishTimes(FrameTimes& times);
    void finishSoc(RawFrames& raw);
    [[nodiscard]] double findTimeBase(std::vector<FrameStatus>& statuses);

    const CsvTable& m_table;
    PhasorFile& m_file;
    std::optional<TimeReader> m_times; ///< empty for SOC and FRACSEC
    QString m_timeHeading;
    std::size_t m_socColumn = 0;
    std::size_t m_fracsecColumn = 0;
    std::vector<SocStamp> m_stamps;
    std::vector<std::size_t> m_lines;
};

} // namespace pb::io
