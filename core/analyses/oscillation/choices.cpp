#include "core/analyses/oscillation/choices.h"

#include "core/analyses/oscillation/oscillation.h"

namespace pb::analyses {

const io::Fields<OscillationChoices>& OscillationChoices::fields()
{
    using C = OscillationChoices;
    const auto time = [](const QString& key, const Message& label) {
        return io::Setting{
            .key = key, .domain = io::Domain::number(0, 1e9), .label = label, .unit = "s", .isTimeInSignal = true};
    };
    static const io::Fields<C> all{
        io::field(&C::fromS, time("from_s", msg("From"))), io::field(&C::toS, time("to_s", msg("to"))),
        io::field(&C::reportRate, {.key = "report_rate",
                                   .option = {io::optionOf(&CommonChoices::reportRate).name, "FPS",
                                              "Reports a second, from 25. The default is the nominal frequency."},
                                   .domain = io::Domain::whole(25, 100'000)})};
    return all;
}

Description OscillationChoices::description()
{
    return {.id = "oscillation",
            .title = msg("Oscillation"),
            .command = "oscillation",
            .usage = "(FILE | --preset ID | --scenario FILE) [--from S] [--to S] [--report FILE]",
            .summary = "Find the frequency, depth, phase and damping of an oscillation."};
}

OscillationRequest OscillationChoices::resolve(const Context& context) const
{
    const engine::Source& source = context.samples();
    const engine::TimeSpan span = context.range == RangeChoice()
                                      ? RangeChoice{fromS, toS.value_or(source.span().toS)}.on(source)
                                      : context.span();
    if (span.toS <= span.fromS)
        throw InputError(msg("The range must end after it starts, and lie within the signal."));
    return {source, span, reportRate.value_or(defaultReportRate(source))};
}

Job OscillationChoices::job(const Context& context) const
{
    return [request = resolve(context)](engine::Progress& progress) {
        const auto analysis = std::make_shared<const OscillationAnalysis>(
            analyseOscillation(request.source, request.span, request.reportRate, progress));
        return Result{.value = analysis, .warnings = analysis->warnings};
    };
}

} // namespace pb::analyses
