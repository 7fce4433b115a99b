#include "core/dsp/frequency_fit.h"

#include "core/dsp/folded_window.h"
#include "core/dsp/kernels.h"
#include "core/dsp/least_squares.h"

#include <Eigen/LU>

#include <algorithm>
#include <array>
#include <limits>

namespace pb::dsp {
namespace {

constexpr std::array orders{1, 3, 5};

using Vector3 = Eigen::Vector3d;
using Matrix3 = Eigen::Matrix3d;

/// Over n = −H … H, the sums of cos θn, n·sin θn and n²·cos θn: Dirichlet's kernel and its derivatives.
struct KernelSums {
    double plain = 0;
    double byN = 0;
    double byNSquared = 0;
};
/// At θ = 2mω, for every m that the sum or the difference of two orders can give.
using KernelTable = std::array<KernelSums, orders.back() + 1>;

KernelTable kernelSumsAt(double omega, double length, int highestOrder)
{
    const double spread = (length * length - 1) / 4;
    KernelTable sums{{{.plain = length, .byNSquared = length * spread / 3}}};
    const Complex step = rotation(omega);
    const Complex edgeStep = rotation(omega * length);
    Complex half = step;
    Complex edge = edgeStep;
    for (int m = 1; m <= highestOrder; ++m, half *= step, edge *= edgeStep) {
        const double overSine = 1 / half.imag();
        const double plain = edge.imag() * overSine;
        const double byN = (plain * half.real() - length * edge.real()) * overSine / 2;
        sums[m] = {.plain = plain, .byN = byN, .byNSquared = spread * plain - half.real() * overSine * byN};
    }
    return sums;
}

/// Half a window's products with each tone's column, and with n times the tone in quadrature.
struct Projections {
    Vector3 onColumns = Vector3::Zero();
    Vector3 onSlopes = Vector3::Zero();
};

struct HalfFit {
    double explainedEnergy = 0;
    double gradient = 0;
    double curvature = 0;
};

/// `parity` is 1 for the even half, whose columns are cosines, and −1 for the odd one.
HalfFit fitHalf(const Projections& signal, const KernelTable& sums, int tones, double parity)
{
    Matrix3 gram = Matrix3::Identity();
    Matrix3 columnsBySlopes = Matrix3::Zero();
    Matrix3 slopesBySlopes = Matrix3::Zero();
    for (int i = 0; i < tones; ++i) {
        for (int j = 0; j < tones; ++j) {
            const KernelSums& sum = sums[(orders[i] + orders[j]) / 2];
            const KernelSums& difference = sums[std::abs(orders[i] - orders[j]) / 2];
            gram(i, j) = (difference.plain + parity * sum.plain) / 4;
            columnsBySlopes(i, j) = (sum.byN + (j > i ? parity : -parity) * difference.byN) / 4;
            slopesBySlopes(i, j) = (difference.byNSquared - parity * sum.byNSquared) / 4;
        }
    }
    const Matrix3 inverse = gram.inverse();
    const Vector3 amplitudes = inverse * signal.onColumns;
    const Vector3 slope = -parity * amplitudes.cwiseProduct(Vector3(orders[0], orders[1], orders[2]));
    const Vector3 absorbed = columnsBySlopes * slope;
    return {.explainedEnergy = amplitudes.dot(signal.onColumns),
            .gradient = slope.dot(signal.onSlopes) - absorbed.dot(amplitudes),
            .curvature = slope.dot(slopesBySlopes * slope) - absorbed.dot(inverse * absorbed)};
}

} // namespace

/// The only part of a trial that reads the samples.
class FrequencyFit::Correlator {
public:
    Correlator(std::span<const double> samples, std::span<const double> rowWeights)
        : m_folded(samples, rowWeights), m_byN(static_cast<int>(rowWeights.size()), 2), m_wave(m_byN.rows(), 2)
    {
        for (int n = 0; n < m_byN.rows(); ++n) {
            m_byN[0][n] = n * m_folded.even()[n];
            m_byN[1][n] = n * m_folded.odd()[n];
        }
    }

