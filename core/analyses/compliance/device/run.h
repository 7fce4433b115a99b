#pragma once

#include "core/analyses/compliance/device/start.h"

/// The phasors that a device returned for a played plan, through the judge that a simulation has.
namespace pb::analyses {

/// What a compliance result has for a device, and not for a simulation.
struct DeviceRun {
    struct Played {
        QString record;
        QString file;
        Message start; ///< on that file's clock
        std::int64_t startSecond = 0;
        Placement::Basis basis = Placement::Basis::Found;
    };

    DeviceRequest request;
    double voltageV = 0;
    int durationS = 0;
    std::vector<io::FileRead> reads; ///< the manifest, then the device's files
    std::vector<Played> played;

    /// For each requirement and point, the second of its record at which the point's own time is 0.
    std::vector<std::vector<std::optional<int>>> startsS;
    /// For each requirement, what keeps it from being complete.
    std::vector<std::vector<Message>> shortfalls;

    // Of the frames that the points call for.
    std::size_t frames = 0;
    std::size_t missing = 0;
    std::size_t invalid = 0;
    std::size_t unsynchronised = 0;

    /// The usual ratio to the truth, and angle from it, at the nominal frequency. They are pointed out, never removed.
    std::optional<double> gain;
    std::optional<double> angleOffsetDeg;
    std::vector<Message> warnings;

    /// In the record, of a check's worst value or first invalid report.
    [[nodiscard]] std::optional<double> recordTimeS(std::size_t requirement, const Check& check) const;
};

/// Reads the request's files. Throws InputError or Cancelled.
[[nodiscard]] Compliance judgeDevice(const DevicePlan& plan, const DeviceRequest& request, engine::Progress& progress);

} // namespace pb::analyses
