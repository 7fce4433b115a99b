#include "core/engine/stream/client.h"

#include "core/io/files.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QUdpSocket>

namespace pb::engine::stream {
namespace {

using c37118::Command;
using c37118::FrameType;
using namespace std::chrono_literals;

constexpr std::uint16_t configurationChangeBit = 0x0400;
/// So that a device which floods cannot keep the thread from its timers.
constexpr int mostReadsAtOnce = 64;
constexpr std::size_t mostConfigurationBytes = 16 << 20;

Message causeOf(const QAbstractSocket& socket)
{
    switch (socket.error()) {
    case QAbstractSocket::ConnectionRefusedError:
        return msg("the connection was refused. Is the device on, and is that its port?");
    case QAbstractSocket::HostNotFoundError:
        return msg("no host of that name was found.");
    case QAbstractSocket::RemoteHostClosedError:
        return msg("the device closed the connection.");
    default:
        return msg("the connection failed (%1).", socket.errorString());
    }
}

} // namespace

Client::Client(Target target, Listener& listener) : m_target(std::move(target)), m_listener(listener)
{
    QObject::connect(&m_watch, &QTimer::timeout, [this] { m_phase == Phase::AwaitingRetry ? start() : watch(); });
}

Client::~Client()
{
    stop();
}

void Client::start()
{
    m_phase = Phase::Connecting;
    m_attempt = {.heardS = steadyNowS(), .commandedS = steadyNowS()};
    m_splitter.cut();
    m_watch.start(200ms);
    m_socket = m_target.overUdp ? static_cast<QAbstractSocket*>(new QUdpSocket(&m_watch)) : new QTcpSocket(&m_watch);
    // The system's proxy is not where the user said to connect.
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(mostReadsAtOnce * std::ssize(m_buffer));
    QObject::connect(m_socket, &QAbstractSocket::connected, m_socket, [this] { greet(); });
    QObject::connect(m_socket, &QAbstractSocket::readyRead, m_socket, [this] { read(); });
    // Queued, since an error may come out of any call on the socket.
    QObject::connect(
        m_socket, &QAbstractSocket::errorOccurred, m_socket,
        [this, socket = m_socket](QAbstractSocket::SocketError error) {
            if (socket == m_socket && error != QAbstractSocket::TemporaryError)
                fail(causeOf(*socket));
        },
        Qt::QueuedConnection);
    // UDP cannot tell which of a name's addresses answers, and a PMU is likelier to have IPv4.
    const bool onlyIpv4 = m_target.overUdp && !m_target.address.host.contains(u':');
    m_socket->connectToHost(m_target.address.host, m_target.address.port, QIODevice::ReadWrite,
                            onlyIpv4 ? QAbstractSocket::IPv4Protocol : QAbstractSocket::AnyIPProtocol);
}

void Client::greet()
{
    if (m_target.overUdp)
        m_socket->setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, 1 << 22);
    else
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    send(Command::DataOff);
    // Some devices take one command from each read.
    QTimer::singleShot(50ms, m_socket, [this, socket = m_socket] {
        if (socket == m_socket && m_phase == Phase::Connecting)
            send(Command::SendConfig2);
    });
}

void Client::send(Command command)
{
    if (m_socket->state() != QAbstractSocket::ConnectedState)
        return;
    // Version 1, which devices of either edition take. The stamp is a whole second, as the time base may be unknown.
    const std::string bytes = encodeCommand(
        {.id = m_target.id, .stamp = {.second = static_cast<std::uint32_t>(utcNow().seconds)}, .version = 1}, command);
    m_socket->write(bytes.data(), std::ssize(bytes));
    m_socket->flush();
    m_attempt.commandedS = steadyNowS();
}

void Client::read()
{
    auto* datagrams = qobject_cast<QUdpSocket*>(m_socket);
    for (int reads = 1;; ++reads) {
        const qint64 count = datagrams != nullptr ? datagrams->readDatagram(m_buffer.data(), std::ssize(m_buffer))
                                                  : m_socket->read(m_buffer.data(), std::ssize(m_buffer));
        const Arrival arrival = Arrival::now();
        const std::string_view bytes(m_buffer.data(), std::max<qint64>(count, 0));
        m_attempt.bytes += bytes.size();
        m_splitter.feed(bytes, [&](c37118::Frame frame) { take(frame, arrival); });
        if (reads == mostReadsAtOnce ||
            !(datagrams != nullptr ? datagrams->hasPendingDatagrams() : m_socket->bytesAvailable() > 0))
            break;
    }
    m_listener.caughtUp();
    if (!m_attempt.refusal.empty())
        fail(m_attempt.refusal);
}

void Client::take(c37118::Frame frame, const Arrival& arrival)
{
    if (frame.id() != m_target.id)
        m_attempt.otherId = frame.id();
    else if (frame.type() == FrameType::Config2 || frame.type() == FrameType::Config3)
        takeConfiguration(frame);
    else if (m_attempt.configuration && frame.type() == FrameType::Data)
        takeData(frame, arrival);
    else if (m_attempt.configuration)
        m_listener.takeOther(frame);
}

