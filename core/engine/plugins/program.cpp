#include "core/engine/plugins/program.h"

#include "core/engine/plugins/adc.h"
#include "core/engine/plugins/conventions.h"
#include "core/engine/plugins/executables.h"
#include "core/io/file_names.h"
#include "core/io/files.h"

#include <QFileInfo>
#include <QJsonDocument>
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
            modules = io::decodeName(journal.readAll()).split(u'\n', Qt::SkipEmptyParts);
        modules.removeAll(io::infoOf(m_target).absoluteFilePath());
        modules.removeDuplicates();
        modules.sort();
        return QStringList{m_target} + modules;
    }
    if (m_kind == Kind::Library || io::infoOf(m_target).isFile())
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

bool Program::hasImportedMore() const
{
    if (m_journalPath.isEmpty())
        return false;
    const qint64 bytes = QFileInfo(m_journalPath).size();
    return m_journalBytes.exchange(bytes) != bytes;
}

Invocation Program::invocation() const
{
    const QFileInfo file = io::infoOf(m_target);
    if (m_kind == Kind::Python)
        return {pythonInterpreter(), {"-c", resourceText("python_host.py"), io::reachable(m_target), m_journalPath}};
    if (m_kind == Kind::Library)
        return {libraryHost(), {file.absoluteFilePath()}};
    if (file.isFile() && io::extensionOf(m_target) == u"m")
        return {"octave-cli", {"--quiet", "--no-history", file.absoluteFilePath()}};
    if (file.isFile() && !file.isExecutable())
        throw InputError(msg("that file is not a program. Give a Python file as python:FILE, and compile C first."));
    if (file.isFile())
        return {.program = file.absoluteFilePath()};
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
                {}, [&](const QByteArray& bytes) { return (greeting = decodeHello(bytes, dialect())).has_value(); },
                patienceS(0), progress);
        }
        talk(*child);
        if (greeting || hasImportedMore())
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

std::optional<Message> Program::lastFailure() const
{
    const std::scoped_lock lock(m_mutex);
    return m_failure ? std::optional(m_failure->cause) : std::nullopt;
}

Answer Program::ask(const Request& request, const QJsonObject& settings, const Progress& progress) const
{
    progress.throwIfCancelled();
    const Ask send = [&](const Request& sent) {
        std::optional<Answer> answer;
        const double signalS = static_cast<double>(sent.phases.front().size()) / sent.sampling.sampleRateHz;
        withChild(progress, [&](Child& child) {
            child.exchange((m_kind == Kind::Python ? encode(settings) : QByteArray()) + encode(sent),
                           [&](const QByteArray& bytes) {
                               return (answer = decodeAnswer(bytes, sent.timesS.size(), dialect())).has_value();
                           },
                           patienceS(signalS), progress);
        });
        return std::move(answer).value();
    };
    const std::optional<Adc> adc = m_kind == Kind::Library ? Adc::of(hello(progress), settings) : std::nullopt;
    return adc ? adc->askThrough(send, request) : send(request);
}

Program::Traits Program::traits(const QJsonObject& settings, const estimators::Sampling& sampling, int phases,
                                const Progress& progress) const
{
    // The probes' signals have a size of their own, which the usual full scale suits.
    const QJsonObject probed = m_kind == Kind::Library ? QJsonObject() : settings;
    const std::tuple key{QJsonDocument(probed).toJson(), sampling.sampleRateHz, sampling.nominalHz, sampling.reportRate,
                         phases};
    std::unique_lock lock(m_mutex);
    if (!m_traits.contains(key)) {
        lock.unlock();
        const Ask probe = [&](const Request& request) { return ask(request, probed, progress); };
        const double leadInS = hello(progress).leadInS;
        Traits measured{.latencyS = measureLatencyS(probe, sampling, phases, leadInS),
                        .missedConventions = missedConventions(probe, sampling, phases, leadInS)};
        lock.lock();
        m_traits[key] = std::move(measured);
    }
    return m_traits[key];
}

} // namespace pb::engine::plugins
