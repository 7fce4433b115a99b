#include "core/engine/provenance.h"
#include "ui/charts/chart_export.h"
#include "ui/charts/format.h"
#include "ui/report/tones.h"

#include <QBuffer>
#include <QFontMetricsF>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

#include <algorithm>
#include <numeric>

namespace pb::ui::report {
namespace {

using charts::printFont;

// A4, in pixels of 1/96 inch.
constexpr QRectF body{56, 56, 682, 1004};
constexpr double textSize = 11;
constexpr double cellPadding = 4;
constexpr double swatchWidth = 12;
constexpr charts::Theme theme{false, true};

/// Something that is never split between pages.
struct Piece {
    double height = 0;
    std::function<void(QPainter&, double top)> paint;
    bool keepsWithNext = false;
    std::shared_ptr<const Piece> repeatedHead; ///< drawn above it if it comes first on a page
    bool startsPage = false;
};

/// Wrapped plain text, laid out once.
class Text {
public:
    Text(const QString& text, const QFont& font, double width, Qt::Alignment alignment = Qt::AlignLeft)
        : m_layout(std::make_shared<QTextLayout>(QString(text).replace(u'\n', QChar::LineSeparator), font))
    {
        QTextOption option(alignment);
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        option.setUseDesignMetrics(true);
        m_layout->setTextOption(option);
        m_layout->beginLayout();
        for (QTextLine line = m_layout->createLine(); line.isValid(); line = m_layout->createLine()) {
            line.setLineWidth(width);
            // A fallback font has a taller line; placing by the baseline keeps mixed scripts level.
            line.setPosition({0, m_height + 1.05 * font.pixelSize() - line.ascent()});
            m_height += 1.4 * font.pixelSize();
        }
        m_layout->endLayout();
    }

    [[nodiscard]] double height() const { return m_height; }

    void paint(QPainter& painter, QPointF at, const QColor& colour) const
    {
        painter.setPen(colour);
        m_layout->draw(&painter, at);
    }

private:
    std::shared_ptr<QTextLayout> m_layout;
    double m_height = 0;
};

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

void rule(QPainter& painter, double y, const QColor& colour)
{
    painter.setPen(QPen(colour, 0.6));
    painter.drawLine(QLineF(body.left(), y, body.right(), y));
}

class TableLayout {
public:
    /// Takes the largest type at which the table fits the page; failing that, its columns of text wrap.
    explicit TableLayout(const Table& table) : m_table(table)
    {
        measure();
        while (total() > body.width() && m_size > 8 && !(m_size <= 9 && widestText() > 250)) {
            --m_size;
            measure();
        }
        while (total() > body.width() + 0.5 && widestText() > 70) {
            const double widest = widestText();
            std::ranges::replace(m_widths, widest, widest - 2);
        }
        const double scale = body.width() / total();
        for (double& width : m_widths)
            width *= scale;
    }

    [[nodiscard]] Piece head() const
    {
        std::vector<Cell> titles;
        std::vector<std::pair<Text, double>> groups;
        std::vector<std::pair<double, double>> rules;
        for (std::size_t c = 0; c < m_widths.size(); ++c)
            titles.push_back({m_table.columns[c].title, Tone::Best});
        for (std::size_t c = 0; c < m_widths.size() && m_table.hasGroups(); c += m_table.groupSpan(c)) {
            const double width = leftOf(c + m_table.groupSpan(c)) - leftOf(c) - cellPadding;
            groups.emplace_back(Text(m_table.columns[c].group, printFont(m_size, true), width,
                                     m_table.groupSpan(c) > 1 ? Qt::AlignHCenter : Qt::AlignRight),
                                leftOf(c));
            if (m_table.groupSpan(c) > 1)
                rules.emplace_back(leftOf(c) + cellPadding, width - cellPadding);
        }
        double above = 0;
        for (const auto& group : groups)
            above = std::max(above, group.first.height() + 2);
        const Piece lower = row(titles);
        const double height = above + lower.height;
        return {height,
                [=](QPainter& painter, double top) {
                    painter.fillRect(QRectF(body.left(), top, body.width(), height), QColor(0xEEF1F4));
                    for (const auto& [text, left] : groups)
                        text.paint(painter, {left, top + 3}, theme.text());
                    for (const auto& [left, width] : rules)
                        painter.fillRect(QRectF(left, top + above + 0.5, width, 0.5), theme.faintText());
                    lower.paint(painter, top + above);
                },
                true};
    }

