#include "core/standards/test_plan.h"

#include "core/input_error.h"

#include <algorithm>

namespace pb::standards {
namespace {

using signal::Scenario;

/// A merged step response has a point at least this often, whatever the reporting rate.
constexpr double coarsestStepS = 0.002;
constexpr std::size_t mostPoints = 20'000;

double tidied(double value)
{
    return std::round(value * 1e9) / 1e9 + 0.0;
}

/// From `from` towards `to` by `step`, with both ends.
std::vector<double> grid(double from, double to, double step)
{
    std::vector<double> values;
    for (int i = 0; i * step < std::abs(to - from) - 1e-9; ++i) {
        if (values.size() == mostPoints)
            throw InputError(msg("The profile asks for more than %1 points in one test.", mostPoints));
        values.push_back(tidied(from + std::copysign(i * step, to - from)));
    }
    values.push_back(tidied(to));
    return values;
}

/// Errors peak at or near the passband's edge, so its first two hertz are sampled more finely.
std::vector<double> outOfBandTones(const Conditions& c, double nominalHz)
{
    std::vector<double> tones;
    for (const double side : {-1, 1}) {
        const double edgeHz = nominalHz + side * c.guardHz;
        const double widthHz = side * ((side < 0 ? c.lowestHz : c.highestHz) - edgeHz);
        for (const auto& [reachHz, stepHz] :
             {std::pair{1.0, 0.1}, std::pair{2.0, 0.25}, std::pair{widthHz, c.stepHz}}) {
            if (widthHz >= -1e-9)
                std::ranges::copy(grid(edgeHz, edgeHz + side * std::min(reachHz, widthHz), stepHz),
                                  std::back_inserter(tones));
        }
    }
    std::ranges::sort(tones);
    tones.erase(std::unique(tones.begin(), tones.end()), tones.end());
    return tones;
}

class Planner {
public:
    Planner(const Requirement& requirement, Scenario base, int reportRate)
        : m_requirement(requirement), m_c(requirement.conditions), m_base(std::move(base)), m_reportRate(reportRate)
    {
        m_base.durationS = m_c.durationS;
    }

    TestPlan plan()
    {
        switch (m_requirement.test) {
        case Test::FrequencyRange:
            sweep(msg("Frequency"), "Hz",
                  grid(m_base.nominalHz - m_c.spanHz, m_base.nominalHz + m_c.spanHz, m_c.stepHz),
                  [](Scenario& s, double x) { s.offsetHz = tidied(x - s.nominalHz); });
            break;
        case Test::Magnitude:
            sweep(msg("Magnitude"), "%", grid(m_c.lowestPct, m_c.highestPct, m_c.stepPct),
                  [](Scenario& s, double x) { s.magnitude *= x / 100; });
            break;
        case Test::PhaseAngle:
            sweep(msg("Angle"), "°", grid(-180, 180, m_c.stepDeg), [](Scenario& s, double x) { s.angleDeg = x; });
            break;
        case Test::Harmonics:
            planHarmonics();
            break;
        case Test::OutOfBand:
            planOutOfBand();
            break;
        case Test::AmplitudeModulation:
        case Test::PhaseModulation:
        case Test::CombinedModulation:
            planModulation();
            break;
        case Test::Ramp:
            planRamps();
            break;
        case Test::MagnitudeStep:
        case Test::PhaseStep:
            planSteps();
            break;
        case Test::Latency:
            // One second holds every place that a report instant can have between samples.
            m_base.durationS = 1;
            sweep(msg("Frequency"), "Hz", {m_base.nominalHz}, [](Scenario&, double) {});
            break;
        }
        return std::move(m_plan);
    }

private:
    void add(TestPoint point)
    {
        point.series = m_plan.series.size() - 1;
        if (point.scenario.noise) {
            const auto number = static_cast<std::int64_t>(m_plan.points.size() +
                                                          mostPoints * static_cast<std::size_t>(m_requirement.test));
            point.scenario.noise->seed =
                static_cast<int>((1'000'000 * std::int64_t{point.scenario.noise->seed} + number) % INT32_MAX);
        }
        try {
            signal::validate(point.scenario);
            m_plan.points.push_back(std::move(point));
        } catch (const InputError& error) {
            m_plan.untestable.push_back(point.x);
            if (m_plan.whyUntestable.empty())
                m_plan.whyUntestable = error.message();
        }
    }

    void sweep(const Message& title, const std::string& unit, const std::vector<double>& values,
               const std::function<void(Scenario&, double)>& apply, const Message& seriesName = {})
    {
        m_plan.xTitle = title;
        m_plan.xUnit = unit;
        m_plan.series.push_back(seriesName);
        for (const double x : values) {
            TestPoint point{m_base, x};
            apply(point.scenario, x);
            add(std::move(point));
        }
    }

