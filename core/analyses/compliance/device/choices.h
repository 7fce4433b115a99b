#pragma once

#include "core/io/comtrade/config.h"
#include "core/io/fields.h"
#include "core/io/phasor_mapping.h"

/// What the user says of a plan that is to be played, and of the device that it was played into.
namespace pb::analyses {

/// How the standard's tests become records for a test set.
struct Playback {
    double voltageV = 100;   ///< RMS from phase to neutral, which the tests take for 100 %
    double highestPct = 200; ///< a point of a higher magnitude is left out
    int settlingS = 1;       ///< before each point, unless the class allows a response that is longer
    io::DataFormat format = io::DataFormat::Binary32;
    bool splits = false; ///< a record for each test

    [[nodiscard]] static const io::Fields<Playback>& fields();
    bool operator==(const Playback&) const = default;
};

/// Phasors that a device returned.
struct DeviceFile {
    QString path;
    io::ReadOptions options;
    io::PhasorMapping mapping; ///< which also chooses the phasor, and may give the starting second

    bool operator==(const DeviceFile&) const = default;
};

/// The test system's own error; 0 where the user states none.
struct Uncertainty {
    double tvePct = 0;
    double feHz = 0;
    double rfeHzPerS = 0;
    double latencyS = 0; ///< of the capture's arrival times

    bool operator==(const Uncertainty&) const = default;
};

struct DeviceRequest {
    QString planPath;
    std::vector<DeviceFile> files;
    double ratio = 1; ///< what the device reports for each volt that is played
    Uncertainty uncertainty;
    QStringList tests; ///< the keys of the only ones to judge; empty for all that the plan has

    bool operator==(const DeviceRequest&) const = default;
};

} // namespace pb::analyses
