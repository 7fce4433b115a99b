#include "core/dsp/nested_fit.h"

#include "core/dsp/vectorised.h"

#include <cassert>
#include <cmath>

namespace pb::dsp {
namespace {

using Half = SineSpectrum::Half;

/// A unit tone has an energy of about one; what is left of a column below this is rounding error.
constexpr double leastEnergy = 1e-13;

/// At this length the loops of the general kernels take longer than the arithmetic.
double product(const Half& a, const Half& b)
{
    static_assert(SineSpectrum::termsPerHalf == 16);
    std::array<double, 4> sums{};
#pragma omp simd
    for (std::size_t n = 0; n < sums.size(); ++n)
        sums[n] = (a[n] * b[n] + a[n + 4] * b[n + 4]) + (a[n + 8] * b[n + 8] + a[n + 12] * b[n + 12]);
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

/// Takes out of `values` what lies along `unit`, and says how much that was.
double removeAlong(Half& values, const Half& unit)
{
    const double length = product(unit, values);
#pragma omp simd
    for (std::size_t n = 0; n < values.size(); ++n)
        values[n] -= length * unit[n];
    return length;
}

} // namespace

NestedFit::NestedFit(const SineSpectrum::Terms& signal)
{
    m_even.residual = signal.even;
    m_odd.residual = signal.odd;
}

void NestedFit::Factors::append(const Half& orthogonal, int position)
{
    const double energy = product(orthogonal, orthogonal);
    const double scale = energy > leastEnergy ? 1 / std::sqrt(energy) : 0;
    r[position][position] = scale;
#pragma omp simd
    for (std::size_t n = 0; n < orthogonal.size(); ++n)
        q[position][n] = scale * orthogonal[n];
    projection[position] = removeAlong(residual, q[position]);
}

// Each step waits for the one before, so the two halves take turns.
PB_VECTORISED void NestedFit::add(SineSpectrum::Terms part)
{
    assert(m_size < mostParts);
    for (int i = 0; i < m_size; ++i) {
        m_even.r[m_size][i] = removeAlong(part.even, m_even.q[i]);
        m_odd.r[m_size][i] = removeAlong(part.odd, m_odd.q[i]);
    }
    m_even.append(part.even, m_size);
    m_odd.append(part.odd, m_size);
    ++m_size;
}

double NestedFit::residualEnergy() const
{
    return product(m_even.residual, m_even.residual) + product(m_odd.residual, m_odd.residual);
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

PB_VECTORISED NestedFit::Addition NestedFit::ifAdded(SineSpectrum::Terms column) const
{
    for (int i = 0; i < m_size; ++i) {
        removeAlong(column.even, m_even.q[i]);
        removeAlong(column.odd, m_odd.q[i]);
    }
    const double energy = product(column.even, column.even) + product(column.odd, column.odd);
    const double along = product(m_even.residual, column.even) + product(m_odd.residual, column.odd);
    return energy > leastEnergy ? Addition{along / energy, along * along / energy} : Addition();
}

} // namespace pb::dsp