    /// An error is all but a sinusoid of the harmonic's phase, so six that lie 30° apart over half a turn come within
    /// 3.5 % of its worst. Every other one is turned by 180°, for what is not linear.
    void planHarmonics()
    {
        for (const double phaseDeg : {0, -150, 60, -90, 120, -30}) {
            sweep(
                msg("Order"), "", grid(2, std::floor(m_c.highestOrder), 1),
                [&](Scenario& s, double x) {
                    s.harmonics = {{.order = dsp::nearest(x), .magnitudePct = m_c.levelPct, .phaseDeg = phaseDeg}};
                },
                msg("phase %1°", phaseDeg));
            // Without noise the samples repeat as soon as a report falls on a sample and on a whole cycle again.
            const bool repeatsAtOnce =
                std::fmod(m_base.sampleRateHz, m_reportRate) == 0 && std::fmod(2 * m_base.nominalHz, m_reportRate) == 0;
            if (!m_base.noise)
                m_base.durationS = std::min(m_c.durationS, repeatsAtOnce ? 4.0 / m_reportRate : 1);
        }
    }

    void planOutOfBand()
    {
        for (const double offsetHz : {-m_c.detuneHz, 0.0, m_c.detuneHz}) {
            m_base.offsetHz = offsetHz;
            sweep(
                msg("Interfering tone"), "Hz", outOfBandTones(m_c, m_base.nominalHz),
                [&](Scenario& s, double x) { s.interharmonics = {{.frequencyHz = x, .magnitudePct = m_c.levelPct}}; },
                msg("fundamental at %1 Hz", m_base.nominalHz + offsetHz));
        }
        if (m_plan.points.empty() && m_plan.untestable.empty())
            m_plan.whyUntestable = msg("No frequency lies outside the passband at this reporting rate.");
    }

    void planModulation()
    {
        sweep(msg("Modulation frequency"), "Hz", grid(m_c.lowestHz, m_c.highestHz, m_c.stepHz),
              [&](Scenario& s, double x) {
                  s.durationS = std::max(s.durationS, 2 / x);
                  if (m_c.amPct > 0)
                      s.am = {m_c.amPct, x};
                  if (m_c.pmRad > 0)
                      s.pm = {.depth = m_c.pmRad, .frequencyHz = x, .phaseDeg = -180};
              });
    }

    void planRamps()
    {
        constexpr double holdS = 1;
        const double lengthS = 2 * m_c.spanHz / m_c.rateHzPerS;
        m_plan.xTitle = msg("Frequency");
        m_plan.xUnit = "Hz";
        for (const double sign : {1, -1}) {
            m_plan.series.push_back(msg("%1 Hz/s", sign * m_c.rateHzPerS));
            TestPoint point{.scenario = m_base,
                            .x = m_base.nominalHz,
                            .series = 0,
                            .judgedFromS = holdS + m_c.excludeS,
                            .judgedToS = holdS + lengthS - m_c.excludeS};
            point.scenario.offsetHz = -sign * m_c.spanHz;
            point.scenario.ramp = {.rateHzPerS = sign * m_c.rateHzPerS, .startS = holdS, .durationS = lengthS};
            point.scenario.durationS = lengthS + 2 * holdS;
            add(std::move(point));
        }
    }

    void planSteps()
    {
        const auto least = static_cast<int>(std::ceil(m_c.runs));
        const int runs = least * static_cast<int>(std::ceil(1 / (m_reportRate * least * coarsestStepS) - 1e-9));
        // Whole seconds to each side, longer than any response that could pass, so that one which never settles fails.
        double sideS = 1;
        for (const Limit& limit : m_requirement.limits)
            sideS = std::max(sideS, limit.metric == metrics::Metric::Overshoot ? 0 : std::ceil(1.25 * limit.value));
        m_plan.xTitle = msg("Time since the step");
        m_plan.xUnit = "s";
        for (const double sign : {1, -1}) {
            const bool magnitude = m_requirement.test == Test::MagnitudeStep;
            m_plan.series.push_back(magnitude ? msg("step of %1 %", sign * m_c.sizePct)
                                              : msg("step of %1°", sign * m_c.sizeDeg));
            for (int run = 0; run < runs; ++run) {
                TestPoint point{m_base, sideS + static_cast<double>(run) / (runs * m_reportRate)};
                point.scenario.steps = {
                    {.timeS = point.x, .magnitudePct = sign * m_c.sizePct, .angleDeg = sign * m_c.sizeDeg}};
                point.scenario.durationS = 2 * sideS;
                add(std::move(point));
            }
        }
    }

    const Requirement& m_requirement;
    const Conditions& m_c;
    Scenario m_base;
    int m_reportRate;
    TestPlan m_plan;
};

} // namespace

TestPlan planFor(const Requirement& requirement, const Scenario& base, int reportRate)
{
    return Planner(requirement, base, reportRate).plan();
}

} // namespace pb::standards
