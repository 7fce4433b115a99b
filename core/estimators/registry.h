#pragma once

#include "core/estimators/method.h"

namespace pb::estimators {

/// Every built-in method at its default settings.
[[nodiscard]] const std::vector<Spec>& builtInEstimators();

/// The estimators that are compared when the user names none.
[[nodiscard]] std::vector<Spec> defaultLineUp();

/// Reads `id` or `id:key=value,key=value`. Throws InputError.
[[nodiscard]] Spec parseSpec(std::string_view text);

} // namespace pb::estimators
