#include "ui/report/recording_report.h"

#include "core/analyses/record/groups.h"
#include "core/io/phasors/file_json.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

#include <QFileInfo>

namespace pb::ui::report {
namespace {

Facts detailsOf(const io::Recording& recording)
{
    QStringList rates;
    for (const io::Segment& segment : recording.segments)
        rates << formatQuantity(segment.rateHz, "Hz", 8);
    rates.removeDuplicates();

    Facts facts{
        {{tx("Station"), qs(recording.station)},
         {tx("Device"), qs(recording.device)},
         {tx("Format"), formatNameOf(recording)},
         {tx("Encoding"), recording.encoding},
         {tx("Nominal"), recording.nominalHz > 0 ? formatQuantity(recording.nominalHz, "Hz", 6) : tx("not stated")},
         {tx("Start"), qs(recording.start)},
         {tx("Trigger"), recording.triggerS ? formatQuantity(recording.triggerS, "s", 7) : ""},
         {tx("Duration"), formatQuantity(recording.durationS(), "s", 7)},
         {tx("Samples"), QString::number(recording.samples())},
         {tx("Sampling"), rates.mid(0, 8).join(", ") + (rates.size() > 8 ? ", …" : "")},
         {tx("Channels"), tx("%1 analog, %2 digital", recording.analog.size(), recording.digital.size())}}};
    return statedOnly(facts);
}

Table channelsOf(const io::Recording& recording)
{
    Table table{.columns = {{.title = tx("No.")},
                            {.title = tx("Channel"), .isText = true},
                            {.title = tx("Unit"), .isText = true},
                            {.title = tx("Min")},
                            {.title = tx("Max")},
                            {.title = tx("RMS")},
                            {.title = tx("Missing")}}};
    for (std::size_t i = 0; i < recording.analog.size(); ++i) {
        const io::ChannelStatistics statistics = statisticsOf(recording.analog[i]);
        table.rows.push_back({{QString::number(i + 1)},
                              {qs(recording.analogName(i))},
                              {qs(recording.analog[i].unit)},
                              {formatNumber(statistics.min, 6)},
                              {formatNumber(statistics.max, 6)},
                              {formatNumber(statistics.rms, 6)},
                              {QString::number(statistics.missing)}});
    }
    return table;
}

} // namespace

charts::PlotPtr digitalPlot(const io::Recording& recording)
{
    return digitalPlot(recording, analyses::record::changingDigitals(recording));
}

charts::PlotPtr digitalPlot(const io::Recording& recording, const std::vector<std::size_t>& digitals)
{
    charts::Plot plot{.title = tx("Digital channels"),
                      .x = {.title = tx("Time"), .unit = "s"},
                      .emptyText = tx("No digital channel changes in this record.")};
    for (const std::size_t index : digitals) {
        const io::DigitalChannel& channel = recording.digital[index];
        std::vector<double> x{0};
        std::vector<double> y{channel.first ? 1.0 : 0.0};
        for (const std::size_t sample : channel.changes) {
            x.insert(x.end(), 2, recording.timeS(sample));
            y.insert(y.end(), {y.back(), 1 - y.back()});
        }
        x.push_back(recording.durationS());
        y.push_back(y.back());
        plot.curves.push_back({.name = qs(analyses::record::digitalName(recording, index)),
                               .ink = charts::Ink::variant(5),
                               .points = charts::makePoints(std::move(x), std::move(y)),
                               .shape = charts::Curve::Shape::Lane});
    }
    return std::make_shared<const charts::Plot>(std::move(plot));
}

Report recordingReport(const std::shared_ptr<const io::Recording>& recording, const std::vector<Message>& warnings)
{
    Report report{.title = tx("Recording"), .subtitle = QFileInfo(recording->path).fileName()};
    report.add(detailsOf(*recording));
    addWarnings(report, warnings);
    if (!recording->analog.empty()) {
        report.add(Heading{tx("Analog channels")});
        report.add(channelsOf(*recording));
    }
    return report;
}

Report phasorFileReport(const io::PhasorFile& file, const std::vector<Message>& warnings)
{
    Table devices{.columns = {{.title = tx("Device"), .isText = true},
                              {.title = tx("Frames")},
                              {.title = tx("Invalid")},
                              {.title = tx("A second")},
                              {.title = tx("Nominal")},
                              {.title = tx("Start, UTC"), .isText = true},
                              {.title = tx("Duration")}}};
    Table channels{.columns = {{.title = tx("No.")},
                               {.title = tx("Device"), .isText = true},
                               {.title = tx("Channel"), .isText = true},
                               {.title = tx("Unit"), .isText = true}}};
    for (const io::PhasorDevice& device : file.devices) {
        devices.rows.push_back(
            {{qs(device.name)},
             {QString::number(device.frames())},
             {QString::number(device.invalidFrames())},
             {device.rateIsStated || device.frames() > 1 ? QString::number(device.reportRate()) : formatNumber({})},
             {formatQuantity(device.nominalHz, "Hz", 6)},
             {qs(io::startOf(device))},
             {formatQuantity(device.times.sinceFirstS.back(), "s", 7)}});
        for (const io::PhasorChannel& channel : device.channels)
            channels.rows.push_back(
                {{QString::number(channel.number)}, {qs(device.name)}, {qs(channel.name)}, {qs(channel.unit)}});
    }
    Report report{.title = tx("Phasors"), .subtitle = QFileInfo(file.path).fileName()};
    report.add(devices);
    addWarnings(report, warnings);
    report.add(Heading{tx("Channels")});
    report.add(channels);
    return report;
}

} // namespace pb::ui::report
