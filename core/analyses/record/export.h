#pragma once

#include "core/analyses/provenance.h"
#include "core/analyses/record/view.h"

/// A record for other programs. docs/record.md lists the columns and keys.
namespace pb::analyses::record {

/// The trends.
void writeCsv(const RecordResult& result, const io::Sink& sink);
/// The channels, the events, the readings at the cursors and the trends.
[[nodiscard]] QJsonObject jsonOf(const RecordResult& result);
[[nodiscard]] CommandLine commandFor(const RecordResult& result);

} // namespace pb::analyses::record
