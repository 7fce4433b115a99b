#include "core/project/options.h"

#include "core/analyses/name_option.h"
#include "core/engine/plugins/program_spec.h"
#include "core/io/scenario_file.h"
#include "core/io/scenario_options.h"
#include "core/project/file_options.h"
#include "core/project/resolver.h"

namespace pb::project {
namespace {

using engine::Selection;
using io::optionOf;
using io::optionsOf;
using io::ReadOptions;
using io::ScenarioOptions;
using Input = analyses::Description::Input;

io::Option runProgramsOption()
{
    return {"run-programs", {}, "Allow a project file to start the programs that it names as estimators."};
}

/// These two serve a scenario and a recording alike.
io::Options systemOptions()
{
    return {optionOf(&Selection::nominalHz), optionOf(&ReadOptions::sampleRateHz)};
}

io::Options scenarioOptions()
{
    return optionsOf(ScenarioOptions::fields()) + systemOptions();
}

io::Options recordingOnlyOptions()
{
    return {Selection::channelOption(),        optionOf(&Selection::side),          optionOf(&ReadOptions::encoding),
            optionOf(&ReadOptions::timeUnitS), optionOf(&ReadOptions::decimalMark), optionOf(&ReadOptions::content),
            optionOf(&ReadOptions::columns),   optionOf(&ReadOptions::svId)};
}

bool takesPhasors(Input input)
{
    return input == Input::Phasors || input == Input::SignalOrPhasors;
}

SavedProject loadProject(const QString& file)
{
    const io::JsonNode root = io::JsonNode::load(file);
    if (io::claimsToBeScenario(root))
        throw io::errorIn(
            file, msg("this is a scenario, not a project. Give it with %1.", optionOf(&ScenarioOptions::file).spelt()));
    return projectFromJson(root);
}

void nameEstimators(Project& project, const io::GivenOptions& given)
{
    const QStringList names = given.all(analyses::nameOption());
    if (!names.isEmpty() && names.size() != given.all(analyses::estimatorOption()).size())
        throw InputError(msg("Give %1 once for each %2, or not at all.", analyses::nameOption().spelt(),
                             analyses::estimatorOption().spelt()));
    for (qsizetype i = 0; i < names.size(); ++i) {
        EstimatorEntry& entry = project.estimators[i];
        entry.name = entry.spec.named(names[i].toStdString()).name();
    }
}

void chooseEstimators(Project& project, const io::GivenOptions& given, const QString& file)
{
    if (given.has(analyses::estimatorOption()))
        project.estimators.clear();
    if (const QStringList programs = programsOf(project); !programs.isEmpty() && !given.has(runProgramsOption()))
        throw io::errorIn(file, msg("it would start these programs: %1. If you trust them, add %2.",
                                    programs.join(", "), runProgramsOption().spelt()));
    for (EstimatorEntry& entry : project.estimators) {
        try {
            if (entry.enabled)
                entry.spec = engine::plugins::withDeclaredSettings(entry.spec);
        } catch (const InputError& error) {
            throw io::errorIn(file, error.message());
        }
    }
    for (const QString& spec : given.all(analyses::estimatorOption()))
        project.add(engine::plugins::parseAnySpec(spec));
    nameEstimators(project, given);
}

void changeSystem(signal::Scenario& scenario, const io::GivenOptions& given)
{
    const io::Setting& nominal = io::settingOf(&Selection::nominalHz);
    if (const std::optional<QJsonValue> hz = given.value(nominal.option, nominal.domain))
        io::moveToNominal(scenario, hz->toDouble());
    if (const std::optional<QJsonValue> hz =
            given.value(optionOf(&ReadOptions::sampleRateHz), io::Domain::number(80, 100'000)))
        scenario.sampleRateHz = hz->toDouble();
}

void chooseSignal(Project& project, const io::GivenOptions& given, const QString& file)
{
    ScenarioOptions asked;
    io::applyOptions(asked, given);
    if (!file.isEmpty() && !isProjectFile(file)) {
        project.recording = {.path = file, .playsScenario = asked.namesOne()};
        project.usesRecording = true;
    } else if (asked.namesOne()) {
        project.usesRecording = false;
    } else if (file.isEmpty() || (project.usesRecording && !project.recording)) {
        throw io::needsOneSignal();
    }

    if (!project.usesRecording)
        given.refuse(recordingOnlyOptions(), msg("the signal is generated, not read from a file"));
    if (project.usesRecording && !project.recording->playsScenario) {
        given.refuse(optionsOf(ScenarioOptions::fields()), msg("the signal is read from a file"));
        return;
    }
    project.scenario = asked.namedOr(project.scenario);
    changeSystem(project.scenario, given);
    asked.change(project.scenario);
}

Loaded loadAsAsked(RecordingChoice& choice, const io::GivenOptions& given)
{
    const io::Contents contents = readAsAsked(given, choice.path, choice.options, choice.mapping);
    io::applyOptions(choice.selection, given);
    if (const std::optional<QString> channels = given.text(Selection::channelOption()))
        choice.selection.channels = contents.phasors
                                        ? io::ChannelSet{contents.phasors->numberOf(channels->toStdString()) - 1}
                                        : io::parseChannelSet(*contents.recording, channels->toStdString());
    Loaded loaded = load(choice, contents);
    if (contents.phasors)
        loaded.problem = msg("%1 The commands `phasors`, `quality` and `oscillation` take it.", loaded.problem);
    else if (!loaded.nominalHz && !contents.recording->analog.empty())
        loaded.problem = withOptionNamed(loaded.problem, io::OptionNeeded::Option::Nominal);
    return loaded;
}

} // namespace

io::Options optionsFor(const analyses::Description& description)
{
    io::Options options = description.common;
    if (description.runsEstimators)
        options = io::Options{analyses::estimatorOption(), analyses::nameOption(), runProgramsOption()} + options;
    if (description.input == Input::Signal || description.input == Input::SignalOrPhasors)
        options += recordingOnlyOptions() + scenarioOptions() + optionsOf(analyses::RangeChoice::fields());
    else if (description.input == Input::Scenario)
        options += scenarioOptions();
    else if (description.input == Input::Phasors)
        options += {{Selection::channelOption().name, "N|NAME",
                     "A phasor by its number (from 1) or name. The default is the first."},
                    optionOf(&Selection::nominalHz),
                    optionOf(&ReadOptions::encoding),
                    optionOf(&ReadOptions::timeUnitS),
                    optionOf(&ReadOptions::decimalMark)};
    if (takesPhasors(description.input))
        options += phasorFileOptions();
    return options;
}

bool isProjectFile(const QString& path)
{
    return io::extensionOf(path) == u"json";
}

Setup setupFor(const analyses::Description& description, const io::GivenOptions& given, const QString& file)
{
    const bool takesSignal = description.input != Input::System && description.input != Input::Names;
    if (!takesSignal && !file.isEmpty() && !isProjectFile(file))
        throw io::errorIn(
            file, msg("the only file that this command takes is a project; the tests bring their own signals."));
    SavedProject saved = isProjectFile(file) ? loadProject(file) : SavedProject{defaultProject()};
    Project& project = saved.project;
    if (description.runsEstimators)
        chooseEstimators(project, given, file);
    if (!description.common.isEmpty())
        io::applyOptions<analyses::CommonChoices>(project, given);
    if (description.input == Input::Phasors && file.isEmpty())
        throw InputError(msg("Give a file of phasors."));
    if (takesSignal)
        chooseSignal(project, given, file);

    Loaded loaded;
    if (project.usesRecording && project.recording) {
        if (!takesSignal)
            project.recording->device.reset();
        if (takesPhasors(description.input))
            project.recording->mapping = mappingAsAsked(given, project.recording->mapping);
        if (description.input == Input::Phasors && !isProjectFile(file))
            project.recording->options.content = io::Content::Phasors;
        loaded = loadAsAsked(*project.recording, takesSignal ? given : io::GivenOptions());
    } else if (takesPhasors(description.input)) {
        given.refuse(phasorFileOptions(), msg("the signal is generated, not read from a file"));
    }
    if (description.input == Input::Phasors && !loaded.chosenPhasors)
        throw io::errorIn(file, msg("it has no phasors."));
    Setup setup{project, contextOf(project, loaded), saved.warnings};
    io::applyOptions(setup.context.range, given);
    setup.context.given = given;
    setup.context.hasProject = isProjectFile(file);
    return setup;
}

} // namespace pb::project
