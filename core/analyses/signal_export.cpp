#include "core/analyses/signal_export.h"

#include "core/analyses/comparison/export.h"
#include "core/io/scenario_file.h"
#include "core/io/text/csv_writer.h"
#include "core/signal/scenario_schema.h"

namespace pb::analyses {
namespace {

void writeWaveformCsv(const signal::Waveform& waveform, const QString& path)
{
    io::AtomicFile file(path);
    io::CsvWriter csv([&](std::string_view text) { file.write(text); });
    csv.text("time_s");
    for (const std::string& name : waveform.channelNames)
        csv.text(waveform.unit.empty() ? name : name + " (" + waveform.unit + ')');
    csv.endRow();
    const signal::Stretch& stretch = waveform.stretches.front();
    for (std::int64_t n = 0; n < stretch.size(); ++n) {
        csv.number(stretch.timeOf(n).inSeconds(), 15);
        for (const signal::Track& track : stretch.phases)
            csv.number(track.samples[n], 17);
        csv.endRow();
    }
    file.commit();
}

} // namespace

void exportSignal(const engine::Source& source, const SignalExport& target)
{
    const QString extension = io::extensionOf(target.path);
    if (!QStringList{"csv", "cfg", "cff", "json"}.contains(extension))
        throw io::errorIn(target.path, msg("the name must end in one of %1.", ".csv, .cfg, .cff, .json"));
    std::optional<io::AtomicFile> truth;
    if (!target.truthPath.isEmpty()) {
        const QString stem = target.path.chopped(extension.size());
        const QStringList written =
            extension == u"cfg" ? QStringList{target.path, stem + "dat", stem + "hdr", stem + "DAT", stem + "HDR"}
                                : QStringList{target.path};
        if (std::ranges::any_of(written, [&](const QString& path) { return io::isSameFile(path, target.truthPath); }))
            throw io::errorIn(target.path, msg("the signal and its truth need a file each."));
        truth.emplace(target.truthPath);
        writeTruthCsv(source, target.reportRate, [&](std::string_view text) { truth->write(text); });
        truth->flush();
    }

    const signal::Scenario& scenario = source.generator()->scenario();
    if (extension == u"json")
        io::writeFile(target.path, io::jsonText(io::scenarioToJson(scenario)));
    else if (extension == u"csv")
        writeWaveformCsv(*source.waveform(source.span(), 0), target.path);
    else
        io::writeComtrade(target.path, *source.waveform(source.span(), 0), signal::summarise(scenario).text(),
                          target.comtrade);
    if (truth)
        truth->commit();
}

} // namespace pb::analyses
