#include "tests/support/fake_pmu.h"

#include "core/dsp/angles.h"
#include "core/io/files.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

namespace pb::test {

using c37118::Command;
using engine::stream::utcNow;

c37118::Configuration configurationOf(int pmus, int phasors, int rate)
{
    c37118::Configuration configuration{.dataRate = static_cast<std::int16_t>(rate)};
    for (int n = 1; n <= pmus; ++n) {
        configuration.pmus.push_back({.name = "PMU " + std::to_string(n), .id = static_cast<std::uint16_t>(n)});
        for (int k = 1; k <= phasors; ++k)
            configuration.pmus.back().phasors.push_back({.name = 'P' + std::to_string(k)});
    }
    return configuration;
}

std::vector<std::string> framesIn(std::string_view bytes, std::optional<c37118::FrameType> type)
{
    std::vector<std::string> frames;
    c37118::Splitter().feed(bytes, [&](c37118::Frame frame) {
        if (type.value_or(frame.type()) == frame.type())
            frames.emplace_back(frame.bytes());
    });
    return frames;
}

FakePmu::FakePmu(bool overUdp, c37118::Configuration layout) : configuration(std::move(layout)), m_overUdp(overUdp)
{
    m_listener.setProxy(QNetworkProxy::NoProxy);
    m_datagrams.setProxy(QNetworkProxy::NoProxy);
    if (!(overUdp ? m_datagrams.bind(QHostAddress::LocalHost) : m_listener.listen(QHostAddress::LocalHost)))
        throw std::runtime_error("there is no free port");
    m_port = overUdp ? m_datagrams.localPort() : m_listener.serverPort();
    QObject::connect(&m_listener, &QTcpServer::newConnection, [this] {
        hangUp();
        m_client = m_listener.nextPendingConnection();
        m_client->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        QObject::connect(m_client, &QTcpSocket::readyRead, [this] { obey(m_client->readAll()); });
    });
    QObject::connect(&m_datagrams, &QUdpSocket::readyRead, [this] {
        const QNetworkDatagram datagram = m_datagrams.receiveDatagram();
        m_clientPort = static_cast<std::uint16_t>(datagram.senderPort());
        obey(datagram.data());
    });
    m_clock.setSingleShot(true);
    m_clock.setTimerType(Qt::PreciseTimer);
    QObject::connect(&m_clock, &QTimer::timeout, [this] { sendDue(); });
}

engine::stream::Target FakePmu::target() const
{
    return {.address = {"127.0.0.1", m_port}, .id = id, .overUdp = m_overUdp};
}

void FakePmu::hangUp()
{
    m_clock.stop();
    if (m_client)
        m_client->close();
    m_client.clear();
}

void FakePmu::obey(const QByteArray& bytes)
{
    m_splitter.feed(io::viewOf(bytes), [this](c37118::Frame frame) {
        const std::optional<Command> command = decodeCommand(frame);
        if (!command || (checksId && frame.id() != id))
            return;
        commands.push_back(static_cast<int>(*command));
        if (command == Command::SendConfig2) {
            send(encodeConfiguration(c37118::FrameType::Config2, {.id = id}, configuration));
        } else if (command == Command::DataOff) {
            m_clock.stop();
        } else if (command == Command::DataOn && !m_clock.isActive()) {
            const signal::Instant now = utcNow();
            m_second = now.seconds;
            m_report = static_cast<int>(now.fraction * configuration.dataRate);
            m_clock.start(0);
        }
    });
}

void FakePmu::sendDue()
{
    const auto next = [this] { return signal::Instant{m_second, 1.0 * m_report / configuration.dataRate}; };
    while (utcNow().since(next()) >= 0) {
        std::vector<c37118::PmuData> pmus;
        int k = 0;
        for (const c37118::PmuConfig& pmu : configuration.pmus) {
            pmus.push_back(
                {.stat = stat, .phasors = std::vector<c37118::Phasor>(pmu.phasors.size()), .frequencyHz = 50.25});
            for (c37118::Phasor& phasor : pmus.back().phasors) {
                ++k;
                phasor = {100.0 * k, k * dsp::pi / 18};
            }
        }
        const std::string frame =
            encodeData({.id = id, .stamp = c37118::Stamp::of(next(), configuration.timeBase)}, configuration, pmus);
        send(tamper ? tamper(dataFrames, frame) : frame);
        ++dataFrames;
        m_report = (m_report + 1) % configuration.dataRate;
        m_second += m_report == 0 ? 1 : 0;
    }
    m_clock.start(engine::stream::wholeMilliseconds(next().since(utcNow())));
}

void FakePmu::send(const std::string& bytes)
{
    sent += bytes;
    if (m_overUdp && !bytes.empty())
        m_datagrams.writeDatagram(bytes.data(), std::ssize(bytes), QHostAddress::LocalHost, m_clientPort);
    if (m_client && m_client->state() == QAbstractSocket::ConnectedState) {
        m_client->write(bytes.data(), std::ssize(bytes));
        m_client->flush();
    }
}

BareClient::BareClient(std::uint16_t port)
{
    QObject::connect(&socket, &QTcpSocket::readyRead, [this] {
        const QByteArray fresh = socket.readAll();
        bytes += io::viewOf(fresh);
        m_splitter.feed(io::viewOf(fresh), [this](c37118::Frame frame) {
            m_frames.push_back({std::string(frame.bytes()), utcNow()});
        });
    });
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(QHostAddress::LocalHost, port);
    socket.waitForConnected();
}

void BareClient::send(std::string_view said)
{
    socket.write(said.data(), std::ssize(said));
    socket.flush();
}

void BareClient::send(std::uint16_t id, Command command)
{
    send(encodeCommand({.id = id}, command));
}

std::vector<BareClient::Received> BareClient::received(c37118::FrameType type) const
{
    std::vector<Received> frames = m_frames;
    std::erase_if(frames, [&](const Received& each) { return c37118::Frame(each.bytes).type() != type; });
    return frames;
}

} // namespace pb::test
