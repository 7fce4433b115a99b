#pragma once

#include "core/io/recording.h"

namespace pb::io {

/// By its extension; a name without a known one counts if a cfg or cff file goes by it.
[[nodiscard]] bool isComtrade(const QString& path);

/// Those of the record's files that exist, whether or not anything is read from them.
[[nodiscard]] QStringList filesOfComtrade(const QString& path);

/// Throws InputError.
[[nodiscard]] Recording readComtrade(const QString& path, const ReadOptions& options);

/// A cff file's content, from a device that can seek; `path` is for messages.
[[nodiscard]] Recording readCombinedComtrade(QIODevice& device, const QString& path, const ReadOptions& options);

} // namespace pb::io
