#include "core/io/c37118/dump.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "tests/support/traffic.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <numeric>
#include <random>

using namespace pb;
using namespace pb::test;
using io::c37118::FrameType;

namespace {

const QString publicCaptures = PHASORBENCH_SOURCE_DIR "/../shared/captures/";

io::Contents read(const Pcap& pcap, const io::ReadOptions& options = {})
{
    return io::readContents(Scratch().write("a.pcap", pcap.bytes()), options);
}

io::PhasorFile phasorsIn(const Pcap& pcap)
{
    return *read(pcap, {.content = io::Content::Phasors}).phasors;
}

io::Recording samplesIn(const Pcap& pcap, const io::ReadOptions& options = {})
{
    return io::readRecording(Scratch().write("a.pcap", pcap.bytes()), options);
}

io::PhasorFile dumped(const std::string& bytes, const io::PhasorMapping& mapping = {})
{
    return io::readPhasorFile(Scratch().write("a.bin", QByteArray::fromStdString(bytes)), mapping);
}

/// Which frames of a MadeStream a device has, by their magnitudes; -1 for one whose stamp is not that frame's.
QList<int> numbersOf(const io::PhasorDevice& device, double firstMagnitude = 1000)
{
    QList<int> numbers;
    for (std::size_t i = 0; i < device.frames(); ++i) {
        const double number = std::round(device.channels[0].magnitude[i] - firstMagnitude);
        const double timeS = device.times.first.since({startSecond}) + device.times.sinceFirstS[i];
        numbers << (std::abs(timeS - number * device.periodS) < 1e-6 ? static_cast<int>(number) : -1);
    }
    return numbers;
}

QList<int> range(int first, int end)
{
    QList<int> numbers(end - first);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

void sendUdp(Pcap& pcap, const MadeStream& stream, int first, int end, const Route& route = {})
{
    for (int n = first; n < end; ++n)
        pcap.addUdp(stream.timeOf(n).plus(0.03), stream.frame(n), route);
}

void addSegment(Pcap& pcap, std::uint32_t sequence, std::string_view bytes, double timeS = 0, bool isSyn = false)
{
    pcap.add(signal::Instant{startSecond}.plus(timeS),
             ethernet(0x0800, ipv4({}, tcpProtocol, tcp({}, sequence, bytes, isSyn))));
}

void comparePublicChannel(const QString& path, const QJsonObject& expected, bool isSyncLost)
{
    const ProgramRun run = runBench({"phasors", path, "--channel", QString::number(expected["index"].toInt())});
    QCOMPARE(run.err.contains("sync") || run.err.contains("clock "), isSyncLost);
    const QList<QMap<QString, QString>> rows = run.csv();
    if (!expected["valid"].isNull())
        QCOMPARE(std::ranges::count_if(rows, [](const auto& row) { return row["valid"] == "1"; }),
                 expected["valid"].toInt());
    for (const QJsonValue wanted : expected["rows"].toArray()) {
        const auto row = std::ranges::find_if(rows, [&](const auto& each) {
            return std::abs(each["utc_s"].toDouble() - wanted["utc_s"].toDouble()) < 1.5e-6;
        });
        QVERIFY(row != rows.end());
        for (const QString& key : wanted.toObject().keys())
            VERIFY_NEAR((*row)[key].toDouble(), wanted[key].toDouble(),
                        key.endsWith("_s") && key != "rocof_hz_s" ? 1.5e-6 : 6e-4);
    }
}

void comparePublicPhasors(const QString& path, const QJsonObject& expected, const QJsonObject& info)
{
    QCOMPARE(info["devices"].toArray().size(), expected["devices"].toArray().size());
    for (qsizetype d = 0; d < info["devices"].toArray().size(); ++d) {
        const QJsonValue device = info["devices"][d];
        const QJsonValue wanted = expected["devices"][d];
        for (const char* key : {"name", "id", "frames", "invalid", "report_rate", "nominal_hz"})
            QCOMPARE(wanted[key].isNull() ? QJsonValue() : device[key], wanted[key]);
        QCOMPARE(device["channels"].toArray().size(), wanted["channels"].toArray().size());
        for (qsizetype k = 0; k < device["channels"].toArray().size(); ++k) {
            for (const char* key : {"index", "name", "unit"})
                QCOMPARE(device["channels"][k][key], wanted["channels"][k][key]);
            if (wanted["channels"][k]["rows"].isArray())
                comparePublicChannel(path, wanted["channels"][k].toObject(), wanted["sync_lost"].toBool());
        }
    }
}

void comparePublicSamples(const QString& path, const QJsonObject& expected, const QJsonObject& info)
{
    QCOMPARE(info["samples"], expected["samples"]);
    QCOMPARE(info["nominal_hz"], expected["nominal_hz"]);
    QCOMPARE(info["segments"][0]["rate_hz"], expected["sample_rate_hz"]);
    VERIFY_NEAR(info["duration_s"].toDouble(), expected["duration_s"].toDouble(), 1e-7);
    for (int k = 0; k < 8; ++k) {
        QCOMPARE(info["channels"][k]["unit"], expected["channels"][k]["unit"]);
        for (const char* key : {"min", "max", "rms", "missing"})
            VERIFY_WITHIN_SHARE(info["channels"][k][key].toDouble(), expected["channels"][k][key].toDouble(), 1e-9);
    }
    for (const QJsonValue steady : expected["steady"].toArray()) {
        const auto rows = runBench({"estimate", path, "--estimator", "ieee-p", "--rate", "100", "--channel",
                                    QString::number(steady["index"].toInt())})
                              .csv();
        const auto row = std::ranges::find_if(rows, [&](const auto& each) {
            return std::abs(each["time_s"].toDouble() - steady["t"].toDouble()) < 1e-6;
        });
        QVERIFY(row != rows.end());
        VERIFY_WITHIN_SHARE((*row)["magnitude"].toDouble(), steady["rms"].toDouble(), 0.002);
        VERIFY_NEAR((*row)["angle_deg"].toDouble(), steady["angle_deg"].toDouble(), 0.2);
        VERIFY_NEAR((*row)["frequency_hz"].toDouble(), steady["frequency"].toDouble(), 0.02);
    }
}

/// The worst difference from what the unit sent from its sample `first` on, in counts. Missing samples are skipped.
double worstCounts(const io::Recording& recording, const MergingUnit& unit, int first, std::size_t firstChannel = 0)
{
    double worst = 0;
    for (int k = 0; k < 8; ++k) {
        for (int n = first; const double value : recording.analog.at(firstChannel + k).values)
            worst = std::fmax(worst, std::abs(value - unit.valueOf(n++, k)) * (k < 4 ? 1000 : 100));
    }
    return worst;
}

} // namespace

class TestCaptures : public QObject {
    Q_OBJECT

private slots:
    void publicCapturesReadAsTsharkReadsThem_data()
    {
        if (!QFile::exists(publicCaptures + "expected.json"))
            QSKIP("../shared/captures is absent");
        QTest::addColumn<QJsonObject>("expected");
        for (const QJsonValue each :
             QJsonDocument::fromJson(io::readFile(publicCaptures + "expected.json", 1'000'000)).array())
            QTest::newRow(qPrintable(each["file"].toString())) << each.toObject();
    }

