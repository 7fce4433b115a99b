#pragma once

#include "tests/support/analytic.h"

#include <random>

namespace pb::test {

/// A random signal of two seconds, from plain formulas, with the times at which it changes state.
struct Draw {
    Analytic signal;
    std::vector<double> edgesS;
};

class FieldDraws {
public:
    FieldDraws(const estimators::Sampling& sampling, unsigned seed) : m_sampling(sampling), m_random(seed) {}

    [[nodiscard]] Draw pair(double least = 0.03, double most = 0.1);
    [[nodiscard]] Draw atBandEdge();
    [[nodiscard]] Draw subSuper(double growthPerS = 0);
    [[nodiscard]] Draw polluted();
    [[nodiscard]] Draw crowd();
    [[nodiscard]] Draw modulated();
    [[nodiscard]] Draw fault(bool isCleared = false);
    [[nodiscard]] Draw sag();
    [[nodiscard]] Draw islanding();

    /// The worst of the valid reports from 0.7 to 1.8 s, but for those within an eighth of a cycle of an edge.
    [[nodiscard]] Errors worstOf(const estimators::Estimator& estimator, const Draw& draw, double snrDb);

private:
    [[nodiscard]] double between(double lowest, double highest)
    {
        return lowest + (highest - lowest) * static_cast<double>(m_random()) / 4294967296.0;
    }
    [[nodiscard]] double anyPhase() { return between(0, dsp::twoPi); }
    [[nodiscard]] double steadyHz();
    [[nodiscard]] Draw withTones(double fundamentalHz, int count, double least, double most, double apartHz);
    /// The fundamental's size and angle change by `change(u)` from an edge on.
    [[nodiscard]] Draw event(const std::function<dsp::Complex(double sinceS)>& change);

    estimators::Sampling m_sampling;
    std::mt19937 m_random;
};

} // namespace pb::test
