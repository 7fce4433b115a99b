#pragma once

#include "ui/report/common.h"
#include "ui/report/record/words.h"

namespace pb::ui::report {

/// A relay contact that chatters may have more edges than anyone would read.
inline constexpr std::size_t mostEventsListed = 1000;

/// A row for each event, and after too many, one that says how many more there are.
[[nodiscard]] Table eventTable(const record::Record& record, const std::vector<record::Event>& events);

/// Phasors, sequences, power and impedance at both cursors, by the one-cycle DFT.
[[nodiscard]] Table readingTable(const record::Record& record, const record::View& view);

/// Each estimator's impedance and power at its point nearest to `timeS`, or without those, its RMS values.
[[nodiscard]] Table estimateTable(const record::Trends& trends, const record::View& view, double timeS,
                                  const Colours& colours);

} // namespace pb::ui::report
