#pragma once

#include "core/analyses/context.h"

/// What the analyses share that bring their own signals, and take only the system from a project.
namespace pb::analyses {

// A source has these options too. Here they have the meaning and the default of such an analysis.
[[nodiscard]] io::Setting nominalSetting();
[[nodiscard]] io::Setting sampleRateSetting();
[[nodiscard]] io::Option phasesOption(const QString& help);

struct SignalRates {
    double nominalHz = 0;
    double sampleRateHz = 0;
    int reportRate = 0;
};

/// `nominalHz` and `sampleRateHz` are the analysis's own choices. Throws InputError if the system is not known.
[[nodiscard]] SignalRates ratesFor(const Context& context, std::optional<double> nominalHz,
                                   std::optional<double> sampleRateHz);

} // namespace pb::analyses
