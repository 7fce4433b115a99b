#include "core/analyses/own_signals.h"

#include "core/io/scenario_options.h"

namespace pb::analyses {

namespace {

io::Option reworded(io::Option option, const QString& help)
{
    option.help = help;
    return option;
}

} // namespace

io::Setting nominalSetting()
{
    return {.option = reworded(io::optionOf(&engine::Selection::nominalHz), "50 (the default) or 60."),
            .domain = io::Domain::number(10, 1000)};
}

io::Setting sampleRateSetting()
{
    return {.key = "sample_rate_hz",
            .option =
                reworded(io::optionOf(&io::ReadOptions::sampleRateHz), "The default is 128 samples a nominal cycle."),
            .domain = io::Domain::number(80, 100'000),
            .label = msg("Sampling"),
            .unit = "Hz"};
}

io::Option phasesOption(const QString& help)
{
    return reworded(io::optionOf(&io::ScenarioOptions::phases), help);
}

SignalRates ratesFor(const Context& context, std::optional<double> nominalHz, std::optional<double> sampleRateHz)
{
    if (!nominalHz && !context.nominalHz)
        throw InputError(context.problem);
    const double systemHz = nominalHz ? *nominalHz : *context.nominalHz;
    // A project's sampling rate was chosen for the project's own system.
    const bool keepsRate = sampleRateHz && (!nominalHz || context.given.has(sampleRateSetting().option));
    return {.nominalHz = systemHz,
            .sampleRateHz = keepsRate ? *sampleRateHz : signal::defaultSamplesPerCycle * systemHz,
            .reportRate = context.reportRate.value_or(dsp::nearest(systemHz))};
}

} // namespace pb::analyses