    /// Of the even half and of the odd one.
    [[nodiscard]] std::array<Projections, 2> project(double omega, int tones)
    {
        Projections even;
        Projections odd;
        for (int i = 0; i < tones; ++i) {
            fillWave(0, orders[i] * omega, m_wave[0], m_wave[1]);
            const Complex withCosine = dotPair(m_folded.even(), m_byN[1], m_wave[0]);
            const Complex withSine = dotPair(m_folded.odd(), m_byN[0], m_wave[1]);
            even.onColumns[i] = withCosine.real();
            odd.onSlopes[i] = withCosine.imag();
            odd.onColumns[i] = withSine.real();
            even.onSlopes[i] = withSine.imag();
        }
        return {even, odd};
    }

private:
    FoldedWindow m_folded;
    Columns m_byN;
    Columns m_wave;
};

FrequencyFit::FrequencyFit(int halfWidth, double lowestHz, double highestHz, double sampleRateHz)
    : m_rowWeights(halfWidth + 1, 1.0), m_radPerHz(twoPi / sampleRateHz), m_lowestRad(lowestHz * m_radPerHz),
      m_highestRad(highestHz * m_radPerHz),
      m_tones(static_cast<int>(
          std::ranges::count_if(orders, [&](int order) { return order == 1 || order * m_highestRad < pi; })))
{
    m_rowWeights.front() /= 2; // every other row stands for two samples
}

double FrequencyFit::frequencyHz(std::span<const double> samples) const
{
    Correlator window(samples, m_rowWeights);
    // The harmonics add side minima to the residual, so the fundamental alone finds the right valley first.
    const double valley = descend(window, coarseSearch(window), 1, 1e-3);
    return descend(window, tryFrequency(window, valley, m_tones), m_tones, 1e-9) / m_radPerHz;
}

FrequencyFit::Trial FrequencyFit::coarseSearch(Correlator& window) const
{
    const double quarterLobeRad = pi / 2 / static_cast<double>(m_rowWeights.size());
    const int cells = static_cast<int>(std::ceil((m_highestRad - m_lowestRad) / quarterLobeRad));
    Trial best{.omega = m_lowestRad, .explainedEnergy = -std::numeric_limits<double>::infinity()};
    for (int cell = 0; cell < cells; ++cell) {
        const Trial trial = tryFrequency(window, std::lerp(m_lowestRad, m_highestRad, (cell + 0.5) / cells), 1);
        if (trial.explainedEnergy > best.explainedEnergy)
            best = trial;
    }
    return best;
}

double FrequencyFit::descend(Correlator& window, Trial current, int tones, double tolerance) const
{
    constexpr int mostTrials = 40;
    constexpr double roundingShare = 1e-13;
    for (int i = 0; i < mostTrials && std::isfinite(current.stepRad); ++i) {
        const double next = std::clamp(current.omega + current.stepRad, m_lowestRad, m_highestRad);
        if (std::abs(next - current.omega) <= tolerance * current.omega)
            return next;
        const Trial trial = tryFrequency(window, next, tones);
        if (trial.explainedEnergy >= current.explainedEnergy * (1 - roundingShare))
            current = trial;
        else
            current.stepRad = (next - current.omega) / 2;
    }
    return current.omega;
}

// Variable projection: the amplitudes are solved for, and only the part of the model's slope that they cannot absorb
// moves the frequency. The products of the columns with each other have closed forms.
FrequencyFit::Trial FrequencyFit::tryFrequency(Correlator& window, double omega, int tones) const
{
    const KernelTable sums = kernelSumsAt(omega, 2 * static_cast<double>(m_rowWeights.size()) - 1, orders[tones - 1]);
    const std::array<Projections, 2> halves = window.project(omega, tones);
    const HalfFit even = fitHalf(halves[0], sums, tones, 1);
    const HalfFit odd = fitHalf(halves[1], sums, tones, -1);
    return {.omega = omega,
            .explainedEnergy = even.explainedEnergy + odd.explainedEnergy,
            .stepRad = (even.gradient + odd.gradient) / (even.curvature + odd.curvature)};
}

} // namespace pb::dsp
