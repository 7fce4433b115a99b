#include "core/engine/plugins/child.h"

#include "core/io/files.h"
#include "core/out_of_memory.h"

#include <QDeadlineTimer>
#include <QProcess>
#include <QThread>

#include <csignal>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace pb::engine::plugins {
namespace {

constexpr int pollMs = 20;
/// A cancelled answer is still waited for this long, which is cheaper than starting the program again.
constexpr int graceMs = 400;
constexpr qsizetype mostErrorBytes = 1500;

/// The child leads a process group, so that whatever it starts can be killed with it.
void start(QProcess& process, const Invocation& invocation)
{
#ifdef Q_OS_UNIX
    process.setChildProcessModifier([] {
        setpgid(0, 0);
#ifdef Q_OS_LINUX
        prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    });
#endif
    process.start(invocation.program, invocation.arguments);
    process.waitForStarted();
}

void stop(QProcess& process)
{
    process.closeWriteChannel();
    if (process.state() == QProcess::NotRunning || process.waitForFinished(100))
        return;
#ifdef Q_OS_UNIX
    kill(-static_cast<pid_t>(process.processId()), SIGKILL);
#endif
    process.kill();
    process.waitForFinished();
}

Message whyItEnded(const QProcess& process)
{
    if (process.error() == QProcess::FailedToStart)
        return msg("%1 could not be started. Is it installed?", process.program());
    return process.exitStatus() == QProcess::CrashExit
               ? msg("it crashed.")
               : msg("it ended with exit code %1 before it had answered.", process.exitCode());
}

void converse(QProcess& process, const QByteArray& request, const Child::Listener& listen, double patienceS,
              const Progress& progress)
{
    QByteArray errors;
    const auto withLastWords = [&](const Message& cause) {
        const QString words = QString::fromUtf8(errors).trimmed();
        return words.isEmpty() ? cause : Message::joined({cause, asMessage(words)}, "\n");
    };
    if (process.state() == QProcess::Running)
        process.write(request);
    const QDeadlineTimer deadline(static_cast<qint64>(1000 * patienceS));
    QDeadlineTimer grace(QDeadlineTimer::Forever);
    for (QByteArray answer;; process.waitForReadyRead(pollMs)) {
        if (process.isOpen()) {
            answer += process.readAllStandardOutput();
            errors = (errors + process.readAllStandardError()).right(mostErrorBytes);
        }
        try {
            if (listen(answer))
                return;
        } catch (const InputError& error) {
            throw InputError(withLastWords(error.message()));
        }
        if (process.state() == QProcess::NotRunning)
            throw InputError(withLastWords(whyItEnded(process)));
        if (deadline.hasExpired())
            throw Hang(withLastWords(msg("it gave no whole answer within %1 s. If it is only slow, set "
                                         "PHASORBENCH_PLUGIN_TIMEOUT to more seconds.",
                                         patienceS)));
        if (progress.cancelled() && grace.isForever())
            grace.setRemainingTime(graceMs);
        if (grace.hasExpired())
            throw Cancelled();
    }
}

} // namespace

Child::Child(Invocation invocation)
    : m_thread(QThread::create([this, invocation = std::move(invocation)] { serve(invocation); }))
{
    m_thread->start();
    if (!m_thread->isRunning())
        throw InputError(outOfThreads());
}

Child::~Child()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_thread->wait();
}

void Child::serve(const Invocation& invocation)
{
    QProcess process;
    start(process, invocation);
    for (std::unique_lock lock(m_mutex);;) {
        m_wake.wait(lock, [this] { return m_stopping || m_job.valid(); });
        if (m_stopping)
            break;
        std::exchange(m_job, {})(process);
    }
    stop(process);
}

void Child::exchange(const QByteArray& request, const Listener& listen, double patienceS, const Progress& progress)
{
    Job job([&](QProcess& process) { converse(process, request, listen, patienceS, progress); });
    std::future<void> done = job.get_future();
    {
        const std::scoped_lock lock(m_mutex);
        m_job = std::move(job);
    }
    m_wake.notify_one();
    done.get();
}

} // namespace pb::engine::plugins
