#pragma once

#include "core/io/formats.h"

/// A raw dump: the frames of C37.118.2 end to end, as a device sent them.
namespace pb::io {

/// Of a dump or a packet capture. Its phasors take up to four times that in memory.
inline constexpr qint64 mostCaptureBytes = 2'000'000'000;
/// Throws InputError if the file is longer.
void checkCaptureSize(const InputFile& file);

[[nodiscard]] bool startsAsDump(const QByteArray& head);

/// Always phasors. Throws InputError.
[[nodiscard]] std::variant<Recording, PhasorFile> readDump(const QString& path, const ReadOptions& options,
                                                           const PhasorMapping& mapping);

} // namespace pb::io
