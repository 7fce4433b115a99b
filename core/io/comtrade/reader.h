#pragma once

#include "core/io/recording.h"

namespace pb::io {

/// Throws InputError.
[[nodiscard]] Recording readComtrade(const QString& path, const ReadOptions& options);

/// From a cfg file's bytes and a device with its dat file; the paths are for messages.
[[nodiscard]] Recording readComtradePair(const QByteArray& configBytes, const QString& cfgPath, QIODevice& data,
                                         const QString& datPath, const ReadOptions& options);

/// A cff file's content, from a device that can seek; `path` is for messages.
[[nodiscard]] Recording readCombinedComtrade(QIODevice& device, const QString& path, const ReadOptions& options);

} // namespace pb::io
