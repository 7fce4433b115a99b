#include "ui/report/stream_report.h"

#include "core/io/phasors/frame_status.h"
#include "core/io/text/csv_writer.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

namespace pb::ui::report {
namespace {

namespace c37118 = io::c37118;
using engine::stream::Phase;
using engine::stream::Recent;
using engine::stream::Status;

QString phasorUnit(const Status& status, std::size_t phasor)
{
    for (const c37118::PmuConfig& pmu : status.configuration->pmus) {
        if (phasor < pmu.phasors.size())
            return pmu.phasors[phasor].isCurrent ? "A" : "V";
        phasor -= pmu.phasors.size();
    }
    return {};
}

Cell troubleCount(std::optional<std::int64_t> count)
{
    return {count ? QString::number(*count) : formatNumber({}), count > 0 ? Tone::Caution : Tone::Faint};
}

Cell stateOf(const c37118::PmuData& data, c37118::Stamp stamp)
{
    io::FrameStatus clock = io::FrameStatus::ofStat(data.stat);
    clock.add(io::FrameStatus::ofTimeQuality(stamp.quality));
    const bool lostSync = clock.lostSync;
    const bool clockFault = clock.clockFault;
    const unsigned error = data.stat >> 14U;
    QStringList words;
    for (const auto& [applies, word] :
         std::initializer_list<std::pair<bool, QString>>{{error == 1, tx("PMU error")},
                                                         {error == 2, tx("test mode, or no data")},
                                                         {error == 3, tx("error: do not use")},
                                                         {lostSync, tx("out of sync")},
                                                         {clockFault, tx("clock fault")},
                                                         {(data.stat & 0x0800U) != 0, tx("triggered")},
                                                         {(data.stat & 0x0400U) != 0, tx("configuration changing")},
                                                         {(data.stat & 0x0200U) != 0, tx("data modified")}}) {
        if (applies)
            words << word;
    }
    const QString raw = QString::asprintf("STAT 0x%04X, FRACSEC 0x%02X", data.stat, stamp.quality);
    if (words.isEmpty())
        return {.text = tx("good"), .tone = Tone::Good, .toolTip = raw};
    return {.text = words.join(", "), .tone = error != 0 ? Tone::Bad : Tone::Caution, .toolTip = raw};
}

Cell formatCell(const c37118::NumberFormat& format)
{
    const auto kind = [](bool isFloat) { return isFloat ? tx("float") : tx("integer"); };
    return {.text = (format.polar ? tx("polar") : tx("rectangular")) + ", " + kind(format.floatPhasors),
            .toolTip = tx("Frequency: %1. Analogs: %2.", kind(format.floatFrequency), kind(format.floatAnalogs))};
}

template <typename Channels>
QStringList namesOf(const Channels& channels)
{
    QStringList names;
    for (const auto& channel : channels)
        names << qs(channel.name);
    return names;
}

void writeCsv(const Recent& recent, const io::Sink& sink)
{
    io::CsvWriter csv(sink);
    csv.row({"time_s", "magnitude", "angle_deg", "frequency_hz", "rocof_hz_s", "latency_s"});
    for (std::size_t i = 0; i < recent.timesS.size(); ++i) {
        // A loss has no row.
        if (std::isnan(recent.latencyS[i]))
            continue;
        for (const auto* column : {&recent.timesS, &recent.magnitude, &recent.angleDeg, &recent.frequencyHz,
                                   &recent.rocofHzPerS, &recent.latencyS})
            csv.number(std::isnan((*column)[i]) ? std::nullopt : std::optional((*column)[i]), 9);
        csv.endRow();
    }
}

} // namespace

Paragraph streamSentence(const Status& status)
{
    const QString address = status.target.address.text();
    const QString transport = status.target.overUdp ? "UDP" : "TCP";
    if (!status.problem.empty())
        return {status.isOn() ? tx("Reconnecting. %1", status.problem) : translated(status.problem), Tone::Bad};
    if (status.phase == Phase::Connecting)
        return {tx("Asking %1 for its configuration…", address)};
    if (status.phase == Phase::Configured)
        return {tx("Waiting for data from %1…", address)};
    if (status.phase == Phase::Streaming)
        return {tx("Receiving id %1 from %2 over %3.", status.target.id, address, transport), Tone::Good};
    return {status.configuration ? tx("Disconnected from %1.", address) : tx("Not connected."), Tone::Faint};
}

QStringList phasorLabels(const Status& status)
{
    QStringList labels;
    if (!status.configuration)
        return labels;
    for (const c37118::PmuConfig& pmu : status.configuration->pmus) {
        for (const QString& name : namesOf(pmu.phasors))
            labels << qs(pmu.name) + ": " + name;
    }
    return labels;
}

std::vector<charts::PlotPtr> streamPlots(const Status& status, const Recent& recent)
{
    const QString name = phasorLabels(status).value(static_cast<qsizetype>(recent.phasor));
    const auto plotOf = [&](const QString& title, const charts::Axis& y, const std::vector<double>& values) {
        charts::Plot plot{.title = title,
                          .x = {.title = tx("Time"), .unit = "s", .range = charts::Range{-recent.spanS, 0}},
                          .y = y,
                          .emptyText = tx("No valid value in this span.")};
        if (const charts::PointsPtr points = charts::makePoints(recent.timesS, values);
            !points->extent(0, points->size()).empty())
            plot.curves.push_back({name, charts::Ink::variant(0), points});
        return std::make_shared<const charts::Plot>(std::move(plot));
    };
    const auto valid = std::ranges::find_if(recent.magnitude, [](double value) { return value > 0; });
    return {plotOf(tx("Magnitude"),
                   {.unit = phasorUnit(status, recent.phasor),
                    .leastLength = valid != recent.magnitude.end() ? 1e-3 * *valid : 0},
                   recent.magnitude),
            plotOf(tx("Angle"), {.unit = "°", .leastLength = 0.05, .isAngle = true}, recent.angleDeg),
            plotOf(tx("Latency"), {.unit = "s", .leastLength = 5e-3}, recent.latencyS),
            plotOf(tx("Frequency"), {.unit = "Hz", .leastLength = 1e-3}, recent.frequencyHz),
            plotOf(tx("ROCOF"), {.unit = "Hz/s", .leastLength = 1e-3}, recent.rocofHzPerS)};
}

Table streamTable(const Status& status)
{
    using engine::stream::Latency;
    const QString frames = tx("Frames");
    const QString latency = tx("Latency");
    const QString ofLatency = tx("A frame's arrival by this computer's clock, less its stamp. It includes the network, "
                                 "and is only as good as that clock.");
    const auto latencyCell = [&](double Latency::*member) {
        return Cell{formatQuantity(
            status.counts.latency ? std::optional((*status.counts.latency).*member) : std::nullopt, "s")};
    };
    return {
        .columns = {{.title = tx("a second"), .group = frames, .help = tx("The rate that the configuration states.")},
                    {.title = tx("received"), .group = frames, .help = tx("Data frames since Connect was pressed.")},
                    {.title = tx("lost"),
                     .group = frames,
                     .help = tx("Those that the rate calls for between them, also while reconnecting.")},
                    {.title = tx("damaged"),
                     .group = frames,
                     .help = tx("With a wrong size or checksum. They are left out, so they are lost too.")},
                    {.title = tx("invalid"), .group = frames, .help = tx("Flagged by the device, or without a value.")},
                    {.title = tx("latest"), .group = latency, .help = ofLatency},
                    {.title = tx("mean"), .group = latency, .help = ofLatency},
                    {.title = tx("worst"), .group = latency, .help = ofLatency},
                    {.title = tx("Reconnections"), .help = tx("How often the stream broke and came back.")}},
        .rows = {{{QString::number(status.configuration->reportRate())},
                  {QString::number(status.counts.frames)},
                  troubleCount(status.lost()),
                  troubleCount(static_cast<std::int64_t>(status.damaged)),
                  troubleCount(status.invalid),
                  latencyCell(&Latency::latestS),
                  latencyCell(&Latency::meanS),
                  latencyCell(&Latency::worstS),
                  troubleCount(status.reconnections)}}};
}

Table pmuTable(const Status& status)
{
    Table table{.columns = {{.title = tx("Device"), .isText = true},
                            {.title = tx("Id"), .help = tx("The PMU's own, which may differ from the stream's.")},
                            {.title = tx("Nominal")},
                            {.title = tx("Analogs")},
                            {.title = tx("Digital words")},
                            {.title = tx("Format"), .isText = true},
                            {.title = tx("Status"), .help = tx("What its last frame said of itself."), .isText = true},
                            {.title = tx("Phasors"), .isText = true}}};
    for (std::size_t i = 0; i < status.configuration->pmus.size(); ++i) {
        const c37118::PmuConfig& pmu = status.configuration->pmus[i];
        const bool isCurrent = i < status.latest.size() && status.phase == Phase::Streaming;
        table.rows.push_back(
            {{qs(pmu.name)},
             {QString::number(pmu.id)},
             {formatQuantity(pmu.nominalHz, "Hz")},
             {.text = QString::number(pmu.analogs.size()), .toolTip = namesOf(pmu.analogs).join(", ")},
             {QString::number(pmu.digitals.size())},
             formatCell(pmu.format),
             isCurrent ? stateOf(status.latest[i], status.latestStamp) : Cell{formatNumber({}), Tone::Faint},
             {.text = namesOf(pmu.phasors).join(", "), .toolTip = namesOf(pmu.phasors).join(", ")}});
    }
    return table;
}

Report streamReport(const Status& status, const Recent& recent)
{
    Report report{.title = tx("Stream"),
                  .subtitle = status.target.address.text(),
                  .json = [status] { return jsonOf(status); },
                  .csv = [recent](const io::Sink& sink) { writeCsv(recent, sink); }};
    report.add(streamSentence(status));
    report.add(streamTable(status));
    report.add(pmuTable(status));
    addWarnings(report, status.warnings());
    report.add(Heading{tx("Charts")});
    report.add(Figures{streamPlots(status, recent)});
    return report;
}

} // namespace pb::ui::report