    void publicCapturesReadAsTsharkReadsThem()
    {
        QFETCH(const QJsonObject, expected);
        const QString path = publicCaptures + expected["file"].toString();
        const ProgramRun run = runBench({"info", path, "--json"});
        if (expected["kind"] == "refused") {
            QCOMPARE(run.exitCode, 2);
            VERIFY_CONTAINS(run.err, "no configuration frame");
            return;
        }
        const QJsonObject info = run.json();
        QCOMPARE(info["kind"], expected["kind"]);
        QCOMPARE(!info["warnings"].toArray().isEmpty(),
                 expected["warns"].toBool() || expected["devices"][0]["sync_lost"].toBool());
        (expected["kind"] == "phasors" ? comparePublicPhasors : comparePublicSamples)(path, expected, info);
    }

    void everyKindOfLink_data()
    {
        QTest::addColumn<int>("linkType");
        QTest::addColumn<QByteArray>("header");
        QTest::addColumn<bool>("isIpv6");
        const QByteArray addresses = "0200000000ff 020000000001";
        QTest::newRow("VLAN") << 1 << addresses + "8100 0005 0800" << false;
        QTest::newRow("QinQ, IPv6") << 1 << addresses + "88a8 0005 8100 0006 86dd" << true;
        QTest::newRow("HSR") << 1 << addresses + "892f 0050 0001 0800" << false;
        QTest::newRow("Linux cooked") << 113 << QByteArray("0000 0001 0006 0200000000010000 0800") << false;
        QTest::newRow("Linux cooked 2") << 276 << QByteArray("86dd 0000 00000002 0001 00 06 0200000000010000") << true;
        QTest::newRow("BSD loopback") << 0 << QByteArray("1e000000") << true;
        QTest::newRow("OpenBSD loopback") << 108 << QByteArray("00000002") << false;
        QTest::newRow("raw IP") << 101 << QByteArray() << true;
        QTest::newRow("raw IPv4") << 228 << QByteArray() << false;
    }

