#include "core/analyses/compliance/choices.h"

#include "core/analyses/compliance/changes.h"
#include "core/io/scenario_options.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using io::Domain;
using io::optionOf;
using C = ComplianceChoices;

/// An option that a source has too, with what it means here.
io::Option reworded(io::Option option, const QString& help)
{
    option.help = help;
    return option;
}

QStringList testKeys()
{
    QStringList keys;
    for (const standards::TestName& name : standards::testNames())
        keys << QString::fromStdString(name.key);
    return keys;
}

std::vector<standards::Test> testsNamed(const QStringList& keys, const io::GivenOptions& given)
{
    const io::Field<C>& field = io::settingOf(&C::tests);
    for (const QString& key : keys)
        Domain::choice(testKeys()).require(given.has(field.option) ? field.option.spelt() : field.key, key.toLower());
    std::vector<standards::Test> tests;
    for (const standards::TestName& name : standards::testNames()) {
        if (keys.contains(QString::fromStdString(name.key), Qt::CaseInsensitive))
            tests.push_back(name.test);
    }
    return tests;
}

/// A project holds its baseline in a list, which is empty without one.
QJsonArray keptList(const std::optional<Baseline>& baseline)
{
    return baseline ? QJsonArray{keptJsonOf(*baseline)} : QJsonArray();
}

std::optional<Baseline> keptBaseline(const QJsonValue& list)
{
    return list.toArray().isEmpty() ? std::nullopt : std::optional(keptBaselineFrom(list[0].toObject()));
}

/// One that is asked for by name must fit. A project's own is only pointed out, as on its page.
Baseline fittingBaseline(const QString& path, const ComplianceSettings& settings)
{
    Baseline baseline = readBaseline(path);
    if (const Message why = whyNotComparable(baseline, settings); !why.empty())
        throw io::errorIn(path, why);
    return baseline;
}

Result resultOf(const std::shared_ptr<const Compliance>& compliance, bool requiresComplete)
{
    Result result{.value = compliance, .warnings = compliance->notTested()};
    for (const EstimatorVerdict& verdict : compliance->verdicts)
        std::ranges::copy(verdict.notReported(), std::back_inserter(result.warnings));
    const bool complete = result.warnings.empty();
    if (!complete)
        result.warnings.push_back(msg("The verdict is incomplete."));
    if (const standards::Profile& profile = *compliance->settings.profile; profile.provisional)
        result.warnings.push_back(
            msg("%1 is provisional: its limits have not been checked against the standard's text.", profile.id));
    for (const EstimatorVerdict& verdict : compliance->verdicts) {
        std::ranges::copy(verdict.conventions, std::back_inserter(result.warnings));
        if (!verdict.problem.empty())
            result.problems.push_back(verdict.problem);
    }
    if (compliance->baseline)
        std::ranges::copy(compliance->baseline->notes, std::back_inserter(result.warnings));
    if (std::ranges::any_of(compliance->verdicts, &EstimatorVerdict::fails) || (requiresComplete && !complete))
        result.standing = Result::Standing::Fails;
    return result;
}

} // namespace

