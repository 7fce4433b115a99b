#include "ui/report/record/plots.h"

#include "ui/report/recording_report.h"

namespace pb::ui::report {
namespace {

using charts::gap;
using charts::Ink;
using charts::Plot;
using charts::PlotPtr;
using record::Kind;
using record::Phasor;
using record::Phasors;
using record::Quantity;

/// Where there is no waveform to estimate from is shaded.
Plot plotOverTime(const record::Record& record, const QString& title, const QString& unit)
{
    Plot plot{.title = title, .x = {.title = tx("Time"), .unit = "s"}, .y = {.unit = unit}};
    const auto& recording = record.source().recording();
    if (!recording)
        return plot;
    for (const io::TimeSpan& hole : io::gapsIn(recording->segments))
        plot.shades.push_back({hole.fromS, hole.toS});
    for (const io::Segment& segment : recording->segments) {
        if (!estimators::Sampling{.sampleRateHz = segment.rateHz, .nominalHz = record.source().nominalHz()}
                 .isFastEnough())
            plot.shades.push_back({segment.startS, segment.endS()});
    }
    if (recording->triggerS > 0)
        plot.marks.push_back({.x = *recording->triggerS});
    return plot;
}

void addChannel(Plot& plot, const record::Channel& channel, Ink ink, double cycleS)
{
    for (const signal::Stretch& stretch : channel.waveform->stretches) {
        const signal::Track& track = stretch.phases.front();
        const double firstS = stretch.timeOf(0).since(channel.waveform->origin) + track.skewS;
        plot.curves.push_back({.name = qs(channel.name()),
                               .ink = ink,
                               .points = std::make_shared<const charts::Points>(firstS, 1 / stretch.sampleRateHz,
                                                                                track.samples, channel.waveform),
                               .period = cycleS});
    }
}

QString titleOf(Kind kind, const std::string& unit)
{
    if (kind == Kind::Current)
        return tx("Current");
    return kind == Kind::Voltage && unit == "V" ? tx("Voltage") : tx("Signal");
}

class TrendPlotter {
public:
    TrendPlotter(const record::Trends& trends, const record::View& view, const Colours& colours)
        : m_trends(trends), m_record(*trends.record), m_circuit(m_record.circuit()), m_view(view), m_colours(colours)
    {
    }

    [[nodiscard]] std::vector<PlotPtr> plots() const
    {
        if (m_view.quantity == Quantity::Power)
            return powerPlots();
        if (m_view.quantity == Quantity::Impedance)
            return impedancePlots();
        std::vector<PlotPtr> all;
        for (const Kind kind : {Kind::Voltage, Kind::Current}) {
            if (const PlotPtr plot = sizePlot(kind))
                all.push_back(plot);
        }
        return all.empty() ? saying(tx("This needs three phases, and for the zero sequence, their voltages to earth."))
                           : all;
    }

private:
    [[nodiscard]] std::vector<PlotPtr> saying(const QString& text) const
    {
        return {std::make_shared<const Plot>(Plot{.title = nameOf(m_view.quantity), .emptyText = text})};
    }

    template <typename Value>
    [[nodiscard]] Plot plotOf(const QString& title, const QString& unit, Value valueOf) const
    {
        Plot plot = plotOverTime(m_record, title, unit);
        plot.emptyText = whyNoEstimate(m_trends);
        for (std::size_t i = 0; i < m_trends.trends.size(); ++i) {
            std::vector<double> values;
            std::ranges::transform(m_trends.trends[i].points, std::back_inserter(values), valueOf);
            plot.curves.push_back({.name = qs(m_trends.trends[i].label),
                                   .ink = Ink::series(m_colours[i]),
                                   .points = charts::makePoints(m_trends.timeline.timesS, std::move(values))});
        }
        return plot;
    }

    /// Null if the channels cannot give it.
    [[nodiscard]] PlotPtr sizePlot(Kind kind) const
    {
        const record::PhaseSet& set = kind == Kind::Current ? m_circuit.current : m_circuit.voltage;
        const auto phases = kind == Kind::Current ? &Phasors::current : &Phasors::voltage;
        const auto index = static_cast<std::size_t>(m_view.quantity);
        const bool isSequence = m_view.quantity >= Quantity::Positive;
        if (set.phases.empty() || (isSequence && set.phases.size() != 3) ||
            (m_view.quantity == Quantity::Zero && set.areBetweenPhases))
            return nullptr;
        const std::size_t phase = std::min(index, set.phases.size() - 1);
        const QString title = isSequence ? tx("%1 of the %2", nameOf(m_view.quantity),
                                              kind == Kind::Current ? msg("currents") : msg("voltages"))
                                         : tx("RMS of %1", symbolOf(set.blank(), kind, phase));
        Plot plot = plotOf(title, qs(set.unit()), [&](const Phasors& point) {
            const Phasor phasor =
                isSequence ? (point.*phases).sequence(record::sequences[index - 3]) : (point.*phases).measured[phase];
            return phasor ? std::abs(*phasor) : gap;
        });
        plot.y.leastLength = 1e-4 * set.largestRms;
        return std::make_shared<const Plot>(std::move(plot));
    }

