#include "core/dsp/coloured_noise.h"

#include "core/dsp/least_squares.h"
#include "core/dsp/rank.h"

#include <algorithm>

namespace pb::dsp {

NoiseLevel::NoiseLevel(std::span<const double> residual, double samples, double lowestOmega)
    : m_spectrum(residual), m_samples(samples), m_binRad(twoPi / static_cast<double>(residual.size())),
      m_lowestOmega(lowestOmega)
{
}

std::pair<std::size_t, std::size_t> NoiseLevel::pointsWithin(double omega, double reach) const
{
    const auto pointAt = [&](double at) {
        return static_cast<std::size_t>(std::clamp(at, m_lowestOmega, pi) / m_spectrum.stepRad);
    };
    return {pointAt(omega - reach), pointAt(omega + reach) + 1};
}

double NoiseLevel::around(double omega) const
{
    omega = std::max(omega, m_lowestOmega);
    const auto [first, end] = pointsWithin(omega, std::clamp(0.2 * omega, 10 * m_binRad, 40 * m_binRad));
    // Drift makes the spectrum rise towards zero, where there are few points to show it. So each counts as if the
    // spectrum fell by the square of the frequency, which changes nothing where they lie to both sides.
    std::vector<double> powers;
    for (std::size_t k = first; k < end; ++k)
        powers.push_back(m_spectrum.power[k] * std::pow(m_spectrum.omegaOf(k) / omega, 2));
    return valueAtRank(powers, 0.5) / std::numbers::ln2 / m_samples;
}

double NoiseLevel::closeTo(double omega, double reach, double fittedBins) const
{
    const auto [first, end] = pointsWithin(omega, reach);
    const double binsPerPoint = m_spectrum.stepRad / m_binRad;
    double sum = 0;
    for (std::size_t k = first; k < end; ++k)
        sum += m_spectrum.power[k] * binsPerPoint;
    return sum / std::max(static_cast<double>(end - first) * binsPerPoint - fittedBins, 1.0) / m_samples;
}

std::vector<double> NoiseLevel::everywhere() const
{
    const auto pointsPerBin = static_cast<std::size_t>(std::ceil(m_binRad / m_spectrum.stepRad));
    std::vector<double> levels;
    while (levels.size() < m_spectrum.power.size()) {
        const std::size_t stride = levels.size() < 100 * pointsPerBin ? pointsPerBin : 10 * pointsPerBin;
        levels.insert(levels.end(), stride, around(m_spectrum.omegaOf(levels.size())));
    }
    return levels;
}

Whitening::Whitening(std::span<const double> residual)
{
    constexpr int highestOrder = 3;
    const auto isGap = [](double value) { return std::isnan(value); };
    const auto present = std::ssize(residual) - std::ranges::count_if(residual, isGap);
    // Each gap costs as many samples as the filter is long.
    for (int order = highestOrder; order > 0 && m_taps.size() == 1; --order) {
        Columns before(static_cast<int>(residual.size()), order);
        std::vector<double> now(residual.size());
        std::ptrdiff_t usable = 0;
        for (std::size_t n = order; n < residual.size(); ++n) {
            if (std::ranges::any_of(residual.subspan(n - order, order + 1), isGap))
                continue;
            ++usable;
            now[n] = residual[n];
            for (int k = 0; k < order; ++k)
                before[k][n] = -residual[n - 1 - k];
        }
        if (4 * usable >= 3 * present)
            std::ranges::copy(solveLeastSquares(before, now), std::back_inserter(m_taps));
    }
}

std::vector<double> Whitening::applyTo(std::span<const double> series) const
{
    std::vector<double> white(series.size(), std::nan(""));
    for (std::size_t n = m_taps.size() - 1; n < series.size(); ++n) {
        white[n] = 0;
        for (std::size_t k = 0; k < m_taps.size(); ++k)
            white[n] += m_taps[k] * series[n - k];
    }
    return white;
}

Complex Whitening::gainAt(Complex exponent) const
{
    Complex gain;
    for (std::size_t k = 0; k < m_taps.size(); ++k)
        gain += m_taps[k] * std::exp(-static_cast<double>(k) * exponent);
    return gain;
}

} // namespace pb::dsp
