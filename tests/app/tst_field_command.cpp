#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QRegularExpression>

using namespace pb;
using namespace pb::test;

namespace {

ProgramRun run(const QString& arguments)
{
    return runBench(QProcess::splitCommand(arguments));
}

QMap<QString, QString> rowOf(const ProgramRun& result, const QString& signal, const QString& metric)
{
    for (const QMap<QString, QString>& row : result.csv()) {
        if (row["signal"] == signal && row["metric"] == metric)
            return row;
    }
    return {};
}

} // namespace

class TestFieldCommand : public QObject {
    Q_OBJECT

private slots:
    void itLeadsWithTheAnswer()
    {
        const ProgramRun result = run("field --estimator ieee-p --estimator ieee-m --draws 0");
        QCOMPARE(result.exitCode, 0);
        QVERIFY2(result.out.startsWith("ieee-m leads with a typical worst TVE of "), result.out);
    }

    void theCsvHasEveryFigure()
    {
        const ProgramRun result = run("field --estimator ieee-p --family sag --draws 3 --seed 40 --csv");
        QCOMPARE(result.csv().size(), 11 * 5);
        const QMap<QString, QString> fault = rowOf(result, "fault-offset", "rfe_500ms_hz_s");
        VERIFY_NEAR(fault["worst"].toDouble(), 26, 0.5);
        QCOMPARE(fault["over_1_pct"], "2");
        QCOMPARE(fault["worst_seed"], "");
        VERIFY_BETWEEN(rowOf(result, "sag", "tve_pct")["worst_seed"].toInt(), 40, 42);
    }

    void theWorstDrawIsAScenarioThatGivesTheSameError()
    {
        const QString options = "field --estimator ieee-p --family pair --draws 4 --nominal 60 --rate 30 --snr 50 "
                                "--phases 3 --metric rfe_100ms_hz_s ";
        const QJsonObject draw = run(options + "--json").json()["estimators"][0]["worst_draws"]["pair"].toObject();
        QCOMPARE(draw["sample_rate_hz"].toInt(), 7680);
        QCOMPARE(draw["phases"].toInt(), 3);
        QCOMPARE(draw["noise"]["snr_db"].toInt(), 50);
        const Scratch scratch;
        const QString compare = "compare --estimator ieee-p --rate 30 --from 0.5 --to 1.8 --scenario " +
                                scratch.write("draw.json", QJsonDocument(draw).toJson());
        const double worst = rowOf(run(options + "--csv"), "pair", "rfe_100ms_hz_s")["worst"].toDouble();
        VERIFY_WITHIN_SHARE(run(compare + " --json").json()["results"][0]["rfe_100ms_hz_s"]["worst"].toDouble(), worst,
                            1e-8);
        VERIFY_WITHIN_SHARE(run(compare + " --csv").csv().value(0)["worst_rfe_100ms_hz_s"].toDouble(), worst, 1e-8);
    }

    void aReportsCommandRepeatsIt()
    {
        const QString options =
            "field --estimator dft --family crowd --draws 2 --seed 9 --snr 45 --rate 20 --nominal 60";
        const QString again = QRegularExpression("phasorbench (field .*)").match(run(options).out).captured(1);
        QCOMPARE(run(again + " --csv").out, run(options + " --csv").out);
    }

    void aPresetFollowsTheNominalFrequency()
    {
        const QJsonObject result = run("compare --preset tone-pair --nominal 60 --estimator dft --json").json();
        QCOMPARE(result["source"]["scenario"]["interharmonics"][0]["frequency_hz"].toDouble(), 25.56);
    }

    void aWindowedErrorCanBeSwept()
    {
        const ProgramRun result =
            run("sweep --preset islanding --estimator ieee-p --over phase_jumps.1.angle_deg=17.19,0 "
                "--metric rfe_100ms_hz_s --csv");
        const QList<QMap<QString, QString>> rows = result.csv();
        QCOMPARE(rows.size(), 2);
        VERIFY_NEAR(std::max(rows[0]["value"].toDouble(), rows[1]["value"].toDouble()), 19, 0.5);
    }

    void mistakesExitWithTwoAndSayWhy()
    {
        for (const auto& [arguments, message] :
             {std::pair{"--family storm", "weak-pair"}, std::pair{"--draws 0 --seed 2", "there are no draws"},
              std::pair{"--metric tpe_pct", "rfe_500ms_hz_s"}, std::pair{"--nominal 55", "50 and 60 Hz"},
              std::pair{"--draws 0 --estimator exec:/absent/program", "/absent/program"}}) {
            const ProgramRun result = run(QString("field --estimator dft ") + arguments);
            QCOMPARE(result.exitCode, 2);
            VERIFY_CONTAINS(result.err, message);
        }
    }
};

QTEST_GUILESS_MAIN(TestFieldCommand)
#include "tst_field_command.moc"
