#include "core/analyses/signal_export.h"
#include "core/project/project_file.h"
#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/phasor_table.h"
#include "tests/support/scratch.h"
#include "tests/support/traffic.h"

#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>

using namespace pb;
using namespace pb::test;

namespace {

Reading steady(double t)
{
    return {102, 36 * t, 50.1};
}

void pick(QDialog& dialog, const QString& name, const QString& text)
{
    const auto isReady = [&] {
        return dialog.findChild<QComboBox*>(name) != nullptr && dialog.findChild<QComboBox*>(name)->findText(text) >= 0;
    };
    QVERIFY2(QTest::qWaitFor(isReady, 60'000), qPrintable(name));
    auto& box = *dialog.findChild<QComboBox*>(name);
    box.setCurrentText(text);
    emit box.activated(box.currentIndex());
}

void acceptOnceItWorks(QDialog& dialog)
{
    const QPushButton& ok = *dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
    dialog.done(QTest::qWaitFor([&] { return ok.isEnabled(); }, 60'000) ? QDialog::Accepted : QDialog::Rejected);
}

} // namespace

class TestPhasorPages : public QObject {
    Q_OBJECT

private slots:
    void droppedPhasorsAreChartedAndSummedUp()
    {
        const Device other = [](double t) {
            return Reading{100, 36 * t - 30, 50.1, t > 1.99 && t < 2.49 ? 0x8000 : 0};
        };
        BenchWindow bench;
        bench.drop(
            Scratch().write("p.csv", phasorTable({steady, other}, 10, [](int frame) { return frame / 3 == 50; })));
        QCOMPARE(bench.page().objectName(), "phasors");
        VERIFY_NEAR(std::ranges::max(bench.drawn("chart1", "A")), 36 * 299 / 30.0, 1e-6);
        bench.click("unwrapped");
        VERIFY_BELOW(std::ranges::max(bench.drawn("chart1", "A")), 180.0);
        QCOMPARE(bench.cell("table", "B", "Available (%)"), "94.00");
        QCOMPARE(bench.chart("chart0").plot()->shades.size(), 1U);

        auto& channels = bench.find<QTreeWidget>("channels");
        channels.setCurrentItem(channels.topLevelItem(1));
        bench.settle();
        QCOMPARE(bench.chart("chart0").plot()->shades.size(), 2U);
        bench.choose("against", "1: A");
        VERIFY_NEAR(bench.drawn("chart1", "B").front(), -30, 1e-6);
        bench.trigger("undo");
        QCOMPARE(bench.chart("chart1").plot()->title, "Angle");
    }

    void aDroppedCaptureShowsItsSamplesOrItsPhasors()
    {
        const MadeStream stream;
        Pcap pcap;
        MergingUnit().send(pcap, 0, 800);
        pcap.addTcp(stream.timeOf(0), stream.config() + stream.frames(0, 20) + stream.frames(21, 50));
        const Scratch scratch;
        BenchWindow bench;
        bench.drop(scratch.write("bay.pcap", pcap.bytes()));
        QCOMPARE(bench.session().source()->recording()->samples(), 800U);

        bench.onNextDialog([](QDialog& dialog) {
            QVERIFY(dialog.findChild<QWidget*>("sv-id") != nullptr &&
                    dialog.findChild<QWidget*>("angle-unit") == nullptr);
            pick(dialog, "kind", "phasors");
            acceptOnceItWorks(dialog);
        });
        bench.trigger("reread");
        bench.showPage("phasors");
        QCOMPARE(bench.cell("table", "North", "Available (%)"), "98.00");
    }

    void theExamplesModesAreThoseThatItWasMadeWith()
    {
        const Scratch scratch;
        BenchWindow bench;
        bench.showPage("oscillation");
        bench.trigger("phasorExample");
        for (const char* quantity : {"Frequency", "Magnitude", "Angle"}) {
            bench.choose("quantity", quantity);
            VERIFY_NEAR(bench.cell("table", "Mode 1", "Damping %").toDouble(), 3, 0.3);
            VERIFY_NEAR(bench.cell("table", "Mode 2", "Frequency Hz").toDouble(), 0.71, 0.01);
        }
        QVERIFY(!bench.drawn("chart0", "Fit").empty() && !bench.drawn("aside", "Measured").empty());
        bench.triggerWithFile("export", scratch.path("m.html"));
        VERIFY_CONTAINS(scratch.read("m.html"), "strongest of 2 modes");
        bench.trigger("example");
        QVERIFY(!bench.chart("aside").isVisible());
    }

    void phasorsOpenedBesideARecordingAreOfferedForGrading()
    {
        const Scratch scratch;
        analyses::exportSignal(engine::Source({.durationS = 2, .offsetHz = 0.1}), {scratch.path("w.cfg")});
        const QString table = scratch.write("p.csv", phasorTable({steady}, 2));
        BenchWindow bench;
        bench.drop(scratch.path("w.cfg"));
        const auto reply = [&](const QString& name) {
            bench.onNextDialog([name](QDialog& question) { question.findChild<QPushButton*>(name)->click(); });
            bench.drop(table);
        };
        reply("cancel");
        QVERIFY(bench.session().source() && bench.session().context().phasors.empty());
        reply("grade");
        VERIFY_CONTAINS(bench.find<QLabel>("limits").text(),
                        "p.csv does not agree with the waveform: its TPE is 1.96 %");
        bench.showPage("phasors");
        QCOMPARE(bench.cell("table", "A", "Available (%)"), "100.00");
        reply("alone");
        QVERIFY(!bench.session().source() && bench.session().loaded().phasors);
    }

    void aTableThatSaysNothingIsAskedAboutAndTheAnswerIsKept()
    {
        const Scratch scratch;
        QByteArray text = phasorTable({steady}, 2);
        const QString path = scratch.write("p.csv", "s,<b>,c,d,e" + text.mid(text.indexOf('\n')));
        BenchWindow bench;
        bench.onNextDialog([](QDialog& dialog) {
            pick(dialog, "kind", "phasors");
            pick(dialog, "column3", "Magnitude");
            pick(dialog, "column1", "Time");
            pick(dialog, "column4", "Angle");
            acceptOnceItWorks(dialog);
        });
        bench.drop(path);
        VERIFY_NEAR(bench.drawn("chart0", "p.csv").front(), 102, 1e-9);

        bench.onNextDialog([](QDialog& dialog) {
            pick(dialog, "column5", "Frequency");
            acceptOnceItWorks(dialog);
        });
        bench.trigger("reread");
        QCOMPARE(bench.cell("table", "p", "Frequency and angle"), "agrees");
        project::saveProject({bench.session().project()}, scratch.path("kept.json"));
        QCOMPARE(runBench({"phasors", scratch.path("kept.json")}).csv().value(0)["frequency_hz"], "50.1");

        bench.drop(scratch.write("bad.csv", text.replace("\n1.000000,0,102", "\n1.000000,0,1o2")));
        VERIFY_CONTAINS(bench.takeMessage(), "bad.csv, line 32");
        QCOMPARE(bench.session().loaded().phasors->path, path);
    }
};

QTEST_MAIN(TestPhasorPages)
#include "tst_phasor_pages.moc"
