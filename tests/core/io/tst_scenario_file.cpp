#include "core/io/scenario_file.h"
#include "core/signal/scenario_schema.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDir>

using namespace pb;
using namespace pb::test;

namespace {

signal::Scenario read(const QByteArray& text)
{
    return io::scenarioFromJson(io::JsonNode::parse(text, "s.json"));
}

} // namespace

class TestScenarioFile : public QObject {
    Q_OBJECT

private slots:
    void aVersion1FileOpensWhole()
    {
        const io::JsonNode file = io::JsonNode::load(PHASORBENCH_SOURCE_DIR "/tests/data/scenario-1.json");
        QCOMPARE(io::scenarioToJson(io::scenarioFromJson(file)), file.object());
    }

    void everyComponentSurvivesSaving()
    {
        signal::Scenario scenario{.name = "测试 <b>", .unit = "kA", .offsetHz = 0.1 + 0.2};
        for (const signal::Component& component : signal::components()) {
            if (component.add)
                component.add(scenario);
        }
        QVERIFY(read(QByteArray::fromStdString(io::jsonText(io::scenarioToJson(scenario)))) == scenario);
    }

    void whatIsLeftOutTakesItsDefault()
    {
        const signal::Scenario scenario = read("\xEF\xBB\xBF"
                                               R"({"nominal_hz": 60, "am": {}})");
        QCOMPARE(scenario.sampleRateHz, 7680.0);
        QCOMPARE(scenario.am.value().depth, 10.0);
    }

    void aMistakeIsReportedWithItsKey()
    {
        VERIFY_REFUSED(read("{\n\"offset_hz\": 1,\n}"), "s.json, line 3: this is not valid JSON");
        VERIFY_REFUSED(read(R"({"ofset_hz": 1})"), "the key \"ofset_hz\" is not known");
        VERIFY_REFUSED(read(R"({"offset_hz": 1, "offset_hz": 2})"), "given twice");
        VERIFY_REFUSED(read(R"({"offset_hz": "1"})"), "offset_hz: expected a number without quotes");
        VERIFY_REFUSED(read(R"({"harmonics": [{}, {"order": 1}]})"),
                       "harmonics.2.order: expected a whole number from 2");
        VERIFY_REFUSED(read(R"({"harmonics": [{"order": 64}]})"), "s.json: Harmonic 64 reaches");
        VERIFY_REFUSED(read(R"({"version": 2, "new": 1})"), "saved by a newer PhasorBench");
        VERIFY_REFUSED(read(R"({"format": "phasorbench-profile"})"), "expected \"phasorbench-scenario\"");
    }

    void presetsAreFoundById()
    {
        for (const char* id : {"static", "am", "pm", "harmonic", "noise", "ramp", "step", "out-of-band", "fault"})
            QVERIFY(!io::presetScenario(id).description.empty());
        VERIFY_REFUSED(io::presetScenario("storm"), "The presets are mixed, static");
    }

    void anUnfinishedWriteLeavesTheEarlierFile()
    {
        const Scratch scratch;
        const QString path = scratch.write("kept.json", "earlier");
        io::AtomicFile(path).write("later");
        QCOMPARE(scratch.read("kept.json"), "earlier");
        QCOMPARE(QDir(scratch.path("")).entryList(QDir::Files), QStringList{"kept.json"});
        VERIFY_REFUSED(io::writeFile(scratch.path("no/folder.json"), "x"), "cannot be written");
    }
};

QTEST_GUILESS_MAIN(TestScenarioFile)
#include "tst_scenario_file.moc"
