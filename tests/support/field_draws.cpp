#include "tests/support/field_draws.h"

#include <algorithm>

namespace pb::test {

using dsp::twoPi;

double FieldDraws::steadyHz()
{
    return m_sampling.nominalHz + between(-0.04, 0.04) * std::min<double>(m_sampling.reportRate, m_sampling.nominalHz);
}

Draw FieldDraws::withTones(double fundamentalHz, int count, double least, double most, double apartHz)
{
    const double f0 = m_sampling.nominalHz;
    Draw draw{tone(fundamentalHz, anyPhase())};
    for (std::vector<double> taken; std::ssize(taken) < count;) {
        const double hz = between(10, 2 * f0);
        if (std::abs(hz - f0) < std::min<double>(m_sampling.reportRate, f0) / 2 ||
            std::abs(hz - 2 * fundamentalHz) < 2 ||
            std::ranges::any_of(taken, [=](double other) { return std::abs(hz - other) < apartHz; }))
            continue;
        const double size = between(least, most);
        draw.signal = plus(draw.signal, cosine(size, taken.emplace_back(hz), anyPhase()));
    }
    return draw;
}

Draw FieldDraws::pair(double least, double most)
{
    return withTones(steadyHz(), 2, least, most, 0.12 * m_sampling.nominalHz);
}

Draw FieldDraws::atBandEdge()
{
    const double toneHz = m_sampling.nominalHz + std::copysign(m_sampling.reportRate / 2.0, between(-1, 1));
    return {plus(tone(steadyHz()), cosine(0.1, toneHz, anyPhase()))};
}

Draw FieldDraws::subSuper(double growthPerS)
{
    const double fundamentalHz = steadyHz();
    const double apartHz = between(0.54 * m_sampling.reportRate, 0.76 * m_sampling.nominalHz);
    Draw draw{tone(fundamentalHz, anyPhase())};
    for (const double hz : {fundamentalHz - apartHz, fundamentalHz + apartHz}) {
        const double size = between(0.03, 0.2);
        draw.signal = plus(draw.signal, [=, steady = cosine(size, hz, anyPhase())](double t) {
            return steady(t) * std::exp(growthPerS * (t - 2));
        });
    }
    return draw;
}

Draw FieldDraws::polluted()
{
    const double fundamentalHz = steadyHz();
    Draw draw = withTones(fundamentalHz, 1, 0.01, 0.05, 0);
    const auto add = [&](double least, double most, double hz) {
        const double size = between(least, most);
        draw.signal = plus(draw.signal, cosine(size, hz, anyPhase()));
    };
    for (const auto& [order, size] : {std::pair(2, 0.02), {3, 0.05}, {5, 0.06}, {7, 0.05}, {11, 0.035}, {13, 0.03}})
        add(0.3 * size, size, order * fundamentalHz);
    add(0, 0.1, 0);
    const double order = std::floor(between(2, 5));
    add(0.005, 0.02, (order + between(0.2, 0.8)) * fundamentalHz);
    return draw;
}

Draw FieldDraws::crowd()
{
    const auto count = static_cast<int>(between(3, 11));
    return withTones(steadyHz(), count, 0.005, 0.1, 0.02 * m_sampling.nominalHz);
}

Draw FieldDraws::modulated()
{
    const Function swing = cosine(0.1, between(0.02, 1) * std::min(m_sampling.reportRate / 5.0, 5.0));
    return {{[](double) { return 1.0; },
             [=, steady = tone(m_sampling.nominalHz, anyPhase()).phase](double t) { return steady(t) + swing(t); }}};
}

Draw FieldDraws::event(const std::function<dsp::Complex(double sinceS)>& change)
{
    const double edgeS = 1 + between(0, 1) / m_sampling.nominalHz;
    const double hz = m_sampling.nominalHz + between(-0.5, 0.5);
    return {{[=](double t) { return t < edgeS ? 1 : change(t - edgeS).real(); },
             [=, steady = tone(hz, anyPhase()).phase](double t) {
                 return steady(t) + (t < edgeS ? 0 : change(t - edgeS).imag());
             }},
            {edgeS}};
}

Draw FieldDraws::fault(bool isCleared)
{
    const dsp::Complex change{between(3, 20), -between(0.7, 1.4)};
    const double lengthS = isCleared ? between(3, 6) / m_sampling.nominalHz : 9;
    Draw draw = event([=](double sinceS) { return sinceS < lengthS ? change : 1; });
    const double edgeS = draw.edgesS.front();
    const double offset = draw.signal.at(edgeS - 1e-12) - draw.signal.at(edgeS);
    draw.signal.extra = [=, tauS = between(0.015, 0.15)](double t) {
        return t < edgeS || t - edgeS >= lengthS ? 0 : offset * std::exp((edgeS - t) / tauS);
    };
    draw.edgesS.push_back(edgeS + lengthS);
    return draw;
}

Draw FieldDraws::sag()
{
    return event([change = dsp::Complex{between(0.3, 0.9), between(-0.6, 0.6)}](double) { return change; });
}

Draw FieldDraws::islanding()
{
    const auto [jumpRad, rampHzPerS] = std::array{between(0.1, 0.5), between(-1, 1)};
    return event([jump = jumpRad, ramp = rampHzPerS](double sinceS) {
        return dsp::Complex(1, jump + dsp::pi * ramp * sinceS * sinceS);
    });
}

Errors FieldDraws::worstOf(const estimators::Estimator& estimator, const Draw& draw, double snrDb)
{
    const double rateHz = m_sampling.sampleRateHz;
    const Analytic noisy = plus(draw.signal, noise(snrDb, static_cast<unsigned>(m_random())));
    const std::vector<double> samples =
        sampled([&](double t) { return noisy.at(t); }, rateHz, 0, std::lround(1.9 * rateHz));
    const estimators::Reach reach = estimator.reach();
    const int before = reach.before + reach.history;
    Errors worst;
    for (const double t : times(0.7, 1.0 / m_sampling.reportRate, 11 * m_sampling.reportRate / 10)) {
        if (std::ranges::any_of(draw.edgesS,
                                [&](double edgeS) { return 8 * m_sampling.nominalHz * std::abs(t - edgeS) < 1; }))
            continue;
        const int centre = dsp::nearest(t * rateHz);
        const estimators::Window window{.samples =
                                            std::span(samples).subspan(centre - before, before + reach.after + 1),
                                        .centre = before,
                                        .offset = t * rateHz - centre};
        const estimators::Outcome outcome = estimator.estimate({&window, 1});
        const auto* estimate = std::get_if<estimators::Estimate>(&outcome);
        worst.keepWorst(estimate != nullptr ? errorsOf(*estimate, draw.signal, t) : Errors{.invalid = 1});
    }
    return worst;
}

} // namespace pb::test
