#include "core/io/csv/contents.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using Key = io::PhasorMapping::Key;

/// Ten frames at 25 a second from 2021-09-17 08:00:00 UTC, which is 1631865600.
QByteArray rowsOf(const QByteArray& pattern)
{
    QByteArray text;
    for (int ms = 0; ms < 400; ms += 40)
        text += '\n' + QByteArray(pattern).replace("<ms>", QByteArray::number(1000 + ms).mid(1));
    return text + '\n';
}

/// Each device's name and frequency, and each of its channels' number, magnitude, unit and angle, in the last frame.
QString summaryOf(const io::PhasorFile& file)
{
    QStringList devices;
    for (const io::PhasorDevice& device : file.devices) {
        QString text = QString::fromStdString(device.name) + (device.isValid(device.frames() - 1) ? "" : " invalid");
        if (!device.frequencyHz.empty())
            text += QString(" %1Hz").arg(device.frequencyHz.back());
        for (const io::PhasorChannel& each : device.channels)
            text += QString(" %1=%2%3@%4")
                        .arg(each.number)
                        .arg(each.magnitude.back())
                        .arg(each.unit.c_str())
                        .arg(dsp::toDegrees(each.angleRad.back()));
        devices << text;
    }
    return devices.join("; ");
}

io::PhasorMapping mappingOf(Key key, const std::string& value)
{
    io::PhasorMapping mapping;
    mapping.set(key, value);
    return mapping;
}

} // namespace

class TestPhasorFiles : public QObject {
    Q_OBJECT

