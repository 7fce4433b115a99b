#pragma once

#include "core/engine/source.h"
#include "core/estimators/method.h"
#include "core/io/phasors/phasor_file.h"
#include "core/io/setting.h"
#include "core/metrics/tpe.h"
#include "core/standards/profile.h"

namespace pb::analyses {

/// The choices that every analysis of estimators shares.
struct CommonChoices {
    standards::ProfilePtr profile = standards::builtInProfiles().front();
    standards::PerformanceClass performanceClass = standards::PerformanceClass::P;
    std::optional<int> reportRate; ///< empty for one report each nominal cycle
    metrics::TpeWindow tpeWindow = metrics::TpeWindow::Centred;

    [[nodiscard]] static const std::vector<io::Field<CommonChoices>>& fields();
    bool operator==(const CommonChoices&) const = default;
};

/// A part of a signal, in time_s.
struct RangeChoice {
    std::optional<double> fromS; ///< empty for the start
    std::optional<double> toS;   ///< empty for a recording's end, or a scenario's duration after `fromS`

    [[nodiscard]] static const std::vector<io::Field<RangeChoice>>& fields();
    /// Cut to a recording's end. A scenario goes on for ever, so its range may lie beyond its duration.
    [[nodiscard]] engine::TimeSpan on(const engine::Source& source) const;
    /// The same, but it throws InputError, naming the option, unless the range starts within the source and ends later.
    [[nodiscard]] engine::TimeSpan checkedOn(const engine::Source& source) const;
    bool operator==(const RangeChoice&) const = default;
};

/// A file of phasors, and the channel of it that is chosen.
struct ChosenPhasors {
    io::PhasorFilePtr file;
    std::size_t channel = 1;         ///< its number
    std::optional<double> nominalHz; ///< in the place of the file's

    /// That channel, and the one that `against` names unless it is empty. Its nominal frequency is 0 if that is not
    /// known. Throws InputError.
    [[nodiscard]] engine::Source source(const QString& against = {}) const;
};

/// All of a set-up that lies outside one analysis's own choices. The window and the commands get it from one resolver.
struct Context : CommonChoices {
    std::optional<engine::Source> source; ///< its samples
    std::vector<engine::PhasorsPtr> phasors;
    std::optional<ChosenPhasors> phasorFile; ///< the file that is open in the place of samples, or else the graded one
    std::optional<double> nominalHz;         ///< it may be known without a source
    Message problem;                         ///< why either is empty
    std::vector<estimators::Spec> estimators;

    // Only a command has these.
    RangeChoice range;
    io::GivenOptions given;
    QStringList names;      ///< what follows the name of a command that takes no file
    bool hasProject = true; ///< if not, nothing was chosen but by an option

    bool fillsCurves = false; ///< only in the window

    // These throw InputError.
    [[nodiscard]] const engine::Source& samples() const;
    [[nodiscard]] engine::Source samplesAndPhasors() const;
    [[nodiscard]] const ChosenPhasors& chosenPhasors() const;
    [[nodiscard]] engine::TimeSpan span() const;
    [[nodiscard]] int reportRateOrDefault() const;
    /// How many times as often as that to estimate: 1, unless the window wants that many points for a curve.
    [[nodiscard]] int pointsPerReport(double enoughPoints) const;
};

[[nodiscard]] io::Option estimatorOption();
/// It names a second channel of phasors.
[[nodiscard]] io::Option againstOption();
/// "Give --estimator. …"
[[nodiscard]] InputError needsAnEstimator();

} // namespace pb::analyses
