#pragma once

#include "core/io/comtrade/data.h"
#include "core/io/comtrade/timing.h"

#include <limits>

namespace pb::io {

/// A record while its rows are read, from either kind of dat file.
struct DataRows {
    static constexpr double missing = std::numeric_limits<double>::quiet_NaN();
    static constexpr qint64 chunkBytes = 1 << 18;
    static constexpr char endOfFileMark = '\x1A';

    // These throw InputError.
    void requireRoomFor(std::size_t rows) const;
    void reserve(std::size_t rows);
    void readInto(char* buffer, qint64 bytes) const;

    void setDigital(std::size_t channel, std::size_t row, bool state)
    {
        DigitalChannel& digital = config.recording.digital[channel];
        if (row == 0)
            digital.first = state;
        else if (state != (digital.first != (digital.changes.size() % 2 == 1)))
            digital.changes.push_back(row);
    }

    ComtradeConfig& config; ///< whose recording takes the values
    const DataSection& data;
    RowTiming timing;
};

// These throw InputError.
void readAsciiRows(DataRows& rows);
void readBinaryRows(DataRows& rows);

} // namespace pb::io
