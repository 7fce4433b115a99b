#include "core/dsp/frequency_fit.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"

#include <Eigen/LU>

#include <algorithm>
#include <array>
#include <limits>

namespace pb::dsp {
namespace {

constexpr std::array orders{1, 3, 5};

/// A least-squares fit of up to three columns that are far from dependent. Unlike solveLeastSquares() it serves
/// several right-hand sides and allocates nothing, which is most of the cost at this size.
class SmallFit {
public:
    explicit SmallFit(const Columns& basis) : m_basis(basis)
    {
        Eigen::Matrix3d gram = Eigen::Matrix3d::Identity();
        for (int i = 0; i < basis.count(); ++i) {
            for (int j = 0; j <= i; ++j)
                gram(i, j) = gram(j, i) = dot(basis[i], basis[j]);
        }
        m_inverseGram = gram.inverse();
    }

    /// Takes the fit out of `y`, and returns its coefficients.
    Eigen::Vector3d removeFrom(std::span<double> y) const
    {
        Eigen::Vector3d projection = Eigen::Vector3d::Zero();
        dotEach(m_basis.values(), y, {projection.data(), orders.size()});
        Eigen::Vector3d coefficients = m_inverseGram * projection;
        for (int i = 0; i < m_basis.count(); ++i)
            addScaled(y, -coefficients[i], m_basis[i]);
        return coefficients;
    }

private:
    const Columns& m_basis;
    Eigen::Matrix3d m_inverseGram;
};

} // namespace

FrequencyFit::FrequencyFit(int halfWidth, double lowestHz, double highestHz, double sampleRateHz)
    : m_rowWeights(foldedWeights(std::vector<double>(halfWidth + 1, 1.0))), m_radPerHz(twoPi / sampleRateHz),
      m_lowestRad(lowestHz * m_radPerHz), m_highestRad(highestHz * m_radPerHz),
      m_tones(static_cast<int>(
          std::ranges::count_if(orders, [&](int order) { return order == 1 || order * m_highestRad < pi; })))
{
}

double FrequencyFit::frequencyHz(std::span<const double> samples) const
{
    const FoldedWindow window(samples, m_rowWeights);
    // The harmonics add side minima to the residual, so the fundamental alone finds the right valley first.
    const double valley = descend(window, coarseSearch(window), 1, 1e-3);
    return descend(window, tryFrequency(window, valley, m_tones), m_tones, 1e-9) / m_radPerHz;
}

FrequencyFit::Trial FrequencyFit::coarseSearch(const FoldedWindow& window) const
{
    const double quarterLobeRad = pi / 2 / static_cast<double>(m_rowWeights.size());
    const int cells = static_cast<int>(std::ceil((m_highestRad - m_lowestRad) / quarterLobeRad));
    Trial best{m_lowestRad, std::numeric_limits<double>::infinity()};
    for (int cell = 0; cell < cells; ++cell) {
        const Trial trial = tryFrequency(window, std::lerp(m_lowestRad, m_highestRad, (cell + 0.5) / cells), 1);
        if (trial.residualEnergy < best.residualEnergy)
            best = trial;
    }
    return best;
}

double FrequencyFit::descend(const FoldedWindow& window, Trial current, int tones, double tolerance) const
{
    constexpr int mostTrials = 40;
    for (int i = 0; i < mostTrials && std::isfinite(current.stepRad); ++i) {
        const double next = std::clamp(current.omega + current.stepRad, m_lowestRad, m_highestRad);
        if (std::abs(next - current.omega) <= tolerance * current.omega)
            return next;
        const Trial trial = tryFrequency(window, next, tones);
        if (trial.residualEnergy <= current.residualEnergy * (1 + 1e-12))
            current = trial;
        else
            current.stepRad = (next - current.omega) / 2;
    }
    return current.omega;
}

// Variable projection: the amplitudes are solved for, and only the part of the model's slope that they cannot absorb
// moves the frequency.
FrequencyFit::Trial FrequencyFit::tryFrequency(const FoldedWindow& window, double omega, int tones) const
{
    const auto rows = static_cast<int>(m_rowWeights.size());
    Columns cosines(rows, tones);
    Columns sines(rows, tones);
    for (int i = 0; i < tones; ++i) {
        fillWave(0, orders[i] * omega, cosines[i], sines[i]);
        cosines[i].front() *= m_rowWeights.front();
    }

    double energy = 0;
    double gradient = 0;
    double curvature = 0;
    const auto addHalf = [&](const Columns& basis, const Columns& quadrature, double sign, std::span<const double> y) {
        const SmallFit fit(basis);
        std::vector<double> residual(y.begin(), y.end());
        const Eigen::Vector3d amplitudes = fit.removeFrom(residual);
        std::vector<double> slope(rows);
        for (int i = 0; i < tones; ++i)
            addScaled(slope, sign * amplitudes[i] * orders[i], quadrature[i]);
        for (int n = 0; n < rows; ++n)
            slope[n] *= n;
        fit.removeFrom(slope);
        energy += dot(residual, residual);
        gradient += dot(slope, residual);
        curvature += dot(slope, slope);
    };
    addHalf(cosines, sines, -1, window.even());
    addHalf(sines, cosines, 1, window.odd());
    return {omega, energy, gradient / curvature};
}

} // namespace pb::dsp
