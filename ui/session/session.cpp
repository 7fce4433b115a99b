#include "ui/session/session.h"

#include "core/engine/plugins/program.h"
#include "core/engine/plugins/settings.h"
#include "core/io/csv/contents.h"
#include "ui/charts/format.h"
#include "ui/session/connection.h"
#include "ui/session/serving.h"

#include <QFileInfo>

namespace pb::ui {
namespace {

constexpr std::size_t mostUndoSteps = 200;
constexpr qint64 gestureMs = 1000;

using LoadResult = std::variant<Session::Loaded, io::OptionNeeded>;

/// With `asksIfUnsure`, a table that is a waveform only for want of a better guess is a question too.
LoadResult loadForWindow(const project::RecordingChoice& choice, io::Contents contents, bool asksIfUnsure)
{
    try {
        if (!contents.recording && !contents.phasors)
            contents = io::readContents(choice.path, choice.options, choice.mapping);
    } catch (const io::OptionNeeded& need) {
        return need;
    }
    if (asksIfUnsure && contents.recording && io::mayBeMisread(*contents.recording))
        return io::OptionNeeded(io::errorIn(choice.path, contents.recording->warnings.back()),
                                io::OptionNeeded::Option::Columns);
    Session::Loaded loaded{project::load(choice, contents)};
    try {
        if (loaded.recording && loaded.nominalHz)
            loaded.survey = io::surveyChannels(*loaded.recording, *loaded.nominalHz);
        if (loaded.source && loaded.source->sampling(1).isFastEnough())
            loaded.probe = std::make_shared<const engine::PhasorProbe>(*loaded.source, loaded.survey.threePhaseSets);
    } catch (const InputError& error) {
        loaded.problem = error.message();
    }
    return loaded;
}

QString pathOfPhasors(const analyses::Context& context)
{
    return context.phasorFile ? context.phasorFile->file->path : QString();
}

/// What can be undone keeps an estimator that has left the list alive, but must not keep its processes.
void retireWhatLeft(const std::vector<estimators::Spec>& before, const std::vector<estimators::Spec>& now)
{
    using engine::plugins::Program;
    for (const estimators::Spec& spec : before) {
        if (const Program* program = Program::of(spec);
            program != nullptr && std::ranges::count(now, program, &Program::of) == 0)
            program->setRetired(true);
    }
    for (const estimators::Spec& spec : now) {
        if (const Program* program = Program::of(spec))
            program->setRetired(false);
    }
}

} // namespace

Session::Session(QObject* parent)
    : QObject(parent), m_now{project::defaultProject(), std::make_shared<Document>()},
      m_context(contextForWindow(m_now.project, {})), m_connection(new Connection(this)), m_serving(new Serving(*this))
{
    connect(this, &Session::changed, this, &Session::stateChanged);
    connect(&m_jobs, &JobRunner::cancelled, this, &Session::keepWhatIsOpen);
    connect(&m_jobs, &JobRunner::failed, this, [this](const Message& message) {
        keepWhatIsOpen();
        emit failed(message);
    });
}

double Session::nominalHz() const
{
    return m_context.nominalHz.value_or(project().scenario.nominalHz);
}

int Session::reportRate() const
{
    return source() ? m_context.reportRateOrDefault() : project().reportRate.value_or(dsp::nearest(nominalHz()));
}

void Session::markSaved(const QString& path)
{
    *m_now.document = {.path = path, .saved = project()};
    emit stateChanged();
}

Session::Change Session::nextEdit() const
{
    return isAwaitingAnEdit() ? *m_pending : Change{.wanted = m_pending ? m_pending->wanted : m_now};
}

void Session::edit(const std::function<void(project::Project&)>& change, const QString& gesture)
{
    Change next = nextEdit();
    const project::Project before = next.wanted.project;
    change(next.wanted.project);
    next.gesture = m_pending ? QString() : gesture;
    if (next.wanted.project != before)
        request(std::move(next));
}

void Session::amend(const std::function<void(analyses::Choices&)>& change)
{
    const bool wasModified = isModified();
    const analyses::Choices before = project().choices;
    change(m_now.project.choices);
    if (!wasModified)
        m_now.document->saved.choices = project().choices;
    if (project().choices != before)
        emit changed();
}

void Session::openFile(project::RecordingChoice choice, Opening opening)
{
    Change next = nextEdit();
    choice.path = QFileInfo(choice.path).absoluteFilePath();
    // Another file has other channels, even if it is just as long.
    if (const auto& open = next.wanted.project.recording; open && open->path != choice.path)
        next.wanted.project.of<analyses::RecordChoices>() = {};
    next.wanted.project.recording = std::move(choice);
    next.opening = opening;
    next.wanted.project.usesRecording = true;
    next.wanted.project.reportRate.reset();
    next.gesture.clear();
    next.readsAfresh = true;
    next.then = [this] { emit fileOpened(); };
    request(std::move(next));
}

void Session::openProject(project::Project project, Document document, std::function<void()> then)
{
    // Nobody has said to serve this one.
    m_serving->stop();
    request({.wanted = {std::move(project), std::make_shared<Document>(std::move(document))},
             .readsAfresh = true,
             .then = std::move(then)});
}

void Session::replaceEstimator(const estimators::Spec& stale, const estimators::Spec& fresh)
{
    const auto replaceIn = [&](State& state) {
        for (project::Project* each : {&state.project, &state.document->saved}) {
            for (project::EstimatorEntry& entry : each->estimators) {
                if (&entry.spec.method() == &stale.method())
                    entry.spec = engine::plugins::withValuesThatFit(fresh, engine::plugins::changedValues(entry.spec));
            }
        }
    };
    replaceIn(m_now);
    if (m_pending)
        replaceIn(m_pending->wanted);
    std::ranges::for_each(m_past, replaceIn);
    std::ranges::for_each(m_future, replaceIn);
    retireWhatLeft({stale}, project().specs());
    m_context = contextForWindow(project(), m_loaded);
    emit changed();
}

void Session::pointAt(std::optional<int> colour)
{
    if (std::exchange(m_pointedAt, colour) != colour)
        emit pointedAtChanged();
}

void Session::undo()
{
    if (isAwaitingAnEdit())
        m_jobs.cancel();
    else if (canUndo())
        request({.wanted = m_past.back(), .step = Step::Undo});
}

void Session::redo()
{
    if (canRedo())
        request({.wanted = m_future.back(), .step = Step::Redo});
}

void Session::request(Change change)
{
    m_jobs.abandon();
    const std::optional<project::RecordingChoice> choice = change.wanted.project.recording;
    const std::optional<project::RecordingChoice>& open = project().recording;
    if (!choice || (choice == open && !change.readsAfresh)) {
        m_loaded = choice ? m_loaded : Loaded{};
        adopt(std::move(change));
        return;
    }
    const bool sameFile = open && open->path == choice->path && open->options == choice->options &&
                          open->mapping == choice->mapping && !change.readsAfresh;
    const bool mayAsk = change.opening == Opening::MayAsk;
    m_pending = std::move(change);
    m_jobs.start(
        tx("Reading %1", QFileInfo(choice->path).fileName()),
        [choice, mayAsk, alreadyRead = sameFile ? io::Contents(m_loaded) : io::Contents()](engine::Progress&) {
            return loadForWindow(*choice, alreadyRead, mayAsk);
        },
        [this, choice, sameFile, mayAsk](LoadResult result) {
            if (const auto* need = std::get_if<io::OptionNeeded>(&result)) {
                keepWhatIsOpen();
                emit optionNeeded(*choice, *need);
                return;
            }
            if (const io::PhasorFilePtr phasors = std::get<Loaded>(result).phasors;
                phasors && mayAsk && source() && source()->recording()) {
                keepWhatIsOpen();
                emit phasorsOffered(*choice, phasors);
                return;
            }
            m_loaded = std::get<Loaded>(std::move(result));
            adopt(*m_pending);
            if (!sameFile)
                emit recordingOpened(choice->path);
        });
    emit stateChanged();
}

void Session::keepWhatIsOpen()
{
    m_pending.reset();
    emit changed();
}

void Session::record(const Change& change)
{
    const bool continues =
        !change.gesture.isEmpty() && change.gesture == m_gesture && !m_sinceEdit.hasExpired(gestureMs);
    if (change.step == Step::Undo) {
        m_future.push_back(m_now);
        m_past.pop_back();
    } else if (change.step == Step::Redo) {
        m_past.push_back(m_now);
        m_future.pop_back();
    } else if (change.wanted.project != project() && !continues) {
        m_past.push_back(m_now);
        m_future.clear();
        if (m_past.size() > mostUndoSteps)
            m_past.erase(m_past.begin());
    }
    m_gesture = change.gesture;
    m_sinceEdit.start();
}

void Session::adopt(Change change)
{
    record(change);
    const State before = std::exchange(m_now, std::move(change.wanted));
    const std::optional<engine::Source> sourceBefore = source();
    const QString phasorsBefore = pathOfPhasors(m_context);
    m_context = contextForWindow(project(), m_loaded);
    const bool isOtherLength = source() && (sourceBefore ? sourceBefore->span().toS != source()->span().toS
                                                         : source()->recording() != nullptr);
    if (change.step == Step::Edit && m_now.document == before.document &&
        (isOtherLength || pathOfPhasors(m_context) != phasorsBefore))
        m_now.project.forgetSignal();
    retireWhatLeft(before.project.specs(), project().specs());
    keepWhatIsOpen();
    if (change.then)
        change.then();
}

} // namespace pb::ui
