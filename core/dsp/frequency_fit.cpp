#include "core/dsp/frequency_fit.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/least_squares.h"

#include <algorithm>
#include <array>
#include <limits>

namespace pb::dsp {
namespace {

constexpr std::array fundamentalOnly{1};

} // namespace

FrequencyFit::FrequencyFit(int halfWidth, std::vector<int> orders, double lowestHz, double highestHz,
                           double sampleRateHz)
    : m_orders(std::move(orders)), m_rowWeights(foldedWeights(std::vector<double>(halfWidth + 1, 1.0))),
      m_radPerHz(twoPi / sampleRateHz), m_lowestRad(lowestHz * m_radPerHz), m_highestRad(highestHz * m_radPerHz)
{
    std::erase_if(m_orders, [&](int order) { return order > 1 && order * m_highestRad >= pi; });
}

double FrequencyFit::frequencyHz(std::span<const double> samples) const
{
    const FoldedWindow window(samples, m_rowWeights);
    // The harmonics add side minima to the residual, so the fundamental alone finds the right valley first.
    const double valley = descend(window, coarseSearch(window), fundamentalOnly, 1e-3);
    return descend(window, valley, m_orders, 1e-9) / m_radPerHz;
}

double FrequencyFit::coarseSearch(const FoldedWindow& window) const
{
    const double quarterLobeRad = pi / 2 / static_cast<double>(m_rowWeights.size());
    const int cells = static_cast<int>(std::ceil((m_highestRad - m_lowestRad) / quarterLobeRad));
    double best = m_lowestRad;
    double leastEnergy = std::numeric_limits<double>::infinity();
    for (int cell = 0; cell < cells; ++cell) {
        const double omega = std::lerp(m_lowestRad, m_highestRad, (cell + 0.5) / cells);
        const double energy = tryFrequency(window, omega, fundamentalOnly).residualEnergy;
        if (energy < leastEnergy) {
            leastEnergy = energy;
            best = omega;
        }
    }
    return best;
}

double FrequencyFit::descend(const FoldedWindow& window, double omega, std::span<const int> orders,
                             double tolerance) const
{
    constexpr int mostTrials = 40;
    Trial current = tryFrequency(window, omega, orders);
    for (int i = 0; i < mostTrials && std::isfinite(current.stepRad); ++i) {
        const double next = std::clamp(omega + current.stepRad, m_lowestRad, m_highestRad);
        if (std::abs(next - omega) <= tolerance * omega)
            return next;
        const Trial trial = tryFrequency(window, next, orders);
        if (trial.residualEnergy <= current.residualEnergy * (1 + 1e-12)) {
            omega = next;
            current = trial;
        } else {
            current.stepRad = (next - omega) / 2;
        }
    }
    return omega;
}

// Variable projection: the amplitudes are solved for, and only the part of the model's slope that they cannot absorb
// moves the frequency.
FrequencyFit::Trial FrequencyFit::tryFrequency(const FoldedWindow& window, double omega,
                                               std::span<const int> orders) const
{
    const auto rows = static_cast<int>(m_rowWeights.size());
    const auto count = static_cast<int>(orders.size());
    Columns cosines(rows, count);
    Columns sines(rows, count);
    for (int i = 0; i < count; ++i) {
        fillWave(0, orders[i] * omega, cosines[i], sines[i]);
        cosines[i].front() *= m_rowWeights.front();
    }

    double energy = 0;
    double gradient = 0;
    double curvature = 0;
    const auto addHalf = [&](const Columns& basis, const Columns& quadrature, double sign, std::span<const double> y) {
        const std::vector<double> amplitudes = solveLeastSquares(basis, y);
        const std::vector<double> residual = residualOf(basis, amplitudes, y);
        std::vector<double> slope(rows);
        for (int i = 0; i < count; ++i)
            addScaled(slope, sign * amplitudes[i] * orders[i], quadrature[i]);
        for (int n = 0; n < rows; ++n)
            slope[n] *= n;
        slope = residualOf(basis, solveLeastSquares(basis, slope), slope);
        energy += dot(residual, residual);
        gradient += dot(slope, residual);
        curvature += dot(slope, slope);
    };
    addHalf(cosines, sines, -1, window.even);
    addHalf(sines, cosines, 1, window.odd);
    return {energy, gradient / curvature};
}

} // namespace pb::dsp
