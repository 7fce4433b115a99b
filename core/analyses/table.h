#pragma once

#include "core/analyses/comparison/choices.h"
#include "core/analyses/compliance/choices.h"
#include "core/analyses/field/choices.h"
#include "core/analyses/harmonics/choices.h"
#include "core/analyses/oscillation/choices.h"
#include "core/analyses/papers/choices.h"
#include "core/analyses/phasors/choices.h"
#include "core/analyses/record/choices.h"
#include "core/analyses/sweep/choices.h"

#include <tuple>

namespace pb::analyses {

/// The table of analyses, in the order of their pages. A project's sections, the commands, their help and the window's
/// tabs follow from it.
using Choices = std::tuple<ComparisonChoices, RecordChoices, ComplianceChoices, HarmonicChoices, PhasorChoices,
                           OscillationChoices, SweepChoices, FieldChoices, PaperChoices>;

/// A line of that table.
struct Analysis : Description {
    io::Fields<Choices> fields;
    /// Throws InputError if the choices are not valid, or do not suit the context.
    std::function<Job(const Choices&, const Context&)> job;
};

[[nodiscard]] const std::vector<Analysis>& allAnalyses();

template <typename Own>
[[nodiscard]] const Analysis& analysisOf()
{
    return *std::ranges::find(allAnalyses(), Own::description().id, &Analysis::id);
}

} // namespace pb::analyses
