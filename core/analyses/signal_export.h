#pragma once

#include "core/engine/source.h"
#include "core/io/comtrade/writer.h"

namespace pb::analyses {

struct SignalExport {
    QString path; ///< its extension chooses the format; .json for the scenario itself
    io::ComtradeOptions comtrade;
    QString truthPath; ///< empty for none
    int reportRate = 50;
};

/// Writes a scenario from t = 0 for its duration. Nothing is replaced if the truth cannot be made. Throws InputError.
void exportSignal(const engine::Source& source, const SignalExport& target);

} // namespace pb::analyses
