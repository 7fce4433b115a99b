#include "ui/report/papers_report.h"

#include "core/analyses/papers/choices.h"
#include "ui/charts/format.h"
#include "ui/report/common.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

namespace papers = analyses::papers;
using papers::Agreement;

/// `reasons` collects the distinct ones, which the marks refer to by number.
Cell markOf(const papers::Cell& cell, QStringList& reasons)
{
    const QString spread = cell.spread ? tx("The computed runs span %1 to %2.", formatNumber(cell.spread->first),
                                            formatNumber(cell.spread->second))
                                       : "";
    if (cell.agreement == Agreement::Illustration)
        return {.text = tx("illustration"),
                .tone = Tone::Faint,
                .toolTip = tx("This is of our own making, so it cannot confirm the publication.")};
    if (cell.agreement != Agreement::Differs)
        return {.text = cell.agreement == Agreement::Agrees ? "✓" : "≈", .tone = Tone::Good, .toolTip = spread};
    const QString reason = cell.reason.empty() ? tx("Unexplained.") : translated(cell.reason);
    if (!reasons.contains(reason))
        reasons << reason;
    return {.text = "✗" + QString::number(reasons.indexOf(reason) + 1),
            .tone = Tone::Bad,
            .toolTip = (reason + u' ' + spread).trimmed()};
}

void addGrid(std::vector<Block>& blocks, const papers::Grid& grid)
{
    const bool narrow = grid.columns.size() > 3;
    Table table{.columns = {{.title = translated(grid.rowTitle), .isText = true}}};
    for (const Message& column : grid.columns) {
        const QString group = translated(column);
        table.columns.insert(table.columns.end(),
                             {{.title = narrow ? tx("publ.") : tx("published"), .group = group},
                              {.title = narrow ? tx("comp.") : tx("computed"), .group = group},
                              {.title = grid.columns.size() == 1 ? tx("agreement") : "", .group = group}});
    }
    QStringList reasons;
    for (const auto& [label, cells] : grid.rows) {
        std::vector<Cell>& row = table.rows.emplace_back(1, Cell{translated(label)});
        for (const papers::Cell& cell : cells) {
            const QString relation = std::array{"", "≤ ", "> "}.at(static_cast<std::size_t>(cell.claim));
            const bool isCount =
                cell.published == std::floor(cell.published) && cell.computed == std::floor(cell.computed);
            const double computed = cell.published == 0 && cell.computed < 1e-8 ? 0 : cell.computed;
            if (grid.decimals) {
                row.push_back({QString::number(cell.published, 'f', *grid.decimals)});
                row.push_back({QString::number(computed, 'f', *grid.decimals)});
            } else {
                row.push_back({relation + QString::number(cell.published, 'g', 7).replace("e-0", "e-")});
                row.push_back({isCount ? QString::number(computed) : formatNumber(computed, grid.digits)});
            }
            row.push_back(markOf(cell, reasons));
        }
    }
    blocks.insert(blocks.end(),
                  {Heading{translated(grid.title)}, Paragraph{translated(grid.note), Tone::Faint}, table});
    for (qsizetype i = 0; i < reasons.size(); ++i)
        blocks.emplace_back(Paragraph{"✗" + QString::number(i + 1) + "  " + reasons[i], Tone::Bad});
}

charts::PlotPtr plotOf(const papers::Figure& figure)
{
    charts::Plot plot{.title = translated(figure.title),
                      .x = {.title = translated(figure.xTitle), .unit = qs(figure.xUnit)},
                      .y = {.unit = qs(figure.unit), .logarithmic = figure.logarithmic}};
    for (const papers::Figure::Series& series : figure.series) {
        const bool sparse = series.x.size() > 2 && series.x.size() < 50;
        plot.curves.push_back(
            {.name = translated(series.name),
             .ink = series.isTruth ? charts::Ink::truth() : charts::Ink::variant(static_cast<int>(plot.curves.size())),
             .points = charts::makePoints(series.x, series.y),
             .shape = sparse ? charts::Curve::Shape::LineWithDots : charts::Curve::Shape::Line});
    }
    return std::make_shared<const charts::Plot>(std::move(plot));
}

QString verdictOf(const papers::Reproduction& paper)
{
    QStringList sentences{tx("%1 values agree (✓), %2 lie within the spread of random runs (≈), and %3 differ (✗).",
                             paper.count(Agreement::Agrees), paper.count(Agreement::WithinSpread),
                             paper.count(Agreement::Differs))};
    if (const std::size_t count = paper.count(Agreement::Illustration); count > 0)
        sentences << tx("Not counted, being only an illustration: %1.", count);
    if (!paper.chosenReadings.empty())
        sentences << tx("Read so because it matches: %1", Message::joined(paper.chosenReadings, " "));
    return sentences.join(u' ');
}

} // namespace

std::vector<Block> paperBlocks(const papers::Reproduction& paper)
{
    std::vector<Block> blocks{Paragraph{qs(paper.citation), Tone::Faint}, Paragraph{verdictOf(paper), Tone::Best}};
    for (const papers::Grid& grid : paper.grids)
        addGrid(blocks, grid);
    for (const papers::FigureSet& set : paper.figureSets) {
        Figures figures{.perRow = set.figures.size() == 1 ? 1 : (set.figures.size() == 3 ? 3 : 2)};
        std::ranges::transform(set.figures, std::back_inserter(figures.plots), plotOf);
        blocks.insert(blocks.end(),
                      {Heading{translated(set.title)}, figures, Paragraph{translated(set.note), Tone::Faint}});
    }
    return blocks;
}

Report papersReport(const std::vector<papers::Reproduction>& papers)
{
    const bool several = papers.size() > 1;
    Report report{.title = tx("Published results, recomputed"),
                  .subtitle = several ? tx("%1 publications", papers.size()) : translated(papers.front().title),
                  .json = [=] { return jsonOf(papers); },
                  .csv = [=](const io::Sink& sink) { writeCsv(papers, sink); }};
    analyses::CommandLine command(analyses::PaperChoices::description().command);
    if (several)
        report.add(Heading{tx("Conclusion")});
    for (const papers::Reproduction& paper : papers) {
        command.add(qs(paper.id));
        if (several)
            report.addBullet(tx("%1: %2", paper.title, verdictOf(paper)));
    }
    for (const papers::Reproduction& paper : papers) {
        if (several)
            report.add(Heading{.text = translated(paper.title), .startsPart = &paper != &papers.front()});
        std::ranges::move(paperBlocks(paper), std::back_inserter(report.blocks));
    }
    addRepeatSection(report, nullptr, {}, command);
    return report;
}

} // namespace pb::ui::report
