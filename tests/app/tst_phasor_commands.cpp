#include "tests/support/checks.h"
#include "tests/support/phasor_table.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

using namespace pb;
using namespace pb::test;

namespace {

Reading steady(double t)
{
    return {.magnitude = 101, .angleDeg = 36 * t, .frequencyHz = 50.1, .stat = std::lround(30 * t) == 7 ? 0x8000 : 0};
}

Reading swinging(double t)
{
    return {.magnitude = 100 + std::exp(-0.1 * t) * std::cos(dsp::twoPi * t), .angleDeg = 36 * t, .frequencyHz = 50.1};
}

/// The keys of one of the shared checks that are compared as they are.
void verifyAsExpected(const QJsonObject& check, const ProgramRun& run)
{
    const QJsonObject json = run.json();
    for (const char* key : {"kind", "samples", "frames", "invalid", "missing"})
        QVERIFY2(!check.contains(key) || json[key] == check[key], key);
    const QJsonArray devices = check["devices"].toArray();
    QVERIFY(devices.isEmpty() || devices.size() == json["devices"].toArray().size());
    for (qsizetype i = 0; i < devices.size(); ++i) {
        for (const char* key : {"frames", "invalid", "report_rate", "nominal_hz"})
            QVERIFY2(devices[i][key].isUndefined() || json["devices"][i][key] == devices[i][key], key);
        QCOMPARE(json["devices"][i]["channels"].toArray().size(), devices[i]["channel_count"].toInteger());
    }
    if (check.contains("valid"))
        QCOMPARE(std::ranges::count(run.csv(), "1", [](const auto& row) { return row["valid"]; }),
                 check["valid"].toInt());
    if (check.contains("tpe_pct"))
        VERIFY_NEAR(json["tpe_pct"]["max"].toDouble(), check["tpe_pct"]["max"].toDouble(), 0.05);
    if (check.contains("mode"))
        VERIFY_NEAR(json["modes"][0]["damping_pct"].toDouble(), check["mode"]["damping_pct"].toDouble(), 1);
    const QString notes = json["findings"]["notes"].toVariant().toStringList().join(u' ');
    QVERIFY(notes.contains(QRegularExpression(check["note"].toString())));
}

} // namespace

class TestPhasorCommands : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        m_table = m_scratch.write("p.csv", phasorTable({steady, swinging}, 10, [](int frame) { return frame == 20; }));
    }

    void infoListsDevicesAndChannels()
    {
        const QJsonObject info = runBench({"info", m_table, "--json"}).json();
        QCOMPARE(info["kind"], "phasors");
        const QJsonValue first = info["devices"][0];
        QVERIFY(first["name"] == "A" && first["id"].isNull() && first["frames"] == 299 && first["invalid"] == 1);
        QVERIFY(first["report_rate"] == 30 && first["nominal_hz"] == 50);
        QCOMPARE(info["devices"][1]["channels"][0]["index"], 2);
        const ProgramRun estimate = runBench({"estimate", m_table, "--estimator", "dft"});
        QCOMPARE(estimate.exitCode, 2);
        VERIFY_CONTAINS(estimate.err, "holds phasors alone");
    }

    void phasorsWritesOneChannelThatReadsBack()
    {
        const QString dated =
            m_scratch.write("d.csv", "time,mag,angle_deg,df\n1631865600980,5,190,0.25\n1631865601000,5,191.8,0.25\n");
        VERIFY_CONTAINS(runBench({"phasors", dated}).err, "Give --nominal");
        const ProgramRun run = runBench({"phasors", dated, "--nominal", "60"});
        QCOMPARE(run.out.split('\n').mid(0, 3).join('|'),
                 "time_s,estimator,channel,magnitude,angle_deg,frequency_hz,rocof_hz_s,tpe_pct,valid,utc_s|"
                 "0,d,mag,5,-170,60.25,,,1,1631865600.980000|0.02,d,mag,5,-168.2,60.25,,,1,1631865601.000000");
        QCOMPARE(runBench({"phasors", m_scratch.write("again.csv", run.out)}).csv().back()["utc_s"],
                 "1631865601.000000");
        const auto rows = runBench({"phasors", m_table, "--channel", "A"}).csv();
        QVERIFY(rows.size() == 299 && rows[7]["valid"] == "0" && rows[7]["magnitude"].isEmpty() &&
                rows[7]["utc_s"].isEmpty());
    }

    void theCommandInAReportRepeatsIt()
    {
        for (const QStringList& command :
             {QStringList{"quality", m_table, "--channel", "B", "--against", "A"},
              {"oscillation", m_table, "--channel", "2", "--quantity", "magnitude", "--from", "1"}}) {
            const QByteArray text = runBench(command).out;
            QStringList again = QString(text.mid(text.lastIndexOf("phasorbench "))).trimmed().split(u' ').mid(1);
            const QJsonObject json = runBench(command + QStringList{"--json"}).json();
            QVERIFY(json["against"]["shared"] == 298 ||
                    std::abs(json["modes"][0]["frequency_hz"].toDouble() - 1) < 1e-6);
            QCOMPARE(runBench(again << "--json").json(), json);
        }
        VERIFY_CONTAINS(runBench({"oscillation", "--preset", "am", "--quantity", "angle"}).err,
                        "--quantity does not apply");
    }

    void aGradeOpensWithItsVerdict()
    {
        QCOMPARE(
            runBench({"generate", "--preset", "static", "--set", "offset_hz=0.1", "--out", m_scratch.path("w.cfg")})
                .exitCode,
            0);
        const ProgramRun run = runBench({"grade", m_scratch.path("w.cfg"), m_table, "--phasor", "B"});
        QVERIFY2(run.out.startsWith("p.csv: B agrees with the waveform"), run.out.left(200));
    }

    void theSharedInputsGiveWhatIsExpected()
    {
        const QString folder = PHASORBENCH_SOURCE_DIR "/../shared/inputs/";
        if (!QFile::exists(folder + "expected.json"))
            QSKIP("../shared/inputs is absent");
        const QJsonArray cases = QJsonDocument::fromJson(io::readFile(folder + "expected.json", 1'000'000)).array();
        QVERIFY(!cases.isEmpty());
        for (const auto each : cases) {
            for (const auto item : each.toObject()["checks"].toArray()) {
                const QJsonObject check = item.toObject();
                QStringList words = check["run"].toVariant().toStringList();
                for (QString& word : words)
                    word = QFile::exists(folder + word) ? folder + word : word;
                const ProgramRun run = runBench(words);
                QVERIFY2(check["exit"].toArray({0}).contains(run.exitCode), qPrintable(words.join(u' ')));
                for (const QString& pattern : check["says"].toVariant().toStringList())
                    QVERIFY2(run.err.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption)),
                             qPrintable(pattern));
                if (run.exitCode != 2)
                    verifyAsExpected(check, run);
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(words.join(u' ')));
            }
        }
    }

private:
    Scratch m_scratch;
    QString m_table;
};

QTEST_GUILESS_MAIN(TestPhasorCommands)
#include "tst_phasor_commands.moc"
