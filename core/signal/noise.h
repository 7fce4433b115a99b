#pragma once

#include <cstdint>

namespace pb::signal {

/// Sample `index` of a white Gaussian sequence of unit variance. It is a pure function of its arguments, so noise does
/// not depend on block size, order or thread. Each (seed, stream) is an independent sequence.
[[nodiscard]] double gaussianAt(int seed, int stream, std::int64_t index);

/// Likewise, but uniform in (0, 1]. It takes only integer arithmetic, so it is the same on every platform.
[[nodiscard]] double uniformAt(int seed, int stream, std::int64_t index);

} // namespace pb::signal
