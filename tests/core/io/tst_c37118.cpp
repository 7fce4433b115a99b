#include "core/dsp/polar.h"
#include "core/io/c37118/crc.h"
#include "core/io/c37118/device.h"
#include "core/io/c37118/splitter.h"
#include "tests/support/checks.h"
#include "tests/support/traffic.h"

#include <random>

using namespace pb;
using namespace pb::io::c37118;
using namespace pb::test;

namespace {

std::string fromHex(const char* digits)
{
    return QByteArray::fromHex(digits).toStdString();
}

std::string padded(std::string name)
{
    name.resize(16, ' ');
    return name;
}

std::string randomBytes(std::size_t count, std::mt19937& random)
{
    std::string bytes(count, '\0');
    std::ranges::generate(bytes, [&] { return static_cast<char>(random()); });
    return bytes;
}

std::uint16_t bitwiseCrc(std::string_view bytes)
{
    unsigned crc = 0xFFFF;
    for (const char byte : bytes) {
        for (int bit = 7; bit >= 0; --bit)
            crc = crc << 1U ^ (((crc >> 15U ^ static_cast<unsigned>(byte) >> bit) & 1U) != 0 ? 0x1021 : 0);
    }
    return static_cast<std::uint16_t>(crc);
}

std::vector<std::string> framesIn(std::string_view bytes)
{
    std::vector<std::string> frames;
    Splitter().feed(bytes, [&](Frame frame) { frames.emplace_back(frame.bytes()); });
    return frames;
}

/// Of one current, at 0.5 A a count, on a 60 Hz system.
Configuration oneCurrent(NumberFormat format)
{
    return {.pmus = {{.format = format, .phasors = {{.isCurrent = true, .scale = 0.5}}, .nominalHz = 60}}};
}

} // namespace

