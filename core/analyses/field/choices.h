#pragma once

#include "core/analyses/analysis.h"

namespace pb::analyses {

struct FieldSettings;

struct FieldChoices {
    QString family = "all";                        ///< the id of the one family to draw from, or "all"
    int draws = 20;                                ///< of each family; 0 for the presets alone
    int seed = 1;                                  ///< of the first draw; the others count up from it
    double snrDb = 80;                             ///< of the draws
    int phases = 1;                                ///< 1 or 3
    metrics::Metric metric = metrics::Metric::Tve; ///< what is ranked and plotted; exports have them all
    std::optional<double> sampleRateHz;            ///< empty for 128 samples a cycle
    std::optional<double> nominalHz;               ///< a command's, in the place of the project's

    [[nodiscard]] static const io::Fields<FieldChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] FieldSettings resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const FieldChoices&) const = default;
};

} // namespace pb::analyses
