#include "ui/pages/live/phasor_diagram.h"

#include "ui/charts/format.h"
#include "ui/charts/theme.h"

#include <QPainter>

namespace pb::ui {

void PhasorDiagram::setProbe(std::shared_ptr<const engine::PhasorProbe> probe)
{
    m_probe = std::move(probe);
    setTime(m_timeS);
}

void PhasorDiagram::setTime(double timeS)
{
    m_timeS = timeS;
    m_set = m_probe ? m_probe->at(timeS) : engine::PhasorSet{};
    QStringList lines;
    for (const QStringList& row : rows())
        lines << row.join(u' ');
    setAccessibleDescription(lines.join(u'\n'));
    update();
}

QList<QStringList> PhasorDiagram::rows() const
{
    QList<QStringList> result;
    const auto add = [&](const QString& name, std::optional<dsp::Complex> phasor) {
        if (phasor)
            result.append({name, formatQuantity(std::abs(*phasor), qs(m_probe->waveform().unit), 4),
                           QString::number(dsp::toWrappedDegrees(std::arg(*phasor)), 'f', 1) + u'°'});
        else
            result.append({name, tx("invalid"), ""});
    };
    for (std::size_t k = 0; k < m_set.phases.size(); ++k)
        add(qs(m_probe->waveform().channelNames[k]), m_set.phases[k]);
    const std::optional<std::array<dsp::Complex, 3>> sequences = m_set.sequences();
    const std::array names{tx("positive"), tx("negative"), tx("zero")};
    for (std::size_t k = 0; sequences && k < names.size(); ++k)
        add(names[k], (*sequences)[k]);
    return result;
}

void PhasorDiagram::paintArrows(QPainter& painter, const QRectF& square) const
{
    const charts::Theme theme = charts::Theme::of(palette());
    const QPointF centre = square.center();
    painter.setPen(theme.grid());
    painter.drawEllipse(square);
    painter.drawLine(QLineF(square.left(), centre.y(), square.right(), centre.y()));
    painter.drawLine(QLineF(centre.x(), square.top(), centre.x(), square.bottom()));

    double largest = 0;
    for (const std::optional<dsp::Complex>& phasor : m_set.phases)
        largest = std::max(largest, std::abs(phasor.value_or(0)));
    for (int k = 0; k < std::ssize(m_set.phases); ++k) {
        if (m_set.phases[k].value_or(0) == 0.0)
            continue;
        const dsp::Complex tip = *m_set.phases[k] / largest * (square.width() / 2);
        const dsp::Complex barb = tip / std::abs(tip) * std::min(9.0, std::abs(tip));
        const auto point = [&](dsp::Complex at) { return centre + QPointF(at.real(), -at.imag()); };
        const QColor colour = theme.colour(charts::Ink::phase(k));
        painter.setPen(QPen(colour, 2));
        painter.setBrush(colour);
        painter.drawLine(centre, point(tip - barb));
        painter.setPen(Qt::NoPen);
        painter.drawPolygon(QPolygonF(
            {point(tip), point(tip - barb * dsp::Complex(1, 0.4)), point(tip - barb * dsp::Complex(1, -0.4))}));
    }
}

void PhasorDiagram::paintEvent(QPaintEvent* /*event*/)
{
    const charts::Theme theme = charts::Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background());
    if (!m_probe)
        return;
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    painter.setFont(small);
    painter.setRenderHint(QPainter::Antialiasing);
    const double side = std::min(height() - 8.0, 0.3 * width());
    paintArrows(painter, {4, (height() - side) / 2, side, side});

    const QList<QStringList> table = rows();
    const QFontMetricsF metrics(small);
    const double lineHeight = std::min(metrics.height() + 1, height() / 7.0);
    const double angleWidth = metrics.horizontalAdvance(" -000.0°");
    const double valueWidth = metrics.horizontalAdvance(" 000.00 kV");
    QRectF line(side + 12, (height() - lineHeight * static_cast<double>(table.size() + 1)) / 2, width() - side - 16,
                lineHeight);
    painter.setPen(theme.faintText());
    painter.drawText(line, Qt::AlignVCenter | Qt::TextDontClip, tx("at %1 s", QString::number(m_timeS, 'f', 4)));
    for (int row = 0; row < table.size(); ++row) {
        line.translate(0, lineHeight);
        painter.setPen(row < std::ssize(m_set.phases) ? theme.colour(charts::Ink::phase(row)) : theme.text());
        painter.drawText(line, Qt::AlignVCenter | Qt::TextDontClip,
                         metrics.elidedText(table[row][0], Qt::ElideMiddle, line.width() - angleWidth - valueWidth));
        painter.setPen(theme.text());
        painter.drawText(line.adjusted(0, 0, -angleWidth, 0), Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip,
                         table[row][1]);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, table[row][2]);
    }
}

} // namespace pb::ui
