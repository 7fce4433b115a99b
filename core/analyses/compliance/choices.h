#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/compliance/baseline.h"
#include "core/analyses/compliance/device/choices.h"

namespace pb::analyses {

struct ComplianceChoices {
    std::optional<double> sampleRateHz; ///< empty for 128 samples a nominal cycle
    int phases = 3;                     ///< the standards prescribe three
    bool noisy = false;                 ///< white noise on every test signal, which the standards do not add
    double snrDb = 80;                  ///< kept while `noisy` is off
    int seed = 1;                       ///< of that noise
    QStringList tests;                  ///< the keys of the only ones to run; empty for all
    QString author;
    QString deviceName;
    QString firmware;
    std::optional<Baseline> baseline;

    bool judgesDevice = false; ///< in the place of the estimators; the choices for either are kept
    Playback playback;
    QString plan; ///< the path of its manifest
    std::vector<DeviceFile> devices;
    double ratio = 1;
    double tveUncertaintyPct = 0;
    double feUncertaintyHz = 0;
    double rfeUncertaintyHzPerS = 0;
    double latencyUncertaintyS = 0;

    // Only a command has these.
    std::optional<double> nominalHz;     ///< in the place of the source's
    bool requiresComplete = false;       ///< a point that could not be tested counts as a fail
    std::optional<QString> baselineFile; ///< in the place of `baseline`

    [[nodiscard]] static const io::Fields<ComplianceChoices>& fields();
    [[nodiscard]] static Description description();
    [[nodiscard]] static io::Option planOption();
    [[nodiscard]] static io::Option deviceOption();

    // These throw InputError.
    [[nodiscard]] ComplianceSettings resolve(const Context& context) const;
    /// The same, as far as a plan to be played takes it: without estimators or noise, on three phases.
    [[nodiscard]] ComplianceSettings resolveForPlan(const Context& context) const;
    [[nodiscard]] DeviceRequest deviceRequest() const;

    [[nodiscard]] Credits credits() const { return {author, deviceName, firmware}; }
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const ComplianceChoices&) const = default;
};

} // namespace pb::analyses
