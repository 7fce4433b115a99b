#include "core/analyses/field/choices.h"

#include "core/analyses/field/field.h"
#include "core/analyses/metric_setting.h"
#include "core/analyses/own_signals.h"
#include "core/io/fields.h"

namespace pb::analyses {
namespace {

using io::Domain;
using io::optionOf;
using C = FieldChoices;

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

bool isScored(metrics::Metric metric)
{
    return std::ranges::count(fieldMetrics, metric) > 0;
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
        io::field(&C::metric, metricSetting(isScored, "What to rank by: ")),
        io::field(&C::phases, {.key = "phases",
                               .option = phasesOption("The default is 1."),
                               .domain = Domain::wholeChoice({"1", "3"}),
                               .label = msg("Phases")}),
        io::field(&C::sampleRateHz, sampleRateSetting()),
        io::field(&C::nominalHz, nominalSetting())};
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
    const SignalRates rates = ratesFor(context, nominalHz, sampleRateHz);
    if (draws == 0)
        context.given.refuse({optionOf(&C::family), optionOf(&C::seed), optionOf(&C::snrDb)},
                             msg("there are no draws"));

    const std::string id = family.toStdString();
    const auto chosen = std::ranges::find(familyNames(), std::string_view(id), &FamilyName::id);
    return {.estimators = context.estimators,
            .system = {.nominalHz = rates.nominalHz,
                       .sampleRateHz = rates.sampleRateHz,
                       .phases = phases,
                       .reportRate = rates.reportRate,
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
