#include "core/analyses/oscillation/formulas.h"

#include "core/dsp/kernels.h"
#include "core/engine/windows.h"
#include "core/estimators/taylor_oscillation.h"
#include "core/metrics/statistics.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using dsp::Complex;

std::optional<double> medianOf(std::span<const std::optional<double>> values)
{
    std::vector<double> defined;
    for (const std::optional<double> value : values) {
        if (value)
            defined.push_back(*value);
    }
    return defined.empty() ? std::nullopt : std::optional(metrics::quantile(std::move(defined), 0.5));
}

} // namespace

std::vector<dsp::PhasorPolynomial> patentFits(const signal::Waveform& waveform,
                                              const std::vector<signal::Instant>& instants)
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(instants.front())];
    const estimators::OscillationFit fit({stretch.sampleRateHz, waveform.nominalHz});
    std::vector<dsp::PhasorPolynomial> polynomials;
    for (const signal::Instant time : instants) {
        const engine::Windows windows =
            engine::Windows::spanning(stretch, time, {fit.halfWidth(), fit.halfWidth()}).value();
        dsp::PhasorPolynomial& sum = polynomials.emplace_back();
        for (int k = 0; k < std::ssize(windows.phases()); ++k) {
            const estimators::Window& window = windows.phases()[k];
            const dsp::PhasorPolynomial phase = fit.at(window).movedBy(window.offset / stretch.sampleRateHz);
            for (std::size_t i = 0; i < sum.c.size(); ++i)
                sum.c[i] += phase.c[i] * dsp::alphaPower(k);
        }
    }
    return polynomials;
}

// φ₀ = atan(−Y4/Y3) − π/4 and ω = √(6·Y7/Y3), where Y3 = −Re c1, Y4 = Im c1 and Y7 = Re c3. The first turns with the
// carrier, so it is referred to the nominal cosine.
void applyPublishedFormulas(OscillationAnalysis& result, const std::vector<dsp::PhasorPolynomial>& polynomials,
                            const std::vector<signal::Instant>& instants)
{
    for (std::size_t i = 0; i < polynomials.size(); ++i) {
        const dsp::PhasorPolynomial& p = polynomials[i];
        const auto isAboveRounding = [&](double value) { return std::abs(value) > 1e-9 * std::abs(p.c[0]); };
        const double omegaSquared = -6 * p.c[3].real() / p.c[1].real();
        result.publishedFrequencyHz.push_back(isAboveRounding(p.c[1].real()) && omegaSquared > 0
                                                  ? std::optional(std::sqrt(omegaSquared) / dsp::twoPi)
                                                  : std::nullopt);
        const Complex slope = p.c[1] * std::conj(engine::nominalRotation(result.source.nominalHz(), instants[i]));
        result.publishedPhaseDeg.push_back(
            isAboveRounding(slope.real()) ? std::optional(dsp::toDegrees(std::atan(slope.imag() / slope.real())) - 45)
                                          : std::nullopt);
    }
}

void summarisePublished(OscillationAnalysis& result, const std::vector<dsp::PhasorPolynomial>& polynomials)
{
    const auto part = [&](const auto& values) { return std::span(values).subspan(result.first, result.count); };
    std::vector<double> amplitudes;
    for (const dsp::PhasorPolynomial& p : part(polynomials))
        amplitudes.push_back(std::abs(p.c[0]));
    // The patent's model has one depth for amplitude and angle, which shows in the swing of its instantaneous
    // amplitude.
    const auto [lowest, highest] = std::ranges::minmax(amplitudes);
    const double depth = (highest - lowest) / (highest + lowest);
    result.published = {medianOf(part(result.publishedFrequencyHz)), 100 * depth, depth,
                        medianOf(part(result.publishedPhaseDeg))};
}

// For a sinusoid the third derivative is −ω² times the first. Summing that over the amplitude and the angle of every
// report avoids the division by zero; taking out the means lets the frequency be off nominal.
std::optional<double> soundFrequencyHz(std::span<const dsp::PhasorPolynomial> polynomials)
{
    std::array<std::vector<double>, 2> firsts;
    std::array<std::vector<double>, 2> thirds;
    for (const dsp::PhasorPolynomial& p : polynomials) {
        const Complex l1 = p.c[1] / p.c[0];
        const Complex l2 = 2.0 * p.c[2] / p.c[0] - l1 * l1;
        const Complex l3 = 6.0 * p.c[3] / p.c[0] - 3.0 * l1 * l2 - l1 * l1 * l1;
        firsts[0].push_back(l1.real());
        thirds[0].push_back(l3.real() + 3 * l1.real() * l2.real() + std::pow(l1.real(), 3));
        firsts[1].push_back(l1.imag());
        thirds[1].push_back(l3.imag());
    }
    double covariance = 0;
    double variance = 0;
    for (std::size_t k = 0; k < firsts.size(); ++k) {
        const double mean = dsp::measureLevel(firsts[k]).mean;
        for (double& value : firsts[k])
            value -= mean;
        covariance += dsp::dot(firsts[k], thirds[k]);
        variance += dsp::dot(firsts[k], firsts[k]);
    }
    const bool defined = variance > 1e-14 * static_cast<double>(polynomials.size()) && covariance < 0;
    return defined ? std::optional(std::sqrt(-covariance / variance) / dsp::twoPi) : std::nullopt;
}

} // namespace pb::analyses
