#include "core/signal/generator.h"

#include "core/signal/noise.h"
#include "core/signal/periodic_signal.h"

#include <algorithm>
#include <array>
#include <utility>

namespace pb::signal {
namespace {

using dsp::Complex;
using dsp::rotation;
using dsp::toRadians;
using dsp::twoPi;

/// An event counts from this long before its time, so that rounding cannot move it by a sample.
constexpr double eventToleranceS = 1e-9;

bool hasCome(double nowS, double eventS)
{
    return nowS >= eventS - eventToleranceS;
}

} // namespace

Generator::Generator(Scenario scenario) : m_scenario(std::move(scenario))
{
    validate(m_scenario);
}

Generator::EventTime Generator::eventTime(Instant time) const
{
    const double period = m_scenario.repeatS;
    if (period == 0 || time.seconds < 0)
        return {.round = 0, .seconds = time.inSeconds()};
    const double round = std::floor((time.inSeconds() + eventToleranceS) / period);
    return {static_cast<std::int64_t>(round),
            std::fma(-round, period, static_cast<double>(time.seconds)) + time.fraction};
}

Generator::Motion Generator::rampCycles(EventTime time) const
{
    const auto& [rate, startS, durationS] = *m_scenario.ramp;
    const double sinceStart = time.seconds - startS;
    const double run = std::clamp(sinceStart, 0.0, durationS);
    const bool running = sinceStart >= -eventToleranceS && sinceStart < durationS - eventToleranceS;
    const auto gainedBy = [&](double seconds, double ramped) {
        return m_scenario.ramp->rateHzPerS * ramped * (seconds - ramped / 2);
    };
    Motion motion{.value = gainedBy(sinceStart, run), .rate = rate * run, .acceleration = running ? rate : 0};

    const double topHz = rate * durationS;
    if (time.round % 2 == 1) {
        const double firstRound = gainedBy(m_scenario.repeatS - startS, durationS);
        motion = {firstRound + topHz * time.seconds - motion.value, topHz - motion.rate, -motion.acceleration};
    }
    // Out and back gains topHz·repeatS cycles, whatever the ramp's shape.
    motion.value += Instant{.seconds = time.round / 2}.cyclesAt(topHz * m_scenario.repeatS);
    return motion;
}

Generator::Motion Generator::carrierCycles(Instant time, EventTime event) const
{
    const Scenario& s = m_scenario;
    Motion motion = s.ramp ? rampCycles(event) : Motion{};
    motion.value += time.cyclesAt(s.nominalHz) + time.cyclesAt(s.offsetHz);
    motion.rate += s.nominalHz + s.offsetHz;
    if (s.swing) {
        const double omega = twoPi * s.swing->frequencyHz;
        const double startRad = toRadians(s.swing->phaseDeg);
        const Complex turn = rotation(twoPi * time.cyclesAt(s.swing->frequencyHz) + startRad);
        motion.value += s.swing->depthHz * (turn.imag() - std::sin(startRad)) / omega;
        motion.rate += s.swing->depthHz * turn.real();
        motion.acceleration -= s.swing->depthHz * omega * turn.imag();
    }
    motion.value -= std::floor(motion.value);
    return motion;
}

Generator::Envelope Generator::envelope(Instant time, EventTime event) const
{
    const auto modulation = [&](const std::optional<Modulation>& m, double scale) -> Motion {
        if (!m)
            return {};
        const Complex exponent(-m->decayPerS, twoPi * m->frequencyHz);
        const double depth = scale * m->depth * (m->decayPerS == 0 ? 1 : std::exp(-m->decayPerS * time.inSeconds()));
        const Complex value = depth * rotation(twoPi * time.cyclesAt(m->frequencyHz) + toRadians(m->phaseDeg));
        return {.value = value.real(),
                .rate = (exponent * value).real(),
                .acceleration = (exponent * exponent * value).real()};
    };
    const Motion am = modulation(m_scenario.am, 0.01);
    Motion angle = modulation(m_scenario.pm, 1);
    angle.value += toRadians(m_scenario.angleDeg);
    double levelPct = 100;
    for (const Step& step : m_scenario.steps) {
        if (hasCome(event.seconds, step.timeS)) {
            levelPct += step.magnitudePct;
            angle.value += toRadians(step.angleDeg);
        }
    }
    double level = levelPct / 100;
    if (const auto& fault = m_scenario.fault; fault && hasCome(event.seconds, fault->startS)) {
        level *= fault->magnitudePct / 100;
        angle.value += toRadians(fault->angleDeg);
    }
    for (const Sag& sag : m_scenario.sags) {
        const bool isOver = sag.durationS > 0 && hasCome(event.seconds, sag.startS + sag.durationS);
        if (hasCome(event.seconds, sag.startS) && !isOver) {
            level *= sag.remainingPct / 100;
            angle.value += toRadians(sag.angleDeg);
        }
    }
    for (const PhaseJump& jump : m_scenario.phaseJumps) {
        if (hasCome(event.seconds, jump.timeS))
            angle.value += toRadians(jump.angleDeg);
    }
    return {{level * (1 + am.value), level * am.rate, level * am.acceleration}, angle};
}

double Generator::dcShare(EventTime event) const
{
    const std::optional<DecayingDc>& dc = m_scenario.dc;
    if (!dc || event.seconds < dc->startS - eventToleranceS)
        return 0;
    return dc->magnitudePct / 100 *
           (dc->timeConstantS == 0 ? 1 : std::exp((dc->startS - event.seconds) / dc->timeConstantS));
}

Complex Generator::faultOffset(Instant time, EventTime event) const
{
    const Fault& fault = *m_scenario.fault;
    if (!hasCome(event.seconds, fault.startS))
        return 0;
    const double sinceS = event.seconds - fault.startS;
    const Instant start = time.plus(-sinceS);
    const EventTime atStart{.round = event.round, .seconds = fault.startS};
    const Envelope shape = envelope(start, atStart);
    const Complex after =
        shape.level.value * rotation(twoPi * carrierCycles(start, atStart).value + shape.angleRad.value);
    const Complex before = after * (100 / fault.magnitudePct) * rotation(-toRadians(fault.angleDeg));
    return (before - after) * std::exp(-sinceS / fault.timeConstantS);
}

Complex Generator::phaseFactor(int phase) const
{
    Complex factor = dsp::alphaPower(-phase);
    if (const auto& other = m_scenario.unbalance) {
        factor += other->negativePct / 100 * rotation(toRadians(other->negativeDeg)) * dsp::alphaPower(phase) +
                  other->zeroPct / 100 * rotation(toRadians(other->zeroDeg));
    }
    return factor;
}

std::vector<std::vector<double>> Generator::samples(std::int64_t first, std::size_t count) const
{
    std::vector<std::vector<double>> phases = m_scenario.ct ? secondary(first, count) : primary(first, count);
    for (int k = 0; k < m_scenario.phases; ++k)
        addNoiseAndQuantise(phases[k], k, first);
    return phases;
}

std::vector<std::vector<double>> Generator::primary(std::int64_t first, std::size_t count) const
{
    const Scenario& s = m_scenario;
    const double peak = dsp::sqrt2 * s.magnitude;
    const std::array fundamental{phaseFactor(0), phaseFactor(1), phaseFactor(2)};
    const std::array bySequence{std::array<Complex, 3>{1.0, 1.0, 1.0},
                                std::array{dsp::alphaPower(0), dsp::alphaPower(-1), dsp::alphaPower(-2)},
                                std::array{dsp::alphaPower(0), dsp::alphaPower(1), dsp::alphaPower(2)}};

    std::vector<std::vector<double>> phases(s.phases);
    for (std::vector<double>& phase : phases)
        phase.resize(count);
    const bool periodic = PeriodicSignal::covers(s);
    if (periodic)
        PeriodicSignal(s, fundamental).fill(phases, first);
    for (std::size_t n = 0; n < count && !periodic; ++n) {
        const auto add = [&](double share, Complex turn, const std::array<Complex, 3>& factors) {
            for (int k = 0; k < s.phases; ++k)
                phases[k][n] += peak * share * (turn.real() * factors[k].real() - turn.imag() * factors[k].imag());
        };
        const Instant time = Instant::ofTick(first + static_cast<std::int64_t>(n), s.sampleRateHz);
        const EventTime event = eventTime(time);
        const double carrierRad = twoPi * carrierCycles(time, event).value;
        const Envelope shape = envelope(time, event);

        add(shape.level.value, rotation(carrierRad + shape.angleRad.value), fundamental);
        for (const Harmonic& h : s.harmonics)
            add(h.magnitudePct / 100, rotation(h.order * carrierRad + toRadians(h.phaseDeg)), bySequence[h.order % 3]);
        for (const Interharmonic& tone : s.interharmonics) {
            add(tone.magnitudePct / 100, rotation(twoPi * time.cyclesAt(tone.frequencyHz) + toRadians(tone.phaseDeg)),
                bySequence[1]);
        }
        if (s.dc)
            add(dcShare(event), 1.0, bySequence[1]);
        for (const GrowingTone& tone : s.growingTones) {
            add(tone.magnitudePct / 100 * std::exp(tone.growthPerS * std::min(event.seconds - tone.fullS, 0.0)),
                rotation(twoPi * time.cyclesAt(tone.frequencyHz) + toRadians(tone.phaseDeg)), bySequence[1]);
        }
        if (s.fault)
            add(1, faultOffset(time, event), fundamental);
    }
    return phases;
}

std::vector<std::vector<double>> Generator::secondary(std::int64_t first, std::size_t count) const
{
    const Scenario& s = m_scenario;
    const CurrentTransformer& ct = *s.ct;
    const auto eventAt = [&](std::int64_t sample) { return eventTime(Instant::ofTick(sample, s.sampleRateHz)); };
    const auto resetsBy = [&](EventTime event) { return std::floor((event.seconds + eventToleranceS) / ct.resetS); };

    // The flux is summed from the last reset, whichever samples are asked for, so that they are the same in any call.
    const EventTime atFirst = eventAt(first);
    const auto lead =
        static_cast<std::int64_t>(std::ceil((atFirst.seconds - resetsBy(atFirst) * ct.resetS) * s.sampleRateHz)) + 1;
    std::vector<std::vector<double>> phases = primary(first - lead, count + lead);

    // Flux is counted in sums of samples.
    const double saturation =
        ct.saturationPct / 100 * dsp::sqrt2 * s.magnitude * s.sampleRateHz / (twoPi * s.nominalHz);
    std::array<double, 3> flux{};
    std::pair<std::int64_t, double> stretch;
    for (std::int64_t n = 0; n < std::ssize(phases.front()); ++n) {
        const EventTime event = eventAt(first - lead + n);
        if (const std::pair now{event.round, resetsBy(event)}; std::exchange(stretch, now) != now)
            flux = {};
        for (int k = 0; k < s.phases; ++k) {
            phases[k][n] = std::clamp(phases[k][n], -saturation - flux[k], saturation - flux[k]);
            flux[k] += phases[k][n];
        }
    }
    for (std::vector<double>& phase : phases)
        phase.erase(phase.begin(), phase.begin() + lead);
    return phases;
}

void Generator::addNoiseAndQuantise(std::vector<double>& samples, int phase, std::int64_t first) const
{
    if (const auto& noise = m_scenario.noise) {
        const double sigma = m_scenario.magnitude * std::pow(10.0, -noise->snrDb / 20);
        for (std::int64_t n = 0; n < std::ssize(samples); ++n)
            samples[n] += sigma * gaussianAt(noise->seed, phase, first + n);
    }
    if (const auto& adc = m_scenario.adc) {
        const double codes = std::ldexp(1.0, adc->bits - 1);
        const double step = dsp::sqrt2 * m_scenario.magnitude * adc->fullScalePct / 100 / codes;
        for (double& sample : samples)
            sample = step * std::clamp(std::round(sample / step), -codes, codes - 1);
    }
}

Truth Generator::truth(Instant time) const
{
    const EventTime event = eventTime(time);
    const Motion carrier = carrierCycles(time, event);
    const Envelope shape = envelope(time, event);
    const Complex base = m_scenario.magnitude * (m_scenario.phases == 1 ? phaseFactor(0) : 1.0);
    const double cyclesAhead = std::remainder(carrier.value - time.cyclesAt(m_scenario.nominalHz), 1.0);
    return {.phasor = base * shape.level.value * rotation(twoPi * cyclesAhead + shape.angleRad.value),
            .frequencyHz = carrier.rate + shape.angleRad.rate / twoPi,
            .rocofHzPerS = carrier.acceleration + shape.angleRad.acceleration / twoPi,
            .magnitudeRatePerS = std::abs(base) * shape.level.rate};
}

Generator::Tone Generator::harmonic(int order, Instant time) const
{
    const EventTime event = eventTime(time);
    const Motion carrier = carrierCycles(time, event);
    const Complex turn = m_scenario.magnitude * rotation(twoPi * order * carrier.value);
    if (order == 1) {
        const Envelope shape = envelope(time, event);
        return {turn * phaseFactor(0) * shape.level.value * rotation(shape.angleRad.value),
                carrier.rate + shape.angleRad.rate / twoPi};
    }
    Tone tone{.phasor = 0.0, .frequencyHz = order * carrier.rate};
    for (const Harmonic& h : m_scenario.harmonics) {
        if (h.order == order)
            tone.phasor += turn * (h.magnitudePct / 100) * rotation(toRadians(h.phaseDeg));
    }
    return tone;
}

} // namespace pb::signal
