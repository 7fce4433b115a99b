#include "core/engine/stream/server.h"

#include "core/engine/stream/clocks.h"
#include "core/io/files.h"
#include "core/text.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace pb::engine::stream {
namespace {

using io::c37118::Command;
using io::c37118::FrameType;

/// Little enough that a client which floods cannot hold up the next frame.
constexpr qint64 bytesPerRead = 1024;

QHostAddress ipOf(const Address& address)
{
    const QHostAddress ip(address.host == u"localhost" ? "127.0.0.1" : address.host);
    if (ip.isNull())
        throw InputError(msg("%1 is not an IP address to listen on. Give one of this computer's, such as 127.0.0.1.",
                             inQuotes(address.host.toStdString())));
    return ip;
}

} // namespace

void requireListenable(const Address& address)
{
    static_cast<void>(ipOf(address));
}

Server::Server(const Address& address, std::uint16_t id, Description description)
    : m_id(id), m_description(std::move(description)), m_listener(std::make_unique<QTcpServer>())
{
    m_listener->setProxy(QNetworkProxy::NoProxy);
    m_listener->setListenBacklogSize(mostClients);
    if (!m_listener->listen(ipOf(address), address.port))
        throw InputError(m_listener->serverError() == QAbstractSocket::AddressInUseError
                             ? msg("%1 is already in use. Choose another port.", address.text())
                             : msg("%1 cannot be listened on (%2).", address.text(), m_listener->errorString()));
    QObject::connect(m_listener.get(), &QTcpServer::newConnection, [this] { admit(); });
    // Qt stops accepting after a failure, such as too many open files.
    QObject::connect(m_listener.get(), &QTcpServer::acceptError, [listener = m_listener.get()] {
        QTimer::singleShot(std::chrono::seconds(1), listener, &QTcpServer::resumeAccepting);
    });
}

Server::~Server()
{
    std::ranges::for_each(m_peers, close);
}

Address Server::address() const
{
    return {.host = m_listener->serverAddress().toString(), .port = m_listener->serverPort()};
}

std::size_t Server::clients() const
{
    return std::ranges::count_if(m_peers, [](const Peer& peer) { return peer.socket != nullptr; });
}

void Server::admit()
{
    while (QTcpSocket* socket = m_listener->nextPendingConnection()) {
        m_peers.remove_if([](const Peer& peer) { return peer.socket == nullptr; });
        Peer& peer = m_peers.emplace_back(Peer{.socket = socket});
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
        socket->setReadBufferSize(bytesPerRead);
        QObject::connect(socket, &QTcpSocket::readyRead, [this, &peer] { read(peer); });
        QObject::connect(socket, &QTcpSocket::disconnected, [&peer] { close(peer); });
        if (m_peers.size() > mostClients) {
            // The oldest that has never said anything makes room; that may be the newcomer.
            close(*std::ranges::find(m_peers, false, &Peer::hasCommanded));
            ++m_dropped;
        }
    }
}

void Server::read(Peer& peer)
{
    peer.splitter.feed(io::viewOf(peer.socket->readAll()), [&](io::c37118::Frame frame) {
        if (const std::optional<Command> command = decodeCommand(frame); command && frame.id() == m_id)
            obey(peer, *command);
    });
}

void Server::obey(Peer& peer, Command command)
{
    const auto sendConfiguration = [&](FrameType type) {
        send(peer, encodeConfiguration(type, envelope(), m_description.configuration));
    };
    peer.hasCommanded = true;
    if (command == Command::DataOn || command == Command::DataOff)
        peer.wantsData = command == Command::DataOn;
    else if (command == Command::SendHeader)
        send(peer, encodeHeader(envelope(), m_description.header));
    else if (command == Command::SendConfig1)
        sendConfiguration(FrameType::Config1);
    else if (command == Command::SendConfig2)
        sendConfiguration(FrameType::Config2);
    else if (command == Command::SendConfig3)
        sendConfiguration(FrameType::Config3);
}

io::c37118::Envelope Server::envelope() const
{
    return {.id = m_id, .stamp = io::c37118::Stamp::of(utcNow(), m_description.configuration.timeBase)};
}

void Server::describe(Description description)
{
    const bool differs = description.configuration != m_description.configuration;
    m_description = std::move(description);
    if (differs)
        broadcast(encodeConfiguration(FrameType::Config2, envelope(), m_description.configuration));
}

void Server::broadcast(std::string_view frames)
{
    for (Peer& peer : m_peers) {
        if (peer.wantsData)
            send(peer, frames);
    }
}

void Server::send(Peer& peer, std::string_view bytes)
{
    QTcpSocket* socket = peer.socket;
    if (socket == nullptr)
        return;
    if (socket->bytesToWrite() > mostUnsentBytes) {
        close(peer);
        ++m_dropped;
        return;
    }
    socket->write(bytes.data(), std::ssize(bytes));
    socket->flush();
}

// The peer stays listed until the next client comes, since this may be called from within a loop over the list.
void Server::close(Peer& peer)
{
    if (QTcpSocket* socket = std::exchange(peer.socket, nullptr)) {
        socket->disconnect();
        socket->abort();
        socket->deleteLater();
    }
}

} // namespace pb::engine::stream
