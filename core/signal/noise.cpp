#include "core/signal/noise.h"

#include "core/dsp/angles.h"

namespace pb::signal {
namespace {

constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15ULL;

/// The output function of SplitMix64.
std::uint64_t mix(std::uint64_t z)
{
    z = (z ^ (z >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ (z >> 27U)) * 0x94D049BB133111EBULL;
    return z ^ (z >> 31U);
}

/// In (0, 1].
double uniform(std::uint64_t bits)
{
    return static_cast<double>((bits >> 11U) + 1) * 0x1p-53;
}

std::uint64_t keyOf(int seed, int stream)
{
    return mix((static_cast<std::uint64_t>(seed) << 8U) + static_cast<std::uint64_t>(stream) + 1);
}

} // namespace

double uniformAt(int seed, int stream, std::int64_t index)
{
    return uniform(mix(keyOf(seed, stream) + static_cast<std::uint64_t>(index) * goldenRatio));
}

double gaussianAt(int seed, int stream, std::int64_t index)
{
    const std::uint64_t counter = keyOf(seed, stream) + 2 * static_cast<std::uint64_t>(index) * goldenRatio;
    return std::sqrt(-2 * std::log(uniform(mix(counter)))) * std::cos(dsp::twoPi * uniform(mix(counter + goldenRatio)));
}

} // namespace pb::signal
