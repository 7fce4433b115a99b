#pragma once

#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/judge.h"

namespace pb::analyses {

/// A point of a record, on the clock of the file that holds that record.
struct PointInFile {
    const PlayedPoint* point = nullptr;
    const ReturnedPhasors* file = nullptr; ///< null if none does
    std::int64_t recordStartSecond = 0;
    bool isFirst = false; ///< of its record
    /// Whether the phasor leaps where the point begins, and where it ends. A device may have nothing to say there.
    bool leapsIn = false;
    bool leapsOut = false;
};

/// Makes the judge's observations from a device's frames, and keeps count of those in a DeviceRun.
class DeviceObserver {
public:
    DeviceObserver(const DevicePlan& plan, DeviceRun& run);

    /// Whether the file's frames begin before the point is observed, and end after that.
    [[nodiscard]] bool covers(const PointInFile& where) const;
    /// The file covers it. Why a latency cannot be judged is added to `shortfalls`.
    [[nodiscard]] Observation observed(const standards::Requirement& requirement, const standards::TestPoint& point,
                                       const PointInFile& where, std::vector<Message>& shortfalls);
    [[nodiscard]] static Observation notPlayed(const standards::Requirement& requirement,
                                               const standards::TestPoint& point);

    /// Adds what all the points together show to the run.
    void finish();

private:
    [[nodiscard]] std::int64_t instantOf(const PointInFile& where, int recordSecond) const;
    [[nodiscard]] std::int64_t reportsIn(const signal::Scenario& scenario) const;
    void addLossesAround(Observation& observation, const PointInFile& where);

    DeviceRun& m_run;
    int m_rate;
    double m_nominalHz;
    std::int64_t m_jumpReports; ///< to each side of a leap
    std::size_t m_excused = 0;
    std::vector<dsp::Complex> m_ratios; ///< to the truth, one from each point at the nominal frequency
};

} // namespace pb::analyses
