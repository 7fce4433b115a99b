#include "app/output.h"
#include "app/setup.h"
#include "ui/report/sweep_report.h"

namespace pb::app {
namespace {

QStringList metricKeys()
{
    QStringList keys;
    for (const metrics::MetricName& name : metrics::metricNames().first(metrics::truthMetrics.size() + 1))
        keys << QString::fromStdString(std::string(name.key));
    return keys;
}

std::vector<analyses::SweepAxis> savedAxes(const QJsonValue& page, const analyses::SweepSettings& settings)
{
    std::vector<analyses::SweepAxis> axes;
    for (const QString name : {"first.", "second."}) {
        const std::string path = page[name + "parameter"].toString().toStdString();
        if (!path.empty())
            axes.push_back(
                evenAxis(analyses::parseSweepAxis(path, settings.scenario, settings.comparison.estimators).parameter,
                         {page[name + "from"].toDouble(), page[name + "to"].toDouble()},
                         std::clamp(page[name + "points"].toInt(), 2, 1000)));
    }
    return axes;
}

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    const Setup setup = setupFrom(arguments, arguments.files(0, 1).value(0));
    if (setup.source.recording())
        throw InputError(msg("A sweep varies a generated signal. Give --preset or --scenario."));
    const QJsonValue page = setup.view["sweep"];

    analyses::SweepSettings settings{
        setup.source.generator()->scenario(),
        setup.settings(),
        {},
        metrics::metricNames()[arguments.choice("metric", metricKeys())
                                   .value_or(std::max<qsizetype>(metricKeys().indexOf(page["metric"].toString()), 0))]
            .metric,
        static_cast<analyses::Statistic>(
            arguments.choice("statistic", {"worst", "rms"}).value_or(page["statistic"] == "rms" ? 1 : 0)),
        arguments.whole("seeds", 1, 10'000).value_or(std::max(page["seeds"].toInt(), 1))};
    for (const QString& axis : arguments.all("over"))
        settings.axes.push_back(
            analyses::parseSweepAxis(axis.toStdString(), settings.scenario, settings.comparison.estimators));
    if (settings.axes.empty())
        settings.axes = savedAxes(page, settings);
    if (settings.axes.empty())
        throw InputError(msg("Give --over, such as --over offset_hz=-5:5:0.5."));
    const auto sweep = std::make_shared<const analyses::Sweep>(
        withProgress([&](engine::Progress& progress) { return runSweep(settings, progress); }));
    printWarnings(sweep->warnings);
    deliver(arguments, ui::report::sweepReport(sweep, setup.project.enabledColours()));
    return ExitCode::Done;
}

} // namespace

Command sweepCommand()
{
    const Options own{
        {"over", "KEY=FROM:TO:STEP",
         "What to vary: a key of the scenario, such as offset_hz or noise.snr_db, or estimator.KEY. Also KEY=A,B,C, "
         "or KEY alone for its usual range. Give it twice for a heat map."},
        {"metric", "KEY", metricKeys().join(", ") + ". The default is the first."},
        {"statistic", "worst|rms", "Over the reports of each point. The default is worst."},
        {"seeds", "N", "Run each point with N noise seeds, for their median and range."},
        rateOption(),
        tpeWindowOption()};
    return {"sweep", "(--preset ID | --scenario FILE) --over KEY=FROM:TO:STEP [--estimator SPEC]... [--report FILE]",
            "Show an error against one parameter of the signal or the estimators, or two.",
            own + estimatorOptions() + standardOptions() + reportOptions() + scenarioOptions(), run};
}

} // namespace pb::app
