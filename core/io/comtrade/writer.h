#pragma once

#include "core/io/comtrade/config.h"
#include "core/io/text/date_time.h"
#include "core/signal/waveform.h"

namespace pb::io {

struct ComtradeOptions {
    int revision = 1999; ///< 1999 or 2013
    DataFormat format = DataFormat::Ascii;
    std::int64_t startSecond = 946'684'800; ///< UTC, from 1970; the default is the start of 2000
};

/// Writes a generated waveform as `path` (.cfg, with its .dat and .hdr beside it, or .cff), labelled as simulated.
/// Each channel spans the format's whole range. Throws InputError.
void writeComtrade(const QString& path, const signal::Waveform& waveform, const std::string& description,
                   const ComtradeOptions& options);

} // namespace pb::io
