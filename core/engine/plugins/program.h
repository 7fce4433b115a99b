#pragma once

#include "core/engine/plugins/child.h"
#include "core/engine/plugins/protocol.h"
#include "core/estimators/method.h"
#include "core/io/files.h"

#include <QDateTime>
#include <QTemporaryFile>

#include <atomic>
#include <map>

namespace pb::engine::plugins {

/// A user's estimator. It is started on first use, once for each thread that needs it. Any thread may call it.
class Program : public estimators::External {
public:
    enum class Kind { Python, Command, Library };

    /// What only experiment can tell.
    struct Traits {
        double latencyS = 0;
        std::vector<Message> missedConventions;
    };

    /// `target` is the Python file, the command line or the shared library.
    Program(Kind kind, QString target);

    /// Null for a built-in method.
    [[nodiscard]] static const Program* of(const estimators::Spec& spec);

    [[nodiscard]] Kind kind() const { return m_kind; }
    [[nodiscard]] const QString& target() const { return m_target; }
    /// The files that the target names, and the user's own modules that a Python file has imported so far.
    [[nodiscard]] QStringList files() const;
    [[nodiscard]] const QDateTime& madeAt() const { return m_madeAt; }
    /// Its files, as they were when it first used them.
    [[nodiscard]] std::vector<io::FileRead> reads() const;
    [[nodiscard]] std::optional<Message> lastFailure() const;

    // These throw InputError or Cancelled. After one failure the rest of the same run fails at once, and after a hang
    // every run does.
    [[nodiscard]] Hello hello(const Progress& progress) const;
    /// `settings` are those that differ from their defaults.
    [[nodiscard]] Answer ask(const Request& request, const QJsonObject& settings, const Progress& progress) const;

    /// While it is retired, it keeps no process waiting for the next question.
    void setRetired(bool retired) const;

    /// Measured once for each sampling and settings; see measureLatencyS() and missedConventions().
    [[nodiscard]] Traits traits(const QJsonObject& settings, const estimators::Sampling& sampling, int phases,
                                const Progress& progress) const;

private:
    struct Failure {
        Message cause;
        std::optional<std::uint64_t> run; ///< empty for all runs
    };
    using Talk = std::function<void(Child&)>;

    [[nodiscard]] Dialect dialect() const { return m_kind == Kind::Command ? Dialect::Version1 : Dialect::Host; }
    [[nodiscard]] Invocation invocation() const;
    void noteFiles() const;
    /// Since this was last asked.
    [[nodiscard]] bool hasImportedMore() const;
    void withChild(const Progress& progress, const Talk& talk) const;

    Kind m_kind;
    QString m_target;
    QDateTime m_madeAt = QDateTime::currentDateTimeUtc();
    QTemporaryFile m_journal; ///< Python's processes add the path of each module to it
    QString m_journalPath;
    mutable std::atomic<qint64> m_journalBytes = 0;

    mutable std::mutex m_mutex;
    mutable std::vector<std::unique_ptr<Child>> m_idle;
    mutable bool m_retired = false;
    mutable Hello m_hello;
    mutable std::vector<io::FileRead> m_reads;
    mutable std::optional<Failure> m_failure;
    mutable std::map<std::tuple<QByteArray, double, double, int, int>, Traits> m_traits;
};

} // namespace pb::engine::plugins
