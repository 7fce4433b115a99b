#include "core/dsp/kernels.h"
#include "core/dsp/periodogram.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

#include <algorithm>

namespace pb::estimators {
namespace {

using dsp::Complex;

// Carriers lie on a grid, and are counted in its steps.
constexpr int stepsPerNominal = 50;
constexpr int fundamentalSteps = 10;
constexpr int lowestTone = 10;
constexpr int fromFundamental = 20;
constexpr int betweenTones = 10;
constexpr int longestMove = 3;
constexpr int mostMoves = 3;
/// A tone stays if it leaves under this share of the residual energy.
constexpr double worthwhileShare = 0.8;
constexpr double negligibleShare = 1e-8;

/// The fundamental's first.
using Carriers = std::vector<int>;

struct Fit {
    Carriers carriers;
    std::vector<dsp::PhasorPolynomial> parts; ///< one for each
    std::vector<double> residual;             ///< weighted, as the rows are
    double residualEnergy = 0;
};

/// A Taylor polynomial on each of several carriers, which a greedy search picks from a grid.
class TaylorFourier final : public PerPhaseEstimator {
public:
    TaylorFourier(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_mostTones(spec.whole("tones")),
          m_halfWidth(dsp::nearest(spec.real("cycles") * sampling.samplesPerCycle() / 2)),
          m_stepRad(dsp::twoPi / (stepsPerNominal * sampling.samplesPerCycle())),
          m_highest(static_cast<int>(0.9 * dsp::pi / m_stepRad)),
          m_weights(dsp::ComplexWave(-m_halfWidth * dsp::pi / (2 * m_halfWidth + 2), dsp::pi / (2 * m_halfWidth + 2),
                                     2 * m_halfWidth + 1)
                        .cos)
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_halfWidth, m_halfWidth}; }

private:
    [[nodiscard]] dsp::ComplexWave weightedWave(int carrier) const
    {
        dsp::ComplexWave wave(-m_halfWidth * carrier * m_stepRad, carrier * m_stepRad, 2 * m_halfWidth + 1);
        wave.taper(m_weights);
        return wave;
    }

    [[nodiscard]] bool hasRoom(int tone, std::span<const int> others) const
    {
        return tone >= lowestTone && tone <= m_highest && std::abs(tone - others.front()) >= fromFundamental &&
               std::ranges::all_of(others.subspan(1),
                                   [=](int other) { return std::abs(tone - other) >= betweenTones; });
    }

    /// Of the grid points from `first` to `last`, the one at which `rows` are strongest.
    [[nodiscard]] int strongestOf(std::span<const double> rows, int first, int last, std::span<const int> others) const
    {
        int best = -1;
        double most = -1;
        for (int carrier = first; carrier <= last; ++carrier) {
            const double power =
                others.empty() || hasRoom(carrier, others) ? std::norm(weightedWave(carrier).correlate(rows)) : -1;
            if (power > most)
                std::tie(best, most) = std::pair(carrier, power);
        }
        return best;
    }

    /// A transform shows where to look. Negative if there is no room.
    [[nodiscard]] int nextTone(const Fit& fit) const
    {
        std::vector<double> tapered = fit.residual;
        dsp::multiply(tapered, m_weights);
        const dsp::Periodogram spectrum(tapered);
        int near = 0;
        double most = 0;
        for (std::size_t k = 0; k < spectrum.power.size(); ++k) {
            if (const int carrier = dsp::nearest(spectrum.omegaOf(k) / m_stepRad);
                spectrum.power[k] > most && hasRoom(carrier, fit.carriers))
                std::tie(near, most) = std::pair(carrier, spectrum.power[k]);
        }
        const auto reach = static_cast<int>(std::ceil(spectrum.stepRad / m_stepRad));
        return strongestOf(fit.residual, near - reach, near + reach, fit.carriers);
    }

