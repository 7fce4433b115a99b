#include "app/output.h"
#include "core/io/formats.h"
#include "core/io/phasors/file_json.h"
#include "core/io/recording_json.h"
#include "core/io/text/json.h"
#include "core/project/file_options.h"
#include "ui/report/recording_report.h"

namespace pb::app {
namespace {

ExitCode runInfo(const Arguments& arguments)
{
    const auto [recording, phasors] =
        project::readAsAsked(arguments, arguments.files(1, 1).front(), {.checksum = io::InputFile::Checksum::Skipped},
                             project::mappingAsAsked(arguments));
    printWarnings(phasors ? phasors->allWarnings() : recording->warnings);
    const std::string text =
        arguments.has(jsonOption())
            ? io::jsonText(phasors ? io::phasorFileJson(*phasors) : io::recordingJson(*recording))
            : toText(phasors ? ui::report::phasorFileReport(*phasors, {}) : ui::report::recordingReport(recording, {}))
                  .toStdString();
    writeOutput(arguments, [&](const io::Sink& sink) { sink(text); });
    return ExitCode::Done;
}

} // namespace

Command infoCommand()
{
    return {.name = "info",
            .usage = "FILE [--json]",
            .summary = QString::fromStdString(msg("Describe a waveform or phasors, and their channels, in a %1 file.",
                                                  io::formatNames(io::Content::Samples))
                                                  .text()),
            .options = Options{jsonOption(), outOption()} + project::readingOptions(),
            .run = runInfo};
}

} // namespace pb::app