    [[nodiscard]] Piece row(const std::vector<Cell>& cells) const
    {
        std::vector<std::pair<Text, double>> texts;
        double height = 0;
        for (std::size_t c = 0; c < cells.size(); ++c) {
            const double indent = cellPadding + (cells[c].ink ? swatchWidth : 0);
            texts.emplace_back(Text(cells[c].text, printFont(m_size, cells[c].tone == Tone::Best),
                                    m_widths[c] - indent - cellPadding + 1,
                                    m_table.columns[c].isText ? Qt::AlignLeft : Qt::AlignRight),
                               leftOf(c) + indent);
            height = std::max(height, texts.back().first.height() + 5);
        }
        return {height, [=](QPainter& painter, double top) {
                    for (std::size_t c = 0; c < cells.size(); ++c) {
                        if (cells[c].ink)
                            painter.fillRect(QRectF(texts[c].second - swatchWidth, top + 5.5, 7, 7),
                                             theme.colour(*cells[c].ink));
                        texts[c].first.paint(painter, {texts[c].second, top + 2.5}, colourOf(cells[c].tone, theme));
                    }
                    rule(painter, top + height, theme.grid());
                }};
    }

private:
    void measure()
    {
        const auto widthOf = [&](const QString& text, bool bold) {
            return QFontMetricsF(printFont(m_size, bold)).horizontalAdvance(text) + 2 * cellPadding + 1;
        };
        m_widths.clear();
        for (std::size_t c = 0; c < m_table.columns.size(); ++c) {
            double width = 0;
            for (const QString& word : m_table.columns[c].title.split(u' '))
                width = std::max(width, widthOf(word, true));
            for (const std::vector<Cell>& cells : m_table.rows)
                width = std::max(width, widthOf(cells[c].text, cells[c].tone == Tone::Best) +
                                            (cells[c].ink ? swatchWidth : 0));
            m_widths.push_back(width);
        }
    }

    [[nodiscard]] double total() const { return leftOf(m_widths.size()) - body.left(); }

    [[nodiscard]] double leftOf(std::size_t column) const
    {
        return std::accumulate(m_widths.begin(), m_widths.begin() + static_cast<std::ptrdiff_t>(column), body.left());
    }

    [[nodiscard]] double widestText() const
    {
        double widest = 0;
        for (std::size_t c = 0; c < m_widths.size(); ++c)
            widest = std::max(widest, m_table.columns[c].isText ? m_widths[c] : 0);
        return widest;
    }

    const Table& m_table;
    double m_size = 10;
    std::vector<double> m_widths;
};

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
        m_pieces.push_back({text.height() + 21,
                            [=](QPainter& painter, double top) {
                                text.paint(painter, {body.left(), top + 14}, theme.text());
                                rule(painter, top + 15 + text.height(), QColor(0xC9D1D9));
                            },
                            true, nullptr, heading.startsPart});
    }

    void add(const Paragraph& paragraph)
    {
        const double indent = paragraph.isBullet ? 13 : 0;
        const Text text(
            paragraph.text,
            printFont(paragraph.tone == Tone::Faint ? textSize - 1 : textSize, paragraph.tone == Tone::Best),
            body.width() - indent);
        const QColor colour = colourOf(paragraph.tone, theme);
        m_pieces.push_back({text.height() + 3,
                            [=](QPainter& painter, double top) {
                                if (indent > 0)
                                    painter.fillRect(QRectF(body.left() + 3, top + 6, 3, 3), colour);
                                text.paint(painter, {body.left() + indent, top}, colour);
                            },
                            !m_pieces.empty() && m_pieces.back().keepsWithNext});
    }

    void add(const Facts& facts)
    {
        constexpr double nameWidth = 140;
        for (const auto& row : facts.rows) {
            const Text name(row.first, printFont(textSize - 1), nameWidth - 8);
            const Text value(brokenAtSpaces(row.second, printFont(textSize - 1), body.width() - nameWidth),
                             printFont(textSize - 1), body.width() - nameWidth);
            m_pieces.push_back({std::max(name.height(), value.height()) + 2,
                                [=](QPainter& painter, double top) {
                                    name.paint(painter, {body.left(), top}, theme.faintText());
                                    value.paint(painter, {body.left() + nameWidth, top}, theme.text());
                                },
                                &row != &facts.rows.back()});
        }
    }

    void add(const Table& table)
    {
        const TableLayout layout(table);
        const auto head = std::make_shared<const Piece>(layout.head());
        m_pieces.push_back(*head);
        for (const std::vector<Cell>& cells : table.rows) {
            Piece& piece = m_pieces.emplace_back(layout.row(cells));
            piece.keepsWithNext = true;
            piece.repeatedHead = head;
        }
        m_pieces.back().keepsWithNext = false;
        m_pieces.back().height += 9;
    }

    void add(const Figures& figures)
    {
        const double chartHeight = figures.tall ? 340 : 186;
        const std::vector<charts::LegendEntry> entries = charts::legendOf(figures.plots);
        const charts::Frame::Look look{theme, printFont(10)};
        const auto legend = std::make_shared<const Piece>(
            Piece{paintLegend(nullptr, body, entries, look) + 4,
                  [=](QPainter& painter, double top) {
                      paintLegend(&painter, {body.left(), top, body.width(), 0}, entries, look);
                  },
                  true});
        m_pieces.push_back(*legend);
        const double width = body.width() / figures.perRow;
        for (std::size_t first = 0; first < figures.plots.size(); first += figures.perRow) {
            m_pieces.push_back({chartHeight + 6,
                                [=](QPainter& painter, double top) {
                                    for (int i = 0; i < figures.perRow && first + i < figures.plots.size(); ++i)
                                        paintChart(painter, {body.left() + i * width, top, width - 4, chartHeight},
                                                   figures.plots[first + i]);
                                },
                                false, legend});
        }
    }

    std::vector<Piece> m_pieces;
};

void paintFooter(QPainter& painter, const Report& report, std::size_t page, std::size_t pages)
{
    const QRectF line(body.left(), body.bottom() + 14, body.width(), 16);
    const QString name = "PhasorBench " + qs(engine::programVersion()) + " · " + report.title + " · " + report.subtitle;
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
    writer.setCreator("PhasorBench " + qs(engine::programVersion()));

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
