#include "core/engine/source.h"
#include "core/io/comtrade/writer.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QStringEncoder>
#include <QtEndian>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

const QByteArray config =
    "Bay 7,Relay,1999\r\n3,2A,1D\r\n1,Va,A,,kV,0.5,1,0,-99,99,100,1,S\r\n2,Ia,A,,A,-2,0,-12.5,-9,9,400,5,P\r\n"
    "1,Trip,,,0\r\n50\r\n1\r\n1000,4\r\n02/03/2021,10:20:30.25\r\n02/03/2021,10:20:30.252\r\nASCII\r\n1\r\n";
const QByteArray asciiRows = "1,0,10,1,0\r\n2,1000,-20,2,0\r\n3,2000,-1,3,1\r\n4,3000,40,4,1\r\n";

using Changes = std::vector<std::pair<QByteArray, QByteArray>>;

QByteArray changed(QByteArray text, const Changes& changes)
{
    for (const auto& [from, to] : changes) {
        if (!text.contains(from))
            qFatal("the fixture has no %s", from.constData());
        text.replace(from, to);
    }
    return text;
}

template <typename Value>
QByteArray binaryRows(Value first = 10)
{
    QByteArray bytes;
    const auto put = [&](auto value) {
        bytes.resize(bytes.size() + qsizetype{sizeof value});
        qToLittleEndian(value, bytes.end() - sizeof value);
    };
    quint32 row = 0;
    for (const Value value : {first, Value{-20}, Value{-1}, Value{40}}) {
        put(row + 1);
        put(row * 1000);
        put(value);
        put(static_cast<Value>(row + 1));
        put(static_cast<quint16>(row++ / 2));
    }
    return bytes;
}

QByteArray encoded(const QByteArray& utf8, const QByteArray& encoding)
{
    QStringEncoder encoder(encoding.constData(),
                           encoding == "UTF-16" ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default);
    return encoder(QString::fromUtf8(utf8));
}

} // namespace

class TestComtrade : public QObject {
    Q_OBJECT

private slots:
    void readsEachDataType_data()
    {
        QTest::addColumn<QByteArray>("type");
        QTest::addColumn<QByteArray>("data");
        QTest::newRow("ASCII") << QByteArray("ASCII") << asciiRows;
        QTest::newRow("BINARY") << QByteArray("binary") << binaryRows<qint16>();
        QTest::newRow("BINARY32") << QByteArray("BINARY32") << binaryRows<qint32>();
        QTest::newRow("FLOAT32") << QByteArray("float32") << binaryRows<float>();
    }

    void readsEachDataType()
    {
        QFETCH(QByteArray, type);
        QFETCH(QByteArray, data);
        const QByteArray cfg = changed(config, {{"1999", "2013"}, {"ASCII", type}});
        const QByteArray combined = "\xEF\xBB\xBF-- file type  CFG ---\r\n" + cfg +
                                    "--- File Type: HDR ---\nnotes\n--- file type: DAT " + type + ": " +
                                    QByteArray::number(data.size()) + " ---\r\n" + data + "\r\n";
        for (const io::Recording& r : {read(cfg, data), io::readRecording(m_scratch.write("one.cff", combined))}) {
            QCOMPARE(r.analog[0].values, (std::vector{6.0, -9.0, 0.5, 21.0}));
            QCOMPARE(r.analog[1].values, (std::vector{-2.0, -4.0, -6.0, -8.0}));
            QCOMPARE(r.digital[0].changes, std::vector<std::size_t>{2});
            QCOMPARE(r.station, "Bay 7");
            QCOMPARE(r.start, "2021-03-02T10:20:30.250000");
            QCOMPARE(r.durationS(), 0.003);
            VERIFY_NEAR(r.triggerS.value(), 0.002, 1e-12);
            VERIFY_NEAR(r.analog[1].skewS, -12.5e-6, 1e-15);
            QCOMPARE(warningsOf(r.warnings), "");
        }
    }

