#include "core/dsp/modal_fit.h"

#include "core/dsp/kernels.h"

#include <algorithm>

namespace pb::dsp {
namespace {

/// The trend's coefficients come first, and then these for each mode: the amplitudes of cosine and sine, ω and the
/// decay.
constexpr int perMode = 4;

} // namespace

ModalFitter::ModalFitter(std::span<const double> series, int trendDegree)
    : m_trend(static_cast<int>(series.size()), trendDegree + 1)
{
    for (int n = 0; n < size(); ++n) {
        m_presence.push_back(std::isnan(series[n]) ? 0 : 1);
        m_samples += m_presence.back();
        m_series.push_back(std::isnan(series[n]) ? 0 : series[n]);
        // Legendre polynomials.
        const double x = 2.0 * n / (size() - 1) - 1;
        m_trend[0][n] = m_presence[n];
        for (int k = 1; k <= trendDegree; ++k)
            m_trend[k][n] = ((2 * k - 1) * x * m_trend[k - 1][n] - (k > 1 ? (k - 1) * m_trend[k - 2][n] : 0)) / k;
    }
    m_series = residualOf(m_trend, solveLeastSquares(m_trend, m_series), m_series);
}

void ModalFitter::fillWaves(const Mode& mode, std::span<double> cos, std::span<double> sin) const
{
    // Denormal numbers would slow every later sum.
    constexpr double negligible = 1e-30;
    fillWave(0, mode.omega, cos, sin);
    const double step = std::exp(-mode.decay);
    double size = 1;
    for (std::size_t n = 0; n < cos.size(); ++n) {
        cos[n] *= size * m_presence[n];
        sin[n] *= size * m_presence[n];
        size = size < negligible ? 0 : size * step;
    }
}

std::vector<double> ModalFitter::valuesOf(const Mode& mode) const
{
    std::vector<double> cos(size());
    std::vector<double> sin(size());
    fillWaves(mode, cos, sin);
    for (int n = 0; n < size(); ++n)
        cos[n] = mode.amplitude.real() * cos[n] - mode.amplitude.imag() * sin[n];
    return cos;
}

void ModalFitter::evaluate(std::span<const double> parameters, std::span<double> values, Columns& jacobian) const
{
    std::ranges::fill(values, 0);
    for (int k = 0; k < m_trend.count(); ++k) {
        std::ranges::copy(m_trend[k], jacobian[k].begin());
        addScaled(values, parameters[k], m_trend[k]);
    }
    for (int k = m_trend.count(); k < jacobian.count(); k += perMode) {
        const double a = parameters[k];
        const double b = parameters[k + 1];
        const std::array columns{jacobian[k], jacobian[k + 1], jacobian[k + 2], jacobian[k + 3]};
        const auto [cos, sin, byOmega, byDecay] = columns;
        fillWaves({.omega = parameters[k + 2], .decay = parameters[k + 3]}, cos, sin);
        for (int n = 0; n < size(); ++n) {
            const double value = a * cos[n] + b * sin[n];
            values[n] += value;
            byOmega[n] = n * (b * cos[n] - a * sin[n]);
            byDecay[n] = -n * value;
        }
    }
}

std::vector<double> ModalFitter::parametersOf(const std::vector<Mode>& modes) const
{
    const int trends = m_trend.count();
    Columns basis(size(), trends + 2 * static_cast<int>(modes.size()));
    for (int k = 0; k < trends; ++k)
        std::ranges::copy(m_trend[k], basis[k].begin());
    for (int i = 0; i < std::ssize(modes); ++i)
        fillWaves(modes[i], basis[trends + 2 * i], basis[trends + 2 * i + 1]);
    const std::vector<double> linear = solveLeastSquares(basis, m_series);
    std::vector<double> parameters(linear.begin(), linear.begin() + trends);
    for (int i = 0; i < std::ssize(modes); ++i)
        parameters.insert(parameters.end(),
                          {linear[trends + 2 * i], linear[trends + 2 * i + 1], modes[i].omega, modes[i].decay});
    return parameters;
}

ModalFit ModalFitter::fit(const std::vector<Mode>& start) const
{
    // Far less than one sample's share of the noise.
    const double enough = 1e-3 / size();
    const std::vector<double> parameters =
        fitNonlinear(std::bind_front(&ModalFitter::evaluate, this), parametersOf(start), m_series, enough).parameters;
    ModalFit result{.residual = residualOf(m_trend, std::span(parameters).first(m_trend.count()), m_series)};
    for (std::size_t k = m_trend.count(); k < parameters.size(); k += perMode) {
        const double omega = wrapRadians(parameters[k + 2]);
        result.modes.push_back({.omega = std::abs(omega),
                                .decay = parameters[k + 3],
                                .amplitude = {parameters[k], omega < 0 ? parameters[k + 1] : -parameters[k + 1]}});
        addScaled(result.residual, -1, valuesOf(result.modes.back()));
    }
    result.residualEnergy = dot(result.residual, result.residual);
    return result;
}

std::optional<std::vector<ModalFitter::Spread>> ModalFitter::spreadsOf(const std::vector<Mode>& modes) const
{
    const std::vector<double> parameters = parametersOf(modes);
    std::vector<double> values(size());
    Columns jacobian(size(), static_cast<int>(parameters.size()));
    evaluate(parameters, values, jacobian);
    const std::optional<std::vector<double>> errors = standardErrorsOf(jacobian);
    if (!errors)
        return std::nullopt;
    std::vector<Spread> spreads;
    for (std::size_t k = m_trend.count(); k < errors->size(); k += perMode)
        spreads.push_back({(*errors)[k + 2], (*errors)[k + 3]});
    return spreads;
}

} // namespace pb::dsp
