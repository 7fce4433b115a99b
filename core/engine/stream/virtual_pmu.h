#pragma once

#include "core/engine/stream/framing.h"

#include <QTimer>

namespace pb::engine::stream {

struct Service {
    Address address; ///< port 0 takes a free one
    std::uint16_t id = 1;
    std::optional<double> durationS; ///< of signal; empty to go on until it is destroyed

    bool operator==(const Service&) const = default;
};

struct ServiceStatus {
    enum class Phase { Preparing, Serving, Stopped };

    Phase phase = Phase::Stopped;
    Message problem; ///< why it stopped, or why the programme that was last asked for is not played
    std::vector<Message> warnings;

    // Once it serves.
    Address address;
    std::string estimator;
    Message source;
    int reportRate = 0;
    std::int64_t zeroS = 0; ///< the UTC second that stands for the signal's first
    double latencyS = 0;
    std::size_t clients = 0;
    std::size_t droppedClients = 0;
    std::int64_t frames = 0;        ///< whether or not a client took them
    std::int64_t lateFrames = 0;    ///< by half a second or more
    std::int64_t skippedFrames = 0; ///< to catch up with the clock

    /// Of what went wrong so far.
    [[nodiscard]] std::vector<Message> troubles() const;
};

/// Streams an estimator's results in real time. A frame leaves when a real PMU could have sent it at the earliest:
/// after its stamp, by as much as the estimator reads beyond it. It listens only once the estimator has shown that it
/// works, and the signal starts on the next second of UTC.
class VirtualPmu {
public:
    /// Throws InputError.
    VirtualPmu(Service service, const Programme& programme);

    /// Clients stay, and get it from the next whole second after it is ready. If it fails before that, the present
    /// one goes on.
    void play(const Programme& programme);
    [[nodiscard]] ServiceStatus status() const;

private:
    struct Act {
        Framing framing;
        std::unique_ptr<Feed> feed;
        std::optional<std::int64_t> zeroS; ///< set once the feed is ready
        Feed::Traits traits;
        std::int64_t second = 0; ///< of the next frame, from zeroS
        int report = 0;
        std::optional<Feed::Second> outcomes; ///< of that second
    };

    [[nodiscard]] Act actOf(const Programme& programme) const;
    void tick();
    void prepareNext();
    void startNext();
    /// Sends what is due, and says how long until there may be more.
    [[nodiscard]] double sendDue();
    void retire(std::optional<Act>& act);
    void stop(const Message& problem);

    Service m_service;
    ServiceStatus m_status;
    std::optional<Act> m_playing;
    std::optional<Act> m_next;
    std::vector<std::unique_ptr<Feed>> m_retired; ///< until their threads end, which the clients must not wait for
    std::optional<Server> m_server;
    QTimer m_timer;
};

} // namespace pb::engine::stream