    void takesWhatRealWritersDo_data()
    {
        QTest::addColumn<QByteArray>("cfg");
        QTest::addColumn<QByteArray>("dat");
        QTest::addColumn<QString>("warning");
        const auto row = [](const char* name, const Changes& toCfg, const Changes& toDat, const QString& warning = {}) {
            QTest::newRow(name) << changed(config, toCfg) << changed(asciiRows, toDat) << warning;
        };
        row("line feeds, blank rows", {{"\r\n", "\n"}}, {{"\r\n", "\n\n"}});
        row("carriage returns", {{"\r\n", "\r"}}, {{"\r\n", "\r"}});
        row("padding and odd numbers", {{",", " , "}, {"0.5", "+0000.5"}, {"1000 , 4", "1000.,0004"}},
            {{",", ",  "}, {"40", "+4.0e1"}});
        row("end-of-file marks", {{"ASCII\r\n1\r\n", "ASCII\r\n1\r\n\x1A\x1A"}}, {{"4,1\r\n", "4,1\r\n\x1A\x1A"}});
        row("trailing commas", {{"\r\n", ",,,\r\n"}}, {{"\r\n", ",\r\n"}});
        row("doubled carriage returns", {{"\r\n", "\r\r\n"}}, {{"\r\n", "\r\r\n"}});
        row("a blank line first", {{"Bay 7", "\r\nBay 7"}}, {});
        row("a blank line for the station", {{"Bay 7,Relay,1999", ""}}, {});
        row("decimal comma in the rate", {{"1000,4", "1000,000,4"}}, {}, "start with 1000.000");
        row("decimal comma in the multiplier", {{"1\r\n1000,4", "0\r\n0,4"}, {"ASCII\r\n1", "ASCII\r\n0,5"}},
            {{",2000,", ",4000,"}, {",1000,", ",2000,"}, {",3000,", ",6000,"}}, "start with 0.5");
        row("byte-order marks",
            {{"Bay 7", "\xEF\xBB\xBF"
                       "Bay 7"}},
            {{"1,0,10", "\xEF\xBB\xBF"
                        "1,0,10"}});
        row("odd revision", {{"1999", "1997"}}, {}, "revision \"1997\"");
        row("short and empty fields", {{",0,-99,99,100,1,S", ","}, {"Trip,,,0", "Trip,,text"}}, {});
        row("comma in a name", {{"1,Va,", "7,Va, bus 1,"}}, {});
        row("no line frequency", {{"\r\n50\r\n", "\r\n\r\n"}}, {});
        row("unreadable start", {{"02/03/2021,10:20:30.25\r\n", "??\r\n"}}, {}, "cfg line 9: the start time");
        row("trigger in 1970", {{"02/03/2021,10:20:30.252", "01/01/1970,00:00:00.0"}}, {}, "outside the record");
        row("numbered from 0, one row more", {{"1000,4", "1000,3"}},
            {{"1,0,", "0,0,"}, {"2,1000", "1,1000"}, {"3,2000", "2,2000"}, {"4,3000", "3,3000"}}, "declares 3");
        row("empty stamps", {}, {{"1,0,", "1,,"}, {",1000,", ",,"}, {",2000,", ",,"}, {",3000,", ",,"}}, "rate alone");
        row("stamps in another unit", {}, {{"000,", ","}}, "rate alone");
        row("truncated step", {}, {{",1000,", ",995,"}, {",2000,", ",1990,"}, {",3000,", ",2985,"}}, "-5000 ppm");
        row("cut inside a row", {{"1000,4", "1000,999999999999"}}, {{"4,1\r\n", "4,1\r\n5,4000,1"}},
            "ends inside a sample");
        row("stamps rule, from below 0", {{"1\r\n1000,4", "0\r\n0,4"}},
            {{"1,0,", "1,-2000,"}, {"3,2000", "3,0"}, {",1000,", ",-1000,"}, {",3000,", ",1000,"}});
        row("stamps rule and wrap", {{"1\r\n1000,4", "0\r\n0,4"}},
            {{"1,0,", "1,4294966296,"}, {",1000,", ",0,"}, {",2000,", ",1000,"}, {",3000,", ",2000,"}},
            "first time stamp");
        row("time multiplier", {{"1\r\n1000,4", "0\r\n0,4"}, {"ASCII\r\n1", "ASCII\r\n100"}}, {{"000,", "0,"}});
        QTest::newRow("UTF-16") << encoded(config, "UTF-16") << encoded(asciiRows, "UTF-16") << QString();
        QTest::newRow("binary with padding")
            << changed(config, {{"ASCII", "BINARY"}}) << binaryRows<qint16>() + QByteArray(33, '\x1A') << QString();
    }

