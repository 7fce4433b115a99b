#include "core/analyses/field/choices.h"

#include "core/analyses/field/field.h"
#include "core/io/scenario_options.h"

namespace pb::analyses {
namespace {

using io::Domain;
using io::optionOf;
using C = FieldChoices;

/// An option that a source has too, with what it means here.
io::Option reworded(io::Option option, const QString& help)
{
    option.help = help;
    return option;
}

io::Setting familySetting()
{
    Domain domain = Domain::choice({"all"}, {msg("All families")});
    for (const FamilyName& name : familyNames()) {
        domain.choices << io::toJson(name.id).toString();
        domain.labels.push_back(name.label);
    }
    return {
        .key = "family",
        .option = {"family", "ID", "What to draw from: " + domain.choices.join(", ") + ". The default is the first."},
        .domain = domain,
        .label = msg("Family")};
}

io::Setting metricSetting()
{
    Domain domain = Domain::choice({});
    QStringList keys;
    // A choice is its position, so a metric that is not scored leaves a blank.
    for (const metrics::MetricName& name : metrics::metricNames()) {
        const bool isOffered = std::ranges::count(fieldMetrics, name.metric) > 0;
        domain.choices << (isOffered ? io::toJson(name.key).toString() : "");
        domain.labels.push_back(name.label);
        if (isOffered)
            keys << domain.choices.back();
    }
    return {.key = "metric",
            .option = {"metric", "KEY", "What to rank by: " + keys.join(", ") + ". The default is the first."},
            .domain = domain,
            .label = msg("Metric")};
}

} // namespace

const io::Fields<C>& FieldChoices::fields()
{
    static const io::Fields<C> all{
        io::field(&C::family, familySetting()),
        io::field(&C::draws, {.key = "draws",
                              .option = {"draws", "N",
                                         "Random signals of each family; 0 for the presets alone. The default is 20."},
                              .domain = Domain::whole(0, 10'000),
                              .label = msg("Draws")}),
        io::field(&C::seed,
                  {.key = "seed",
                   .option = {"seed", "N", "Seed of the first draw; the others count up from it. The default is 1."},
                   .domain = Domain::whole(0, INT32_MAX),
                   .label = msg("Seed")}),
        io::field(&C::snrDb, {.key = "snr_db",
                              .option = {"snr", "DB", "White noise on the draws. The default is 80."},
                              .domain = Domain::number(-20, 300),
                              .label = msg("SNR"),
                              .unit = "dB"}),
        io::field(&C::metric, metricSetting()),
        io::field(&C::phases, {.key = "phases",
                               .option = reworded(optionOf(&io::ScenarioOptions::phases), "The default is 1."),
                               .domain = Domain::wholeChoice({"1", "3"}),
                               .label = msg("Phases")}),
        io::field(&C::sampleRateHz, {.key = "sample_rate_hz",
                                     .option = reworded(optionOf(&io::ReadOptions::sampleRateHz),
                                                        "The default is 128 samples a nominal cycle."),
                                     .domain = Domain::number(80, 100'000),
                                     .label = msg("Sampling"),
                                     .unit = "Hz"}),
        io::field(&C::nominalHz,
                  {.option = reworded(optionOf(&engine::Selection::nominalHz), "50 (the default) or 60."),
                   .domain = Domain::number(10, 1000)})};
    return all;
}

Description FieldChoices::description()
{
    return {.id = "field",
            .title = msg("Field"),
            .command = "field",
            .usage = "[PROJECT] [--estimator SPEC]... [--family ID] [--draws N] [--seed N] [--json] [--report FILE]",
            .summary = "Score estimators on signals beyond the standard: ten presets, and random draws.",
            .input = Description::Input::System,
            .runsEstimators = true,
            .common = {optionOf(&CommonChoices::reportRate)}};
}

FieldSettings FieldChoices::resolve(const Context& context) const
{
    if (context.estimators.empty())
        throw InputError(msg("Tick an estimator in the list."));
    if (!nominalHz && !context.nominalHz)
        throw InputError(context.problem);
    if (draws == 0)
        context.given.refuse({optionOf(&C::family), optionOf(&C::seed), optionOf(&C::snrDb)},
                             msg("there are no draws"));

    const double systemHz = nominalHz ? *nominalHz : *context.nominalHz;
    // A project's sampling rate was chosen for the project's own system.
    const bool keepsRate = sampleRateHz && (!nominalHz || context.given.has(optionOf(&C::sampleRateHz)));
    const std::string id = family.toStdString();
    const auto chosen = std::ranges::find(familyNames(), std::string_view(id), &FamilyName::id);
    return {.estimators = context.estimators,
            .system = {.nominalHz = systemHz,
                       .sampleRateHz = keepsRate ? *sampleRateHz : signal::defaultSamplesPerCycle * systemHz,
                       .phases = phases,
                       .reportRate = context.reportRate.value_or(dsp::nearest(systemHz)),
                       .snrDb = snrDb},
            .family = chosen != familyNames().end() ? std::optional(chosen->family) : std::nullopt,
            .draws = draws,
            .seed = seed};
}

Job FieldChoices::job(const Context& context) const
{
    return [settings = resolve(context), shown = metric](engine::Progress& progress) {
        const auto scores = std::make_shared<const FieldScores>(runField(settings, progress));
        Result result{.value = FieldResult{.scores = scores, .metric = shown}, .warnings = scores->warnings};
        for (const FieldEstimator& estimator : scores->estimators) {
            if (!estimator.problem.empty()) {
                result.problems.push_back(estimator.problem);
                result.standing = Result::Standing::Partial;
            }
        }
        return result;
    };
}

} // namespace pb::analyses
