#include "ui/session/session.h"

#include "core/io/formats.h"
#include "ui/charts/format.h"

#include <QFileInfo>

namespace pb::ui {
namespace {

constexpr std::size_t mostUndoSteps = 200;
constexpr qint64 gestureMs = 1000;

using LoadResult = std::variant<Session::Loaded, io::OptionNeeded>;

LoadResult load(const project::RecordingChoice& choice, std::shared_ptr<const io::Recording> alreadyRead)
{
    Session::Loaded loaded{std::move(alreadyRead)};
    try {
        if (!loaded.recording)
            loaded.recording = std::make_shared<const io::Recording>(io::readRecording(choice.path, choice.options));
    } catch (const io::OptionNeeded& need) {
        return need;
    }
    if (choice.device)
        loaded.device =
            std::make_shared<const io::DeviceFrames>(io::readDeviceFrames(choice.device->path, choice.device->mapping));
    try {
        loaded.survey = io::surveyChannels(*loaded.recording, engine::nominalHzOf(*loaded.recording, choice.selection));
        loaded.source.emplace(loaded.recording, choice.selection);
        if (loaded.source->sampling(1).isFastEnough())
            loaded.probe = std::make_shared<const engine::PhasorProbe>(*loaded.source, loaded.survey.threePhaseSets);
    } catch (const InputError& error) {
        loaded.problem = error.message();
    }
    return loaded;
}

} // namespace

Message noRecordingYet()
{
    return msg("Open a %1 recording, or drop one on this window.", io::formatNames(io::Content::Samples));
}

Session::Session(QObject* parent) : QObject(parent), m_project(project::defaultProject()), m_source(m_project.scenario)
{
    connect(&m_jobs, &JobRunner::cancelled, this, &Session::keepWhatIsOpen);
    connect(&m_jobs, &JobRunner::failed, this, [this](const Message& message) {
        keepWhatIsOpen();
        emit failed(message);
    });
}

analyses::ComparisonSettings Session::comparisonSettings() const
{
    analyses::ComparisonSettings settings = m_project.settingsFor(*m_source);
    settings.device = m_project.usesRecording ? m_loaded.device : nullptr;
    return settings;
}

double Session::nominalHz() const
{
    return m_source ? m_source->nominalHz() : m_project.scenario.nominalHz;
}

int Session::reportRate() const
{
    return m_project.reportRate.value_or(m_source ? engine::defaultReportRate(*m_source) : dsp::nearest(nominalHz()));
}

void Session::edit(const std::function<void(project::Project&)>& change, const QString& gesture)
{
    project::Project wanted = m_pending.value_or(m_project);
    change(wanted);
    if (wanted != m_pending.value_or(m_project))
        request(std::move(wanted), Step::Edit, gesture);
}

void Session::openRecording(const QString& path, const io::ReadOptions& options)
{
    project::Project wanted = m_pending.value_or(m_project);
    wanted.recording = {QFileInfo(path).absoluteFilePath(), options};
    wanted.usesRecording = true;
    wanted.reportRate.reset();
    m_readsAfresh = true;
    m_whenOpen = {};
    request(std::move(wanted), Step::Edit, {});
}

void Session::openProject(project::Project project, std::function<void()> then)
{
    m_readsAfresh = true;
    m_whenOpen = std::move(then);
    request(std::move(project), Step::Edit, {});
}

void Session::replaceEstimator(const estimators::Spec& stale, const estimators::Spec& fresh)
{
    const auto replaceIn = [&](project::Project& project) {
        for (project::EstimatorEntry& entry : project.estimators)
            entry.spec = entry.spec == stale ? fresh : entry.spec;
    };
    replaceIn(m_project);
    std::ranges::for_each(m_past, replaceIn);
    std::ranges::for_each(m_future, replaceIn);
    emit changed();
}

void Session::undo()
{
    if (canUndo())
        request(m_past.back(), Step::Undo, {});
}

void Session::redo()
{
    if (canRedo())
        request(m_future.back(), Step::Redo, {});
}

void Session::request(project::Project wanted, Step step, const QString& gesture)
{
    m_jobs.abandon();
    if (!wanted.recording || (wanted.recording == m_project.recording && !m_readsAfresh)) {
        m_loaded = wanted.recording ? m_loaded : Loaded{};
        adopt(std::move(wanted), step, gesture);
        return;
    }
    const project::RecordingChoice choice = *wanted.recording;
    const bool sameFile = m_project.recording && m_project.recording->path == choice.path &&
                          m_project.recording->options == choice.options && !m_readsAfresh;
    m_pending = std::move(wanted);
    m_jobs.start(
        tx("Reading %1", QFileInfo(choice.path).fileName()),
        [choice, alreadyRead = sameFile ? m_loaded.recording : nullptr](engine::Progress&) {
            return load(choice, alreadyRead);
        },
        [this, choice, step, sameFile](LoadResult result) {
            if (const auto* need = std::get_if<io::OptionNeeded>(&result)) {
                keepWhatIsOpen();
                emit optionNeeded(choice, *need);
                return;
            }
            m_loaded = std::get<Loaded>(std::move(result));
            adopt(*m_pending, step, {});
            if (!sameFile)
                emit recordingOpened(choice.path);
        });
}

void Session::keepWhatIsOpen()
{
    m_pending.reset();
    m_whenOpen = {};
    m_readsAfresh = false;
    emit changed();
}

void Session::adopt(project::Project project, Step step, const QString& gesture)
{
    if (step == Step::Undo) {
        m_future.push_back(m_project);
        m_past.pop_back();
    } else if (step == Step::Redo) {
        m_past.push_back(m_project);
        m_future.pop_back();
    } else if (project != m_project &&
               (gesture.isEmpty() || gesture != m_gesture || m_sinceEdit.hasExpired(gestureMs))) {
        m_past.push_back(m_project);
        m_future.clear();
        if (m_past.size() > mostUndoSteps)
            m_past.erase(m_past.begin());
    }
    m_gesture = gesture;
    m_sinceEdit.start();
    m_project = std::move(project);

    m_source.reset();
    m_problem = {};
    try {
        if (!m_project.usesRecording)
            m_source.emplace(m_project.scenario);
        else if (!m_project.recording)
            m_problem = noRecordingYet();
        else if (!m_loaded.source)
            m_problem = m_loaded.problem;
        else
            m_source =
                m_project.recording->playsScenario ? m_loaded.source->withTruth(m_project.scenario) : m_loaded.source;
    } catch (const InputError& error) {
        m_problem = error.message();
    }
    const std::function<void()> then = m_whenOpen;
    keepWhatIsOpen();
    if (then)
        then();
}

} // namespace pb::ui
