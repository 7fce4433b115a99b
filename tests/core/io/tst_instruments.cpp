#include "core/analyses/signal_export.h"
#include "core/io/text/cells.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDataStream>

using namespace pb;
using namespace pb::test;

namespace {

using Values = std::vector<double>;

io::Recording read(const QString& name, const QByteArray& bytes)
{
    return io::readRecording(Scratch().write(name, bytes));
}

QString labelsOf(const io::Recording& recording)
{
    QStringList labels;
    for (const io::AnalogChannel& channel : recording.analog)
        labels << QString::fromStdString(channel.name + '|' + channel.unit);
    return labels.join(u' ');
}

QByteArray toneTable(const Values& timesS)
{
    QByteArray text = "time\tV(a)\n";
    for (const double t : timesS)
        text +=
            QByteArray::number(t, 'e', 14) + '\t' + QByteArray::number(std::cos(dsp::twoPi * 60 * t), 'e', 9) + '\n';
    return text;
}

/// One variable of a level 4 file, which is the simplest.
QByteArray variable(const QByteArray& name, qint32 rows, const Values& values)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    stream << 0 << rows << static_cast<qint32>(values.size()) / rows << 0 << static_cast<qint32>(name.size() + 1);
    stream.writeRawData(name.constData(), static_cast<int>(name.size() + 1));
    for (const double value : values)
        stream << value;
    return bytes;
}

} // namespace

class TestInstruments : public QObject {
    Q_OBJECT

private slots:
    void aParenthesisIsAUnitOnlyIfItHoldsOne()
    {
        for (const char* name : {"Bay 2 (east)", "V(a)", "I(V1)", "Ix(U1:in)"})
            QCOMPARE(io::splitNameAndUnit(name).first, name);
        QCOMPARE(io::splitNameAndUnit("Bay 2 (east) (kV)"),
                 (std::pair<std::string, std::string>("Bay 2 (east)", "kV")));
        QCOMPARE(io::splitNameAndUnit("t(ms)").second, "ms");
    }

    void anOscilloscopeLabelsItsChannels()
    {
        QCOMPARE(labelsOf(read("a.csv", "Model,X\nVertical Units,A,V\nTIME,CH3,CH4\n0,1.5,2\n0.001,1,2\n0.002,1,2\n")),
                 "CH3|A CH4|V");
        QCOMPARE(labelsOf(read(
                     "a.csv", "Source,CH4,,0,1,\nVertical Units,A,,0.001,2,\n,,,0.002,3,\n,,,0.003,1,\n,,,0.004,1,\n")),
                 "CH4|A");
        QByteArray sideBySide =
            "Record Length,9,Points,0,1,,Record Length,9,Points,0,5,\nSource,CH1,,0.001,2,,Source,CH2,,0.001,6,\n"
            "Vertical Units,V,,0.002,3,,Vertical Units,A,,0.002,5,\n";
        for (int n = 3; n < 9; ++n)
            sideBySide += QByteArray(",,,0.00#,1,,,,,0.00#,7,\n").replace('#', QByteArray::number(n));
        QCOMPARE(labelsOf(read("a.csv", sideBySide)), "CH1|V CH2|A");
        QCOMPARE(labelsOf(read("a.csv", ",CH1\nSecond,Volt\n0,1.5\n0.001,2\n0.002,1\n")), "CH1|Volt");
        QCOMPARE(
            labelsOf(read("a.csv",
                          "Model,X\nFirmware,1.20\nVertical Units,A\nTIME,CH3\n0,1.5\n0.001,1\n0.002,1\n0.003,1\n")),
            "CH3|A");
        QCOMPARE(labelsOf(read("a.csv", "TIME,CH1,,TIME,CH2\n0,1,,0,3\n0.001,2,,0.001,1\n0.002,1,,0.002,2\n")),
                 "CH1| CH2|");
        QVERIFY(std::isnan(read("a.csv", "t;A\n0;1,5\n0,001;-∞\n0,002;2\n0,003;1\n").analog.at(0).values.at(1)));
        QCOMPARE(read("a.csv", "5,0\n-5,0.001\n4,0.002\n").analog.at(0).values, (Values{5, -5, 4}));
    }

