#include "core/analyses/papers/experiments.h"

#include "core/estimators/registry.h"

namespace pb::analyses::papers {

std::vector<double> numbersOf(const io::JsonNode& list)
{
    std::vector<double> numbers;
    for (const io::JsonNode& item : list.items())
        numbers.push_back(item.number());
    return numbers;
}

signal::Scenario unitTone(double frequencyHz, double sampleRateHz, double angleDeg)
{
    return {.unit = "",
            .sampleRateHz = sampleRateHz,
            .durationS = 1,
            .magnitude = 1 / dsp::sqrt2,
            .angleDeg = angleDeg,
            .offsetHz = frequencyHz - 50};
}

Comparison atEverySample(const signal::Scenario& scenario, const std::vector<std::string>& specs,
                         engine::Progress& progress)
{
    ComparisonSettings settings{
        .reportRate = dsp::nearest(scenario.sampleRateHz), .measuresTpe = false, .measuresCost = false};
    for (const std::string& spec : specs)
        settings.estimators.push_back(estimators::parseSpec(spec));
    const engine::Source source(scenario);
    return runComparison(source, settings, source.span(), progress);
}

double worstOf(const Trace& trace, metrics::Metric metric)
{
    double worst = 0;
    for (std::size_t i = 0; i < trace.frames.size(); ++i)
        worst = std::max(worst, std::abs(trace.error(metric, i).value_or(HUGE_VAL)));
    return worst;
}

Figure::Series seriesOf(const Message& name, const Trace& trace, double untilS,
                        const std::function<double(std::size_t)>& valueOf)
{
    Figure::Series series{name};
    for (std::size_t i = 0; i < trace.frames.size() && trace.timeline->timesS[i] <= untilS; ++i) {
        series.x.push_back(trace.timeline->timesS[i]);
        series.y.push_back(trace.frames[i].estimate() != nullptr ? valueOf(i) : std::nan(""));
    }
    return series;
}

Figure overTime(const Message& title, const std::string& unit, std::vector<Figure::Series> series)
{
    return {.title = title, .unit = unit, .xTitle = msg("Time"), .xUnit = "s", .series = std::move(series)};
}

Message misprintOf(double published, int decimals, double computed, double tolerance)
{
    const auto agrees = [&](double value) { return std::abs(value - computed) <= tolerance; };
    if (agrees(published / 10))
        return msg("A misprint, it seems: a tenth of the printed value agrees.");
    if (tolerance > 0.1 * std::abs(published - computed))
        return {};
    const double place = std::pow(10.0, std::floor(std::log10(published)));
    if (agrees(published - place) || agrees(published + place))
        return msg("A misprint, it seems: it agrees but for its first digit.");
    const QString digits = QString::number(published, 'f', decimals);
    for (qsizetype i = digits.indexOf(u'.') + 1; i + 1 < digits.size(); ++i) {
        QString swapped = digits;
        std::swap(swapped[i], swapped[i + 1]);
        if (agrees(swapped.toDouble()))
            return msg("A misprint, it seems: it agrees with two digits swapped.");
    }
    return {};
}

void addClaim(Grid& grid, const Message& claim, Cell cell)
{
    grid.rowTitle = msg("Claim");
    grid.columns = {Message()};
    grid.rows.emplace_back(claim, std::vector{std::move(cell)});
}

} // namespace pb::analyses::papers
