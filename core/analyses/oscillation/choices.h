#pragma once

#include "core/analyses/analysis.h"

namespace pb::analyses {

struct OscillationRequest {
    engine::Source source;
    engine::TimeSpan span;
    int reportRate = 0;
};

struct OscillationChoices {
    /// The range that is searched, in time_s; empty for the signal's ends. A command's own range takes its place.
    std::optional<double> fromS;
    std::optional<double> toS;
    std::optional<int> reportRate; ///< of the series that is fitted; empty for one report each nominal cycle

    [[nodiscard]] static const io::Fields<OscillationChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] OscillationRequest resolve(const Context& context) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const OscillationChoices&) const = default;
};

} // namespace pb::analyses
