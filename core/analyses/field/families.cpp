#include "core/analyses/field/families.h"

#include "core/dsp/angles.h"
#include "core/io/scenario_file.h"
#include "core/signal/noise.h"

#include <algorithm>
#include <array>

namespace pb::analyses {
namespace {

using signal::Scenario;

constexpr double durationS = 2;
/// Far enough past the record that no estimator reads into the next round.
constexpr double repeatS = 3;

/// To a millionth, so that a draw can be typed in again.
double rounded(double value)
{
    return std::round(value * 1e6) / 1e6;
}

/// The numbers of one draw. Their order is part of it, so no two may be taken among the arguments of one call, whose
/// order is the compiler's choice.
class Dice {
public:
    Dice(Family family, int seed) : m_seed(seed), m_stream(firstStream + static_cast<int>(family)) {}

    double between(double lowest, double highest) { return rounded(lowest + (highest - lowest) * next()); }
    int whole(int lowest, int highest)
    {
        return lowest - 1 + static_cast<int>(std::ceil((highest - lowest + 1) * next()));
    }
    double phaseDeg() { return between(-180, 180); }

private:
    /// Past those of the phases' noise.
    static constexpr int firstStream = 16;

    double next() { return signal::uniformAt(m_seed, m_stream, m_taken++); }

