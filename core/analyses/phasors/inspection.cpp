#include "core/analyses/phasors/inspection.h"

#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

Message verdictOn(const io::PhasorDevice& device, const DeviceQuality& quality)
{
    std::vector<Message> faults;
    const auto add = [&](const FrameRuns& runs, const Message& text) {
        if (runs.frames > 0)
            faults.push_back(text);
    };
    add(quality.missing, msg("%1 missing", quality.missing.frames));
    add(quality.invalid, msg("%1 flagged or empty", quality.invalid.frames));
    add(quality.frozen, msg("%1 frozen", quality.frozen.frames));
    add(quality.outOfSync, msg("%1 out of sync", quality.outOfSync.frames));
    add(quality.clockFault, msg("%1 with a clock fault", quality.clockFault.frames));
    const Message frames = faults.empty() ? msg("%1: all %2 frames are there and valid.", device.name, quality.expected)
                                          : msg("%1: %2 % of %3 frames are available; %4.", device.name,
                                                std::floor(1e4 * quality.availability() + 1e-6) / 100, quality.expected,
                                                Message::joined(faults, ", "));
    const std::array slopes{
        msg("Its frequency could not be held against its angle."), msg("Its frequency agrees with its angle's slope."),
        msg("Its frequency is usually %1 Hz off its angle's slope.", toText(quality.slope.usualDifferenceHz, 2)),
        msg("Its angle turns the opposite way to its frequency: one has the wrong sign."),
        msg("Its frequency is far off its angle's slope for %1 % of the time.",
            std::round(100 * quality.slope.shareFarOff))};
    return msg("%1 %2", frames, slopes[static_cast<std::size_t>(quality.slope.outcome)]);
}

} // namespace

std::size_t Inspection::device() const
{
    return &file->channel(source.phasors().front()->number).device - file->devices.data();
}

Inspection inspect(const ChosenPhasors& chosen, const QString& against, engine::Progress& progress)
{
    Inspection result{.file = chosen.file, .source = chosen.source(against), .warnings = chosen.file->allWarnings()};
    for (const io::PhasorDevice& device : chosen.file->devices) {
        progress.throwIfCancelled();
        result.quality.push_back(qualityOf(device, chosen.nominalHz));
    }
    for (const engine::PhasorsPtr& channel : result.source.phasors())
        result.series.push_back(seriesOf(*channel, result.source));
    if (result.series.size() > 1)
        result.agreement = agreementOf(result.source, result.series.front(), result.series.back(), progress);

    result.verdict = verdictOn(chosen.file->devices[result.device()], result.quality[result.device()]);
    if (result.quality.size() > 1)
        result.verdict = msg("%1 Devices with some fault: %2 of %3.", result.verdict,
                             std::ranges::count_if(result.quality, &DeviceQuality::hasFaults), result.quality.size());
    return result;
}

} // namespace pb::analyses
