#include "tests/support/analytic.h"

#include <algorithm>
#include <random>

namespace pb::test {

using dsp::twoPi;

double Analytic::frequencyHz(double t) const
{
    constexpr double h = 2e-5;
    return (phase(t + h) - phase(t - h)) / (2 * h * twoPi);
}

double Analytic::rocofHzPerS(double t) const
{
    constexpr double h = 2e-4;
    return (phase(t + h) - 2 * phase(t) + phase(t - h)) / (h * h * twoPi);
}

Analytic tone(double frequencyHz, double phaseRad, double peak)
{
    return {[=](double) { return peak; }, [=](double t) { return twoPi * frequencyHz * t + phaseRad; }};
}

Function cosine(double peak, double frequencyHz, double phaseRad)
{
    return [=](double t) { return peak * std::cos(twoPi * frequencyHz * t + phaseRad); };
}

Analytic plus(Analytic signal, const Function& more)
{
    signal.extra = [more, earlier = signal.extra](double t) { return earlier(t) + more(t); };
    return signal;
}

Function noise(double snrDb, unsigned seed)
{
    const auto random = std::make_shared<std::mt19937>(seed);
    return [=](double) { return std::normal_distribution(0.0, std::pow(10.0, -snrDb / 20) / dsp::sqrt2)(*random); };
}

std::vector<double> sampled(const Function& x, double sampleRateHz, std::int64_t first, std::int64_t count)
{
    std::vector<double> samples(count);
    for (std::int64_t n = 0; n < count; ++n)
        samples[n] = x(static_cast<double>(first + n) / sampleRateHz);
    return samples;
}

std::vector<double> times(double firstS, double stepS, int count)
{
    std::vector<double> result(count);
    for (int m = 0; m < count; ++m)
        result[m] = firstS + m * stepS;
    return result;
}

estimators::Outcome estimateAt(const estimators::Estimator& estimator, const std::vector<Function>& phases, double t)
{
    const double rateHz = estimator.sampling().sampleRateHz;
    estimators::Reach reach = estimator.reach();
    reach.before += reach.history;
    const int centre = dsp::nearest(t * rateHz);
    std::vector<std::vector<double>> samples;
    std::vector<estimators::Window> windows;
    for (const Function& phase : phases) {
        samples.push_back(sampled(phase, rateHz, centre - reach.before, reach.before + reach.after + 1));
        windows.push_back({.samples = samples.back(), .centre = reach.before, .offset = t * rateHz - centre});
    }
    return estimator.estimate(windows);
}

void Errors::keepWorst(const Errors& other)
{
    *this = {.tvePct = std::max(tvePct, other.tvePct),
             .feHz = std::max(feHz, other.feHz),
             .rfeHzPerS = std::max(rfeHzPerS, other.rfeHzPerS),
             .invalid = invalid + other.invalid};
}

Errors errorsOf(const estimators::Estimate& estimate, const Analytic& signal, double t)
{
    const dsp::Complex truth = std::polar(signal.amplitude(t) / dsp::sqrt2, signal.phase(t));
    return {.tvePct = 100 * std::abs(estimate.phasor / truth - 1.0),
            .feHz = std::abs(estimate.frequencyHz - signal.frequencyHz(t)),
            .rfeHzPerS = std::abs(estimate.rocofHzPerS - signal.rocofHzPerS(t))};
}

std::vector<Errors> Run::each(const Analytic& signal, const std::vector<double>& instants) const
{
    const std::unique_ptr<estimators::Estimator> estimator = estimators::parseSpec(spec).make(sampling);
    std::vector<Function> functions{[&](double t) { return signal.at(t); }};
    for (int k = 1; k < phases; ++k)
        functions.emplace_back(
            [&signal, k](double t) { return signal.amplitude(t) * std::cos(signal.phase(t) - k * twoPi / 3); });

    std::vector<Errors> errors;
    for (const double t : instants) {
        const estimators::Outcome outcome = estimateAt(*estimator, functions, t);
        const auto* estimate = std::get_if<estimators::Estimate>(&outcome);
        errors.push_back(estimate != nullptr
                             ? errorsOf(*estimate, signal, t)
                             : Errors{.tvePct = HUGE_VAL, .feHz = HUGE_VAL, .rfeHzPerS = HUGE_VAL, .invalid = 1});
    }
    return errors;
}

Errors Run::worst(const Analytic& signal, const std::vector<double>& instants) const
{
    Errors result;
    for (const Errors& errors : each(signal, instants))
        result.keepWorst(errors);
    return result;
}

Errors Run::rms(const Analytic& signal, const std::vector<double>& instants) const
{
    Errors sum;
    for (const Errors& e : each(signal, instants))
        sum = {.tvePct = std::hypot(sum.tvePct, e.tvePct),
               .feHz = std::hypot(sum.feHz, e.feHz),
               .rfeHzPerS = std::hypot(sum.rfeHzPerS, e.rfeHzPerS),
               .invalid = sum.invalid + e.invalid};
    const double root = std::sqrt(static_cast<double>(instants.size()));
    return {.tvePct = sum.tvePct / root,
            .feHz = sum.feHz / root,
            .rfeHzPerS = sum.rfeHzPerS / root,
            .invalid = sum.invalid};
}

} // namespace pb::test
