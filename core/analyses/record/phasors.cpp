#include "core/analyses/record/phasors.h"

namespace pb::analyses::record {
namespace {

Phasor sum(Phasor a, Phasor b, dsp::Complex weightOfB)
{
    return a && b ? Phasor(*a + weightOfB * *b) : std::nullopt;
}

Phasor ratio(Phasor a, Phasor b)
{
    return a && b && *b != 0.0 ? Phasor(*a / *b) : std::nullopt;
}

/// From voltages between phases, this is the voltage to their star point.
Phasor ofPhase(const Phases& phases, std::size_t k)
{
    return phases.areBetweenPhases ? ratio(sum(phases.measured[k], phases.measured[(k + 2) % 3], -1), 3.0)
                                   : phases.measured[k];
}

/// Phase k less the next.
Phasor acrossPhases(const Phases& phases, std::size_t k)
{
    return phases.areBetweenPhases ? phases.measured[k] : sum(phases.measured[k], phases.measured[(k + 1) % 3], -1);
}

} // namespace

Phasor Phases::sequence(Sequence which) const
{
    if (count != 3 || (areBetweenPhases && which == Sequence::Zero))
        return std::nullopt;
    const int turn = std::array{1, -1, 0}[static_cast<std::size_t>(which)];
    Phasor total = 0.0;
    for (int k = 0; k < 3; ++k)
        total = sum(total, ofPhase(*this, k), dsp::alphaPower(turn * k) / 3.0);
    return total;
}

bool Phasors::arePaired() const
{
    return voltage.count == current.count && (voltage.count == 3 || (voltage.count == 1 && !voltage.areBetweenPhases));
}

Phasor Phasors::power() const
{
    if (!arePaired())
        return std::nullopt;
    Phasor total = 0.0;
    for (std::size_t k = 0; k < voltage.count; ++k)
        total = current.measured[k] ? sum(total, ofPhase(voltage, k), std::conj(*current.measured[k])) : std::nullopt;
    return total;
}

Phasor Phasors::impedance(Loop loop, dsp::Complex k0) const
{
    if (!arePaired())
        return std::nullopt;
    if (voltage.count == 1)
        return ratio(voltage.measured[0], current.measured[0]);
    if (loop == Loop::Positive)
        return ratio(voltage.sequence(Sequence::Positive), current.sequence(Sequence::Positive));
    const std::size_t k = static_cast<std::size_t>(loop) % 3;
    if (!isToEarth(loop))
        return ratio(acrossPhases(voltage, k), acrossPhases(current, k));
    if (voltage.areBetweenPhases)
        return std::nullopt;
    return ratio(voltage.measured[k], k0 == 0.0 ? current.measured[k]
                                                : sum(current.measured[k], current.sequence(Sequence::Zero), 3.0 * k0));
}

Loop Phasors::faultedLoop() const
{
    if (voltage.count != 3 || current.count != 3)
        return Loop::A;
    constexpr double mostUnbalance = 0.15;
    const auto size = [&](Sequence which) { return std::abs(current.sequence(which).value_or(0)); };
    if (size(Sequence::Negative) + size(Sequence::Zero) <= mostUnbalance * size(Sequence::Positive))
        return Loop::Positive;

    // Without a current to earth, a phase's V / I may still be small, but it is no loop.
    const bool isEarthed = size(Sequence::Zero) > 0.1 * size(Sequence::Negative);
    Loop faulted = Loop::Positive;
    double least = HUGE_VAL;
    for (const Loop loop : loops) {
        const Phasor z = isToEarth(loop) && !isEarthed ? std::nullopt : impedance(loop);
        if (z && std::abs(*z) < least) {
            least = std::abs(*z);
            faulted = loop;
        }
    }
    return faulted;
}

} // namespace pb::analyses::record
