#include "core/analyses/record/choices.h"

#include "core/text.h"

namespace pb::analyses {
namespace {

using io::Domain;
using io::optionOf;
using C = RecordChoices;

constexpr auto none = u"none";

io::Fields<C> channelFields()
{
    const auto channels = [](QString C::*member, const io::Option& option) {
        return io::field(member, {.key = option.name, .option = option, .isOfOneSignal = true});
    };
    return {channels(&C::voltages, {"voltages", "A,B,C",
                                    "Three channels by number or name, or one, or none. The default is a guess."}),
            channels(&C::currents, {"currents", "A,B,C", "Likewise. The default is a guess at the faulted circuit."}),
            channels(&C::others, {"also", "LIST", "Further analog channels to draw, with commas."}),
            channels(&C::digitals, {"digitals", "LIST",
                                    "Digital channels by number or name, all that change, or none. The default is up "
                                    "to eight, with trips and breakers first."}),
            io::field(&C::wiring, {.key = "wiring",
                                   .option = {"wiring", "earth|phases",
                                              "Whether the voltages are to earth, or between phases as AB, BC and CA. "
                                              "The default goes by their names."},
                                   .domain = Domain::choice({"earth", "phases"}),
                                   .isOfOneSignal = true})};
}

io::Fields<C> timeFields()
{
    const auto time = [](std::optional<double> C::*member, const QString& key, const io::Option& option = {}) {
        return io::field(member, {.key = key,
                                  .option = option,
                                  .domain = Domain::number(0, 1e9),

                                  .unit = "s",
                                  .isOfOneSignal = true});
    };
    return {time(&C::cursorAS, "cursor_a_s", {"cursor-a", "S", "The default is just before the disturbance."}),
            time(&C::cursorBS, "cursor_b_s", {"cursor-b", "S", "The default is in the middle of the fault."}),
            io::field(&C::cursor, {.key = "cursor", .domain = Domain::choice({"a", "b"})}),
            time(&C::shownFromS, "shown_from_s"), time(&C::shownToS, "shown_to_s")};
}

io::Fields<C> trendFields()
{
    return {
        io::field(&C::quantity,
                  {.key = "trend",
                   .option = {"trend", "ID",
                              "The trend that is drawn: a, b, c, positive, negative, zero, power or impedance."},
                   .domain = Domain::choice({"a", "b", "c", "positive", "negative", "zero", "power", "impedance"},
                                            {msg("RMS, phase A"), msg("RMS, phase B"), msg("RMS, phase C"),
                                             msg("Positive sequence"), msg("Negative sequence"), msg("Zero sequence"),
                                             msg("P and Q"), msg("R and X")}),
                   .label = msg("Trend"),
                   .isOfOneSignal = true}),
        io::field(
            &C::loop,
            {.key = "loop",
             .option = {"loop", "ID",
                        "The impedance that is shown: a, b or c (to earth), ab, bc, ca or positive. The default is "
                        "the faulted one; CSV has them all."},
             .domain = Domain::choice({"a", "b", "c", "ab", "bc", "ca", "positive"},
                                      {msg("A to earth"), msg("B to earth"), msg("C to earth"), msg("A to B"),
                                       msg("B to C"), msg("C to A"), msg("Positive sequence")}),
             .label = msg("Loop"),
             .isOfOneSignal = true}),
        io::field(&C::k0,
                  {.key = "k0",
                   .option = {"k0", "SIZE",
                              "Residual compensation of the loops to earth, (Z0 - Z1) / 3 Z1. The default is 0."},
                   .domain = Domain::number(0, 10),
                   .label = asMessage("k0")}),
        io::field(&C::k0AngleDeg, {.key = "k0_angle_deg",
                                   .option = {"k0-angle", "DEG", "Its angle."},
                                   .domain = Domain::number(-180, 180),
                                   .label = msg("Angle of k0"),
                                   .unit = "°"}),
        io::field(&C::pointsPerReport,
                  {.key = "points_per_report",
                   .option = {"points-per-report", "N",
                              "Estimate N times as often as the reporting rate, for which the estimators stay built. "
                              "The default is 1."},
                   .domain = Domain::whole(1, 1024)})};
}

/// Empty for a guess.
std::optional<io::ChannelSet> phasesIn(const io::Recording& recording, const QString& text)
{
    if (text.isEmpty())
        return std::nullopt;
    return text == none ? io::ChannelSet() : io::parseChannelSet(recording, text.toStdString());
}

template <typename Find>
std::vector<std::size_t> listIn(const QString& text, Find find)
{
    std::vector<std::size_t> indices;
    for (const QString& item : text == none ? QStringList() : text.split(u',', Qt::SkipEmptyParts)) {
        if (const std::size_t index = find(item.trimmed().toStdString()); std::ranges::count(indices, index) == 0)
            indices.push_back(index);
    }
    return indices;
}

std::vector<std::size_t> digitalsIn(const io::Recording& recording, const QString& text)
{
    if (text.isEmpty() || text == u"all")
        return text.isEmpty() ? record::tellingDigitals(recording) : record::changingDigitals(recording);
    return listIn(text, [&](const std::string& item) -> std::size_t {
        const std::vector<io::DigitalChannel>& all = recording.digital;
        if (const qulonglong number = QString::fromStdString(item).toULongLong(); number >= 1 && number <= all.size())
            return number - 1;
        if (std::ranges::count(all, item, &io::DigitalChannel::name) != 1)
            throw io::errorIn(recording.path,
                              msg("%1 is not the number of one of its %2 digital channels, nor the name of just one.",
                                  inQuotes(item), all.size()));
        return std::ranges::find(all, item, &io::DigitalChannel::name) - all.begin();
    });
}

bool hasAnyPhasor(const record::Trends& trends)
{
    return std::ranges::any_of(trends.trends, [](const record::Trend& trend) {
        return std::ranges::any_of(trend.points, [](const record::Phasors& point) {
            return point.voltage.measured != record::Phases().measured ||
                   point.current.measured != record::Phases().measured;
        });
    });
}

Result resultOf(const record::TrendsPtr& trends, const record::View& view)
{
    Result result{.value = record::RecordResult{trends, view}, .warnings = trends->record->circuit().guesses};
    std::ranges::copy(trends->warnings, std::back_inserter(result.warnings));
    for (const record::Trend& trend : trends->trends) {
        if (!trend.problem.empty())
            result.problems.push_back(trend.problem);
    }
    if (result.problems.empty() && !trends->trends.empty() && !hasAnyPhasor(*trends))
        result.problems.push_back(msg("No valid estimate in this range."));
    result.standing = result.problems.empty() ? Result::Standing::Done : Result::Standing::Partial;
    return result;
}

} // namespace

QString RecordChoices::textOf(const std::vector<std::size_t>& channels)
{
    QStringList numbers;
    for (const std::size_t index : channels)
        numbers << QString::number(index + 1);
    return channels.empty() ? QString::fromUtf16(none) : numbers.join(u',');
}

const io::Fields<C>& RecordChoices::fields()
{
    static const io::Fields<C> all = [] {
        io::Fields<C> list;
        for (const io::Fields<C>& part : {channelFields(), timeFields(), trendFields()})
            list.insert(list.end(), part.begin(), part.end());
        return list;
    }();
    return all;
}

Description RecordChoices::description()
{
    return {.id = "record",
            .title = msg("Record"),
            .command = "record",
            .usage = "(FILE | PROJECT) [--voltages A,B,C] [--currents A,B,C] [--estimator SPEC]... [--report FILE]",
            .summary = "Read a fault: its events, phasors, sequences, power and impedance.",
            .runsEstimators = true,
            .common = {optionOf(&CommonChoices::reportRate)}};
}

record::CircuitRequest RecordChoices::circuitFor(const Context& context) const
{
    record::CircuitRequest request{.source = context.samples(), .span = context.span()};
    const auto& recording = request.source.recording();
    if (!recording) {
        context.given.refuse(io::optionsOf(channelFields()), msg("the signal is generated, not read from a file"));
        return request;
    }
    request.voltages = phasesIn(*recording, voltages);
    request.currents = phasesIn(*recording, currents);
    request.wiring = wiring;
    request.others = listIn(others, [&](const std::string& item) { return io::parseChannelSet(*recording, item)[0]; });
    request.followsSource = context.given.has(engine::Selection::channelOption());
    return request;
}

record::TrendSettings RecordChoices::settingsFor(const Context& context) const
{
    // A locus shows only a part of the record, so it needs more than a curve over time does.
    constexpr double enoughPoints = 1500;
    return {.estimators = context.estimators,
            .reportRate = context.reportRateOrDefault(),
            .pointsPerReport = pointsPerReport.value_or(context.pointsPerReport(enoughPoints))};
}

record::View RecordChoices::viewOf(const record::Record& record) const
{
    const record::Opening& opening = record.opening();
    const engine::TimeSpan span = record.request().span;
    const auto between = [&](double oneS, double otherS) -> engine::TimeSpan {
        return {.fromS = std::clamp(std::min(oneS, otherS), span.fromS, span.toS),
                .toS = std::clamp(std::max(oneS, otherS), span.fromS, span.toS)};
    };
    const engine::TimeSpan shown =
        between(shownFromS.value_or(opening.shown.fromS), shownToS.value_or(opening.shown.toS));
    const auto& recording = record.source().recording();
    // As a command line or a box would give them back.
    const auto typed = [](double timeS) { return std::round(1e6 * timeS) / 1e6; };
    // A cursor that is left to its default gives way, so that the other keeps its name.
    const double aS = cursorAS.value_or(std::min(typed(opening.cursors.fromS), cursorBS.value_or(HUGE_VAL)));
    const double bS = cursorBS.value_or(std::max(typed(opening.cursors.toS), aS));
    return {.shown = shown.fromS < shown.toS ? shown : opening.shown,
            .cursors = between(aS, bS),
            .digitals = recording ? digitalsIn(*recording, digitals) : std::vector<std::size_t>(),
            .quantity = quantity.value_or(static_cast<record::Quantity>(opening.phase)),
            .loop = loop.value_or(opening.loop),
            .k0 = std::polar(k0, dsp::toRadians(k0AngleDeg))};
}

Job RecordChoices::job(const Context& context) const
{
    const record::CircuitRequest request = circuitFor(context);
    for (const auto member : {&C::cursorAS, &C::cursorBS}) {
        if (const io::Option& option = optionOf(member); context.given.has(option))
            Domain::number(request.span.fromS, request.span.toS).require(option.spelt(), *(this->*member));
    }
    const bool movesCursor = context.given.has(optionOf(&C::cursorAS)) || context.given.has(optionOf(&C::cursorBS));
    if (movesCursor && cursorAS && cursorBS && *cursorAS > *cursorBS)
        throw InputError(msg("Cursor A, at %1 s, must not come after cursor B, at %2 s.", *cursorAS, *cursorBS));
    return [request, settings = settingsFor(context), choices = *this](engine::Progress& progress) {
        const auto record = std::make_shared<const record::Record>(request);
        const record::View view = choices.viewOf(*record);
        return resultOf(std::make_shared<const record::Trends>(trendsOf(record, settings, progress)), view);
    };
}

} // namespace pb::analyses
