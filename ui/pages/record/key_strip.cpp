#include "ui/pages/record/key_strip.h"

#include <QPainter>

namespace pb::ui {
namespace {

constexpr int swatchWidth = 10;
constexpr int padding = swatchWidth + 3 + 9;

} // namespace

KeyStrip::KeyStrip(int mostRows) : m_mostRows(mostRows)
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    setFont(small);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void KeyStrip::show(std::vector<charts::LegendEntry> entries)
{
    m_entries = std::move(entries);
    QStringList names;
    for (const charts::LegendEntry& entry : m_entries)
        names << entry.name;
    setAccessibleDescription(names.join(", "));
    setFixedHeight(rows() * fontMetrics().height());
    update();
}

int KeyStrip::widthOf(std::span<const charts::LegendEntry> entries) const
{
    int width = 0;
    for (const charts::LegendEntry& entry : entries)
        width += padding + fontMetrics().horizontalAdvance(entry.name);
    return width;
}

int KeyStrip::rows() const
{
    return std::min(widthOf(m_entries) / std::max(width(), 1) + 1, m_mostRows);
}

void KeyStrip::resizeEvent(QResizeEvent* /*event*/)
{
    setFixedHeight(rows() * fontMetrics().height());
}

void KeyStrip::paintEvent(QPaintEvent* /*event*/)
{
    const charts::Theme theme = charts::Theme::of(palette());
    QPainter painter(this);
    painter.setPen(theme.text());
    const int height = fontMetrics().height();
    const std::size_t perRow = (m_entries.size() + rows() - 1) / rows();
    for (std::size_t first = 0; first < m_entries.size(); first += perRow) {
        const std::span row = std::span(m_entries).subspan(first, std::min(perRow, m_entries.size() - first));
        const double share = std::min(static_cast<double>(width()) / widthOf(row), 1.0);
        QRect box(0, static_cast<int>(first / perRow) * height, 0, height);
        for (const charts::LegendEntry& entry : row) {
            box.setWidth(static_cast<int>(share * widthOf({&entry, 1})));
            painter.fillRect(box.left(), box.center().y() - 1, swatchWidth, 4, theme.colour(entry.ink));
            painter.drawText(box.adjusted(swatchWidth + 3, 0, 0, 0), Qt::AlignVCenter,
                             fontMetrics().elidedText(entry.name, Qt::ElideMiddle, box.width() - padding + 2));
            box.translate(box.width(), 0);
        }
    }
}

} // namespace pb::ui
