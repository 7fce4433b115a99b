#include "core/metrics/tpe.h"

#include "core/dsp/kernels.h"

namespace pb::metrics {

std::string_view nameOf(TpeWindow window)
{
    return window == TpeWindow::Centred ? "centred" : "forward";
}

std::optional<DifferenceSignal> differenceSignal(const estimators::Window& window, double sampleRateHz,
                                                 const Sinusoid& report, TpeWindow placement)
{
    const double perCycle = sampleRateHz / report.frequencyHz;
    if (!(perCycle > 2.5 && perCycle <= static_cast<double>(window.samples.size())))
        return std::nullopt;
    const int count = dsp::nearest(perCycle);
    const int first = placement == TpeWindow::Forward ? window.centre : dsp::nearest(window.position() - count / 2.0);
    if (first < 0 || first + count > std::ssize(window.samples))
        return std::nullopt;

    const double stepRad = dsp::twoPi / perCycle;
    const double peak = dsp::sqrt2 * std::abs(report.phasor);
    DifferenceSignal difference{
        first, dsp::ComplexWave(std::arg(report.phasor) + stepRad * (first - window.position()), stepRad, count).cos};
    for (int n = 0; n < count; ++n) {
        difference.values[n] = window.samples[first + n] - peak * difference.values[n];
        if (!std::isfinite(difference.values[n]))
            return std::nullopt;
    }
    return difference;
}

std::optional<double> tpePercent(std::span<const estimators::Window> phases, double sampleRateHz,
                                 const Sinusoid& report, TpeWindow placement)
{
    if (report.phasor == 0.0)
        return std::nullopt;
    dsp::Complex left;
    for (int k = 0; k < std::ssize(phases); ++k) {
        const std::optional<DifferenceSignal> difference = differenceSignal(
            phases[k], sampleRateHz, {report.phasor * dsp::alphaPower(-k), report.frequencyHz}, placement);
        if (!difference)
            return std::nullopt;
        const auto count = static_cast<int>(difference->values.size());
        const double stepRad = dsp::twoPi / count;
        // Referring each phase to the report instant lets phases with different skews be combined.
        const dsp::ComplexWave bin(stepRad * (difference->first - phases[k].position()), stepRad, count);
        // The paper's factor 2/N gives a peak value; √2/N makes TPE equal TVE when the frequency is right.
        left += dsp::alphaPower(k) * bin.correlate(difference->values) * (dsp::sqrt2 / count);
    }
    return 100 * std::abs(left) / static_cast<double>(phases.size()) / std::abs(report.phasor);
}

} // namespace pb::metrics
