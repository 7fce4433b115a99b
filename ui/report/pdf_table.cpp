#include "ui/report/pdf_table.h"

#include "ui/charts/chart_export.h"
#include "ui/report/tones.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace pb::ui::report::pdf {
namespace {

using charts::printFont;

constexpr double cellPadding = 4;
constexpr double swatchWidth = 12;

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
        return {.height = height,
                .paint =
                    [=](QPainter& painter, double top) {
                        painter.fillRect(QRectF(body.left(), top, body.width(), height), QColor(0xEEF1F4));
                        for (const auto& [text, left] : groups)
                            text.paint(painter, {left, top + 3}, theme.text());
                        for (const auto& [left, width] : rules)
                            painter.fillRect(QRectF(left, top + above + 0.5, width, 0.5), theme.faintText());
                        lower.paint(painter, top + above);
                    },
                .keepsWithNext = true};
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

} // namespace

std::vector<Piece> piecesOf(const Table& table)
{
    const TableLayout layout(table);
    const auto head = std::make_shared<const Piece>(layout.head());
    std::vector pieces{*head};
    for (const std::vector<Cell>& cells : table.rows) {
        Piece& piece = pieces.emplace_back(layout.row(cells));
        piece.keepsWithNext = true;
        piece.repeatedHead = head;
    }
    pieces.back().keepsWithNext = false;
    pieces.back().height += 9;
    return pieces;
}

} // namespace pb::ui::report::pdf