    [[nodiscard]] io::Contents read(const QByteArray& text, const io::PhasorMapping& mapping = {},
                                    const io::ReadOptions& options = {}) const
    {
        return io::readContents(m_scratch.write("t.csv", text), options, mapping);
    }

private slots:
    void eachLayoutGivesItsDevicesAndChannels_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("summary");
        const auto row = [](const char* name, const char* headings, const char* cells, const char* summary) {
            QTest::newRow(name) << headings + rowsOf(cells) << summary;
        };
        row("four heading rows",
            "Time,East,East,East,West,West,West\nT,VM,VA,F,F,IA,IM\nsec,KV,DEG,HZ,HZ,DEG,Amp\n0,a,a,a,b,b,b",
            "1631865600.<ms>,1,10,50.1,50.2,20,2", "East 50.1Hz 1=1kV@10; West 50.2Hz 2=2A@20");
        row("devices named once", ";P1;;;P2;;\nZeit;Status;Mag;Ang;Status;Mag;Ang",
            "17.09.2021 08:00:00,<ms>;0000;1,5;10;C000;2;20", "P1 1=1.5@10; P2 invalid 2=2@20");
        row("channels named once", ",Bus,,Line,,,\nTime,Mag,Ang,Mag,Ang,Freq,STAT",
            "1631865600<ms>,1,10,2,20,50.1,-32768", "Bus invalid 50.1Hz 1=1@10; Line invalid 50.1Hz 2=2@20");
        row("devices by prefix", "Timestamp,X1:FREQ,X2:FREQ,X2-PA1:VPHA,X1-PM1:VPHM,X2-PM1:VPHM,X1-PA1:VPHA,X2:FLAG",
            "09/17/2021 08:00:00.<ms>,50.1,50.2,20,1,2,10,32768.0", "X2 invalid 50.2Hz 1=2@20; X1 50.1Hz 2=1@10");
        row("repeated headings", "time,mag,angle,freq,mag,angle,freq", "1631865600<ms>000,1,10,50.1,2,20,50.2",
            "PMU 1 50.1Hz 1=1@10; PMU 2 50.2Hz 2=2@20");
        row("micro-PMU", "time,C2ANG,L1MAG,C2MAG,L1ANG", "1631865600<ms>000000,20,1,2,10", "t 1=2@20 2=1@10");
        row("its day table", "Time,VL1,IC1,AL1,AC1,Events", "1631865600<ms>000000,1,2,10,20,0", "t 1=1@10 2=2@20");
        row("joined words", "utc,vmag,imag,iang,vang,fq", "2021-09-17T10:00:00.<ms>+02:00,1,2,20,10,50.1",
            "t 50.1Hz 1=1@10 2=2@20");
        row("rectangular", "Date,Time,Va Real,Va Imag,Vb Imag,Vb Real", "17 Sep 2021,8:00:00.<ms> AM,0,1,0,2",
            "t 1=1@90 2=2@0");
        row("statistics above", "Export\n\nMaximum,1,10.5\n\nTime,S-PM1 Bus Magnitude,S-PA1 Bus Phase Angle",
            "17-Sep-2021 08:00:00.<ms>,1,10", "t 1=1@10");
        row("a label row of numbers", "Time,E,E\nT,VM,VA\nsec,KV,DEG\n1900-01-01 00:00:00,1,1", "1631865600.<ms>,1,10",
            "E 1=1kV@10");
        row("names with words of roles", "Time,RAD_FLAG:FREQ,RAD_FLAG:VPHM,RAD_FLAG:VPHA,Invalid",
            "1631865600.<ms>,50.1,1,10,Y", "RAD_FLAG invalid 50.1Hz 1=1@10");
        row("sequences", "Time,V+ Mag,V- Mag,V- Ang,V+ Ang", "1631865600.<ms>,1,2,20,10", "t 1=1@10 2=2@20");
        row("a device without frequency or STAT", "Time,S1:FLAG,S1:FREQ,S1:VPHM,S1:VPHA,S2:VPHM,S2:VPHA",
            "1631865600.<ms>,32768,50.1,1,10,2,20", "S1 invalid 50.1Hz 1=1@10; t 2=2@20");
        row("letters apart", "time,VA_M (kV),IA_A,IA_M,VA_A", "1631865600.<ms>,1,20,2,10", "t 1=1kV@10 2=2@20");
        row("letters joined", "time,S1:VAM,S1:VAA,S1:V1A,S1:V1M,S1:F", "1631865600.<ms>,1,10,20,2,50.1",
            "S1 50.1Hz 1=1@10 2=2@20");
        row("German", "Zeit;Betrag;Winkel;Frequenz;Valid", "17.09.2021 08:00:00,<ms>;1,5;10;50,1;FALSCH",
            "t invalid 50.1Hz 1=1.5@10");
        row("milliseconds apart", "Date,Time,Milliseconds,mag,angle", "2021-09-17,08:00:00,<ms>,1,10", "t 1=1@10");
        row("milliseconds beside SOC", "SOC,ms,mag,angle", "1631865600,<ms>,1,10", "t 1=1@10");
        row("milliseconds given twice", "time,ms,mag,angle", "2021-09-17 08:00:00.<ms>,<ms>,1,10", "t 1=1@10");
        row("a dash for a unit", "time,mag,angle\ns,-,deg", "1631865600.<ms>,1,10", "t 1=1@10");
        row("milliradians", "time,mag,angle (mrad)", "1631865600.<ms>,1,999", "t 1=1@57.2385");
        row("ticks", "Ticks,mag,angle", "63767462400<ms>0000,1,10", "t 1=1@10");
        row("the bench's own", "time_s,magnitude,angle_deg,frequency_hz,valid,utc_s", "0.<ms>,1,10,,1,1631865600.<ms>",
            "t 1=1@10");
    }

    void eachLayoutGivesItsDevicesAndChannels()
    {
        QFETCH(QByteArray, text);
        const io::PhasorFilePtr file = read(text).phasors;
        QVERIFY(file);
        QTEST(summaryOf(*file), "summary");
        QCOMPARE(warningsOf(file->allWarnings()), "");
        const io::PhasorDevice& device = file->devices.back();
        QVERIFY(device.frames() == 10 && device.reportRate() == 25);
        VERIFY_NEAR(device.times.first.since({1'631'865'600}), 0, 1e-9);
    }

    void theOrderOfColumnsChangesOnlyTheNumbers()
    {
        std::vector<std::pair<QByteArray, QByteArray>> columns{{"Time", "0.<ms>"}};
        for (const int device : {1, 2, 10}) {
            const QByteArray name = "Sub" + QByteArray::number(device);
            columns.emplace_back(name + " Frequency", QByteArray::number(50 + device / 100.0));
            for (const int bus : {1, 2}) {
                const QByteArray value = QByteArray::number(10 * device + bus);
                for (const char* part : {" Magnitude Bus ", " Angle Bus "})
                    columns.emplace_back(name + part + QByteArray::number(bus), value);
            }
        }
        std::mt19937 random(3);
        for (int trial = 0; trial < 30; ++trial) {
            std::ranges::shuffle(columns, random);
            QByteArrayList headings;
            QByteArrayList cells;
            for (const auto& [heading, cell] : columns) {
                headings << heading;
                cells << cell;
            }
            const io::PhasorFilePtr file = read(headings.join(',') + rowsOf(cells.join(','))).phasors;
            QVERIFY(file->devices.size() == 3 && file->channelCount() == 6);
            for (std::size_t number = 1; number <= 6; ++number) {
                const auto [device, channel] = file->channel(number);
                VERIFY_NEAR(dsp::toDegrees(channel.angleRad[0]), channel.magnitude[0], 1e-9);
                QCOMPARE(device.name, "Sub" + std::to_string(static_cast<int>(channel.magnitude[0] / 10)));
                VERIFY_NEAR(device.frequencyHz[0], 50 + std::floor(channel.magnitude[0] / 10) / 100, 1e-9);
            }
        }
    }

    void aWaveformIsNotTakenForPhasors()
    {
        for (const QByteArray headings :
             {"t,Va,Ia", "Time (s),Phase A,Phase B", "time,Amplitude,Vm", "time_s,magnitude,angle"}) {
            const io::Contents contents = read(headings + rowsOf("0.00<ms>,1,2"));
            QVERIFY2(contents.recording, headings);
            QCOMPARE(warningsOf(contents.recording->warnings).contains("name a phasor"), headings.contains("angle"));
        }
        QVERIFY(
            read("time_s,magnitude,angle" + rowsOf("0.00<ms>,1,20"), {}, {.content = io::Content::Phasors}).phasors);
        VERIFY_REFUSED(io::readRecording(m_scratch.write("p.csv", "time_s,mag,angle" + rowsOf("0.<ms>,1,20"))),
                       "it holds phasors");
    }

    void whatTheHeadingsLeaveOpenIsAskedOrGiven()
    {
        const QByteArray unnamed = "a,b,c,d" + rowsOf("2021-09-17 08:00:00.<ms>,10,1,7");
        QVERIFY(io::mayBeMisread(*read(unnamed).recording));
        QCOMPARE(summaryOf(*read(unnamed, mappingOf(Key::Columns, "2=angle, 3=Magnitude")).phasors), "t 1=1@10");
        VERIFY_REFUSED(read(unnamed, mappingOf(Key::Columns, "5=angle")), "N from 1 to 4");
        QCOMPARE(read(unnamed, {}, {.columns = "2=unused,4=unused"}).recording->analog.at(0).name, "c");

        const auto warningsFor = [&](const QByteArray& headings, const QByteArray& cells) {
            return warningsOf(read(headings + rowsOf(cells)).phasors->allWarnings());
        };
        VERIFY_CONTAINS(warningsFor("time,L1MAG,C1ANG", "0.<ms>,1,10"), "though their headings differ");
        VERIFY_CONTAINS(warningsFor("time,Twin Peak Mag,Twin Peak Ang", "0.<ms>,1,10"), "its magnitudes as RMS");
        VERIFY_CONTAINS(warningsFor("time,mag,angle,STAT", "0.<ms>,1,10,8000"), "only as hexadecimal");
        VERIFY_CONTAINS(warningsFor("time,mag,angle", "0.<ms>,-9999,10"), "count as no value: 10");
        VERIFY_CONTAINS(warningsFor("time,mag,angle", "0.<ms>,1,-9999"), "column 3, which count as no value: 10");
        QCOMPARE(summaryOf(*read("time,mag,angle\n0,1,9990\n0.02,1,9999\n").phasors), "t 1=1@9999");
        VERIFY_CONTAINS(
            warningsOf(read("Time (EST),mag,angle" + rowsOf("2021-09-17 08:00:00.<ms>,1,10")).phasors->warnings),
            "which gives no offset from UTC");
        QVERIFY(read("time (s),V_A,V_B,V_M" + rowsOf("0.<ms>,1,2,3")).recording);
        VERIFY_REFUSED(
            read("time,rest,mag,angle" + rowsOf("1631865600,1<ms>,1,10"), mappingOf(Key::Columns, "2=milliseconds")),
            "line 2: \"1000\" in column 2 is not the milliseconds");
        QVERIFY(read("time (s),Vm,Va" + rowsOf("0.<ms>,-1.<ms>,10")).recording);
        VERIFY_REFUSED(read("time,mag,angle,freq,freq" + rowsOf("0.<ms>,1,10,50,50")), "could each be “Frequency”");
        VERIFY_CONTAINS(warningsOf(read("time,mag,angle" + rowsOf("03/04/2021 08:00:00.<ms>,1,10")).phasors->warnings),
                        "2021-04-03T08:00:00.000000 (date-order)");
        VERIFY_REFUSED(read("time,mag,angle" + rowsOf("44456.33333<ms>,1,10"), {}, {.content = io::Content::Phasors}),
                       "as days would");
        VERIFY_REFUSED(read("time,mag,angle" + rowsOf("1.63187E+12,1,10")), "row above. A spreadsheet saves only");
        const io::PhasorFilePtr two =
            read("time,U mag,U angle,I mag,I angle" + rowsOf("0.<ms>,1,10,2,20"), mappingOf(Key::Phasor, "i")).phasors;
        QCOMPARE(two->chosenFrames().number, 2U);
        VERIFY_REFUSED(two->numberOf("3"), "numbered 1 to 2");
    }

    void aTableInLongFormIsRefusedAsSuch()
    {
        const QByteArray bySignal = "time_s,signal,value" + rowsOf("0.<ms>,mag,1\n0.<ms>,ang,10");
        VERIFY_REFUSED(read(bySignal), R"(each time and each of "ang", "mag", … in column 2)");
        VERIFY_REFUSED(read(bySignal, {}, {.content = io::Content::Phasors}), "long form");
        VERIFY_REFUSED(read("Time,PointID,Value" + rowsOf("08:00:00.<ms>,7,1\n08:00:00.<ms>,8,10")), "long form");
        VERIFY_REFUSED(read("time,mag,angle,site" + rowsOf("0.<ms>,1,10,East") + rowsOf("0.<ms>,2,20,West")),
                       R"("East", "West", … in column 4)");
        VERIFY_REFUSED(read("time,mag,angle,site" + rowsOf("0.<ms>,1,10,East\n0.<ms>,2,20,East")), "not later than");
    }

    void comtradeHoldsPhasorsByItsPhaseFieldOrItsNames()
    {
        const auto record = [&](const QByteArrayList& analog, int rate) {
            QByteArray config = "Harbour,R,1999\n6,3A,3D\n";
            for (const QByteArray& channel : analog)
                config += "1," + channel + ",0.001,0,0,-99999,99999,1,1,P\n";
            config += "1,Q,T1,,0\n2,X,SD,,0\n3,Y,SF,,0\n50\n1\n" + QByteArray::number(rate) + ",3\n";
            m_scratch.write("r.dat", "1,,2000,500,50100,0,0,1\n2,,2000,500,50100,0,1,0\n3,,2000,500,50100,1,0,0\n");
            return io::readContents(
                m_scratch.write("r.cfg", config + "17/09/2021,08:00:00.0\n17/09/2021,08:00:00.0\nASCII\n1\n"));
        };
        const io::PhasorFilePtr file = record({"U,+m,,kV", "U,+a,,Rads", "G,F,,Hz"}, 25).phasors;
        QCOMPARE(summaryOf(*file), "Harbour 50.1Hz 1=2kV@28.6479");
        QCOMPARE(file->devices.front().invalidFrames(), 1U);
        VERIFY_CONTAINS(warningsOf(file->allWarnings()), "out of sync: 2.");
        QCOMPARE(summaryOf(*record({"U Mag,,,V", "U,,,deg", "Freq,,,Hz"}, 25).phasors), "Harbour 50.1Hz 1=2V@0.5");
        QVERIFY(record({"U,+m,,kV", "U,+a,,Rads", "G,F,,Hz"}, 1000).recording);
        QVERIFY(record({"U,Ua,,kV", "I,Ia,,A", "G,F,,Hz"}, 25).recording);
    }

private:
    Scratch m_scratch;
};

QTEST_GUILESS_MAIN(TestPhasorFiles)
#include "tst_phasor_files.moc"
