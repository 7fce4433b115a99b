#pragma once

#include "core/engine/stream/client.h"
#include "core/engine/stream/tally.h"

#include <QJsonObject>

namespace pb::engine::stream {

struct Recorded {
    QString path;
    std::int64_t dataFrames = 0;
    std::int64_t bytes = 0;
    bool goesOn = false;
    Message problem; ///< why it ended, if the disk was the cause
};

/// How a live stream stands, as a value that any thread may keep.
struct Status {
    Target target;
    Phase phase = Phase::Stopped;
    Message problem;
    std::shared_ptr<const c37118::Configuration> configuration; ///< null until one has come

    Counts counts;
    std::int64_t invalid = 0;  ///< frames in which a PMU is flagged, or has no phasor with a value
    std::int64_t unsynced = 0; ///< frames in which one has lost synchronisation, or has a clock fault
    std::int64_t misfits = 0;  ///< data frames that did not fit the configuration
    std::size_t damaged = 0;   ///< with a wrong size or checksum
    int reconnections = 0;
    double streamedS = 0; ///< since the first data frame
    double silentS = 0;   ///< since the last

    std::vector<c37118::PmuData> latest; ///< empty, or one for each PMU of the configuration
    c37118::Stamp latestStamp;
    std::optional<Recorded> recorded;

    /// Whether the stream is still wanted, though it may be broken for now.
    [[nodiscard]] bool isOn() const { return phase != Phase::Stopped; }
    /// Empty where the device states no rate.
    [[nodiscard]] std::optional<std::int64_t> lost() const;
    /// For whatever makes the frames less than whole and sound.
    [[nodiscard]] std::vector<Message> warnings() const;
};

[[nodiscard]] QJsonObject jsonOf(const Status& status);

} // namespace pb::engine::stream
