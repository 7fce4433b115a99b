#include "core/signal/scenario_schema.h"

#include "core/input_error.h"
#include "core/text.h"

#include <cmath>

namespace pb::signal {
namespace {

constexpr Interval anyAngle{-360, 360};
constexpr Interval anyTime{0, 1e6};

template <typename Item>
struct Member {
    Field field;
    std::function<double(const Item&)> get;
    std::function<void(Item&, double)> set;

    template <typename Number>
    Member(Number Item::*member, const char* key, const Message& label, const char* unit, const Message& help,
           Interval allowed, std::optional<Interval> usual = {})
        : field{.key = key,
                .label = label,
                .unit = unit,
                .help = help,
                .allowed = allowed,
                .usual = usual,
                .whole = std::is_integral_v<Number>},
          get([member](const Item& item) { return item.*member; }),
          set([member](Item& item, double value) { item.*member = static_cast<Number>(value); })
    {
    }
};

/// `locate` finds an item in a scenario, const or not.
template <typename Item, typename Locate>
std::vector<Field> bind(const std::vector<Member<Item>>& members, Locate locate)
{
    std::vector<Field> fields;
    for (const Member<Item>& member : members) {
        Field& field = fields.emplace_back(member.field);
        field.get = [locate, get = member.get](const Scenario& s, std::size_t item) { return get(locate(s, item)); };
        field.set = [locate, set = member.set](Scenario& s, std::size_t item, double v) { set(locate(s, item), v); };
    }
    return fields;
}

Component always(const Message& label, const std::vector<Member<Scenario>>& members)
{
    return {.label = label,
            .fields = bind(
                members, [](auto& s, std::size_t) -> auto& { return s; }),
            .count = [](const Scenario&) { return 1; }};
}

template <typename Item>
Component optional(std::optional<Item> Scenario::*slot, const char* key, const Message& label,
                   const std::vector<Member<Item>>& members, const Item& initial = {})
{
    return {.key = key,
            .label = label,
            .presence = Component::Presence::Optional,
            .fields = bind(
                members, [slot](auto& s, std::size_t) -> auto& { return (s.*slot).value(); }),
            .count = [slot](const Scenario& s) { return (s.*slot) ? 1 : 0; },
            .add = [slot, initial](Scenario& s) { s.*slot = initial; },
            .remove = [slot](Scenario& s, std::size_t) { (s.*slot).reset(); }};
}

template <typename Item>
Component list(std::vector<Item> Scenario::*slot, const char* key, const Message& label,
               const std::vector<Member<Item>>& members)
{
    return {
        .key = key,
        .label = label,
        .presence = Component::Presence::List,
        .fields = bind(
            members, [slot](auto& s, std::size_t item) -> auto& { return (s.*slot).at(item); }),
        .count = [slot](const Scenario& s) { return (s.*slot).size(); },
        .add = [slot](Scenario& s) { (s.*slot).emplace_back(); },
        .remove = [slot](Scenario& s, std::size_t item) { (s.*slot).erase((s.*slot).begin() + std::ptrdiff_t(item)); }};
}

std::vector<Member<Modulation>> modulationMembers(Member<Modulation> depth)
{
    using M = Modulation;
    return {std::move(depth),
            {&M::frequencyHz,
             "frequency_hz",
             msg("Frequency"),
             "Hz",
             msg("Frequency of the modulation."),
             {0.001, 100},
             {{0.1, 5}}},
            {&M::phaseDeg, "phase_deg", msg("Phase"), "°", msg("Cosine phase of the modulation at t = 0."), anyAngle},
            {&M::decayPerS,
             "decay_per_s",
             msg("Decay"),
             "1/s",
             msg("The depth falls as exp(−decay·t); 0 keeps it."),
             {0, 100}}};
}

std::vector<Component> describeComponents()
{
    using S = Scenario;
    // clang-format off
    return {
        always(msg("Fundamental"), {
            {&S::offsetHz, "offset_hz", msg("Offset"), "Hz", msg("The fundamental's frequency less the nominal."), {-30, 30}, {{-5, 5}}},
            {&S::magnitude, "magnitude", msg("Magnitude"), "RMS", msg("RMS value of the fundamental."), {1e-6, 1e9}},
            {&S::angleDeg, "angle_deg", msg("Angle"), "°", msg("Cosine phase of phase A at t = 0."), anyAngle, {{-180, 180}}}}),
        optional(&S::am, "am", msg("Amplitude modulation"), modulationMembers(
            {&Modulation::depth, "depth_pct", msg("Depth"), "%", msg("Peak change of the magnitude."), {0, 99}, {{0, 50}}}),
            {.depth = 10}),
        optional(&S::pm, "pm", msg("Phase modulation"), modulationMembers(
            {&Modulation::depth, "depth_rad", msg("Depth"), "rad", msg("Peak change of the angle."), {0, 10}, {{0, 0.5}}}),
            {.depth = 0.1}),
        list(&S::harmonics, "harmonics", msg("Harmonics"), {
            {&Harmonic::order, "order", msg("Order"), "", msg("Multiple of the fundamental's frequency."), {2, 1000}},
            {&Harmonic::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("Share of the fundamental."), {0, 1000}},
            {&Harmonic::phaseDeg, "phase_deg", msg("Phase"), "°", msg("Cosine phase at t = 0."), anyAngle}}),
        list(&S::interharmonics, "interharmonics", msg("Interharmonics"), {
            {&Interharmonic::frequencyHz, "frequency_hz", msg("Frequency"), "Hz", msg("Frequency of the tone."), {0.001, 50000}},
            {&Interharmonic::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("Share of the fundamental."), {0, 1000}},
            {&Interharmonic::phaseDeg, "phase_deg", msg("Phase"), "°", msg("Cosine phase at t = 0."), anyAngle}}),
        optional(&S::noise, "noise", msg("White noise"), {
            {&Noise::snrDb, "snr_db", msg("SNR"), "dB", msg("The fundamental's power over the noise power."), {-20, 300}, {{20, 100}}},
            {&Noise::seed, "seed", msg("Seed"), "", msg("The same seed gives the same noise."), {0, 2147483647}}}),
        optional(&S::ramp, "ramp", msg("Frequency ramp"), {
            {&Ramp::rateHzPerS, "rate_hz_s", msg("Rate"), "Hz/s", msg("Rate of change of frequency."), {-100, 100}, {{-2, 2}}},
            {&Ramp::startS, "start_s", msg("Start"), "s", msg("The frequency holds until then."), anyTime},
            {&Ramp::durationS, "duration_s", msg("Length"), "s", msg("The frequency holds afterwards."), {0.001, 1e6}}}),
        optional(&S::swing, "swing", msg("Frequency swing"), {
            {&Swing::depthHz, "depth_hz", msg("Depth"), "Hz", msg("Peak change of the frequency."), {0, 20}, {{0, 2}}},
            {&Swing::frequencyHz, "frequency_hz", msg("Frequency"), "Hz", msg("Frequency of the swing."), {0.001, 100}, {{0.1, 5}}},
            {&Swing::phaseDeg, "phase_deg", msg("Phase"), "°", msg("Cosine phase of the swing at t = 0."), anyAngle}}),
        list(&S::steps, "steps", msg("Steps"), {
            {&Step::timeS, "time_s", msg("Time"), "s", msg("When the step comes."), anyTime},
            {&Step::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("Change, as a share of the set magnitude."), {-10000, 10000}},
            {&Step::angleDeg, "angle_deg", msg("Angle"), "°", msg("Change of the angle."), anyAngle}}),
        optional(&S::dc, "dc", msg("Decaying DC"), {
            {&DecayingDc::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("First value, as a share of the fundamental's set peak."), {-10000, 10000}},
            {&DecayingDc::startS, "start_s", msg("Start"), "s", msg("When it appears."), anyTime},
            {&DecayingDc::timeConstantS, "time_constant_s", msg("Time const."), "s", msg("Time to fall to 1/e; 0 for an offset that stays."), {0, 1000}}}),
        optional(&S::unbalance, "unbalance", msg("Unbalance"), {
            {&Unbalance::negativePct, "negative_pct", msg("Negative"), "%", msg("Negative sequence over positive."), {0, 100}, {{0, 20}}},
            {&Unbalance::negativeDeg, "negative_deg", msg("Its angle"), "°", msg("Its angle from the positive sequence, on phase A."), anyAngle},
            {&Unbalance::zeroPct, "zero_pct", msg("Zero"), "%", msg("Zero sequence over positive."), {0, 100}, {{0, 20}}},
            {&Unbalance::zeroDeg, "zero_deg", msg("Its angle"), "°", msg("Its angle from the positive sequence, on phase A."), anyAngle}}),
        list(&S::growingTones, "growing_tones", msg("Growing tones"), {
            {&GrowingTone::frequencyHz, "frequency_hz", msg("Frequency"), "Hz", msg("Frequency of the tone."), {0.001, 50000}},
            {&GrowingTone::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("Its full size, as a share of the fundamental."), {0, 1000}},
            {&GrowingTone::phaseDeg, "phase_deg", msg("Phase"), "°", msg("Cosine phase at t = 0."), anyAngle},
            {&GrowingTone::growthPerS, "growth_per_s", msg("Growth"), "1/s", msg("The size rises as exp(growth·t)."), {0, 100}},
            {&GrowingTone::fullS, "full_s", msg("Full at"), "s", msg("When it reaches its full size, which it then keeps."), anyTime}}),
        optional(&S::fault, "fault", msg("Fault with offset"), {
            {&Fault::startS, "start_s", msg("Start"), "s", msg("When it appears."), anyTime},
            {&Fault::magnitudePct, "magnitude_pct", msg("Size"), "%", msg("The new magnitude, as a share of the one before."), {1, 10000}},
            {&Fault::angleDeg, "angle_deg", msg("Angle"), "°", msg("Change of the angle."), anyAngle},
            {&Fault::timeConstantS, "time_constant_s", msg("Time const."), "s", msg("Of the offset that keeps each phase continuous."), {0.0001, 1000}}}),
        list(&S::sags, "sags", msg("Sags"), {
            {&Sag::startS, "start_s", msg("Start"), "s", msg("When it appears."), anyTime},
            {&Sag::durationS, "duration_s", msg("Length"), "s", msg("0 for a sag that stays."), anyTime},
            {&Sag::remainingPct, "remaining_pct", msg("Remaining"), "%", msg("The new magnitude, as a share of the one before."), {0, 100}},
            {&Sag::angleDeg, "angle_deg", msg("Angle"), "°", msg("Change of the angle."), anyAngle}}),
        list(&S::phaseJumps, "phase_jumps", msg("Phase jumps"), {
            {&PhaseJump::timeS, "time_s", msg("Time"), "s", msg("When the step comes."), anyTime},
            {&PhaseJump::angleDeg, "angle_deg", msg("Angle"), "°", msg("Change of the angle."), anyAngle}}),
        optional(&S::ct, "ct", msg("CT saturation"), {
            {&CurrentTransformer::saturationPct, "saturation_pct", msg("Saturates at"), "%", msg("A flux, as a share of the peak flux of the set magnitude."), {1, 1e6}},
            {&CurrentTransformer::resetS, "reset_s", msg("Reset"), "s", msg("The flux goes back to zero this often, and when the events start over."), {0.1, 60}}}),
        optional(&S::adc, "adc", msg("ADC quantisation"), {
            {&Adc::bits, "bits", msg("Bits"), "", msg("Resolution of the converter."), {2, 32}, {{6, 24}}},
            {&Adc::fullScalePct, "full_scale_pct", msg("Full scale"), "%", msg("As a share of the fundamental's set peak; beyond it the converter clips."), {1, 100000}}}),
        always(msg("System and timing"), {
            {&S::nominalHz, "nominal_hz", msg("Nominal"), "Hz", msg("Nominal frequency of the system."), {10, 1000}},
            {&S::phases, "phases", msg("Phases"), "", msg("One phase, or the positive sequence of three."), {1, 3}},
            {&S::sampleRateHz, "sample_rate_hz", msg("Sampling"), "Hz", msg("From 8 samples a cycle to 100 kHz."), {80, 100000}},
            {&S::durationS, "duration_s", msg("Duration"), "s", msg("Length of a generated file or an analysis; the live signal has no end."), {0.01, 1e6}},
            {&S::repeatS, "repeat_s", msg("Repeat"), "s", msg("Steps and DC start over after this time, and the ramp runs back; 0 plays them once."), anyTime}}),
    };
    // clang-format on
}

} // namespace

void Field::check(double value, const std::string& path) const
{
    if (value >= allowed.lowest && value <= allowed.highest && (!whole || value == std::floor(value)))
        return;
    const Message range = whole ? msg("a whole number from %1 to %2", allowed.lowest, allowed.highest)
                                : msg("a number from %1 to %2", allowed.lowest, allowed.highest);
    throw InputError(msg("%1 must be %2, not %3.", path, range, value));
}

std::string Component::path(std::size_t item, const Field& field) const
{
    if (presence == Presence::Always)
        return field.key;
    return key + '.' + (presence == Presence::List ? std::to_string(item + 1) + '.' : "") + field.key;
}

const std::vector<Component>& components()
{
    static const std::vector<Component> all = describeComponents();
    return all;
}

FieldAddress findField(std::string_view path)
{
    const std::vector<std::string_view> parts = split(path, '.');
    const double number = parts.size() == 3 ? parseNumber(parts[1]).value_or(1) : 1;
    const std::size_t item = number >= 1 && number <= mostListItems ? static_cast<std::size_t>(number) - 1 : 0;
    std::vector<std::string> known;
    for (const Component& component : components()) {
        for (const Field& field : component.fields) {
            if (component.path(item, field) == path)
                return {&component, item, &field};
            known.push_back(component.path(0, field));
        }
    }
    throw InputError(msg("A scenario has no parameter %1. It has %2.", inQuotes(path), join(known, ", ")));
}

void setField(Scenario& scenario, const FieldAddress& address, double value)
{
    address.field->check(value, address.component->path(address.item, *address.field));
    while (address.component->count(scenario) <= address.item)
        address.component->add(scenario);
    address.field->set(scenario, address.item, value);
}

Message summarise(const Scenario& scenario)
{
    std::vector parts{msg("%1 %2 at %3 Hz", scenario.magnitude, scenario.unit, scenario.nominalHz + scenario.offsetHz)};
    if (const auto& am = scenario.am)
        parts.push_back(msg("AM %1 % at %2 Hz", am->depth, am->frequencyHz));
    if (const auto& pm = scenario.pm)
        parts.push_back(msg("PM %1 rad at %2 Hz", pm->depth, pm->frequencyHz));
    if (const auto& ramp = scenario.ramp)
        parts.push_back(msg("ramp %1 Hz/s for %2 s", ramp->rateHzPerS, ramp->durationS));
    if (const auto& swing = scenario.swing)
        parts.push_back(msg("swing ±%1 Hz at %2 Hz", swing->depthHz, swing->frequencyHz));
    for (const Step& step : scenario.steps)
        parts.push_back(msg("step of %1 % and %2° at %3 s", step.magnitudePct, step.angleDeg, step.timeS));
    if (scenario.harmonics.size() > 4) {
        parts.push_back(msg("%1 harmonics", scenario.harmonics.size()));
    } else {
        for (const Harmonic& harmonic : scenario.harmonics)
            parts.push_back(msg("harmonic %1 at %2 %", harmonic.order, harmonic.magnitudePct));
    }
    for (const Interharmonic& tone : scenario.interharmonics)
        parts.push_back(msg("%1 % tone at %2 Hz", tone.magnitudePct, tone.frequencyHz));
    for (const GrowingTone& tone : scenario.growingTones)
        parts.push_back(msg("tone at %1 Hz growing to %2 %", tone.frequencyHz, tone.magnitudePct));
    if (const auto& fault = scenario.fault)
        parts.push_back(msg("fault to %1 % and %2° at %3 s", fault->magnitudePct, fault->angleDeg, fault->startS));
    for (const Sag& sag : scenario.sags)
        parts.push_back(msg("sag to %1 % and %2° at %3 s", sag.remainingPct, sag.angleDeg, sag.startS));
    for (const PhaseJump& jump : scenario.phaseJumps)
        parts.push_back(msg("phase jump of %1° at %2 s", jump.angleDeg, jump.timeS));
    if (scenario.ct)
        parts.push_back(msg("CT saturating at %1 %", scenario.ct->saturationPct));
    if (scenario.dc)
        parts.push_back(msg("DC %1 %", scenario.dc->magnitudePct));
    if (const auto& other = scenario.unbalance)
        parts.push_back(msg("negative sequence %1 %, zero sequence %2 %", other->negativePct, other->zeroPct));
    if (scenario.noise)
        parts.push_back(msg("noise %1 dB, seed %2", scenario.noise->snrDb, scenario.noise->seed));
    if (scenario.adc)
        parts.push_back(msg("%1-bit ADC", scenario.adc->bits));
    return Message::joined(std::move(parts), "; ");
}

} // namespace pb::signal
