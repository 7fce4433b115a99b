#include "core/dsp/angles.h"
#include "tests/support/checks.h"
#include "tests/support/fake_pmu.h"
#include "tests/support/pcap.h"
#include "tests/support/scratch.h"

#include <QDateTime>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

#include <numeric>

using namespace pb;
using namespace pb::test;
using c37118::Command;
using c37118::FrameType;

namespace {

/// A program that runs while the test's own sockets work.
class Running {
public:
    explicit Running(const QStringList& arguments, const QString& program = PHASORBENCH_PROGRAM)
    {
        m_process.start(program, arguments);
    }

    /// The first line of `serve`, once it listens.
    void awaitService()
    {
        WAIT_FOR(m_process.canReadLine() || m_process.state() == QProcess::NotRunning);
        const QRegularExpressionMatch line =
            QRegularExpression(R"(on 127\.0\.0\.1:(\d+) .* at (\S+Z))").match(m_process.readLine());
        QVERIFY2(line.hasMatch(), m_process.readAllStandardError());
        port = line.captured(1).toUShort();
        zeroS = QDateTime::fromString(line.captured(2), Qt::ISODate).toSecsSinceEpoch();
    }

    void interrupt() { m_process.terminate(); }

    [[nodiscard]] ProgramRun result()
    {
        const bool ended = QTest::qWaitFor([&] { return m_process.state() == QProcess::NotRunning; }, 60'000);
        return {.exitCode = ended && m_process.exitStatus() == QProcess::NormalExit ? m_process.exitCode() : -1,
                .out = m_process.readAllStandardOutput(),
                .err = m_process.readAllStandardError()};
    }

    std::uint16_t port = 0;
    std::int64_t zeroS = 0;

private:
    QProcess m_process;
};

QStringList captureOf(const engine::stream::Target& target, const QString& seconds, const QString& path)
{
    return {"capture", target.address.text(), "--id", QString::number(target.id), "--seconds", seconds, "--out", path};
}

QByteArray pcapOf(const std::vector<std::string>& frames)
{
    Pcap pcap;
    for (const std::string& frame : frames)
        pcap.addTcp({}, frame);
    return pcap.bytes();
}

std::vector<QStringList> matchesIn(const QString& text, const QString& pattern)
{
    std::vector<QStringList> all;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        all.push_back(match.capturedTexts());
    return all;
}

} // namespace

class TestStreamCommands : public QObject {
    Q_OBJECT

    // 230 V at 60.25 Hz, from 20°, served for 2 s at 60 frames a second.
    static constexpr int rate = 60;
    static double angleDegAt(double timeS) { return std::remainder(20 + 90 * timeS, 360); }

    Scratch m_scratch;
    std::optional<BareClient> m_client;
    std::int64_t m_zeroS = 0;
    std::optional<Running> m_wrongId;
    FakePmu m_unheeding;

private slots:
    void initTestCase()
    {
        // It waits for seconds, so it runs beside the others.
        m_wrongId.emplace(
            captureOf({.address = m_unheeding.target().address, .id = 8}, "1", m_scratch.write("old.bin", "earlier")));

        Running serve({"serve", "--preset", "static", "--nominal", "60", "--set", "offset_hz=0.25", "--set",
                       "magnitude=230", "--set", "angle_deg=20", "--estimator", "ieee-p", "--port", "0", "--id", "77",
                       "--seconds", "2"});
        serve.awaitService();
        m_zeroS = serve.zeroS;
        m_client.emplace(serve.port);
        for (const Command command :
             {Command::SendHeader, Command::SendConfig1, Command::SendConfig3, Command::SendConfig2, Command::DataOn})
            m_client->send(77, command);
        const ProgramRun run = serve.result();
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        WAIT_FOR(m_client->socket.state() == QAbstractSocket::UnconnectedState);
    }

