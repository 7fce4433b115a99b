#include "ui/charts/level_key.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace pb::ui::charts {
namespace {

constexpr double sampleWidth = 15;
constexpr double textIndent = sampleWidth + 3;
constexpr double labelSpacing = 8;

} // namespace

QPen levelPen(const Theme& theme, bool secondary)
{
    return {theme.limit(secondary), 1, secondary ? Qt::DashDotLine : Qt::DashLine};
}

LevelKey::LevelKey(const std::vector<Level>& levels, const Scale& y, const QFontMetricsF& metrics, double width,
                   double lineHeight)
{
    QPointF at;
    for (const Level& level : levels) {
        if (level.label.isEmpty())
            continue;
        QString text = level.label;
        if (!y.range.contains(level.y))
            text += level.y > y.range.to ? " ↑" : " ↓";
        const double wanted = textIndent + metrics.horizontalAdvance(text);
        if (wanted > width)
            text = metrics.elidedText(text, Qt::ElideRight, width - textIndent);
        if (at.x() > 0 && at.x() + wanted > width)
            at = {0, at.y() + lineHeight};
        const QRectF box(at, QSizeF(std::min(wanted, width), lineHeight));
        m_entries.push_back({.text = text, .secondary = level.secondary, .box = box});
        m_size = m_size.expandedTo({box.right(), box.bottom()});
        at.rx() = box.right() + labelSpacing;
    }
}

void LevelKey::paint(QPainter& painter, QPointF corner, const Theme& theme) const
{
    for (const Entry& entry : m_entries) {
        const QRectF box = entry.box.translated(corner);
        painter.setPen(levelPen(theme, entry.secondary));
        painter.drawLine(QLineF(box.left(), box.center().y(), box.left() + sampleWidth, box.center().y()));
        painter.setPen(theme.limit(entry.secondary));
        painter.drawText(box.adjusted(textIndent, 0, 0, 0), Qt::AlignVCenter | Qt::TextDontClip, entry.text);
    }
}

} // namespace pb::ui::charts
