#pragma once

#include <vector>

namespace pb::io {

/// As `samples.reserve(count)`. On Linux it also asks for huge pages, since faulting in ordinary ones takes longer than
/// reading a long record.
void reserveSamples(std::vector<double>& samples, std::size_t count);

} // namespace pb::io
