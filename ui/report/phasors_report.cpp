#include "ui/report/phasors_report.h"

#include "core/analyses/phasors/export.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

namespace pb::ui::report {
namespace {

using analyses::FrameRuns;
using analyses::Inspection;
using analyses::PhasorSeries;
using charts::Ink;
using charts::makePoints;
using charts::Plot;

std::vector<double> inDegrees(std::vector<double> anglesRad, bool unwraps)
{
    std::ranges::transform(anglesRad, anglesRad.begin(), unwraps ? dsp::toDegrees : dsp::toWrappedDegrees);
    return anglesRad;
}

class Plotter {
public:
    explicit Plotter(const Inspection& inspection)
        : m_inspection(inspection), m_quality(inspection.quality[inspection.device()]),
          m_firstS(inspection.series.front().timesS.front()),
          m_time{
              .title = tx("Time"), .unit = "s", .range = charts::Range{0, std::max(inspection.source.span().toS, 1e-3)}}
    {
        // More would take long to paint, and the lanes show them all.
        constexpr std::size_t mostShades = 2000;
        for (const FrameRuns* runs : {&m_quality.missing, &m_quality.invalid}) {
            for (std::size_t i = 0; i < runs->spans.size() && runs->spans.size() <= mostShades; ++i)
                m_shades.push_back({m_firstS + runs->spans[i].fromS, m_firstS + runs->spans[i].toS});
        }
    }

    [[nodiscard]] Plot plotOf(const QString& title, const charts::Axis& y, std::vector<double> values) const
    {
        return {.title = title, .x = m_time, .y = y, .curves = {curveOf(0, std::move(values))}, .shades = m_shades};
    }

    /// With the second channel's curve too, where that has the same unit.
    [[nodiscard]] Plot plotOfBoth(const QString& title, const charts::Axis& y,
                                  std::vector<double> PhasorSeries::*member) const
    {
        const std::vector<engine::PhasorsPtr>& channels = m_inspection.source.phasors();
        Plot plot = plotOf(title, y, m_inspection.series.front().*member);
        if (channels.size() > 1 &&
            (member != &PhasorSeries::magnitude || channels.front()->unit == channels.back()->unit))
            plot.curves.insert(plot.curves.begin(), curveOf(1, m_inspection.series.back().*member));
        std::erase_if(plot.curves,
                      [](const charts::Curve& curve) { return curve.points->extent(0, curve.points->size()).empty(); });
        plot.emptyText = tx("The file has no valid value of this.");
        return plot;
    }

    [[nodiscard]] Plot lanes() const
    {
        Plot plot{.title = tx("Frames of %1", m_inspection.file->devices[m_inspection.device()].name),
                  .x = m_time,
                  .emptyText = tx("Every frame is there and valid.")};
        for (const auto& [name, runs, ink] : {std::tuple(tx("missing"), &m_quality.missing, 4),
                                              {tx("invalid"), &m_quality.invalid, 1},
                                              {tx("frozen"), &m_quality.frozen, 5},
                                              {tx("no sync"), &m_quality.outOfSync, 3},
                                              {tx("clock"), &m_quality.clockFault, 3}}) {
            std::vector<double> x;
            std::vector<double> y;
            for (const io::TimeSpan span : runs->spans) {
                x.insert(x.end(), {m_firstS + span.fromS, m_firstS + span.toS, m_firstS + span.toS});
                y.insert(y.end(), {1, 1, 0});
            }
            if (!x.empty())
                plot.curves.push_back({.name = name,
                                       .ink = Ink::variant(ink),
                                       .points = makePoints(std::move(x), std::move(y)),
                                       .shape = charts::Curve::Shape::Lane});
        }
        return plot;
    }

private:
    [[nodiscard]] charts::Curve curveOf(int channel, std::vector<double> values) const
    {
        return {nameOf(*m_inspection.source.phasors()[channel]), Ink::variant(2 * channel),
                makePoints(m_inspection.series[channel].timesS, std::move(values))};
    }

