#include "core/dsp/mode_search.h"

#include "core/dsp/kernels.h"
#include "core/dsp/mode_proposal.h"

#include <algorithm>

namespace pb::dsp {
namespace {

/// A mode's energy over what noise would give one: in all, and without its strongest period, which a transient can
/// fill.
constexpr double leastClarity = 40;
constexpr double leastLaterClarity = 8;
/// Beyond this there is no second swing.
constexpr double mostDampingRatio = 0.32;
/// As a standard error. Beyond it the damping says nothing.
constexpr double mostDampingError = 0.025;
/// Of the strongest mode's energy. Below it lie the misfits of a model that is nearly right.
constexpr double leastModeShare = 4e-4;

/// Some modes, refitted in the series as it is once what they leave has been whitened.
class Trial {
public:
    Trial(std::span<const double> series, int trendDegree, const std::vector<Mode>& modes,
          std::span<const double> residual)
        : m_whitening(residual), m_fitter(m_whitening.applyTo(series), trendDegree), m_fit(m_fitter.fit(modes)),
          m_noise(m_fitter.noiseIn(m_fit)), m_spreads(m_fitter.spreadsOf(m_fit.modes))
    {
    }

    /// As they are in the series itself.
    [[nodiscard]] std::vector<Mode> modes() const
    {
        std::vector<Mode> modes = m_fit.modes;
        for (Mode& mode : modes)
            mode.amplitude /= m_whitening.gainAt({-mode.decay, mode.omega});
        return modes;
    }

    /// What is too slow or too brief to be an oscillation may stay in the fit, as part of the trend.
    [[nodiscard]] bool oscillates(std::size_t i) const
    {
        return m_fit.modes[i].omega >= m_fitter.lowestOmega() &&
               std::abs(m_fit.modes[i].dampingRatio()) <= mostDampingRatio;
    }

    [[nodiscard]] ModalFitter::Spread spreadOf(std::size_t i) const
    {
        const double scale = std::sqrt(levelAt(m_fit.modes[i]));
        return {scale * (*m_spreads)[i].omega, scale * (*m_spreads)[i].decay};
    }

    /// At least 1 for a mode that passes every test.
    [[nodiscard]] double meritOf(std::size_t i) const
    {
        const Mode& mode = m_fit.modes[i];
        const std::vector<double> values = m_fitter.valuesOf(mode);
        const double twoLevels = 2 * levelAt(mode);
        double merit = dot(values, values) / twoLevels / leastClarity;
        if (!m_spreads || isCrowded(mode))
            return -1 / merit;
        if (oscillates(i)) {
            const std::size_t skipped =
                std::min(static_cast<std::size_t>(std::max(twoPi / mode.omega, 12.0)), values.size());
            const auto later = [&](std::span<const double> all) {
                return all.subspan(mode.decay > 0 ? skipped : 0, all.size() - skipped);
            };
            const double laterGain = dot(later(values), later(values)) + 2 * dot(later(values), later(m_fit.residual));
            merit = std::min({merit, laterGain / twoLevels / leastLaterClarity,
                              std::pow(mostDampingError * mode.omega / spreadOf(i).decay, 2)});
        }
        return std::isfinite(merit) ? merit : -HUGE_VAL;
    }

private:
    [[nodiscard]] double modesWithin(double reach, const Mode& mode) const
    {
        return static_cast<double>(std::ranges::count_if(
            m_fit.modes, [&](const Mode& other) { return std::abs(other.omega - mode.omega) < reach; }));
    }

    /// Enough modes fit any stretch of a spectrum, and leave nothing there to measure the noise by.
    [[nodiscard]] bool isCrowded(const Mode& mode) const
    {
        const double reach = 10 * m_noise.binRad();
        const double bins = (reach + std::clamp(mode.omega - m_fitter.lowestOmega(), 0.0, reach)) / m_noise.binRad();
        return 4 * modesWithin(reach, mode) > bins;
    }

    [[nodiscard]] double levelAt(const Mode& mode) const
    {
        // Each mode takes out two bins' worth of the noise.
        const double neighbours = modesWithin(4 * m_noise.binRad() + std::abs(mode.decay), mode);
        const double reach = (1.5 + 1.5 * neighbours) * m_noise.binRad() + std::abs(mode.decay);
        return std::max(m_noise.around(mode.omega), m_noise.closeTo(mode.omega, reach, 2 * neighbours));
    }

    Whitening m_whitening;
    ModalFitter m_fitter;
    ModalFit m_fit;
    NoiseLevel m_noise;
    std::optional<std::vector<ModalFitter::Spread>> m_spreads;
};

std::vector<double> withGapsOf(std::span<const double> series, std::vector<double> values)
{
    for (std::size_t n = 0; n < values.size(); ++n)
        values[n] = std::isnan(series[n]) ? series[n] : values[n];
    return values;
}

FoundModes resultOf(const Trial& trial, std::span<const double> series, const ModalFitter& fitter,
                    const ModeSearch& search)
{
    FoundModes found{.oscillating = std::vector<double>(series.size()), .lowestOmega = fitter.lowestOmega()};
    const std::vector<Mode> modes = trial.modes();
    std::vector<Mode> ofTrend;
    for (std::size_t i = 0; i < modes.size(); ++i) {
        const std::vector<double> values = fitter.valuesOf(modes[i]);
        if (!trial.oscillates(i))
            ofTrend.push_back(modes[i]);
        else if (std::abs(modes[i].amplitude) * std::exp(std::max(-modes[i].decay, 0.0) * fitter.size()) >=
                 search.leastAmplitude)
            found.modes.push_back({modes[i], dot(values, values), trial.spreadOf(i)});
    }
    std::ranges::sort(found.modes, std::greater(), &FoundMode::energy);
    while (!found.modes.empty() && found.modes.back().energy < leastModeShare * found.modes.front().energy)
        found.modes.pop_back();

    for (const Mode& mode : found.modes)
        addScaled(found.oscillating, 1, fitter.valuesOf(mode));
    std::vector<double> rest(series.begin(), series.end());
    addScaled(rest, -1, found.oscillating);
    found.residual =
        ModalFitter(rest, search.trendDegree).fit(found.modes.empty() ? std::vector<Mode>() : ofTrend).residual;
    return found;
}

} // namespace

FoundModes findModes(std::span<const double> series, const ModeSearch& search)
{
    const ModalFitter fitter(series, search.trendDegree);
    ModalFit fit = proposeModes(fitter, search.checkpoint);
    while (true) {
        search.checkpoint();
        const Trial trial(series, search.trendDegree, fit.modes, withGapsOf(series, fit.residual));
        std::vector<double> merits;
        for (std::size_t i = 0; i < fit.modes.size(); ++i)
            merits.push_back(trial.meritOf(i));
        const auto least = std::ranges::min_element(merits);
        if (least == merits.end() || *least >= 1) {
            // Modes that only the whitened series shows are the kinks of a trend.
            FoundModes found = resultOf(trial, series, fitter, search);
            if (found.modes.empty() ||
                dot(found.oscillating, found.oscillating) + 2 * dot(found.oscillating, found.residual) > 0)
                return found;
        }
        fit.modes.erase(fit.modes.begin() + (least - merits.begin()));
        fit = fitter.fit(fit.modes);
    }
}

} // namespace pb::dsp
