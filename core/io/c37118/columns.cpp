#include "core/io/c37118/columns.h"

#include "core/io/c37118/device.h"
#include "core/io/c37118/timeline.h"
#include "core/io/phasors/frame_times.h"
#include "core/io/sample_memory.h"

#include <algorithm>
#include <future>
#include <thread>

namespace pb::io::c37118 {
namespace {

/// A few frames with one configuration, which stay in the cache while each of their columns is read.
using Tile = std::span<const Timeline::Entry>;
constexpr std::size_t mostTileFrames = 64;

std::vector<Tile> tilesOf(Tile entries)
{
    std::vector<Tile> tiles;
    for (; !entries.empty(); entries = entries.subspan(tiles.back().size())) {
        const Tile most = entries.first(std::min(entries.size(), mostTileFrames));
        const Announcement* announcement = most.front().batch->announcement;
        tiles.emplace_back(most.begin(), std::ranges::find_if(most, [=](const Timeline::Entry& entry) {
                               return entry.batch->announcement != announcement;
                           }));
    }
    return tiles;
}

/// One PMU's part of each frame of a tile.
class Blocks {
public:
    void find(const Pmu& pmu, Tile tile)
    {
        const Pmu::Block& block = pmu.blocks.at(tile.front().batch->announcement);
        m_config = block.config;
        m_count = tile.size();
        for (std::size_t i = 0; i < m_count; ++i)
            m_views[i] = tile[i].frame().body().substr(block.offset);
    }
    [[nodiscard]] const PmuConfig& config() const { return *m_config; }
    [[nodiscard]] std::span<const std::string_view> views() const { return std::span(m_views).first(m_count); }

private:
    const PmuConfig* m_config = nullptr;
    std::array<std::string_view, mostTileFrames> m_views;
    std::size_t m_count = 0;
};

struct PhasorColumn {
    Pmu* pmu = nullptr;
    std::size_t index = 0;
};

void fillPhasors(std::span<const PhasorColumn> columns, const std::vector<Tile>& tiles)
{
    Blocks blocks;
    for (const Tile tile : tiles) {
        const Pmu* found = nullptr;
        for (const auto [pmu, index] : columns) {
            if (std::exchange(found, pmu) != pmu)
                blocks.find(*pmu, tile);
            const auto extend = [&](std::vector<double>& values) {
                values.resize(values.size() + tile.size());
                return std::span(values).last(tile.size());
            };
            PhasorChannel& channel = pmu->device.channels[index];
            decodePhasors(blocks.views(), blocks.config(), index, extend(channel.magnitude), extend(channel.angleRad));
        }
    }
}

/// Counts of frames by what they say of their time.
struct ClockTally {
    std::size_t outOfSync = 0;
    std::size_t failed = 0;
    std::size_t doubtful = 0;

    /// For a frame whose status has some doubt about its time.
    void add(std::uint16_t stat, Stamp stamp)
    {
        constexpr unsigned syncLostBit = 0x2000;
        const bool isOutOfSync = (stat & syncLostBit) != 0;
        const bool hasFailed = FrameStatus::ofTimeQuality(stamp.quality).clockFault;
        outOfSync += isOutOfSync ? 1 : 0;
        failed += hasFailed ? 1 : 0;
        doubtful += isOutOfSync || hasFailed ? 0 : 1;
    }

    void warn(std::vector<Message>& warnings) const
    {
        warnOfTheClock(outOfSync, failed, warnings);
        if (doubtful > 0)
            warnings.push_back(msg("Frames whose time the device marks as unlocked, of unknown quality or set on "
                                   "arrival: %1. They count as valid, but their angles may be off.",
                                   doubtful));
    }
};

void fillStatusAndFrequency(const std::vector<Pmu*>& pmus, const std::vector<Tile>& tiles)
{
    std::vector<ClockTally> tallies(pmus.size());
    Blocks blocks;
    PmuData data;
    for (const Tile tile : tiles) {
        for (std::size_t p = 0; p < pmus.size(); ++p) {
            PhasorDevice& device = pmus[p]->device;
            blocks.find(*pmus[p], tile);
            for (std::size_t i = 0; i < tile.size(); ++i) {
                decodeStatAndFrequency(blocks.views()[i], blocks.config(), data);
                const Stamp stamp = tile[i].frame().stamp();
                const FrameStatus status = statusOf(data.stat, stamp);
                device.status.push_back(status);
                device.frequencyHz.push_back(data.frequencyHz);
                device.rocofHzPerS.push_back(data.rocofHzPerS);
                if (status.lostSync || status.clockFault)
                    tallies[p].add(data.stat, stamp);
            }
        }
    }
    for (std::size_t p = 0; p < pmus.size(); ++p) {
        PhasorDevice& device = pmus[p]->device;
        tallies[p].warn(device.warnings);
        for (std::vector<double>* values : {&device.frequencyHz, &device.rocofHzPerS}) {
            if (std::ranges::all_of(*values, [](double value) { return std::isnan(value); }))
                values->clear();
        }
    }
}

void prepare(PhasorDevice& device, const Timeline& timeline)
{
    device.rateIsStated = timeline.reportRate > 0;
    device.periodS = device.rateIsStated ? 1 / timeline.reportRate : usualPeriodS(timeline.times.sinceFirstS);
    if (device.rateIsStated)
        device.lostFrames = timeline.lostFrames;
    device.warnings = timeline.warnings;

    const std::size_t frames = timeline.entries.size();
    device.status.reserve(frames);
    reserveSamples(device.frequencyHz, frames);
    reserveSamples(device.rocofHzPerS, frames);
    for (PhasorChannel& channel : device.channels) {
        reserveSamples(channel.magnitude, frames);
        reserveSamples(channel.angleRad, frames);
    }
}

} // namespace

void fillColumns(const std::vector<Pmu*>& pmus, const StreamLog& log)
{
    Timeline timeline = timelineOf(pmus.front()->batches, log);
    const std::vector<Tile> tiles = tilesOf(timeline.entries);
    std::vector<PhasorColumn> columns;
    for (Pmu* pmu : pmus) {
        prepare(pmu->device, timeline);
        for (std::size_t index = 0; index < pmu->device.channels.size(); ++index)
            columns.push_back({.pmu = pmu, .index = index});
    }

    // Much of the time goes to the first touch of each column's memory, which threads can share.
    constexpr std::size_t valuesWorthAThread = 20'000;
    const bool isLong = columns.size() * timeline.entries.size() > valuesWorthAThread;
    const std::size_t shares = isLong ? std::clamp(std::thread::hardware_concurrency(), 1U, 4U) : 1;
    std::vector<std::future<void>> filling;
    for (std::span<const PhasorColumn> rest = columns; !rest.empty();) {
        const std::size_t count = std::min(rest.size(), (columns.size() + shares - 1) / shares);
        filling.push_back(std::async(isLong ? std::launch::async | std::launch::deferred : std::launch::deferred,
                                     fillPhasors, rest.first(count), std::cref(tiles)));
        rest = rest.subspan(count);
    }
    fillStatusAndFrequency(pmus, tiles);
    for (Pmu* pmu : std::span(pmus).subspan(1)) {
        pmu->device.times = timeline.times;
        pmu->device.latencyS = timeline.latencyS;
    }
    pmus.front()->device.times = std::move(timeline.times);
    pmus.front()->device.latencyS = std::move(timeline.latencyS);
    for (std::future<void>& share : filling)
        share.get();
}

} // namespace pb::io::c37118
