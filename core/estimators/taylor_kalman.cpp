#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"
#include "core/estimators/sequential.h"

#include <array>

namespace pb::estimators {
namespace {

using dsp::Complex;

/// In periods of the bandwidth.
constexpr double kalmanRunIn = 2;
constexpr double kalmanLeadIn = 8;

/// The rotating phasor and its first two derivatives, over the bandwidth's powers so that all are of one size.
using State = std::array<Complex, 3>;

struct StateModel {
    Sampling sampling;
    double bandwidthRadPerS = 0;
    Complex turn; ///< of the nominal carrier in one sample
    State gain;

    [[nodiscard]] State predicted(const State& s) const
    {
        const double b = bandwidthRadPerS / sampling.sampleRateHz;
        return {turn * (s[0] + b * s[1] + b * b / 2 * s[2]), turn * (s[1] + b * s[2]), turn * s[2]};
    }
};

/// Runs the covariance recursion over the state's six real parts until the gain has settled. The sample has a variance
/// of 1.
State steadyGain(const StateModel& model, int steps)
{
    // Column k is the covariance of real part k with each of the others.
    using Covariance = std::array<State, 6>;
    const auto partOf = [](const State& s, int k) { return k % 2 == 0 ? s[k / 2].real() : s[k / 2].imag(); };
    const auto predictedAndTransposed = [&](Covariance columns) {
        for (State& column : columns)
            column = model.predicted(column);
        Covariance rows;
        for (int k = 0; k < 6; ++k) {
            for (std::size_t i = 0; i < 3; ++i)
                rows[k][i] = {partOf(columns[2 * i], k), partOf(columns[2 * i + 1], k)};
        }
        return rows;
    };
    const std::array<Complex, 2> units{Complex(1, 0), Complex(0, 1)};
    const double processNoise = 2 * std::pow(model.bandwidthRadPerS / model.sampling.sampleRateHz, 2);
    Covariance covariance;
    for (int k = 0; k < 6; ++k)
        covariance[k][k / 2] = units[k % 2];
    State gain;
    for (int step = 0; step < steps; ++step) {
        covariance = predictedAndTransposed(predictedAndTransposed(covariance));
        for (const int k : {4, 5})
            covariance[k][2] += processNoise * units[k % 2];
        for (int i = 0; i < 3; ++i)
            gain[i] = covariance[0][i] / (covariance[0][0].real() + 1);
        for (State& column : covariance) {
            const double withSample = column[0].real();
            for (int i = 0; i < 3; ++i)
                column[i] -= gain[i] * withSample;
        }
    }
    return gain;
}

class Filter final : public Tracker {
public:
    Filter(const StateModel& model, std::span<const double> skewsS)
        : m_model(model), m_skewsS(skewsS.begin(), skewsS.end()), m_states(skewsS.size())
    {
    }

    void push(std::span<const double> sample) override
    {
        for (std::size_t phase = 0; phase < m_states.size(); ++phase) {
            State& state = m_states[phase] = m_model.predicted(m_states[phase]);
            const double surprise = sample[phase] - state[0].real();
            for (int i = 0; i < 3; ++i)
                state[i] += m_model.gain[i] * surprise;
        }
    }

    /// The filter is linear, so the states' positive sequence is that of the signal.
    [[nodiscard]] Estimate estimate(double aheadS) const override
    {
        const double omega = m_model.bandwidthRadPerS;
        dsp::PhasorPolynomial sequence{.carrierHz = m_model.sampling.nominalHz};
        for (int phase = 0; phase < std::ssize(m_states); ++phase) {
            const State& s = m_states[phase];
            const dsp::PhasorPolynomial own{.c = {s[0], omega * s[1], omega * omega / 2 * s[2]},
                                            .carrierHz = sequence.carrierHz};
            const dsp::PhasorPolynomial moved = own.movedBy(aheadS - m_skewsS[phase]);
            for (int i = 0; i < 3; ++i)
                sequence.c[i] += dsp::alphaPower(phase) * moved.c[i] / static_cast<double>(m_states.size());
        }
        return estimateFromPolynomial(sequence);
    }

private:
    StateModel m_model;
    std::vector<double> m_skewsS;
    std::vector<State> m_states;
};

class TaylorKalman final : public SequentialEstimator {
public:
    TaylorKalman(const Spec& spec, const Sampling& sampling)
        : SequentialEstimator(
              sampling, {.runIn = dsp::nearest(kalmanRunIn * sampling.samplesPerCycle() / spec.real("bandwidth")),
                         .leadIn = dsp::nearest(kalmanLeadIn * sampling.samplesPerCycle() / spec.real("bandwidth"))}),
          m_model{.sampling = sampling,
                  .bandwidthRadPerS = dsp::twoPi * spec.real("bandwidth") * sampling.nominalHz,
                  .turn = dsp::rotation(dsp::twoPi / sampling.samplesPerCycle())}
    {
        m_model.gain = steadyGain(m_model, settling().leadIn);
    }

    [[nodiscard]] std::unique_ptr<Tracker> start(std::span<const double> skewsS) const override
    {
        return std::make_unique<Filter>(m_model, skewsS);
    }

private:
    StateModel m_model;
};

} // namespace

Method taylorKalmanMethod()
{
    return {.id = "taylor-kalman",
            .name = msg("Taylor-Kalman filter"),
            .summary = msg(
                "Follows the phasor and two of its derivatives without latency. DC and harmonics pass almost freely."),
            .source = "After de la O Serna and Rodríguez-Maldonado, IEEE Trans. Power Systems 26(4), 2011",
            .parameters = {{.key = "bandwidth",
                            .label = msg("Bandwidth"),
                            .help = msg("As a share of the nominal frequency."),
                            .kind = Parameter::Real{.initial = 0.2, .lowest = 0.02, .highest = 0.5, .step = 0.05}}},
            .make = construct<TaylorKalman>};
}

} // namespace pb::estimators
