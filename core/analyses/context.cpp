#include "core/analyses/context.h"

#include "core/analyses/record/fast_part.h"
#include "core/io/fields.h"

namespace pb::analyses {
namespace {

using io::Domain;

constexpr double latestS = 1e9;

double endOf(const engine::Source& source)
{
    return source.recording() || !source.hasSamples() ? source.span().toS : latestS;
}

QString profileIds()
{
    QStringList ids;
    for (const standards::ProfilePtr& profile : standards::builtInProfiles())
        ids << QString::fromStdString(profile->id) + (profile->provisional ? " (provisional)" : "");
    ids.front() += " (the default)";
    return ids.join(", ");
}

} // namespace

const io::Fields<CommonChoices>& CommonChoices::fields()
{
    using C = CommonChoices;
    static const io::Fields<C> all{
        // A project holds more of it than a name, so it has no key here.
        io::field(
            &C::profile, {.option = {"standard", "ID|FILE", profileIds() + ", or a profile of your own."}},
            [](const standards::ProfilePtr& chosen) { return chosen->reference; },
            [](const QJsonValue& name) { return standards::findProfile(name.toString()); }),
        io::field(&C::performanceClass, {.key = "class",
                                         .option = {"class", "P|M", "Performance class. The default is P."},
                                         .domain = Domain::choice({"P", "M"})}),
        io::field(&C::reportRate,
                  {.key = "report_rate",
                   .option = {"rate", "FPS",
                              "Reports a second: a whole number up to the sampling rate, or for a test plan one of the "
                              "standard's rates. The default is the nominal frequency."},
                   .domain = Domain::whole(1, 100'000'000)}),
        io::field(&C::tpeWindow,
                  {.key = "tpe_window",
                   .option = {"tpe-window", "centred|forward", "Where TPE's cycle lies. The default is centred."},
                   .domain = Domain::choice({"centred", "forward"})})};
    return all;
}

const io::Fields<RangeChoice>& RangeChoice::fields()
{
    static const io::Fields<RangeChoice> all{
        io::field(&RangeChoice::fromS,
                  {.option = {"from", "S", "Start of the range to analyse, in seconds from the first sample."},
                   .domain = Domain::number(0, latestS)}),
        io::field(&RangeChoice::toS,
                  {.option = {"to", "S",
                              "End of that range. On a generated signal the default is its duration after the start."},
                   .domain = Domain::number(0, latestS)})};
    return all;
}

engine::TimeSpan RangeChoice::on(const engine::Source& source) const
{
    const double startS = fromS.value_or(0);
    return {startS, std::min(toS.value_or(startS + source.span().toS), endOf(source))};
}

engine::TimeSpan RangeChoice::checkedOn(const engine::Source& source) const
{
    const engine::TimeSpan result = on(source);
    Domain::number(0, endOf(source)).require(io::optionOf(&RangeChoice::fromS).spelt(), result.fromS);
    if (toS)
        Domain::number(result.fromS, latestS).require(io::optionOf(&RangeChoice::toS).spelt(), *toS);
    return result;
}

engine::Source ChosenPhasors::source(const QString& against) const
{
    std::vector channels{std::make_shared<const io::DeviceFrames>(file->framesOf(channel))};
    if (!against.isEmpty())
        channels.push_back(
            std::make_shared<const io::DeviceFrames>(file->framesOf(file->numberOf(against.toStdString()))));
    return engine::Source(channels, nominalHz.value_or(file->channel(channel).device.nominalHz.value_or(0)));
}

const engine::Source& Context::samples() const
{
    if (!source)
        throw InputError(problem);
    return *source;
}

engine::Source Context::samplesAndPhasors() const
{
    engine::Source whole = samples();
    for (const engine::PhasorsPtr& channel : phasors)
        whole = whole.withPhasors(channel);
    return whole;
}

const ChosenPhasors& Context::chosenPhasors() const
{
    if (!phasorFile)
        throw InputError(msg("Open a file of phasors, such as a historian's export, or drop one on this window."));
    return *phasorFile;
}

engine::TimeSpan Context::span() const
{
    return range.checkedOn(samples());
}

int Context::reportRateOrDefault() const
{
    return reportRate ? *reportRate : defaultReportRate(samples());
}

int Context::pointsPerReport(double enoughPoints) const
{
    return fillsCurves ? record::pointsPerReportForCurve(samples(), span(), reportRateOrDefault(), enoughPoints) : 1;
}

io::Option estimatorOption()
{
    return {
        "estimator", "SPEC",
        "An estimator, as id or id:key=value,key=value, or your own as python:FILE, lib:FILE or exec:COMMAND. May be "
        "repeated. The command `estimators` lists them."};
}

io::Option againstOption()
{
    return {"against", "N|NAME", "A second phasor of the file, to hold the first against."};
}

InputError needsAnEstimator()
{
    return InputError(msg("Give %1. The command `estimators` lists them.", estimatorOption().spelt()));
}

} // namespace pb::analyses
