#include "ui/charts/chart_export.h"
#include "ui/charts/format.h"
#include "ui/report/tones.h"

namespace pb::ui::report {
namespace {

constexpr double pageWidth = 920;

constexpr auto styleSheet = R"(
body { font: 14px/1.45 system-ui, sans-serif; color: #1d2329; background: #fff; max-width: 920px; margin: 2em auto; padding: 0 1em }
h1 { font-size: 26px; margin: 0 } h2 { font-size: 17px; margin: 1.6em 0 .5em; border-bottom: 1px solid #c9d1d9 }
.part { font-size: 21px; margin-top: 2.5em; break-before: page }
p { margin: .4em 0 } .subtitle { font-size: 17px; color: #59636e } .bullet { display: list-item; margin-left: 1.2em }
.wide { overflow-x: auto } table { border-collapse: collapse; margin: .6em 0; width: 100%; font-size: 13px }
th, td { padding: 3px 7px; text-align: right; vertical-align: top; font-variant-numeric: tabular-nums }
thead th { background: #eef1f4 } tbody td { border-bottom: 1px solid #e3e7eb; white-space: nowrap } .group { text-align: center }
.text, .facts th, .facts td { text-align: left; white-space: normal } .facts td { border: 0; overflow-wrap: anywhere }
.facts th { font-weight: normal; color: #59636e; width: 11em } .swatch { display: inline-block; width: .7em; height: .7em; margin-right: .4em }
.figures { display: grid; gap: 6px } svg { width: 100%; height: auto; break-inside: avoid }
)";

QString styleOf(Tone tone)
{
    if (tone == Tone::Plain)
        return {};
    return tone == Tone::Best ? R"( style="font-weight:bold")" : R"( style="color:)" + colourOf(tone, {}).name() + u'"';
}

QString inlined(const QByteArray& svg)
{
    return QString::fromUtf8(svg.mid(svg.indexOf("<svg")));
}

QString htmlOf(const Heading& heading)
{
    return QString(heading.startsPart ? R"(<h2 class="part">)" : "<h2>") + heading.text.toHtmlEscaped() + "</h2>\n";
}

QString htmlOf(const Paragraph& paragraph)
{
    return "<p" + QString(paragraph.isBullet ? R"( class="bullet")" : "") + styleOf(paragraph.tone) + u'>' +
           paragraph.text.toHtmlEscaped() + "</p>\n";
}

QString htmlOf(const Facts& facts)
{
    QString html = "<table class=\"facts\">\n";
    for (const auto& [name, value] : facts.rows)
        html += "<tr><th>" + name.toHtmlEscaped() + "</th><td>" + value.toHtmlEscaped() + "</td></tr>\n";
    return html + "</table>\n";
}

QString htmlOf(const Table& table)
{
    const auto open = [&](const char* tag, std::size_t column, const QString& title) {
        return u'<' + QString(tag) + (table.columns[column].isText ? R"( class="text")" : "") +
               (title.isEmpty() ? QString() : " title=\"" + title.toHtmlEscaped() + u'"');
    };
    QString html = R"(<div class="wide"><table><thead>)";
    if (table.hasGroups()) {
        html += "<tr>";
        for (std::size_t c = 0; c < table.columns.size(); c += table.groupSpan(c))
            html += R"(<th class="group" colspan=")" + QString::number(table.groupSpan(c)) + "\">" +
                    table.columns[c].group.toHtmlEscaped() + "</th>";
        html += "</tr>";
    }
    html += "<tr>";
    for (std::size_t c = 0; c < table.columns.size(); ++c)
        html += open("th", c, table.columns[c].help) + u'>' + table.columns[c].title.toHtmlEscaped() + "</th>";
    html += "</tr></thead><tbody>\n";
    for (const std::vector<Cell>& row : table.rows) {
        html += "<tr>";
        for (std::size_t c = 0; c < row.size(); ++c) {
            html += open("td", c, row[c].toolTip) + styleOf(row[c].tone) + u'>';
            if (row[c].ink)
                html += R"(<span class="swatch" style="background:)" + charts::Theme().colour(*row[c].ink).name() +
                        "\"></span>";
            html += row[c].text.toHtmlEscaped() + "</td>";
        }
        html += "</tr>\n";
    }
    return html + "</tbody></table></div>\n";
}

QString htmlOf(const Figures& figures)
{
    const std::vector<charts::LegendEntry> legend = charts::legendOf(figures.plots);
    QString html = legend.empty() ? QString() : inlined(charts::legendSvg(legend, 0.8 * pageWidth));
    html +=
        R"(<div class="figures" style="grid-template-columns:repeat()" + QString::number(figures.perRow) + ",1fr)\">\n";
    for (const charts::PlotPtr& plot : figures.plots)
        html += inlined(
            charts::chartSvg(plot, {}, {0.8 * pageWidth / figures.perRow, figures.tall ? 380.0 : 210.0}, false));
    return html + "</div>\n";
}

} // namespace

QByteArray toHtml(const Report& report)
{
    //: The language of the translation, as an HTML language tag.
    QString html = "<!DOCTYPE html>\n<html lang=\"" + tx("en") + "\"><head><meta charset=\"utf-8\">" +
                   R"(<meta name="viewport" content="width=device-width, initial-scale=1"><title>)" +
                   (report.title + ": " + report.subtitle).toHtmlEscaped() + "</title><style>" + styleSheet +
                   "</style></head><body>\n<h1>" + report.title.toHtmlEscaped() + "</h1><p class=\"subtitle\">" +
                   report.subtitle.toHtmlEscaped() + "</p>\n";
    for (const Block& block : report.blocks)
        html += std::visit([](const auto& each) { return htmlOf(each); }, block);
    return (html + "</body></html>\n").toUtf8();
}

} // namespace pb::ui::report
