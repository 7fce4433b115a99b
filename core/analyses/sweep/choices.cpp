#include "core/analyses/sweep/choices.h"

#include "core/analyses/comparison/choices.h"
#include "core/analyses/metric_setting.h"
#include "core/io/scenario_options.h"

namespace pb::analyses {
namespace {

using io::Domain;
using C = SweepChoices;

bool isErrorOfReports(metrics::Metric metric)
{
    return std::ranges::count(metrics::reportMetrics, metric) > 0 || metrics::rocofWindowS(metric);
}

void addAxis(io::Fields<C>& fields, std::size_t axis, const QString& prefix)
{
    const auto add = [&](auto member, const QString& key, const Domain& domain) {
        fields.push_back(io::fieldOf<C>([=](auto& choices) -> auto& { return choices.axes[axis].*member; },
                                        {.key = prefix + key, .domain = domain}));
    };
    add(&AxisChoice::parameter, "parameter", {});
    add(&AxisChoice::from, "from", Domain::number(-1e15, 1e15));
    add(&AxisChoice::to, "to", Domain::number(-1e15, 1e15));
    add(&AxisChoice::points, "points", Domain::whole(2, 1000));
}

SweepAxis axisOf(const AxisChoice& choice, const SweepSettings& settings)
{
    const SweepParameter parameter =
        parseSweepAxis(choice.parameter.toStdString(), settings.scenario, settings.comparison.estimators).parameter;
    return evenAxis(parameter,
                    {choice.from.value_or(parameter.suggested.lowest), choice.to.value_or(parameter.suggested.highest)},
                    choice.points);
}

} // namespace

const io::Fields<C>& SweepChoices::fields()
{
    static const io::Fields<C> all = [] {
        io::Fields<C> list{
            io::field(
                &C::over,
                {.option = {"over", "KEY=FROM:TO:STEP",
                            "What to vary: a key of the scenario, such as offset_hz or noise.snr_db, or estimator.KEY. "
                            "Also KEY=A,B,C, or KEY alone for its usual range. Give it twice for a heat map."},
                 .domain = {Domain::Kind::Texts}}),
            io::field(&C::metric, metricSetting(isErrorOfReports)),
            io::field(&C::statistic,
                      {.key = "statistic",
                       .option = {"statistic", "worst|rms", "Over the reports of each point. The default is worst."},
                       .domain = Domain::choice({"worst", "rms"}, {msg("worst"), msg("RMS")}),
                       .label = msg("Show")}),
            io::field(&C::seeds,
                      {.key = "seeds",
                       .option = {"seeds", "N", "Run each point with N noise seeds, for their median and range."},
                       .domain = Domain::whole(1, 10'000),
                       .label = msg("Noise seeds")}),
            io::field(&C::logarithmic, {.key = "logarithmic", .domain = Domain::flag(), .label = msg("Log errors")})};
        addAxis(list, 0, "first_");
        addAxis(list, 1, "second_");
        return list;
    }();
    return all;
}

Description SweepChoices::description()
{
    return {.id = "sweep",
            .title = msg("Sweep"),
            .command = "sweep",
            .usage = "(--preset ID | --scenario FILE) --over KEY=FROM:TO:STEP [--estimator SPEC]... [--report FILE]",
            .summary = "Show an error against one parameter of the signal or the estimators, or two.",
            .input = Description::Input::Scenario,
            .runsEstimators = true,
            .common = io::optionsOf(CommonChoices::fields())};
}

SweepSettings SweepChoices::resolve(const Context& context) const
{
    if (context.samples().recording())
        throw InputError(msg("A sweep varies a generated signal. Give %1 or %2.",
                             io::optionOf(&io::ScenarioOptions::preset).spelt(),
                             io::optionOf(&io::ScenarioOptions::file).spelt()));
    if (over.isEmpty() && !context.hasProject)
        throw InputError(msg("Give %1, such as %1 offset_hz=-5:5:0.5.", io::optionOf(&C::over).spelt()));
    SweepSettings settings{.scenario = context.samples().generator()->scenario(),
                           .comparison = comparisonSettingsOf(context),
                           .metric = metric,
                           .statistic = statistic,
                           .seeds = seeds};
    for (const QString& axis : over)
        settings.axes.push_back(parseSweepAxis(axis.toStdString(), settings.scenario, context.estimators));
    for (const AxisChoice& axis : axes) {
        if (over.isEmpty() && !axis.parameter.isEmpty())
            settings.axes.push_back(axisOf(axis, settings));
    }
    return settings;
}

Job SweepChoices::job(const Context& context) const
{
    return [settings = resolve(context)](engine::Progress& progress) {
        const auto sweep = std::make_shared<const Sweep>(runSweep(settings, progress));
        return Result{.value = sweep, .warnings = sweep->warnings};
    };
}

} // namespace pb::analyses
