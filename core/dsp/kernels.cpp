#include "core/dsp/kernels.h"

#include "core/dsp/vectorised.h"

#include <algorithm>
#include <array>
#include <cassert>

namespace pb::dsp {
namespace {

constexpr std::size_t lanes = 4;
using Lanes = std::array<double, lanes>;

/// For each k, the sum of term(k, n) over n below `count`. A compiler may not reorder a sum, so the partial sums that
/// fill vector registers and hide their latency are spelled out.
template <std::size_t Sums, typename Term>
std::array<double, Sums> sumsOf(std::size_t count, Term term)
{
    constexpr std::size_t depth = Sums == 1 ? 4 : 2;
    // They are cleared a register at a time, because a block fill takes as long as a short sum.
    std::array<std::array<Lanes, depth>, Sums> partial;
    const auto forEachLane = [](auto step) {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < Sums; ++k) {
#pragma omp simd
            for (std::size_t lane = 0; lane < lanes; ++lane)
                step(k, lane);
        }
    };
    const auto addBlock = [&](std::size_t first, std::size_t slot) {
        forEachLane([&](std::size_t k, std::size_t lane) { partial[k][slot][lane] += term(k, first + lane); });
    };
    for (std::size_t slot = 0; slot < depth; ++slot)
        forEachLane([&](std::size_t k, std::size_t lane) { partial[k][slot][lane] = 0; });
    std::size_t n = 0;
    for (; n + depth * lanes <= count; n += depth * lanes) {
        for (std::size_t slot = 0; slot < depth; ++slot)
            addBlock(n + slot * lanes, slot);
    }
    for (; n + lanes <= count; n += lanes)
        addBlock(n, 0);
    for (std::size_t slot = 1; slot < depth; ++slot)
        forEachLane([&](std::size_t k, std::size_t lane) { partial[k][0][lane] += partial[k][slot][lane]; });

    std::array<double, Sums> sums;
    for (std::size_t k = 0; k < Sums; ++k)
        sums[k] = (partial[k][0][0] + partial[k][0][2]) + (partial[k][0][1] + partial[k][0][3]);
    for (std::size_t rest = 0; rest < count % lanes; ++rest) {
        for (std::size_t k = 0; k < Sums; ++k)
            sums[k] += term(k, n + rest);
    }
    return sums;
}

PB_VECTORISED void turnInto(std::span<const double> cos, std::span<const double> sin, Complex turn,
                            double* __restrict toCos, double* __restrict toSin)
{
    for (std::size_t n = 0; n < cos.size(); ++n) {
        toCos[n] = cos[n] * turn.real() - sin[n] * turn.imag();
        toSin[n] = sin[n] * turn.real() + cos[n] * turn.imag();
    }
}

} // namespace

PB_VECTORISED double dot(std::span<const double> a, std::span<const double> b)
{
    assert(b.size() >= a.size());
    return sumsOf<1>(a.size(), [=](std::size_t, std::size_t n) { return a[n] * b[n]; })[0];
}

PB_VECTORISED Complex dotPair(std::span<const double> a, std::span<const double> b, std::span<const double> x)
{
    assert(b.size() >= a.size() && x.size() >= a.size());
    const auto sums = sumsOf<2>(a.size(), [=](std::size_t k, std::size_t n) { return (k == 0 ? a : b)[n] * x[n]; });
    return {sums[0], sums[1]};
}

PB_VECTORISED void dotEach(std::span<const double> columns, std::span<const double> x, std::span<double> products)
{
    constexpr std::size_t together = 4;
    const std::size_t count = columns.size() / x.size();
    assert(products.size() >= count);
    std::size_t first = 0;
    for (; first + together <= count; first += together) {
        const double* block = &columns[first * x.size()];
        std::ranges::copy(
            sumsOf<together>(x.size(), [=](std::size_t k, std::size_t n) { return block[k * x.size() + n] * x[n]; }),
            &products[first]);
    }
    for (; first < count; ++first)
        products[first] = dot(x, columns.subspan(first * x.size()));
}

PB_VECTORISED void multiply(std::span<double> values, std::span<const double> weights)
{
    assert(weights.size() >= values.size());
    for (std::size_t n = 0; n < values.size(); ++n)
        values[n] *= weights[n];
}

PB_VECTORISED void addScaled(std::span<double> values, double factor, std::span<const double> added)
{
    assert(added.size() >= values.size());
    for (std::size_t n = 0; n < values.size(); ++n)
        values[n] += factor * added[n];
}

// Doubling the filled part by a rotation keeps the rounding error logarithmic in the length. Squaring the rotation
// doubles its error, so every fourth one is worked out afresh.
void fillWave(double startRad, double stepRad, std::span<double> cos, std::span<double> sin)
{
    if (cos.empty())
        return;
    const Complex start = startRad == 0 ? 1 : rotation(startRad);
    cos[0] = start.real();
    sin[0] = start.imag();
    Complex turn;
    for (std::size_t filled = 1, round = 0; filled < cos.size(); filled *= 2, ++round) {
        turn = round % 4 == 0 ? rotation(stepRad * static_cast<double>(filled)) : turn * turn;
        const std::size_t added = std::min(filled, cos.size() - filled);
        turnInto(cos.first(added), sin.first(added), turn, &cos[filled], &sin[filled]);
    }
}

ComplexWave::ComplexWave(double startRad, double stepRad, int count) : cos(count), sin(count)
{
    fillWave(startRad, stepRad, cos, sin);
}

void ComplexWave::taper(std::span<const double> weights)
{
    multiply(cos, weights);
    multiply(sin, weights);
}

Complex ComplexWave::correlate(std::span<const double> x) const
{
    return std::conj(dotPair(cos, sin, x));
}

// One pass. Measuring from the first sample keeps a small ripple on a large mean from being lost in rounding.
PB_VECTORISED Level measureLevel(std::span<const double> x)
{
    const double first = x.front();
    const auto sums = sumsOf<2>(x.size(), [=](std::size_t k, std::size_t n) {
        return k == 0 ? x[n] - first : (x[n] - first) * (x[n] - first);
    });
    const double perSample = 1 / static_cast<double>(x.size());
    const double offset = sums[0] * perSample;
    return {.finite = std::isfinite(sums[1]),
            .mean = first + offset,
            .acRms = std::sqrt(std::max(sums[1] * perSample - offset * offset, 0.0))};
}

} // namespace pb::dsp
