#include "tests/support/bench_window.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"
#include "ui/pages/live/live_page.h"
#include "ui/report/result_report.h"

#include <QAbstractButton>
#include <QAbstractSpinBox>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QJsonArray>
#include <QLineEdit>
#include <QListView>
#include <QTabWidget>
#include <QTimer>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

QJsonObject withoutTimes(QJsonObject result)
{
    for (const char* key : {"results", "estimators"}) {
        if (!result.value(key).isArray())
            continue;
        QJsonArray rows;
        for (const auto each : result.value(key).toArray()) {
            QJsonObject row = each.toObject();
            row.remove("time_per_estimate_s");
            rows.append(each.isObject() ? QJsonValue(row) : QJsonValue(each));
        }
        result[key] = rows;
    }
    return result;
}

class Walk {
public:
    Walk(BenchWindow& bench, const Scratch& scratch, std::mt19937& random)
        : m_bench(bench), m_scratch(scratch), m_random(random)
    {
        QObject::connect(&m_doorman, &QTimer::timeout, [this] { answerDialog(); });
        m_doorman.start(5);
    }

    void take(int actions)
    {
        for (int i = 0; i < actions; ++i) {
            act();
            QTest::qWait(pick(4) == 0 ? 15 : 0);
        }
    }

    /// On that page, with the Live page paused and no other at work.
    void comeToRest(const QString& pageName)
    {
        // A change of source starts the signal again, and may change the page, so one that is under way must end first.
        QVERIFY(QTest::qWaitFor([this] { return !m_bench.session().isLoading(); }, 600'000));
        // These would take minutes over a standard's plan, and show nothing about the window that the others do not.
        m_bench.session().edit([](project::Project& project) {
            for (project::EstimatorEntry& entry : project.estimators) {
                const std::string& id = entry.spec.method().id;
                entry.enabled = entry.enabled && id != "tfm" && id != "matrix-pencil" && id != "adaptive-taylor";
            }
        });
        m_bench.window().findChild<QAction*>("page.comparison")->trigger();
        dynamic_cast<ui::LivePage&>(m_bench.page()).playback().setRunning(false);
        m_bench.window().findChild<QAction*>("page." + pageName)->trigger();
        for (const ui::Page* page : m_bench.window().findChildren<ui::Page*>()) {
            if (page != &m_bench.page() && page->objectName() != u"comparison")
                page->findChild<ui::JobRunner*>()->cancel();
        }
        m_bench.settle();
    }

    /// As a command would run it. Empty if the set-up does not allow it.
    [[nodiscard]] std::optional<QJsonObject> freshResult(const analyses::Analysis& analysis)
    {
        const project::Project& project = m_bench.session().project();
        engine::Progress progress;
        try {
            const analyses::Job job =
                analysis.job(project.choices, contextForWindow(project, m_bench.session().loaded()));
            return withoutTimes(ui::report::reportOf(analysis, job(progress), project.traceColours()).json());
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    /// The Live page has a time of its own. It goes by way of another source and back, so that nothing is kept.
    [[nodiscard]] QJsonObject freshLiveResult()
    {
        const project::Project project = m_bench.session().project();
        m_bench.session().edit([](project::Project& p) {
            p.estimators.clear();
            p.scenario.magnitude *= 2;
        });
        m_bench.settle();
        m_bench.session().edit([&](project::Project& p) { p = project; });
        m_bench.settle();
        return m_bench.page().reportMaker()().json();
    }

private:
    int pick(qsizetype count) { return static_cast<int>(m_random() % static_cast<unsigned>(count)); }

    template <typename T>
    T* any()
    {
        QList<T*> usable = m_bench.window().findChildren<T*>();
        // These would use a port that is not this test's.
        usable.removeIf([](T* widget) {
            return !widget->isVisible() || !widget->isEnabled() || widget->objectName() == u"serve" ||
                   widget->objectName() == u"connect";
        });
        return usable.isEmpty() ? nullptr : usable[pick(usable.size())];
    }

    void answerDialog()
    {
        if (QWidget* menu = QApplication::activePopupWidget())
            menu->close();
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        auto* name = dialog != nullptr ? dialog->findChild<QLineEdit*>("fileNameEdit") : nullptr;
        if (name != nullptr && !m_fileName.isEmpty()) {
            name->setText(m_scratch.path(std::exchange(m_fileName, {})));
            // Later, because it may open another dialog, which this timer must be free to answer.
            QTimer::singleShot(0, dialog, &QDialog::accept);
        } else if (dialog != nullptr) {
            dialog->close();
        }
    }

    void trigger(const QStringList& names)
    {
        const QString& name = names[pick(names.size())];
        m_fileName = name == u"export"
                         ? QString("%1.%2").arg(m_random()).arg(QStringList{"csv", "json", "html", "pdf"}[pick(4)])
                         : "";
        m_bench.window().findChild<QAction*>(name)->trigger();
    }

    void act()
    {
        const int kind = pick(20);
        if (auto* button = any<QAbstractButton>(); kind < 5 && button != nullptr) {
            button->click();
        } else if (auto* number = any<QAbstractSpinBox>(); kind < 9 && number != nullptr) {
            number->stepBy(pick(21) - 10);
        } else if (auto* box = any<QComboBox>(); kind < 11 && box != nullptr) {
            QTest::keyClick(box, pick(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
        } else if (auto* chart = any<ui::charts::ChartView>(); kind < 13 && chart != nullptr) {
            QTest::keyClick(chart, std::array{Qt::Key_Plus, Qt::Key_Minus, Qt::Key_Left, Qt::Key_A, Qt::Key_B,
                                              Qt::Key_Return}[pick(6)]);
        } else if (auto* list = any<QListView>(); kind < 15 && list != nullptr) {
            QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, {10, pick(list->viewport()->height())});
        } else if (auto* tabs = any<QTabWidget>(); kind < 17) {
            tabs->setCurrentIndex(pick(tabs->count()));
        } else if (kind < 19) {
            trigger({"undo", "undo", "redo", "example", "phasorExample", "run", "restart", "cursors", "export", "new",
                     "theme.1", "theme.2", "undo"});
        } else {
            for (ui::JobRunner* jobs : m_bench.window().findChildren<ui::JobRunner*>())
                jobs->cancel();
        }
    }

    BenchWindow& m_bench;
    const Scratch& m_scratch;
    std::mt19937& m_random;
    QTimer m_doorman;
    QString m_fileName;
};

} // namespace

class TestRandomWalk : public QObject {
    Q_OBJECT

private slots:
    // PHASORBENCH_WALK_SEED takes another walk.
    void thousandsOfActionsLeaveNothingStale()
    {
        const Scratch scratch;
        std::mt19937 random(qEnvironmentVariableIntValue("PHASORBENCH_WALK_SEED"));
        QMap<QString, int> compared;
        for (int window = 0; window < 8; ++window) {
            BenchWindow bench;
            Walk walk(bench, scratch, random);
            for (int leg = 0; leg < 5; ++leg) {
                walk.take(60);
                // What is on show must be what a fresh run of the set-up gives. The other pages take turns.
                const std::vector<analyses::Analysis>& all = analyses::allAnalyses();
                const analyses::Analysis& analysis = all[1 + (5 * window + leg) % (all.size() - 1)];
                const bool needsPhasors = analysis.input == analyses::Description::Input::Phasors;
                if (needsPhasors)
                    bench.window().findChild<QAction*>("phasorExample")->trigger();
                walk.comeToRest(analysis.id);
                if (const ui::Page::ReportMaker shown = bench.page().reportMaker()) {
                    QCOMPARE(std::optional(withoutTimes(shown().json())), walk.freshResult(analysis));
                    ++compared[analysis.id];
                }

                if (needsPhasors)
                    bench.session().edit([](project::Project& project) { project.usesRecording = false; });
                walk.comeToRest("comparison");
                const ui::Page::ReportMaker shown = bench.page().reportMaker();
                QVERIFY(bench.session().source() || !shown);
                if (shown) {
                    QCOMPARE(withoutTimes(shown().json()), withoutTimes(walk.freshLiveResult()));
                    ++compared["comparison"];
                }
            }
            // The window is closed with work under way.
            walk.take(20);
        }
        QVERIFY(compared["comparison"] >= 20);
        for (const analyses::Analysis& analysis : analyses::allAnalyses())
            QVERIFY2(compared[analysis.id] > 0, qPrintable(analysis.id));
    }
};

QTEST_MAIN(TestRandomWalk)
#include "tst_random_walk.moc"
