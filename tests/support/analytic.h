#pragma once

#include "core/estimators/registry.h"

#include <functional>

/// Signals written as plain formulas, so that estimators are tested without the generator or the engine.
namespace pb::test {

using Function = std::function<double(double t)>;

/// amplitude(t)·cos(phase(t)) + extra(t)
struct Analytic {
    Function amplitude;
    Function phase;
    Function extra = [](double) { return 0.0; };

    [[nodiscard]] double at(double t) const { return amplitude(t) * std::cos(phase(t)) + extra(t); }
    /// By central differences of the phase.
    [[nodiscard]] double frequencyHz(double t) const;
    [[nodiscard]] double rocofHzPerS(double t) const;
};

[[nodiscard]] Analytic tone(double frequencyHz, double phaseRad = 0, double peak = 1);
[[nodiscard]] Function cosine(double peak, double frequencyHz, double phaseRad = 0);
/// `signal` with `more` added to what is not its fundamental.
[[nodiscard]] Analytic plus(Analytic signal, const Function& more);
/// White noise `snrDb` below a tone of unit peak. Each call gives a new value, whatever the time.
[[nodiscard]] Function noise(double snrDb, unsigned seed);

[[nodiscard]] std::vector<double> sampled(const Function& x, double sampleRateHz, std::int64_t first,
                                          std::int64_t count);
[[nodiscard]] std::vector<double> times(double firstS, double stepS, int count);

/// One function for each phase.
[[nodiscard]] estimators::Outcome estimateAt(const estimators::Estimator& estimator,
                                             const std::vector<Function>& phases, double t);

struct Errors {
    double tvePct = 0;
    double feHz = 0;
    double rfeHzPerS = 0;
    int invalid = 0;

    void keepWorst(const Errors& other);
};

[[nodiscard]] Errors errorsOf(const estimators::Estimate& estimate, const Analytic& signal, double t);

struct Run {
    std::string spec;
    estimators::Sampling sampling;
    int phases = 1; ///< with 3, phases B and C are the fundamental turned by ∓120°, without the extras

    [[nodiscard]] Errors worst(const Analytic& signal, const std::vector<double>& instants) const;
    [[nodiscard]] Errors rms(const Analytic& signal, const std::vector<double>& instants) const;
    [[nodiscard]] std::vector<Errors> each(const Analytic& signal, const std::vector<double>& instants) const;
};

} // namespace pb::test

/// At most twice an independent prototype's figures, but no tighter than 1e-4 %, 1e-6 Hz and 1e-4 Hz/s.
#define VERIFY_WITHIN_TWICE(actual, figures)                                                                           \
    do {                                                                                                               \
        const pb::test::Errors measured = (actual);                                                                    \
        VERIFY_BELOW(measured.tvePct, std::max(2 * (figures).tvePct, 1e-4));                                           \
        VERIFY_BELOW(measured.feHz, std::max(2 * (figures).feHz, 1e-6));                                               \
        VERIFY_BELOW(measured.rfeHzPerS, std::max(2 * (figures).rfeHzPerS, 1e-4));                                     \
    } while (false)
