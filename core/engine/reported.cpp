#include "core/engine/reported.h"

#include "core/io/phasors/frame_times.h"
#include "core/io/text/date_time.h"
#include "core/text.h"

namespace pb::engine {
namespace {

using io::DeviceFrames;
using io::secondsPerDay;

constexpr double mostFrames = 5e6;

estimators::Outcome outcomeOf(const DeviceFrames::Frame& frame, const DeviceFrames& device, const Source& source)
{
    if (!frame.valid)
        return estimators::Failure::MarkedInvalid;
    const estimators::Estimate estimate{.phasor = frame.phasor * unitFactor(device.unit, source.unit()).value_or(1),
                                        .frequencyHz =
                                            frame.frequencyHz + (device.frequencyIsDeviation ? source.nominalHz() : 0),
                                        .rocofHzPerS = frame.rocofHzPerS.value_or(std::nan(""))};
    // TPE is undefined for these, and leaving them out as valid would flatter the device.
    if (estimate.phasor == 0.0)
        return estimators::Failure::NoFundamental;
    if (!std::isnan(estimate.frequencyHz) &&
        !estimators::Sampling{.nominalHz = source.nominalHz()}.isNearNominal(estimate.frequencyHz))
        return estimators::Failure::FrequencyOutOfRange;
    return estimate;
}

} // namespace

std::optional<double> unitFactor(const std::string& from, const std::string& to)
{
    const auto scaleOf = [](const std::string& unit) {
        return unit.size() == 2 ? (lowerAscii(unit)[0] == 'k' ? 1e3 : (unit[0] == 'm' ? 1e-3 : 0))
                                : (unit.size() == 1 ? 1 : 0);
    };
    if (from.empty() || to.empty() || from == to)
        return 1;
    const bool comparable = scaleOf(from) > 0 && scaleOf(to) > 0 && lowerAscii(from).back() == lowerAscii(to).back();
    return comparable ? std::optional(scaleOf(from) / scaleOf(to)) : std::nullopt;
}

double firstFrameS(const DeviceFrames& device, const Source& source)
{
    signal::Instant first = device.first;
    const signal::Instant origin = source.origin();
    if (!source.hasSamples())
        return first.since(origin);
    double firstS = first.inSeconds();
    if (device.clock == DeviceFrames::Clock::TimeOfDay) {
        firstS = std::remainder(first.since({origin.seconds % secondsPerDay, origin.fraction}), secondsPerDay);
    } else if (device.clock != DeviceFrames::Clock::Relative) {
        if (origin.seconds < secondsPerDay)
            throw io::errorIn(
                device.path, msg("its frames have dates, but the waveform has none. Say when the waveform starts (%1).",
                                 io::PhasorMapping::nameOf(io::PhasorMapping::Key::Start)));
        if (device.clock == DeviceFrames::Clock::Utc)
            first.seconds += source.recording()->utcOffsetS.value_or(0);
        firstS = first.since(origin);
    }
    const double lastS = firstS + device.frames.back().sinceFirstS;
    if (lastS < 0 || firstS > source.span().toS) {
        throw io::errorIn(
            device.path,
            msg("its frames run from %1 s to %2 s on the waveform's clock, outside the waveform's %3 s. If the clocks "
                "differ, as by a time zone, give the offset (%4) or say when the waveform starts (%5). If day and "
                "month are swapped, give their order (%6).",
                firstS, lastS, toText(source.span().toS, 6),
                io::PhasorMapping::nameOf(io::PhasorMapping::Key::TimeOffset),
                io::PhasorMapping::nameOf(io::PhasorMapping::Key::Start),
                io::PhasorMapping::nameOf(io::PhasorMapping::Key::DateOrder)));
    }
    return firstS;
}

Reported reportedWithin(const DeviceFrames& device, const Source& source, TimeSpan span)
{
    const double firstS = firstFrameS(device, source);
    const double periodS = io::usualPeriodS(device);
    if ((span.toS - span.fromS) / periodS > mostFrames)
        throw io::errorIn(device.path, msg("its frames are only %1 s apart. Is the time in the right unit?", periodS));

    std::vector<estimators::Outcome> outcomes;
    std::vector<signal::Instant> instants;
    const auto add = [&](double timeS, const DeviceFrames::Frame* reported) {
        if (timeS < span.fromS - 1e-9 || timeS > span.toS + 1e-9)
            return;
        instants.push_back(source.origin().plus(timeS));
        outcomes.push_back(reported != nullptr ? outcomeOf(*reported, device, source)
                                               : estimators::Failure::NotReported);
    };
    for (std::size_t i = 0; i < device.frames.size(); ++i) {
        const double timeS = firstS + device.frames[i].sinceFirstS;
        add(timeS, &device.frames[i]);
        const double nextS = std::min(i + 1 < device.frames.size() ? firstS + device.frames[i + 1].sinceFirstS : timeS,
                                      span.toS + periodS);
        const double skipped = std::max(std::floor((span.fromS - timeS) / periodS), 1.0);
        for (auto k = static_cast<std::int64_t>(skipped); timeS + (static_cast<double>(k) + 0.5) * periodS < nextS; ++k)
            add(timeS + static_cast<double>(k) * periodS, nullptr);
    }
    return {timelineAt(source, std::move(instants)), std::move(outcomes)};
}

} // namespace pb::engine
