#include "ui/charts/readout_box.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pb::ui::charts {
namespace {

constexpr int swatch = 17;
constexpr int cellSpacing = 8;
constexpr int padding = 3;
constexpr double widestName = 260;

/// Under the chart or else over it, to one side of the tracker, which other charts may show there. Failing that,
/// beside the chart, and in a window that has no room at all, in the corner furthest from the tracker.
QPoint placeFor(QSize size, const QRect& chart, int trackerX, const QRect& window)
{
    const bool goesLeft = trackerX > chart.center().x();
    const int rightmost = window.width() - size.width();
    const int toLeft = trackerX - size.width() - cellSpacing;
    const int toRight = trackerX + cellSpacing;
    const int beside = toRight > rightmost || (goesLeft && toLeft >= 0) ? toLeft : toRight;
    const int level = std::max(0, std::min(chart.top(), window.height() - size.height()));
    for (const QPoint corner : {QPoint(beside, chart.bottom() + 1), QPoint(beside, chart.top() - size.height()),
                                QPoint(chart.left() - size.width(), level), QPoint(chart.right() + 1, level)}) {
        if (window.contains(QRect(corner, size)))
            return corner;
    }
    return {goesLeft ? chart.left() : chart.right() - size.width(), level};
}

} // namespace

ReadoutBox::ReadoutBox(QWidget* window) : QWidget(window)
{
    setObjectName("readout");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

double ReadoutBox::lineHeight() const
{
    return QFontMetricsF(m_look.font).ascent() * 1.3;
}

QSize ReadoutBox::measure()
{
    // Columns only widen: a box that followed every live value would tremble.
    const QFontMetricsF metrics(m_look.font);
    for (const ReadoutLine& line : m_lines) {
        m_widths.resize(std::max<std::size_t>(m_widths.size(), line.cells.size()));
        for (int i = 0; i < line.cells.size(); ++i)
            m_widths[i] = std::clamp(metrics.horizontalAdvance(line.cells[i]) + cellSpacing, m_widths[i], widestName);
    }
    return {static_cast<int>(std::ceil(std::accumulate(m_widths.begin(), m_widths.end(), 0.0))) + swatch + 2 * padding,
            static_cast<int>(std::ceil(lineHeight() * static_cast<double>(m_lines.size()))) + 2 * padding};
}

void ReadoutBox::show(std::vector<ReadoutLine> lines, const Frame& frame, const QWidget& chart, double x)
{
    m_lines = std::move(lines);
    m_look = frame.look();
    QStringList words;
    for (const ReadoutLine& line : m_lines)
        words << line.cells.join(u' ');
    setAccessibleDescription(words.join(u'\n'));

    const QSize size = measure();
    const QRect covered(chart.mapTo(parentWidget(), QPoint()), chart.size());
    setGeometry(
        {placeFor(size, covered, covered.left() + static_cast<int>(frame.pixelX(x)), parentWidget()->rect()), size});
    setVisible(true);
    update();
}

void ReadoutBox::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = m_look.theme;
    const QFontMetricsF metrics(m_look.font);
    QPainter painter(this);
    painter.setFont(m_look.font);
    painter.fillRect(rect(), theme.background());
    painter.setPen(theme.faintText());
    painter.drawRect(rect().adjusted(0, 0, -1, -1));

    QRectF row(1, padding, width() - 2, lineHeight());
    for (const ReadoutLine& line : m_lines) {
        if (line.ink && line.ink->isOfTrace() && line.ink->index == m_look.forward)
            painter.fillRect(row, theme.grid());
        if (line.ink)
            painter.fillRect(QRectF(5, row.center().y() - 4, 8, 8), theme.colour(*line.ink));
        painter.setPen(line.ink ? theme.text() : theme.faintText());
        double left = swatch;
        for (int i = 0; i < line.cells.size(); left += m_widths[i++]) {
            painter.drawText(QRectF(left, row.top(), m_widths[i], row.height()),
                             (i == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter | Qt::TextDontClip,
                             metrics.elidedText(line.cells[i], Qt::ElideMiddle, m_widths[i]));
        }
        row.translate(0, row.height());
    }
}

} // namespace pb::ui::charts