    int m_seed;
    int m_stream;
    std::int64_t m_taken = 0;
};

struct Tones {
    int count = 2;
    double leastPct = 0;
    double mostPct = 0;
    double spacing = 0.12; ///< the least between two, as a share of the nominal frequency
};

void addTones(Scenario& s, Dice& dice, double rateHz, const Tones& tones)
{
    const auto isFree = [&](double hz) {
        return std::abs(hz - s.nominalHz) >= rateHz / 2 && std::abs(hz - 2 * (s.nominalHz + s.offsetHz)) >= 2 &&
               std::ranges::all_of(s.interharmonics, [&](const signal::Interharmonic& other) {
                   return std::abs(hz - other.frequencyHz) >= tones.spacing * s.nominalHz;
               });
    };
    // Even the largest crowd fills only half of the band, so a free place is soon found.
    while (std::ssize(s.interharmonics) < tones.count) {
        if (const double hz = dice.between(10, 2 * s.nominalHz); isFree(hz))
            s.interharmonics.push_back({.frequencyHz = hz,
                                        .magnitudePct = dice.between(tones.leastPct, tones.mostPct),
                                        .phaseDeg = dice.phaseDeg()});
    }
}

void addMirroredPair(Scenario& s, Dice& dice, double rateHz)
{
    const double apartHz = dice.between(0.54 * rateHz, 0.76 * s.nominalHz);
    for (const double side : {-1, 1})
        s.interharmonics.push_back({.frequencyHz = rounded(s.nominalHz + s.offsetHz + side * apartHz),
                                    .magnitudePct = dice.between(3, 20),
                                    .phaseDeg = dice.phaseDeg()});
}

void letTonesGrow(Scenario& s)
{
    for (const signal::Interharmonic& tone : s.interharmonics)
        s.growingTones.push_back({.frequencyHz = tone.frequencyHz,
                                  .magnitudePct = tone.magnitudePct,
                                  .phaseDeg = tone.phaseDeg,
                                  .growthPerS = 2,
                                  .fullS = durationS});
    s.interharmonics.clear();
    s.repeatS = repeatS;
}

void pollute(Scenario& s, Dice& dice, double rateHz)
{
    for (const signal::Harmonic& most : io::presetScenario("polluted").harmonics)
        s.harmonics.push_back({.order = most.order,
                               .magnitudePct = dice.between(0.3 * most.magnitudePct, most.magnitudePct),
                               .phaseDeg = dice.phaseDeg()});
    addTones(s, dice, rateHz, {.count = 1, .leastPct = 1, .mostPct = 5});
    s.dc = {.magnitudePct = dice.between(0, 10), .startS = 0, .timeConstantS = 0};
    const int below = dice.whole(2, 4);
    s.interharmonics.push_back({.frequencyHz = rounded((below + dice.between(0.2, 0.8)) * (s.nominalHz + s.offsetHz)),
                                .magnitudePct = dice.between(0.5, 2),
                                .phaseDeg = dice.phaseDeg()});
}

/// Makes the scenario one of an event, and says when that comes.
double placeEdgeS(Scenario& s, Dice& dice)
{
    s.repeatS = repeatS;
    s.offsetHz = dice.between(-0.5, 0.5);
    return dice.between(1, 1 + 1 / s.nominalHz);
}

void addDisturbance(Scenario& s, Family family, Dice& dice, double rateHz)
{
    const auto degreesFor = [&](double leastRad, double mostRad) {
        return dice.between(dsp::toDegrees(leastRad), dsp::toDegrees(mostRad));
    };
    switch (family) {
    case Family::Pair:
        addTones(s, dice, rateHz, {.leastPct = 3, .mostPct = 10});
        break;
    case Family::WeakPair:
        addTones(s, dice, rateHz, {.leastPct = 0.02, .mostPct = 0.5});
        break;
    case Family::SubSuper:
        addMirroredPair(s, dice, rateHz);
        break;
    case Family::Growing:
        addMirroredPair(s, dice, rateHz);
        letTonesGrow(s);
        break;
    case Family::Polluted:
        pollute(s, dice, rateHz);
        break;
    case Family::Crowd:
        addTones(s, dice, rateHz, {.count = dice.whole(3, 10), .leastPct = 0.5, .mostPct = 10, .spacing = 0.02});
        break;
    case Family::Fault:
        s.unit = "A";
        s.fault = {.startS = placeEdgeS(s, dice),
                   .magnitudePct = dice.between(300, 2000),
                   .angleDeg = degreesFor(-1.4, -0.7),
                   .timeConstantS = dice.between(0.015, 0.15)};
        break;
    case Family::Sag:
        s.sags = {{.startS = placeEdgeS(s, dice),
                   .durationS = 0,
                   .remainingPct = dice.between(30, 90),
                   .angleDeg = degreesFor(-0.6, 0.6)}};
        break;
    case Family::Islanding:
        s.phaseJumps = {{.timeS = placeEdgeS(s, dice), .angleDeg = degreesFor(0.1, 0.5)}};
        s.ramp = {.rateHzPerS = dice.between(-1, 1), .startS = s.phaseJumps.front().timeS, .durationS = 1.9};
        break;
    }
}

} // namespace

std::span<const FamilyName> familyNames()
{
    static const std::array<FamilyName, 9> names{{{Family::Pair, "pair", msg("Pair")},
                                                  {Family::WeakPair, "weak-pair", msg("Weak pair")},
                                                  {Family::SubSuper, "sub-super", msg("Sub-super")},
                                                  {Family::Growing, "growing", msg("Growing")},
                                                  {Family::Polluted, "polluted", msg("Polluted")},
                                                  {Family::Crowd, "crowd", msg("Crowd")},
                                                  {Family::Fault, "fault", msg("Fault")},
                                                  {Family::Sag, "sag", msg("Sag")},
                                                  {Family::Islanding, "islanding", msg("Islanding")}}};
    return names;
}

void FieldSystem::validate() const
{
    if (nominalHz != 50 && nominalHz != 60)
        throw InputError(msg("Field signals are defined for 50 and 60 Hz, not for %1 Hz.", nominalHz));
}

Scenario drawScenario(Family family, int seed, const FieldSystem& system)
{
    system.validate();
    const double rateHz = std::min<double>(system.reportRate, system.nominalHz);
    Dice dice(family, seed);
    Scenario scenario{.name =
                          std::string(familyNames()[static_cast<std::size_t>(family)].id) + " #" + std::to_string(seed),
                      .nominalHz = system.nominalHz,
                      .sampleRateHz = system.sampleRateHz,
                      .phases = system.phases,
                      .durationS = durationS,
                      .angleDeg = dice.phaseDeg(),
                      .offsetHz = dice.between(-0.04 * rateHz, 0.04 * rateHz),
                      .noise = signal::Noise{.snrDb = system.snrDb, .seed = seed}};
    addDisturbance(scenario, family, dice, rateHz);
    return scenario;
}

} // namespace pb::analyses
