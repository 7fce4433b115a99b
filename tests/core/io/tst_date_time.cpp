#include "core/io/text/times.h"
#include "tests/support/checks.h"

#include <QDateTime>
#include <QLocale>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

io::CsvTimes timesOf(const QByteArrayList& cells, const io::TimeColumn& where = {})
{
    return readTimes(io::CsvTable("time,a,b\n" + cells.join(",1,2\n") + ",1,2\n", "t.csv", {}), where);
}

qint64 secondsAt(const char* iso)
{
    return QDateTime::fromString(QString(iso) + u'Z', Qt::ISODate).toSecsSinceEpoch();
}

} // namespace

class TestDateTime : public QObject {
    Q_OBJECT

private slots:
    void whatQtWritesIsReadBack()
    {
        std::mt19937_64 random(2);
        for (int i = 0; i < 300; ++i) {
            const auto ms = static_cast<qint64>(random() % 3'000'000'000'000);
            for (const QString pattern :
                 {"yyyy-MM-ddTHH:mm:ss.zzz", "d/M/yyyy h:mm:ss,zzz AP", "dd.MM.yy_HH:mm:ss.zzz",
                  "dd-MMM-yyyy HH:mm:ss.zzz", "d MMMM yyyy H:m:s.zzz", "MMM d, yyyy hh:mm:ss.zzz ap",
                  "yyyyMMddTHHmmss.zzz", "yyyyMMddHHmmsszzz", "yyyy/MM/dd HH:mm:ss:zzz", "yyyy年M月d日 H:mm:ss.zzz",
                  "d/M/yyyy h:mm:ss.zzz\u202FAP", "''yyyy-MM-dd HH:mm:ss.zzz", "=\"yyyy-MM-dd HH:mm:ss.zzz\"",
                  "yyyy-MMM-dd HH:mm:ss.zzz"}) {
                const QString text = QLocale::c().toString(QDateTime::fromMSecsSinceEpoch(ms, Qt::UTC), pattern);
                const signal::Instant read = io::parseDateTime(text.toStdString()).value().instant;
                QVERIFY2(1000 * read.seconds + std::llround(1000 * read.fraction) == ms, qPrintable(text));
            }
        }
        for (const char* text :
             {"2024-02-30 10:00:00", "15 03 2024 10:00:00", "15-Mxr-2024 10:00:00", "24:00:00", "10:00", "2024-03-15",
              "10:00:00 CEST", "1/257/2024 10:00:00", "10:00:00:24", "1601011200000000", "20241315100000"})
            QVERIFY2(!io::parseDateTime(text), text);
        QCOMPARE(io::parseDateTime("2024/3/15 下午 2:00:00")->instant.seconds, secondsAt("2024-03-15T14:00:00"));
    }

    void aChangeOfDateShowsTheOrderOfDayAndMonth()
    {
        for (const auto& [before, after] : {std::pair("03/04/2024", "03/05/2024"), {"04/03/2024", "05/03/2024"}}) {
            const io::CsvTimes times = timesOf({before + QByteArray(" 23:59:59"), after + QByteArray(" 00:00:00")});
            QCOMPARE(times.first.seconds, secondsAt("2024-03-04T23:59:59"));
            QVERIFY(times.sinceFirstS.back() == 1 && !times.written->dateIsAmbiguous);
        }
        for (const char* after : {"03/04/2024 00:00:00", "04/03/2024 00:00:00"})
            QCOMPARE(timesOf({"03/03/2024 23:59:59", after}).sinceFirstS.back(), 1.0);
        const QByteArrayList open{"03/04/2024 10:00:00", "03/04/2024 10:00:01"};
        QVERIFY(timesOf(open).written->dateIsAmbiguous);
        QCOMPARE(timesOf(open, {.dateOrder = io::DateOrder::MonthFirst}).first.seconds,
                 secondsAt("2024-03-04T10:00:00"));
    }

    void aTimeSince1970HasTheUnitThatItsSizeShows()
    {
        for (const QByteArray zeros : {"", "000", "000000"}) {
            const io::CsvTimes times = timesOf({"1600000000250" + zeros, "1600000000270" + zeros});
            QCOMPARE(times.first.seconds, 1'600'000'000);
            VERIFY_NEAR(times.first.fraction, 0.25, 1e-15);
            VERIFY_NEAR(times.sinceFirstS.back(), 0.02, 1e-15);
        }
    }

    void ticksCountFromTheirOwnZero()
    {
        for (const QDate zero : {QDate(1, 1, 1), QDate(1601, 1, 1)}) {
            const qint64 ticks = zero.daysTo(QDate(2024, 3, 15)) * 864'000'000'000 + 2'500'001;
            const io::CsvTimes times = timesOf({QByteArray::number(ticks), QByteArray::number(ticks + 200'000)});
            QCOMPARE(times.first.seconds, secondsAt("2024-03-15T00:00:00"));
            VERIFY_NEAR(times.first.fraction, 0.2500001, 1e-15);
            VERIFY_NEAR(times.sinceFirstS.back(), 0.02, 1e-15);
        }
    }

    void aHeadingMayNameAUnitOrAZone()
    {
        const auto under = [](const QByteArray& heading, const QByteArray& rows) {
            return readTimes(io::CsvTable(heading + ",a\n" + rows, "t.csv", {}), {});
        };
        QCOMPARE(under("timeMs", "0,1\n500,1\n").sinceFirstS.back(), 0.5);
        QCOMPARE(under("Time (min)", "0,1\n1.5,1\n").sinceFirstS.back(), 90.0);
        QCOMPARE(under("Time (UTC-5)", "2024-03-15 10:00:00,1\n").written->utcOffsetS, -18'000);
        QCOMPARE(under("Time (UTC-5)", "2024-03-15 10:00:00Z,1\n").written->utcOffsetS, 0);
    }

    void timesThatASpreadsheetCutShortAreNamed()
    {
        for (const char* cell : {"00:01.5", "3/15/2024 14:00"})
            VERIFY_REFUSED(timesOf({cell, cell}), "is not a time. A spreadsheet saves only what it shows");
    }

    void zonesAreReadInEverySpelling()
    {
        for (const char* text : {"-05:30", "-0530", "-530", "-5h30", "UTC-05:30"})
            QCOMPARE(io::parseUtcOffset(text), -19'800);
        QCOMPARE(io::parseUtcOffset("+9"), 32'400);
        QCOMPARE(io::parseUtcOffset("10h"), 36'000);
        QVERIFY(!io::parseUtcOffset("x") && !io::parseUtcOffset("5:3"));
    }
};

QTEST_GUILESS_MAIN(TestDateTime)
#include "tst_date_time.moc"
