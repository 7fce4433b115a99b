#include "core/analyses/signal_export.h"

#include "core/analyses/comparison/export.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "core/signal/scenario_schema.h"

namespace pb::analyses {

void exportSignal(const engine::Source& source, const SignalExport& target)
{
    const QString extension = io::extensionOf(target.path);
    const io::Format* format = io::formatToWrite(target.path);
    if (format == nullptr && extension != u"json")
        throw io::errorIn(target.path, msg("the name must end in one of %1.", io::writtenExtensions() + ", .json"));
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
    if (format == nullptr)
        io::writeFile(target.path, io::jsonText(io::scenarioToJson(scenario)));
    else
        format->writeSamples(target.path, *source.waveform(source.span(), 0), signal::summarise(scenario).text(),
                             target.comtrade);
    if (truth)
        truth->commit();
}

} // namespace pb::analyses
