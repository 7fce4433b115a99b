#include "ui/shell/export_commands.h"

#include "core/analyses/signal_export.h"
#include "core/io/formats.h"
#include "core/io/scenario_file.h"
#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/panels/guarded.h"

#include <QDir>

namespace pb::ui {

ExportCommands::ExportCommands(Session& session, QWidget* window)
    : QObject(window), m_session(session), m_window(window)
{
    connect(&m_jobs, &JobRunner::failed, this, [this](const Message& message) { showError(m_window, message); });
}

void ExportCommands::announce(const QString& path)
{
    emit done(tx("Saved %1", QDir::toNativeSeparators(path)));
}

// A new job would drop the one under way, and its file would never be written.
bool ExportCommands::refuseIfBusy()
{
    const bool busy = m_jobs.busy();
    if (busy)
        showError(m_window, msg("Another file is still being read or written. Wait for that, or cancel it."));
    return busy;
}

void ExportCommands::askToExport(const Page& page)
{
    if (refuseIfBusy())
        return;
    // Taken before the dialog opens, so that the report is of what was on screen.
    const Page::ReportMaker makeReport = page.reportMaker();
    if (!makeReport) {
        showError(m_window, msg("This page has no result to export yet."));
        return;
    }
    std::vector<FileKind> kinds{
        {"pdf", tx("PDF report")}, {"html", tx("HTML report")}, {"csv", tx("CSV table")}, {"json", tx("JSON data")}};
    const bool hasVerdicts = page.objectName() == analyses::ComplianceChoices::description().id;
    if (hasVerdicts)
        kinds.push_back({"xml", tx("JUnit XML")});
    const QString path = askWhereToSave(m_window, tx("Export report"), page.objectName(), kinds);
    if (path.isEmpty())
        return;
    m_jobs.start(
        tx("Exporting"),
        [=](engine::Progress& progress) {
            const bool drawsCharts = report::drawsCharts(report::formatOf(path, hasVerdicts));
            report::Report made = makeReport();
            progress.throwIfCancelled();
            if (!drawsCharts)
                save(made, path);
            return drawsCharts ? std::optional(std::move(made)) : std::nullopt;
        },
        [this, path](const std::optional<report::Report>& toDraw) {
            guarded(m_window, [&] {
                if (toDraw)
                    save(*toDraw, path);
                announce(path);
            });
        });
}

void ExportCommands::askToExportSignal()
{
    if (refuseIfBusy())
        return;
    using io::DataFormat;
    const std::array<io::ComtradeOptions, 5> formats{{{1999, DataFormat::Ascii},
                                                      {1999, DataFormat::Binary},
                                                      {2013, DataFormat::Ascii},
                                                      {2013, DataFormat::Binary},
                                                      {2013, DataFormat::Binary32}}};
    std::vector<FileKind> kinds;
    for (const io::ComtradeOptions& format : formats)
        kinds.push_back({"cfg", tx("COMTRADE %1, %2", format.revision,
                                   io::dataFormatNames()[static_cast<std::size_t>(format.format)])});
    for (const io::Format& format : io::formats()) {
        if (format.writeSamples != nullptr && format.writeSamples != io::writeComtrade)
            kinds.push_back({format.writtenExtensions.front(), qs(format.name)});
    }
    guarded(m_window, [&] {
        const engine::Source source(m_session.project().scenario);
        const SaveChoice choice = askWhereAndHowToSave(m_window, tx("Export the generated signal"), "signal", kinds);
        if (choice.path.isEmpty())
            return;
        const QString truthPath = askWhereToSave(
            m_window, tx("Save its truth too? Cancel for none"),
            choice.path.chopped(io::extensionOf(choice.path).size() + 1) + "-truth", {{"csv", tx("CSV table")}});
        const analyses::SignalExport target{.path = choice.path,
                                            .comtrade = formats[choice.kind % formats.size()],
                                            .truthPath = truthPath,
                                            .reportRate =
                                                m_session.project().reportRate.value_or(defaultReportRate(source))};
        m_jobs.start(
            tx("Exporting"),
            [source, target](engine::Progress&) {
                exportSignal(source, target);
                return target.path;
            },
            [this](const QString& path) { announce(path); });
    });
}

void ExportCommands::askToSaveJson(const QString& title, const QString& suggestedName, const QString& kindName,
                                   const std::string& text)
{
    const QString path = askWhereToSave(m_window, title, suggestedName, {{"json", kindName}});
    if (path.isEmpty())
        return;
    io::writeDocument(path, QByteArray::fromStdString(text));
    announce(path);
}

void ExportCommands::askToSaveScenario()
{
    guarded(m_window, [&] {
        signal::validate(m_session.project().scenario);
        askToSaveJson(tx("Save scenario"), "scenario", tx("Scenario"),
                      io::jsonText(io::scenarioToJson(m_session.project().scenario)));
    });
}

void ExportCommands::askToSaveProfile()
{
    guarded(m_window, [&] {
        askToSaveJson(tx("Save a copy of the standard"), "my-standard", tx("Limit profile"),
                      m_session.project().profile->text.toStdString());
    });
}

} // namespace pb::ui
