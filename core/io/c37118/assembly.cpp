#include "core/io/c37118/assembly.h"

#include "core/io/c37118/device.h"
#include "core/io/c37118/timeline.h"
#include "core/io/phasors/frame_times.h"
#include "core/io/sample_memory.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io::c37118 {
namespace {

/// Where a PMU's values lie in a frame's body.
struct Block {
    const PmuConfig* config = nullptr;
    std::size_t offset = 0;
    std::size_t bytes = 0;
};

/// One PMU, through all of its connections and configurations.
struct Pmu {
    const Announcement* first = nullptr;
    std::map<const Announcement*, Block> blocks;
    std::vector<const Batch*> batches;

    PhasorDevice device;
    std::size_t outOfSync = 0;
    std::size_t clockFailed = 0;
    std::size_t doubtful = 0;

    [[nodiscard]] const PmuConfig& config() const { return *blocks.at(first).config; }
};

/// In the order of their first configurations. Two senders never share one, since defaults make devices look alike.
std::deque<Pmu> pmusOf(const StreamLog& log, const std::vector<Batch>& batches, const QString& path)
{
    std::deque<Pmu> pmus;
    std::map<std::pair<std::string, std::uint16_t>, std::vector<Pmu*>> bySenderAndId;
    std::map<const Announcement*, std::vector<Pmu*>> announced;
    std::size_t channels = 0;
    for (const Announcement* announcement : log.announcements()) {
        std::size_t offset = 0;
        for (const PmuConfig& config : announcement->configuration.pmus) {
            std::vector<Pmu*>& alike = bySenderAndId[{announcement->sender, config.id}];
            const auto known = std::ranges::find_if(alike, [&](const Pmu* pmu) {
                return !pmu->blocks.contains(announcement) && isSameDevice(pmu->config(), config);
            });
            const bool isNew = known == alike.end();
            Pmu* pmu = isNew ? alike.emplace_back(&pmus.emplace_back(Pmu{.first = announcement})) : *known;
            pmu->blocks[announcement] = {.config = &config, .offset = offset, .bytes = config.dataBytes()};
            announced[announcement].push_back(pmu);
            offset += config.dataBytes();
            channels += isNew ? std::max<std::size_t>(config.phasors.size(), 1) : 0;
            if (channels > mostChannels)
                throw errorIn(path, msg("it has more phasors than the limit of %1.", mostChannels));
        }
    }
    for (const Batch& batch : batches) {
        for (Pmu* pmu : announced[batch.announcement])
            pmu->batches.push_back(&batch);
    }
    return pmus;
}

void reserveFrames(PhasorDevice& device, const Timeline& timeline)
{
    const std::size_t frames = timeline.entries.size();
    device.status.reserve(frames);
    for (std::vector<double>* values : {&device.times.sinceFirstS, &device.frequencyHz, &device.rocofHzPerS})
        reserveSamples(*values, frames);
    reserveSamples(device.latencyS, timeline.entries.front().latencyS() ? frames : 0);
    for (PhasorChannel& channel : device.channels) {
        reserveSamples(channel.magnitude, frames);
        reserveSamples(channel.angleRad, frames);
    }
}

void decodeInto(Pmu& pmu, std::span<const Timeline::Entry> entries, PmuData& data)
{
    const Batch* batch = nullptr;
    Block block;
    for (const Timeline::Entry& entry : entries) {
        if (std::exchange(batch, entry.batch) != entry.batch)
            block = pmu.blocks.at(batch->announcement);
        const Frame frame = entry.frame();
        decodeBlock(frame.body().substr(block.offset, block.bytes), *block.config, data);
        if (!appendFrame(pmu.device, frame.stamp(), entry.configuration().timeBase, data))
            continue;
        if (const std::optional<double> latencyS = entry.latencyS())
            pmu.device.latencyS.push_back(*latencyS);

        const FrameStatus status = pmu.device.status.back();
        if (!status.lostSync && !status.clockFault)
            continue;
        constexpr unsigned syncLostBit = 0x2000;
        const bool isOutOfSync = (data.stat & syncLostBit) != 0;
        const bool hasFailed = FrameStatus::ofTimeQuality(frame.stamp().quality).clockFault;
        pmu.outOfSync += isOutOfSync ? 1 : 0;
        pmu.clockFailed += hasFailed ? 1 : 0;
        pmu.doubtful += isOutOfSync || hasFailed ? 0 : 1;
    }
}

void finish(Pmu& pmu, const Timeline& timeline)
{
    PhasorDevice& device = pmu.device;
    device.rateIsStated = timeline.reportRate > 0;
    device.periodS = device.rateIsStated ? 1 / timeline.reportRate : usualPeriodS(device.times.sinceFirstS);
    if (device.rateIsStated)
        device.lostFrames = timeline.lostFrames;
    for (std::vector<double>* values : {&device.frequencyHz, &device.rocofHzPerS}) {
        if (std::ranges::all_of(*values, [](double value) { return std::isnan(value); }))
            values->clear();
    }
    device.warnings = timeline.warnings;
    warnOfTheClock(pmu.outOfSync, pmu.clockFailed, device.warnings);
    if (pmu.doubtful > 0)
        device.warnings.push_back(msg("Frames whose time the device marks as unlocked, of unknown quality or set on "
                                      "arrival: %1. They count as valid, but their angles may be off.",
                                      pmu.doubtful));
}

/// The PMUs share their frames.
void decode(const std::vector<Pmu*>& pmus, const StreamLog& log)
{
    const Timeline timeline = timelineOf(pmus.front()->batches, log);
    for (Pmu* pmu : pmus)
        reserveFrames(pmu->device, timeline);
    // A few frames at a time, so that they are still in the cache for the last PMU.
    constexpr std::size_t framesAtATime = 64;
    PmuData data;
    for (std::span<const Timeline::Entry> rest = timeline.entries; !rest.empty();) {
        const std::span<const Timeline::Entry> some = rest.first(std::min(rest.size(), framesAtATime));
        for (Pmu* pmu : pmus)
            decodeInto(*pmu, some, data);
        rest = rest.subspan(some.size());
    }
    for (Pmu* pmu : pmus)
        finish(*pmu, timeline);
}

void refuseSettingsOfTables(const PhasorFile& file)
{
    for (const PhasorMapping::Setting& setting : PhasorMapping::settings()) {
        if (!appliesToStreams(setting.key) && file.mapping.get(setting.key))
            throw errorIn(file.path,
                          msg("a stream's configuration says how to read it, so %1 does not apply.", setting.name));
    }
}

InputError nothingToRead(const PhasorFile& file, const StreamLog& log)
{
    std::vector<Message> reasons = file.warnings;
    reasons.insert(
        reasons.begin(),
        log.announcements().empty()
            ? msg("it has no configuration frame (CFG-2 or CFG-3), without which no data frame can be read. "
                  "Capture from before the connection is made, or until the device repeats its configuration.")
            : msg("it has a configuration, but no phasor that can be read."));
    return errorIn(file.path, Message::joined(reasons, " "));
}

} // namespace

