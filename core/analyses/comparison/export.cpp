#include "core/analyses/comparison/export.h"

#include "core/analyses/comparison/choices.h"
#include "core/analyses/comparison/ranking.h"
#include "core/analyses/comparison/score.h"
#include "core/analyses/grading/verdict.h"
#include "core/analyses/provenance.h"
#include "core/io/text/csv_writer.h"
#include "core/io/text/json.h"

namespace pb::analyses {
namespace {

using io::toJson;
using metrics::Metric;
using Number = std::optional<double>;

// Columns that scripts may count on stay where they are, so the dynamic TPE's come last.
constexpr std::span firstMetrics = std::span(metrics::reportMetrics).first<metrics::reportMetrics.size() - 1>();

std::vector<std::string> lastKeys()
{
    return {"dtpe_pct", "dtpe_floor_pct", "residual_pct", "doubtful"};
}

std::vector<Number> lastValues(const Frame& frame)
{
    const estimators::Estimate* e = frame.estimate();
    const Number residualPct = e != nullptr ? e->residualPct : Number();
    return {frame.dynamicTpe ? frame.dynamicTpe->pct : Number(),
            frame.dynamicTpe ? frame.dynamicTpe->floorPct : Number(), residualPct,
            e != nullptr ? Number(e->doubtful ? 1 : 0) : Number()};
}

std::vector<std::string> estimateKeys()
{
    return {"magnitude", "angle_deg", "frequency_hz", "rocof_hz_s", "tpe_pct", "valid"};
}

std::vector<Number> estimateValues(const Frame& frame)
{
    const estimators::Estimate* e = frame.estimate();
    if (e == nullptr)
        return {{}, {}, {}, {}, {}, 0};
    return {std::abs(e->phasor), dsp::toWrappedDegrees(std::arg(e->phasor)),
            e->frequencyHz,      e->rocofHzPerS,
            frame.tpePct,        1};
}

std::vector<std::string> allKeys()
{
    std::vector<std::string> keys = estimateKeys();
    keys.insert(keys.end(), {"magnitude_rate_per_s", "angle_rate_rad_s", "passes", "settled", "tve_pct",
                             "amplitude_error_pct", "angle_error_deg", "fe_hz", "rfe_hz_s"});
    return keys;
}

std::vector<Number> allValues(const Trace& trace, std::size_t frame, double nominalHz)
{
    std::vector<Number> values = estimateValues(trace.frames[frame]);
    if (const estimators::Estimate* e = trace.frames[frame].estimate()) {
        values.insert(values.end(), {e->magnitudeRatePerS, dsp::twoPi * (e->frequencyHz - nominalHz), e->passes,
                                     e->passes ? Number(e->settled ? 1 : 0) : Number()});
    } else {
        values.resize(values.size() + 4);
    }
    for (const Metric metric : metrics::truthMetrics)
        values.push_back(trace.error(metric, frame));
    return values;
}

void writeHeadings(io::CsvWriter& csv, const std::vector<std::string>& keys)
{
    csv.text("time_s").text("estimator").text("channel").row(keys);
}

void startRow(io::CsvWriter& csv, double timeS, const std::string& label, const std::string& channel,
              const std::vector<Number>& values)
{
    csv.number(timeS, 14).text(label).text(channel);
    for (const Number value : values)
        csv.number(value);
}

QJsonObject framesJson(const Trace& trace, engine::TimeSpan range, double nominalHz)
{
    std::vector<std::string> keys = allKeys();
    std::ranges::copy(lastKeys(), std::back_inserter(keys));
    std::vector<QJsonArray> columns(keys.size());
    QJsonArray times;
    const auto [first, end] = trace.timeline->indices(range);
    for (std::size_t i = first; i < end; ++i) {
        times.append(trace.timeline->timesS[i]);
        std::vector<Number> values = allValues(trace, i, nominalHz);
        std::ranges::copy(lastValues(trace.frames[i]), std::back_inserter(values));
        for (std::size_t k = 0; k < keys.size(); ++k)
            columns[k].append(toJson(values[k]));
    }
    QJsonObject frames{{"time_s", times}};
    for (std::size_t k = 0; k < keys.size(); ++k)
        frames[QString::fromStdString(keys[k])] = columns[k];
    return frames;
}

QJsonObject scoreJson(const Trace& trace, const Score& score)
{
    QJsonObject reasons;
    for (const auto& [failure, count] : score.failures)
        reasons[QString::fromStdString(describe(failure).text())] = static_cast<qint64>(count);
    QJsonObject object{{"estimator", toJson(trace.label)},
                       {"settings", trace.spec ? toJson(trace.spec->fullText()) : QJsonValue()},
                       {"problem", trace.problem.empty() ? QJsonValue() : toJson(trace.problem)},
                       {"frames", static_cast<qint64>(score.frames)},
                       {"invalid", static_cast<qint64>(score.invalid)},
                       {"invalid_reasons", reasons},
                       {"latency_s", toJson(trace.latencyS)},
                       {"time_per_estimate_s", toJson(score.secondsPerEstimate)},
                       {"margin", QJsonValue()}};
    if (score.margin) {
        QJsonArray untested;
        for (const Metric metric : score.untested)
            untested.append(toJson(metrics::nameOf(metric).key));
        object["margin"] = QJsonObject{{"metric", toJson(metrics::nameOf(score.margin->metric).key)},
                                       {"share_of_limit", score.margin->shareOfLimit},
                                       {"complete", untested.isEmpty()},
                                       {"not_tested", untested}};
    }
    const auto addSummary = [&](Metric metric) {
        const std::optional<metrics::Summary> summary = score.error(metric);
        object[toJson(metrics::nameOf(metric).key).toString()] =
            summary ? QJsonObject{{"worst", summary->worst},
                                  {"rms", summary->rms},
                                  {"mean", summary->mean},
                                  {"count", static_cast<qint64>(summary->count)}}
                    : QJsonValue();
    };
    std::ranges::for_each(metrics::reportMetrics, addSummary);
    std::ranges::for_each(metrics::windowedMetrics, addSummary);
    return object;
}

QJsonObject rankJson(const Ranking::Entry& entry)
{
    const auto dynamic = entry.figures.find(Metric::DynamicTpe);
    const bool isRanked = dynamic != entry.figures.end();
    return {{"declined", static_cast<qint64>(entry.declined)},
            {"contends", entry.contends},
            {"shared_reports", static_cast<qint64>(isRanked ? dynamic->second.summary.count : 0)},
            {"dtpe_p95_pct", toJson(isRanked ? dynamic->second.p95 : Number())}};
}

/// The last device's figures stand at the top level, where `grade --json` promises them.
void addGrade(QJsonObject& root, const Trace& trace, const Score& score)
{
    const auto missing = score.failures.find(estimators::Failure::NotReported);
    const std::optional<metrics::Summary> tpe = score.error(Metric::Tpe);
    root["frames"] = static_cast<qint64>(score.frames);
    root["invalid"] = static_cast<qint64>(score.invalid);
    root["missing"] = static_cast<qint64>(missing == score.failures.end() ? 0 : missing->second);
    root["graded"] = static_cast<qint64>(tpe ? tpe->count : 0);
    const auto summaryJson = [](const std::optional<metrics::Summary>& summary, Number p95) {
        return QJsonObject{{"mean", toJson(summary ? summary->mean : Number())},
                           {"p95", toJson(p95)},
                           {"max", toJson(summary ? summary->worst : Number())}};
    };
    root["tpe_pct"] = summaryJson(tpe, score.tpeP95Pct);
    root["dtpe_pct"] = summaryJson(score.error(Metric::DynamicTpe), score.dynamicTpeP95Pct);
    for (const Metric metric : metrics::truthMetrics) {
        if (const std::optional<metrics::Summary> error = score.error(metric))
            root[toJson(metrics::nameOf(metric).key).toString()] =
                QJsonObject{{"mean", error->mean}, {"rms", error->rms}, {"max", error->worst}};
    }
    const DeviceFindings& findings = trace.findings;
    root["findings"] = QJsonObject{
        {"time_offset_s", toJson(findings.timeOffsetS)},           {"gain", toJson(findings.gain)},
        {"angle_offset_deg", toJson(findings.angleOffsetDeg)},     {"angles_reversed", findings.anglesAreReversed},
        {"frequency_error_hz", toJson(findings.frequencyErrorHz)}, {"notes", toJson(findings.notes)}};
    root["device"] = readJson(trace.device->read);
}

QJsonObject limitsJson(const standards::AppliedLimits& applied)
{
    QJsonObject values;
    for (const standards::Limit& limit : applied.limits)
        values[toJson(metrics::nameOf(limit.metric).key).toString()] = limit.value;
    return {{"standard", toJson(applied.profile->id)},
            {"class", applied.profile->hasClasses ? toJson(nameOf(applied.performanceClass)) : QJsonValue()},
            {"provisional", applied.profile->provisional},
            {"test", applied.limits.empty() ? QJsonValue() : toJson(nameOf(applied.test).key)},
            {"guide_only", !applied.outside.empty()},
            {"explanation", toJson(applied.explanation())},
            {"limits", values}};
}

} // namespace

void writeFramesCsv(const Comparison& comparison, engine::TimeSpan range, FrameColumns columns, const io::Sink& sink)
{
    const bool all = columns == FrameColumns::All;
    io::CsvWriter csv(sink);
    std::vector<std::string> keys = all ? allKeys() : estimateKeys();
    if (all) {
        keys.insert(keys.end(), {"invalid_reason", "tpe_window"});
        std::ranges::copy(lastKeys(), std::back_inserter(keys));
    }
    writeHeadings(csv, keys);

    const std::string channel = comparison.waveform->name();
    for (const Trace& trace : comparison.traces) {
        const auto [first, end] = trace.timeline->indices(range);
        for (std::size_t i = first; i < end; ++i) {
            startRow(csv, trace.timeline->timesS[i], trace.label, channel,
                     all ? allValues(trace, i, comparison.source.nominalHz()) : estimateValues(trace.frames[i]));
            if (all) {
                const auto* failure = std::get_if<estimators::Failure>(&trace.frames[i].outcome);
                csv.text(failure != nullptr ? describe(*failure).text() : "")
                    .text(nameOf(comparison.settings.tpeWindow));
                for (const Number value : lastValues(trace.frames[i]))
                    csv.number(value);
            }
            csv.endRow();
        }
    }
}

void writeScoresCsv(const Comparison& comparison, engine::TimeSpan range, const io::Sink& sink)
{
    io::CsvWriter csv(sink);
    csv.text("estimator").text("frames").text("invalid");
    for (const Metric metric : firstMetrics) {
        const std::string key(metrics::nameOf(metric).key);
        csv.text("worst_" + key).text("rms_" + key);
    }
    csv.row({"margin_metric", "share_of_limit", "latency_s", "time_per_estimate_s", "worst_dtpe_pct", "rms_dtpe_pct",
             "complete", "worst_rfe_100ms_hz_s", "rms_rfe_100ms_hz_s", "worst_rfe_500ms_hz_s", "rms_rfe_500ms_hz_s"});

    const std::vector<Score> scores = scoresOf(comparison, range);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        const Score& score = scores[i];
        csv.text(comparison.traces[i].label).number(score.frames).number(score.invalid);
        const auto addWorstAndRms = [&](Metric metric) {
            const std::optional<metrics::Summary> summary = score.error(metric);
            csv.number(summary ? summary->worst : Number()).number(summary ? summary->rms : Number());
        };
        std::ranges::for_each(firstMetrics, addWorstAndRms);
        csv.text(score.margin ? metrics::nameOf(score.margin->metric).key : "");
        csv.number(score.margin ? score.margin->shareOfLimit : Number());
        csv.number(comparison.traces[i].latencyS).number(score.secondsPerEstimate, 3);
        addWorstAndRms(Metric::DynamicTpe);
        csv.number(score.margin ? Number(score.untested.empty() ? 1 : 0) : Number());
        std::ranges::for_each(metrics::windowedMetrics, addWorstAndRms);
        csv.endRow();
    }
}

