#include "core/io/c37118/stream_log.h"

#include "core/input_error.h"
#include "core/io/sample_memory.h"

#include <algorithm>

namespace pb::io::c37118 {
namespace {

/// A run grows up to the first of these. The next ones each start at twice the last, so nothing long is ever moved.
constexpr std::size_t firstRunBytes = 1 << 16;
constexpr std::size_t mostRunBytes = 1 << 25;

bool fits(const Announcement* announcement, std::size_t frameBytes)
{
    return announcement != nullptr && announcement->configuration.dataBytes() + leastFrameBytes == frameBytes;
}

/// Splits the frames by which of the announcements, of which there is at least one, was the latest when they came.
std::vector<Batch> explainedBy(const std::vector<const Announcement*>& announcements, const Batch& frames)
{
    std::vector<Batch> parts;
    for (std::size_t i = 0, first = 0; i < frames.arrivals.size(); ++i) {
        const auto next = std::ranges::upper_bound(announcements, frames.arrivals[i], {}, &Announcement::arrival);
        const Announcement* latest = next == announcements.begin() ? *next : next[-1];
        if (parts.empty() || parts.back().announcement != latest) {
            parts.push_back({.announcement = latest, .frameBytes = frames.frameBytes});
            first = i;
        }
        parts.back().bytes = frames.bytes.substr(first * frames.frameBytes, (i + 1 - first) * frames.frameBytes);
        parts.back().arrivals = frames.arrivals.subspan(first, i + 1 - first);
    }
    return parts;
}

/// Frames that cannot be read, and the ids of their streams.
struct LeftOut {
    std::size_t frames = 0;
    std::set<std::uint16_t> ids;

    void add(const Batch& batch)
    {
        frames += batch.size();
        ids.insert(batch[0].id());
    }

    [[nodiscard]] Message idList() const
    {
        constexpr std::size_t mostListed = 8;
        std::vector<Message> listed;
        for (auto id = ids.begin(); id != ids.end() && listed.size() <= mostListed; ++id)
            listed.push_back(listed.size() < mostListed ? asMessage(*id) : Message::verbatim("…"));
        return Message::joined(listed, ", ");
    }
};

} // namespace

std::size_t StreamLog::addRoute(std::string_view sender, std::string_view receiver)
{
    m_routes.push_back({.sender = std::string(sender), .receiver = std::string(receiver)});
    return m_routes.size() - 1;
}

void StreamLog::add(std::size_t route, Frame frame, std::optional<Arrival> arrival)
{
    const auto [found, isNew] = m_streams.try_emplace({route, frame.id()});
    Stream& stream = found->second;
    if (isNew)
        stream.decoder = ConfigurationDecoder(m_encoding);
    if (frame.type() == FrameType::Data) {
        ++m_dataFrames;
        addData(stream, frame, arrival);
    } else if (frame.type() == FrameType::Config2 || frame.type() == FrameType::Config3) {
        addConfiguration(stream, frame, m_routes[route], arrival.value_or(Arrival()));
    } else if (arrival && decodeCommand(frame) == Command::DataOff) {
        m_stopsNs[{m_routes[route].receiver, frame.id()}].insert(arrival->ns);
    }
}

void StreamLog::addData(Stream& stream, Frame frame, std::optional<Arrival> arrival)
{
    const std::size_t size = frame.bytes().size();
    const bool follows = !stream.runs.empty() && stream.runs.back().announcement == stream.latest &&
                         stream.runs.back().frameBytes == size;
    if (!follows) {
        stream.runs.push_back({.announcement = stream.latest, .frameBytes = size});
    } else if (const std::string& last = stream.runs.back().bytes;
               last.size() + size > std::max(last.capacity(), firstRunBytes)) {
        const std::size_t frames = std::min(2 * last.size(), mostRunBytes) / size;
        Run& run = stream.runs.emplace_back(Run{.announcement = stream.latest, .frameBytes = size});
        run.bytes.reserve(frames * size);
        run.arrivals.reserve(arrival ? frames : 0);
        askForHugePages(run.bytes.data(), run.bytes.capacity());
        askForHugePages(run.arrivals.data(), run.arrivals.capacity() * sizeof(Arrival));
    }
    stream.runs.back().bytes += frame.bytes();
    if (arrival)
        stream.runs.back().arrivals.push_back(*arrival);
}

void StreamLog::addConfiguration(Stream& stream, Frame frame, const Route& route, Arrival arrival)
{
    try {
        std::optional<Configuration> configuration = stream.decoder.decode(frame);
        if (!configuration || (stream.latest != nullptr && stream.latest->configuration == *configuration))
            return;
        m_announcements.push_back({.configuration = std::move(*configuration),
                                   .sender = route.sender,
                                   .streamId = frame.id(),
                                   .arrival = arrival});
        stream.latest = &m_announcements.back();
        if (stream.first == nullptr)
            stream.first = stream.latest;
    } catch (const InputError& error) {
        if (m_unreadableConfigurations++ == 0)
            m_whyUnreadable = error.message();
    }
}

std::vector<const Announcement*> StreamLog::announcements() const
{
    std::vector<const Announcement*> all;
    for (const Announcement& announcement : m_announcements)
        all.push_back(&announcement);
    std::ranges::stable_sort(all, {}, &Announcement::arrival);
    return all;
}

std::vector<Batch> StreamLog::batches(std::vector<Message>& warnings) const
{
    std::map<Origin, std::vector<const Announcement*>> byOrigin;
    for (const Announcement* announcement : announcements())
        byOrigin[{announcement->sender, announcement->streamId}].push_back(announcement);

    std::vector<Batch> readable;
    LeftOut misfits;
    LeftOut unexplained;
    const auto sort = [&](const Batch& batch) {
        if (fits(batch.announcement, batch.frameBytes))
            readable.push_back(batch);
        else
            (batch.announcement != nullptr ? misfits : unexplained).add(batch);
    };
    for (const auto& [key, stream] : m_streams) {
        const auto ofSender = byOrigin.find({m_routes[key.first].sender, key.second});
        for (const Run& run : stream.runs) {
            const Batch batch{.announcement = run.announcement != nullptr ? run.announcement : stream.first,
                              .bytes = run.bytes,
                              .frameBytes = run.frameBytes,
                              .arrivals = run.arrivals};
            // Data may come over UDP and its configuration over TCP, or a new connection may not ask for it again.
            const bool needsAnother = run.announcement == nullptr && !fits(stream.first, run.frameBytes);
            if (needsAnother && ofSender != byOrigin.end() && !run.arrivals.empty())
                std::ranges::for_each(explainedBy(ofSender->second, batch), sort);
            else
                sort(batch);
        }
    }

    if (m_unreadableConfigurations > 0)
        warnings.push_back(
            msg("Configuration frames that cannot be read: %1. %2", m_unreadableConfigurations, m_whyUnreadable));
    if (unexplained.frames > 0)
        warnings.push_back(msg("Data frames left out because their stream (id %1) has no configuration frame: %2.",
                               unexplained.idList(), unexplained.frames));
    if (misfits.frames > 0)
        warnings.push_back(
            msg("Data frames left out because their size does not fit their stream's configuration (id %1): %2.",
                misfits.idList(), misfits.frames));
    return readable;
}

bool StreamLog::wasStopped(const Announcement& stream, std::int64_t fromNs, std::int64_t toNs) const
{
    const auto stops = m_stopsNs.find({stream.sender, stream.streamId});
    if (stops == m_stopsNs.end())
        return false;
    const auto stop = stops->second.lower_bound(fromNs);
    return stop != stops->second.end() && *stop <= toNs;
}

} // namespace pb::io::c37118
