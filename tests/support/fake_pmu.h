#pragma once

#include "core/engine/stream/client.h"

#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QUdpSocket>

/// Both ends of a stream, on 127.0.0.1 and a free port. They work while the thread's event loop runs.
namespace pb::test {

namespace c37118 = io::c37118;

/// PMUs named "PMU 1" and so on, with phasors "P1" and so on.
[[nodiscard]] c37118::Configuration configurationOf(int pmus, int phasors, int rate);
/// The sound frames in `bytes`, or those of one type.
[[nodiscard]] std::vector<std::string> framesIn(std::string_view bytes, std::optional<c37118::FrameType> type = {});

/// A device that takes one client at a time. In every frame, the stream's phasor k, from 1, has a magnitude of 100·k
/// and an angle of 10·k degrees; the frequency is 50.25 Hz.
class FakePmu {
public:
    static constexpr std::uint16_t id = 7;

    explicit FakePmu(bool overUdp = false, c37118::Configuration layout = configurationOf(1, 2, 100));

    [[nodiscard]] engine::stream::Target target() const;
    void hangUp();
    void stopListening() { m_listener.close(); }

    c37118::Configuration configuration;
    std::uint16_t stat = 0;
    bool checksId = true;
    /// What goes out in the place of a data frame. They are numbered from 0.
    std::function<std::string(int number, std::string frame)> tamper;

    std::vector<int> commands;
    std::string sent;
    int dataFrames = 0;

private:
    void obey(const QByteArray& bytes);
    void sendDue();
    void send(const std::string& bytes);

    bool m_overUdp;
    std::uint16_t m_port = 0;
    QTcpServer m_listener;
    QPointer<QTcpSocket> m_client;
    QUdpSocket m_datagrams;
    std::uint16_t m_clientPort = 0;
    c37118::Splitter m_splitter;
    QTimer m_clock;
    std::int64_t m_second = 0; ///< of the next frame
    int m_report = 0;
};

/// A client that says only what it is told to, and notes when each frame came.
class BareClient {
public:
    struct Received {
        std::string bytes;
        signal::Instant arrival;
    };

    explicit BareClient(std::uint16_t port);

    void send(std::string_view said);
    void send(std::uint16_t id, c37118::Command command);
    [[nodiscard]] std::vector<Received> received(c37118::FrameType type) const;

    QTcpSocket socket;
    std::string bytes;

private:
    c37118::Splitter m_splitter;
    std::vector<Received> m_frames;
};

} // namespace pb::test

/// The limit only ends a test that has hung.
#define WAIT_FOR(condition) QVERIFY2(QTest::qWaitFor([&] { return static_cast<bool>(condition); }, 60'000), #condition)
