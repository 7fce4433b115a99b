#include "ui/report/record/tables.h"

namespace pb::ui::report {
namespace {

using record::Event;
using record::Kind;
using record::Phases;
using record::Phasor;
using record::Phasors;
using Row = std::vector<Cell>;

std::optional<double> realOf(Phasor value)
{
    return value ? std::optional(value->real()) : std::nullopt;
}

std::optional<double> imagOf(Phasor value)
{
    return value ? std::optional(value->imag()) : std::nullopt;
}

Cell cellOf(const Event& event)
{
    switch (event.kind) {
    case Event::Kind::Onset:
        return {.text = tx("Disturbance on %1", event.channel), .tone = Tone::Best};
    case Event::Kind::Rise:
        return {.text = "↑ " + qs(event.channel), .toolTip = tx("%1 goes to 1", event.channel)};
    case Event::Kind::Fall:
        return {.text = "↓ " + qs(event.channel), .toolTip = tx("%1 goes to 0", event.channel)};
    case Event::Kind::Trigger:
        break;
    }
    return {.text = withUnit(tx("Trigger"), "T"), .tone = Tone::Best};
}

/// The column of one cursor, with the names of its rows.
struct Reading {
    QString name;
    QString value;
    QString angle;
    QString toolTip;
};

void addPhases(std::vector<Reading>& readings, const record::PhaseSet& set, const Phases& phases, Kind kind,
               dsp::Complex reference)
{
    const auto add = [&](const QString& name, Phasor phasor, const QString& toolTip) {
        readings.push_back({.name = name,
                            .value = formatSize(phasor, qs(set.unit())),
                            .angle = formatAngle(phasor, reference),
                            .toolTip = toolTip});
    };
    for (std::size_t k = 0; k < phases.count; ++k)
        add(symbolOf(phases, kind, k), phases.measured[k], qs(set.phases[k].name()));
    constexpr std::array quantities{record::Quantity::Positive, record::Quantity::Negative, record::Quantity::Zero};
    for (std::size_t k = 0; phases.count == 3 && k < quantities.size(); ++k)
        add(symbolOf({}, kind, 0) + QString::number((k + 1) % 3), phases.sequence(record::sequences[k]),
            nameOf(quantities[k]));
}

std::vector<Reading> readingsOf(const record::Record& record, const record::View& view, double timeS)
{
    const record::Circuit& circuit = record.circuit();
    const Phasors phasors = record.phasorsAt(timeS);
    std::vector<Reading> readings;
    addPhases(readings, circuit.voltage, phasors.voltage, Kind::Voltage, referenceOf(phasors));
    addPhases(readings, circuit.current, phasors.current, Kind::Current, referenceOf(phasors));
    if (!phasors.arePaired())
        return readings;
    const Phasor z = phasors.impedance(view.loop, view.k0);
    const QString ohms = unitIn(circuit, "Ω");
    const QString loop = loopName(circuit, view);
    readings.insert(readings.end(),
                    {{.name = "P",
                      .value = formatPower(realOf(phasors.power()), unitIn(circuit, "W")),
                      .toolTip = tx("Active power P")},
                     {.name = "Q",
                      .value = formatPower(imagOf(phasors.power()), unitIn(circuit, "var")),
                      .toolTip = tx("Reactive power Q")},
                     {.name = "Z", .value = formatSize(z, ohms), .angle = formatAngle(z), .toolTip = loop},
                     {.name = "R", .value = formatQuantity(realOf(z), ohms, 4), .toolTip = loop},
                     {.name = "X", .value = formatQuantity(imagOf(z), ohms, 4), .toolTip = loop}});
    return readings;
}

/// The titles of an estimator's columns, and their numbers.
std::vector<std::pair<QString, std::optional<double>>> estimatesOf(const record::Circuit& circuit,
                                                                   const record::View& view, const Phasors& phasors)
{
    if (phasors.arePaired()) {
        const Phasor z = phasors.impedance(view.loop, view.k0);
        const double size = circuit.voltage.largestRms * circuit.current.largestRms;
        const Prefixed watts = powerPrefixFor(size, unitIn(circuit, "W"));
        const Phasor power = phasors.power() ? Phasor(*phasors.power() / watts.factor) : std::nullopt;
        return {{withUnit("R", unitIn(circuit, "Ω")), realOf(z)},
                {withUnit("X", unitIn(circuit, "Ω")), imagOf(z)},
                {withUnit("P", watts.unit), realOf(power)},
                {withUnit("Q", powerPrefixFor(size, unitIn(circuit, "var")).unit), imagOf(power)}};
    }
    std::vector<std::pair<QString, std::optional<double>>> sizes;
    for (const auto& [set, phases, kind] : {std::tuple(&circuit.voltage, phasors.voltage, Kind::Voltage),
                                            std::tuple(&circuit.current, phasors.current, Kind::Current)}) {
        const Prefixed prefixed = prefixFor(set->largestRms, qs(set->unit()));
        for (std::size_t k = 0; k < phases.count; ++k)
            sizes.emplace_back(withUnit(symbolOf(phases, kind, k), prefixed.unit),
                               phases.measured[k] ? std::optional(std::abs(*phases.measured[k]) / prefixed.factor)
                                                  : std::nullopt);
    }
    return sizes;
}

} // namespace

Table eventTable(const record::Record& record, const std::vector<Event>& events)
{
    Table table{.columns = {{.title = withUnit(tx("Time"), "s")}, {.title = tx("Event"), .isText = true}}};
    for (const Event& event : std::span(events).first(std::min(events.size(), mostEventsListed)))
        table.rows.push_back({{formatTime(event.timeS)}, cellOf(event)});
    if (events.size() > mostEventsListed)
        table.rows.push_back({{}, {tx("and %1 more", events.size() - mostEventsListed), Tone::Faint}});
    if (events.empty())
        table.rows.push_back(
            {{},
             {record.source().recording() ? tx("No trigger, edge or sudden change.") : tx("No sudden change."),
              Tone::Faint}});
    return table;
}

Table readingTable(const record::Record& record, const record::View& view)
{
    const QString help = tx("By a one-cycle DFT that is centred on the cursor. Angles are from the first voltage, or "
                            "without one, the first current.");
    Table table{.columns = {{.isText = true}}};
    for (const record::Cursor cursor : {record::Cursor::A, record::Cursor::B}) {
        const QString name = cursor == record::Cursor::A ? "A" : "B";
        table.columns.push_back({.title = tx("At %1", name), .help = help});
        table.columns.push_back({.title = tx("Angle"), .help = help});
        const std::vector<Reading> readings = readingsOf(record, view, view.timeS(cursor));
        table.rows.resize(readings.size());
        for (std::size_t i = 0; i < readings.size(); ++i) {
            Row& row = table.rows[i];
            if (row.empty())
                row.push_back({.text = readings[i].name, .toolTip = readings[i].toolTip});
            row.insert(row.end(), {{readings[i].value}, {readings[i].angle}});
        }
    }
    return table;
}

Table estimateTable(const record::Trends& trends, const record::View& view, double timeS, const Colours& colours)
{
    const record::Circuit& circuit = trends.record->circuit();
    const std::optional<std::size_t> point = trends.pointNear(timeS);
    if (!point)
        return {};
    Table table{.columns = {{.title = tx("at %1 s", formatTime(trends.timeline.timesS[*point])), .isText = true}}};
    for (const auto& [title, value] : estimatesOf(circuit, view, circuit.blank()))
        table.columns.push_back({.title = title});
    for (std::size_t i = 0; i < trends.trends.size(); ++i) {
        const record::Trend& trend = trends.trends[i];
        Row row{{.text = qs(trend.label),
                 .tone = trend.problem.empty() ? Tone::Plain : Tone::Bad,
                 .toolTip = translated(trend.problem),
                 .ink = charts::Ink::series(colours[i])}};
        for (const auto& [title, value] : estimatesOf(circuit, view, trend.points[*point]))
            row.push_back({formatNumber(value, 4)});
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace pb::ui::report
