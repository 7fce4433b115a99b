#pragma once

#include "core/io/c37118/configuration.h"
#include "core/message.h"

#include <deque>
#include <map>
#include <set>
#include <span>

namespace pb::io::c37118 {

/// When a frame's last byte was captured.
struct Arrival {
    std::size_t packet = 0; ///< its place in the file
    std::int64_t ns = 0;    ///< since 1970
    auto operator<=>(const Arrival&) const = default;
};

/// A configuration, and where it was first seen.
struct Announcement {
    Configuration configuration;
    std::string sender;
    std::uint16_t streamId = 0;
    Arrival arrival;
};

/// Data frames end to end, which all fit one configuration.
struct Batch {
    const Announcement* announcement = nullptr;
    std::string_view bytes;
    std::size_t frameBytes = 0;
    std::span<const Arrival> arrivals; ///< empty in a raw dump

    [[nodiscard]] std::size_t size() const { return bytes.size() / frameBytes; }
    [[nodiscard]] Frame operator[](std::size_t index) const
    {
        return Frame({bytes.data() + index * frameBytes, frameBytes});
    }
};

/// The sound frames of a file. They are kept as they came, since the configuration that explains them may come later,
/// or on another connection.
class StreamLog {
public:
    /// `encoding` is of the names, or empty to have it guessed.
    explicit StreamLog(std::string encoding) : m_encoding(std::move(encoding)) {}

    /// One direction of a connection, or of a pair of UDP ports, between two addresses. Returns its number.
    std::size_t addRoute(std::string_view sender, std::string_view receiver);
    void add(std::size_t route, Frame frame, std::optional<Arrival> arrival = {});

    [[nodiscard]] bool isEmpty() const { return m_streams.empty(); }
    [[nodiscard]] std::size_t dataFrames() const { return m_dataFrames; }
    /// Each CFG-2 or CFG-3 that differs from its stream's last, in the order of the file.
    [[nodiscard]] std::vector<const Announcement*> announcements() const;
    /// Every data frame that can be read, with a warning for the rest. They last as long as this does, unchanged.
    [[nodiscard]] std::vector<Batch> batches(std::vector<Message>& warnings) const;
    /// Whether that stream was told to stop sending between those times.
    [[nodiscard]] bool wasStopped(const Announcement& stream, std::int64_t fromNs, std::int64_t toNs) const;

private:
    /// Successive data frames of one size.
    struct Run {
        const Announcement* announcement = nullptr; ///< its stream's latest, if it had one by then
        std::size_t frameBytes = 0;
        std::string bytes;
        std::vector<Arrival> arrivals;
    };
    struct Stream {
        ConfigurationDecoder decoder;
        const Announcement* first = nullptr;
        const Announcement* latest = nullptr;
        std::vector<Run> runs;
    };
    struct Route {
        std::string sender;
        std::string receiver;
    };
    /// An address, and a stream's id.
    using Origin = std::pair<std::string, std::uint16_t>;

    static void addData(Stream& stream, Frame frame, std::optional<Arrival> arrival);
    void addConfiguration(Stream& stream, Frame frame, const Route& route, Arrival arrival);

    std::string m_encoding;
    std::vector<Route> m_routes;
    std::map<std::pair<std::size_t, std::uint16_t>, Stream> m_streams; ///< by route and id
    std::deque<Announcement> m_announcements;
    std::map<Origin, std::set<std::int64_t>> m_stopsNs;
    std::size_t m_dataFrames = 0;
    std::size_t m_unreadableConfigurations = 0;
    Message m_whyUnreadable; ///< of the first
};

} // namespace pb::io::c37118
