#pragma once

#include "core/analyses/command_line.h"
#include "core/analyses/compliance/device/run.h"

/// What the forms of a compliance result add for a device.
namespace pb::analyses {

/// What the result does and does not certify.
[[nodiscard]] Message deviceDisclaimer(const DeviceRun& run);

[[nodiscard]] QJsonObject jsonOf(const DeviceRun& run);

/// The plan, the files and how they were read and judged.
void addDeviceOptions(CommandLine& command, const DeviceRequest& request);

} // namespace pb::analyses