    const Inspection& m_inspection;
    const analyses::DeviceQuality& m_quality;
    double m_firstS;
    charts::Axis m_time;
    std::vector<charts::Range> m_shades;
};

Cell countOf(std::size_t count)
{
    return {QString::number(count), count > 0 ? Tone::Caution : Tone::Faint};
}

Cell slopeCell(const analyses::SlopeCheck& slope)
{
    const QString difference = formatQuantity(slope.usualDifferenceHz, "Hz", 2);
    return std::array{Cell{tx("not checked"), Tone::Faint},
                      Cell{.text = tx("agrees"), .tone = Tone::Good, .toolTip = tx("Usually within %1.", difference)},
                      Cell{tx("%1 off", difference), Tone::Bad}, Cell{tx("opposite sign"), Tone::Bad},
                      Cell{tx("partly off"), Tone::Bad}}[static_cast<std::size_t>(slope.outcome)];
}

} // namespace

std::vector<charts::PlotPtr> phasorPlots(const analyses::InspectionResult& result)
{
    const Inspection& inspection = *result.inspection;
    const PhasorSeries& own = inspection.series.front();
    const io::DeviceFrames& channel = *inspection.source.phasors().front();
    const auto valid = std::ranges::find_if(own.magnitude, [](double value) { return value > 0; });
    const Plotter plotter(inspection);
    const charts::Axis degrees{.unit = "°", .leastLength = 0.05, .isAngle = !result.unwraps};
    const bool isDeviation = channel.frequencyIsDeviation && inspection.source.nominalHz() == 0;
    std::vector plots{
        plotter.plotOfBoth(tx("Magnitude"),
                           {.unit = qs(channel.unit), .leastLength = valid != own.magnitude.end() ? 1e-3 * *valid : 0},
                           &PhasorSeries::magnitude),
        inspection.agreement ? plotter.plotOf(tx("Angle against %1", nameOf(*inspection.source.phasors().back())),
                                              degrees, inDegrees(inspection.agreement->angleRad, result.unwraps))
                             : plotter.plotOf(tx("Angle"), degrees, inDegrees(own.angleRad, result.unwraps)),
        plotter.plotOfBoth(isDeviation ? tx("Frequency, less the nominal") : tx("Frequency"),
                           {.unit = "Hz", .leastLength = 1e-3}, &PhasorSeries::frequencyHz),
        plotter.plotOfBoth(tx("ROCOF"), {.unit = "Hz/s", .leastLength = 1e-3}, &PhasorSeries::rocofHzPerS)};
    if (plots.back().curves.empty())
        plots.pop_back();
    if (inspection.agreement && inspection.agreement->tve)
        plots.push_back(
            plotter.plotOf(tx("TVE between them"), {.unit = "%", .leastLength = 1e-3}, inspection.agreement->tvePct));
    if (Plot lanes = plotter.lanes(); !lanes.curves.empty() || plots.size() % 2 == 1)
        plots.push_back(std::move(lanes));
    std::vector<charts::PlotPtr> shared;
    for (Plot& plot : plots)
        shared.push_back(std::make_shared<const Plot>(std::move(plot)));
    return shared;
}

Table qualityTable(const Inspection& inspection)
{
    const QString frames = tx("frames");
    const QString stretches = tx("stretches");
    Table table{
        .columns = {
            {.title = tx("Device"), .isText = true},
            {.title = withUnit(tx("Available"), "%"),
             .help = tx("The valid share of the frames that its rate calls for, from its first to its last.")},
            {.title = frames, .group = tx("Missing")},
            {.title = tx("gaps"), .group = tx("Missing")},
            {.title = tx("longest"), .group = tx("Missing")},
            {.title = frames, .group = tx("Invalid"), .help = tx("Flagged by the device, or without a value.")},
            {.title = stretches, .group = tx("Invalid")},
            {.title = frames,
             .group = tx("Frozen"),
             .help = tx("Every value repeats exactly, for %1 frames or more.", analyses::fewestFrozen)},
            {.title = stretches, .group = tx("Frozen")},
            {.title = tx("out of sync"), .group = tx("Clock")},
            {.title = tx("fault"), .group = tx("Clock")},
            {.title = tx("Frequency and angle"),
             .help = tx("Whether the frequency is how fast the angle turns, within 5 mHz over half a second.")}}};
    for (std::size_t i = 0; i < inspection.quality.size(); ++i) {
        const analyses::DeviceQuality& q = inspection.quality[i];
        table.rows.push_back(
            {{qs(inspection.file->devices[i].name), i == inspection.device() ? Tone::Best : Tone::Plain},
             {QString::number(std::floor(1e4 * q.availability() + 1e-6) / 100, 'f', 2),
              q.availability() < 1 ? Tone::Caution : Tone::Good},
             countOf(q.missing.frames),
             countOf(q.missing.spans.size()),
             q.missing.frames > 0 ? Cell{formatQuantity(q.missing.longestS(), "s")}
                                  : Cell{formatNumber({}), Tone::Faint},
             countOf(q.invalid.frames),
             countOf(q.invalid.spans.size()),
             countOf(q.frozen.frames),
             countOf(q.frozen.spans.size()),
             countOf(q.outOfSync.frames),
             countOf(q.clockFault.frames),
             slopeCell(q.slope)});
    }
    return table;
}

Report phasorsReport(const analyses::InspectionResult& result)
{
    const std::shared_ptr<const Inspection>& inspection = result.inspection;
    Report report{.title = tx("Phasors"),
                  .subtitle = translated(inspection->source.title()),
                  .json = [=] { return jsonOf(*inspection); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*inspection, sink); }};
    report.add(Heading{tx("Conclusion")});
    report.add(Paragraph{translated(inspection->verdict), Tone::Best});
    if (inspection->agreement)
        report.add(Paragraph{translated(inspection->agreement->verdict), Tone::Best});
    report.add(qualityTable(*inspection));
    addSetUp(report, sourceFacts(inspection->source));
    addWarnings(report, inspection->warnings);
    report.add(Heading{tx("Charts")});
    report.add(Figures{phasorPlots(result)});
    addRepeatSection(report, &inspection->source, {}, commandFor(*inspection));
    return report;
}

} // namespace pb::ui::report
