#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/oscillation/modes.h"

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
    // These two are for a file of phasors.
    std::optional<PhasorQuantity> quantity; ///< empty for the frequency, or the angle if there is none
    QString against;                        ///< a second channel, whose quantity is taken off; may be empty

    [[nodiscard]] static const io::Fields<OscillationChoices>& fields();
    [[nodiscard]] static Description description();
    /// Throws InputError.
    [[nodiscard]] OscillationRequest resolve(const Context& context) const;
    /// Whether it is a file of phasors that is searched, and not a waveform.
    [[nodiscard]] static bool takesPhasorsOf(const Context& context)
    {
        return context.phasorFile && context.phasors.empty();
    }
    [[nodiscard]] PhasorQuantity quantityIn(const ChosenPhasors& chosen) const;
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const OscillationChoices&) const = default;
};

} // namespace pb::analyses
