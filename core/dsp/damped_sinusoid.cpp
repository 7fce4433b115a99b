#include "core/dsp/damped_sinusoid.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::dsp {
namespace {

constexpr int trendTerms = 3;
/// Beyond this damping ratio, either way, too little is left of a second swing to call it an oscillation.
constexpr double mostDamping = 0.35;

double energyLeft(const Columns& basis, std::span<const double> y)
{
    const std::vector<double> residual = residualOf(basis, solveLeastSquares(basis, y), y);
    return dot(residual, residual);
}

/// The trend's columns, then the oscillation's two, which peak at 1.
Columns withOscillation(const Columns& trend, double stepRad, double decayPerStep)
{
    Columns basis(trend.rows(), trendTerms + 2);
    for (int k = 0; k < trendTerms; ++k)
        std::ranges::copy(trend[k], basis[k].begin());
    const ComplexWave wave(0, stepRad, trend.rows());
    const double shrink = std::exp(-std::abs(decayPerStep));
    double envelope = 1;
    for (int i = 0; i < trend.rows() && envelope > 1e-100; ++i, envelope *= shrink) {
        const int n = decayPerStep >= 0 ? i : trend.rows() - 1 - i;
        basis[trendTerms][n] = envelope * wave.cos[n];
        basis[trendTerms + 1][n] = -envelope * wave.sin[n];
    }
    return basis;
}

} // namespace

double Oscillation::dampingRatio() const
{
    return decayPerS / std::hypot(decayPerS, twoPi * frequencyHz);
}

OscillationFitter::OscillationFitter(std::vector<std::vector<double>> series, double stepS, double floor)
    : m_series(std::move(series)), m_stepS(stepS),
      m_floorEnergy(floor * floor * static_cast<double>(m_series.front().size())),
      m_trend(static_cast<int>(m_series.front().size()), trendTerms)
{
    for (int n = 0; n < m_trend.rows(); ++n) {
        const double u = 2.0 * n / (m_trend.rows() - 1) - 1;
        m_trend[0][n] = 1;
        m_trend[1][n] = u;
        m_trend[2][n] = u * u;
    }
    for (const std::vector<double>& y : m_series)
        m_trendEnergies.push_back(energyLeft(m_trend, y) + m_floorEnergy);
}

double OscillationFitter::misfit(double frequencyHz, double decayPerS) const
{
    const Columns basis = withOscillation(m_trend, twoPi * frequencyHz * m_stepS, decayPerS * m_stepS);
    double sum = 0;
    for (const std::vector<double>& y : m_series)
        sum += std::log(energyLeft(basis, y) + m_floorEnergy);
    return sum;
}

Oscillation OscillationFitter::at(double frequencyHz, double decayPerS) const
{
    const Columns basis = withOscillation(m_trend, twoPi * frequencyHz * m_stepS, decayPerS * m_stepS);
    const double envelopeAtStart = std::exp(std::min(decayPerS, 0.0) * m_stepS * (basis.rows() - 1));
    Oscillation result{frequencyHz, decayPerS};
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        const std::vector<double> c = solveLeastSquares(basis, m_series[i]);
        std::vector<double> values = residualOf(basis, c, m_series[i]);
        const double share = 1 - (dot(values, values) + m_floorEnergy) / m_trendEnergies[i];
        std::ranges::transform(m_series[i], values, values.begin(), std::minus());
        const Complex swing(c[trendTerms], c[trendTerms + 1]);
        result.series.push_back({.depth = envelopeAtStart * std::abs(swing),
                                 .phaseRad = std::arg(swing),
                                 .trendStart = c[0] - c[1] + c[2],
                                 .explainedShare = share,
                                 .fitted = std::move(values)});
    }
    return result;
}

Oscillation OscillationFitter::best(double lowestHz, double highestHz, const std::function<void()>& checkpoint) const
{
    struct Trial {
        double frequencyHz;
        double decayPerS;
        double misfit;
    };
    Trial leader{.frequencyHz = lowestHz, .decayPerS = 0, .misfit = HUGE_VAL};
    const auto consider = [&](double frequencyHz, double decayPerS) {
        if (frequencyHz < lowestHz || frequencyHz > highestHz ||
            std::abs(decayPerS) > mostDamping * twoPi * frequencyHz)
            return false;
        const double value = misfit(frequencyHz, decayPerS);
        if (!(value < leader.misfit))
            return false;
        leader = {.frequencyHz = frequencyHz, .decayPerS = decayPerS, .misfit = value};
        return true;
    };

    // A steady oscillation makes a narrow valley and needs a fine grid; a damped one makes a wide one.
    double stepHz = 1 / (4 * m_stepS * m_trend.rows());
    for (const double damping : {0.0, 0.03, 0.12, -0.03}) {
        for (double frequencyHz = lowestHz; frequencyHz <= highestHz;
             frequencyHz += std::max(stepHz, std::abs(damping) * frequencyHz / 2)) {
            checkpoint();
            consider(frequencyHz, damping * twoPi * frequencyHz);
        }
    }
    // A compass search then closes in on the valley's floor.
    for (int move = 0; move < 2000 && stepHz > 1e-9 * leader.frequencyHz; ++move) {
        const Trial from = leader;
        if (!consider(from.frequencyHz + stepHz, from.decayPerS) &&
            !consider(from.frequencyHz - stepHz, from.decayPerS) &&
            !consider(from.frequencyHz, from.decayPerS + twoPi * stepHz) &&
            !consider(from.frequencyHz, from.decayPerS - twoPi * stepHz))
            stepHz /= 2;
    }
    return at(leader.frequencyHz, leader.decayPerS);
}

bool OscillationFitter::jumps(const Oscillation& fit, std::size_t series, double withinS) const
{
    const std::vector<double>& y = m_series[series];
    const std::vector<double>& fitted = fit.series[series].fitted;
    const std::size_t lag = std::clamp<std::size_t>(nearest(withinS / m_stepS), 1, y.size() / 2);
    std::vector<double> changes;
    for (std::size_t n = lag; n < y.size(); ++n)
        changes.push_back(std::abs(y[n] - fitted[n] - y[n - lag] + fitted[n - lag]));
    std::ranges::sort(changes);
    const double growth = std::exp(std::max(-fit.decayPerS, 0.0) * m_stepS * static_cast<double>(y.size()));
    return changes.back() > std::max(growth * fit.series[series].depth, 6 * changes[changes.size() / 2]);
}

} // namespace pb::dsp