    void everyReportInstantGetsOneFrameAndNoneComesEarly()
    {
        const std::vector<BareClient::Received> frames = m_client->received(FrameType::Data);
        QVERIFY(frames.size() > 10);
        // The client may have come after the first, but it stayed to the last.
        int number = 2 * rate - static_cast<int>(frames.size());
        for (const auto& [bytes, arrival] : frames) {
            const signal::Instant stamp = c37118::Frame(bytes).stamp().utc(1'000'000);
            VERIFY_NEAR(stamp.since({m_zeroS}), 1.0 * number / rate, 0.5e-6);
            ++number;
            // Its triangular window reaches a cycle ahead, less a sample.
            QVERIFY(arrival.since(stamp) > 0.95 / 60);
        }
    }

    void tsharkReadsTheServedFrames()
    {
        if (QStandardPaths::findExecutable("tshark").isEmpty())
            QSKIP("tshark is not installed");
        const std::vector<std::string> frames = framesIn(m_client->bytes);
        QCOMPARE(std::accumulate(frames.begin(), frames.end(), std::string()), m_client->bytes);
        const QString text =
            runProgram("tshark", {"-n", "-r", m_scratch.write("s.pcap", pcapOf(frames)), "-O", "synphasor"}).out;
        QCOMPARE(matchesIn(text, R"(Checksum: 0x\w+ \[correct\])").size(), frames.size());
        QVERIFY(!text.contains("Malformed"));
        for (const char* words : {"Station #1: \"PhasorBench", "(Data source ID): 77", "(Stream source ID): 77",
                                  "line frequency: 60Hz", "60 frame(s) per second", "Configuration Frame 3"})
            VERIFY_CONTAINS(text, words);

        const auto data =
            matchesIn(text, R"((?s)Data Frame \[correct\].*?Fraction of second \(raw\): (\d+).*?)"
                            R"(Phasor #1: [^,]*, +([\d.]+)V ∠ *([-\d.]+)°.*?)"
                            R"(Actual frequency value: (\S+).*?Rate of change of frequency: ([-+\de.]+))");
        QCOMPARE(data.size(), m_client->received(FrameType::Data).size());
        int number = 2 * rate - static_cast<int>(data.size());
        for (const QStringList& values : data) {
            VERIFY_NEAR(values[1].toDouble(), 1e6 * (number % rate) / rate, 0.5);
            VERIFY_NEAR(values[2].toDouble(), 230, 0.05);
            VERIFY_NEAR(values[3].toDouble(), angleDegAt(1.0 * number / rate), 0.02);
            VERIFY_NEAR(values[4].toDouble(), 60.25, 0.005);
            VERIFY_BELOW(values[5].toDouble(), 0.4);
            ++number;
        }
    }

