#pragma once

#include "core/analyses/compliance/compliance.h"

namespace pb::analyses {

/// For a build server: a suite for each estimator and a case for each check. What was not tested is a skipped case.
[[nodiscard]] QByteArray junitOf(const Compliance& compliance);

} // namespace pb::analyses
