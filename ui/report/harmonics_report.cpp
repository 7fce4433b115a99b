#include "ui/report/harmonics_report.h"

#include "core/analyses/harmonics/export.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using analyses::HarmonicAnalysis;
using analyses::HarmonicSpectrum;
using charts::Curve;
using charts::gap;
using charts::Ink;
using charts::Plot;
using HarmonicQuantity = HarmonicView::Quantity;
using Number = std::optional<double>;

/// The method whose spectrum the text quotes.
constexpr std::size_t algorithm5 = 4;
constexpr double lowestDrawnPct = 1e-3;

/// A method's spectra, or the truth's.
struct Column {
    QString name;
    Ink ink;
    const std::vector<HarmonicSpectrum>* spectra;
    const std::vector<analyses::OrderError>* errors; ///< null for the truth
};

std::vector<Column> columnsOf(const HarmonicAnalysis& analysis)
{
    std::vector<Column> columns;
    for (std::size_t m = 0; m < analyses::harmonicMethodCount; ++m) {
        columns.push_back(
            {.name = m + 1 == analyses::harmonicMethodCount ? tx("IEC window") : tx("Algorithm %1", m + 1),
             .ink = Ink::variant(static_cast<int>(m)),
             .spectra = &analysis.spectra[m],
             .errors = &analysis.errors[m]});
    }
    if (!analysis.truth.empty())
        columns.push_back({.name = tx("Truth"), .ink = Ink::truth(), .spectra = &analysis.truth, .errors = nullptr});
    return columns;
}

Number valueOf(const HarmonicSpectrum& spectrum, int order, HarmonicQuantity quantity)
{
    if (quantity == HarmonicQuantity::Thd)
        return analyses::thdPercent(spectrum);
    if (order > std::ssize(spectrum))
        return std::nullopt;
    const analyses::HarmonicReading& reading = spectrum[order - 1];
    if (quantity == HarmonicQuantity::Amplitude)
        return 100 * reading.magnitude / spectrum.front().magnitude;
    if (quantity == HarmonicQuantity::Phase)
        return reading.angleRad ? Number(dsp::toWrappedDegrees(*reading.angleRad)) : Number();
    return reading.frequencyHz;
}

QString unitOf(HarmonicQuantity quantity)
{
    return std::array{"%", "°", "Hz", "%"}.at(static_cast<std::size_t>(quantity));
}

charts::PointsPtr byOrder(std::size_t orders, const std::function<double(int)>& valueAt)
{
    std::vector<double> x;
    std::vector<double> y;
    for (int order = 1; order <= static_cast<int>(orders); ++order) {
        x.push_back(order);
        y.push_back(valueAt(order));
    }
    return charts::makePoints(std::move(x), std::move(y));
}

Plot overOrders(const HarmonicAnalysis& analysis, const QString& title, const charts::Axis& y)
{
    return {.title = title,
            .x = {.title = tx("Order"),
                  .range = charts::Range{0.4, static_cast<double>(analysis.orders()) + 0.6},
                  .isWhole = true},
            .y = y};
}

Cell limitCell(const std::vector<analyses::OrderError>& errors)
{
    if (errors.empty())
        return {formatNumber({})};
    const auto worst = std::ranges::max_element(errors, {}, &analyses::OrderError::shareOfLimit);
    const bool passes = worst->shareOfLimit <= 1;
    return {(passes ? "✓ " : "✗ ") + tx("%1 at order %2", formatShare(worst->shareOfLimit), worst - errors.begin() + 1),
            passes ? Tone::Good : Tone::Bad};
}

