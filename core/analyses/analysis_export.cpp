#include "core/analyses/analysis_export.h"

#include "core/io/scenario_file.h"
#include "core/io/text/record_table.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;
using Number = std::optional<double>;

Number degreesOf(Number radians)
{
    return radians ? Number(dsp::toWrappedDegrees(*radians)) : Number();
}

std::string nameOf(Statistic statistic)
{
    return statistic == Statistic::Worst ? "worst" : "rms";
}

QJsonObject startJson(const std::string& format, const engine::Source& source, const std::vector<Message>& warnings)
{
    QJsonObject root = resultHeader(format);
    root["source"] = sourceJson(source);
    root["warnings"] = toJson(warnings);
    return root;
}

RecordTable spectraOf(const HarmonicAnalysis& analysis, std::size_t firstReport, std::size_t endReport)
{
    return {{"time_s", "method", "order", "magnitude", "percent", "angle_deg", "frequency_hz", "thd_pct", "valid"},
            [&analysis, firstReport, endReport](const RecordTable::Take& take) {
                for (std::size_t report = firstReport; report < endReport; ++report) {
                    const double timeS = analysis.timeline.timesS[report];
                    for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
                        const HarmonicSpectrum& spectrum = analysis.spectra[method][report];
                        const std::string id = harmonicMethodId(method);
                        if (spectrum.empty())
                            take({timeS, id, {}, {}, {}, {}, {}, {}, 0});
                        const Number thd = thdPercent(spectrum);
                        for (int i = 0; i < std::ssize(spectrum); ++i) {
                            const HarmonicReading& h = spectrum[i];
                            take({timeS, id, i + 1, h.magnitude, 100 * h.magnitude / spectrum[0].magnitude,
                                  degreesOf(h.angleRad), h.frequencyHz, thd, 1});
                        }
                    }
                }
            }};
}

RecordTable errorsOf(const HarmonicAnalysis& analysis)
{
    return {{"method", "order", "amplitude_error_pct", "limit_pct", "share_of_limit", "angle_error_deg"},
            [&](const RecordTable::Take& take) {
                for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
                    int order = 0;
                    for (const OrderError& error : analysis.errors[method])
                        take({harmonicMethodId(method), ++order, error.amplitudePct, error.limitPct, error.shareOfLimit,
                              error.angleDeg});
                }
            }};
}

RecordTable estimatesOf(const OscillationAnalysis& analysis)
{
    return {{"method", "frequency_hz", "amplitude_depth_pct", "angle_depth_rad", "signal_phase_deg",
             "amplitude_phase_deg", "angle_phase_deg", "damping_ratio"},
            [&](const RecordTable::Take& take) {
                for (const auto& [name, e] : {std::pair{"published", analysis.published},
                                              std::pair{"sound", analysis.sound}, std::pair{"fit", analysis.fit}})
                    take({std::string(name), e.frequencyHz, e.amplitudeDepthPct, e.angleDepthRad, e.signalPhaseDeg,
                          e.amplitudePhaseDeg, e.anglePhaseDeg, e.dampingRatio});
            }};
}

RecordTable pointsOf(const Sweep& sweep)
{
    const SweepSettings& settings = sweep.settings;
    std::vector<std::string> keys;
    for (const SweepAxis& axis : settings.axes)
        keys.push_back(axis.parameter.path);
    keys.insert(keys.end(), {"estimator", "metric", "statistic", "value", "lowest", "highest", "invalid", "limit",
                             "inside_test", "cramer_rao_rms"});
    return {keys, [&](const RecordTable::Take& take) {
                for (const SweepPoint& point : sweep.points) {
                    for (std::size_t i = 0; i < point.values.size(); ++i) {
                        const SweepValue& v = point.values[i];
                        std::vector<RecordTable::Value> row;
                        for (std::size_t axis = 0; axis < settings.axes.size(); ++axis) {
                            const std::vector<std::string>& choices = settings.axes[axis].parameter.choices;
                            row.push_back(choices.empty() ? RecordTable::Value(point.position[axis])
                                                          : choices[static_cast<std::size_t>(point.position[axis])]);
                        }
                        row.insert(row.end(), {settings.comparison.estimators[i].text(),
                                               std::string(metrics::nameOf(settings.metric).key),
                                               nameOf(settings.statistic), v.median, v.lowest, v.highest, v.invalid,
                                               point.limit, point.insideTest ? 1 : 0, v.bound});
                        take(row);
                    }
                }
            }};
}

} // namespace