void Client::takeConfiguration(c37118::Frame frame)
{
    std::string& frames = m_attempt.configurationFrames;
    if (frame.type() == FrameType::Config2 || frames.size() > mostConfigurationBytes)
        frames.clear();
    frames += frame.bytes();
    try {
        std::optional<c37118::Configuration> configuration = m_attempt.decoder.decode(frame);
        if (!configuration)
            return;
        m_attempt.configuration = std::move(configuration);
    } catch (const InputError& error) {
        m_attempt.configuration.reset();
        m_attempt.refusal = msg("its configuration cannot be read. %1", error.message());
        return;
    }
    m_attempt.wantsConfiguration = false;
    m_listener.takeConfiguration(*m_attempt.configuration, std::exchange(frames, {}));
    if (m_phase == Phase::Connecting) {
        m_phase = Phase::Configured;
        m_attempt.heardS = steadyNowS();
        send(Command::DataOn);
    }
}

void Client::takeData(c37118::Frame frame, const Arrival& arrival)
{
    const auto askAgain = [this] {
        if (!std::exchange(m_attempt.wantsConfiguration, true))
            send(Command::SendConfig2);
    };
    m_attempt.misfits = !decodeData(frame, *m_attempt.configuration, m_data);
    if (m_attempt.misfits) {
        m_listener.takeOther(frame);
        askAgain();
        return;
    }
    m_attempt.heardS = arrival.steadyS;
    if (std::exchange(m_phase, Phase::Streaming) != Phase::Streaming) {
        ++m_connections;
        m_failures = 0;
        m_problem = {};
    }
    m_listener.takeData(frame, m_data, arrival);
    // The 2005 edition sets the bit after a change; that of 2011 sets it before, and clears it at the change.
    const bool announces = std::ranges::any_of(
        m_data, [](const c37118::PmuData& pmu) { return (pmu.stat & configurationChangeBit) != 0; });
    if (std::exchange(m_attempt.announcesChange, announces) != announces)
        askAgain();
}

void Client::watch()
{
    const double rate = m_attempt.configuration ? m_attempt.configuration->reportRate() : 0;
    const double threeFramesS = rate > 0 ? 3 / rate : 0;
    const double patienceS = m_phase == Phase::Connecting ? m_target.patience.configurationS
                                                          : std::max(m_target.patience.dataS, threeFramesS);
    const double silentS = steadyNowS() - m_attempt.heardS;
    const double repeatS = m_target.overUdp ? 1 : 3;
    if (silentS > patienceS)
        fail(whyNothingCame(patienceS));
    else if (steadyNowS() - m_attempt.commandedS < repeatS)
        return;
    else if (m_phase == Phase::Connecting || m_attempt.wantsConfiguration)
        send(Command::SendConfig2);
    else if (silentS > std::max(repeatS, threeFramesS))
        send(Command::DataOn);
}

Message Client::whyNothingCame(double waitedS) const
{
    if (m_socket->state() != QAbstractSocket::ConnectedState)
        return msg("nothing answered within %1 s. Is that the device's address?", waitedS);
    if (m_attempt.misfits)
        return msg("for %1 s its data frames have not fitted its configuration.", waitedS);
    if (m_phase == Phase::Streaming && m_splitter.damageUnderWay().bytes > 0)
        return msg("for %1 s it has sent only damaged frames.", waitedS);
    if (m_phase == Phase::Streaming)
        return msg("the device fell silent: no data came for %1 s.", waitedS);
    if (m_phase == Phase::Configured)
        return msg("the device gave its configuration, but no data within %1 s.", waitedS);
    if (m_attempt.otherId)
        return msg("the device sends with the id %1, not %2.", *m_attempt.otherId, m_target.id);
    if (m_attempt.bytes > 0)
        return msg("%1 bytes came within %2 s, but not the frame that was asked for. Is that a port for C37.118.2?",
                   m_attempt.bytes, waitedS);
    return msg("the device was silent for %1 s. It would ignore commands with a wrong id: is its id %2?", waitedS,
               m_target.id);
}

void Client::fail(const Message& cause)
{
    const QString address = m_target.address.text();
    m_problem = m_phase == Phase::Connecting ? msg("No configuration came from %1: %2", address, cause)
                                             : msg("%1: %2", address, cause);
    stop();
    if (m_target.reconnects && m_connections > 0) {
        m_phase = Phase::AwaitingRetry;
        m_watch.start(wholeMilliseconds(m_target.patience.retryS * (1 << m_failures)));
        m_failures = std::min(m_failures + 1, 3);
    }
}

void Client::stop()
{
    m_watch.stop();
    if (m_socket != nullptr)
        hangUp();
    m_phase = Phase::Stopped;
}

void Client::hangUp()
{
    m_socket->disconnect();
    if (m_phase != Phase::Connecting)
        send(Command::DataOff);
    // Closing on bytes that are unread resets the connection, and the device may then never see that command.
    for (int waits = 0; waits < 5 && !m_target.overUdp && m_socket->state() == QAbstractSocket::ConnectedState &&
                        m_socket->waitForReadyRead(10);
         ++waits)
        m_socket->readAll();
    m_socket->abort();
    std::exchange(m_socket, nullptr)->deleteLater();
}

} // namespace pb::engine::stream
