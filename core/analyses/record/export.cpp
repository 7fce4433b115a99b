#include "core/analyses/record/export.h"

#include "core/analyses/record/choices.h"
#include "core/io/text/json.h"

namespace pb::analyses::record {
namespace {

using io::RecordTable;
using io::toJson;
using Row = std::vector<RecordTable::Value>;
using C = RecordChoices;

std::string sideOf(const Circuit& circuit)
{
    return std::array{"as-recorded", "primary", "secondary"}[static_cast<std::size_t>(circuit.side)];
}

std::vector<std::string> keysAfter(std::vector<std::string> keys)
{
    for (const std::string kind : {"v", "i"}) {
        for (const char* part : {"a", "b", "c", "1", "2", "0"})
            keys.insert(keys.end(), {kind + part, kind + part + "_deg"});
    }
    keys.insert(keys.end(), {"p", "q"});
    for (const QString& loop : io::settingOf(&C::loop).domain.choices)
        keys.insert(keys.end(), {"r_" + loop.toStdString(), "x_" + loop.toStdString()});
    return keys;
}

void addPolar(Row& row, Phasor phasor)
{
    row.emplace_back(phasor ? std::optional(std::abs(*phasor)) : std::nullopt);
    row.emplace_back(phasor.value_or(0) != 0.0 ? std::optional(dsp::toWrappedDegrees(std::arg(*phasor)))
                                               : std::nullopt);
}

void addParts(Row& row, Phasor value)
{
    row.emplace_back(value ? std::optional(value->real()) : std::nullopt);
    row.emplace_back(value ? std::optional(value->imag()) : std::nullopt);
}

Row valuesAfter(Row row, const Phasors& phasors, dsp::Complex k0)
{
    for (const Phases& phases : {phasors.voltage, phasors.current}) {
        for (const Phasor& phasor : phases.measured)
            addPolar(row, phasor);
        for (const Sequence sequence : sequences)
            addPolar(row, phases.sequence(sequence));
    }
    addParts(row, phasors.power());
    for (const Loop loop : loops)
        addParts(row, phasors.voltage.count == 3 || loop == Loop::A ? phasors.impedance(loop, k0) : std::nullopt);
    return row;
}

RecordTable trendTable(const RecordResult& result)
{
    return {
        keysAfter({"time_s", "estimator", "values"}), [&result](const RecordTable::Take& take) {
            const Trends& trends = *result.trends;
            const std::string side = sideOf(trends.record->circuit());
            for (const Trend& trend : trends.trends) {
                for (std::size_t i = 0; i < trend.points.size(); ++i)
                    take(valuesAfter({trends.timeline.timesS[i], trend.label, side}, trend.points[i], result.view.k0));
            }
        }};
}

RecordTable cursorTable(const Record& record, const View& view)
{
    return {keysAfter({"cursor", "time_s"}), [&](const RecordTable::Take& take) {
                for (const Cursor cursor : {Cursor::A, Cursor::B})
                    take(valuesAfter({std::string(cursor == Cursor::A ? "a" : "b"), view.timeS(cursor)},
                                     record.phasorsAt(view.timeS(cursor)), view.k0));
            }};
}

RecordTable eventTable(const Record& record, const View& view)
{
    return {{"time_s", "kind", "channel"}, [&](const RecordTable::Take& take) {
                constexpr std::array kinds{"trigger", "onset", "rise", "fall"};
                for (const Event& event : record.events(view.digitals))
                    take({event.timeS, std::string(kinds[static_cast<std::size_t>(event.kind)]), event.channel});
            }};
}

QJsonObject setJson(const PhaseSet& set)
{
    QJsonArray numbers;
    for (const std::size_t index : set.indices)
        numbers.append(static_cast<qint64>(index + 1));
    return {{"channels", numbers},
            {"names", toJson(set.names())},
            {"unit", toJson(set.unit())},
            {"between_phases", set.areBetweenPhases}};
}

/// Those that give this very view, with nothing left to a guess.
RecordChoices choicesOf(const RecordResult& result)
{
    const Record& record = *result.trends->record;
    const View& view = result.view;
    return {.voltages = C::textOf(record.circuit().voltage.indices),
            .currents = C::textOf(record.circuit().current.indices),
            .others = C::textOf(record.request().others),
            .digitals = C::textOf(view.digitals),
            .wiring = record.request().wiring,
            .cursorAS = view.cursors.fromS,
            .cursorBS = view.cursors.toS,
            .quantity = view.quantity,
            .loop = view.loop,
            .k0 = std::abs(view.k0),
            .k0AngleDeg = dsp::toDegrees(std::arg(view.k0)),
            .pointsPerReport = result.trends->settings.pointsPerReport};
}

} // namespace

void writeCsv(const RecordResult& result, const io::Sink& sink)
{
    trendTable(result).writeCsv(sink);
}

QJsonObject jsonOf(const RecordResult& result)
{
    const Record& record = *result.trends->record;
    const Circuit& circuit = record.circuit();
    const RecordChoices choices = choicesOf(result);
    QJsonObject root = resultHeader("phasorbench-record", record.source(), result.trends->warnings);
    root["guesses"] = toJson(circuit.guesses);
    root["voltages"] = setJson(circuit.voltage);
    root["currents"] = setJson(circuit.current);
    root["values"] = toJson(sideOf(circuit));
    root["loop"] = io::settingOf(&C::loop).get(choices);
    root["k0"] = choices.k0;
    root["k0_angle_deg"] = choices.k0AngleDeg;
    root["events"] = eventTable(record, result.view).toJson();
    root["cursors"] = cursorTable(record, result.view).toJson();
    root["trends"] = trendTable(result).toJson();
    return root;
}

CommandLine commandFor(const RecordResult& result)
{
    const Record& record = *result.trends->record;
    const TrendSettings& settings = result.trends->settings;
    const RecordChoices own = choicesOf(result);
    CommandLine command(C::description().command);
    command.addSource(record.source())
        .addRange(record.source(), record.request().span)
        .addEstimators(settings.estimators)
        .add(io::optionOf(&CommonChoices::reportRate), settings.reportRate);
    if (record.source().recording())
        command.addFrom(own, &C::voltages, &C::currents, &C::digitals, &C::wiring);
    if (!record.request().others.empty())
        command.addFrom(own, &C::others);
    if (own.k0 != 0)
        command.addFrom(own, &C::k0, &C::k0AngleDeg);
    return command.addFrom(own, &C::pointsPerReport, &C::cursorAS, &C::cursorBS, &C::quantity, &C::loop);
}

} // namespace pb::analyses::record
