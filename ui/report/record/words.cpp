#include "ui/report/record/words.h"

#include "core/analyses/record/choices.h"
#include "ui/report/common.h"

namespace pb::ui::report {
namespace {

using analyses::RecordChoices;
using record::Kind;
using record::Phases;
using record::Phasors;

std::size_t phaseThatChangesMost(const Phases& before, const Phases& after)
{
    std::array<double, 3> changes{};
    for (std::size_t k = 0; k < before.count; ++k) {
        if (before.measured[k] && after.measured[k])
            changes[k] = std::abs(std::abs(*after.measured[k]) - std::abs(*before.measured[k]));
    }
    return std::ranges::max_element(changes) - changes.begin();
}

QString changeOf(const Phases& before, const Phases& after, Kind kind, std::size_t phase, const std::string& unit)
{
    const std::size_t k = std::min(phase, before.count - 1);
    return symbolOf(before, kind, k) + u' ' + formatSize(before.measured[k], qs(unit), 3) + " → " +
           formatSize(after.measured[k], qs(unit), 3);
}

} // namespace

QString symbolOf(const Phases& phases, Kind kind, std::size_t phase)
{
    const QString letters =
        phases.count == 3 ? QString("abca").mid(static_cast<int>(phase), phases.areBetweenPhases ? 2 : 1) : QString();
    return (kind == Kind::Current ? u'I' : u'V') + letters;
}

QString nameOf(record::Quantity quantity)
{
    return translated(io::settingOf(&RecordChoices::quantity).domain.labels[static_cast<std::size_t>(quantity)]);
}

QString loopName(const record::Circuit& circuit, const record::View& view)
{
    if (circuit.voltage.phases.size() != 3)
        return QStringLiteral("V / I");
    const QString name =
        translated(io::settingOf(&RecordChoices::loop).domain.labels[static_cast<std::size_t>(view.loop)]);
    if (!isToEarth(view.loop))
        return name;
    return name + ", k0 = " + formatSize(view.k0, {}, 3) + (view.k0 == 0.0 ? "" : "∠" + formatAngle(view.k0));
}

QString sideName(const record::Record& record)
{
    if (!record.source().recording())
        return tx("simulated");
    const std::array names{tx("side not stated"), tx("primary values"), tx("secondary values")};
    return names[static_cast<std::size_t>(record.circuit().side)];
}

QString unitIn(const record::Circuit& circuit, const QString& unit)
{
    return circuit.isInVoltsAndAmperes() ? unit : QString();
}

Prefixed powerPrefixFor(double size, const QString& unit)
{
    const Prefixed ofVolts = prefixFor(size, "V");
    return unit.isEmpty() ? Prefixed() : Prefixed{.factor = ofVolts.factor, .unit = ofVolts.unit.chopped(1) + unit};
}

QString formatPower(std::optional<double> value, const QString& unit)
{
    const Prefixed prefixed = powerPrefixFor(value.value_or(0), unit);
    return formatQuantity(value ? std::optional(*value / prefixed.factor) : std::nullopt, prefixed.unit, 4);
}

QString formatSize(record::Phasor phasor, const QString& unit, int digits)
{
    return formatQuantity(phasor ? std::optional(std::abs(*phasor)) : std::nullopt, unit, digits);
}

QString formatAngle(record::Phasor phasor, dsp::Complex reference)
{
    if (phasor.value_or(0) == 0.0)
        return {};
    return formatFixed(dsp::toWrappedDegrees(dsp::angleBetween(reference, *phasor)), 1) + u'°';
}

QString formatTime(double timeS)
{
    return QString::number(timeS, 'f', 4);
}

dsp::Complex referenceOf(const Phasors& phasors)
{
    for (const Phases& phases : {phasors.voltage, phasors.current}) {
        for (const record::Phasor& phasor : phases.measured) {
            if (phasor.value_or(0) != 0.0)
                return *phasor;
        }
    }
    return 1;
}

QString whyNoPower(const record::Record& record)
{
    if (record.circuit().blank().arePaired())
        return {};
    return record.source().recording()
               ? tx("Power and impedance need three voltages and three currents, or one of each to earth.")
               : tx("Power and impedance need voltages and currents, and a generated signal is only one of them. Open "
                    "a recording.");
}

QString whyNoImpedance(const record::Record& record, record::Loop loop)
{
    const record::Phasors blank = record.circuit().blank();
    return blank.arePaired() && blank.voltage.areBetweenPhases && isToEarth(loop)
               ? tx("Voltages between phases give no loop to earth.")
               : whyNoPower(record);
}

QString whyNoEstimate(const record::Trends& trends)
{
    return trends.trends.empty() ? tx("Tick an estimator in the list.") : tx("No valid estimate in this range.");
}

QString headlineOf(const record::Record& record, const record::View& view)
{
    const record::Circuit& circuit = record.circuit();
    const Phasors a = record.phasorsAt(view.cursors.fromS);
    const Phasors b = record.phasorsAt(view.cursors.toS);
    const std::size_t phase =
        a.current.count > 0 ? phaseThatChangesMost(a.current, b.current) : phaseThatChangesMost(a.voltage, b.voltage);
    QStringList changes;
    if (a.current.count > 0)
        changes << changeOf(a.current, b.current, Kind::Current, phase, circuit.current.unit());
    if (a.voltage.count > 0)
        changes << changeOf(a.voltage, b.voltage, Kind::Voltage,
                            a.current.count == 3 ? phase : phaseThatChangesMost(a.voltage, b.voltage),
                            circuit.voltage.unit());

    const std::vector<record::Event> events = record.events({});
    const auto onset = std::ranges::find(events, record::Event::Kind::Onset, &record::Event::kind);
    QStringList sentences;
    if (onset != events.end())
        sentences << tx("Onset at %1 s.", formatTime(onset->timeS));
    sentences << tx("A to B: %1 (%2)", changes.join(", "), sideName(record));
    return sentences.join(u' ');
}

} // namespace pb::ui::report
