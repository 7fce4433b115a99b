#pragma once

#include "core/analyses/compliance/compliance.h"
#include "core/analyses/compliance/device/choices.h"

/// The standard's test signals, one after another, as a test set plays them. Times count from a record's first sample.
namespace pb::analyses {

/// One signal of a record. It settles from `beginS`, is observed from `startS`, which is its scenario's time 0, and
/// plays on until `endS`, since a device reads ahead of its stamps.
struct PlayedPoint {
    standards::Test test = standards::Test::FrequencyRange;
    std::string label; ///< of its row in the profile
    signal::Scenario scenario;
    int beginS = 0;
    int startS = 0;
    int endS = 0;

    bool operator==(const PlayedPoint&) const = default;
};

struct PlanRecord {
    QString file; ///< its cfg, in the manifest's folder
    /// It opens with a second at each of these magnitudes. That tells its start, and tells it from other records, even
    /// where its tests leave a good device's phasor still.
    std::vector<double> markerPct;
    std::vector<PlayedPoint> points; ///< at least one, without a gap

    [[nodiscard]] int durationS() const { return points.back().endS; }
    bool operator==(const PlanRecord&) const = default;
};

struct DevicePlan {
    ComplianceSettings settings; ///< three phases, without estimators or noise
    double voltageV = 0;
    std::vector<PlanRecord> records;
    io::FileRead read; ///< of its manifest; empty if it was not read from one

    [[nodiscard]] int durationS() const;
    [[nodiscard]] std::size_t pointCount() const;
    /// The rated voltage at the nominal frequency.
    [[nodiscard]] signal::Scenario ratedSignal() const;
    /// A record's marker and points.
    [[nodiscard]] std::vector<PlayedPoint> signalsOf(const PlanRecord& record) const;
    /// The points that a simulation has, at the plan's voltage. Latency is observed for longer.
    [[nodiscard]] standards::TestPlan pointsFor(const standards::Requirement& requirement) const;
    /// Every row of the profile for the plan's class, system and rate.
    [[nodiscard]] const std::vector<standards::Requirement>& requirements() const;
    /// The longest time that any of them allows one of these metrics; 0 if none limits them.
    [[nodiscard]] double longestLimitS(std::initializer_list<metrics::Metric> limited) const;
};

/// Longer than any plan that a record could hold.
inline constexpr int longestRecordS = 1'000'000;

/// The estimators, phases and noise of `settings` play no part. Throws InputError.
[[nodiscard]] DevicePlan layOutPlan(const ComplianceSettings& settings, const Playback& playback);

/// The test's name, and the label of its row if that has one.
[[nodiscard]] Message rowName(const standards::Requirement& requirement);
/// Such as "27 min 40 s".
[[nodiscard]] Message playingTime(int seconds);

} // namespace pb::analyses
