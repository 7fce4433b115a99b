#include "app/output.h"
#include "ui/report/papers_report.h"

namespace pb::app {
namespace {

QStringList paperIds()
{
    QStringList ids;
    for (const analyses::papers::Paper& paper : analyses::papers::papers())
        ids << QString::fromStdString(paper.id);
    return ids;
}

ExitCode run(const Arguments& arguments)
{
    checkReportOptions(arguments);
    QStringList ids = arguments.files(0, paperIds().size());
    if (ids.isEmpty() || ids == QStringList{"all"})
        ids = paperIds();
    std::vector<analyses::papers::Reproduction> results;
    for (const QString& id : ids)
        results.push_back(withProgress(
            [&](engine::Progress& progress) { return analyses::papers::reproduce(id.toStdString(), progress); }));
    deliver(arguments, ui::report::papersReport(results));
    return ExitCode::Done;
}

} // namespace

Command reproduceCommand()
{
    return {"reproduce", "[PAPER]... [--report FILE]",
            "Recompute the source publications' tables and figures beside the published values. PAPER is " +
                paperIds().join(", ") + "; the default is all.",
            reportOptions(), run};
}

} // namespace pb::app