bool appliesToStreams(PhasorMapping::Key key)
{
    using enum PhasorMapping::Key;
    return key == TimeOffset || key == Start || key == Phasor;
}

void assemble(PhasorFile& file, const StreamLog& log)
{
    refuseSettingsOfTables(file);
    if (file.damagedFrames > 0U)
        file.warnings.push_back(
            msg("Frames left out for a wrong checksum or a missing part: %1.", *file.damagedFrames));
    const std::vector<Batch> batches = log.batches(file.warnings);
    std::deque<Pmu> pmus = pmusOf(log, batches, file.path);

    std::map<std::vector<const Batch*>, std::vector<Pmu*>> sharingFrames;
    std::vector<std::string> leftOut;
    std::size_t channels = 0;
    for (Pmu& pmu : pmus) {
        pmu.device = deviceOf(pmu.first->configuration, pmu.config(), channels + 1);
        if (pmu.batches.empty() || pmu.device.channels.empty()) {
            leftOut.push_back(inQuotes(pmu.device.name));
            continue;
        }
        channels += pmu.device.channels.size();
        sharingFrames[pmu.batches].push_back(&pmu);
    }
    if (sharingFrames.empty())
        throw nothingToRead(file, log);
    if (!leftOut.empty())
        file.warnings.push_back(msg("PMUs left out because they have no phasor or sent no data: %1, first %2.",
                                    leftOut.size(), leftOut.front()));

    for (const auto& [shared, group] : sharingFrames)
        decode(group, log);
    for (Pmu& pmu : pmus) {
        if (pmu.device.frames() == 0)
            continue;
        shiftClock(pmu.device.times, file.mapping, file.path);
        file.devices.push_back(std::move(pmu.device));
    }
}

} // namespace pb::io::c37118
