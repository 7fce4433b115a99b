#include "core/analyses/provenance.h"

#include "core/engine/plugins/program.h"
#include "core/io/scenario_file.h"
#include "core/signal/scenario_schema.h"
#include "core/text.h"

#include <algorithm>

namespace pb::analyses {
namespace {

constexpr int resultVersion = 1;

std::string channelNumbers(const io::ChannelSet& channels)
{
    std::vector<std::string> numbers;
    for (const std::size_t channel : channels)
        numbers.push_back(std::to_string(channel + 1));
    return join(numbers, ",");
}

/// The fewest digits that read back as the same number.
std::string exactText(double value)
{
    return parseNumber(toText(value, 15)) == value ? toText(value, 15) : toText(value, 17);
}

} // namespace

std::string programVersion()
{
    return PHASORBENCH_VERSION;
}

QJsonObject resultHeader(const std::string& format)
{
    QJsonObject header = io::formatHeader(format, resultVersion);
    header["program_version"] = io::toJson(programVersion());
    return header;
}

QJsonObject resultHeader(const std::string& format, const engine::Source& source, const std::vector<Message>& warnings)
{
    QJsonObject root = resultHeader(format);
    root["source"] = sourceJson(source);
    root["warnings"] = io::toJson(warnings);
    return root;
}

std::vector<io::FileRead> readsOf(const engine::Source* source, const std::vector<estimators::Spec>& specs)
{
    std::vector<io::FileRead> reads;
    if (source != nullptr) {
        if (source->recording())
            reads = source->recording()->reads;
        for (const engine::PhasorsPtr& device : source->phasors())
            reads.push_back(device->read);
    }
    for (const estimators::Spec& spec : specs) {
        if (const engine::plugins::Program* program = engine::plugins::Program::of(spec))
            std::ranges::copy(program->reads(), std::back_inserter(reads));
    }
    return reads;
}

QJsonObject readJson(const io::FileRead& read)
{
    return {{"path", read.path}, {"sha256", io::toJson(read.sha256)}};
}

QJsonObject sourceJson(const engine::Source& source)
{
    QJsonObject object{{"title", io::toJson(source.title())},
                       {"nominal_hz", source.nominalHz()},
                       {"sample_rate_hz", source.sampleRateHz()}};
    if (source.generator() != nullptr)
        object["scenario"] = io::scenarioToJson(source.generator()->scenario());
    if (const auto& recording = source.recording()) {
        QJsonArray files;
        for (const io::FileRead& read : recording->reads)
            files.append(readJson(read));
        QJsonArray channels;
        for (const std::size_t index : source.channels()) {
            channels.append(QJsonObject{{"index", static_cast<qint64>(index + 1)},
                                        {"name", io::toJson(recording->analogName(index))},
                                        {"unit", io::toJson(recording->analog[index].unit)}});
        }
        object["files"] = files;
        object["channels"] = channels;
    }
    return object;
}

CommandLine& CommandLine::add(const std::string& word)
{
    m_words.push_back(word);
    return *this;
}

CommandLine& CommandLine::add(const std::string& option, const std::string& value)
{
    return add(option).add(value);
}

CommandLine& CommandLine::add(const std::string& option, double value)
{
    return add(option, exactText(value));
}

CommandLine& CommandLine::addScenario(const signal::Scenario& scenario)
{
    for (const io::Preset& preset : io::presets()) {
        if (preset.scenario == scenario)
            return add("--preset", preset.id);
    }
    // Any other scenario is spelled out from the static preset, which has no components to take away.
    signal::Scenario spelled = io::presetScenario("static");
    add("--preset", "static");
    if (scenario.unit != spelled.unit)
        add("--unit", scenario.unit);
    for (const signal::Component& component : signal::components()) {
        for (std::size_t item = 0; item < component.count(scenario); ++item) {
            for (const signal::Field& field : component.fields) {
                const double value = field.get(scenario, item);
                if (component.count(spelled) > item && field.get(spelled, item) == value)
                    continue;
                signal::setField(spelled, {&component, item, &field}, value);
                add("--set", component.path(item, field) + '=' + exactText(value));
            }
        }
    }
    return *this;
}

CommandLine& CommandLine::addSource(const engine::Source& source)
{
    if (const auto& recording = source.recording()) {
        add(recording->path.toStdString()).add("--channel", channelNumbers(source.channels()));
        if (source.nominalHz() != recording->nominalHz)
            add("--nominal", source.nominalHz());
        if (source.side() != io::Side::AsRecorded)
            add("--values", source.side() == io::Side::Primary ? "primary" : "secondary");
        const io::ReadOptions& options = recording->options;
        if (!options.encoding.isEmpty())
            add("--encoding", options.encoding.toStdString());
        if (options.sampleRateHz)
            add("--sample-rate", *options.sampleRateHz);
        if (options.timeUnitS)
            add("--time-unit", *options.timeUnitS);
        if (options.decimalMark)
            add("--decimal", options.decimalMark == ',' ? "comma" : "point");
    }
    return source.generator() != nullptr ? addScenario(source.generator()->scenario()) : *this;
}

CommandLine& CommandLine::addEstimators(const std::vector<estimators::Spec>& specs)
{
    for (const estimators::Spec& spec : specs)
        add("--estimator", spec.text());
    return *this;
}

CommandLine& CommandLine::addStandard(const standards::Profile& profile, standards::PerformanceClass performanceClass)
{
    return add("--standard", profile.reference.toStdString()).add("--class", nameOf(performanceClass));
}

CommandLine& CommandLine::addRange(const engine::Source& source, engine::TimeSpan range)
{
    if (range.fromS != source.span().fromS || range.toS != source.span().toS)
        add("--from", toText(range.fromS, 14)).add("--to", toText(range.toS, 14));
    return *this;
}

std::string CommandLine::text() const
{
    std::vector<std::string> quoted;
    for (const std::string& word : m_words) {
        const bool plain = !word.empty() && std::ranges::all_of(word, [](char c) {
            return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
                   std::string_view("-_./:=,+").find(c) != std::string_view::npos;
        });
        quoted.push_back(plain ? word
                               : '\'' + QString::fromStdString(word).replace(u'\'', R"('\'')").toStdString() + '\'');
    }
    return join(quoted, " ");
}

CommandLine& CommandLine::addSettings(const ComparisonSettings& settings)
{
    addEstimators(settings.estimators)
        .add("--rate", settings.reportRate)
        .addStandard(*settings.profile, settings.performanceClass);
    return settings.tpeWindow == metrics::TpeWindow::Centred
               ? *this
               : add("--tpe-window", std::string(nameOf(settings.tpeWindow)));
}

CommandLine commandFor(const Comparison& comparison, engine::TimeSpan range)
{
    CommandLine command(comparison.source.phasors().empty() ? "compare" : "grade");
    command.addSource(comparison.source);
    for (const engine::PhasorsPtr& device : comparison.source.phasors()) {
        command.add(device->path.toStdString());
        for (const auto& [option, value] : device->mapping.asOptions())
            command.add("--" + option, value);
    }
    return command.addRange(comparison.source, range).addSettings(comparison.settings);
}

} // namespace pb::analyses