void writeTruthCsv(const engine::Source& source, int reportRate, const io::Sink& sink)
{
    const engine::Timeline timeline = reportTimeline(source, source.span(), reportRate);
    const std::string channel = source.waveform({}, 0)->name();
    io::CsvWriter csv(sink);
    writeHeadings(csv, estimateKeys());
    for (std::size_t i = 0; i < timeline.size(); ++i) {
        const signal::Truth& truth = timeline.truth[i];
        startRow(csv, timeline.timesS[i], "truth", channel,
                 estimateValues({estimators::Estimate{truth.phasor, truth.frequencyHz, truth.rocofHzPerS}}));
        csv.endRow();
    }
}

QJsonObject comparisonJson(const Comparison& comparison, engine::TimeSpan range, bool withFrames)
{
    QJsonObject root = resultHeader("phasorbench-comparison");
    root["source"] = sourceJson(comparison.source);
    root["report_rate"] = comparison.settings.reportRate;
    root["tpe_window"] = toJson(nameOf(comparison.settings.tpeWindow));
    root["threshold"] = comparison.settings.threshold;
    root["from_s"] = range.fromS;
    root["to_s"] = range.toS;
    root["warnings"] = toJson(comparison.warnings);

    QJsonArray limits;
    for (const standards::AppliedLimits& applied : comparison.limits)
        limits.append(limitsJson(applied));
    root["limits"] = limits;

    const Ranking ranking = rankingOf(comparison, range);
    root["dtpe_floor_pct"] = toJson(ranking.floorPct);
    QJsonArray results;
    const std::vector<Score> scores = scoresOf(comparison, range);
    for (std::size_t i = 0; i < scores.size(); ++i) {
        QJsonObject result = scoreJson(comparison.traces[i], scores[i]);
        result["ranking"] = rankJson(ranking.entries[i]);
        if (withFrames)
            result["reports"] = framesJson(comparison.traces[i], range, comparison.source.nominalHz());
        results.append(result);
    }
    root["results"] = results;
    if (!comparison.source.phasors().empty()) {
        addGrade(root, comparison.traces.back(), scores.back());
        root["verdict"] = toJson(verdictOnDevice(comparison, scores).text);
    }
    return root;
}

CommandLine& addSettings(CommandLine& command, const ComparisonSettings& settings)
{
    using C = CommonChoices;
    const C common{settings.profile, settings.performanceClass, settings.reportRate, settings.tpeWindow};
    command.addEstimators(settings.estimators).addFrom(common, &C::reportRate, &C::profile, &C::performanceClass);
    return common.tpeWindow == C().tpeWindow ? command : command.addFrom(common, &C::tpeWindow);
}

CommandLine commandFor(const Comparison& comparison, engine::TimeSpan range)
{
    const engine::Source& source = comparison.source;
    CommandLine command(source.phasors().empty() ? ComparisonChoices::description().command : "grade");
    addSettings(command.addSource(source).addRange(source, range), comparison.settings);
    const ComparisonChoices own{.threshold = comparison.settings.threshold};
    return own.threshold > 0 ? command.addFrom(own, &ComparisonChoices::threshold) : command;
}

} // namespace pb::analyses
