#include "core/analyses/provenance.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/format.h"
#include "ui/report/pdf_table.h"
#include "ui/report/tones.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>

namespace pb::ui::report {
namespace {

using charts::printFont;
using pdf::body;
using pdf::Piece;
using pdf::Text;
using pdf::theme;

constexpr double textSize = 11;

/// Breaks lines at spaces only, so that an option such as --rate is not split at its hyphens.
QString brokenAtSpaces(const QString& text, const QFont& font, double width)
{
    const QFontMetricsF metrics(font);
    QStringList lines{QString()};
    for (const QString& word : text.split(u' ')) {
        if (!lines.back().isEmpty() && metrics.horizontalAdvance(lines.back() + word) > 0.97 * width)
            lines.emplace_back();
        lines.back() += word + u' ';
    }
    return lines.join(u'\n');
}

class Composer {
public:
    explicit Composer(const Report& report)
    {
        addText(report.title, printFont(22, true), theme.text(), 0);
        addText(report.subtitle, printFont(14), theme.faintText(), 2);
        for (const Block& block : report.blocks)
            std::visit([this](const auto& each) { add(each); }, block);
    }

    /// A run of pieces that keep together moves to the next page whole, unless it is taller than a page.
    [[nodiscard]] std::vector<std::vector<Piece>> pages() const
    {
        std::vector<std::vector<Piece>> result(1);
        double used = 0;
        for (std::size_t i = 0; i < m_pieces.size(); ++i) {
            double needed = m_pieces[i].height;
            if (i == 0 || !m_pieces[i - 1].keepsWithNext) {
                for (std::size_t j = i; m_pieces[j].keepsWithNext && j + 1 < m_pieces.size(); ++j)
                    needed += m_pieces[j + 1].height;
                needed = needed > body.height() ? 120 : needed;
            }
            if ((used + needed > body.height() || m_pieces[i].startsPage) && used > 0) {
                result.emplace_back();
                used = 0;
                if (m_pieces[i].repeatedHead) {
                    result.back().push_back(*m_pieces[i].repeatedHead);
                    used = m_pieces[i].repeatedHead->height;
                }
            }
            result.back().push_back(m_pieces[i]);
            used += m_pieces[i].height;
        }
        return result;
    }

private:
    void addText(const QString& string, const QFont& font, const QColor& colour, double below)
    {
        const Text text(string, font, body.width());
        m_pieces.push_back({text.height() + below, [=](QPainter& painter, double top) {
                                text.paint(painter, {body.left(), top}, colour);
                            }});
    }

    void add(const Heading& heading)
    {
        const Text text(heading.text, printFont(heading.startsPart ? 17 : 14, true), body.width());
        m_pieces.push_back({.height = text.height() + 21,
                            .paint =
                                [=](QPainter& painter, double top) {
                                    text.paint(painter, {body.left(), top + 14}, theme.text());
                                    pdf::rule(painter, top + 15 + text.height(), QColor(0xC9D1D9));
                                },
                            .keepsWithNext = true,
                            .startsPage = heading.startsPart});
    }

    void add(const Paragraph& paragraph)
    {
        const double indent = paragraph.isBullet ? 13 : 0;
        const Text text(
            paragraph.text,
            printFont(paragraph.tone == Tone::Faint ? textSize - 1 : textSize, paragraph.tone == Tone::Best),
            body.width() - indent);
        const QColor colour = colourOf(paragraph.tone, theme);
        m_pieces.push_back({.height = text.height() + 3,
                            .paint =
                                [=](QPainter& painter, double top) {
                                    if (indent > 0)
                                        painter.fillRect(QRectF(body.left() + 3, top + 6, 3, 3), colour);
                                    text.paint(painter, {body.left() + indent, top}, colour);
                                },
                            .keepsWithNext = !m_pieces.empty() && m_pieces.back().keepsWithNext});
    }

    void add(const Facts& facts)
    {
        constexpr double nameWidth = 140;
        for (const auto& row : facts.rows) {
            const Text name(row.first, printFont(textSize - 1), nameWidth - 8);
            const Text value(brokenAtSpaces(row.second, printFont(textSize - 1), body.width() - nameWidth),
                             printFont(textSize - 1), body.width() - nameWidth);
            m_pieces.push_back({.height = std::max(name.height(), value.height()) + 2,
                                .paint =
                                    [=](QPainter& painter, double top) {
                                        name.paint(painter, {body.left(), top}, theme.faintText());
                                        value.paint(painter, {body.left() + nameWidth, top}, theme.text());
                                    },
                                .keepsWithNext = &row != &facts.rows.back()});
        }
    }

    void add(const Table& table) { std::ranges::move(pdf::piecesOf(table), std::back_inserter(m_pieces)); }

    void add(const Figures& figures)
    {
        const double chartHeight = figures.tall ? 340 : 186;
        const std::vector<charts::LegendEntry> entries = charts::legendOf(figures.plots);
        const charts::Frame::Look look{.theme = theme, .font = printFont(10)};
        const auto legend = std::make_shared<const Piece>(
            Piece{.height = paintLegend(nullptr, body, entries, look) + 4,
                  .paint =
                      [=](QPainter& painter, double top) {
                          paintLegend(&painter, {body.left(), top, body.width(), 0}, entries, look);
                      },
                  .keepsWithNext = true});
        m_pieces.push_back(*legend);
        const double width = body.width() / figures.perRow;
        for (std::size_t first = 0; first < figures.plots.size(); first += figures.perRow) {
            m_pieces.push_back({.height = chartHeight + 6,
                                .paint =
                                    [=](QPainter& painter, double top) {
                                        for (int i = 0; i < figures.perRow && first + i < figures.plots.size(); ++i)
                                            paintChart(painter, {body.left() + i * width, top, width - 4, chartHeight},
                                                       figures.plots[first + i]);
                                    },
                                .repeatedHead = legend});
        }
    }

    std::vector<Piece> m_pieces;
};

void paintFooter(QPainter& painter, const Report& report, std::size_t page, std::size_t pages)
{
    const QRectF line(body.left(), body.bottom() + 14, body.width(), 16);
    const QString name =
        "PhasorBench " + qs(analyses::programVersion()) + " · " + report.title + " · " + report.subtitle;
    painter.setFont(printFont(9));
    painter.setPen(theme.faintText());
    painter.drawText(line, Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(name, Qt::ElideRight, line.width() - 120));
    painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, tx("Page %1 of %2", page, pages));
}

} // namespace

QByteArray toPdf(const Report& report)
{
    // PDF coordinates are rounded to the device's grid, so the device is finer than the layout.
    constexpr int fineness = 10;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({});
    writer.setResolution(96 * fineness);
    writer.setTitle(report.title + ": " + report.subtitle);
    writer.setCreator("PhasorBench " + qs(analyses::programVersion()));

    const std::vector<std::vector<Piece>> pages = Composer(report).pages();
    QPainter painter(&writer);
    painter.scale(fineness, fineness);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0)
            writer.newPage();
        double top = body.top();
        for (const Piece& piece : pages[page]) {
            piece.paint(painter, top);
            top += piece.height;
        }
        paintFooter(painter, report, page + 1, pages.size());
    }
    painter.end();
    return buffer.data();
}

} // namespace pb::ui::report
