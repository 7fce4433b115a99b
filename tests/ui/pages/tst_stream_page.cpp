#include "core/project/project_file.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/fake_pmu.h"
#include "tests/support/scratch.h"
#include "ui/session/connection.h"
#include "ui/session/serving.h"

#include <QCheckBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>

using namespace pb;
using namespace pb::test;

namespace {

void connectTo(BenchWindow& bench, std::uint16_t port, int id)
{
    bench.type("host", "127.0.0.1");
    bench.type("port", QString::number(port));
    bench.type("id", QString::number(id));
    bench.click("connect");
}

QString textOf(BenchWindow& bench, const QString& label)
{
    return bench.find<QLabel>(label).text();
}

double latestOn(BenchWindow& bench, const QString& chart)
{
    const std::vector<ui::charts::Curve>& curves = bench.chart(chart).plot()->curves;
    return curves.empty() ? NAN : curves.front().points->y(curves.front().points->size() - 1);
}

} // namespace

class TestStreamPage : public QObject {
    Q_OBJECT

private slots:
    void aDeviceIsChartedRecordedAndOpened()
    {
        const Scratch scratch;
        FakePmu device(true, configurationOf(2, 2, 100));
        device.configuration.pmus.back().name = "<b>East";
        device.tamper = [](int number, const std::string& frame) { return number == 2 ? "" : frame; };
        BenchWindow bench;
        bench.showPage("stream");
        bench.click("connect");
        VERIFY_CONTAINS(textOf(bench, "state"), "Give the device's host");
        bench.choose("transport", "UDP");
        connectTo(bench, device.target().address.port, FakePmu::id);
        WAIT_FOR(latestOn(bench, "chart0") == 100);
        VERIFY_CONTAINS(textOf(bench, "state"), "Receiving id 7");
        bench.choose("phasor", "<b>East: P2");
        WAIT_FOR(latestOn(bench, "chart0") == 400);
        VERIFY_NEAR(latestOn(bench, "chart1"), 40, 1e-5);
        WAIT_FOR(bench.cell("counts", "100", "Frames lost") == u"1");
        QCOMPARE(bench.cell("pmus", "<b>East", "Phasors"), "P1, P2");
        device.stat = 0x2000;
        WAIT_FOR(bench.cell("pmus", "PMU 1", "Status") == u"out of sync");
        bench.triggerWithFile("export", scratch.path("s.html"));
        VERIFY_CONTAINS(scratch.read("s.html"), "&lt;b&gt;East");

        bench.answerWithFile(scratch.path("d.bin"));
        bench.click("recordStream");
        WAIT_FOR(textOf(bench, "recorded").startsWith("Recording") && scratch.read("d.bin").size() > 2000);
        bench.click("connect");
        WAIT_FOR(device.commands.back() == 1 && textOf(bench, "recorded").startsWith("Recorded"));
        bench.click("openRecorded");
        QCOMPARE(bench.takeMessage(), QString());
        QCOMPARE(bench.page().objectName(), "phasors");
        QCOMPARE(bench.cell("table", "PMU 1", "Available (%)"), "100.00");
    }

    void theSwitchServesTheOpenSourceAndTheConnectionComesBack()
    {
        BenchWindow bench;
        bench.session().edit([](project::Project& project) { project.scenario = {.magnitude = 100}; });
        bench.showPage("stream");
        bench.type("serve_port", "0");
        bench.click("serve");
        WAIT_FOR(textOf(bench, "serving").startsWith("Serving"));
        const engine::stream::Address address = bench.session().serving().status().address;
        QCOMPARE(address.host, "127.0.0.1");
        connectTo(bench, address.port, 1);
        WAIT_FOR(std::abs(latestOn(bench, "chart0") - 100) < 0.01);
        bench.session().edit([](project::Project& project) { project.scenario.magnitude = 150; });
        WAIT_FOR(std::abs(latestOn(bench, "chart0") - 150) < 0.01);
        QCOMPARE(bench.cell("counts", "50", "Frames lost"), "0");

        bench.click("serve");
        WAIT_FOR(textOf(bench, "state").startsWith("Reconnecting"));
        bench.type("serve_port", QString::number(address.port));
        bench.click("serve");
        WAIT_FOR(bench.cell("counts", "50", "Reconnections") == u"1");
        bench.trigger("new");
        QVERIFY(!bench.session().serving().isOn());
    }

    void aProjectKeepsTheChoicesButNeverConnects()
    {
        const Scratch scratch;
        FakePmu device;
        project::SavedProject saved{project::defaultProject(), {.page = "stream"}};
        saved.project.stream = {
            .host = "127.0.0.1", .port = device.target().address.port, .id = 7, .spanS = 30, .servedPort = 0};
        saveProject(saved, scratch.path("p.json"));
        BenchWindow bench;
        bench.drop(scratch.path("p.json"));
        QCOMPARE(bench.page().objectName(), "stream");
        QCOMPARE(bench.session().project().stream, saved.project.stream);
        QTest::qWait(200);
        QVERIFY(device.commands.empty() && !bench.find<QCheckBox>("serve").isChecked());
        bench.type("id", "8");
        bench.trigger("undo");
        QCOMPARE(bench.session().project().stream.id, 7);

        device.stopListening();
        bench.click("connect");
        WAIT_FOR(textOf(bench, "state").contains("the connection was refused"));
        QVERIFY(!bench.session().connection().status().isOn());
    }
};

QTEST_MAIN(TestStreamPage)
#include "tst_stream_page.moc"
