#pragma once

#include "core/io/phasors/phasor_file.h"

#include <QJsonObject>

namespace pb::io {

/// What `info --json` prints of a file of phasors.
[[nodiscard]] QJsonObject phasorFileJson(const PhasorFile& file);

/// When the first frame was stamped, in ISO 8601 and UTC. Empty without a date.
[[nodiscard]] std::string startOf(const PhasorDevice& device);

} // namespace pb::io
