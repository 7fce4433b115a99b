#include "core/analyses/command_line.h"

#include "core/io/scenario_file.h"
#include "core/io/scenario_options.h"
#include "core/signal/scenario_schema.h"
#include "core/text.h"

#include <QRegularExpression>

namespace pb::analyses {
namespace {

using engine::Selection;
using io::optionOf;
using io::ReadOptions;
using io::ScenarioOptions;

/// The fewest digits that read back as the same number.
QString exactText(double value)
{
    return QString::fromStdString(parseNumber(toText(value, 15)) == value ? toText(value, 15) : toText(value, 17));
}

} // namespace

CommandLine& CommandLine::add(const QString& word)
{
    m_words << word;
    return *this;
}

CommandLine& CommandLine::add(const io::Option& option, const QJsonValue& value)
{
    return value.isNull() ? *this
                          : add(option.spelt()).add(value.isDouble() ? exactText(value.toDouble()) : value.toString());
}

CommandLine& CommandLine::addScenario(const signal::Scenario& scenario)
{
    for (const io::Preset& preset : io::presets()) {
        if (preset.scenario == scenario)
            return add(optionOf(&ScenarioOptions::preset), io::toJson(preset.id));
    }
    // Any other scenario is spelled out from the static preset, which has no components to take away.
    signal::Scenario spelled = io::presetScenario("static");
    add(optionOf(&ScenarioOptions::preset), "static");
    if (scenario.unit != spelled.unit)
        add(optionOf(&ScenarioOptions::unit), io::toJson(scenario.unit));
    for (const signal::Component& component : signal::components()) {
        for (std::size_t item = 0; item < component.count(scenario); ++item) {
            for (const signal::Field& field : component.fields) {
                const double value = field.get(scenario, item);
                if (component.count(spelled) > item && field.get(spelled, item) == value)
                    continue;
                signal::setField(spelled, {&component, item, &field}, value);
                add(optionOf(&ScenarioOptions::changes),
                    QString::fromStdString(component.path(item, field)) + u'=' + exactText(value));
            }
        }
    }
    return *this;
}

void CommandLine::addRecording(const engine::Source& source)
{
    const io::Recording& recording = *source.recording();
    QStringList numbers;
    for (const std::size_t channel : source.channels())
        numbers << QString::number(channel + 1);
    add(recording.path).add(Selection::channelOption(), numbers.join(u','));
    const Selection selection{.nominalHz = source.nominalHz(), .side = source.side()};
    if (source.nominalHz() != recording.nominalHz)
        addFrom(selection, &Selection::nominalHz);
    if (source.side() != io::Side::AsRecorded)
        addFrom(selection, &Selection::side);
    addReading(recording.options);
}

CommandLine& CommandLine::addReading(const ReadOptions& options)
{
    for (const io::Field<ReadOptions>& field : ReadOptions::fields()) {
        if (field.get(options) != field.get({}))
            add(field.option, field.get(options));
    }
    return *this;
}

void CommandLine::addMapping(const io::PhasorMapping& mapping)
{
    for (const auto& [name, value] : mapping.asOptions())
        add({QString::fromStdString(name)}, io::toJson(value));
}

void CommandLine::addPhasorsAlone(const engine::Source& source)
{
    const io::DeviceFrames& device = *source.phasors().front();
    add(device.path).add(Selection::channelOption(), static_cast<qint64>(device.number));
    if (source.phasors().size() > 1)
        add(againstOption(), static_cast<qint64>(source.phasors().back()->number));
    if (source.nominalHz() > 0)
        addFrom(Selection{.nominalHz = source.nominalHz()}, &Selection::nominalHz);
    ReadOptions options = device.options;
    options.content.reset();
    addReading(options);
    io::PhasorMapping mapping = device.mapping;
    mapping.set(io::PhasorMapping::Key::Phasor, {});
    addMapping(mapping);
}

CommandLine& CommandLine::addSource(const engine::Source& source)
{
    if (!source.hasSamples()) {
        addPhasorsAlone(source);
        return *this;
    }
    if (source.recording())
        addRecording(source);
    if (source.generator() != nullptr)
        addScenario(source.generator()->scenario());
    for (const engine::PhasorsPtr& device : source.phasors()) {
        add(device->path);
        addMapping(device->mapping);
    }
    return *this;
}

CommandLine& CommandLine::addEstimators(const std::vector<estimators::Spec>& specs)
{
    for (const estimators::Spec& spec : specs)
        add(estimatorOption(), io::toJson(spec.text()));
    return *this;
}

CommandLine& CommandLine::addRange(const engine::Source& source, engine::TimeSpan range)
{
    if (range.fromS != source.span().fromS || range.toS != source.span().toS)
        add(optionOf(&RangeChoice::fromS), io::toJson(toText(range.fromS, 14)))
            .add(optionOf(&RangeChoice::toS), io::toJson(toText(range.toS, 14)));
    return *this;
}

QString CommandLine::text() const
{
    static const QRegularExpression plain(QRegularExpression::anchoredPattern("[-A-Za-z0-9_./:=,+]+"));
    QStringList quoted;
    for (QString word : m_words)
        quoted << (plain.match(word).hasMatch() ? word : u'\'' + word.replace(u'\'', R"('\'')") + u'\'');
    return quoted.join(u' ');
}

} // namespace pb::analyses