    void labviewBlocksAreOneRecording()
    {
        const QByteArray start = "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\n\n";
        const QByteArray header =
            "Channels\t2\nY_Unit_Label\tVolts\tAmps\nDelta_X\t0,000156\t0,000156\n***End_of_Header***\n"
            "X_Value\tBus (HV)\tLine\tComment\n";
        const QByteArray text = start + header + "\t1,5\t7\tnote\n\t2\t8\n\n" + header + "\t3\t9\n";
        const io::Recording r = read("a.lvm", text);
        QCOMPARE(labelsOf(r), "Bus (HV)|Volts Line|Amps");
        QCOMPARE(r.analog[0].values, (Values{1.5, 2, 3}));
        VERIFY_NEAR(r.durationS(), 312e-6, 1e-7);
        VERIFY_CONTAINS(warningsOf(r.warnings), "Delta_X, which LabVIEW rounds");
        VERIFY_REFUSED(read("a.lvm", QByteArray(text).replace("\t0,000156\n", "\t0,001\n")),
                       "line 10: column 3 is not sampled at");
    }

    void aLabviewBlockStartsAtItsX0()
    {
        const auto block = [](const QByteArray& unit, const QByteArray& start) {
            return "Channels\t1\nY_Unit_Label\t" + unit + "\nX0\t" + start + "\nDelta_X\t0.001\nX_Value\ta\n" +
                   QByteArray("\t1\n").repeated(60);
        };
        const QByteArray first = "LabVIEW Measurement\n" + block("V", "0.005");
        const io::Recording r = read("a.lvm", first + block("V", "0.1"));
        VERIFY_NEAR(r.clock.inSeconds() + r.timeS(0), 0.005, 1e-9);
        VERIFY_NEAR(r.clock.inSeconds() + r.timeS(60), 0.1, 1e-9);
        VERIFY_REFUSED(read("a.lvm", first + block("kV", "0.065")), "other channels than the first");
    }

    void aFileThatIsCutShortSaysSo()
    {
        const Scratch scratch;
        for (const char* name : {"a.mat", "a.wav"})
            analyses::exportSignal(engine::Source({.phases = 3, .durationS = 0.1}), {scratch.path(name)});
        VERIFY_REFUSED(read("a.mat", scratch.read("a.mat").chopped(800)), "cut short");
        QCOMPARE(warningsOf(read("a.wav", scratch.read("a.wav")).warnings), "");
        VERIFY_CONTAINS(warningsOf(read("a.wav", scratch.read("a.wav").chopped(800)).warnings), "ends before");
    }

    void sampledValuesAreTimedByTheirCount()
    {
        QByteArray text = "\"Time\",\"Source\",\"smpCnt\",\"value\"\n";
        for (int n = 0; n < 100; ++n)
            text += '"' + QByteArray::number(n / 4800.0 + 4e-5 * (n % 3), 'f', 6) + "\",\"m\",\"" +
                    QByteArray::number((4750 + n) % 4800) + "\",\"1500,0,0,0,250,0,0,0\"\n";
        const io::Recording r = read("a.csv", text);
        QCOMPARE(r.segments.size(), 1U);
        VERIFY_NEAR(r.segments[0].rateHz, 4800, 1e-6);
        VERIFY_NEAR(r.clock.fraction, 4750 / 4800.0, 1e-9);
        QCOMPARE((Values{r.analog.at(0).values[0], r.analog.at(4).values[0]}), (Values{1.5, 2.5}));
        const QByteArray resaved =
            "Bay 7\n" + QByteArray(text).replace("\",\"", ";").replace("\"", "").replace('.', ',');
        VERIFY_REFUSED(read("a.csv", QByteArray(resaved).replace(";4750;", ";4.750;")), "line 3: expected a Time");
        QCOMPARE(read("a.csv", resaved).analog.at(4).values, r.analog[4].values);
        VERIFY_REFUSED(read("a.csv", text + "\"1\",\"other\",\"3\",\"0,0,0,0,0,0,0,0\"\n"),
                       "line 102: this frame is from a second sender");
    }

    void pscadTakesItsNamesFromTheList()
    {
        const Scratch scratch;
        scratch.write(
            "run.inf",
            "PGB(1) Output Desc=\"Early\" Units=\"kV\"\nPGB(12) Output Desc=\"I load\" Group=\"Main\" Units=\"kA\"\n");
        const io::Recording r = io::readRecording(
            scratch.write("run_02.out", "Case 7 of 9\n 0.0 1.0 5.0\n 0.1E-03 2.0 6.0\n 0.2E-03 0.5 4.0\n"));
        QCOMPARE(labelsOf(r), "| I load|kA");
        QCOMPARE(r.analog[1].values, (Values{5, 6, 4}));
    }