    void everyKindOfLink()
    {
        QFETCH(const int, linkType);
        QFETCH(const QByteArray, header);
        QFETCH(const bool, isIpv6);
        const MadeStream stream;
        Pcap pcap(linkType);
        for (int n = -1; n < 5; ++n) {
            const std::string datagram = udp({}, n < 0 ? stream.config() : stream.frame(n));
            const std::string hopByHop = bigEndian(udpProtocol, 1) + bigEndian(0, 7);
            pcap.add(stream.timeOf(n).plus(0.025),
                     QByteArray::fromHex(header).toStdString() +
                         (isIpv6 ? ipv6({}, 0, hopByHop + datagram) : ipv4({}, udpProtocol, datagram)) + "a trailer");
        }
        const io::PhasorFile file = phasorsIn(pcap);
        QCOMPARE(warningsOf(file.allWarnings()), "");
        QCOMPARE(numbersOf(file.devices.at(0)), range(0, 5));
        VERIFY_NEAR(file.devices[0].latencyS.at(4), 0.025, 1e-9);
    }

    void fragmentsAreJoinedInAnyOrder()
    {
        const MadeStream stream;
        for (const bool isIpv6 : {false, true}) {
            Pcap pcap(101);
            for (int n = -1; n < 4; ++n) {
                const std::string datagram = udp({}, n < 0 ? stream.config() : stream.frame(n));
                for (const std::uint32_t offset : {32, 0, 0, 16}) {
                    const std::uint32_t more = offset < 32 ? 1 : 0;
                    const std::string part = datagram.substr(offset, more > 0 ? 16 : datagram.size());
                    if (n != 2 || offset != 16)
                        pcap.add(stream.timeOf(n),
                                 isIpv6 ? ipv6({}, 44,
                                               bigEndian(0x1100, 2) + bigEndian(offset + more, 2) +
                                                   bigEndian(n + 1, 4) + part)
                                        : ipv4({}, udpProtocol, part, (n + 1) << 16U | more << 13U | offset / 8));
                }
            }
            const io::PhasorFile file = phasorsIn(pcap);
            QCOMPARE(numbersOf(file.devices.at(0)), (QList{0, 1, 3}));
            QCOMPARE(file.devices[0].lostFrames, 1U);
        }
    }

    // The sequence numbers wrap, there may be no SYN, and segments overlap, repeat, change places and get lost.
    void tcpKeepsExactlyTheFramesThatArrivedWhole()
    {
        const MadeStream stream;
        const std::string bytes = stream.config() + stream.frames(0, 60);
        const std::size_t configBytes = stream.config().size();
        const std::size_t frameBytes = stream.frame(0).size();
        std::mt19937 random(4);
        for (int trial = 0; trial < 60; ++trial) {
            std::vector<std::pair<std::size_t, std::size_t>> segments;
            std::vector<bool> arrived(bytes.size() + 200);
            for (std::size_t at = 0; at < bytes.size();) {
                const std::size_t step = 1 + random() % 90;
                const std::size_t size = step + (random() % 5 == 0 ? 30 : 0);
                for (auto copies = at < configBytes + frameBytes || random() % 12 > 0 ? 1 + random() % 2 : 0;
                     copies > 0; --copies) {
                    segments.insert(segments.end() -
                                        static_cast<int>(std::min<std::size_t>(random() % 4, segments.size())),
                                    {at, size});
                    std::fill_n(arrived.begin() + static_cast<int>(at), size, true);
                }
                at += step;
            }
            const std::uint32_t start = 0xFFFF'FC00;
            Pcap pcap;
            if (trial % 2 == 0)
                addSegment(pcap, start - 1, "", 0, true);
            for (const auto& [at, size] : segments)
                addSegment(pcap, start + static_cast<std::uint32_t>(at), bytes.substr(at, size));
            QList<int> whole = range(0, 60);
            whole.removeIf([&](int n) {
                const auto first = arrived.begin() + static_cast<int>(configBytes + n * frameBytes);
                return std::count(first, first + static_cast<int>(frameBytes), false) > 0;
            });
            QCOMPARE(numbersOf(phasorsIn(pcap).devices.at(0)), whole);
        }
    }

