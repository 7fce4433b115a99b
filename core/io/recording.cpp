#include "core/io/recording.h"

#include "core/dsp/kernels.h"

#include <algorithm>
#include <array>

namespace pb::io {

double Recording::timeS(std::size_t sample) const
{
    const Segment& segment = *(std::ranges::upper_bound(segments, sample, {}, &Segment::first) - 1);
    return segment.timeS(sample - segment.first);
}

std::string Recording::analogName(std::size_t index) const
{
    return analog[index].name.empty() ? "Channel " + std::to_string(index + 1) : analog[index].name;
}

ChannelStatistics statisticsOf(const AnalogChannel& channel)
{
    // Several running values side by side hide each other's latency. NaN loses every comparison, so it drops out.
    constexpr std::size_t lanes = 4;
    std::array<double, lanes> lowest{};
    std::array<double, lanes> highest{};
    lowest.fill(HUGE_VAL);
    highest.fill(-HUGE_VAL);
    double energy = 0;
    std::size_t missing = 0;
    constexpr std::size_t blockSize = 2048;
    for (std::span<const double> rest = channel.values; !rest.empty();) {
        const std::span<const double> block = rest.first(std::min(blockSize, rest.size()));
        rest = rest.subspan(block.size());
        for (std::size_t first = 0; first < block.size(); first += lanes) {
#pragma GCC unroll 4
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const double value = block[std::min(first + lane, block.size() - 1)];
                lowest[lane] = value < lowest[lane] ? value : lowest[lane];
                highest[lane] = value > highest[lane] ? value : highest[lane];
            }
        }
        if (const double whole = dsp::dot(block, block); !std::isnan(whole)) {
            energy += whole;
            continue;
        }
        for (const double value : block) {
            missing += std::isnan(value) ? 1 : 0;
            energy += std::isnan(value) ? 0 : value * value;
        }
    }
    if (missing == channel.values.size())
        return {.missing = missing};
    return {std::ranges::min(lowest), std::ranges::max(highest),
            std::sqrt(energy / static_cast<double>(channel.values.size() - missing)), missing};
}

} // namespace pb::io
