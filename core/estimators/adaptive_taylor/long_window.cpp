#include "core/estimators/adaptive_taylor/long_window.h"

#include "core/dsp/kernels.h"

#include <algorithm>
#include <utility>

namespace pb::estimators::adaptive {
namespace {

using dsp::Complex;

/// The last two lie above the band. They stand for all that leaks into its top, which would be taken for tones.
constexpr int highestLongHarmonic = 7;
/// In bins from the carrier.
constexpr std::array wideningTones{-1.2, -0.7, 0.7, 1.2};

/// The short window's band: a little over five times the nominal frequency.
int termsPerHalfFor(double cycles)
{
    return std::min(16 * static_cast<int>(std::ceil(cycles / 3 - 0.1)), dsp::SineBand::mostTermsPerHalf);
}

/// The columns of a fit to each half.
class Basis {
public:
    Basis(const dsp::SineBand& band, int count)
        : m_band(band), m_halves{dsp::Columns(band.termsPerHalf(), count), dsp::Columns(band.termsPerHalf(), count)}
    {
    }

    [[nodiscard]] const dsp::Columns& operator[](std::size_t half) const { return m_halves[half]; }

    /// Adds a tone and its derivatives by π·bins, which are (ju)^k times it. Returns where the first stands.
    int add(double bins, int order)
    {
        const int first = std::exchange(m_count, m_count + order + 1);
        // Differences over so short a span give a derivative to five digits. One to the side does for the first alone.
        const double span = order == 1 ? 1e-5 : 0.01;
        for (int k = 0; k <= order; ++k)
            m_band.tone(2 * m_band.stepRad() * (bins + std::array{0.0, span, -span}[k] / dsp::pi),
                        m_halves[0][first + k], m_halves[1][first + k]);
        for (dsp::Columns& half : m_halves) {
            if (order == 1)
                differenceOnce(half[first], half[first + 1], span);
            else if (order == 2)
                differenceTwice(half[first], half[first + 1], half[first + 2], span);
        }
        return first;
    }

private:
    static void differenceOnce(std::span<const double> centre, std::span<double> above, double span)
    {
        const double scale = 1 / span;
        for (std::size_t n = 0; n < centre.size(); ++n)
            above[n] = (above[n] - centre[n]) * scale;
    }

    static void differenceTwice(std::span<const double> centre, std::span<double> above, std::span<double> below,
                                double span)
    {
        const double scale = 1 / span;
        for (std::size_t n = 0; n < centre.size(); ++n) {
            const double slope = (above[n] - below[n]) * scale / 2;
            below[n] = (above[n] + below[n] - 2 * centre[n]) * scale * scale;
            above[n] = slope;
        }
    }

    const dsp::SineBand& m_band;
    std::array<dsp::Columns, 2> m_halves;
    int m_count = 0;
};

} // namespace

LongWindow::LongWindow(const Sampling& sampling, int halfWidth, int ahead)
    : m_sampling(sampling), m_band(halfWidth, termsPerHalfFor(2 * halfWidth / sampling.samplesPerCycle())),
      m_middle(ahead - halfWidth)
{
}

LongWindow::Terms LongWindow::termsOf(const Window& window) const
{
    Terms terms{std::vector<double>(m_band.termsPerHalf()), std::vector<double>(m_band.termsPerHalf())};
    m_band.transform(window.around(m_band.halfWidth(), m_middle), terms[0], terms[1]);
    return terms;
}

LongFit LongWindow::fit(const Terms& signal, const LongModel& model) const
{
    const int harmonics =
        std::clamp(static_cast<int>(0.475 * m_sampling.sampleRateHz / binHz() / model.carrier), 1, highestLongHarmonic);
    const std::span<const double> widening = std::span(wideningTones).first(model.isWide ? wideningTones.size() : 0);
    Basis basis(m_band, 4 + std::max(harmonics + 1 - model.lowestHarmonic, 0) +
                            static_cast<int>(widening.size() + model.tones.size() * (model.toneOrder + 1)));
    const int fundamentalAt = basis.add(model.carrier, 2);
    for (int order = 0; order <= harmonics; order += order == 0 ? model.lowestHarmonic : 1)
        basis.add(order * model.carrier, 0);
    std::vector<int> tonesAt;
    for (const double tone : model.tones)
        tonesAt.push_back(basis.add(tone, model.toneOrder));
    const int wideningAt = basis[0].count() - static_cast<int>(widening.size());
    for (const double offset : widening)
        basis.add(model.carrier + offset, 0);

    const Terms weights{dsp::solveLeastSquares(basis[0], signal[0]), dsp::solveLeastSquares(basis[1], signal[1])};
    const auto partAt = [&](int first, int order, double carrier) {
        constexpr std::array<Complex, 3> powersOfJ{Complex(1, 0), Complex(0, 1), Complex(-1, 0)};
        LongPart part{.carrier = carrier};
        for (int k = 0; k <= order; ++k)
            part.c[k] = powersOfJ[k] * Complex(weights[0][first + k], -weights[1][first + k]);
        return part;
    };
    LongFit fit{.model = model,
                .fundamental = partAt(fundamentalAt, 2, model.carrier),
                .residual = interleaved({dsp::residualOf(basis[0], weights[0], signal[0]),
                                         dsp::residualOf(basis[1], weights[1], signal[1])})};
    for (int k = 0; k < std::ssize(widening); ++k)
        fit.fundamental.c[0] += partAt(wideningAt + k, 0, 0).c[0];
    for (std::size_t k = 0; k < tonesAt.size(); ++k)
        fit.tones.push_back(partAt(tonesAt[k], model.toneOrder, model.tones[k]));
    fit.residualEnergy = dsp::dot(fit.residual, fit.residual);
    return fit;
}

dsp::PhasorPolynomial LongWindow::polynomialOf(const LongPart& part) const
{
    const double perS = 2 * binHz();
    const dsp::PhasorPolynomial atMiddle{.c = {part.c[0], part.c[1] * perS, part.c[2] * perS * perS},
                                         .carrierHz = part.carrier * binHz()};
    return atMiddle.movedBy(-m_middle / m_sampling.sampleRateHz);
}

std::vector<double> interleaved(const LongWindow::Terms& terms)
{
    std::vector<double> all(2 * terms[0].size());
    for (std::size_t k = 0; k < terms[0].size(); ++k) {
        all[2 * k] = terms[0][k];
        all[2 * k + 1] = terms[1][k];
    }
    return all;
}

} // namespace pb::estimators::adaptive
