#include "core/metrics/dynamic_tpe.h"

#include "core/dsp/kernels.h"
#include "core/dsp/vectorised.h"

#include <algorithm>

namespace pb::metrics {
namespace {

using dsp::Complex;

/// The floor is read between the harmonics, which a triangle of four cycles rejects, as it does the fundamental.
constexpr std::array floorOrders{0.5, 1.5, 2.5};
/// Such a bin has half the noise power of the reading's. The 95th percentile of a Rayleigh variable is 1.73 times its
/// RMS, and that of the RMS of three is 1.45 times.
constexpr double floorOverBins = dsp::sqrt2 * 1.73 / 1.45;

/// The polynomial through the phasors, in Newton's form, once the middle report's own turning is taken out.
struct Envelope {
    std::array<double, ReportRun::count> nodesS;
    std::array<Complex, ReportRun::count> coefficients;

    explicit Envelope(const ReportRun& run) : nodesS(run.timesS), coefficients(run.phasors)
    {
        for (int i = 0; i < ReportRun::count; ++i)
            coefficients[i] *= dsp::rotation(-dsp::twoPi * run.frequencyHz * nodesS[i]);
        for (int order = 1; order < ReportRun::count; ++order) {
            for (int i = ReportRun::count - 1; i >= order; --i)
                coefficients[i] = (coefficients[i] - coefficients[i - 1]) / (nodesS[i] - nodesS[i - order]);
        }
    }
};

/// The samples less Re(factor·envelope·carrier).
PB_VECTORISED std::vector<double> residualOf(std::span<const double> x, const Envelope& envelope, Complex factor,
                                             const dsp::ComplexWave& carrier, double firstS, double stepS)
{
    const auto count = static_cast<int>(x.size());
    std::vector<double> rebuilt(count);
    for (int i = ReportRun::count - 1; i >= 0; --i) {
        const Complex c = factor * envelope.coefficients[i];
        const double fromNodeS = firstS - envelope.nodesS[i];
        for (int n = 0; n < count; ++n)
            rebuilt[n] = rebuilt[n] * (fromNodeS + n * stepS) + c.real() * carrier.cos[n] - c.imag() * carrier.sin[n];
    }
    for (int n = 0; n < count; ++n)
        rebuilt[n] = x[n] - rebuilt[n];
    return rebuilt;
}

/// `values` under a triangle that is `halfWidth` samples to each side of `centre`, scaled so that a bin is an RMS.
PB_VECTORISED std::vector<double> underTriangle(std::vector<double> values, double centre, double halfWidth)
{
    const double height = dsp::sqrt2 / halfWidth;
    const double slope = height / halfWidth;
    for (int n = 0; n < static_cast<int>(values.size()); ++n)
        values[n] *= std::max(height - slope * std::abs(n - centre), 0.0);
    return values;
}

} // namespace

std::optional<DynamicTpe> dynamicTpe(std::span<const estimators::Window> phases, double sampleRateHz,
                                     const ReportRun& run)
{
    const double perCycle = sampleRateHz / run.frequencyHz;
    const Envelope envelope(run);
    Complex left;
    std::array<Complex, floorOrders.size()> beside;
    for (int k = 0; k < std::ssize(phases); ++k) {
        const double from = std::ceil(phases[k].position() - 2 * perCycle);
        const double to = std::floor(phases[k].position() + 2 * perCycle);
        if (!(perCycle > 5 && from >= 0 && to < static_cast<double>(phases[k].samples.size())))
            return std::nullopt;
        const auto count = static_cast<int>(to - from) + 1;
        const double centre = phases[k].position() - from;
        const auto waveOf = [&](double order) {
            return dsp::ComplexWave(-centre * order * dsp::twoPi / perCycle, order * dsp::twoPi / perCycle, count);
        };
        const dsp::ComplexWave carrier = waveOf(1);
        const std::vector<double> residual =
            residualOf(phases[k].samples.subspan(static_cast<std::size_t>(from), count), envelope,
                       dsp::sqrt2 * dsp::alphaPower(-k), carrier, -centre / sampleRateHz, 1 / sampleRateHz);
        left += dsp::alphaPower(k) * carrier.correlate(underTriangle(residual, centre, perCycle));
        const std::vector<double> wide = underTriangle(residual, centre, 2 * perCycle);
        for (std::size_t i = 0; i < beside.size(); ++i)
            beside[i] += dsp::alphaPower(k) * waveOf(floorOrders[i]).correlate(wide);
    }

    double power = 0;
    for (const Complex bin : beside)
        power += std::norm(bin) / beside.size();
    const double toPct = 100 / static_cast<double>(phases.size()) / std::abs(run.phasors[ReportRun::side]);
    const DynamicTpe result{toPct * std::abs(left), toPct * floorOverBins * std::sqrt(power)};
    return std::isfinite(result.pct + result.floorPct) ? std::optional(result) : std::nullopt;
}

} // namespace pb::metrics
