#include "ui/report/pdf_pieces.h"

#include <QPainter>
#include <QTextLayout>

namespace pb::ui::report::pdf {

Text::Text(const QString& text, const QFont& font, double width, Qt::Alignment alignment)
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

void Text::paint(QPainter& painter, QPointF at, const QColor& colour) const
{
    painter.setPen(colour);
    m_layout->draw(&painter, at);
}

void rule(QPainter& painter, double y, const QColor& colour)
{
    painter.setPen(QPen(colour, 0.6));
    painter.drawLine(QLineF(body.left(), y, body.right(), y));
}

} // namespace pb::ui::report::pdf
