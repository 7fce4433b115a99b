#include "app/event_loop.h"
#include "app/output.h"
#include "core/engine/stream/virtual_pmu.h"
#include "core/io/text/date_time.h"
#include "core/project/options.h"

namespace pb::app {
namespace {

using engine::stream::ServiceStatus;
using project::StreamChoices;

analyses::Description serveDescription()
{
    return {.runsEstimators = true, .common = {io::optionOf(&analyses::CommonChoices::reportRate)}};
}

Option servingTimeOption()
{
    return {"seconds", "S", "Exit after that much of the signal. The default is to go on until Ctrl+C."};
}

// Never from a project, which must not choose who may connect.
engine::stream::Service serviceFrom(const Arguments& arguments)
{
    const StreamChoices usual;
    const io::Setting& port = io::settingOf(&StreamChoices::servedPort);
    const io::Setting& id = io::settingOf(&StreamChoices::servedId);
    const std::optional<QJsonValue> seconds = arguments.value(servingTimeOption(), io::Domain::number(0.001, 1e9));
    return {
        .address = {.host = arguments.text(io::optionOf(&StreamChoices::servedAddress)).value_or(usual.servedAddress),
                    .port = static_cast<std::uint16_t>(arguments.required(port.option, port.domain).toInt())},
        .id = static_cast<std::uint16_t>(arguments.value(id.option, id.domain).value_or(usual.servedId).toInt()),
        .durationS = seconds ? std::optional(seconds->toDouble()) : std::nullopt};
}

engine::stream::Programme programmeFrom(const Arguments& arguments)
{
    const QString file = arguments.files(0, 1).value(0);
    if (!arguments.has(analyses::estimatorOption()) && !project::isProjectFile(file))
        throw analyses::needsAnEstimator();
    const project::Setup setup = project::setupFor(serveDescription(), arguments, file);
    printWarnings(setup.warnings);
    const analyses::Context& context = setup.context;
    if (context.estimators.size() != 1)
        throw InputError(msg("A PMU has one estimator, not %1. Give %2 once.", context.estimators.size(),
                             analyses::estimatorOption().spelt()));
    printWarnings(context.samples().warnings());
    return {.source = context.samples(),
            .estimator = context.estimators.front(),
            .reportRate = context.reportRateOrDefault()};
}

ExitCode runServe(const Arguments& arguments)
{
    const engine::stream::Service service = serviceFrom(arguments);
    const engine::stream::Programme programme = programmeFrom(arguments);
    const EventLoop events;
    const engine::stream::VirtualPmu pmu(service, programme);
    events.runUntil([&] { return pmu.status().phase != ServiceStatus::Phase::Preparing; });
    if (const ServiceStatus status = pmu.status(); status.address.port != 0) {
        printWarnings(status.warnings);
        const io::DateTime zero{.instant = {status.zeroS}, .hasDate = true};
        print(msg("Serving %1 on %2 with the id %3, at %4 frames a second. The signal starts at %5Z.", status.estimator,
                  status.address.text(), service.id, status.reportRate, zero.iso())
                  .text() +
              '\n');
        flushStandardOutput();
        events.runUntil([&] { return pmu.status().phase == ServiceStatus::Phase::Stopped; });
    }
    printWarnings(pmu.status().troubles());
    if (const Message problem = pmu.status().problem; !problem.empty())
        throw InputError(problem);
    return ExitCode::Done;
}

} // namespace

Command serveCommand()
{
    Options shared = project::optionsFor(serveDescription());
    for (const Option& ofRange : io::optionsOf(analyses::RangeChoice::fields()))
        shared.removeIf([&](const Option& option) { return option.name == ofRange.name; });
    return {.name = "serve",
            .usage =
                "(FILE | --preset ID | --scenario FILE) --estimator SPEC --port N [--id N] [--rate FPS] [--seconds S]",
            .summary = "Be a PMU: stream an estimator's results in real time, as C37.118.2 over TCP.",
            .options = Options{io::optionOf(&StreamChoices::servedPort), io::optionOf(&StreamChoices::servedId),
                               servingTimeOption(), io::optionOf(&StreamChoices::servedAddress)} +
                       shared,
            .run = runServe};
}

} // namespace pb::app