Table orderTable(const HarmonicAnalysis& analysis, std::size_t at, HarmonicQuantity quantity)
{
    constexpr double leastShownPct = 0.05;
    const std::vector<Column> columns = columnsOf(analysis);
    Table table{.columns = {{.title = tx("Order")}}};
    for (const Column& column : columns)
        table.columns.push_back({column.name});
    for (int order = 1; order <= static_cast<int>(analysis.orders()); ++order) {
        if (quantity != HarmonicQuantity::Amplitude &&
            valueOf(analysis.spectra[algorithm5][at], order, HarmonicQuantity::Amplitude).value_or(0) < leastShownPct)
            continue;
        std::vector<Cell>& row = table.rows.emplace_back(1, Cell{QString::number(order)});
        for (const Column& column : columns) {
            const Number value = valueOf((*column.spectra)[at], order, quantity);
            row.push_back({formatFixed(value, quantity == HarmonicQuantity::Phase ? 3 : 4)});
        }
    }
    return table;
}

Number percentOf(Number rms, const HarmonicSpectrum& spectrum)
{
    return rms ? Number(100 * *rms / spectrum.front().magnitude) : Number();
}

Table subgroupTable(const HarmonicSpectrum& spectrum)
{
    const auto cell = [&](Number rms) { return Cell{formatFixed(percentOf(rms, spectrum), 4)}; };
    Table table{.columns = {{.title = tx("Order")},
                            {.title = tx("Harmonic subgroup")},
                            {.title = tx("Interharmonic subgroup above it")}}};
    for (const analyses::HarmonicReading& reading : spectrum)
        table.rows.push_back({Cell{QString::number(table.rows.size() + 1)}, cell(reading.subgroup),
                              cell(reading.interharmonicSubgroup)});
    return table;
}

/// Each harmonic subgroup at its order, and each interharmonic one half way to the next.
Curve subgroupCurve(const HarmonicSpectrum& spectrum)
{
    std::vector<double> x;
    std::vector<double> y;
    for (const analyses::HarmonicReading& reading : spectrum) {
        for (const Number rms : {reading.subgroup, reading.interharmonicSubgroup}) {
            const double percent = percentOf(rms, spectrum).value_or(0);
            x.push_back(1 + static_cast<double>(x.size()) / 2);
            y.push_back(percent > lowestDrawnPct ? percent : gap);
        }
    }
    return {.name = tx("IEC subgroups"),
            .ink = Ink::variant(analyses::harmonicMethodCount),
            .points = charts::makePoints(std::move(x), std::move(y)),
            .shape = Curve::Shape::Dots};
}

} // namespace

charts::PlotPtr spectrumPlot(const HarmonicAnalysis& analysis, const HarmonicView& view)
{
    const HarmonicQuantity quantity =
        view.quantity == HarmonicQuantity::Thd ? HarmonicQuantity::Amplitude : view.quantity;
    const QString time = formatQuantity(analysis.timeline.timesS[view.at], "s", 6);
    const std::array titles{tx("Amplitude over the fundamental's at %1", time), tx("Phase at %1", time),
                            tx("Frequency over order at %1", time)};
    Plot plot = overOrders(analysis, titles.at(static_cast<std::size_t>(quantity)),
                           {.unit = unitOf(quantity), .leastLength = 1e-3});
    if (quantity == HarmonicQuantity::Amplitude)
        plot.y = {.unit = "%", .logarithmic = true, .range = charts::Range{lowestDrawnPct, 200}};
    for (const Column& column : columnsOf(analysis)) {
        const bool bars = quantity == HarmonicQuantity::Amplitude && column.errors != nullptr;
        const auto valueAt = [&](int order) {
            const double value = valueOf((*column.spectra)[view.at], order, quantity).value_or(gap);
            if (quantity == HarmonicQuantity::Amplitude && !bars && value == 0)
                return gap;
            return quantity == HarmonicQuantity::Frequency ? value / order : value;
        };
        plot.curves.push_back({.name = column.name,
                               .ink = column.ink,
                               .points = byOrder(analysis.orders(), valueAt),
                               .shape = bars ? Curve::Shape::Bars : Curve::Shape::Dots});
    }
    if (quantity == HarmonicQuantity::Amplitude)
        plot.curves.push_back(subgroupCurve(analysis.spectra.back()[view.at]));
    return std::make_shared<const Plot>(std::move(plot));
}

