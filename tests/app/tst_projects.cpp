#include "core/io/files.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace pb;
using namespace pb::test;

namespace {

const QString version1 = PHASORBENCH_SOURCE_DIR "/tests/data/project-1.json";

} // namespace

class TestProjects : public QObject {
    Q_OBJECT

private slots:
    void aProjectGivesWhatItsOptionsWould()
    {
        const QStringList signal{"--preset",      "static",
                                 "--sample-rate", "3200",
                                 "--duration",    "3",
                                 "--set",         "offset_hz=0.5",
                                 "--set",         "harmonics.1.order=5",
                                 "--set",         "harmonics.1.magnitude_pct=4",
                                 "--set",         "harmonics.1.phase_deg=30",
                                 "--set",         "noise.snr_db=70",
                                 "--set",         "noise.seed=9"};
        const QStringList settings{"--estimator", "twls-tracked:cycles=3,window=hann", "--rate", "25"};
        const QStringList standard{"--standard", "ieee-c37.118.1-2011", "--class", "M"};
        const std::vector<std::pair<QStringList, QStringList>> cases{
            {{"estimate"}, signal + settings + QStringList{"--tpe-window", "forward"}},
            {{"comply", "--csv"},
             settings + standard + QStringList{"--phases", "1", "--sample-rate", "800", "--snr", "90"}},
            {{"oscillation", "--csv"}, signal + QStringList{"--from", "0.5", "--to", "2.5"}},
            {{"sweep", "--csv"},
             signal + settings + standard +
                 QStringList{"--over", "noise.snr_db=40,50,60", "--over", "estimator.cycles=2,4", "--seeds", "2",
                             "--metric", "fe_hz", "--statistic", "rms"}}};
        for (const auto& [command, options] : cases) {
            const ProgramRun ofProject = runBench(command + QStringList{version1});
            QVERIFY2(ofProject.csv().size() > 2, qPrintable(ofProject.err));
            QCOMPARE(ofProject.out, runBench(command + options).out);
        }
    }

    void aProjectStartsNoProgramUnasked()
    {
        const Scratch scratch;
        const QJsonArray estimators{QJsonObject{{"command", "touch " + scratch.path("ran")}}};
        const QString project = scratch.write(
            "p.json",
            QJsonDocument(QJsonObject{{"format", "phasorbench-project"}, {"estimators", estimators}}).toJson());
        const ProgramRun refused = runBench({"compare", project});
        QCOMPARE(refused.exitCode, 2);
        VERIFY_CONTAINS(refused.err, "--run-programs");
        QCOMPARE(runBench({"harmonics", project}).exitCode, 0);
        QVERIFY(!QFile::exists(scratch.path("ran")));
        QCOMPARE(runBench({"compare", project, "--run-programs"}).exitCode, 2);
        QVERIFY(QFile::exists(scratch.path("ran")));
    }

    void aFailedProgramFailsComplianceAndTheOthersAreJudged()
    {
        const ProgramRun run = runBench(
            {"comply", "--estimator", "exec:false", "--estimator", "ieee-p", "--sample-rate", "800", "--json"});
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.json()["results"].toArray().at(0)["verdict"], "fail");
        QCOMPARE(run.json()["results"].toArray().at(1)["verdict"], "pass");
    }
};

QTEST_GUILESS_MAIN(TestProjects)
#include "tst_projects.moc"