void writeCsv(const HarmonicAnalysis& analysis, const io::Sink& sink)
{
    spectraOf(analysis, 0, analysis.timeline.size()).writeCsv(sink);
}

QJsonObject jsonOf(const HarmonicAnalysis& analysis, std::size_t at)
{
    QJsonObject thd{{"time_s", toJson(analysis.timeline.timesS)}};
    for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
        std::vector<Number> values;
        std::ranges::transform(analysis.spectra[method], std::back_inserter(values), thdPercent);
        thd[QString::fromStdString(harmonicMethodId(method))] = toJson(values);
    }
    QJsonObject root = startJson("phasorbench-harmonics", analysis.source, analysis.warnings);
    root["spectra"] = spectraOf(analysis, at, at + 1).toJson();
    root["thd_pct"] = thd;
    root["errors"] = errorsOf(analysis).toJson();
    root["transformer_class"] =
        analysis.settings.transformer ? toJson(analysis.settings.transformer->name) : QJsonValue();
    return root;
}

CommandLine commandFor(const HarmonicAnalysis& analysis, std::size_t at, int trendOrder)
{
    CommandLine command("harmonics");
    command.addSource(analysis.source)
        .addRange(analysis.source, analysis.span)
        .add("--rate", analysis.settings.reportRate);
    command.add("--orders", analysis.settings.highestOrder)
        .add("--at", analysis.timeline.timesS[at])
        .add("--trend", trendOrder);
    return analysis.settings.transformer ? command.add("--transformer", analysis.settings.transformer->name) : command;
}

void writeCsv(const OscillationAnalysis& analysis, const io::Sink& sink)
{
    estimatesOf(analysis).writeCsv(sink);
}

QJsonObject jsonOf(const OscillationAnalysis& analysis)
{
    QJsonObject root = startJson("phasorbench-oscillation", analysis.source, analysis.warnings);
    root["from_s"] = analysis.analysed().fromS;
    root["to_s"] = analysis.analysed().toS;
    root["found"] = analysis.found();
    root["verdict"] = toJson(analysis.verdict);
    root["explained_amplitude_share"] = analysis.explainedAmplitudeShare;
    root["explained_angle_share"] = analysis.explainedAngleShare;
    root["published_undefined_share"] = analysis.undefinedShare();
    root["results"] = estimatesOf(analysis).toJson();
    return root;
}

CommandLine commandFor(const OscillationAnalysis& analysis)
{
    return CommandLine("oscillation")
        .addSource(analysis.source)
        .addRange(analysis.source, analysis.span)
        .add("--rate", analysis.reportRate);
}

void writeCsv(const Sweep& sweep, const io::Sink& sink)
{
    pointsOf(sweep).writeCsv(sink);
}

QJsonObject jsonOf(const Sweep& sweep)
{
    QJsonObject root = resultHeader("phasorbench-sweep");
    root["scenario"] = io::scenarioToJson(sweep.settings.scenario);
    root["report_rate"] = sweep.settings.comparison.reportRate;
    root["standard"] = toJson(sweep.settings.comparison.profile->id);
    root["provisional"] = sweep.settings.comparison.profile->provisional;
    root["seeds"] = sweep.settings.seeds;
    root["warnings"] = toJson(sweep.warnings);
    root["points"] = pointsOf(sweep).toJson();
    return root;
}

CommandLine commandFor(const Sweep& sweep)
{
    const SweepSettings& settings = sweep.settings;
    CommandLine command("sweep");
    command.addScenario(settings.scenario);
    for (const SweepAxis& axis : settings.axes)
        command.add("--over", axis.text());
    command.add("--metric", std::string(metrics::nameOf(settings.metric).key))
        .add("--statistic", nameOf(settings.statistic));
    return command.add("--seeds", settings.seeds).addSettings(settings.comparison);
}

} // namespace pb::analyses