    /// The real part, and the imaginary one.
    template <typename Value>
    [[nodiscard]] std::array<Plot, 2> partsOf(const std::array<QString, 2>& titles, const std::array<QString, 2>& units,
                                              Value valueOf) const
    {
        constexpr dsp::Complex absent(gap, gap);
        return {plotOf(titles[0], units[0], [&](const Phasors& at) { return valueOf(at).value_or(absent).real(); }),
                plotOf(titles[1], units[1], [&](const Phasors& at) { return valueOf(at).value_or(absent).imag(); })};
    }

    [[nodiscard]] std::vector<PlotPtr> powerPlots() const
    {
        if (const QString why = whyNoPower(m_record); !why.isEmpty())
            return saying(why);
        const double size = m_circuit.voltage.largestRms * m_circuit.current.largestRms;
        const Prefixed active = powerPrefixFor(size, unitIn(m_circuit, "W"));
        std::vector<PlotPtr> all;
        for (Plot& plot :
             partsOf({tx("Active power P"), tx("Reactive power Q")},
                     {active.unit, powerPrefixFor(size, unitIn(m_circuit, "var")).unit}, [&](const Phasors& point) {
                         const Phasor power = point.power();
                         return power ? Phasor(*power / active.factor) : power;
                     })) {
            plot.y.leastLength = 1e-4 * size / active.factor;
            all.push_back(std::make_shared<const Plot>(std::move(plot)));
        }
        return all;
    }

    [[nodiscard]] std::vector<PlotPtr> impedancePlots() const
    {
        if (const QString why = whyNoImpedance(m_record, m_view.loop); !why.isEmpty())
            return saying(why);
        const QString loop = loopName(m_circuit, m_view);
        const QString unit = unitIn(m_circuit, "Ω");
        std::vector<PlotPtr> all;
        for (Plot& plot : partsOf({"R, " + loop, "X, " + loop}, {unit, unit},
                                  [&](const Phasors& point) { return point.impedance(m_view.loop, m_view.k0); })) {
            plot.y.range = impedanceRange();
            all.push_back(std::make_shared<const Plot>(std::move(plot)));
        }
        return all;
    }

    /// As a current dies away its impedance grows without bound, so the axis goes by what the opening cursors read.
    [[nodiscard]] std::optional<charts::Range> impedanceRange() const
    {
        const engine::TimeSpan cursors = m_record.opening().cursors;
        const double size = std::abs(m_record.phasorsAt(cursors.toS).impedance(m_view.loop, m_view.k0).value_or(0));
        return size > 0 ? std::optional(charts::Range{-3 * size, 3 * size}) : std::nullopt;
    }

    const record::Trends& m_trends;
    const record::Record& m_record;
    const record::Circuit& m_circuit;
    const record::View& m_view;
    const Colours& m_colours;
};

} // namespace

std::vector<PlotPtr> waveformPlots(const record::Record& record)
{
    const record::Circuit& circuit = record.circuit();
    std::vector<Plot> plots;
    const auto add = [&](const record::Channel& channel, Ink ink) {
        const Plot own = plotOverTime(record, titleOf(channel.kind, channel.unit()), qs(channel.unit()));
        const auto found =
            std::ranges::find_if(plots, [&](const Plot& plot) { return plot.title == own.title && plot.y == own.y; });
        addChannel(found != plots.end() ? *found : plots.emplace_back(own), channel, ink,
                   1 / record.source().nominalHz());
    };
    for (const record::PhaseSet* set : {&circuit.voltage, &circuit.current}) {
        for (int k = 0; k < std::ssize(set->phases); ++k)
            add(set->phases[k], Ink::phase(k));
    }
    // The first variant is too like phase A.
    for (int i = 0; i < std::ssize(circuit.others); ++i)
        add(circuit.others[i], Ink::variant(i + 1));
    for (charts::Mark& mark : plots.front().marks)
        mark.label = QStringLiteral("T");

    std::vector<PlotPtr> all;
    for (Plot& plot : plots)
        all.push_back(std::make_shared<const Plot>(std::move(plot)));
    return all;
}

PlotPtr lanePlot(const record::Record& record, const record::View& view)
{
    if (view.digitals.empty())
        return nullptr;
    return digitalPlot(*record.source().recording(), view.digitals);
}

std::vector<PlotPtr> trendPlots(const record::Trends& trends, const record::View& view, const Colours& colours)
{
    return TrendPlotter(trends, view, colours).plots();
}

} // namespace pb::ui::report
