#include "ui/report/result_report.h"

#include "core/analyses/comparison/choices.h"
#include "ui/charts/format.h"
#include "ui/report/comparison_report.h"
#include "ui/report/compliance_report.h"
#include "ui/report/field_report.h"
#include "ui/report/harmonics_report.h"
#include "ui/report/modes_report.h"
#include "ui/report/oscillation_report.h"
#include "ui/report/papers_report.h"
#include "ui/report/phasors_report.h"
#include "ui/report/record/report.h"
#include "ui/report/sweep_report.h"

namespace pb::ui::report {
namespace {

Report plainReport(const analyses::Description& description, const analyses::Result& result)
{
    const auto json = [format = "phasorbench-" + description.id.toStdString(), result] {
        QJsonObject root = result.source ? analyses::resultHeader(format, *result.source, result.warnings)
                                         : analyses::resultHeader(format);
        root["results"] = result.table.toJson();
        return root;
    };
    Report report{.title = translated(description.title),
                  .subtitle = result.source ? translated(result.source->title()) : QString(),
                  .json = json,
                  .csv = [table = result.table](const io::Sink& sink) { table.writeCsv(sink); }};
    report.add(tableOf(result.table));
    addWarnings(report, result.warnings);
    addRepeatSection(report, result.source ? &*result.source : nullptr, {}, result.command);
    return report;
}

} // namespace

Report reportOf(const analyses::Description& description, const analyses::Result& result, const Colours& colours)
{
    using namespace analyses;
    if (const auto* each = std::any_cast<ComparisonResult>(&result.value))
        return comparisonReport(each->comparison, each->comparison->span, colours, each->reference, each->limitLines);
    if (const auto* read = std::any_cast<record::RecordResult>(&result.value))
        return recordReport(*read, colours);
    if (const auto* compliance = std::any_cast<std::shared_ptr<const Compliance>>(&result.value))
        return complianceReport(*compliance, colours);
    if (const auto* harmonics = std::any_cast<HarmonicResult>(&result.value))
        return harmonicsReport(harmonics->analysis, harmonics->view);
    if (const auto* oscillation = std::any_cast<std::shared_ptr<const OscillationAnalysis>>(&result.value))
        return oscillationReport(*oscillation);
    if (const auto* modes = std::any_cast<std::shared_ptr<const ModalAnalysis>>(&result.value))
        return modesReport(*modes);
    if (const auto* inspection = std::any_cast<InspectionResult>(&result.value))
        return phasorsReport(*inspection);
    if (const auto* sweep = std::any_cast<std::shared_ptr<const Sweep>>(&result.value))
        return sweepReport(*sweep, colours);
    if (const auto* field = std::any_cast<FieldResult>(&result.value))
        return fieldReport(*field, colours);
    if (const auto* all = std::any_cast<std::vector<papers::Reproduction>>(&result.value))
        return papersReport(*all);
    return plainReport(description, result);
}

Table tableOf(const io::RecordTable& records)
{
    Table table;
    for (const std::string& key : records.keys)
        table.columns.push_back({qs(key)});
    for (const QJsonValue record : records.toJson()) {
        std::vector<Cell>& row = table.rows.emplace_back();
        for (Table::Column& column : table.columns) {
            const QJsonValue value = record[column.title];
            column.isText = column.isText || value.isString();
            row.push_back({value.isString()
                               ? value.toString()
                               : formatNumber(value.isDouble() ? std::optional(value.toDouble()) : std::nullopt, 6)});
        }
    }
    return table;
}

} // namespace pb::ui::report
