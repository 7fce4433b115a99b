#include "core/estimators/method.h"
#include "core/estimators/sequential.h"

#include <algorithm>

namespace pb::estimators {
namespace {

/// The loop's frequency, and the integral part of it, stay within this share of nominal.
constexpr double pullRange = 0.3;
/// In settling times.
constexpr double loopRunIn = 3;
constexpr double loopLeadIn = 8;

struct Tuning {
    Sampling sampling;
    double k = 0;
    double kp = 0; ///< rad/s for each radian of error
};

/// A second-order generalised integrator: v̇ = ω·(k·(u − v) − q) and q̇ = ω·v. At ω, v is u, and q lags it by 90°.
struct Integrator {
    double v = 0;
    double q = 0;
    double lastInput = 0;

    /// By the trapezoid rule, prewarped with g = tan(ω/2fs) so that it is exact at ω.
    void step(double input, double g, double k)
    {
        const double next = ((1 - g * k - g * g) * v - 2 * g * q + g * k * (input + lastInput)) / (1 + g * k + g * g);
        q += g * (v + next);
        v = next;
        lastInput = input;
    }
};

/// The integrators are linear, so one on each phase gives the same positive sequence as the publication's two on α and
/// β. It also lets each phase have a skew of its own.
class Loop final : public Tracker {
public:
    Loop(const Tuning& tuning, std::span<const double> skewsS)
        : m_tuning(tuning), m_skewsS(skewsS.begin(), skewsS.end()), m_integrators(skewsS.size()),
          m_nominalOmega(dsp::twoPi * tuning.sampling.nominalHz), m_stepS(1 / tuning.sampling.sampleRateHz),
          m_cycle(dsp::nearest(tuning.sampling.samplesPerCycle())), m_leadsRad(2 * m_cycle + 1)
    {
    }

    void push(std::span<const double> sample) override
    {
        advanceAngle();
        const dsp::Complex sequence = positiveSequenceAfter(sample);
        m_peak = std::sqrt(std::norm(sequence));
        steer(m_peak > 0 ? (sequence * dsp::rotation(-m_angleRad)).imag() / m_peak : 0);
    }

    [[nodiscard]] Estimate estimate(double aheadS) const override
    {
        const double cycleS = m_cycle * m_stepS;
        const double deviationHz = (leadRad(0) - leadRad(m_cycle)) / (dsp::twoPi * cycleS);
        const double earlierHz = (leadRad(m_cycle) - leadRad(2 * m_cycle)) / (dsp::twoPi * cycleS);
        return {.phasor = m_peak / dsp::sqrt2 * dsp::rotation(m_angleRad + omega() * aheadS),
                .frequencyHz = m_tuning.sampling.nominalHz + deviationHz,
                .rocofHzPerS = (deviationHz - earlierHz) / cycleS};
    }

private:
    [[nodiscard]] double omega() const { return m_nominalOmega + m_deviation; }

    /// How far the angle was ahead of a nominal one, that many samples ago.
    [[nodiscard]] double leadRad(std::size_t ago) const
    {
        return m_leadsRad[(m_samples + m_leadsRad.size() - ago) % m_leadsRad.size()];
    }

    void advanceAngle()
    {
        const double leadNowRad = leadRad(0) + m_deviation * m_stepS;
        if (m_samples > 0)
            m_angleRad += omega() * m_stepS - (m_angleRad > dsp::pi ? dsp::twoPi : 0);
        m_leadsRad[++m_samples % m_leadsRad.size()] = leadNowRad;
    }

    [[nodiscard]] dsp::Complex positiveSequenceAfter(std::span<const double> sample)
    {
        const double g = std::tan(omega() * m_stepS / 2);
        dsp::Complex sum;
        for (int phase = 0; phase < std::ssize(sample); ++phase) {
            Integrator& integrator = m_integrators[phase];
            integrator.step(sample[phase], g, m_tuning.k);
            const dsp::Complex share = dsp::alphaPower(phase) * dsp::Complex(integrator.v, integrator.q);
            sum += m_skewsS[phase] == 0 ? share : share * dsp::rotation(-omega() * m_skewsS[phase]);
        }
        return sum / static_cast<double>(sample.size());
    }

    /// A PI controller with a damping ratio of 1/√2.
    void steer(double error)
    {
        const double most = pullRange * m_nominalOmega;
        m_integral = std::clamp(m_integral + m_tuning.kp * m_tuning.kp / 2 * error * m_stepS, -most, most);
        m_deviation = std::clamp(m_tuning.kp * error + m_integral, -most, most);
    }

    Tuning m_tuning;
    std::vector<double> m_skewsS;
    std::vector<Integrator> m_integrators;
    double m_nominalOmega;
    double m_stepS;
    int m_cycle;
    std::vector<double> m_leadsRad; ///< a ring, over the last two cycles
    std::size_t m_samples = 0;
    double m_angleRad = 0;
    double m_deviation = 0; ///< from nominal, in rad/s
    double m_integral = 0;
    double m_peak = 0;
};

class DsogiPll final : public SequentialEstimator {
public:
    DsogiPll(const Spec& spec, const Sampling& sampling)
        : SequentialEstimator(sampling,
                              {.runIn = dsp::nearest(loopRunIn * spec.real("settle") * sampling.samplesPerCycle()),
                               .leadIn = dsp::nearest(loopLeadIn * spec.real("settle") * sampling.samplesPerCycle())}),
          // The error decays as e^(−kp·t/2), which is 1 % at kp·t = 9.2.
          m_tuning{.sampling = sampling, .k = spec.real("k"), .kp = 9.2 * sampling.nominalHz / spec.real("settle")}
    {
    }

    [[nodiscard]] std::unique_ptr<Tracker> start(std::span<const double> skewsS) const override
    {
        return std::make_unique<Loop>(m_tuning, skewsS);
    }

private:
    Tuning m_tuning;
};

} // namespace

Method dsogiPllMethod()
{
    return {.id = "dsogi-pll",
            .name = msg("DSOGI-PLL"),
            .summary = msg("The phase-locked loop of a grid converter. It has no latency, and lags whatever moves."),
            .source = "After Rodríguez, Teodorescu, Candela, Timbus, Liserre and Blaabjerg, PESC 2006",
            .parameters = {{.key = "settle",
                            .label = msg("Settling time"),
                            .unit = msg("cycles"),
                            .help = msg("The loop's time to come within 1 % of a step in angle, in nominal cycles."),
                            .kind = Parameter::Real{.initial = 5, .lowest = 4, .highest = 50, .step = 1}},
                           {.key = "k",
                            .label = msg("Integrator gain"),
                            .help = msg("A higher gain answers sooner, and passes more of the harmonics."),
                            .kind = Parameter::Real{.initial = 1.414, .lowest = 1, .highest = 2, .step = 0.1}}},
            .make = construct<DsogiPll>};
}

} // namespace pb::estimators
