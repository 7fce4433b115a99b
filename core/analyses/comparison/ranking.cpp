#include "core/analyses/comparison/ranking.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using estimators::Failure;
using metrics::Metric;

bool isTheSignalsDoing(Failure failure)
{
    return failure == Failure::OutsideRecord || failure == Failure::MissingSamples || failure == Failure::CannotRun ||
           failure == Failure::DeadLine || failure == Failure::UnderThreshold;
}

bool isDeadAt(const Comparison& comparison, double timeS)
{
    const double halfS = 0.5 / comparison.settings.reportRate;
    const auto [first, end] = comparison.timeline->indices({timeS - halfS, timeS + halfS});
    return first < std::min(end, comparison.dead.size()) && comparison.dead[first];
}

Ranking::Entry entryOf(const Comparison& comparison, const Trace& trace, engine::TimeSpan range)
{
    Ranking::Entry entry;
    const auto [first, end] = trace.timeline->indices(range);
    for (std::size_t i = first; i < end; ++i) {
        const auto* failure = std::get_if<Failure>(&trace.frames[i].outcome);
        entry.contends = entry.contends || failure == nullptr;
        if (failure != nullptr && !isTheSignalsDoing(*failure) && !isDeadAt(comparison, trace.timeline->timesS[i]))
            ++entry.declined;
    }
    return entry;
}

/// For each trace, its frame at one instant.
using Row = std::vector<std::optional<std::size_t>>;

std::vector<Row> rowsOf(const Comparison& comparison, const Trace& leader, engine::TimeSpan range)
{
    std::vector<Row> rows;
    const auto [first, end] = leader.timeline->indices(range);
    for (std::size_t i = first; i < end; ++i) {
        Row& row = rows.emplace_back();
        for (const Trace& trace : comparison.traces)
            row.push_back(trace.timeline == leader.timeline ? i : trace.frameAt(leader.timeline->timesS[i]));
    }
    return rows;
}

/// Where even the lowest floor is over 1 % and ten times its median.
void leaveOutJumps(std::vector<bool>& isShared, const std::vector<Trace>& traces, const std::vector<Row>& rows)
{
    std::vector<double> floors(rows.size(), HUGE_VAL);
    std::vector<double> shared;
    for (std::size_t r = 0; r < rows.size(); ++r) {
        for (std::size_t t = 0; t < traces.size(); ++t) {
            if (rows[r][t] && traces[t].frames[*rows[r][t]].dynamicTpe)
                floors[r] = std::min(floors[r], traces[t].frames[*rows[r][t]].dynamicTpe->floorPct);
        }
        if (isShared[r] && std::isfinite(floors[r]))
            shared.push_back(floors[r]);
    }
    const double mostPct = shared.empty() ? 0 : std::max(1.0, 10 * metrics::quantile(std::move(shared), 0.5));
    for (std::size_t r = 0; r < rows.size(); ++r)
        isShared[r] = isShared[r] && floors[r] <= mostPct;
}

void addFigures(Ranking& ranking, const std::vector<Trace>& traces, const std::vector<Row>& rows, Metric metric)
{
    // A contender that lacks the metric altogether, as a device may lack ROCOF, takes nothing from the others.
    std::vector<std::vector<std::optional<double>>> errors(traces.size());
    std::vector<bool> isShared(rows.size(), true);
    for (std::size_t t = 0; t < traces.size(); ++t) {
        for (const Row& row : rows)
            errors[t].push_back(row[t] ? traces[t].error(metric, *row[t]) : std::nullopt);
        if (ranking.entries[t].contends &&
            std::ranges::any_of(errors[t], [](std::optional<double> error) { return error.has_value(); })) {
            for (std::size_t r = 0; r < rows.size(); ++r)
                isShared[r] = isShared[r] && errors[t][r];
        }
    }
    if (metric == Metric::DynamicTpe)
        leaveOutJumps(isShared, traces, rows);
    for (std::size_t t = 0; t < traces.size(); ++t) {
        metrics::Accumulator all;
        std::vector<double> sizes;
        std::vector<double> floors;
        for (std::size_t r = 0; r < rows.size(); ++r) {
            if (!isShared[r] || !errors[t][r])
                continue;
            all.add(*errors[t][r]);
            sizes.push_back(std::abs(*errors[t][r]));
            if (metric == Metric::DynamicTpe && ranking.entries[t].contends)
                floors.push_back(traces[t].frames[*rows[r][t]].dynamicTpe->floorPct);
        }
        if (!sizes.empty())
            ranking.entries[t].figures[metric] = {all.summary().value(), metrics::quantile(std::move(sizes), 0.95)};
        if (!floors.empty())
            ranking.floorPct =
                std::min(ranking.floorPct.value_or(HUGE_VAL), metrics::quantile(std::move(floors), 0.95));
    }
}

} // namespace

std::optional<Ranking::Figures> Ranking::ofContender(std::size_t trace, Metric metric) const
{
    const Entry& entry = entries[trace];
    return entry.contends && entry.figures.contains(metric) ? std::optional(entry.figures.at(metric)) : std::nullopt;
}

Ranking rankingOf(const Comparison& comparison, engine::TimeSpan range)
{
    Ranking ranking;
    for (const Trace& trace : comparison.traces)
        ranking.entries.push_back(entryOf(comparison, trace, range));
    if (std::ranges::any_of(ranking.entries, [](const Ranking::Entry& e) { return e.contends && e.declined == 0; })) {
        for (Ranking::Entry& entry : ranking.entries)
            entry.contends = entry.contends && entry.declined == 0;
    }
    const auto leader = std::ranges::find_if(ranking.entries, &Ranking::Entry::contends);
    if (leader == ranking.entries.end())
        return ranking;
    const std::vector<Row> rows = rowsOf(comparison, comparison.traces[leader - ranking.entries.begin()], range);
    for (const Metric metric : metrics::reportMetrics) {
        if (metric != Metric::Tpe)
            addFigures(ranking, comparison.traces, rows, metric);
    }
    return ranking;
}

} // namespace pb::analyses
