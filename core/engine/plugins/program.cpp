#include "core/engine/plugins/program.h"

#include "core/engine/plugins/latency.h"
#include "core/estimators/registry.h"
#include "core/io/files.h"

#include <QFileInfo>
#include <QProcess>

namespace pb::engine::plugins {
namespace {

/// The wait for an answer grows with the signal, so that a long recording is not taken for a hang.
double patienceS(double signalS)
{
    const double wanted = qEnvironmentVariable("PHASORBENCH_PLUGIN_TIMEOUT").toDouble();
    return wanted > 0 ? std::min(wanted, 1e6) : std::max(15.0, std::ceil(signalS));
}

QString resourceText(const QString& name)
{
    return QString::fromUtf8(io::readFile(":/plugins/" + name, 100'000));
}

io::FileRead readOf(const QString& path)
{
    try {
        return io::InputFile(path).finish();
    } catch (const InputError&) {
        // The program will say so itself, if it needs the file.
        return {path};
    }
}

} // namespace

Program::Program(Kind kind, QString target) : m_kind(kind), m_target(std::move(target))
{
    if (m_kind == Kind::Python && m_journal.open())
        m_journalPath = m_journal.fileName();
    io::protect(files());
}

const Program* Program::of(const estimators::Spec& spec)
{
    return dynamic_cast<const Program*>(spec.method().external.get());
}

QStringList Program::files() const
{
    if (m_kind == Kind::Python) {
        QFile journal(m_journalPath);
        QStringList modules;
        if (!m_journalPath.isEmpty() && journal.open(QIODevice::ReadOnly))
            modules = QFile::decodeName(journal.readAll()).split(u'\n', Qt::SkipEmptyParts);
        modules.removeAll(QFileInfo(m_target).absoluteFilePath());
        modules.removeDuplicates();
        modules.sort();
        return QStringList{m_target} + modules;
    }
    if (QFileInfo(m_target).isFile())
        return {m_target};
    QStringList words = QProcess::splitCommand(m_target);
    words.removeIf([](const QString& word) { return !QFileInfo(word).isFile(); });
    return words;
}

std::vector<io::FileRead> Program::reads() const
{
    const std::scoped_lock lock(m_mutex);
    return m_reads;
}

void Program::noteFiles() const
{
    const std::scoped_lock lock(m_mutex);
    for (const QString& path : files()) {
        if (std::ranges::count(m_reads, path, &io::FileRead::path) == 0)
            m_reads.push_back(readOf(path));
    }
}

Invocation Program::invocation() const
{
    const QFileInfo file(m_target);
    if (m_kind == Kind::Python)
        return {qEnvironmentVariable("PHASORBENCH_PYTHON", "python3"),
                {"-c", resourceText("python_host.py"), m_target, m_journalPath}};
    if (file.isFile() && io::extensionOf(m_target) == u"m")
        return {"octave-cli", {"--quiet", "--no-history", file.absoluteFilePath()}};
    if (file.isFile() && !file.isExecutable())
        throw InputError(msg("that file is not a program. Give a Python file as python:FILE, and compile C first."));
    if (file.isFile())
        return {file.absoluteFilePath(), {}};
#ifdef Q_OS_UNIX
    return {"/bin/sh", {"-c", m_target}};
#else
    const QStringList words = QProcess::splitCommand(m_target);
    return {words.value(0), words.mid(1)};
#endif
}

void Program::withChild(const Progress& progress, const Talk& talk) const
{
    std::unique_ptr<Child> child;
    std::unique_lock lock(m_mutex);
    if (m_failure && m_failure->run.value_or(progress.id()) == progress.id())
        throw InputError(m_failure->cause);
    if (!m_idle.empty()) {
        child = std::move(m_idle.back());
        m_idle.pop_back();
    }
    lock.unlock();
    if (!child)
        noteFiles();

    std::optional<Hello> greeting;
    try {
        if (!child) {
            child = std::make_unique<Child>(invocation());
            child->exchange(
                {}, [&](const QByteArray& bytes) { return (greeting = decodeHello(bytes)).has_value(); }, patienceS(0),
                progress);
        }
        talk(*child);
        noteFiles();
    } catch (const InputError& error) {
        lock.lock();
        m_failure = {error.message(),
                     dynamic_cast<const Hang*>(&error) != nullptr ? std::nullopt : std::optional(progress.id())};
        throw;
    }
    lock.lock();
    m_hello = greeting.value_or(m_hello);
    if (!m_retired)
        m_idle.push_back(std::move(child));
}

void Program::setRetired(bool retired) const
{
    std::vector<std::unique_ptr<Child>> ending;
    const std::scoped_lock lock(m_mutex);
    m_retired = retired;
    if (retired)
        ending.swap(m_idle);
}

Hello Program::hello(const Progress& progress) const
{
    withChild(progress, [](Child&) {});
    const std::scoped_lock lock(m_mutex);
    return m_hello;
}

Answer Program::ask(const Request& request, const Progress& progress) const
{
    progress.throwIfCancelled();
    std::optional<Answer> answer;
    const double signalS = static_cast<double>(request.phases.front().size()) / request.sampling.sampleRateHz;
    withChild(progress, [&](Child& child) {
        child.exchange(
            encode(request),
            [&](const QByteArray& bytes) { return (answer = decodeAnswer(bytes, request.timesS.size())).has_value(); },
            patienceS(signalS), progress);
    });
    return std::move(answer).value();
}

double Program::latencyS(const estimators::Sampling& sampling, int phases, const Progress& progress) const
{
    const std::tuple key{sampling.sampleRateHz, sampling.nominalHz, sampling.reportRate, phases};
    std::unique_lock lock(m_mutex);
    if (!m_latenciesS.contains(key)) {
        lock.unlock();
        const double measuredS = measureLatencyS([&](const Request& request) { return ask(request, progress); },
                                                 sampling, phases, hello(progress).leadInS);
        lock.lock();
        m_latenciesS[key] = measuredS;
    }
    return m_latenciesS[key];
}

estimators::Spec programSpec(Program::Kind kind, const QString& target, bool shortLabel)
{
    const bool python = kind == Program::Kind::Python;
    const std::string prefix = python ? "python:" : "exec:";
    const QFileInfo file(target);
    return estimators::Spec(std::make_shared<const estimators::Method>(estimators::Method{
        .id = prefix + target.toStdString(),
        .name = python ? msg("Your own estimator, in Python") : msg("Your own estimator, as a program"),
        .summary = msg("It is loaded again whenever its file, or a module that it imports, is saved."),
        .source = target.toStdString(),
        .external = std::make_shared<const Program>(kind, target),
        .label = shortLabel && (python || file.isFile()) ? file.fileName().toStdString() : ""}));
}

estimators::Spec specForFile(const QString& path)
{
    const bool python = io::extensionOf(path) == u"py";
    if (!python && io::extensionOf(path) != u"m" && !QFileInfo(path).isExecutable())
        throw io::errorIn(
            path,
            msg("this is not a Python file, an Octave file or a program. Compile C first, and choose the program."));
    return programSpec(python ? Program::Kind::Python : Program::Kind::Command, QFileInfo(path).absoluteFilePath(),
                       true);
}

estimators::Spec parseAnySpec(const QString& text)
{
    const QString prefix = text.section(u':', 0, 0).trimmed();
    const QString target = text.section(u':', 1).trimmed();
    if (prefix != u"python" && prefix != u"exec")
        return estimators::parseSpec(text.toStdString());
    if (target.isEmpty())
        throw InputError(msg("Give python:FILE or exec:COMMAND."));
    if (prefix == u"python")
        static_cast<void>(io::InputFile(target));
    return programSpec(prefix == u"python" ? Program::Kind::Python : Program::Kind::Command, target, false);
}

} // namespace pb::engine::plugins
