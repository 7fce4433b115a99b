#include "core/analyses/compliance/choices.h"

#include "core/analyses/compliance/changes.h"
#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/result.h"
#include "core/analyses/compliance/test_keys.h"
#include "core/analyses/own_signals.h"
#include "core/io/fields.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using io::Domain;
using io::optionOf;
using C = ComplianceChoices;

QStringList testKeys()
{
    QStringList keys;
    for (const standards::TestName& name : standards::testNames())
        keys << QString::fromStdString(name.key);
    return keys;
}

std::vector<standards::Test> checkedTestsNamed(const QStringList& keys, const io::GivenOptions& given)
{
    const io::Field<C>& field = io::settingOf(&C::tests);
    for (const QString& key : keys)
        Domain::choice(testKeys()).require(given.has(field.option) ? field.option.spelt() : field.key, key.toLower());
    return testsNamed(keys);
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

/// A plan holds a copy of the user's own profile, whose file may have been edited since under the same id.
bool haveSameContents(const standards::Profile& a, const standards::Profile& b)
{
    const auto contentsOf = [](const standards::Profile& profile) {
        return io::jsonText(io::JsonNode::parse(profile.text, profile.reference).object());
    };
    return &a == &b || contentsOf(a) == contentsOf(b);
}

/// The plan has settled these. To say the same again does no harm, but anything else would be ignored.
void requireAgrees(const DevicePlan& plan, const C& choices, const Context& context)
{
    const ComplianceSettings& settings = plan.settings;
    const auto require = [&](const io::Option& option, bool agrees, const Message& ofPlan) {
        if (!agrees)
            context.given.refuse({option}, msg("the plan was written with %1", ofPlan));
    };
    require(optionOf(&CommonChoices::profile), context.profile->id == settings.profile->id,
            asMessage(settings.profile->id));
    require(optionOf(&CommonChoices::profile), haveSameContents(*context.profile, *settings.profile),
            msg("other contents of %1, and is judged by its copy of those", settings.profile->id));
    require(optionOf(&CommonChoices::performanceClass), context.performanceClass == settings.performanceClass,
            asMessage(nameOf(settings.performanceClass)));
    require(optionOf(&CommonChoices::reportRate), context.reportRate == settings.reportRate,
            asMessage(settings.reportRate));
    require(optionOf(&C::nominalHz), choices.nominalHz == settings.nominalHz, asMessage(settings.nominalHz));
    require(optionOf(&C::sampleRateHz), choices.sampleRateHz == settings.sampleRateHz,
            asMessage(settings.sampleRateHz));
    require(optionOf(&C::phases), choices.phases == settings.phases, asMessage(settings.phases));
}

io::Fields<C> generalFields()
{
    return {
        io::field(&C::nominalHz, nominalSetting()),
        io::field(&C::sampleRateHz, sampleRateSetting()),
        io::field(&C::phases, {.key = "phases",
                               .option = phasesOption("The default is 3, as in the standard."),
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
        io::field(
            &C::requiresComplete,
            {.option = {"require-complete", {}, "Also exit with 1 if some point or test was not run, or is undecided."},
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
}

io::Field<C> uncertaintyField(double C::*member, const QString& key, const io::Option& option, double highest,
                              const Message& label, const QString& unit)
{
    return io::field(
        member, {.key = key, .option = option, .domain = Domain::number(0, highest), .label = label, .unit = unit});
}

io::Fields<C> deviceFields()
{
    return {io::field(&C::judgesDevice, {.key = "judges_device", .domain = Domain::flag()}),
            io::field(&C::ratio, {.key = "ratio",
                                  .option = {"ratio", "N",
                                             "What the device reports for each volt that is played, if it scales to "
                                             "primary values. The default is 1."},
                                  .domain = Domain::number(1e-6, 1e9),
                                  .label = msg("Ratio")}),
            uncertaintyField(
                &C::tveUncertaintyPct, "tve_uncertainty_pct",
                {"uncertainty", "PCT", "The test set's own TVE. A result within that of its limit is undecided."}, 10,
                msg("TVE"), "%"),
            uncertaintyField(&C::feUncertaintyHz, "fe_uncertainty_hz",
                             {"fe-uncertainty", "HZ", "The same for its frequency."}, 1, msg("FE"), "Hz"),
            uncertaintyField(&C::rfeUncertaintyHzPerS, "rfe_uncertainty_hz_s",
                             {"rfe-uncertainty", "HZ/S", "The same for its ROCOF."}, 100, msg("RFE"), "Hz/s"),
            uncertaintyField(&C::latencyUncertaintyS, "latency_uncertainty_s",
                             {"latency-uncertainty", "S", "The same for the arrival times in a capture."}, 1,
                             msg("Latency"), "s")};
}

/// Runs whatever gives a result, and adds what the user has said of it.
template <typename Run>
Job jobFor(const C& choices, const ComplianceSettings& settings, Run run)
{
    const std::optional<Baseline> earlier =
        choices.baselineFile ? fittingBaseline(*choices.baselineFile, settings) : choices.baseline;
    return [run, earlier, credits = choices.credits(), strict = choices.requiresComplete](engine::Progress& progress) {
        const auto compliance = std::make_shared<Compliance>(run(progress));
        compliance->credits = credits;
        if (earlier)
            holdAgainst(*compliance, *earlier);
        return resultOf(compliance, strict);
    };
}

} // namespace

const io::Fields<C>& ComplianceChoices::fields()
{
    static const io::Fields<C> all = [] {
        io::Fields<C> list = generalFields();
        std::ranges::copy(deviceFields(), std::back_inserter(list));
        return list;
    }();
    return all;
}

io::Option ComplianceChoices::planOption()
{
    return {"plan", "FOLDER/plan.json", "Judge a device in the place of estimators: the plan that was played into it."};
}

io::Option ComplianceChoices::deviceOption()
{
    return {"device", "PHASORS",
            "What that device returned: a table, COMTRADE or a capture. May be repeated, for a plan that was split."};
}

Description ComplianceChoices::description()
{
    return {.id = "compliance",
            .title = msg("Compliance"),
            .command = "comply",
            .usage = "(--estimator SPEC... | --plan FOLDER/plan.json --device PHASORS | PROJECT) [--standard ID] "
                     "[--class P|M] [--test ID]... [--baseline RESULT.json] [--json] [--report FILE]",
            .summary = "Run a standard's test plan on estimators, or judge what a device returned for a played plan. "
                       "Exits with 1 on a fail.",
            .input = Description::Input::System,
            .runsEstimators = true,
            .common = {optionOf(&CommonChoices::profile), optionOf(&CommonChoices::performanceClass),
                       optionOf(&CommonChoices::reportRate)}};
}

ComplianceSettings ComplianceChoices::resolveForPlan(const Context& context) const
{
    const SignalRates rates = ratesFor(context, nominalHz, sampleRateHz);
    return {.profile = context.profile,
            .performanceClass = context.performanceClass,
            .nominalHz = rates.nominalHz,
            .reportRate = rates.reportRate,
            .sampleRateHz = rates.sampleRateHz,
            .tests = checkedTestsNamed(tests, context.given)};
}

ComplianceSettings ComplianceChoices::resolve(const Context& context) const
{
    const io::GivenOptions& given = context.given;
    if (!context.hasProject && !given.has(estimatorOption()))
        throw needsAnEstimator();
    if (context.estimators.empty())
        throw InputError(msg("Tick an estimator in the list."));
    const bool hasNoise = noisy || given.has(optionOf(&C::snrDb));
    if (!hasNoise)
        given.refuse({optionOf(&C::seed)}, msg("there is no noise without %1", optionOf(&C::snrDb).spelt()));

    ComplianceSettings settings = resolveForPlan(context);
    settings.estimators = context.estimators;
    settings.phases = phases;
    if (hasNoise)
        settings.noise = {.snrDb = snrDb, .seed = seed};
    return settings;
}

DeviceRequest ComplianceChoices::deviceRequest() const
{
    if (plan.isEmpty())
        throw InputError(msg("Write a plan, and play it into the device from a second of UTC. Then choose that plan, "
                             "and the phasors that the device returned."));
    if (devices.empty())
        throw InputError(msg("Play the plan into the device from a second of UTC, and choose the phasors that it "
                             "returned: a table, COMTRADE or a capture."));
    return {.planPath = plan,
            .files = devices,
            .ratio = ratio,
            .uncertainty = {.tvePct = tveUncertaintyPct,
                            .feHz = feUncertaintyHz,
                            .rfeHzPerS = rfeUncertaintyHzPerS,
                            .latencyS = latencyUncertaintyS},
            .tests = tests};
}

Job ComplianceChoices::job(const Context& context) const
{
    if (!judgesDevice) {
        context.given.refuse(io::optionsOf(deviceFields()),
                             msg("it is for a device, which takes %1", planOption().spelt()));
        const ComplianceSettings settings = resolve(context);
        return jobFor(*this, settings,
                      [settings](engine::Progress& progress) { return runCompliance(settings, progress); });
    }
    context.given.refuse({estimatorOption(), optionOf(&C::snrDb), optionOf(&C::seed)},
                         msg("a device is judged, and nothing is simulated"));
    const DeviceRequest request = deviceRequest();
    const DevicePlan played = readPlan(request.planPath);
    requireAgrees(played, *this, context);
    return jobFor(*this, played.settings,
                  [played, request](engine::Progress& progress) { return judgeDevice(played, request, progress); });
}

} // namespace pb::analyses
