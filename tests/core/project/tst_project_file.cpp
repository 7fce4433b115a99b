#include "core/engine/plugins/program.h"
#include "core/project/project_file.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>

using namespace pb;
using namespace pb::test;

namespace {

const QString version1 = PHASORBENCH_SOURCE_DIR "/tests/data/project-1.json";
const QString version2 = PHASORBENCH_SOURCE_DIR "/tests/data/project-2.json";

analyses::Choices choicesOfTheSamples()
{
    using namespace analyses;
    using enum ChartMode;
    Choices all;
    std::get<ComparisonChoices>(all) = {.reference = "twls-tracked:cycles=3,window=hann",
                                        .spanS = 1,
                                        .speed = 0.5,
                                        .logarithmic = false,
                                        .withTruth = {Error, Error, Rate, Value, Value, Tpe},
                                        .withoutTruth = {Value, Value, Value, Value, Value, Tpe}};
    std::get<ComplianceChoices>(all) = {.sampleRateHz = 800, .phases = 1, .noisy = true, .snrDb = 90};
    std::get<HarmonicChoices>(all) = {
        .quantity = HarmonicView::Quantity::Phase, .trendOrder = 5, .atS = 1, .transformer = "0.5"};
    std::get<OscillationChoices>(all) = {.fromS = 0.5, .toS = 2.5};
    std::get<SweepChoices>(all) = {
        .axes = {AxisChoice{.parameter = "noise.snr_db", .from = 40, .to = 60, .points = 3},
                 AxisChoice{.parameter = "estimator.cycles", .from = 2, .to = 4, .points = 2}},
        .metric = metrics::Metric::Fe,
        .statistic = Statistic::Rms,
        .seeds = 2,
        .logarithmic = false};
    std::get<PaperChoices>(all) = {.paper = "tpe"};
    return all;
}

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
                                               .harmonics = {{.order = 5, .magnitudePct = 4, .phaseDeg = 30}},
                                               .noise = signal::Noise{.snrDb = 70, .seed = 9}}));
        io::PhasorMapping mapping;
        mapping.set(io::PhasorMapping::Key::AngleUnit, "rad");
        QCOMPARE(
            p.recording.value(),
            (project::RecordingChoice{.path = folder + "/records/fault.cfg",
                                      .options = {.encoding = "GBK"},
                                      .selection = {.channels = {0, 1, 2}, .nominalHz = 50, .side = io::Side::Primary},
                                      .playsScenario = true,
                                      .device = project::DeviceChoice{
                                          .path = folder + "/pmu/frames.csv", .mapping = mapping, .colour = 11}}));
        QCOMPARE(specsOf(p), "twls-tracked:cycles=3,window=hann 1 2; dft 0 0; python:" + folder +
                                 "/mine.py 0 12; exec:" + folder + "/bin/firmware 0 13; exec:model --fast 0 14");
        QCOMPARE(p.profile->id, "ieee-c37.118.1-2011");
        QVERIFY(!p.usesRecording && p.performanceClass == standards::PerformanceClass::M && p.reportRate == 25 &&
                p.tpeWindow == metrics::TpeWindow::Forward);
        QCOMPARE(p.choices, choicesOfTheSamples());
        QCOMPARE(saved.view,
                 (project::View{.page = "sweep", .zoomS = {{-0.875, -0.125}}, .cursorsS = {{-0.75, -0.25}}}));
        QCOMPARE(warningsOf(saved.warnings), "");
    }

    void savingVersion1KeepsAllThatItHeld()
    {
        const Scratch scratch;
        const project::SavedProject before = load(version1);
        saveProject(before, scratch.path("p.json"));
        QCOMPARE(io::JsonNode::load(scratch.path("p.json"))["version"].number(), 2);
        for (const QString& path : {scratch.path("p.json"), version2}) {
            project::SavedProject after = load(path);
            QCOMPARE(specsOf(after.project), specsOf(before.project));
            after.project.estimators = before.project.estimators;
            QVERIFY(after.project == before.project && after.view == before.view && after.warnings.empty());
        }
    }

    void theChartModesOfVersion1AreThoseOfItsSource()
    {
        const Scratch scratch;
        const QByteArray text = io::readFile(version1, 100'000)
                                    .replace("generator", "recording")
                                    .replace("scenario\": true", "scenario\": false");
        const auto modes = load(scratch.write("p.json", text)).project.of<analyses::ComparisonChoices>();
        QCOMPARE(modes.withoutTruth, std::get<analyses::ComparisonChoices>(choicesOfTheSamples()).withTruth);
        QCOMPARE(modes.withTruth, analyses::ComparisonChoices().withTruth);
    }

    void anUnknownKeyIsAWarningAndIsSavedAgain()
    {
        const Scratch scratch;
        const project::SavedProject saved = load(scratch.write("p.json", io::readFile(version2, 100'000)
                                                                             .replace("\"class\"", "\"klass\"")
                                                                             .replace("\"seeds\"", "\"seads\"")
                                                                             .replace("\"offset_hz\"", "\"ofset\"")));
        QCOMPARE(saved.warnings.size(), 3U);
        for (const char* words :
             {"p.json: the key \"klass\"", "sweep: the key \"seads\"", "scenario: the key \"ofset\""})
            VERIFY_CONTAINS(warningsOf(saved.warnings), words);
        saveProject(saved, scratch.path("p.json"));
        QCOMPARE(io::JsonNode::load(scratch.path("p.json"))["sweep"]["seads"].number(), 2);
    }

    void everyChoiceIsSavedAndRefusesAWrongType()
    {
        const Scratch scratch;
        const QJsonObject complete =
            io::JsonNode::parse(project::projectText({project::defaultProject()}, "p.json"), {}).object();
        for (const analyses::Analysis& analysis : analyses::allAnalyses()) {
            for (const QString& key : io::keysOf(analysis.fields)) {
                QVERIFY(complete[analysis.id].toObject().contains(key));
                QJsonObject wrong = complete;
                wrong[analysis.id] = QJsonObject{{key, QJsonObject()}};
                VERIFY_REFUSED(load(scratch.write("p.json", io::jsonText(wrong).c_str())),
                               analysis.id + u'.' + key + ": expected");
            }
        }
    }

    void whatIsSavedComesBackAndMovesWithItsFolder()
    {
        const Scratch scratch;
        QVERIFY(QDir(scratch.path("")).mkpath("here/数据"));
        project::SavedProject saved{project::defaultProject(), {.page = "sweep"}};
        saved.project.recording = {scratch.path("here/数据/a.csv"),
                                   {.sampleRateHz = 4800, .timeUnitS = 1e-3, .decimalMark = ','}};
        // In the middle of an edit: this harmonic is above the Nyquist frequency.
        saved.project.scenario = {
            .sampleRateHz = 800, .offsetHz = 1.0 / 3, .harmonics = {{.order = 11, .magnitudePct = 1}}};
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
        VERIFY_REFUSED(changed("\"version\": 1,", "\"version\": 3, \"new\": 1,"),
                       "p.json: it was saved by a newer PhasorBench");
        VERIFY_REFUSED(changed("dft:cycles=1", "dft:cycles=99"), "estimators.2.spec: dft: cycles must be");
        VERIFY_REFUSED(changed("[1, 2, 3]", "[1, 2]"), "recording.channels: expected one channel or three");
        VERIFY_REFUSED(changed("\"phases.1\"", "2"), "view.compliance.phases: expected one of 1, 3");
        VERIFY_REFUSED(changed("\"order\": 5, \"quantity", "\"order\": 51, \"quantity"),
                       "view.harmonics.order: expected a whole number from 1 to 50");
        QCOMPARE(changed("\"to\": 2.5", "\"to\": 0").project.of<analyses::OscillationChoices>(),
                 analyses::OscillationChoices());
        QCOMPARE(changed("\"phases.1\"", "1").project.of<analyses::ComplianceChoices>().phases, 1);
    }
};

QTEST_GUILESS_MAIN(TestProjectFile)
#include "tst_project_file.moc"
