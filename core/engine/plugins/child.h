#pragma once

#include "core/engine/progress.h"
#include "core/input_error.h"

#include <QStringList>

#include <condition_variable>
#include <future>
#include <mutex>

class QProcess;
class QThread;

namespace pb::engine::plugins {

struct Invocation {
    QString program;
    QStringList arguments;
};

/// The program did not answer in time.
class Hang : public InputError {
public:
    using InputError::InputError;
};

/// A running program that any thread may talk to, one at a time. It is killed with this object.
class Child {
public:
    explicit Child(Invocation invocation);
    ~Child();
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;

    /// Is given all that has come so far, and says whether that is the whole answer. It may throw InputError.
    using Listener = std::function<bool(const QByteArray&)>;

    /// Throws InputError, ending in the program's own last words, or Hang, or Cancelled. The child is then of no more
    /// use.
    void exchange(const QByteArray& request, const Listener& listen, double patienceS, const Progress& progress);

private:
    using Job = std::packaged_task<void(QProcess&)>;
    /// A QProcess belongs to one thread, so each has a thread of its own.
    void serve(const Invocation& invocation);

    std::mutex m_mutex;
    std::condition_variable m_wake;
    Job m_job;
    bool m_stopping = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace pb::engine::plugins
