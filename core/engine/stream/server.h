#pragma once

#include "core/engine/stream/address.h"
#include "core/io/c37118/configuration.h"
#include "core/io/c37118/splitter.h"

#include <list>
#include <memory>

class QTcpServer;
class QTcpSocket;

namespace pb::engine::stream {

/// The TCP side of a PMU: it answers its clients' commands, and sends data to those that have turned it on. It never
/// waits for a client, and holds a bounded amount for each.
class Server {
public:
    static constexpr std::size_t mostClients = 256;
    /// One that has this much unread, beyond what the system holds for it, is dropped.
    static constexpr std::int64_t mostUnsentBytes = 256 << 10;

    /// What a client may ask for.
    struct Description {
        io::c37118::Configuration configuration;
        std::string header;
    };

    /// Listens at once. Throws InputError.
    Server(const Address& address, std::uint16_t id, Description description);
    ~Server();
    Server(const Server&) = delete;
    Server& operator=(const Server&) = delete;

    /// Clients whose data is on are sent a configuration that differs, before any frame that needs it.
    void describe(Description description);
    /// Whole frames.
    void broadcast(std::string_view frames);

    /// With the port that was taken.
    [[nodiscard]] Address address() const;
    [[nodiscard]] std::size_t clients() const;
    [[nodiscard]] std::size_t droppedClients() const { return m_dropped; }

private:
    struct Peer {
        QTcpSocket* socket = nullptr; ///< a child of the listener; null once it has gone
        io::c37118::Splitter splitter;
        bool hasCommanded = false;
        bool wantsData = false;
    };

    void admit();
    void read(Peer& peer);
    void obey(Peer& peer, io::c37118::Command command);
    void send(Peer& peer, std::string_view bytes);
    static void close(Peer& peer);
    [[nodiscard]] io::c37118::Envelope envelope() const;

    std::uint16_t m_id;
    Description m_description;
    std::list<Peer> m_peers; ///< oldest first
    std::size_t m_dropped = 0;
    std::unique_ptr<QTcpServer> m_listener;
};

/// Throws InputError unless it is an IP address, or localhost.
void requireListenable(const Address& address);

} // namespace pb::engine::stream
