#include "core/engine/windows.h"

#include <algorithm>

namespace pb::engine {

using signal::Instant;

std::optional<Windows> Windows::within(const signal::Stretch& stretch, Instant time, estimators::Reach reach)
{
    Windows windows;
    for (const signal::Track& track : stretch.phases) {
        const auto [centre, offset] = stretch.locate(time, windows.m_count);
        if (centre < 0 || centre >= stretch.size())
            return std::nullopt;
        const std::int64_t first = std::max<std::int64_t>(centre - reach.before, 0);
        const std::int64_t end = std::min(centre + reach.after + 1, stretch.size());
        windows.m_windows.at(windows.m_count++) = {std::span(track.samples).subspan(first, end - first),
                                                   static_cast<int>(centre - first), offset};
    }
    return windows;
}

std::optional<Windows> Windows::spanning(const signal::Stretch& stretch, Instant time, estimators::Reach reach)
{
    const std::optional<Windows> windows = within(stretch, time, reach);
    const auto isWhole = [&](const estimators::Window& window) {
        return std::ssize(window.samples) == reach.before + reach.after + 1;
    };
    return windows && std::ranges::all_of(windows->phases(), isWhole) ? windows : std::nullopt;
}

dsp::Complex nominalRotation(double nominalHz, Instant time)
{
    const double cycles = time.cyclesAt(nominalHz);
    return dsp::rotation(dsp::twoPi * (cycles - std::round(cycles)));
}

namespace {

std::optional<Windows> tpeWindows(const signal::Stretch& stretch, double nominalHz, Instant time)
{
    const estimators::Sampling sampling{stretch.sampleRateHz, nominalHz};
    const auto reach = static_cast<int>(std::min(tpeReachCycles * sampling.samplesPerCycle(), 1e8));
    return sampling.isFastEnough() ? Windows::within(stretch, time, {reach, reach}) : std::nullopt;
}

} // namespace

std::optional<double> tpeAt(const signal::Waveform& waveform, Instant time, dsp::Complex synchrophasor,
                            double frequencyHz, metrics::TpeWindow placement)
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
    const std::optional<Windows> windows = tpeWindows(stretch, waveform.nominalHz, time);
    if (!windows)
        return std::nullopt;
    return metrics::tpePercent(windows->phases(), stretch.sampleRateHz,
                               {synchrophasor * nominalRotation(waveform.nominalHz, time), frequencyHz}, placement);
}

std::optional<metrics::DynamicTpe> dynamicTpeAt(const signal::Waveform& waveform, Instant time,
                                                const metrics::ReportRun& run)
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
    const std::optional<Windows> windows = tpeWindows(stretch, waveform.nominalHz, time);
    return windows ? metrics::dynamicTpe(windows->phases(), stretch.sampleRateHz, run) : std::nullopt;
}

std::optional<Residual> residualAt(const signal::Waveform& waveform, Instant time, const estimators::Estimate& estimate,
                                   metrics::TpeWindow placement)
{
    const signal::Stretch& stretch = waveform.stretches[waveform.stretchAt(time)];
    const std::optional<Windows> windows = tpeWindows(stretch, waveform.nominalHz, time);
    if (!windows)
        return std::nullopt;
    const estimators::Window& window = windows->phases().front();
    std::optional<metrics::DifferenceSignal> difference = metrics::differenceSignal(
        window, stretch.sampleRateHz,
        {estimate.phasor * nominalRotation(waveform.nominalHz, time), estimate.frequencyHz}, placement);
    if (!difference)
        return std::nullopt;
    return Residual{.firstS =
                        time.since(waveform.origin) + (difference->first - window.position()) / stretch.sampleRateHz,
                    .stepS = 1 / stretch.sampleRateHz,
                    .values = std::move(difference->values)};
}

} // namespace pb::engine
