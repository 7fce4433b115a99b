#include "core/analyses/harmonics/choices.h"

namespace pb::analyses {
namespace {

using io::Domain;
using C = HarmonicChoices;

io::Setting transformerSetting()
{
    Domain classes = Domain::choice({C().transformer}, {msg("none")});
    for (const standards::TransformerClass& each : standards::harmonicLimits().transformers) {
        classes.choices << QString::fromStdString(each.name);
        classes.labels.push_back(msg("class %1", each.name));
    }
    return {.key = "transformer",
            .option = {"transformer", "CLASS",
                       "Add a voltage transformer's error to each error: " + classes.choices.mid(1).join(", ") + u'.'},
            .domain = classes,
            .label = msg("Transformer")};
}

} // namespace

bool HarmonicRequest::isMetBy(const HarmonicAnalysis& analysis) const
{
    const auto keyOf = [](const HarmonicSettings& each, engine::TimeSpan range) {
        return std::tuple(each.reportRate, each.highestOrder, each.transformer ? each.transformer->name : "",
                          range.fromS, range.toS);
    };
    return analysis.source == source && keyOf(analysis.settings, analysis.span) == keyOf(settings, span);
}

const io::Fields<C>& HarmonicChoices::fields()
{
    static const io::Fields<C> all{
        io::field(&C::quantity,
                  {.key = "quantity",
                   .domain = Domain::choice({"amplitude", "phase", "frequency", "thd"},
                                            {msg("Amplitude"), msg("Phase"), msg("Frequency"), msg("THD")}),
                   .label = msg("Show")}),
        io::field(
            &C::atS,
            {.key = "at_s",
             .option =
                 {"at", "S",
                  "Time of the spectrum that is shown. The default is the middle of the range; CSV has every time."},
             .domain = Domain::number(0, 1e9),
             .label = msg("Cursor"),
             .unit = "s"}),
        io::field(&C::trendOrder, {.key = "trend_order",
                                   .option = {"trend", "ORDER", "The order whose trend is drawn. The default is 3."},
                                   .domain = Domain::whole(1, highestHarmonicOrder),
                                   .label = msg("Order")}),
        io::field(&C::highestOrder, {.key = "highest_order",
                                     .option = {"orders", "N", "The highest order, up to 50."},
                                     .domain = Domain::whole(2, highestHarmonicOrder)}),
        io::field(&C::reportRate,
                  {.key = "report_rate",
                   .option = {io::optionOf(&CommonChoices::reportRate).name, "FPS",
                              "Spectra a second. The default is 10, or 50 for a range under two seconds."},
                   .domain = Domain::whole(1, 100'000)}),
        io::field(&C::transformer, transformerSetting())};
    return all;
}

Description HarmonicChoices::description()
{
    return {.id = "harmonics",
            .title = msg("Harmonics"),
            .command = "harmonics",
            .usage = "(FILE | --preset ID | --scenario FILE) [--at S] [--report FILE]",
            .summary = "Measure each harmonic and THD by six methods."};
}

HarmonicView HarmonicChoices::viewOf(const HarmonicAnalysis& analysis) const
{
    return {.at = analysis.reportNear(atS.value_or((analysis.span.fromS + analysis.span.toS) / 2)),
            .order = trendOrder,
            .quantity = quantity};
}

HarmonicRequest HarmonicChoices::resolve(const Context& context) const
{
    const engine::TimeSpan span = context.span();
    if (const io::Option& at = io::optionOf(&C::atS); context.given.has(at))
        Domain::number(span.fromS, span.toS).require(at.spelt(), *atS);
    if (context.samples().generator() == nullptr)
        context.given.refuse({io::optionOf(&C::transformer)}, msg("a recording has no truth to take errors from"));

    HarmonicSettings settings{.reportRate = reportRate.value_or(defaultHarmonicRate(span)),
                              .highestOrder = highestOrder};
    for (const standards::TransformerClass& each : standards::harmonicLimits().transformers) {
        if (each.name == transformer.toStdString())
            settings.transformer = each;
    }
    return {.source = context.samples(), .settings = settings, .span = span};
}

Job HarmonicChoices::job(const Context& context) const
{
    return [request = resolve(context), choices = *this](engine::Progress& progress) {
        const auto analysis = std::make_shared<const HarmonicAnalysis>(
            analyseHarmonics(request.source, request.settings, request.span, progress));
        const HarmonicView view = choices.viewOf(*analysis);
        Result result{.value = HarmonicResult{analysis, view}, .warnings = analysis->warnings};
        if (const double shownS = analysis->timeline.timesS[view.at];
            choices.atS && std::abs(shownS - *choices.atS) * request.settings.reportRate > 1)
            result.warnings.push_back(
                msg("There is no spectrum at %1 s. The nearest, at %2 s, is shown.", *choices.atS, shownS));
        return result;
    };
}

} // namespace pb::analyses
