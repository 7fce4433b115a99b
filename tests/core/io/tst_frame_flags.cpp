#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

/// A frame for each of `cells`, which stand under `headings`.
io::DeviceFrames framesOf(const QByteArray& headings, const QByteArrayList& cells, const std::string& chosen = {})
{
    QByteArray text = "time_s,B:magnitude,B:angle_deg,B:frequency," + headings + '\n';
    for (int i = 0; i < cells.size(); ++i)
        text += QByteArray::number(i / 10.0) + ",100,30,50," + cells[i] + '\n';
    io::PhasorMapping mapping;
    mapping.set(io::PhasorMapping::Key::Valid, chosen);
    return io::readDeviceFrames(Scratch().write("pmu.csv", text), mapping);
}

QString validityOf(const io::DeviceFrames& device)
{
    QString marks;
    for (const io::DeviceFrames::Frame& frame : device.frames)
        marks += frame.valid ? u'+' : u'-';
    return marks;
}

} // namespace

class TestFrameFlags : public QObject {
    Q_OBJECT

private slots:
    void statCountsInEverySpellingChosenOrNot()
    {
        for (const QByteArrayList& words : {QByteArrayList{"0", "32768", "8192", "16384"},
                                            {"0.0", "32768.0", "8192.0", "49152.0"},
                                            {"0", "-32768", "8192", "-16384"},
                                            {"0E-01", "3.2768E+04", "8.192E+03", "1.6384E+04"},
                                            {"0", "8000", "2000", "c000"},
                                            {"0000", "8000", "2000", "4000"},
                                            {"0x0", "0x8000", "0x2000", "0x4000"}}) {
            for (const char* heading : {"STAT", "Sub 1 Status", "PMU:FLAG"}) {
                QCOMPARE(validityOf(framesOf(heading, words)), "+-+-");
                QCOMPARE(validityOf(framesOf(heading, words, heading)), "+-+-");
                VERIFY_CONTAINS(warningsOf(framesOf(heading, words).warnings), "out of sync: 1.");
            }
        }
        QCOMPARE(validityOf(framesOf("STAT", {"0", "0"}, "STAT")), "++");
        QCOMPARE(validityOf(framesOf("status", {"1", "0"}, "status")), "+-");
        VERIFY_REFUSED(framesOf("STAT", {"0", "0", "70000"}), "line 4: \"70000\" is not a STAT word");
    }

    void wordsAndClockFaultsCount()
    {
        QCOMPARE(validityOf(framesOf("Status", {"Good", "Bad", "OK"})), "+-+");
        QCOMPARE(validityOf(framesOf("STAT", {"c000", "0", "0"})), "-++");
        for (const io::DeviceFrames& device :
             {framesOf("STAT", {"0000", "01C0", "1000"}), framesOf("Time Quality", {"0", "15", "15"})}) {
            QCOMPARE(validityOf(device), "+++");
            VERIFY_CONTAINS(warningsOf(device.warnings), "clock fault: 2.");
        }
    }

    void anErrorFlagMarksBadFramesAndAMeasuredErrorDoesNot()
    {
        QCOMPARE(validityOf(framesOf("data_error", {"0", "1", "0"})), "+-+");
        QCOMPARE(validityOf(framesOf("Error flag", {"false", "TRUE", "false"}, "Error flag")), "+-+");
        QCOMPARE(validityOf(framesOf("error", {"0", "1", "0.5"})), "+++");
    }

    void eachDeviceHasItsOwnStat()
    {
        QCOMPARE(validityOf(framesOf("A:STAT,B:STAT", {"32768,0", "0,32768"})), "+-");
        VERIFY_REFUSED(framesOf("STAT,STAT", {"32768,0", "0,32768"}), "columns 5 \"STAT\", 6 \"STAT\" could each be");
    }
};

QTEST_GUILESS_MAIN(TestFrameFlags)
#include "tst_frame_flags.moc"
