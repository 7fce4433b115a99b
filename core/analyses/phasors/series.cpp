#include "core/analyses/phasors/series.h"

#include "core/engine/reported.h"
#include "core/io/phasors/frame_times.h"

namespace pb::analyses {

PhasorSeries seriesOf(const io::DeviceFrames& channel, const engine::Source& source)
{
    const double none = std::nan("");
    const double firstS = engine::firstFrameS(channel, source);
    const double nominalHz = source.nominalHz();
    PhasorSeries series{.periodS = io::usualPeriodS(channel)};
    const auto addInvalid = [&](double timeS) {
        series.timesS.push_back(timeS);
        for (std::vector<double>* values :
             {&series.magnitude, &series.angleRad, &series.frequencyHz, &series.rocofHzPerS})
            values->push_back(none);
    };
    std::optional<std::size_t> before;
    for (const io::DeviceFrames::Frame& frame : channel.frames) {
        const double timeS = firstS + frame.sinceFirstS;
        if (!series.timesS.empty() && timeS - series.timesS.back() > 1.5 * series.periodS)
            addInvalid(series.timesS.back() + series.periodS);
        addInvalid(timeS);
        if (!frame.valid)
            continue;
        series.magnitude.back() = std::abs(frame.phasor);
        series.frequencyHz.back() = frame.frequencyHz + (channel.frequencyIsDeviation ? nominalHz : 0);
        series.rocofHzPerS.back() = frame.rocofHzPerS.value_or(none);
        if (frame.phasor == 0.0)
            continue;
        double expectedRad = before ? series.angleRad[*before] : 0;
        if (before && *before + 2 < series.timesS.size() && (nominalHz > 0 || channel.frequencyIsDeviation) &&
            !std::isnan(series.frequencyHz[*before] + frame.frequencyHz))
            expectedRad += dsp::pi * (series.frequencyHz[*before] + series.frequencyHz.back() - 2 * nominalHz) *
                           (timeS - series.timesS[*before]);
        series.angleRad.back() = expectedRad + dsp::wrapRadians(std::arg(frame.phasor) - expectedRad);
        before = series.timesS.size() - 1;
    }
    return series;
}

std::vector<std::optional<std::size_t>> sharedInstants(const PhasorSeries& own, const PhasorSeries& other)
{
    constexpr double sameInstantS = 2e-6;
    std::vector<std::optional<std::size_t>> shared(own.timesS.size());
    for (std::size_t i = 0, k = 0; i < shared.size(); ++i) {
        while (k + 1 < other.timesS.size() && other.timesS[k] < own.timesS[i] - sameInstantS)
            ++k;
        if (std::abs(other.timesS[k] - own.timesS[i]) <= sameInstantS &&
            !std::isnan(own.angleRad[i] + other.angleRad[k]))
            shared[i] = k;
    }
    return shared;
}

std::vector<double> angleAgainst(const PhasorSeries& own, const PhasorSeries& other)
{
    std::vector<double> anglesRad;
    double lastRad = 0;
    for (const std::optional<std::size_t> its : sharedInstants(own, other)) {
        if (its)
            lastRad += dsp::wrapRadians(own.angleRad[anglesRad.size()] - other.angleRad[*its] - lastRad);
        anglesRad.push_back(its ? lastRad : std::nan(""));
    }
    return anglesRad;
}

} // namespace pb::analyses
