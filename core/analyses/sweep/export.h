#pragma once

#include "core/analyses/provenance.h"
#include "core/analyses/sweep/sweep.h"

/// A sweep for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

void writeCsv(const Sweep& sweep, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const Sweep& sweep);
[[nodiscard]] CommandLine commandFor(const Sweep& sweep);

} // namespace pb::analyses
