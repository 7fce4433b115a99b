#include "app/output.h"
#include "app/setup.h"
#include "ui/report/harmonics_report.h"

namespace pb::app {
namespace {

QStringList transformerNames()
{
    QStringList names;
    for (const standards::TransformerClass& each : standards::harmonicLimits().transformers)
        names << QString::fromStdString(each.name);
    return names;
}

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    const Setup setup = setupFrom(arguments, arguments.files(0, 1).value(0));
    analyses::HarmonicSettings settings{
        arguments.whole("rate", 1, 100'000).value_or(analyses::defaultHarmonicRate(setup.range)),
        arguments.whole("orders", 2, analyses::highestHarmonicOrder).value_or(analyses::highestHarmonicOrder)};
    if (setup.source.generator() == nullptr)
        arguments.refuse({{"transformer"}}, msg("a recording has no truth to take errors from"));
    const QJsonValue page = setup.view["harmonics"];
    const qsizetype saved = transformerNames().indexOf(page["transformer"].toString());
    if (const qsizetype index = arguments.choice("transformer", transformerNames()).value_or(saved); index >= 0)
        settings.transformer = standards::harmonicLimits().transformers[index];
    const double atS = arguments.number("at", setup.range.fromS, setup.range.toS)
                           .value_or(page["at"].toDouble((setup.range.fromS + setup.range.toS) / 2));
    const int order = arguments.whole("trend", 1, analyses::highestHarmonicOrder)
                          .value_or(std::clamp(page["order"].toInt(3), 1, analyses::highestHarmonicOrder));

    const auto analysis =
        std::make_shared<const analyses::HarmonicAnalysis>(withProgress([&](engine::Progress& progress) {
            return analyses::analyseHarmonics(setup.source, settings, setup.range, progress);
        }));
    printWarnings(analysis->warnings);
    deliver(arguments, ui::report::harmonicsReport(analysis, {analysis->reportNear(atS), order}));
    return ExitCode::Done;
}

} // namespace

Command harmonicsCommand()
{
    const Options own{
        {"at", "S", "Time of the spectrum that is shown. The default is the middle of the range; CSV has every time."},
        {"trend", "ORDER", "The order whose trend is drawn. The default is 3."},
        {"orders", "N", "The highest order, up to 50."},
        {"rate", "FPS", "Spectra a second. The default is 10, or 50 for a range under two seconds."},
        {"transformer", "CLASS",
         "Add a voltage transformer's error to each error: " + transformerNames().join(", ") + u'.'}};
    return {"harmonics", "(FILE | --preset ID | --scenario FILE) [--at S] [--report FILE]",
            "Measure each harmonic and THD by six methods.", own + reportOptions() + sourceOptions(), run};
}

} // namespace pb::app