class TestC37118 : public QObject {
    Q_OBJECT

private slots:
    void theChecksumIsCcitts()
    {
        QCOMPARE(crcOf("123456789"), 0x29B1); // The check value of CRC-16/CCITT-FALSE.
        std::mt19937 random(1);
        const std::string bytes = randomBytes(70'000, random);
        for (const std::uint16_t count : std::initializer_list<std::uint16_t>{0, 1, 7, 8, 9, 255, 256, 1234, 65'535}) {
            const std::string_view middle = std::string_view(bytes).substr(99, count);
            QCOMPARE(crcOf(middle), bitwiseCrc(middle));
            QCOMPARE(crcBetween(crcOf(bytes.substr(0, 99)), crcOf(bytes.substr(0, 99 + count)), count),
                     bitwiseCrc(middle));
        }
    }

    void theStandardsExampleOfACommand()
    {
        const std::string bytes = fromHex("aa41 0012 1e36 44856030 0f0bbfd0 0002 ce00");
        const Envelope envelope{
            .id = 7734, .stamp = {.second = 1'149'591'600, .count = 770'000, .quality = 15}, .version = 1};
        QCOMPARE(encodeCommand(envelope, Command::DataOn), bytes);
        QCOMPARE(decodeCommand(Frame(bytes)), Command::DataOn);
        QCOMPARE(Frame(bytes).stamp(), envelope.stamp);
        QCOMPARE(decodeHeader(Frame(encodeHeader(envelope, "Bay 3 "))), "Bay 3");
        VERIFY_REFUSED(encodeHeader(envelope, std::string(65'520, 'x')), "65536 bytes is over the limit");
    }

    void aStampRoundsIntoTheNextSecond()
    {
        QCOMPARE(Stamp::of({5, 0.999'999'7}, 1'000'000), Stamp{.second = 6});
        QCOMPARE(Stamp::of({5, 1 / 60.0}, 1'000'000).count, 16'667U);
    }

    void aSecondConfigurationByHand()
    {
        const std::string body = fromHex("00ffffff 0001") + padded("Bay") + fromHex("0009 0001 0001 0001 0000") +
                                 padded("I1") + padded("P") + fromHex("0100c350 01fffffe 0000 0003 fffb");
        const Configuration expected{
            .timeBase = 16'777'215,
            .pmus = {{.name = "Bay",
                      .id = 9,
                      .format = {.polar = true, .floatPhasors = false, .floatAnalogs = false, .floatFrequency = false},
                      .phasors = {{.name = "I1", .isCurrent = true, .scale = 0.5}},
                      .analogs = {{.name = "P", .kind = 1, .scale = -2}},
                      .nominalHz = 60,
                      .changeCount = 3}},
            .dataRate = -5};
        const std::string frame = encodeFrame(FrameType::Config2, {}, body);
        QVERIFY(ConfigurationDecoder().decode(Frame(frame)) == expected);
        QCOMPARE(encodeConfiguration(FrameType::Config2, {}, expected), frame);
        QCOMPARE(expected.reportRate(), 0.2);
        for (std::size_t size = 0; size < body.size(); ++size)
            VERIFY_REFUSED(
                ConfigurationDecoder().decode(Frame(encodeFrame(FrameType::Config2, {}, body.substr(0, size)))),
                "does not fit");
        VERIFY_REFUSED(
            ConfigurationDecoder().decode(Frame(encodeConfiguration(FrameType::Config1, {}, {.timeBase = 0}))),
            "time base of 0");
    }

    void aThirdConfigurationByHand()
    {
        const std::string frame = encodeFrame(
            FrameType::Config3, {},
            fromHex("0000 000f4240 0001 03e7ab99 0009 00000000000000000000000000000000 0001 0001 0000 0000 0149"
                    "0000 0d00 40000000 3e800000 7f800000 7f800000 7f800000 4d 00009c40 00004e20 0001 0000 0019"));
        const Configuration read = ConfigurationDecoder().decode(Frame(frame)).value();
        const PmuConfig& pmu = read.pmus.at(0);
        QCOMPARE(pmu.name, "站");
        QVERIFY(
            pmu.phasors.at(0) ==
            (PhasorConfig{.name = "I", .isCurrent = true, .scale = 2, .angleRad = 0.25, .component = Component::B}));
        QCOMPARE(std::tuple(pmu.serviceClass, pmu.windowUs, pmu.groupDelayUs, pmu.nominalHz),
                 std::tuple('M', 40'000, 20'000, 50.0));
        QCOMPARE(encodeConfiguration(FrameType::Config3, {}, read), frame);

        PmuData data;
        decodeBlock(fromHex("0000 0064 2710 0000 0000"), pmu, data);
        QCOMPARE(data.phasors[0].magnitude, 200);
        QCOMPARE(data.phasors[0].angleRad, 0.75);
    }

    void aThirdConfigurationInPieces()
    {
        MadeStream stream;
        stream.configuration.pmus[0].digitals = {{.names = {"Breaker"}}};
        const std::vector<std::string> pieces = framesIn(stream.config(FrameType::Config3, 50));
        QCOMPARE(pieces.size(), 4U);
        ConfigurationDecoder decoder;
        for (const int index : {0, 0, 1, 2, 2})
            QVERIFY(!decoder.decode(Frame(pieces[index])));
        QVERIFY(decoder.decode(Frame(pieces[3])) == stream.configuration);
        QVERIFY(!decoder.decode(Frame(pieces[0])));
        VERIFY_REFUSED(decoder.decode(Frame(pieces[2])), "in pieces");
    }

    void aNameIsCutBetweenCharacters()
    {
        const std::string frame = encodeConfiguration(FrameType::Config2, {}, {.pmus = {{.name = "一二三四五六"}}});
        QCOMPARE(ConfigurationDecoder().decode(Frame(frame)).value().pmus[0].name, "一二三四五");
    }

    void everyNumberFormat_data()
    {
        QTest::addColumn<bool>("polar");
        QTest::addColumn<bool>("isFloat");
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<double>("magnitude");
        QTest::addColumn<double>("angleRad");
        QTest::newRow("integer polar") << true << false << QByteArray("0800 c350 ec78 fe0c 0019") << 25'000.0 << -0.5;
        QTest::newRow("integer rectangular")
            << false << false << QByteArray("0800 fffd 0004 fe0c 0019") << 2.5 << std::acos(-0.6);
        QTest::newRow("float polar") << true << true << QByteArray("0800 42c80000 bf000000 426e0000 3e800000") << 100.0
                                     << -0.5;
        QTest::newRow("float rectangular")
            << false << true << QByteArray("0800 40400000 c0800000 426e0000 3e800000") << 5.0 << -std::acos(0.6);
    }

    void everyNumberFormat()
    {
        QFETCH(const bool, polar);
        QFETCH(const bool, isFloat);
        QFETCH(const QByteArray, body);
        QFETCH(const double, magnitude);
        QFETCH(const double, angleRad);
        const Configuration configuration =
            oneCurrent({.polar = polar, .floatPhasors = isFloat, .floatFrequency = isFloat});
        const std::string frame = encodeFrame(FrameType::Data, {}, fromHex(body));
        std::vector<PmuData> pmus;
        QVERIFY(!decodeData(Frame(encodeFrame(FrameType::Data, {}, fromHex(body + "00"))), configuration, pmus));
        QVERIFY(decodeData(Frame(frame), configuration, pmus));
        QCOMPARE(pmus[0].stat, 0x0800);
        QCOMPARE(pmus[0].phasors[0].magnitude, magnitude);
        QCOMPARE(pmus[0].phasors[0].angleRad, angleRad);
        QCOMPARE(pmus[0].frequencyHz, 59.5);
        QCOMPARE(pmus[0].rocofHzPerS, 0.25);
        QCOMPARE(encodeData({}, configuration, pmus), frame);

        // What a format cannot hold must not come back as some other number.
        pmus[0] = {.phasors = {{1e300, 1}}, .frequencyHz = 1e300, .rocofHzPerS = std::nan("")};
        QVERIFY(decodeData(Frame(encodeData({}, configuration, pmus)), configuration, pmus));
        for (const double value :
             {pmus[0].phasors[0].magnitude, pmus[0].phasors[0].angleRad, pmus[0].frequencyHz, pmus[0].rocofHzPerS})
            QVERIFY(std::isnan(value));
    }

    void onlyTheAngleMarksAnIntegerPolarPhasorAbsent()
    {
        const PmuConfig pmu = oneCurrent({.floatPhasors = false, .floatFrequency = false}).pmus[0];
        PmuData data;
        decodeBlock(fromHex("0000 8000 0000 0000 0000"), pmu, data);
        QCOMPARE(data.phasors[0].magnitude, 16'384);
        decodeBlock(fromHex("0000 0001 8000 0000 0000"), pmu, data);
        QVERIFY(std::isnan(data.phasors[0].magnitude));
    }

    void polarFormIsTheLibrarys()
    {
        std::mt19937 random(2);
        std::normal_distribution<double> normal;
        std::vector<std::pair<double, double>> points{{0, 0}, {1, 0},  {-1, 0}, {-1, -0.0},
                                                      {0, 1}, {0, -1}, {2, 2},  {-2, 2}};
        std::generate_n(std::back_inserter(points), 100'000, [&] { return std::pair(normal(random), normal(random)); });
        std::vector<double> first;
        std::vector<double> second;
        for (const auto& [x, y] : points) {
            first.push_back(x);
            second.push_back(y);
        }
        dsp::toPolar(first, second);
        for (std::size_t n = 0; n < points.size(); ++n) {
            VERIFY_WITHIN_SHARE(first[n], std::hypot(points[n].first, points[n].second), 1e-15);
            VERIFY_NEAR(second[n], std::atan2(points[n].second, points[n].first), 1e-15);
        }
    }

    void everySoundFrameSurvivesAnyDamageAndAnyPieces()
    {
        const MadeStream stream;
        std::mt19937 random(3);
        for (int trial = 0; trial < 200; ++trial) {
            std::string bytes;
            std::vector<std::string> sound;
            std::size_t damaged = 0;
            for (int n = 0; n < 30; ++n) {
                std::string frame = n % 10 == 0 ? stream.config() : stream.frame(n);
                if (n % 10 > 1 && random() % 4 == 0) {
                    char& byte = frame[random() % frame.size()];
                    byte = static_cast<char>(byte ^ (1 + random() % 255));
                    ++damaged;
                } else {
                    sound.push_back(frame);
                }
                bytes += frame;
            }
            Splitter splitter;
            std::vector<std::string> found;
            for (std::size_t at = 0, size = 0; at < bytes.size(); at += size) {
                size = 1 + random() % (1 + trial);
                splitter.feed(std::string_view(bytes).substr(at, size),
                              [&](Frame frame) { found.emplace_back(frame.bytes()); });
            }
            QVERIFY(found == sound);
            splitter.cut();
            QCOMPARE(splitter.damage().frames, damaged);
        }
    }

    void falseStartsHoldNoFrameBack()
    {
        std::string bytes;
        for (int n = 0; n < 100'000; ++n)
            bytes += fromHex("aa01ffff");
        const std::string frame = MadeStream().frame(1);
        QVERIFY(framesIn(bytes + frame) == std::vector{frame});
    }
};

QTEST_GUILESS_MAIN(TestC37118)
#include "tst_c37118.moc"
