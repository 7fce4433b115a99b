#include "core/io/c37118/device.h"

#include <algorithm>

namespace pb::io::c37118 {

PhasorDevice deviceOf(const Configuration& configuration, const PmuConfig& pmu, std::size_t firstNumber)
{
    const bool hasRate = configuration.dataRate != 0;
    PhasorDevice device{.name = pmu.name.empty() ? "PMU " + std::to_string(pmu.id) : pmu.name,
                        .id = pmu.id,
                        .times = {.clock = DeviceFrames::Clock::Utc},
                        .periodS = hasRate ? 1 / configuration.reportRate() : 1,
                        .nominalHz = pmu.nominalHz,
                        .rateIsStated = hasRate};
    for (const PhasorConfig& phasor : pmu.phasors) {
        const std::size_t number = firstNumber + device.channels.size();
        device.channels.push_back({.number = number,
                                   .name = phasor.name.empty() ? "Phasor " + std::to_string(number) : phasor.name,
                                   .heading = phasor.name,
                                   .unit = phasor.isCurrent ? "A" : "V"});
    }
    return device;
}

bool isSameDevice(const PmuConfig& pmu, const PmuConfig& other)
{
    const auto isSameChannel = [](const PhasorConfig& a, const PhasorConfig& b) {
        return a.name == b.name && a.isCurrent == b.isCurrent;
    };
    return pmu.id == other.id && pmu.name == other.name && pmu.nominalHz == other.nominalHz &&
           std::ranges::equal(pmu.phasors, other.phasors, isSameChannel);
}

} // namespace pb::io::c37118
