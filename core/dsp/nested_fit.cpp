#include "core/dsp/nested_fit.h"

#include <Eigen/Core>

#include <cassert>

namespace pb::dsp {
namespace {

using Vector = Eigen::Matrix<double, SineSpectrum::termsPerHalf, 1>;

/// A unit tone has an energy of about one; what is left of a column below this is rounding error.
constexpr double leastEnergy = 1e-13;

Eigen::Map<Vector> view(SineSpectrum::Half& half)
{
    return Eigen::Map<Vector>(half.data());
}

Eigen::Map<const Vector> view(const SineSpectrum::Half& half)
{
    return Eigen::Map<const Vector>(half.data());
}

} // namespace

NestedFit::NestedFit(const SineSpectrum::Terms& signal)
{
    m_even.residual = signal.even;
    m_odd.residual = signal.odd;
}

void NestedFit::Factors::add(SineSpectrum::Half column, int position)
{
    Vector rest = view(column);
    for (int i = 0; i < position; ++i) {
        r[position][i] = view(q[i]).dot(rest);
        rest -= r[position][i] * view(q[i]);
    }
    const double energy = rest.squaredNorm();
    r[position][position] = energy > leastEnergy ? 1 / std::sqrt(energy) : 0;
    view(q[position]) = r[position][position] * rest;
    projection[position] = view(q[position]).dot(view(residual));
    view(residual) -= projection[position] * view(q[position]);
}

double NestedFit::Factors::explainedBy(const SineSpectrum::Half& column, int size) const
{
    double energy = view(column).squaredNorm();
    for (int i = 0; i < size; ++i)
        energy -= std::pow(view(q[i]).dot(view(column)), 2);
    return energy > 1e3 * leastEnergy ? std::pow(view(residual).dot(view(column)), 2) / energy : 0;
}

int NestedFit::add(const SineSpectrum::Terms& part)
{
    assert(m_size < mostParts);
    m_even.add(part.even, m_size);
    m_odd.add(part.odd, m_size);
    return m_size++;
}

double NestedFit::residualEnergy() const
{
    return view(m_even.residual).squaredNorm() + view(m_odd.residual).squaredNorm();
}

std::array<NestedFit::Pair, NestedFit::mostParts> NestedFit::coefficients(int first, int end) const
{
    std::array<Pair, mostParts> result{};
    for (int i = end - 1; i >= first; --i) {
        Pair rest{m_even.projection[i], m_odd.projection[i]};
        for (int later = i + 1; later < end; ++later) {
            rest.even -= m_even.r[later][i] * result[later].even;
            rest.odd -= m_odd.r[later][i] * result[later].odd;
        }
        result[i] = {rest.even * m_even.r[i][i], rest.odd * m_odd.r[i][i]};
    }
    return result;
}

NestedFit::Pair NestedFit::noiseGain() const
{
    return {m_even.r[m_size - 1][m_size - 1], m_odd.r[m_size - 1][m_size - 1]};
}

double NestedFit::explainedBy(const SineSpectrum::Terms& part) const
{
    return m_even.explainedBy(part.even, m_size) + m_odd.explainedBy(part.odd, m_size);
}

} // namespace pb::dsp
