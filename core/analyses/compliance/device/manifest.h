#pragma once

#include "core/analyses/compliance/device/plan.h"

/// plan.json, which says what each record plays and when. It holds no limits: those are the profile's.
namespace pb::analyses {

inline constexpr auto manifestName = "plan.json";

[[nodiscard]] bool isPlanManifest(const io::JsonNode& root);

/// Throws InputError if it would be too long to read back.
[[nodiscard]] std::string manifestText(const DevicePlan& plan);

/// The manifest, or the folder that has it. The records need not be there. Throws InputError.
[[nodiscard]] DevicePlan readPlan(const QString& path);
/// Throws InputError.
[[nodiscard]] DevicePlan planFromJson(const io::JsonNode& root);

} // namespace pb::analyses