charts::PlotPtr trendPlot(const HarmonicAnalysis& analysis, const HarmonicView& view)
{
    const std::array titles{tx("Amplitude of order %1", view.order), tx("Phase of order %1", view.order),
                            tx("Frequency of order %1", view.order), tx("THD")};
    Plot plot{
        .title = titles.at(static_cast<std::size_t>(view.quantity)),
        .x = {.title = tx("Time"), .unit = "s"},
        .y = {.unit = unitOf(view.quantity), .leastLength = 1e-3, .isAngle = view.quantity == HarmonicQuantity::Phase},
        .marks = {{analysis.timeline.timesS[view.at], tx("cursor")}},
        .emptyText = tx("Order %1 is absent, or above what the sampling allows.", view.order)};
    for (const Column& column : columnsOf(analysis)) {
        std::vector<double> y;
        for (const HarmonicSpectrum& spectrum : *column.spectra)
            y.push_back(valueOf(spectrum, view.order, view.quantity).value_or(gap));
        plot.curves.push_back({column.name, column.ink, charts::makePoints(analysis.timeline.timesS, std::move(y))});
    }
    return std::make_shared<const Plot>(std::move(plot));
}

charts::PlotPtr orderErrorPlot(const HarmonicAnalysis& analysis, const HarmonicView& view)
{
    const bool phase = view.quantity == HarmonicQuantity::Phase;
    Plot plot = overOrders(analysis, phase ? tx("Worst phase error") : tx("Worst amplitude error"),
                           {.unit = phase ? "°" : tx("% of nominal"), .logarithmic = true});
    for (const Column& column : columnsOf(analysis)) {
        if (column.errors == nullptr)
            continue;
        const std::vector<analyses::OrderError>& errors = *column.errors;
        const auto valueAt = [&](int order) {
            return phase ? errors[order - 1].angleDeg.value_or(gap) : errors[order - 1].amplitudePct;
        };
        plot.curves.push_back({.name = column.name,
                               .ink = column.ink,
                               .points = byOrder(errors.size(), valueAt),
                               .shape = Curve::Shape::LineWithDots});
    }
    if (!phase) {
        const std::vector<analyses::OrderError>& errors =
            std::ranges::max(analysis.errors, {}, &std::vector<analyses::OrderError>::size);
        plot.curves.push_back(
            {.name = tx("Class I limit"), .ink = {Ink::Kind::Limit}, .points = byOrder(errors.size(), [&](int order) {
                                                                         return errors[order - 1].limitPct;
                                                                     })});
    }
    return std::make_shared<const Plot>(std::move(plot));
}

Table harmonicSummary(const HarmonicAnalysis& analysis, const HarmonicView& view)
{
    const QString fundamental = tx("Fundamental");
    const QString order = tx("Order %1", view.order);
    Table table{.columns = {{.title = tx("Method"), .isText = true},
                            {.title = withUnit(tx("RMS"), qs(analysis.unit)), .group = fundamental},
                            {.title = "Hz", .group = fundamental},
                            {.title = withUnit(tx("RMS"), qs(analysis.unit)), .group = order},
                            {.title = "%", .group = order},
                            {.title = withUnit(tx("Phase"), "°"),
                             .group = order,
                             .help = tx("Against a cosine at the order times the nominal frequency.")},
                            {.title = "Hz", .group = order},
                            {.title = "%",
                             .group = tx("THD"),
                             .help = tx("Total harmonic distortion, over the orders that were measured.")}}};
    if (!analysis.truth.empty())
        table.columns.push_back({.title = tx("limit used"),
                                 .group = tx("Class I"),
                                 .help = tx("The largest amplitude error of any order at any time, over its limit.")});
    for (const Column& column : columnsOf(analysis)) {
        const HarmonicSpectrum& spectrum = (*column.spectra)[view.at];
        const auto magnitude = [&](int h) {
            return Cell{formatNumber(h <= std::ssize(spectrum) ? spectrum[h - 1].magnitude : Number(), 6)};
        };
        const auto cell = [&](int h, HarmonicQuantity quantity, int digits) {
            return Cell{formatNumber(valueOf(spectrum, h, quantity), digits)};
        };
        const Number angleDeg = valueOf(spectrum, view.order, HarmonicQuantity::Phase);
        table.rows.push_back({{.text = column.name, .ink = column.ink},
                              magnitude(1),
                              cell(1, HarmonicQuantity::Frequency, 6),
                              magnitude(view.order),
                              cell(view.order, HarmonicQuantity::Amplitude, 5),
                              {formatFixed(angleDeg, 3)},
                              cell(view.order, HarmonicQuantity::Frequency, 6),
                              cell(1, HarmonicQuantity::Thd, 5)});
        if (!analysis.truth.empty())
            table.rows.back().push_back(column.errors != nullptr ? limitCell(*column.errors) : Cell{});
    }
    return table;
}

