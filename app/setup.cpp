#include "app/setup.h"

#include "app/output.h"
#include "core/engine/plugins/program.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "core/io/text/cells.h"
#include "core/signal/scenario_schema.h"
#include "core/text.h"

namespace pb::app {
namespace {

Option nominalOption()
{
    return {"nominal", "HZ", "Nominal frequency, in place of the file's or the scenario's."};
}

Option sampleRateOption()
{
    return {"sample-rate", "HZ", "Sampling rate: of a scenario, or of a CSV file without a time column."};
}

Options fileOnlyOptions()
{
    return {{"encoding", "NAME", "Text encoding, such as GBK or Windows-1251, in place of the detected one."},
            {"time-unit", "UNIT", "Unit of a CSV file's time column: s, ms, us, ns, or a number of seconds."},
            {"decimal", "point|comma", "Decimal mark of a CSV file in which it is ambiguous."}};
}

Options selectionOptions()
{
    return {{"channel", "N|NAME|A,B,C",
             "An analog channel by number (from 1) or name, or three for their positive sequence. The default is the "
             "first good voltage."},
            {"values", "primary|secondary", "Convert by the channel's transformer ratio."}};
}

Options scenarioOnlyOptions()
{
    QStringList ids;
    for (const io::Preset& preset : io::presets())
        ids << QString::fromStdString(preset.id);
    return {{"preset", "ID", "A built-in signal: " + ids.join(", ") + u'.'},
            {"scenario", "FILE", "A signal described in a JSON file."},
            {"set", "KEY=VALUE",
             "Change a parameter of the signal, such as offset_hz=2 or noise.snr_db=50. May be repeated."},
            {"phases", "1|3", "Number of phases of the signal."},
            {"duration", "S", "Length of the signal."},
            {"unit", "TEXT", "Unit of the signal, such as V or A."}};
}

void applySettings(const Arguments& arguments, signal::Scenario& scenario)
{
    for (const QString& setting : arguments.all("set")) {
        const std::optional<double> value = parseNumber(setting.section(u'=', 1).toStdString());
        if (!value)
            throw InputError(msg("%1 must be %2, not %3.", "--set", "KEY=NUMBER", inQuotes(setting.toStdString())));
        signal::setField(scenario, signal::findField(setting.section(u'=', 0, 0).trimmed().toStdString()), *value);
    }
}

InputError withOptionNamed(const io::OptionNeeded& need)
{
    constexpr std::array names{"--sample-rate", "--time-unit", "--decimal", "--nominal"};
    return InputError(msg("%1 The option is %2.", need.message(), names.at(static_cast<std::size_t>(need.option()))));
}

std::shared_ptr<const io::Recording> readAsAsked(const Arguments& arguments, const QString& path,
                                                 io::ReadOptions options)
{
    options.encoding = arguments.text("encoding").value_or(options.encoding);
    if (arguments.has("sample-rate"))
        options.sampleRateHz = arguments.number("sample-rate", 1e-3, 1e10);
    if (const std::optional<QString> unit = arguments.text("time-unit")) {
        options.timeUnitS = io::timeUnitNamed(unit->toStdString());
        if (!options.timeUnitS)
            options.timeUnitS = arguments.number("time-unit", 1e-12, 1);
    }
    if (const std::optional<int> mark = arguments.choice("decimal", {"point", "comma"}))
        options.decimalMark = *mark == 0 ? '.' : ',';
    if (const io::Format& format = io::formatOf(path, io::Content::Samples); format.statesItsTiming)
        arguments.refuse({sampleRateOption(), {"time-unit"}}, msg("a %1 record states its own timing", format.name));
    try {
        return std::make_shared<const io::Recording>(io::readRecording(path, options));
    } catch (const io::OptionNeeded& need) {
        throw withOptionNamed(need);
    }
}

engine::Source recordingSource(const Arguments& arguments, const project::RecordingChoice& choice)
{
    const std::shared_ptr<const io::Recording> recording = readAsAsked(arguments, choice.path, choice.options);
    engine::Selection selection = choice.selection;
    if (arguments.has("nominal"))
        selection.nominalHz = arguments.number("nominal", 10, 1000);
    if (const std::optional<QString> channels = arguments.text("channel"))
        selection.channels = io::parseChannelSet(*recording, channels->toStdString());
    if (const std::optional<int> side = arguments.choice("values", {"primary", "secondary"}))
        selection.side = *side == 0 ? io::Side::Primary : io::Side::Secondary;
    try {
        return {recording, selection};
    } catch (const io::OptionNeeded& need) {
        throw withOptionNamed(need);
    }
}

signal::Scenario changedAsAsked(const Arguments& arguments, signal::Scenario scenario)
{
    signal::setNominal(scenario, arguments.number("nominal", 10, 1000).value_or(scenario.nominalHz));
    scenario.sampleRateHz = arguments.number("sample-rate", 80, 100'000).value_or(scenario.sampleRateHz);
    scenario.durationS = arguments.number("duration", 0.01, 1e6).value_or(scenario.durationS);
    if (const std::optional<int> phases = arguments.choice("phases", {"1", "3"}))
        scenario.phases = *phases == 0 ? 1 : 3;
    if (const std::optional<QString> unit = arguments.text("unit"))
        scenario.unit = unit->toStdString();
    applySettings(arguments, scenario);
    return scenario;
}

project::SavedProject loadProject(const QString& file)
{
    const io::JsonNode root = io::JsonNode::load(file);
    if (io::claimsToBeScenario(root))
        throw io::errorIn(file, msg("this is a scenario, not a project. Give it with --scenario."));
    return project::projectFromJson(root);
}

engine::Source sourceFrom(const Arguments& arguments, const QString& file, const project::Project& project)
{
    std::optional<signal::Scenario> scenario = scenarioFrom(arguments);
    std::optional<project::RecordingChoice> recording;
    if (!isProjectFile(file)) {
        recording = file.isEmpty() ? std::nullopt : std::optional(project::RecordingChoice{file});
    } else if (!scenario) {
        recording = project.usesRecording ? project.recording : std::nullopt;
        if (!project.usesRecording || (recording && recording->playsScenario))
            scenario = changedAsAsked(arguments, project.scenario);
    }

    if (!recording && !scenario)
        throw InputError(msg("Give one signal: a file, --preset or --scenario."));
    if (scenario && recording)
        return recordingSource(arguments, *recording).withTruth(*scenario);
    if (scenario) {
        arguments.refuse(fileOnlyOptions() + selectionOptions(), msg("the signal is generated, not read from a file"));
        return engine::Source(*scenario);
    }
    arguments.refuse(scenarioOnlyOptions(), msg("the signal is read from a file"));
    return recordingSource(arguments, *recording);
}

} // namespace

Options readingOptions()
{
    return fileOnlyOptions() << sampleRateOption();
}

Options recordingOptions()
{
    return (selectionOptions() << nominalOption()) + readingOptions();
}

Options scenarioOptions()
{
    return scenarioOnlyOptions() << nominalOption() << sampleRateOption();
}

Options sourceOptions()
{
    return recordingOptions() + scenarioOnlyOptions() +
           Options{
               {"from", "S", "Start of the range to analyse, in seconds from the first sample."},
               {"to", "S", "End of that range. On a generated signal the default is its duration after the start."}};
}

Options estimatorOptions()
{
    return {{"estimator", "SPEC",
             "An estimator, as id or id:key=value,key=value, or your own as python:FILE or exec:COMMAND. May be "
             "repeated. The command `estimators` lists them."},
            {"run-programs", {}, "Allow a project file to start the programs that it names as estimators."}};
}

Option rateOption()
{
    return {"rate", "FPS",
            "Reports a second: a whole number up to the sampling rate. The default is the nominal frequency."};
}

Option tpeWindowOption()
{
    return {"tpe-window", "centred|forward", "Where TPE's cycle lies. The default is centred."};
}

Options standardOptions()
{
    return {{"standard", "ID|FILE",
             "iec-60255-118-1 (the default), ieee-c37.118.1-2011, gb-26862 (provisional), or a profile of your own."},
            {"class", "P|M", "Performance class. The default is P."}};
}

std::shared_ptr<const io::Recording> recordingFrom(const Arguments& arguments, const QString& path)
{
    return readAsAsked(arguments, path, {.checksum = io::InputFile::Checksum::Skipped});
}

std::optional<signal::Scenario> scenarioFrom(const Arguments& arguments)
{
    const std::optional<QString> preset = arguments.text("preset");
    const std::optional<QString> file = arguments.text("scenario");
    if (preset && file)
        throw InputError(msg("Give one signal: a file, --preset or --scenario."));
    if (!preset && !file)
        return std::nullopt;

    return changedAsAsked(arguments, preset ? io::presetScenario(preset->toStdString())
                                            : io::scenarioFromJson(io::JsonNode::load(*file)));
}

bool isProjectFile(const QString& path)
{
    return io::extensionOf(path) == u"json";
}

project::SavedProject projectFrom(const Arguments& arguments, const QString& file)
{
    project::SavedProject saved =
        isProjectFile(file) ? loadProject(file) : project::SavedProject{project::defaultProject()};
    project::Project& project = saved.project;
    if (arguments.has("estimator"))
        project.estimators.clear();
    if (const QStringList programs = programsOf(project);
        !programs.isEmpty() && arguments.offers("run-programs") && !arguments.has("run-programs"))
        throw io::errorIn(file, msg("it would start these programs: %1. If you trust them, add --run-programs.",
                                    programs.join(", ")));
    for (const QString& spec : arguments.all("estimator"))
        project.add(engine::plugins::parseAnySpec(spec));
    if (const std::optional<QString> standard = arguments.text("standard"))
        project.profile = standards::findProfile(*standard);
    if (const std::optional<int> index = arguments.choice("class", {"P", "M"}))
        project.performanceClass = static_cast<standards::PerformanceClass>(*index);
    if (const std::optional<int> index = arguments.choice("tpe-window", {"centred", "forward"}))
        project.tpeWindow = static_cast<metrics::TpeWindow>(*index);
    if (arguments.has("rate"))
        project.reportRate = arguments.whole("rate", 1, 100'000'000);
    checkOutputs(arguments);
    return saved;
}

analyses::ComparisonSettings Setup::settings() const
{
    analyses::ComparisonSettings result = project.settingsFor(source);
    result.device = device;
    return result;
}

Setup setupFrom(const Arguments& arguments, const QString& file)
{
    const project::SavedProject saved = projectFrom(arguments, file);
    Setup setup{saved.project, saved.view, sourceFrom(arguments, file, saved.project)};
    if (const auto& recording = saved.project.recording; recording && recording->device && setup.source.recording())
        setup.device = std::make_shared<const io::DeviceFrames>(
            io::readDeviceFrames(recording->device->path, recording->device->mapping));
    checkOutputs(arguments);
    const engine::TimeSpan whole = setup.source.span();
    // A scenario goes on for ever, so its range may lie beyond its duration.
    const double latestS = setup.source.recording() ? whole.toS : 1e9;
    setup.range.fromS = arguments.number("from", 0, latestS).value_or(whole.fromS);
    const double defaultToS = setup.source.recording() ? whole.toS : setup.range.fromS + whole.toS;
    setup.range.toS = std::min(arguments.number("to", setup.range.fromS, 1e9).value_or(defaultToS), latestS);
    return setup;
}

} // namespace pb::app
