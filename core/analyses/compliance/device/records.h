#pragma once

#include "core/analyses/compliance/device/plan.h"

/// A plan's files, and what the person who plays them needs to know.
namespace pb::analyses {

/// The most that any sample of it can be, in volts.
[[nodiscard]] double peakOf(const DevicePlan& plan, const PlanRecord& record);
/// Of its dat file. In ASCII, that is at most.
[[nodiscard]] std::int64_t bytesOf(const DevicePlan& plan, const PlanRecord& record, io::DataFormat format);

/// One sentence: how long it plays, its size, and its highest voltage.
[[nodiscard]] Message summaryOf(const DevicePlan& plan, io::DataFormat format);
/// Points that it leaves out, a magnitude beyond what voltage inputs are tested with, and coarse samples.
[[nodiscard]] std::vector<Message> cautionsFor(const DevicePlan& plan, io::DataFormat format);

/// The records and the manifest, into a folder that is made if need be. No file is replaced until all are complete.
/// Throws InputError or Cancelled.
void writePlan(const DevicePlan& plan, io::DataFormat format, const QString& folder, engine::Progress& progress);

} // namespace pb::analyses