    /// DC, the fundamental to order 2 and every other carrier to order 1.
    [[nodiscard]] Fit fitTo(std::span<const double> rows, const Carriers& carriers) const
    {
        const auto termsOf = [](std::size_t part) { return part == 0 ? 3 : 2; };
        dsp::Columns basis(2 * m_halfWidth + 1, 3 + 4 * static_cast<int>(carriers.size()));
        std::vector<double> times; // from −1 to 1
        for (int n = -m_halfWidth; n <= m_halfWidth; ++n)
            times.push_back(static_cast<double>(n) / m_halfWidth);
        std::ranges::copy(m_weights, basis[0].begin());
        int column = 1;
        for (std::size_t part = 0; part < carriers.size(); ++part) {
            dsp::ComplexWave wave = weightedWave(carriers[part]);
            for (int k = 0; k < termsOf(part); ++k, wave.taper(times)) {
                std::ranges::copy(wave.cos, basis[column++].begin());
                std::ranges::copy(wave.sin, basis[column++].begin());
            }
        }
        const std::vector<double> solution = dsp::solveLeastSquares(basis, rows);
        Fit fit{.carriers = carriers, .residual = dsp::residualOf(basis, solution, rows)};
        fit.residualEnergy = dsp::dot(fit.residual, fit.residual);
        column = 1;
        for (std::size_t part = 0; part < carriers.size(); ++part) {
            dsp::PhasorPolynomial polynomial{.carrierHz = carriers[part] * sampling().nominalHz / stepsPerNominal};
            for (int k = 0; k < termsOf(part); ++k, column += 2)
                polynomial.c[k] = Complex(solution[column], -solution[column + 1]) *
                                  std::pow(sampling().sampleRateHz / m_halfWidth, k);
            fit.parts.push_back(polynomial);
        }
        return fit;
    }

    /// Moves each carrier towards its fitted frequency.
    [[nodiscard]] Fit settle(std::span<const double> rows, Fit fit) const
    {
        for (int move = 0; move < mostMoves; ++move) {
            Carriers moved;
            for (const dsp::PhasorPolynomial& part : fit.parts) {
                const double steps = (part.frequencyHz() - part.carrierHz) * stepsPerNominal / sampling().nominalHz;
                const int carrier =
                    fit.carriers[moved.size()] +
                    (std::isfinite(steps) ? dsp::nearest(std::clamp<double>(steps, -longestMove, longestMove)) : 0);
                if (!moved.empty() && !hasRoom(carrier, moved))
                    return fit;
                moved.push_back(carrier);
            }
            if (moved == fit.carriers)
                break;
            fit = fitTo(rows, moved);
        }
        return fit;
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        std::vector<double> rows(window.samples.begin(), window.samples.end());
        dsp::multiply(rows, m_weights);
        const double negligibleEnergy = negligibleShare * dsp::dot(rows, rows);
        Fit fit = fitTo(
            rows, {strongestOf(rows, stepsPerNominal - fundamentalSteps, stepsPerNominal + fundamentalSteps, {})});
        while (std::ssize(fit.carriers) <= m_mostTones && fit.residualEnergy > negligibleEnergy &&
               4 * fit.carriers.size() + 8 < rows.size()) {
            Carriers more = fit.carriers;
            if (more.emplace_back(nextTone(fit)) < 0)
                break;
            Fit richer = settle(rows, fitTo(rows, more));
            if (!(richer.residualEnergy < worthwhileShare * fit.residualEnergy))
                break;
            fit = std::move(richer);
        }
        return estimateFromPolynomial(fit.parts.front().movedBy(window.offset / sampling().sampleRateHz));
    }

    int m_mostTones;
    int m_halfWidth;
    double m_stepRad; ///< of the grid, in radians a sample
    int m_highest;
    std::vector<double> m_weights; ///< of the rows
};

} // namespace

Method taylorFourierMethod()
{
    return {.id = "tfm",
            .name = msg("Multifrequency Taylor-Fourier fit"),
            .summary = msg(
                "Finds the tones beside the fundamental one by one, and fits them all together. Its window is long."),
            .source = "After Bertocco, Frigo, Narduzzi, Muscas and Pegoraro, IEEE Trans. Instrum. Meas. 64(12), 2015",
            .parameters = {{.key = "cycles",
                            .label = msg("Window"),
                            .unit = msg("cycles"),
                            .help = msg("Length of the window in nominal cycles."),
                            .kind = Parameter::Real{.initial = 5, .lowest = 3, .highest = 12, .step = 0.5}},
                           {.key = "tones",
                            .label = msg("Tones"),
                            .help = msg("Most tones and harmonics that are fitted beside the fundamental."),
                            .kind = Parameter::Whole{.initial = 8, .lowest = 0, .highest = 20}}},
            .make = construct<TaylorFourier>};
}

} // namespace pb::estimators