    void aVaryingStepIsResampledAndLostSamplesAreNot()
    {
        Values varying{0};
        for (double stepS = 1e-9; varying.back() < 0.2;
             stepS = varying.size() % 150 == 0 ? 1e-8 : std::min(2 * stepS, 3e-4))
            varying.insert(varying.end(), varying.size() == 99 ? 2 : 1, varying.back() + stepS);
        const io::Recording r = read("a.txt", toneTable(varying));
        QCOMPARE(r.segments.size(), 1U);
        VERIFY_CONTAINS(warningsOf(r.warnings), "same time as the next: 1.");
        for (std::size_t n = 0; n < r.samples(); ++n)
            VERIFY_NEAR(r.analog[0].values[n], std::cos(dsp::twoPi * 60 * r.timeS(n)), 1e-6);

        Values lossy;
        for (int n = 0; n < 400; n += n == 100 || n == 104 || n == 108 ? 2 : 1)
            lossy.push_back(n / 4000.0);
        VERIFY_CONTAINS(warningsOf(read("a.txt", toneTable(lossy)).warnings), "Gaps without samples");
    }

    void aWorkspaceGivesItsVectorsAndColumns()
    {
        const QByteArray samples =
            variable("v", 3, {1, 2, 3, 4, 5, 6}) + variable("row", 1, {7, 8, 9}) + variable("pair", 1, {0, 1});
        for (const QByteArray& timing : {variable("Fs", 1, {500}), variable("tout", 3, {1, 1.002, 1.004})}) {
            const io::Recording r = read("a.mat", samples + timing);
            QCOMPARE(labelsOf(r), "v_1| v_2| row|");
            QCOMPARE(r.analog[1].values, (Values{4, 5, 6}));
            VERIFY_NEAR(r.durationS(), 0.004, 1e-12);
            VERIFY_CONTAINS(warningsOf(r.warnings), "of 3 samples: pair");
        }
        VERIFY_REFUSED(read("a.mat", samples), "Give the sampling rate");
        VERIFY_REFUSED(read("a.mat", samples + variable("t", 3, {0, 2, 1})), "do not rise");
        VERIFY_REFUSED(read("a.mat", "no workspace at all, but a long enough line of text"), "not a MATLAB file");
    }

    void aRecordIsReadInItsArchive()
    {
        const Scratch scratch;
        const auto zipped = [&](const QString& names) {
            const QString script =
                "import sys, zipfile\n"
                "parts = {'cfg': 'S,D,1999\\n1,1A,0D\\n1,Va,A,,V,2,0,0,-9,9,1,1,P\\n50\\n1\\n1000,2\\n'\n"
                "  + 2 * '01/01/2020,00:00:00.000000\\n' + 'ASCII\\n1\\n', 'dat': '1,0,3\\n2,1000,4\\n'}\n"
                "with zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_DEFLATED) as z:\n"
                "    for name in sys.argv[2].split(): z.writestr(name, parts[name[-3:].lower()])\n";
            static_cast<void>(runProgram("python3", {"-c", script, scratch.path("a.zip"), names}));
            return io::readRecording(scratch.path("a.zip"));
        };
        QCOMPARE(zipped("x/R.CFG x/r.dat __MACOSX/x/._R.CFG").analog.at(0).values, (Values{6, 8}));
        VERIFY_REFUSED(zipped("r.cfg"), "a.zip: its data file r.dat is missing");
        VERIFY_REFUSED(zipped("r.cfg s.cfg"), "several records: r.cfg, s.cfg");
        VERIFY_REFUSED(read("b.zip", scratch.read("a.zip").left(90)), "cut short");
    }

    void aWrongLineFrequencyAndTooShortACaptureAreSaid()
    {
        Values timesS;
        for (int n = 0; n < 600; ++n)
            timesS.push_back(n / 2400.0);
        io::Recording recording = read("a.txt", toneTable(timesS));
        recording.nominalHz = 50;
        VERIFY_CONTAINS(warningsOf(engine::Source(std::make_shared<const io::Recording>(recording), {}).warnings()),
                        "declares 50 Hz, which is used, but its samples show 60 Hz");
        timesS.resize(50);
        const Scratch scratch;
        const ProgramRun run =
            runBench({"estimate", scratch.write("a.txt", toneTable(timesS)), "--nominal", "60", "--estimator", "dft"});
        QCOMPARE(run.exitCode, 2);
        VERIFY_CONTAINS(run.err, "too short for any estimate");
    }
};

QTEST_GUILESS_MAIN(TestInstruments)
#include "tst_instruments.moc"
