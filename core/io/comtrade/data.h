#pragma once

#include "core/io/comtrade/config.h"

class QIODevice;

namespace pb::io {

/// Where a record's rows are: a dat file, or the end of a cff file.
struct DataSection {
    QIODevice& device; ///< positioned at the first row
    qint64 bytes = 0;
    QString path;
    std::size_t linesBefore = 0;
};

/// The configuration's recording, with its samples and times. Throws InputError.
[[nodiscard]] Recording readComtradeData(ComtradeConfig config, const DataSection& data);

} // namespace pb::io
