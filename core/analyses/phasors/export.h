#pragma once

#include "core/analyses/phasors/inspection.h"
#include "core/analyses/provenance.h"

namespace pb::analyses {

/// A row for each device.
void writeCsv(const Inspection& inspection, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const Inspection& inspection);
[[nodiscard]] CommandLine commandFor(const Inspection& inspection);

} // namespace pb::analyses
