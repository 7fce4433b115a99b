#include "tests/support/checks.h"
#include "ui/session/job_runner.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

using namespace pb;
using engine::Progress;

namespace {

constexpr int patienceMs = 60'000;

/// Work that says when it has begun, and ends only once it is cancelled.
auto untilCancelled(QSemaphore& begun)
{
    return [&begun](Progress& progress) {
        begun.release();
        while (!progress.cancelled())
            QThread::msleep(1);
        return 1;
    };
}

} // namespace

class TestJobRunner : public QObject {
    Q_OBJECT

private slots:
    void workRunsElsewhereAndItsResultArrivesHere()
    {
        ui::JobRunner jobs(nullptr);
        std::optional<std::pair<QThread*, QThread*>> threads;
        jobs.start(
            "Adding", [](Progress&) { return QThread::currentThread(); },
            [&](QThread* worker) {
                threads = {worker, QThread::currentThread()};
            });
        QVERIFY(jobs.busy() && jobs.activity() == u"Adding");
        QTRY_VERIFY_WITH_TIMEOUT(threads, patienceMs);
        QVERIFY(threads->first != thread() && threads->second == thread() && !jobs.busy());
    }

    void onlyTheLatestJobDelivers()
    {
        ui::JobRunner jobs(nullptr);
        QSemaphore begun;
        QList<int> delivered;
        const auto keep = [&](int result) { delivered << result; };
        jobs.start({}, untilCancelled(begun), keep);
        begun.acquire();
        for (const int result : {2, 3})
            jobs.start(
                {}, [result](Progress&) { return result; }, keep);
        QTRY_VERIFY_WITH_TIMEOUT(!jobs.busy(), patienceMs);
        QCOMPARE(delivered, QList{3});
    }

    void cancellingIsAnnouncedAndAbandoningIsNot()
    {
        ui::JobRunner jobs(nullptr);
        const QSignalSpy cancelled(&jobs, &ui::JobRunner::cancelled);
        QSemaphore begun;
        for (const auto stop : {&ui::JobRunner::abandon, &ui::JobRunner::cancel}) {
            QCOMPARE(cancelled.size(), 0);
            jobs.start({}, untilCancelled(begun), [](int) { QFAIL("a dropped job delivered"); });
            begun.acquire();
            QTRY_VERIFY_WITH_TIMEOUT(jobs.isTakingLong(), patienceMs);
            (jobs.*stop)();
            QVERIFY(!jobs.busy());
        }
        jobs.cancel();
        QCOMPARE(cancelled.size(), 1);
    }

    void whatIsThrownBecomesAMessage()
    {
        ui::JobRunner jobs(nullptr);
        QString failure;
        connect(&jobs, &ui::JobRunner::failed, this, [&](const Message& cause) { failure = cause.text().c_str(); });
        for (const auto& [error, words] :
             {std::pair{std::make_exception_ptr(InputError(Message::verbatim("No."))), "No."},
              {std::make_exception_ptr(std::bad_alloc()), "not enough memory"},
              {std::make_exception_ptr(std::logic_error("odd")), "Internal error: odd"}}) {
            jobs.start(
                {}, [error = error](Progress&) -> int { std::rethrow_exception(error); },
                [](int) { QFAIL("a failed job delivered"); });
            QTRY_VERIFY_WITH_TIMEOUT(!jobs.busy(), patienceMs);
            VERIFY_CONTAINS(failure, words);
        }
    }

    void itsEndStopsTheJobAndWaitsForIt()
    {
        QSemaphore begun;
        std::atomic<bool> ended = false;
        {
            ui::JobRunner jobs(nullptr);
            jobs.start(
                {}, [&](Progress& progress) { return ended = untilCancelled(begun)(progress) == 1; },
                [](bool) { QFAIL("a dropped job delivered"); });
            begun.acquire();
        }
        QVERIFY(ended);
        QCoreApplication::processEvents();
    }
};

QTEST_GUILESS_MAIN(TestJobRunner)
#include "tst_job_runner.moc"
