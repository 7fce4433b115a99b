#include "core/io/csv/contents.h"
#include "core/io/formats.h"
#include "core/io/text/csv_writer.h"

namespace pb::io {
namespace {

/// A workbook counts, so that the reader can say how to save it.
bool mayBeATable(const QByteArray& head)
{
    return CsvTable::isWorkbook(head) || !CsvTable::isBinary(decodeText(head).utf8);
}

void writeSamples(const QString& path, const signal::Waveform& waveform, const std::string& /*description*/,
                  const ComtradeOptions& /*options*/)
{
    AtomicFile file(path);
    CsvWriter csv([&](std::string_view text) { file.write(text); });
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

Format csvFormat()
{
    return {.name = "CSV",
            .extensions = {"csv", "tsv", "txt", "lvm"},
            .recognises = mayBeATable,
            .readEither = readTable,
            .writeSamples = writeSamples,
            .writtenExtensions = {"csv"},
            .statesItsTiming = false};
}

} // namespace pb::io
