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

bool appendFrame(PhasorDevice& device, Stamp stamp, std::uint32_t timeBase, const PmuData& data)
{
    FrameTimes& times = device.times;
    const signal::Instant utc = stamp.utc(timeBase);
    if (times.sinceFirstS.empty())
        times.first = utc.plus(0);
    else if (utc.since(times.first) <= times.sinceFirstS.back() + leastStepS)
        return false;
    times.sinceFirstS.push_back(utc.since(times.first));
    device.status.push_back(statusOf(data.stat, stamp));
    device.frequencyHz.push_back(data.frequencyHz);
    device.rocofHzPerS.push_back(data.rocofHzPerS);
    for (std::size_t k = 0; k < device.channels.size(); ++k) {
        device.channels[k].magnitude.push_back(data.phasors[k].magnitude);
        device.channels[k].angleRad.push_back(data.phasors[k].angleRad);
    }
    return true;
}

void dropOldest(PhasorDevice& device, std::size_t count)
{
    const auto drop = [count](auto& values) {
        values.erase(values.begin(), values.begin() + static_cast<std::ptrdiff_t>(std::min(count, values.size())));
    };
    drop(device.status);
    for (std::vector<double>* values :
         {&device.times.sinceFirstS, &device.frequencyHz, &device.rocofHzPerS, &device.latencyS})
        drop(*values);
    for (PhasorChannel& channel : device.channels) {
        drop(channel.magnitude);
        drop(channel.angleRad);
    }
    if (device.times.sinceFirstS.empty())
        return;
    const double shiftS = device.times.sinceFirstS.front();
    device.times.first = device.times.first.plus(shiftS);
    for (double& timeS : device.times.sinceFirstS)
        timeS -= shiftS;
}

std::size_t framesMissingIn(double stepS, double periodS)
{
    return stepS > 1.5 * periodS ? static_cast<std::size_t>(std::llround(stepS / periodS)) - 1 : 0;
}

} // namespace pb::io::c37118
