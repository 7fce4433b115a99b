#include "ui/pages/record/circuit_diagram.h"

#include "ui/charts/theme.h"

#include <QClipboard>
#include <QContextMenuEvent>
#include <QGuiApplication>
#include <QMenu>
#include <QPainter>

namespace pb::ui {
namespace {

namespace record = analyses::record;
using Arrow = CircuitDiagram::Arrow;
using Look = charts::Frame::Look;

constexpr double innerRing = 0.68;

QPen penFor(bool isCurrent, const QColor& colour)
{
    return isCurrent ? QPen(colour, 1.6, Qt::DashLine, Qt::FlatCap) : QPen(colour, 2.2, Qt::SolidLine, Qt::FlatCap);
}

void paintArrow(QPainter& painter, const Arrow& arrow, QPointF centre, double radius, const Look& look)
{
    const dsp::Complex tip = arrow.tip * radius;
    if (std::abs(tip) < 1)
        return;
    const dsp::Complex along = tip / std::abs(tip);
    const dsp::Complex barb = along * std::min(9.0, std::abs(tip));
    const auto point = [&](dsp::Complex at) { return centre + QPointF(at.real(), -at.imag()); };
    const charts::Theme& theme = look.theme;
    const QColor colour = theme.colour(charts::Ink::phase(arrow.phase));
    painter.setPen(penFor(arrow.isCurrent, colour));
    painter.drawLine(centre, point(tip - barb));
    painter.setPen(QPen(colour, 1.2));
    painter.setBrush(arrow.isCurrent ? theme.background() : colour);
    painter.drawPolygon(
        QPolygonF({point(tip), point(tip - barb * dsp::Complex(1, 0.4)), point(tip - barb * dsp::Complex(1, -0.4))}));
    // Labels of short arrows would lie on each other. A current's stands aside, clear of a voltage in phase with it.
    if (std::abs(arrow.tip) > 0.25) {
        const double away = 0.7 * QFontMetricsF(look.font).height();
        const QPointF label = point(tip + along * (arrow.isCurrent ? dsp::Complex(0, -away) : away));
        painter.drawText(QRectF(label, label), Qt::AlignCenter | Qt::TextDontClip, arrow.symbol);
    }
}

void paintValues(QPainter& painter, const QRectF& box, std::span<const Arrow> arrows, const QString& caption,
                 const Look& look)
{
    const charts::Theme& theme = look.theme;
    const double height = QFontMetricsF(look.font).height() + 1;
    const double angleWidth = QFontMetricsF(look.font).horizontalAdvance(" -000.0°");
    QRectF line(box.left(), box.center().y() - height * static_cast<double>(arrows.size() + 1) / 2, box.width(),
                height);
    painter.setPen(theme.faintText());
    painter.drawText(line, Qt::AlignVCenter | Qt::TextDontClip, caption);
    for (const Arrow& arrow : arrows) {
        line.translate(0, height);
        painter.setPen(penFor(arrow.isCurrent, theme.colour(charts::Ink::phase(arrow.phase))));
        painter.drawLine(QLineF(line.left(), line.center().y(), line.left() + 15, line.center().y()));
        painter.setPen(theme.text());
        painter.drawText(line.adjusted(19, 0, 0, 0), Qt::AlignVCenter, arrow.symbol);
        painter.drawText(line.adjusted(0, 0, -angleWidth, 0), Qt::AlignVCenter | Qt::AlignRight, arrow.size);
        painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, arrow.angle);
    }
}

void paintDiagram(QPainter& painter, const QRectF& target, std::span<const Arrow> arrows, const QString& caption,
                  const Look& look)
{
    const QFontMetricsF metrics(look.font);
    const double valuesWidth = 19 + metrics.horizontalAdvance("Vab 000.00 mV -000.0°");
    const QRectF values(target.right() - valuesWidth - 8, target.top(), valuesWidth, target.height());
    const QPointF centre((target.left() + values.left()) / 2, target.center().y());
    const double radius =
        std::min(centre.x() - target.left() - 1.5 * metrics.height(), target.height() / 2 - metrics.height());

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.font);
    painter.setPen(look.theme.grid());
    painter.setBrush(Qt::NoBrush);
    for (const double ring : {radius, innerRing * radius})
        painter.drawEllipse(centre, ring, ring);
    painter.drawLine(centre - QPointF(radius, 0), centre + QPointF(radius, 0));
    painter.drawLine(centre - QPointF(0, radius), centre + QPointF(0, radius));
    for (const Arrow& arrow : arrows)
        paintArrow(painter, arrow, centre, radius, look);
    paintValues(painter, values, arrows, caption, look);
    painter.restore();
}

} // namespace

CircuitDiagram::CircuitDiagram()
{
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    setFont(small);
}

void CircuitDiagram::show(const record::Record* record, double timeS)
{
    m_arrows.clear();
    m_caption.clear();
    if (record != nullptr) {
        const record::Phasors phasors = record->phasorsAt(timeS);
        const dsp::Complex reference = report::referenceOf(phasors);
        addArrows(phasors.voltage, false, qs(record->circuit().voltage.unit()), reference);
        addArrows(phasors.current, true, qs(record->circuit().current.unit()), reference);
        m_caption = tx("DFT at %1 s", report::formatTime(timeS));
    }
    QStringList lines{m_caption};
    for (const Arrow& arrow : m_arrows)
        lines << arrow.symbol + u' ' + arrow.size + u' ' + arrow.angle;
    setAccessibleDescription(lines.join(u'\n'));
    update();
}

void CircuitDiagram::addArrows(const record::Phases& phases, bool isCurrent, const QString& unit,
                               dsp::Complex reference)
{
    double largest = 0;
    for (const record::Phasor& phasor : phases.measured)
        largest = std::max(largest, std::abs(phasor.value_or(0)));
    const dsp::Complex scale =
        std::polar(largest > 0 ? (isCurrent ? innerRing : 1) / largest : 0, -std::arg(reference));
    for (std::size_t k = 0; k < phases.count; ++k) {
        const record::Phasor phasor = phases.measured[k];
        m_arrows.push_back(
            {.isCurrent = isCurrent,
             .phase = static_cast<int>(k),
             .tip = phasor.value_or(0) * scale,
             .symbol = report::symbolOf(phases, isCurrent ? record::Kind::Current : record::Kind::Voltage, k),
             .size = phasor ? report::formatSize(phasor, unit) : tx("invalid"),
             .angle = report::formatAngle(phasor, reference)});
    }
}

std::optional<charts::FigurePanel> CircuitDiagram::panel() const
{
    if (m_arrows.empty())
        return std::nullopt;
    return charts::FigurePanel{
        .title = tx("Phasors"),
        .paint = [arrows = m_arrows, caption = m_caption](QPainter& painter, const QRectF& target, const Look& look) {
            paintDiagram(painter, target, arrows, caption, look);
        }};
}

void CircuitDiagram::paintEvent(QPaintEvent* /*event*/)
{
    const charts::Theme theme = charts::Theme::of(palette());
    QPainter painter(this);
    painter.fillRect(rect(), theme.background());
    painter.setPen(palette().color(QPalette::Mid));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    if (!m_arrows.empty())
        paintDiagram(painter, rect(), m_arrows, m_caption, {.theme = theme, .font = font()});
}

void CircuitDiagram::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    menu.addAction(tx("&Copy image"), this, [this] { QGuiApplication::clipboard()->setPixmap(grab()); });
    charts::addFigureAction(menu, *window());
    menu.exec(event->globalPos());
}

} // namespace pb::ui
