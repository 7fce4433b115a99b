#pragma once

#include "core/analyses/field/field.h"
#include "core/analyses/provenance.h"

namespace pb::analyses {

/// A row for each case, estimator and metric.
void writeCsv(const FieldScores& scores, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const FieldResult& result);
[[nodiscard]] CommandLine commandFor(const FieldResult& result);

} // namespace pb::analyses
