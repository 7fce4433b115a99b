#pragma once

#include "core/engine/progress.h"
#include "core/engine/timeline.h"
#include "core/estimators/method.h"
#include "core/io/device_frames.h"
#include "core/metrics/dynamic_tpe.h"
#include "core/metrics/tpe.h"
#include "core/standards/applied_limits.h"

namespace pb::analyses {

struct ComparisonSettings {
    std::vector<estimators::Spec> estimators; ///< a trace each, in this order
    int reportRate = 50;                      ///< reports a second, from 1 up to the sampling rate
    /// Whose limits are drawn and scored against, and in which class.
    standards::ProfilePtr profile = standards::builtInProfiles().front();
    standards::PerformanceClass performanceClass = standards::PerformanceClass::P;
    metrics::TpeWindow tpeWindow = metrics::TpeWindow::Centred; ///< where TPE's cycle lies
    bool measuresTpe = true;                                    ///< it costs more than a quick estimator does
    std::shared_ptr<const io::DeviceFrames> device;             ///< taken as one more channel of the source's phasors
    double threshold = 0;       ///< a report of a smaller magnitude, RMS in the source's unit, is invalid
    bool measuresCost = true;   ///< by running a batch of reports again
    bool probesLatency = false; ///< of a user's program on a generated signal itself, and not only on steady ones

    /// Throws InputError, naming the field at fault.
    void validate() const;
};

struct Frame {
    estimators::Outcome outcome = estimators::Failure::CannotRun;
    std::optional<double> tpePct;
    std::optional<metrics::DynamicTpe> dynamicTpe; ///< it needs three valid reports to each side

    /// A synchrophasor; null if the frame is invalid.
    [[nodiscard]] const estimators::Estimate* estimate() const { return std::get_if<estimators::Estimate>(&outcome); }
};

/// Constant errors of a device, against the truth or else a recomputed phasor. They are pointed out, never removed.
struct DeviceFindings {
    std::optional<double> timeOffsetS; ///< how much later than its time stamp the instant is that a frame describes
    std::optional<double> gain;        ///< the device's magnitude over the reference's
    std::optional<double> angleOffsetDeg;
    std::vector<Message> notes;
    bool anglesAreReversed = false; ///< the rest is then of the phasors' conjugates
    std::optional<double> frequencyErrorHz;
};

/// What one estimator, or one device, reported.
struct Trace {
    std::string label;
    std::optional<estimators::Spec> spec; ///< empty for a device
    std::shared_ptr<const engine::Timeline> timeline;
    std::vector<Frame> frames; ///< one for each instant of the timeline
    Message problem;           ///< why it could not run at all; every frame is then invalid
    std::optional<double> latencyS;
    /// Processor time, and the number of estimates that it was spent on. For a user's program it is the time waited.
    double spentS = 0;
    std::size_t timedEstimates = 0;
    engine::PhasorsPtr device; ///< null for an estimator
    DeviceFindings findings;   ///< filled in by runGrading()

    /// The signed error, or TPE, of a frame; empty if it is invalid or the metric is not known there.
    [[nodiscard]] std::optional<double> error(metrics::Metric metric, std::size_t frame) const;
    /// That of a valid frame, or where it has none, what the angles of its neighbours show. TPE needs one.
    [[nodiscard]] double frequencyHzAt(std::size_t frame, double nominalHz) const;
    /// Its frame for that time_s, if it has one.
    [[nodiscard]] std::optional<std::size_t> frameAt(double timeS) const;
    /// error() with `reference` in the place of the truth; empty unless that has a valid frame for the same instant.
    [[nodiscard]] std::optional<double> differenceFrom(const Trace& reference, metrics::Metric metric,
                                                       std::size_t frame) const;
};

/// Several estimators run over a source's samples, followed by each channel of its phasors.
struct Comparison {
    engine::Source source;
    ComparisonSettings settings;
    engine::TimeSpan span;
    std::shared_ptr<const signal::Waveform> waveform;
    std::shared_ptr<const engine::Timeline> timeline; ///< of the estimators; empty without samples
    std::vector<Trace> traces;
    /// TPE of the true phasor at each instant: what the metric reads of a perfect estimator. Empty without a truth.
    std::vector<std::optional<double>> tpeFloorPct;
    /// Of the chosen standard, then of the GB profile, or of the default one if GB was chosen.
    std::vector<standards::AppliedLimits> limits;
    DeviceFindings findings; ///< where engine::compare() of release 1.0 repeats those of the last trace
    std::vector<Message> warnings;
    std::vector<bool> dead; ///< for each instant, whether the line is dead; no estimator then has a valid report

    [[nodiscard]] bool hasTruth() const { return source.generator() != nullptr; }
};

/// Whatever `earlier` already holds is copied from it and not worked out again, which is what makes a moving span
/// cheap; the numbers are the same either way. An estimator that cannot run is marked so, and the others go on.
/// Throws InputError or Cancelled.
[[nodiscard]] Comparison runComparison(const engine::Source& source, const ComparisonSettings& settings,
                                       engine::TimeSpan span, engine::Progress& progress,
                                       const Comparison* earlier = nullptr);

} // namespace pb::analyses
