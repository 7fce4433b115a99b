#pragma once

#include "core/io/recording.h"

#include <QJsonObject>

namespace pb::io {

/// What `info --json` prints. Names, units and the nominal frequency are as the file has them, even if empty or 0.
[[nodiscard]] QJsonObject recordingJson(const Recording& recording);

} // namespace pb::io