    void aUsersEstimatorOnARecordingIsCapturedAsEstimateGivesIt()
    {
        const QString record = m_scratch.path("r.cfg");
        const QString estimator = "python:" PHASORBENCH_SOURCE_DIR "/resources/examples/estimator.py";
        QCOMPARE(runBench({"generate", "--preset", "am", "--set", "duration_s=0.6", "--out", record}).exitCode, 0);
        Running serve({"serve", record, "--estimator", estimator, "--port", "0"});
        serve.awaitService();
        const ProgramRun run =
            Running(captureOf({.address = {"127.0.0.1", serve.port}}, "1.2", m_scratch.path("r.bin"))).result();
        QVERIFY2(run.exitCode == 0, qPrintable(run.err));
        serve.interrupt();
        QCOMPARE(serve.result().exitCode, 0);

        const QList<QMap<QString, QString>> rows = runBench({"estimate", record, "--estimator", estimator}).csv();
        const std::vector<std::string> frames = framesIn(io::viewOf(m_scratch.read("r.bin")));
        const c37118::Configuration configuration =
            c37118::ConfigurationDecoder().decode(c37118::Frame(frames.at(0))).value();
        int valid = 0;
        std::vector<c37118::PmuData> pmus;
        for (const std::string& bytes : std::span(frames).subspan(1)) {
            QVERIFY(decodeData(c37118::Frame(bytes), configuration, pmus));
            // The record starts again each second.
            const QMap<QString, QString> row = rows.value(c37118::Frame(bytes).stamp().count / 20'000);
            QCOMPARE(pmus[0].stat, row["valid"] == u"1" ? 0 : 0x8000);
            if (pmus[0].stat == 0) {
                VERIFY_WITHIN_SHARE(pmus[0].phasors[0].magnitude, row["magnitude"].toDouble(), 1e-6);
                VERIFY_NEAR(dsp::toDegrees(pmus[0].phasors[0].angleRad), row["angle_deg"].toDouble(), 1e-4);
                VERIFY_NEAR(pmus[0].frequencyHz, row["frequency_hz"].toDouble(), 1e-5);
                ++valid;
            }
        }
        QVERIFY(valid > 10);
    }

    void captureTakesUdpAndSaysWhatWasLost()
    {
        FakePmu device(true);
        device.tamper = [](int number, const std::string& frame) { return number == 3 || number >= 10 ? "" : frame; };
        const ProgramRun run = Running(captureOf(device.target(), "1", m_scratch.path("u.bin")) << "--udp"
                                                                                                << "--json")
                                   .result();
        QCOMPARE(run.exitCode, 0);
        QCOMPARE(run.json()["frames"], 9);
        QCOMPARE(run.json()["lost"], 1);
        VERIFY_CONTAINS(run.err, "Frames lost: 1.");
        QCOMPARE(m_scratch.read("u.bin").toStdString(), device.sent);
    }

    void aDeviceThatHangsUpLeavesWhatWasRecorded()
    {
        FakePmu device;
        Running capture(captureOf(device.target(), "100", m_scratch.path("h.bin")));
        WAIT_FOR(device.dataFrames > 5);
        device.hangUp();
        const ProgramRun run = capture.result();
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "closed the connection. Data frames kept in");
        QCOMPARE(m_scratch.read("h.bin").toStdString(), device.sent);
    }

    void aFullDiskLeavesWholeFrames()
    {
#ifndef Q_OS_UNIX
        QSKIP("it needs a limit on the size of files");
#endif
        FakePmu device;
        const ProgramRun run = Running(QStringList{"-c", "ulimit -f 2 && exec \"$@\"", "sh", PHASORBENCH_PROGRAM} +
                                           captureOf(device.target(), "100", m_scratch.path("f.bin")),
                                       "/bin/sh")
                                   .result();
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "f.bin: it cannot be written");
        const std::string kept = m_scratch.read("f.bin").toStdString();
        const std::vector<std::string> frames = framesIn(kept);
        QVERIFY(frames.size() > 1 && device.sent.starts_with(kept) && kept.ends_with(frames.back()));
        VERIFY_CONTAINS(run.err, QString("f.bin: %1.").arg(frames.size() - 1));
        WAIT_FOR(device.commands.back() == 1);
    }

    void mistakesAreRefusedInWords()
    {
        FakePmu device;
        const QStringList serve{"serve", "--preset", "static", "--port", "0"};
        const QStringList capture = captureOf(device.target(), "1", m_scratch.path("none/x.bin"));
        for (const auto& [arguments, words] : std::vector<std::pair<QStringList, QString>>{
                 {serve, "Give --estimator"},
                 {serve + QStringList{"--estimator", "dft", "--estimator", "ieee-p"}, "one estimator, not 2"},
                 {serve + QStringList{"--estimator", "dft", "--listen", "not an address"}, "not an IP address"},
                 {serve + QStringList{"--estimator", "dft", "--rate", "7000"}, "The reporting rate must be"},
                 {{"serve", "--preset", "static", "--estimator", "dft", "--port",
                   QString::number(device.target().address.port)},
                  "already in use"},
                 {capture.first(4), "Give --seconds"},
                 {capture, "x.bin: it cannot be written"}}) {
            const ProgramRun run = runBench(arguments);
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, words);
        }
    }

    void aWrongIdGetsNoConfigurationAndReplacesNothing()
    {
        const ProgramRun run = m_wrongId->result();
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "No configuration came");
        VERIFY_CONTAINS(run.err, "is its id 8?");
        QCOMPARE(m_scratch.read("old.bin"), "earlier");
    }
};

QTEST_GUILESS_MAIN(TestStreamCommands)
#include "tst_stream_commands.moc"