    void takesWhatRealWritersDo()
    {
        QFETCH(QByteArray, cfg);
        QFETCH(QByteArray, dat);
        QFETCH(QString, warning);
        const io::Recording r = read(cfg, dat);
        QCOMPARE(r.analog[0].values, (std::vector{6.0, -9.0, 0.5, 21.0}));
        QCOMPARE(r.durationS(), 0.003);
        QCOMPARE(r.warnings.empty(), warning.isEmpty());
        VERIFY_CONTAINS(warningsOf(r.warnings), warning);
    }

    void asciiNumbersOfAnyLengthAndRepeatedStatesAreRead()
    {
        // Over a megabyte, which is read in several chunks.
        constexpr int rows = 40'000;
        std::mt19937 random(5);
        QByteArray data;
        std::vector<double> values;
        std::vector<std::size_t> changes;
        for (std::size_t row = 0; row < rows; ++row) {
            const auto size = static_cast<qint64>(random() % 1'000'000'000) >> (random() % 30);
            const qint64 raw = random() % 2 == 0 ? size : -size;
            const bool hasFraction = random() % 5 == 0;
            values.push_back(0.5 * (static_cast<double>(raw) + (hasFraction ? (raw < 0 ? -0.5 : 0.5) : 0)) + 1);
            if (row > 0 && random() % 4 == 0)
                changes.push_back(row);
            data += QByteArray::number(row + 1) + ',' + QByteArray::number(1000 * row) + ',' + QByteArray::number(raw) +
                    (hasFraction ? ".5" : "") + ",123456," + QByteArray::number(changes.size() % 2) + '\n';
        }
        const QByteArray cfg = changed(config, {{"1000,4", "1000,40000"}, {"-99,99", "-2e9,2e9"}});
        const io::Recording r = read(cfg, data);
        QCOMPARE(r.analog[0].values, values);
        QCOMPARE(r.analog[1].values, std::vector(rows, -246'912.0));
        QCOMPARE(r.digital[0].changes, changes);
        for (const char* text : {"1-2", "--1", "-", "1:", "/1"})
            VERIFY_REFUSED(read(cfg, data + "40001,40000000," + text + ",123456,0\n" + data), "r.dat, line 40001");
        for (const char* ending : {"\r\n", "\r"})
            QCOMPARE(read(cfg, QByteArray(data).replace('\n', ending)).analog[0].values, values);
    }

    void whatWouldBeMisreadIsRefused()
    {
        for (const char* numbers :
             {"0,5,1,0,-99,99,100,1,S", "2,5,1,5,0,-99,99,100,1,S", "0,5,1,0,-99,99", "1,05,1,0,-99,99"})
            VERIFY_REFUSED(read(changed(config, {{"0.5,1,0,-99,99,100,1,S", numbers}}), asciiRows),
                           "line 3: its numbers seem to have decimal commas");
        VERIFY_REFUSED(read(config, changed(asciiRows, {{"3,1\r", "3,TRUE\r"}})),
                       "line 3: the state \"TRUE\" of digital channel 1");
    }

    void datesFollowTheRevision()
    {
        QCOMPARE(read(changed(config, {{",1999", ""}, {"2021", "69"}}), asciiRows).start, "2069-02-03T10:20:30.250000");
        QCOMPARE(read(changed(config, {{"02/03/2021", "12/25/97"}}), asciiRows).start, "1997-12-25T10:20:30.250000");
        const io::Recording nanos =
            read(changed(config, {{"1999", "2013"}, {"30.25\r", "30.250000123\r"}}) + "-5h30,x\r\n0,0", asciiRows);
        QCOMPARE(nanos.start, "2021-03-02T10:20:30.250000123");
        QCOMPARE(nanos.utcOffsetS, -19'800);
    }

    void missingValuesFollowTheRevision()
    {
        const auto first = [&](const Changes& toCfg, const QByteArray& dat) {
            return read(changed(config, toCfg), dat).analog[0].values[0];
        };
        const auto ascii = [](const char* value) {
            return changed(asciiRows, {{"1,0,10", QByteArray("1,0,") + value}});
        };
        QVERIFY(std::isnan(first({}, ascii("99999"))));
        QVERIFY(std::isnan(first({{",1999", ""}}, ascii("999999"))));
        QVERIFY(std::isnan(first({{"1999", "2013"}}, ascii(""))));
        QVERIFY(std::isnan(first({{"1999", "2013"}}, ascii("99999"))));
        QCOMPARE(first({{",1999", ""}}, ascii("99999")), 50'000.5);
        QCOMPARE(first({{"1999", "2013"}, {"-99,99,", "-999999,999999,"}}, ascii("99999")), 50'000.5);
        QVERIFY(std::isnan(first({{"ASCII", "BINARY"}}, binaryRows<qint16>(-32768))));
        QVERIFY(std::isnan(first({{"ASCII", "BINARY32"}}, binaryRows<qint32>(INT32_MIN))));
        QVERIFY(std::isnan(first({{"ASCII", "FLOAT32"}}, binaryRows<float>(-3.4028235e38F))));
        QCOMPARE(first({{",1999", ""}, {"ASCII", "BINARY"}}, binaryRows<qint16>(-1)), 0.5);
    }

    void theStepOutOfASegmentHasItsPeriodUnlessStampsShowAGap()
    {
        const QByteArray twoRates = changed(config, {{"1\r\n1000,4", "2\r\n1000,2\r\n100,4"}});
        QCOMPARE(read(twoRates, changed(asciiRows, {{",3000,", ",12000,"}})).durationS(), 0.012);
        const io::Recording gapped =
            read(twoRates, changed(asciiRows, {{",2000,", ",502000,"}, {",3000,", ",512000,"}}));
        QCOMPARE(gapped.durationS(), 0.512);
        VERIFY_CONTAINS(warningsOf(gapped.warnings), "from 0.001 s to 0.502 s");
    }

    void rowsDroppedFromARecordWithoutStampsLeaveAGap()
    {
        QCOMPARE(read(config, "1,,1,1,0\n2,,1,1,0\n3,,1,1,0\n9,,1,1,0\n").durationS(), 0.008);
    }

    void detectsLegacyEncodings_data()
    {
        QTest::addColumn<QString>("station");
        QTest::addColumn<QByteArray>("encoding");
        for (const char* name : {"东山变电站", "母线电压", "220kV线路"})
            QTest::addRow("GBK %s", name) << name << QByteArray("GBK");
        for (const char* encoding : {"Windows-1251", "CP866"}) {
            for (const char* name : {"Подстанция Южная", "ТРАНСФОРМАТОР 1", "Ввод 10 кВ"})
                QTest::addRow("%s %s", encoding, name) << name << QByteArray(encoding);
        }
        for (const char* name : {"Subestação São João", "Umspannwerk Süd", "Poste d'Évry 20°"})
            QTest::addRow("Latin %s", name) << name << QByteArray("Windows-1252");
    }

    void detectsLegacyEncodings()
    {
        QFETCH(QString, station);
        QFETCH(QByteArray, encoding);
        const io::Recording r = read(encoded(changed(config, {{"Bay 7", station.toUtf8()}}), encoding), asciiRows);
        QCOMPARE(QString::fromStdString(r.station), station);
        VERIFY_CONTAINS(warningsOf(r.warnings), QString(encoding));
    }

    void anEncodingCanBeImposed()
    {
        read(encoded(changed(config, {{"Bay 7", "変電所"}}), "Shift_JIS"), asciiRows);
        QCOMPARE(io::readRecording(m_scratch.path("r.cfg"), {"Shift_JIS"}).station, "変電所");
        VERIFY_REFUSED(io::readRecording(m_scratch.path("r.cfg"), {"klingon"}), "is not known");
    }

    void findsTheRecordByAnyOfItsNames()
    {
        m_scratch.write("Mixed.CFG", config);
        m_scratch.write("mixed.Dat", asciiRows);
        m_scratch.write("Mixed.hdr", "故障");
        for (const char* name : {"Mixed.CFG", "mixed.Dat", "Mixed"})
            QCOMPARE(io::readRecording(m_scratch.path(name)).headerText, "故障");
        VERIFY_REFUSED(io::readRecording(m_scratch.write("lone.cfg", config)), "lone.dat is missing");
        VERIFY_REFUSED(io::readRecording(m_scratch.write("stray.dat", asciiRows)), "stray.cfg is missing");
        VERIFY_REFUSED(io::readRecording(m_scratch.path("absent.cfg")), "no such file");
    }

    void aRecordOfOnlyDigitalChannelsLoads()
    {
        const io::Recording r =
            read("S,D,1999\n1,0A,1D\n1,Trip,,,0\n50\n1\n1000,2\n01/01/2020,00:00:00\n01/01/2020,00:00:00\nASCII\n",
                 "1,0,1\n2,1000,0\n");
        QVERIFY(r.digital[0].first);
        VERIFY_CONTAINS(warningsOf(r.warnings), "nothing to estimate");
    }

    void errorsNameFileLineAndCause()
    {
        VERIFY_REFUSED(read("Dear Sir,\nthis is a letter.\n", asciiRows),
                       "r.cfg, line 2: expected the COMTRADE channel counts");
        VERIFY_REFUSED(read(changed(config, {{"3,2A,1D", "900000001,900000000A,1D"}}), asciiRows),
                       "the limit is 20000");
        VERIFY_REFUSED(read(changed(config, {{"0.5", "half"}}), asciiRows), "r.cfg, line 3: expected analog channel 1");
        VERIFY_REFUSED(read(changed(config, {{"3,2A,1D", "2,2A,0D"}}), asciiRows),
                       "line 5: expected the line frequency");
        VERIFY_REFUSED(read(changed(config, {{"1000,4", "-5,4"}}), asciiRows), "line 8: expected a sampling rate");
        VERIFY_REFUSED(read(changed(config, {{"ASCII", "EBCDIC"}}), asciiRows), "line 11: expected the data type");
        VERIFY_REFUSED(read(config.left(config.indexOf("50\r\n1")), asciiRows), "the file ends where");
        VERIFY_REFUSED(read(config, changed(asciiRows, {{"-20", "-2O"}})), "r.dat, line 2: the value \"-2O\"");
        VERIFY_REFUSED(read(config, changed(asciiRows, {{"-20,2,", "-20,"}})),
                       "r.dat, line 2: the data does not match");
        VERIFY_REFUSED(read(config, changed(asciiRows, {{"\r\n", ",5\r\n"}})), "6 fields where 5");
        VERIFY_REFUSED(read(changed(config, {{"ASCII", "BINARY"}}), binaryRows<qint32>()), "does not match the cfg");
        VERIFY_REFUSED(read(changed(config, {{"1\r\n1000,4", "0\r\n0,4"}}), changed(asciiRows, {{",2000,", ",,"}})),
                       "time stamp of sample 3");
    }

    void writtenRecordsReadBackToTheirQuantisation_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<io::ComtradeOptions>("options");
        QTest::addColumn<double>("codes");
        using Format = io::DataFormat;
        QTest::newRow("1999 ASCII") << "w.cfg" << io::ComtradeOptions{1999, Format::Ascii} << 99'998.0;
        QTest::newRow("1999 BINARY") << "W.CFG" << io::ComtradeOptions{1999, Format::Binary} << 32'767.0;
        QTest::newRow("2013 ASCII") << "w.cff" << io::ComtradeOptions{2013, Format::Ascii} << 99'998.0;
        QTest::newRow("2013 BINARY") << "w.cfg" << io::ComtradeOptions{2013, Format::Binary} << 32'767.0;
        QTest::newRow("2013 BINARY32") << "w.cff" << io::ComtradeOptions{2013, Format::Binary32} << 2'147'483'647.0;
        QTest::newRow("2013 FLOAT32") << "w.cfg" << io::ComtradeOptions{2013, Format::Float32} << 8'388'608.0;
    }

    void writtenRecordsReadBackToTheirQuantisation()
    {
        QFETCH(QString, name);
        QFETCH(io::ComtradeOptions, options);
        QFETCH(double, codes);
        const engine::Source source(
            {.nominalHz = 60, .sampleRateHz = 4321.5, .phases = 3, .durationS = 0.3, .noise = signal::Noise{20, 1}});
        const auto waveform = source.waveform(source.span(), 0);
        const Scratch scratch;
        io::writeComtrade(scratch.path(name), *waveform, "a test", options);
        const io::Recording r = io::readRecording(scratch.path(name));
        QCOMPARE(warningsOf(r.warnings), "");
        QCOMPARE(r.revision, options.revision);
        QCOMPARE(r.nominalHz, 60.0);
        QCOMPARE(r.segments.at(0).rateHz, 4321.5);
        QCOMPARE(r.samples(), 1297U);
        for (int k = 0; k < 3; ++k) {
            const std::vector<double>& exact = waveform->stretches[0].phases[k].samples;
            const double peak = std::max(std::ranges::max(exact), -std::ranges::min(exact));
            for (std::size_t n = 0; n < exact.size(); ++n)
                VERIFY_NEAR(r.analog[k].values[n], exact[n], 0.50001 * peak / codes);
        }
    }

    void anyDamageGivesARecordingOrAnError()
    {
        std::mt19937 random(5);
        int loaded = 0;
        for (int trial = 0; trial < 600; ++trial) {
            QByteArray cfg = trial % 2 == 0 ? config : changed(config, {{"ASCII", "BINARY"}});
            QByteArray dat = trial % 2 == 0 ? asciiRows : binaryRows<qint16>();
            QByteArray& victim = trial % 3 == 0 ? dat : cfg;
            for (int hit = 0; hit < 2; ++hit)
                victim.replace(static_cast<qsizetype>(random() % victim.size()), static_cast<qsizetype>(random() % 3),
                               QByteArray(static_cast<qsizetype>(random() % 3), "0912,-.e\n\xFF"[random() % 10]));
            const QString error = errorFrom([&] {
                const io::Recording r = read(cfg, dat);
                QVERIFY(r.durationS() >= 0 && (r.analog.empty() || r.analog[0].values.size() == r.samples()));
                ++loaded;
            });
            QVERIFY2(error == u"(no error)" || error.startsWith(m_scratch.path("r.")), qPrintable(error));
        }
        VERIFY_BETWEEN(loaded, 100, 550);
    }

private:
    io::Recording read(const QByteArray& cfg, const QByteArray& dat)
    {
        m_scratch.write("r.dat", dat);
        return io::readRecording(m_scratch.write("r.cfg", cfg));
    }

    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestComtrade)
#include "tst_comtrade.moc"
