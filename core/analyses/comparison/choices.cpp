#include "core/analyses/comparison/choices.h"

#include "core/analyses/grading/grading.h"
#include "core/engine/plugins/program_spec.h"
#include "core/text.h"

namespace pb::analyses {
namespace {

using io::Domain;
using C = ComparisonChoices;

Domain modesOf(Quantity quantity)
{
    if (quantity == Quantity::Total)
        return Domain::choice({"", "error", "", "tpe", "dtpe"});
    return quantity == Quantity::Amplitude || quantity == Quantity::Phase ? Domain::choice({"value", "error", "rate"})
                                                                          : Domain::choice({"value", "error"});
}

constexpr std::array chartNames{"waveform", "amplitude", "phase", "frequency", "rocof", "total"};

void addModes(io::Fields<C>& fields, ChartModes C::*modes, const QString& suffix)
{
    for (std::size_t i = 0; i < chartNames.size(); ++i)
        fields.push_back(io::fieldOf<C>([=](auto& choices) -> auto& { return (choices.*modes)[i]; },
                                        {.key = chartNames[i] + suffix, .domain = modesOf(quantities[i])}));
}

void addRangeEnds(io::Fields<C>& fields, std::optional<double> ChartRange::*end, const QString& suffix)
{
    for (std::size_t i = 0; i < chartNames.size(); ++i)
        fields.push_back(io::fieldOf<C>([=](auto& choices) -> auto& { return choices.ranges[i].*end; },
                                        {.key = chartNames[i] + suffix,
                                         .domain = Domain::number(-1e18, 1e18),
                                         .isOfOneSignal = true}));
}

io::Field<C> limitLinesField(std::size_t standard, const QString& key)
{
    return io::fieldOf<C>([=](auto& choices) -> auto& { return choices.limitLines[standard]; },
                          {.key = key, .domain = Domain::flag()});
}

std::size_t referenceIn(const Context& context, const QString& name)
{
    const std::vector<estimators::Spec>& specs = context.estimators;
    const io::Option& option = io::optionOf(&C::reference);
    if (context.given.has(option)) {
        const auto found =
            std::ranges::find(specs, engine::plugins::parseAnySpec(name).text(), &estimators::Spec::text);
        if (found == specs.end())
            throw InputError(msg("%1 must be one of the estimators that are compared.", option.spelt()));
        return found - specs.begin();
    }
    const auto found = std::ranges::find(specs, name.toStdString(), &estimators::Spec::label);
    return found != specs.end() || (name == u"device" && !context.phasors.empty()) ? found - specs.begin() : 0;
}

bool isTooShort(const Comparison& comparison)
{
    const engine::Source& source = comparison.source;
    const auto liesOutside = [](const Frame& frame) {
        const auto* failure = std::get_if<estimators::Failure>(&frame.outcome);
        return failure != nullptr && *failure == estimators::Failure::OutsideRecord;
    };
    return source.recording() && !comparison.traces.empty() && comparison.span.fromS == 0 &&
           comparison.span.toS == source.span().toS && std::ranges::all_of(comparison.traces, [&](const Trace& trace) {
               return std::ranges::all_of(trace.frames, liesOutside);
           });
}

} // namespace

ComparisonSettings comparisonSettingsOf(const Context& context)
{
    return {.estimators = context.estimators,
            .reportRate = context.reportRateOrDefault(),
            .profile = context.profile,
            .performanceClass = context.performanceClass,
            .tpeWindow = context.tpeWindow};
}

const io::Fields<C>& ComparisonChoices::fields()
{
    static const io::Fields<C> all = [] {
        io::Fields<C> list{
            io::field(&C::reference,
                      {.key = "reference",
                       .option = {"reference", "SPEC",
                                  "On a recording, the estimator that the others' differences are taken from."}}),
            io::field(&C::threshold, {.key = "threshold",
                                      .option = {"threshold", "RMS",
                                                 "A report of a smaller magnitude, in the channel's unit, is invalid."},
                                      .domain = Domain::number(0, 1e9),
                                      .label = msg("Threshold")}),
            io::field(&C::spanS, {.key = "span_s", .domain = Domain::number(0.2, 30)}),
            io::field(&C::speed, {.key = "speed", .domain = Domain::number(0.01, 10)}),
            io::field(&C::logarithmic, {.key = "logarithmic", .domain = Domain::flag()}),
            io::field(&C::alone, {.key = "alone", .domain = Domain::whole(-1, std::numeric_limits<int>::max())}),
            io::field(&C::waveformCycles, {.key = "waveform_cycles", .domain = Domain::number(0.01, 1e5)}),
            limitLinesField(0, "limit_lines"),
            limitLinesField(1, "other_limit_lines")};
        addModes(list, &C::withTruth, "_chart");
        addModes(list, &C::withoutTruth, "_chart_without_truth");
        addRangeEnds(list, &ChartRange::from, "_axis_from");
        addRangeEnds(list, &ChartRange::to, "_axis_to");
        return list;
    }();
    return all;
}

Description ComparisonChoices::description()
{
    return {.id = "comparison",
            .title = msg("Live"),
            .command = "compare",
            .usage = "(FILE | PROJECT | --preset ID | --scenario FILE) [--estimator SPEC]... [--report FILE]",
            .summary = "Run estimators side by side and print their scoreboard.",
            .runsEstimators = true,
            .common = io::optionsOf(CommonChoices::fields())};
}

ComparisonRequest ComparisonChoices::resolve(const Context& context) const
{
    ComparisonSettings settings = comparisonSettingsOf(context);
    settings.threshold = threshold;
    return {context.samplesAndPhasors(), settings, context.span(), referenceIn(context, reference)};
}

Job ComparisonChoices::job(const Context& context) const
{
    return [request = resolve(context), lines = limitLines](engine::Progress& progress) {
        const auto comparison =
            std::make_shared<const Comparison>(runGrading(request.source, request.settings, request.span, progress));
        Result result{.value = ComparisonResult{comparison, request.reference, lines},
                      .warnings = comparison->warnings};
        std::ranges::copy(notesOnDevices(*comparison), std::back_inserter(result.warnings));
        for (const Trace& trace : comparison->traces) {
            if (!trace.problem.empty()) {
                result.problems.push_back(trace.problem);
                result.standing = Result::Standing::Partial;
            }
        }
        if (isTooShort(*comparison)) {
            result.problems.push_back(msg(
                "%1 is too short for any estimate: it has %2 cycles, and no estimator's window fits around a report.",
                request.source.title(), toText(request.span.toS * request.source.nominalHz(), 3)));
            result.standing = Result::Standing::Partial;
        }
        return result;
    };
}

} // namespace pb::analyses
