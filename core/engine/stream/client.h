#pragma once

#include "core/engine/stream/address.h"
#include "core/engine/stream/clocks.h"
#include "core/io/c37118/data.h"
#include "core/io/c37118/splitter.h"
#include "core/message.h"

#include <QTimer>

class QAbstractSocket;

/// C37.118.2 on a network. Whatever here has a socket or a timer belongs to one thread, and needs its event loop.
namespace pb::engine::stream {

namespace c37118 = io::c37118;

/// How long a device is waited for.
struct Patience {
    double configurationS = 8; ///< from the start of connecting
    double dataS = 5;          ///< or three frames' time, if that is longer
    double retryS = 1;         ///< it doubles with each failure, up to eight times this
};

struct Target {
    Address address;
    std::uint16_t id = 1;
    bool overUdp = false;
    /// Only once data has come: an address that never worked is more likely a mistake.
    bool reconnects = false;
    Patience patience;
};

enum class Phase { Connecting, Configured, Streaming, AwaitingRetry, Stopped };

/// Commands one device: data off, its configuration, data on. It asks again when the configuration changes.
class Client {
public:
    /// What the target's id sends, from its configuration on. None of these may destroy or stop the client.
    class Listener {
    public:
        virtual void takeConfiguration(const c37118::Configuration& configuration, std::string_view frames) = 0;
        virtual void takeData(c37118::Frame frame, std::span<const c37118::PmuData> pmus, const Arrival& arrival) = 0;
        /// A header, or data that does not fit the configuration.
        virtual void takeOther(c37118::Frame frame) = 0;
        /// All that had come has been given.
        virtual void caughtUp() = 0;

    protected:
        ~Listener() = default;
    };

    /// `listener` must outlive this.
    Client(Target target, Listener& listener);
    ~Client();
    Client(const Client&) = delete;
    Client& operator=(const Client&) = delete;

    void start();
    /// Turns the data off, and closes the connection.
    void stop();

    [[nodiscard]] const Target& target() const { return m_target; }
    [[nodiscard]] Phase phase() const { return m_phase; }
    /// Why the last connection ended, with the address; empty while data comes.
    [[nodiscard]] const Message& problem() const { return m_problem; }
    [[nodiscard]] std::size_t damagedFrames() const
    {
        return m_splitter.damage().frames + m_splitter.damageUnderWay().frames;
    }
    [[nodiscard]] int reconnections() const { return std::max(m_connections - 1, 0); }

private:
    /// What is known of the present connection.
    struct Attempt {
        double heardS = 0;     ///< when it began, was first configured, or last gave data
        double commandedS = 0; ///< when a command was last sent
        std::size_t bytes = 0;
        std::optional<std::uint16_t> otherId;
        c37118::ConfigurationDecoder decoder;
        std::string configurationFrames;
        std::optional<c37118::Configuration> configuration;
        bool announcesChange = false;
        bool wantsConfiguration = false;
        bool misfits = false;
        Message refusal;
    };

    void greet();
    void send(c37118::Command command);
    void read();
    void take(c37118::Frame frame, const Arrival& arrival);
    void takeConfiguration(c37118::Frame frame);
    void takeData(c37118::Frame frame, const Arrival& arrival);
    /// Repeats a command that may have been lost, and gives up on a device that is silent.
    void watch();
    [[nodiscard]] Message whyNothingCame(double waitedS) const;
    void fail(const Message& cause);
    void hangUp();

    Target m_target;
    Listener& m_listener;
    Phase m_phase = Phase::Stopped;
    Message m_problem;
    Attempt m_attempt;
    int m_connections = 0; ///< that gave data
    int m_failures = 0;    ///< in a row
    c37118::Splitter m_splitter;
    std::vector<c37118::PmuData> m_data;
    std::string m_buffer = std::string(c37118::mostFrameBytes, '\0');
    QTimer m_watch;
    QAbstractSocket* m_socket = nullptr; ///< a child of the timer
};

} // namespace pb::engine::stream
