#pragma once

#include "core/analyses/compliance/compliance.h"
#include "core/analyses/provenance.h"

/// A compliance run for other programs. docs/formats.md lists the columns and keys.
namespace pb::analyses {

/// What every form of the result says of itself.
[[nodiscard]] Message complianceDisclaimer(const Compliance& compliance);

/// The standard and the class, and which tests were run unless all were.
[[nodiscard]] Message titleOf(const Compliance& compliance);

void writeCsv(const Compliance& compliance, const io::Sink& sink);
[[nodiscard]] QJsonObject jsonOf(const Compliance& compliance);
[[nodiscard]] CommandLine commandFor(const Compliance& compliance);

} // namespace pb::analyses
