#include "core/io/c37118/assembly.h"

#include "core/io/c37118/columns.h"
#include "core/io/c37118/device.h"
#include "core/io/phasors/frame_times.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io::c37118 {
namespace {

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
            pmu->blocks[announcement] = {.config = &config, .offset = offset};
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
        fillColumns(group, log);
    for (Pmu& pmu : pmus) {
        if (pmu.device.frames() == 0)
            continue;
        pmu.device.warnOfAbsentFrequencies();
        shiftClock(pmu.device.times, file.mapping, file.path);
        file.devices.push_back(std::move(pmu.device));
    }
}

} // namespace pb::io::c37118
