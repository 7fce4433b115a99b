#include "ui/shell/file_commands.h"

#include "core/analyses/compliance/device/manifest.h"
#include "core/engine/plugins/program_spec.h"
#include "core/engine/reported.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/panels/guarded.h"
#include "ui/panels/import_dialog.h"
#include "ui/shell/preferences.h"
#include "ui/shell/project_commands.h"
#include "ui/shell/question.h"

#include <QDir>
#include <QFileInfo>
#include <QLibrary>

namespace pb::ui {
namespace {

/// Whether there is nothing to ask: it has one phasor, whose frames fall within the waveform.
bool isReadyToGrade(const io::PhasorFile& phasors, const engine::Source& waveform)
{
    try {
        return phasors.channelCount() == 1 && std::isfinite(engine::firstFrameS(phasors.framesOf(1), waveform));
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

FileCommands::FileCommands(Session& session, ProjectCommands& projects, QWidget* window)
    : QObject(window), m_session(session), m_projects(projects), m_window(window)
{
    connect(&session, &Session::failed, this, [this](const Message& message) { showError(m_window, message); });
    connect(&session, &Session::optionNeeded, this, &FileCommands::askHowToRead);
    connect(&session, &Session::phasorsOffered, this, &FileCommands::offerToGrade);
    connect(&session, &Session::recordingOpened, this, [](const QString& path) { Preferences().addRecentFile(path); });
}

void FileCommands::open(const QString& path)
{
    if (io::extensionOf(path) == u"py" || QLibrary::isLibrary(path)) {
        guarded(m_window, [&] { addProgram(path); });
        return;
    }
    if (io::extensionOf(path) != u"json") {
        m_session.openFile({path});
        return;
    }
    guarded(m_window, [&] {
        const io::JsonNode root = io::JsonNode::load(path);
        if (project::isProject(root)) {
            m_projects.open(root);
            return;
        }
        if (analyses::isComplianceResult(root)) {
            loadBaseline(path);
            return;
        }
        if (analyses::isPlanManifest(root)) {
            loadPlan(path);
            return;
        }
        if (root.find("rows")) {
            loadProfile(path);
            return;
        }
        const signal::Scenario scenario = io::scenarioFromJson(root);
        m_session.edit([&](project::Project& project) {
            project.scenario = scenario;
            project.usesRecording = false;
        });
    });
}

void FileCommands::askToOpen()
{
    const QString path = askWhatToOpen(m_window, tx("Open"), tx("Recordings, phasors, projects and scenarios"),
                                       io::filePatterns(io::Content::Samples) + " *.json");
    if (!path.isEmpty())
        open(path);
}

void FileCommands::openExample()
{
    open(":/examples/simulated-fault.cfg");
}

void FileCommands::openPhasorExample()
{
    m_session.openFile({":/examples/simulated-swing.csv"}, Session::Opening::AsChosen);
}

void FileCommands::askHowToRead(const project::RecordingChoice& choice)
{
    guarded(m_window, [&] {
        if (ImportDialog dialog(choice, {}, m_window); dialog.exec() == QDialog::Accepted)
            m_session.openFile(dialog.choice());
    });
}

void FileCommands::askHowToReadAgain()
{
    const std::optional<project::RecordingChoice> open = m_session.project().recording;
    if (!open) {
        showError(m_window, project::noRecordingYet());
        return;
    }
    guarded(m_window, [&] {
        ImportDialog dialog(*open, {}, m_window);
        if (dialog.exec() != QDialog::Accepted)
            return;
        project::RecordingChoice choice = dialog.choice();
        // Other columns are other channels.
        if (choice.options.columns != open->options.columns || choice.options.svId != open->options.svId ||
            choice.mapping != open->mapping ||
            (choice.options.content == io::Content::Phasors) != (m_session.loaded().phasors != nullptr))
            choice.selection.channels.clear();
        if (choice.options.content == io::Content::Phasors)
            choice.device.reset();
        m_session.edit([&](project::Project& project) { project.recording = choice; });
    });
}

void FileCommands::offerToGrade(const project::RecordingChoice& choice, const io::PhasorFilePtr& phasors)
{
    const engine::Source waveform = *m_session.source();
    const QString reply = ask(m_window, tx("Open"),
                              tx("%1 holds phasors. Grade them against %2, which stays open?",
                                 QFileInfo(choice.path).fileName(), waveform.title()),
                              {{"grade", tx("Grade them"), QMessageBox::AcceptRole},
                               {"alone", tx("Open them alone"), QMessageBox::ActionRole},
                               {"cancel", tx("Cancel"), QMessageBox::RejectRole}},
                              0);
    if (reply == u"alone")
        m_session.openFile(choice, Session::Opening::AsChosen);
    else if (reply == u"grade" && !choice.options.content && isReadyToGrade(*phasors, waveform))
        grade(choice);
    else if (reply == u"grade")
        askHowToGrade(choice, waveform);
}

void FileCommands::askHowToGrade(const project::RecordingChoice& file, const engine::Source& waveform)
{
    guarded(m_window, [&] {
        if (ImportDialog dialog(file, waveform, m_window); dialog.exec() == QDialog::Accepted)
            grade(dialog.choice());
    });
}

void FileCommands::grade(const project::RecordingChoice& file)
{
    m_session.edit([&](project::Project& project) {
        if (std::optional<project::RecordingChoice>& open = project.recording)
            open->device = {.path = file.path,
                            .mapping = file.mapping,
                            .colour = open->device ? open->device->colour : project.freeColour()};
    });
}

void FileCommands::addProgram(const QString& path)
{
    const estimators::Spec spec = engine::plugins::specForFile(path);
    m_session.edit([&](project::Project& project) { project.add(spec); });
}

void FileCommands::askToAddProgram()
{
    const QString path = askWhatToOpen(m_window, tx("Add estimator from file"),
                                       tx("Python files, Octave files, libraries and programs"), "*");
    if (!path.isEmpty())
        guarded(m_window, [&] { addProgram(path); });
}

void FileCommands::askToStartProgram()
{
    const QString path =
        askWhereToSave(m_window, tx("Start an estimator in Python"), "my_estimator", {{"py", tx("Python file")}});
    if (path.isEmpty())
        return;
    guarded(m_window, [&] {
        io::writeFile(path, io::viewOf(io::readFile(":/examples/window.py", 100'000)));
        addProgram(path);
        emit done(
            tx("Edit %1 in any editor. The charts follow each time you save it.", QDir::toNativeSeparators(path)));
    });
}

void FileCommands::askToLoadDevice()
{
    if (!m_session.source() || !m_session.source()->recording()) {
        showError(m_window, msg("First open the waveform that the device measured. For a generated signal, export it "
                                "and open that file."));
        return;
    }
    const QString path =
        askWhatToOpen(m_window, tx("Device phasors"), translated(io::formatNames(io::Content::Phasors)),
                      io::filePatterns(io::Content::Phasors));
    if (path.isEmpty())
        return;
    const std::optional<project::DeviceChoice>& before = m_session.project().recording->device;
    askHowToGrade({.path = path, .mapping = before && before->path == path ? before->mapping : io::PhasorMapping()},
                  *m_session.source());
}

void FileCommands::askToLoadProfile()
{
    const QString path = askWhatToOpen(m_window, tx("Load a standard"), tx("Limit profile"), "*.json");
    if (!path.isEmpty())
        guarded(m_window, [&] { loadProfile(path); });
}

void FileCommands::loadProfile(const QString& path)
{
    const standards::ProfilePtr profile = standards::findProfile(path);
    m_session.edit([&](project::Project& project) { project.profile = profile; });
}

void FileCommands::loadPlan(const QString& path)
{
    const analyses::DevicePlan plan = analyses::readPlan(path);
    m_session.edit([&](project::Project& project) {
        auto& choices = project.of<analyses::ComplianceChoices>();
        choices.judgesDevice = true;
        choices.plan = path;
    });
    emit done(tx("The Compliance page now judges a device by this plan, which plays for %1.",
                 analyses::playingTime(plan.durationS())));
}

void FileCommands::loadBaseline(const QString& path)
{
    const analyses::Baseline baseline = analyses::readBaseline(path);
    m_session.edit([&](project::Project& project) { project.of<analyses::ComplianceChoices>().baseline = baseline; });
    emit done(tx("The Compliance page now has %1 as its baseline.", baseline.title()));
}

} // namespace pb::ui