const io::Fields<C>& ComplianceChoices::fields()
{
    static const io::Fields<C> all{
        io::field(&C::nominalHz,
                  {.option = reworded(optionOf(&engine::Selection::nominalHz), "50 (the default) or 60."),
                   .domain = Domain::number(10, 1000)}),
        io::field(&C::sampleRateHz, {.key = "sample_rate_hz",
                                     .option = reworded(optionOf(&io::ReadOptions::sampleRateHz),
                                                        "The default is 128 samples a nominal cycle."),
                                     .domain = Domain::number(80, 100'000),
                                     .label = msg("Sampling"),
                                     .unit = "Hz"}),
        io::field(&C::phases,
                  {.key = "phases",
                   .option = reworded(optionOf(&io::ScenarioOptions::phases), "The default is 3, as in the standard."),
                   .domain = Domain::wholeChoice({"1", "3"})}),
        io::field(&C::noisy, {.key = "noisy", .domain = Domain::flag(), .label = msg("Noise")}),
        io::field(&C::snrDb, {.key = "snr_db",
                              .option = {"snr", "DB", "Add white noise to every test signal."},
                              .domain = Domain::number(-20, 300),
                              .label = msg("SNR"),
                              .unit = "dB"}),
        io::field(&C::seed, {.key = "seed",
                             .option = {"seed", "N", "Seed of that noise. The default is 1."},
                             .domain = Domain::whole(0, INT32_MAX)}),
        io::field(&C::requiresComplete,
                  {.option = {"require-complete", {}, "Also exit with 1 if some point or test was not run."},
                   .domain = Domain::flag()}),
        io::field(&C::tests, {.key = "tests",
                              .option = {"test", "ID",
                                         "Run only this test, which leaves the verdict incomplete. May be repeated: " +
                                             testKeys().join(", ") + u'.'},
                              .domain = {Domain::Kind::Texts},
                              .label = msg("Test")}),
        io::field(&C::author,
                  {.key = "author", .option = {"author", "TEXT", "Who made the report."}, .label = msg("Author")}),
        io::field(&C::deviceName, {.key = "device_name",
                                   .option = {"device-name", "TEXT", "The device that the report is about."},
                                   .label = msg("Device")}),
        io::field(
            &C::firmware,
            {.key = "firmware", .option = {"firmware", "TEXT", "Its firmware version."}, .label = msg("Firmware")}),
        io::field(&C::baseline, {.key = "baseline", .domain = {Domain::Kind::Texts}}, keptList, keptBaseline),
        io::field(&C::baselineFile,
                  {.option = {"baseline", "RESULT.json",
                              "The JSON of an earlier run. Says which checks are better or worse than in it."}})};
    return all;
}

Description ComplianceChoices::description()
{
    return {.id = "compliance",
            .title = msg("Compliance"),
            .command = "comply",
            .usage = "(--estimator SPEC... | PROJECT) [--standard ID] [--class P|M] [--test ID]... [--baseline "
                     "RESULT.json] [--json] [--report FILE]",
            .summary = "Run a standard's test plan. Exits with 1 if any estimator fails.",
            .input = Description::Input::System,
            .runsEstimators = true,
            .common = {optionOf(&CommonChoices::profile), optionOf(&CommonChoices::performanceClass),
                       optionOf(&CommonChoices::reportRate)}};
}

ComplianceSettings ComplianceChoices::resolve(const Context& context) const
{
    const io::GivenOptions& given = context.given;
    if (!context.hasProject && !given.has(estimatorOption()))
        throw needsAnEstimator();
    if (context.estimators.empty())
        throw InputError(msg("Tick an estimator in the list."));
    if (!nominalHz && !context.nominalHz)
        throw InputError(context.problem);
    const bool hasNoise = noisy || given.has(optionOf(&C::snrDb));
    if (!hasNoise)
        given.refuse({optionOf(&C::seed)}, msg("there is no noise without %1", optionOf(&C::snrDb).spelt()));

    const double systemHz = nominalHz ? *nominalHz : *context.nominalHz;
    // A project's sampling rate was chosen for the project's own system.
    const bool keepsRate = sampleRateHz && (!nominalHz || given.has(optionOf(&C::sampleRateHz)));
    return {.estimators = context.estimators,
            .profile = context.profile,
            .performanceClass = context.performanceClass,
            .nominalHz = systemHz,
            .reportRate = context.reportRate.value_or(dsp::nearest(systemHz)),
            .sampleRateHz = keepsRate ? *sampleRateHz : signal::defaultSamplesPerCycle * systemHz,
            .phases = phases,
            .noise = hasNoise ? std::optional(signal::Noise{.snrDb = snrDb, .seed = seed}) : std::nullopt,
            .tests = testsNamed(tests, given)};
}

Job ComplianceChoices::job(const Context& context) const
{
    const ComplianceSettings settings = resolve(context);
    const std::optional<Baseline> earlier = baselineFile ? fittingBaseline(*baselineFile, settings) : baseline;
    return [settings, earlier, credits = credits(), strict = requiresComplete](engine::Progress& progress) {
        const auto compliance = std::make_shared<Compliance>(runCompliance(settings, progress));
        compliance->credits = credits;
        if (earlier)
            holdAgainst(*compliance, *earlier);
        return resultOf(compliance, strict);
    };
}

} // namespace pb::analyses