Report harmonicsReport(const std::shared_ptr<const HarmonicAnalysis>& analysis, HarmonicView view)
{
    Report report{.title = tx("Harmonics"),
                  .subtitle = translated(analysis->source.title()),
                  .json = [=] { return jsonOf(*analysis, view.at); },
                  .csv = [=](const io::Sink& sink) { writeCsv(*analysis, sink); }};
    const QString time = formatQuantity(analysis->timeline.timesS[view.at], "s", 6);
    report.add(Heading{tx("Conclusion")});
    report.addBullet(tx("THD is %1 at %2, by algorithm 5, over orders up to %3.",
                        formatQuantity(analyses::thdPercent(analysis->spectra[algorithm5][view.at]), "%", 4), time,
                        analysis->spectra[algorithm5][view.at].size()));
    report.add(harmonicSummary(*analysis, view));

    Facts facts = sourceFacts(analysis->source);
    facts.rows.emplace_back(tx("Methods"), tx("Phase-difference algorithms 1 to 5, and a rectangular window of about "
                                              "200 ms resampled to the measured frequency, as in IEC 61000-4-7."));
    if (const auto& transformer = analysis->settings.transformer; transformer && !analysis->truth.empty())
        facts.rows.emplace_back(tx("Transformer"),
                                tx("Class %1: %2 % and %3 are added to every error.", transformer->name,
                                   transformer->ratioPct, formatQuantity(transformer->phaseDeg, "°", 2)));
    addSetUp(report, facts);
    addWarnings(report, analysis->warnings);

    const auto with = [&](HarmonicQuantity quantity) {
        return HarmonicView{.at = view.at, .order = view.order, .quantity = quantity};
    };
    Figures figures{{trendPlot(*analysis, with(view.quantity == HarmonicQuantity::Thd ? HarmonicQuantity::Amplitude
                                                                                      : view.quantity)),
                     trendPlot(*analysis, with(HarmonicQuantity::Thd))}};
    if (!analysis->truth.empty())
        figures.plots.insert(figures.plots.end(), {orderErrorPlot(*analysis, with(HarmonicQuantity::Amplitude)),
                                                   orderErrorPlot(*analysis, with(HarmonicQuantity::Phase))});
    report.add(Heading{tx("Charts")});
    report.add(Figures{.plots = {spectrumPlot(*analysis, with(HarmonicQuantity::Amplitude))}, .perRow = 1});
    report.add(figures);

    report.add(Heading{tx("Amplitudes at %1, in % of the fundamental", time)});
    report.add(orderTable(*analysis, view.at, HarmonicQuantity::Amplitude));
    report.add(Heading{tx("Subgroups of IEC 61000-4-7, in % of the fundamental")});
    report.add(subgroupTable(analysis->spectra.back()[view.at]));
    report.add(Heading{tx("Phases of the orders above 0.05 %, in degrees")});
    report.add(orderTable(*analysis, view.at, HarmonicQuantity::Phase));
    report.add(Heading{tx("Their frequencies, in Hz")});
    report.add(orderTable(*analysis, view.at, HarmonicQuantity::Frequency));
    addRepeatSection(report, &analysis->source, {}, commandFor(*analysis, view.at, view.order));
    return report;
}

} // namespace pb::ui::report