    void aFrameArrivesWithItsLatestSegment()
    {
        const MadeStream stream;
        const std::string bytes = stream.config() + stream.frames(0, 3);
        const auto cut = static_cast<std::uint32_t>(stream.config().size() + stream.frame(0).size() + 10);
        Pcap pcap;
        addSegment(pcap, cut, bytes.substr(cut), 0.05);
        addSegment(pcap, 0, bytes.substr(0, cut), 0.3);
        const std::vector<double> latencyS = phasorsIn(pcap).devices.at(0).latencyS;
        for (int n = 0; const double expectedS : {0.3, 0.28, 0.01})
            VERIFY_NEAR(latencyS.at(n++), expectedS, 1e-9);
        QVERIFY(dumped(bytes).devices.at(0).latencyS.empty());
    }

    void aCaptureMayStartInAFrameAndGoOnInAnotherConnection()
    {
        const MadeStream stream;
        Pcap pcap;
        addSegment(pcap, 900'000'000, stream.frames(0, 4).substr(9));
        addSegment(pcap, 5, stream.config(FrameType::Config3, 60) + stream.frames(4, 6));
        pcap.addTcp(stream.timeOf(6), stream.frames(6, 8), {.toPort = 50'001});
        const io::PhasorFile file = phasorsIn(pcap);
        QCOMPARE(file.devices.size(), 1U);
        QCOMPARE(numbersOf(file.devices[0]), range(1, 8));
        QCOMPARE(file.damagedFrames, 1U);
    }

    void aReconnectionWithoutItsSynMayReuseSequenceNumbers()
    {
        const MadeStream stream;
        const auto frameBytes = static_cast<std::uint32_t>(stream.frame(0).size());
        // The first connection is short or long, and the second starts at, within or before it.
        for (const int before : {5, 50}) {
            for (const std::uint32_t start : {9000U, 9007U, 9000 - 3 * frameBytes, 1000U}) {
                Pcap pcap;
                pcap.addUdp(stream.timeOf(0), stream.config());
                for (int n = 0; n < before; ++n)
                    addSegment(pcap, 9000 + n * frameBytes, stream.frame(n));
                for (int n = 0; n < 60; ++n)
                    addSegment(pcap, start + n * frameBytes, stream.frame(before + n));
                QCOMPARE(numbersOf(phasorsIn(pcap).devices.at(0)), range(0, before + 60));
            }
        }
    }

    void aKeepAliveIsNoReconnection()
    {
        const MadeStream stream;
        const std::string bytes = stream.config() + stream.frames(0, 3);
        const auto cut = static_cast<std::uint32_t>(bytes.size() - 10);
        Pcap pcap;
        addSegment(pcap, 0, "", 0, true);
        addSegment(pcap, 1, bytes.substr(0, cut));
        addSegment(pcap, cut, std::string(1, static_cast<char>(~bytes[cut - 1])));
        addSegment(pcap, cut + 1, bytes.substr(cut));
        QCOMPARE(numbersOf(phasorsIn(pcap).devices.at(0)), range(0, 3));
    }

    void streamsToOnePortKeepTheirOwnConfigurations()
    {
        const MadeStream north;
        MadeStream twin; // Another host with the same names and ids, but other numbers.
        twin.configuration.pmus[0].format = {.polar = false, .floatPhasors = false};
        MadeStream pair{.id = 8};
        pair.configuration.pmus[0].name = "South";
        pair.configuration.pmus.push_back(pair.configuration.pmus[0]);
        Pcap pcap;
        pcap.addTcp(north.timeOf(0), pair.config());
        pcap.addUdp(north.timeOf(0), twin.config(FrameType::Config1), {});
        pcap.addUdp(north.timeOf(0), north.config());
        pcap.addUdp(north.timeOf(0), twin.config(), {.from = 3});
        sendUdp(pcap, north, 0, 3);
        sendUdp(pcap, twin, 0, 1, {.from = 3});
        sendUdp(pcap, pair, 0, 4);
        sendUdp(pcap, {.id = 99}, 0, 2);
        const io::PhasorFile file = phasorsIn(pcap);
        QCOMPARE(file.devices.size(), 4U);
        QCOMPARE(numbersOf(file.devices[0]), range(0, 4));
        QCOMPARE(numbersOf(file.devices[1], 1010), range(0, 4));
        QCOMPARE(numbersOf(file.devices[2]), range(0, 3));
        QCOMPARE(numbersOf(file.devices[3]), range(0, 1));
        QCOMPARE(file.channel(8).channel.unit, "A");
        VERIFY_CONTAINS(warningsOf(file.warnings), "(id 99) has no configuration frame: 2.");
    }

    void aChangeOfScaleIsFollowedAndOtherChannelsAreAnotherDevice()
    {
        MadeStream stream;
        stream.configuration.pmus[0].format.floatPhasors = false;
        std::string bytes = stream.frames(0, 2) + stream.config() + stream.frames(2, 4);
        stream.configuration.pmus[0].phasors[0].scale = 0.25;
        bytes += stream.config() + stream.frames(4, 6);
        stream.configuration.pmus[0].phasors.pop_back();
        const io::PhasorFile file = dumped(bytes + stream.frame(6) + stream.config() + stream.frames(7, 9));
        QCOMPARE(numbersOf(file.devices.at(0)), range(0, 6));
        QCOMPARE(numbersOf(file.devices.at(1)), range(7, 9));
        VERIFY_CONTAINS(warningsOf(file.warnings), "does not fit their stream's configuration (id 7): 1.");
    }

    void aLongStreamOfManyPmusIsReadWhole()
    {
        MadeStream stream;
        stream.configuration.pmus.resize(3, stream.configuration.pmus[0]);
        stream.configuration.pmus[1].format = {.polar = false};
        const io::PhasorFile file = dumped(stream.config() + stream.frames(0, 5000));
        for (std::size_t p = 0; p < 3; ++p) {
            QCOMPARE(numbersOf(file.devices.at(p), 1000 + 10 * static_cast<double>(p)), range(0, 5000));
            const io::PhasorChannel& current = file.devices[p].channels[1];
            for (int n = 0; n < 5000; ++n)
                VERIFY_BELOW(dsp::wrapRadians(current.angleRad[n] - n / 100.0), 1e-6);
        }
    }

    void lossIsCountedButNotAPauseARepeatOrAJump()
    {
        const MadeStream stream;
        Pcap pcap;
        pcap.addUdp(stream.timeOf(0), stream.config());
        for (const int n : {0, 2, 1, 1, 5, 6})
            sendUdp(pcap, stream, n, n + 1);
        pcap.addUdp(stream.timeOf(8), encodeCommand({.id = 7}, io::c37118::Command::DataOff), {.from = 2, .to = 1});
        sendUdp(pcap, stream, 200, 202);
        pcap.addUdp(stream.timeOf(203), stream.frame(9000));
        pcap.addUdp(stream.timeOf(204), encodeData(stream.envelopeOf(2), stream.configuration, stream.valuesOf(77)));
        const io::PhasorDevice device = phasorsIn(pcap).devices.at(0);
        QCOMPARE(numbersOf(device), (QList{0, 1, 2, 5, 6, 200, 201, 9000}));
        for (const char* text :
             {"lost from the stream: 2. Gaps: 1.", "jump by up to 175.97 s", "same stamp and other values: 1."})
            VERIFY_CONTAINS(warningsOf(device.warnings), text);
    }

    void stampsOfAWrongTimeBaseAreNotHidden()
    {
        MadeStream stream;
        const std::string frames = stream.frames(0, 100);
        stream.configuration.timeBase = 4'000'000;
        VERIFY_CONTAINS(warningsOf(dumped(stream.config() + frames).allWarnings()),
                        "closer together than the stated rate allows: 98.");
        stream.configuration.timeBase = 1000;
        VERIFY_CONTAINS(warningsOf(dumped(stream.config() + frames).allWarnings()), "over 1: 98.");
    }

    void onlyFlagsAndAbsentPhasorsMakeAFrameInvalid()
    {
        const MadeStream stream;
        std::string bytes = stream.config();
        for (int n = 0; n < 60; ++n) {
            std::vector<io::c37118::PmuData> values = stream.valuesOf(n);
            values[0].stat = n == 1 ? 0x4000 : (n == 2 ? 0x2000 : (n == 3 ? 0x01C0 : 0));
            values[0].frequencyHz = n == 4 ? std::nan("") : 50 + 0.5 / dsp::twoPi;
            values[0].phasors[0].angleRad = n == 5 ? std::nan("") : n / 100.0;
            if (n == 6)
                values[0].phasors[0].magnitude = -9999;
            bytes += encodeData(stream.envelopeOf(n), stream.configuration, values);
        }
        const Scratch scratch;
        const QString path = scratch.write("no extension", QByteArray::fromStdString(bytes));
        const ProgramRun run = runBench({"phasors", path});
        for (int n = 0; const char* valid : {"1", "0", "1", "1", "1", "0", "0"})
            QCOMPARE(run.csv().at(n++)["valid"], valid);
        QCOMPARE(run.csv()[4]["frequency_hz"], "");
        VERIFY_CONTAINS(run.err, "out of sync: 1.");
        VERIFY_CONTAINS(run.err, "without a frequency: 1.");
        const ProgramRun again = runBench({"phasors", scratch.write("saved.csv", run.out)});
        QCOMPARE(again.csv().at(4)["valid"], "1");
        QCOMPARE(again.csv()[4]["frequency_hz"], "");
        VERIFY_CONTAINS(again.err, "without a frequency: 1.");
        VERIFY_CONTAINS(run.err, "of unknown quality or set on arrival: 1.");
        QCOMPARE(runBench({"info", path, "--json"}).json()["devices"][0]["invalid"], 1);
        VERIFY_CONTAINS(runBench({"quality", path}).out, "agrees with its angle");
    }

    void aCutFileOrPacketKeepsWhatIsWhole()
    {
        const MadeStream stream;
        Pcap pcap(1, 200);
        pcap.addUdp(stream.timeOf(0), stream.config());
        pcap.addUdp(stream.timeOf(0), stream.frames(0, 5));
        sendUdp(pcap, stream, 5, 8);
        const Scratch scratch;
        const QJsonObject info =
            runBench({"info", scratch.write("cut.pcap", pcap.bytes().chopped(3)), "--json"}).json();
        QCOMPARE(info["devices"][0]["frames"], 5);
        QCOMPARE(info["devices"][0]["lost"], 2);
        QCOMPARE(info["damaged"], 1);
        VERIFY_CONTAINS(info["warnings"][0].toString(), "beyond packet 4");
        VERIFY_CONTAINS(info["warnings"][1].toString(), "snap length: 1.");
    }

    void otherTrafficIsPassedOverInSilence()
    {
        const MadeStream stream;
        std::mt19937 random(6);
        Pcap pcap;
        for (int n = 0; n < 300; ++n) {
            std::string noise(1400, '\0');
            std::ranges::generate(noise, [&] { return static_cast<char>(random()); });
            pcap.addTcp(stream.timeOf(n), n == 3 ? noise + MadeStream{.id = 5}.frame(0) : noise, {.fromPort = 443});
            pcap.addUdp(stream.timeOf(n), n == 0 ? stream.config() : stream.frame(n));
        }
        const io::PhasorFile file = phasorsIn(pcap);
        QCOMPARE(warningsOf(file.allWarnings()), "");
        QCOMPARE(numbersOf(file.devices.at(0)), range(1, 300));
        QCOMPARE(file.reads.at(0).sha256, io::FileRead::of({}, pcap.bytes()).sha256);
    }

    void whatCannotBeReadSaysWhy()
    {
        const MadeStream stream;
        VERIFY_REFUSED(dumped(stream.config(FrameType::Config1) + stream.frames(0, 3)),
                       "a.bin: it has no configuration frame");
        VERIFY_REFUSED(dumped(stream.config()), "a configuration, but no phasor");
        VERIFY_REFUSED(read(Pcap()), "a.pcap: it holds no frame of C37.118.2");
        VERIFY_REFUSED(read(Pcap(105)), "link type 802.11");
        Pcap snapped(1, 96);
        snapped.addUdp(stream.timeOf(0), stream.config());
        sendUdp(snapped, stream, 0, 3);
        VERIFY_REFUSED(read(snapped), "snap length: 1.");
        VERIFY_REFUSED(samplesIn(snapped, {.content = io::Content::Samples}), "it holds phasors");

        const Scratch scratch;
        VERIFY_REFUSED(io::readContents(scratch.write("text.pcapng", "no capture at all")),
                       "cannot be read as pcap or pcapng");
        VERIFY_REFUSED(io::readContents(scratch.write("cut.pcap", snapped.bytes().left(50))), "pcapng (truncated");
        QVERIFY(QFile::resize(scratch.write("long.pcap", Pcap().bytes()), io::mostCaptureBytes + 1));
        VERIFY_REFUSED(io::readContents(scratch.path("long.pcap")), "the limit for its kind is 2000 MB");
    }

    void namesAreReadInTheGivenEncoding()
    {
        MadeStream stream;
        stream.configuration.pmus[0].name = "\xB1\xB1\xBE\xA9";
        Pcap pcap;
        pcap.addUdp(stream.timeOf(0), stream.config() + stream.frame(0));
        QCOMPARE(read(pcap, {.encoding = "GBK"}).phasors->devices.at(0).name, "北京");
        QCOMPARE(read(pcap, {.encoding = "Windows-1252"}).phasors->devices.at(0).name, "±±¾©");
    }

    void aMappingShiftsTimesAndNothingElse()
    {
        const std::string bytes = MadeStream().config() + MadeStream().frames(0, 2);
        io::PhasorMapping mapping;
        mapping.set(io::PhasorMapping::Key::TimeOffset, "-18");
        QCOMPARE(dumped(bytes, mapping).devices.at(0).times.first.seconds, startSecond - 18);
        mapping.set(io::PhasorMapping::Key::AngleUnit, "deg");
        VERIFY_REFUSED(dumped(bytes, mapping), "angle-unit does not apply");
    }

    void sampledValuesAtEveryRate_data()
    {
        QTest::addColumn<int>("rateHz");
        QTest::addColumn<int>("perPacket");
        QTest::addColumn<double>("nominalHz");
        for (const auto& [rateHz, perPacket, nominalHz] : {std::tuple(4000, 1, 50.0),
                                                           {4800, 1, 60},
                                                           {4800, 2, 50},
                                                           {5760, 1, 60},
                                                           {12'800, 8, 50},
                                                           {14'400, 6, 50},
                                                           {15'360, 8, 60}})
            QTest::addRow("%d at %g", rateHz, nominalHz) << rateHz << perPacket << nominalHz;
    }

    void sampledValuesAtEveryRate()
    {
        QFETCH(const int, rateHz);
        QFETCH(const int, perPacket);
        QFETCH(const double, nominalHz);
        std::mt19937 random(7);
        // With a wrap, without one, and with a stated rate.
        for (const auto& [first, hasOptions] : {std::pair(rateHz - 480, false), {48, false}, {48, true}}) {
            const MergingUnit unit{
                .rateHz = rateHz, .frequencyHz = nominalHz, .perPacket = perPacket, .hasOptions = hasOptions};
            Pcap pcap;
            for (int n = first; n < first + 1680; n += perPacket)
                unit.send(pcap, n, n + perPacket, 1e-6 * static_cast<double>(random() % 3000));
            const io::Recording recording = samplesIn(pcap);
            QCOMPARE(warningsOf(recording.warnings), "");
            QCOMPARE(recording.segments.at(0).rateHz, rateHz);
            QCOMPARE(recording.nominalHz, nominalHz);
            QCOMPARE(recording.samples(), 1680U);
            VERIFY_BELOW(recording.clock.since(unit.timeOf(first)), 1e-12);
            VERIFY_BELOW(worstCounts(recording, unit, first), 0.501);
        }
    }

    void samplesLostAtTheWrapOrForSecondsKeepTheirPlaces()
    {
        const MergingUnit unit{.frequencyHz = 50.3};
        Pcap pcap;
        for (const auto& [first, end] :
             {std::pair(3500, 3998), {4000, 4100}, {4090, 4100}, {4101, 4102}, {4100, 4101}, {12'200, 12'300}})
            unit.send(pcap, first, end, 0.4999);
        const io::Recording recording = samplesIn(pcap);
        QCOMPARE(recording.segments.at(0).rateHz, 4000);
        QCOMPARE(recording.samples(), 8800U);
        QCOMPARE(statisticsOf(recording.analog[4]).missing, 8100U);
        VERIFY_BELOW(worstCounts(recording, unit, 3500), 0.501);
        VERIFY_CONTAINS(warningsOf(recording.warnings), "lost from the stream: 8100.");
        VERIFY_CONTAINS(warningsOf(recording.warnings), "wrong by whole seconds");

        unit.send(pcap, 4'003'500, 4'003'600, 0.4999);
        QCOMPARE(samplesIn(pcap).segments.at(1).startS, 1000);
    }

    void aRateIsAskedForWhereNothingShowsIt()
    {
        const MergingUnit unit{.rateHz = 9600};
        Pcap pcap;
        unit.send(pcap, 0, 500);
        QVERIFY_THROWS_EXCEPTION(io::OptionNeeded, samplesIn(pcap));
        const Scratch scratch;
        QCOMPARE(runBench({"info", scratch.write("a.pcap", pcap.bytes()), "--sample-rate", "9600", "--json"})
                     .json()["duration_s"],
                 499 / 9600.0);
        unit.send(pcap, 9500, 9700);
        QCOMPARE(samplesIn(pcap).segments.at(0).rateHz, 9600);
        VERIFY_CONTAINS(warningsOf(samplesIn(pcap, {.sampleRateHz = 10'000}).warnings),
                        "does not wrap at the given rate");
    }

    void qualityBitsBecomeGapsAndDigitalChannels()
    {
        const MergingUnit unit{.synch = 0, .qualityOfIa = {{0, 0x800}, {10, 1}, {11, 2}, {20, 3}}};
        Pcap pcap;
        unit.send(pcap, 0, 400);
        const io::Recording recording = samplesIn(pcap);
        QCOMPARE(statisticsOf(recording.analog[0]).missing, 2U);
        QCOMPARE(statisticsOf(recording.analog[1]).missing, 0U);
        QCOMPARE(recording.digital.size(), 3U);
        using Changes = std::vector<std::size_t>;
        for (int k = 0; const auto& [name, changes] :
                        {std::pair("Ia invalid", Changes{10, 12}), {"Ia questionable", {20, 21}}, {"Ia test", {1}}}) {
            QCOMPARE(recording.digital[k].name, name);
            QCOMPARE(recording.digital[k++].changes, changes);
        }
        VERIFY_CONTAINS(warningsOf(recording.warnings), "(smpSynch 0): 400.");
    }

    void mergingUnitsShareOneTime()
    {
        const MergingUnit first;
        const MergingUnit second{.svId = "MU02", .frequencyHz = 49};
        Pcap pcap;
        first.send(pcap, 3900, 4400);
        second.send(pcap, 4100, 4500, 0.01);
        MergingUnit{.svId = "Fast", .rateHz = 12'800, .perPacket = 8}.send(pcap, 12'000, 13'600);
        MergingUnit{.svId = "Other", .channels = 6}.send(pcap, 0, 3);
        const io::Recording recording = samplesIn(pcap);
        QCOMPARE(recording.analog.size(), 16U);
        QCOMPARE(recording.analog[12].name, "MU02 Va");
        QCOMPARE(statisticsOf(recording.analog[12]).missing, 200U);
        VERIFY_BELOW(std::max(worstCounts(recording, first, 3900), worstCounts(recording, second, 3900, 8)), 0.501);
        VERIFY_CONTAINS(warningsOf(recording.warnings), "Fast");
        VERIFY_CONTAINS(warningsOf(recording.warnings), "not the eight channels of 9-2LE: 3");
        QCOMPARE(samplesIn(pcap, {.svId = "Fast"}).samples(), 1600U);
        VERIFY_REFUSED(samplesIn(pcap, {.svId = "MU03"}), "no stream has the svID");
    }

    void oneCaptureGradesItsPmuAgainstItsSamples()
    {
        const MergingUnit unit;
        const MadeStream stream;
        Pcap pcap;
        unit.send(pcap, 1010, 3000);
        pcap.addUdp(stream.timeOf(0), stream.config());
        const io::c37118::PmuData high{.phasors = {{10'200, 0}, {100, 0}}, .frequencyHz = 50};
        for (int n = 0; n < 50; ++n)
            pcap.addUdp(stream.timeOf(n), encodeData(stream.envelopeOf(n), stream.configuration, std::array{high}));
        VERIFY_CONTAINS(warningsOf(samplesIn(pcap).warnings), "holds phasors too");
        const Scratch scratch;
        const QString path = scratch.write("both.pcap", pcap.bytes());
        // A steady sinusoid against a prediction that is 2 % too large.
        VERIFY_NEAR(
            runBench({"grade", path, path, "--channel", "Va", "--json"}).json()["tpe_pct"].toObject()["max"].toDouble(),
            2, 0.05);
    }
};

QTEST_GUILESS_MAIN(TestCaptures)
#include "tst_captures.moc"
