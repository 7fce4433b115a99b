#pragma once

#include "core/analyses/comparison/comparison.h"

namespace pb::analyses {

/// runComparison(), and for each channel of the source's phasors what its samples show to be constantly wrong with it.
[[nodiscard]] Comparison runGrading(const engine::Source& source, const ComparisonSettings& settings,
                                    engine::TimeSpan span, engine::Progress& progress,
                                    const Comparison* earlier = nullptr);

/// The notes of every trace's findings.
[[nodiscard]] std::vector<Message> notesOnDevices(const Comparison& comparison);

} // namespace pb::analyses
