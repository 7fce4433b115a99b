#include "core/analyses/oscillation/choices.h"

#include "core/analyses/oscillation/oscillation.h"

namespace pb::analyses {
namespace {

engine::TimeSpan spanOf(const OscillationChoices& choices, const RangeChoice& given, const engine::Source& source)
{
    const engine::TimeSpan span = given == RangeChoice()
                                      ? RangeChoice{choices.fromS, choices.toS.value_or(source.span().toS)}.on(source)
                                      : given.checkedOn(source);
    if (span.toS <= span.fromS)
        throw InputError(msg("The range must end after it starts, and lie within the signal."));
    return span;
}

} // namespace

const io::Fields<OscillationChoices>& OscillationChoices::fields()
{
    using C = OscillationChoices;
    const auto time = [](const QString& key, const Message& label) {
        return io::Setting{
            .key = key, .domain = io::Domain::number(0, 1e9), .label = label, .unit = "s", .isOfOneSignal = true};
    };
    static const io::Fields<C> all{
        io::field(&C::fromS, time("from_s", msg("From"))), io::field(&C::toS, time("to_s", msg("to"))),
        io::field(&C::reportRate, {.key = "report_rate",
                                   .option = {io::optionOf(&CommonChoices::reportRate).name, "FPS",
                                              "Reports a second, from 25. The default is the nominal frequency."},
                                   .domain = io::Domain::whole(25, 100'000)}),
        io::field(&C::quantity,
                  {.key = "quantity",
                   .option = {"quantity", "frequency|magnitude|angle",
                              "What is searched in a file of phasors. The default is the frequency, if it has one."},
                   .domain = io::Domain::choice({"frequency", "magnitude", "angle"},
                                                {msg("Frequency"), msg("Magnitude"), msg("Angle")}),
                   .label = msg("In")}),
        io::field(&C::against,
                  {.key = "against", .option = againstOption(), .label = msg("Against"), .isOfOneSignal = true})};
    return all;
}

Description OscillationChoices::description()
{
    return {
        .id = "oscillation",
        .title = msg("Oscillation"),
        .command = "oscillation",
        .usage = "(FILE | --preset ID | --scenario FILE) [--from S] [--to S] [--report FILE]",
        .summary =
            "Find the frequency, depth, phase and damping of an oscillation in a waveform, or of each mode in phasors.",
        .input = Description::Input::SignalOrPhasors};
}

OscillationRequest OscillationChoices::resolve(const Context& context) const
{
    const engine::Source& source = context.samples();
    context.given.refuse({io::optionOf(&OscillationChoices::quantity), againstOption()},
                         msg("the signal is a waveform"));
    return {source, spanOf(*this, context.range, source), reportRate.value_or(defaultReportRate(source))};
}

PhasorQuantity OscillationChoices::quantityIn(const ChosenPhasors& chosen) const
{
    return quantity.value_or(chosen.file->channel(chosen.channel).device.frequencyHz.empty()
                                 ? PhasorQuantity::Angle
                                 : PhasorQuantity::Frequency);
}

Job OscillationChoices::job(const Context& context) const
{
    if (takesPhasorsOf(context)) {
        context.given.refuse({io::optionOf(&OscillationChoices::reportRate)}, msg("the file holds phasors"));
        return [choices = *this, chosen = *context.phasorFile, range = context.range](engine::Progress& progress) {
            const engine::Source source = chosen.source(choices.against);
            const auto analysis = std::make_shared<const ModalAnalysis>(
                analyseModes({source, spanOf(choices, range, source), choices.quantityIn(chosen)}, progress));
            return Result{.value = analysis, .warnings = analysis->warnings};
        };
    }
    return [request = resolve(context)](engine::Progress& progress) {
        const auto analysis = std::make_shared<const OscillationAnalysis>(
            analyseOscillation(request.source, request.span, request.reportRate, progress));
        return Result{.value = analysis, .warnings = analysis->warnings};
    };
}

} // namespace pb::analyses
