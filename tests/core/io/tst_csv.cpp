#include "core/io/csv/waveform.h"
#include "core/io/text/csv_writer.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QStringEncoder>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

constexpr int rowCount = 200;

double valueAt(int n)
{
    return 12 * std::cos(0.19 * n + 0.3);
}

/// Rows at 1600 Hz: %1 is the time in seconds, %2 the value, %3 the time in ms and %4 the row's number.
QByteArray rows(const QByteArray& pattern)
{
    QByteArray text;
    for (int n = 0; n < rowCount; ++n) {
        text += QByteArray(pattern)
                    .replace("%1", QByteArray::number(n / 1600.0, 'f', 6))
                    .replace("%2", QByteArray::number(valueAt(n), 'f', 5))
                    .replace("%3", QByteArray::number(n / 1.6, 'f', 3))
                    .replace("%4", QByteArray::number(n));
    }
    return text;
}

io::Recording read(const QByteArray& text, const io::ReadOptions& options = {})
{
    return waveformFromTable(io::CsvTable(text, "w.csv", options), options);
}

} // namespace

class TestCsv : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameHoweverItIsSaved_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QByteArray clean = "time,Va (kV)\n" + rows("%1,%2\n");
        const auto decimalCommas = [](QByteArray text) { return text.replace('.', ','); };
        QTest::newRow("clean") << clean;
        QTest::newRow("byte-order mark, CRLF") << "\xEF\xBB\xBF" + QByteArray(clean).replace("\n", "\r\n");
        QTest::newRow("UTF-16, tabs") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16, QStringEncoder::Flag::WriteBom)(QString(clean).replace(u',', u'\t')));
        QTest::newRow("semicolons, decimal commas") << decimalCommas("sep=;\nZeit;Va [kV]\n" + rows("%1;%2\n"));
        QTest::newRow("quoted decimal commas") << decimalCommas("\"t\",\"Va (kV)\"\n" + rows("\"%1\",\"%2\"\n"));
        QTest::newRow("blanks, comment") << "# made by a script\n# t Va/kV\n" + rows("  %1   %2\n");
        QTest::newRow("title, units, blank rows")
            << "Bay 7,\nExported,2021\n,\nTime,Va\ns,kV\n\n" + rows("%1,%2\n,\n") + "End of data,\n";
        QTest::newRow("units after blanks") << "Time (s) Va (kV)\n" + rows("%1 %2\n");
        QTest::newRow("headings of several words") << "Time of sample   Va (kV)\n" + rows("%1   %2\n");
        QTest::newRow("a dash for a unit") << "time,Va (kV)\n(s),-\n" + rows("%1,%2\n");
        QTest::newRow("doubled tab") << "time\t\tVa (kV)\n" + rows("%1\t%2\n");
        QTest::newRow("wrapped headings") << "\"Time\n(ms)\",\"Va\r\n(kV)\"\n" + rows("%3,%2\n");
        QTest::newRow("a quote that never closes") << "\"Bay 7\ntime,Va (kV)\n" + rows("%1,%2\n");
        QTest::newRow("any word in the row of units") << "Time,Va,Note\nms,kV,free text\n" + rows("%3,%2,x\n");
        QTest::newRow("row numbers, trailing comma") << ",time_s,Va (kV),\n" + rows("%4,%1,%2,\n");
        QTest::newRow("time last, text column") << "Va (kV),state,t\n" + rows("%2,ok,%1\n");
        QTest::newRow("milliseconds") << "t/ms|Va (kV)\n" + rows("%3|%2\n");
        QTest::newRow("date-times") << "stamp,Va (kV)\n" + rows("2021-03-02T10:20:3%1Z,%2\n");
        QTest::newRow("date and time under one heading") << "time Va (kV)\n" + rows("2021-03-02 10:20:3%1 %2\n");
        QTest::newRow("time of day") << "time;Va (kV)\n" + rows("10:20:3%1;%2\n");
        QTest::newRow("seconds since 1970") << "timestamp,Va (kV)\n" + rows("161468043%1,%2\n");
        QTest::newRow("oscilloscope with axis row") << "x-axis,Va\nsecond,kV\n" + rows("+%1E+00,%2\n");
        QTest::newRow("oscilloscope with increment")
            << "X,Va,Start,Increment,\nSequence,kV,0.0e+00,6.25e-04\n" + rows("%4,%2,\n");
    }

    void readsTheSameHoweverItIsSaved()
    {
        QFETCH(QByteArray, text);
        const io::Recording r = read(text);
        QCOMPARE(r.analog.size(), 1U);
        QCOMPARE(r.analog[0].name, "Va");
        QCOMPARE(r.analog[0].unit, "kV");
        QCOMPARE(r.samples(), std::size_t{rowCount});
        QCOMPARE(r.segments.size(), 1U);
        QCOMPARE(r.segments[0].rateHz, 1600.0);
        QCOMPARE(r.clock.fraction, 0.0);
        for (int n = 0; n < rowCount; ++n)
            VERIFY_NEAR(r.analog[0].values[n], valueAt(n), 1e-5);
    }

    void settingsBesideTheFirstRowsAreNoChannels()
    {
        const QByteArray text = rows(",,,%1,%2,\n").replace(0, 2, "Record Length,2.0e+02,");
        const io::Recording r = read(text);
        QCOMPARE(r.analog.size(), 1U);
        QCOMPARE(r.samples(), std::size_t{rowCount});
    }

    void roundedTimesGiveTheTrueRate()
    {
        for (const double rateHz : {800.0, 1200.0, 4267.0, 6400.0, 7680.0, 15'360.0}) {
            for (const char* format : {"%.3f,1\n", "%.4f,1\n", "%.6f,1\n", "%.6g,1\n", "%.4e,1\n"}) {
                QByteArray text = "time,v\n";
                for (int n = 0; n < 2 * rateHz; ++n)
                    text += QString::asprintf(format, n / rateHz).toLatin1();
                const io::Recording r = read(text);
                QCOMPARE(r.segments.size(), 1U);
                QCOMPARE(r.segments[0].rateHz, rateHz);
            }
        }
    }

    void aDroppedRowIsAGapNotAnotherRate()
    {
        for (const char* format : {"%.3f,1\n", "%.9f,1\n"}) {
            for (const int dropped : {1, 300, 998}) {
                QByteArray text = "time,v\n";
                for (int n = 0; n < 1000; ++n)
                    text += n == dropped ? "" : QString::asprintf(format, n / 1000.0).toLatin1();
                const io::Recording r = read(text);
                QCOMPARE(r.segments.size(), 2U);
                QCOMPARE(r.segments[1].first, static_cast<std::size_t>(dropped));
                VERIFY_NEAR(r.durationS(), 0.999, 1e-12);
                VERIFY_CONTAINS(warningsOf(r.warnings), "Gaps without samples: 1");
            }
        }
    }

    void anglesReferToTheTimeColumnsZero()
    {
        VERIFY_NEAR(read("t,v\n-0.013,1\n-0.012,2\n-0.011,3\n").clock.fraction, 0.987, 1e-12);
        VERIFY_NEAR(
            read("time_ns,v\n1614680430000000123,1\n1614680430001000123,2\n1614680430002000123,3\n").clock.fraction,
            123e-9, 1e-15);
    }

    void aDateMayStandBesideTheTime()
    {
        const io::Recording r = read("Date,Time,Va\n" + rows("2021-03-02,10:20:3%1,%2\n"));
        QCOMPARE(r.start, "2021-03-02T10:20:30.000000");
        QCOMPARE(warningsOf(r.warnings), "");
    }

    void emptyCellsAreMissingSamples()
    {
        const io::Recording r =
            read("t,a,b\n0,,1\n0.001,2,NaN\n0.002,3,#N/A\n0.003,4,4\n0.004,5,5\n0.005,6,6\n0.006,7,7\n");
        QCOMPARE(r.samples(), 7U);
        QCOMPARE(statisticsOf(r.analog[0]).missing, 1U);
        QCOMPARE(statisticsOf(r.analog[1]).missing, 2U);
    }

    void withoutATimeNoSampleMovesInSilence()
    {
        const auto atARate = [](const QByteArray& text) { return read(text, {.sampleRateHz = 1600}); };
        for (const QByteArray mark : {"NaN", "NA", "#NV", "-nan(ind)", "1.#QNAN"}) {
            const io::Recording r = atARate("Va\n" + (mark + '\n').repeated(3) + rows("%2\n"));
            QCOMPARE(r.analog[0].name, "Va");
            VERIFY_NEAR(r.analog[0].values.at(3), valueAt(0), 1e-5);
        }
        VERIFY_CONTAINS(warningsOf(atARate("a,b\n1,2\n,\n3,4\n5,6\n").warnings), "rows: 1, the first at line 3");
        VERIFY_CONTAINS(warningsOf(atARate("0,1\n" + rows("%2,%2\n")).warnings), "numbers of the columns");
        QCOMPARE(warningsOf(atARate(rows("%2\n\n")).warnings), "");
        QCOMPARE(warningsOf(atARate("1.234\n2.345\n").warnings), "");
        QCOMPARE(warningsOf(atARate("0\n" + QByteArray("1\n0\n-1\n0\n").repeated(5)).warnings), "");
        QCOMPARE(read(rows("%2,%1,\n")).segments[0].rateHz, 1600.0);
    }

    void groupedDigitsAreRead()
    {
        QCOMPARE(read("t;v\n0,000;1.234,5\n0,001;-2 345,5\n").analog[0].values, (std::vector{1234.5, -2345.5}));
        QCOMPARE(read("t,v\n0.000,\"1,234\"\n0.001,\"12,345.5\"\n").analog[0].values, (std::vector{1234.0, 12345.5}));
        QCOMPARE(read("v\n0,25\n-1,5\n", {.sampleRateHz = 1000}).analog[0].values, (std::vector{0.25, -1.5}));
    }

    void headingsThatDoNotFitAreNotPassedOver()
    {
        const io::Recording r = read("\"t\",\"a\"\n\"1\",0,7\n\"2\",0.001,5\n\"3\",0.002,6\n");
        QCOMPARE(r.analog.size(), 1U);
        QCOMPARE(r.analog[0].values, (std::vector{7.0, 5.0, 6.0}));
        QCOMPARE(read("3,5\n-2,07\n", {.sampleRateHz = 1000}).analog[0].values, (std::vector{3.5, -2.07}));
        QCOMPARE(read("3,5\n-2,7\n", {.sampleRateHz = 1000}).analog.size(), 2U);
        VERIFY_REFUSED(read("t (ms),v\n0,3,5\n1,-2,07\n2,1,5\n"), "line 3: there are 3 cells under 2 headings");
        VERIFY_REFUSED(read("t,v\n0.000,12,045.5\n0.001,11,945.5\n"), "line 2: there are 3 cells");
        VERIFY_CONTAINS(warningsOf(read("t (ms),v\n0,3,5\n1,-2,7\n").warnings), "2 headings over 3 columns");
        VERIFY_CONTAINS(warningsOf(read("t Phase A B\n0 1 2\n0.001 3 4\n").warnings), "4 headings over 3 columns");
        QCOMPARE(read("sep=;\n5;0\n2;0.001\n").analog.at(0).name, "");
    }

    void whatIsAmbiguousIsAskedFor()
    {
        const QByteArray noTime = "Va\n" + rows("%2\n");
        VERIFY_REFUSED(read(noTime), "no time column");
        QCOMPARE(read(noTime, {.sampleRateHz = 1600}).segments[0].rateHz, 1600.0);
        const QByteArray noUnit = "time,Va\n" + rows("%3,%2\n");
        VERIFY_REFUSED(read(noUnit), "line 3: the time advances by 0.625 a row and has no unit");
        QCOMPARE(read(noUnit, {.timeUnitS = 1e-3}).segments[0].rateHz, 1600.0);
        const QByteArray commas = "t (ms);v\n0;1,234\n1;2,345\n";
        VERIFY_REFUSED(read(commas), "line 2: the comma in \"1,234\"");
        VERIFY_CONTAINS(warningsOf(read("t (ms);v\n0;987\n1;2.345\n").warnings), "point in \"2.345\" on line 3");
        QCOMPARE(warningsOf(read("t;v\n0.000;1.234\n0.001;2.345\n").warnings), "");
        QCOMPARE(read(commas, {.decimalMark = ','}).analog[0].values[0], 1.234);
        QCOMPARE(read(commas, {.decimalMark = '.'}).analog[0].values[0], 1234.0);
    }

    void errorsNameFileLineAndCause()
    {
        VERIFY_REFUSED(read("t,v\n0,1\n0.001,1O\n0.002,3\n"), "w.csv, line 3: \"1O\" in column 2 is not a number");
        VERIFY_REFUSED(read("t,v\n0,1\n0.001,2\n0.002,3,4\n0.003,1\n"), "line 4: the row has 3 cells");
        VERIFY_REFUSED(read("time,v\n0,1\n0.002,2\n0.001,3\n"), "line 4: the time \"0.001\" is earlier");
        VERIFY_REFUSED(read("t,v\n0.001,1\n0.002,1\n0.002,1\n0.004,2\n"), "line 4: the time is the same");
        VERIFY_REFUSED(read("t;v\n0;1.5\n0,001;2\n"), "mixes decimal points");
        VERIFY_REFUSED(read("time,v\nn/a,1.5\n0.001,2.5\n0.002,3.5\n"), "line 2: \"n/a\" in column 1 is not a time");
        VERIFY_REFUSED(read("time,v\n0 s,1.5\n0.001 s,2.5\n0.002 s,3.5\n"),
                       "line 2: \"0 s\" in column 1 is not a time");
        VERIFY_REFUSED(read("t,v\n#DIV/0!,1.5\n0.001,2.5\n0.002,3.5\n0.003,4.5\n"), R"(line 2: "#DIV/0!" in column 1)");
        VERIFY_REFUSED(read("t,v\n0,1.5\n0.001,2.5\n#REF!,3.5\n0.003,4.5\n0.004,5.5\n"),
                       R"(line 4: "#REF!" in column 1)");
        VERIFY_REFUSED(read("Dear Sir,\nthis is a letter.\n"), "line 1: expected a table with rows of numbers");
        VERIFY_REFUSED(read("PK\x03\x04 and so on"), "workbook");
        VERIFY_REFUSED(read("time\n0\n0.001\n"), "no column of samples");
    }

    void anyDamageGivesARecordingOrAnError()
    {
        std::mt19937 random(9);
        int loaded = 0;
        for (int trial = 0; trial < 1500; ++trial) {
            QByteArray text = "title\ntime,Va\ns,V\n" + rows("%1,%2\n").left(150);
            for (int hit = 0; hit < 3; ++hit)
                text.replace(static_cast<qsizetype>(random() % text.size()), static_cast<qsizetype>(random() % 3),
                             QByteArray(static_cast<qsizetype>(random() % 3), "09,;\"-.e:\n \xFF"[random() % 12]));
            const QString error = errorFrom([&] {
                const io::Recording r = read(text);
                QVERIFY(r.durationS() >= 0 && r.analog.at(0).values.size() == r.samples());
                ++loaded;
            });
            QVERIFY2(error == u"(no error)" || error.startsWith(u"w.csv"), qPrintable(error));
        }
        VERIFY_BETWEEN(loaded, 100, 1400);
    }

    void writtenTextIsNeverAFormula()
    {
        std::string text;
        io::CsvWriter csv([&](std::string_view row) { text += row; });
        csv.text("=1+1").text("@x").text("-5").text("a,\"b\"").number({}).number(-0.0).number(1.0 / 3).endRow();
        QCOMPARE(text, "'=1+1,'@x,-5,\"a,\"\"b\"\"\",,0,0.333333333333\n");
    }
};

QTEST_GUILESS_MAIN(TestCsv)
#include "tst_csv.moc"
