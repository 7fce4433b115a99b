#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>

using namespace pb::test;

class TestLayerCheck : public QObject {
    Q_OBJECT

private slots:
    void aPlantedIncludeIsFound_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("included");
        QTest::addColumn<QString>("objection");
        QTest::newRow("down") << "ui/report/b.cpp" << QByteArray("<core/analyses/a.h>") << "";
        QTest::newRow("up in core") << "core/engine/b.cpp" << QByteArray("<core/analyses/a.h>") << "may not depend";
        QTest::newRow("up in ui") << "ui/report/b.cpp" << QByteArray("<ui/panels/a.h>") << "may not depend";
        QTest::newRow("old path") << "ui/report/b.cpp" << QByteArray("<core/engine/score.h>") << "present path";
        QTest::newRow("charts") << "ui/report/b.cpp" << QByteArray("<QLineSeries>") << "only ui/charts";
        QTest::newRow("numerics") << "core/dsp/b.cpp" << QByteArray("<QString>") << "standard library";
    }

    void aPlantedIncludeIsFound()
    {
        QFETCH(QString, file);
        QFETCH(QByteArray, included);
        QFETCH(QString, objection);
        const Scratch scratch;
        for (const QString& name : {file, QString("core/analyses/a.h"), QString("ui/panels/a.h")}) {
            QVERIFY(QDir().mkpath(QFileInfo(scratch.path(name)).path()));
            scratch.write(name, name == file ? "#include " + included : "");
        }
        const ProgramRun run = runProgram("python3", {PHASORBENCH_SOURCE_DIR "/scripts/layers.py", scratch.path("")});
        QCOMPARE(run.exitCode, objection.isEmpty() ? 0 : 1);
        VERIFY_CONTAINS(run.err, objection);
    }

    void aPrivateNameOfTwoNeighboursIsFound()
    {
        const Scratch scratch;
        QVERIFY(QDir().mkpath(scratch.path("core/dsp")));
        scratch.write("core/dsp/a.cpp", "namespace {\nint half(int x);\n} // namespace\n");
        scratch.write("core/dsp/b.cpp", "namespace {\ndouble half(double x);\n} // namespace\n");
        VERIFY_CONTAINS(runProgram("python3", {PHASORBENCH_SOURCE_DIR "/scripts/layers.py", scratch.path("")}).err,
                        "b.cpp: half is also a private name of core/dsp/a.cpp");
    }
};

QTEST_GUILESS_MAIN(TestLayerCheck)
#include "tst_layer_check.moc"
