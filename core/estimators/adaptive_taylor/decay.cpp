#include "core/estimators/adaptive_taylor/decay.h"

#include <algorithm>
#include <array>
#include <tuple>

namespace pb::estimators::adaptive {
namespace {

constexpr double fastestDecayCycles = 0.25;
constexpr double slowestDecayCycles = 50;

} // namespace

// By parabolas through the rate of decay, in which the energy is nearly one, each narrower than the last.
double bestTimeConstant(const std::function<double(double cycles)>& explainedAt)
{
    double rate = 1 / slowestDecayCycles;
    double most = -1;
    for (const double each : {0.1, 0.6, 1.4, 2.8}) {
        if (const double explained = explainedAt(1 / each); explained > most)
            std::tie(rate, most) = std::pair(each, explained);
    }
    constexpr std::array steps{0.3, 0.06, 0.004};
    constexpr int mostRounds = 8;
    std::size_t fineness = 0;
    for (int round = 0; round < mostRounds && fineness < steps.size(); ++round) {
        const double step = steps[fineness];
        rate = std::clamp(rate, 1 / slowestDecayCycles + step, 1 / fastestDecayCycles - step);
        const auto [below, at, above] =
            std::array{explainedAt(1 / (rate - step)), explainedAt(1 / rate), explainedAt(1 / (rate + step))};
        const double bend = 2 * at - below - above;
        const double move = bend > 0 ? step * (above - below) / (2 * bend) : std::copysign(HUGE_VAL, above - below);
        rate += std::clamp(move, -2 * step, 2 * step);
        if (std::abs(move) < 2 * step || rate < 1 / slowestDecayCycles || rate > 1 / fastestDecayCycles)
            ++fineness;
    }
    return 1 / std::clamp(rate, 1 / slowestDecayCycles, 1 / fastestDecayCycles);
}

} // namespace pb::estimators::adaptive
