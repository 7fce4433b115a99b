#pragma once

#include "core/analyses/analysis.h"
#include "core/analyses/phasors/inspection.h"

namespace pb::analyses {

struct InspectionResult {
    std::shared_ptr<const Inspection> inspection;
    bool unwraps = true;
};

struct PhasorChoices {
    QString against;     ///< the number or name of the channel that the chosen one is held against; may be empty
    bool unwraps = true; ///< in the chart of the angle

    [[nodiscard]] static const io::Fields<PhasorChoices>& fields();
    [[nodiscard]] static Description description();
    [[nodiscard]] Job job(const Context& context) const;
    bool operator==(const PhasorChoices&) const = default;
};

} // namespace pb::analyses
