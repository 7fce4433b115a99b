#include "app/output.h"
#include "core/io/formats.h"
#include "core/io/recording_json.h"
#include "core/io/text/json.h"
#include "core/project/options.h"
#include "ui/report/recording_report.h"

namespace pb::app {
namespace {

ExitCode run(const Arguments& arguments)
{
    const std::shared_ptr<const io::Recording> recording =
        project::readAsAsked(arguments, arguments.files(1, 1).front(), {.checksum = io::InputFile::Checksum::Skipped});
    printWarnings(recording->warnings);
    writeOutput(arguments, [&](const io::Sink& sink) {
        sink(arguments.has(jsonOption()) ? io::jsonText(io::recordingJson(*recording))
                                         : toText(ui::report::recordingReport(recording, {})).toStdString());
    });
    return ExitCode::Done;
}

} // namespace

Command infoCommand()
{
    return {"info", "FILE [--json]",
            QString::fromStdString(
                msg("Describe a %1 recording and its channels.", io::formatNames(io::Content::Samples)).text()),
            Options{jsonOption(), outOption()} + project::readingOptions(), run};
}

} // namespace pb::app
