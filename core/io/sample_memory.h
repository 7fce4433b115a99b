#pragma once

#include <vector>

namespace pb::io {

/// For memory that is yet to be written. On Linux, faulting in ordinary pages takes longer than reading a long record.
void askForHugePages(void* start, std::size_t bytes);

/// As `samples.reserve(count)`, with huge pages.
void reserveSamples(std::vector<double>& samples, std::size_t count);

} // namespace pb::io
