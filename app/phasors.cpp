#include "app/output.h"
#include "core/analyses/phasors/frames_csv.h"
#include "core/project/options.h"

namespace pb::app {
namespace {

analyses::Description phasorsDescription()
{
    return {.input = analyses::Description::Input::Phasors};
}

ExitCode runPhasors(const Arguments& arguments)
{
    const project::Setup setup = project::setupFor(phasorsDescription(), arguments, arguments.files(1, 1).front());
    printWarnings(setup.warnings);
    const engine::Source source = setup.context.chosenPhasors().source();
    printWarnings(source.phasors().front()->warnings);
    writeOutput(arguments, [&](const io::Sink& sink) { writePhasorsCsv(setup.context.chosenPhasors(), source, sink); });
    return ExitCode::Done;
}

} // namespace

Command phasorsCommand()
{
    return {.name = "phasors",
            .usage = "FILE [--channel N | NAME]",
            .summary = "Write one channel of a file of phasors as CSV, in the columns of `estimate`.",
            .options = Options{outOption()} + project::optionsFor(phasorsDescription()),
            .run = runPhasors};
}

} // namespace pb::app
