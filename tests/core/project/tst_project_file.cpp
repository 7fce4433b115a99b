#include "core/engine/plugins/program.h"
#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>

using namespace pb;
using namespace pb::test;

namespace {

const QString version1 = PHASORBENCH_SOURCE_DIR "/tests/data/project-1.json";

project::SavedProject load(const QString& path)
{
    return project::projectFromJson(io::JsonNode::load(path));
}

QString specsOf(const project::Project& project)
{
    QStringList entries;
    for (const project::EstimatorEntry& entry : project.estimators)
        entries << QString("%1 %2 %3").arg(entry.spec.text().c_str()).arg(entry.enabled).arg(entry.colour);
    return entries.join("; ");
}

} // namespace

class TestProjectFile : public QObject {
    Q_OBJECT

private slots:
    void version1OpensWhole()
    {
        const project::SavedProject saved = load(version1);
        const project::Project& p = saved.project;
        const QString folder = QFileInfo(version1).path();
        QCOMPARE(p.scenario, (signal::Scenario{.name = "Feeder 7",
                                               .sampleRateHz = 3200,
                                               .durationS = 3,
                                               .offsetHz = 0.5,
                                               .harmonics = {{5, 4, 30}},
                                               .noise = signal::Noise{70, 9}}));
        io::PhasorMapping mapping;
        mapping.set(io::PhasorMapping::Key::AngleUnit, "rad");
        QCOMPARE(p.recording.value(),
                 (project::RecordingChoice{folder + "/records/fault.cfg",
                                           {"GBK"},
                                           {{0, 1, 2}, 50, io::Side::Primary},
                                           true,
                                           project::DeviceChoice{folder + "/pmu/frames.csv", mapping, 15}}));
        QCOMPARE(specsOf(p), "twls-tracked:cycles=3,window=hann 1 2; dft 0 0; python:" + folder +
                                 "/mine.py 0 12; exec:" + folder + "/bin/firmware 0 13; exec:model --fast 0 14");
        QCOMPARE(p.profile->id, "ieee-c37.118.1-2011");
        QVERIFY(!p.usesRecording && p.performanceClass == standards::PerformanceClass::M && p.reportRate == 25 &&
                p.tpeWindow == metrics::TpeWindow::Forward);
        QCOMPARE(saved.view["sweep"]["seeds"], 2);
    }

    void whatIsSavedComesBackAndMovesWithItsFolder()
    {
        const Scratch scratch;
        QVERIFY(QDir(scratch.path("")).mkpath("here/数据"));
        project::SavedProject saved{project::defaultProject(), {{"page", "sweep"}}};
        saved.project.recording = {scratch.path("here/数据/a.csv"), {{}, 4800, 1e-3, ','}};
        // In the middle of an edit: this harmonic is above the Nyquist frequency.
        saved.project.scenario = {.sampleRateHz = 800, .offsetHz = 1.0 / 3, .harmonics = {{11, 1, 0}}};
        saveProject(saved, scratch.path("here/p.json"));
        QVERIFY(QDir(scratch.path("")).rename("here", "there"));
        saved.project.recording->path = scratch.path("there/数据/a.csv");
        QCOMPARE(load(scratch.path("there/p.json")).project, saved.project);
        QCOMPARE(load(scratch.path("there/p.json")).view, saved.view);
    }

    void anOwnProfileOutlivesItsFile()
    {
        const Scratch scratch;
        project::Project project = project::defaultProject();
        project.profile = standards::findProfile(scratch.write("mine.json", project.profile->text));
        project::saveProject({project}, scratch.path("p.json"));
        QVERIFY(QFile::remove(scratch.path("mine.json")));
        QCOMPARE(load(scratch.path("p.json")).project.profile->title().text(), project.profile->title().text());
    }

    void aMistakeIsNamedWithItsKey()
    {
        const Scratch scratch;
        const auto changed = [&](const char* from, const char* to) {
            return load(scratch.write("p.json", io::readFile(version1, 100'000).replace(from, to)));
        };
        VERIFY_REFUSED(changed("\"version\": 1,", "\"version\": 2, \"new\": 1,"),
                       "p.json: it was saved by a newer PhasorBench");
        VERIFY_REFUSED(changed("dft:cycles=1", "dft:cycles=99"), "estimators.2.spec: dft: cycles must be");
        VERIFY_REFUSED(changed("[1, 2, 3]", "[1, 2]"), "recording.channels: expected one channel or three");
        VERIFY_REFUSED(changed("\"class\"", "\"klass\""), "klass");
    }
};

QTEST_GUILESS_MAIN(TestProjectFile)
#include "tst_project_file.moc"
