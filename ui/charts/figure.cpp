#include "ui/charts/figure.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <algorithm>

namespace pb::ui::charts {
namespace {

constexpr double mmPerInch = 25.4;
/// Fonts have whole sizes, and ten of these units are 8 points.
constexpr double unitsPerInch = 90;
constexpr double textUnits = 10;
constexpr QSizeF leastPanel{130, 80};

QSizeF unitsOf(const project::FigureStyle& style)
{
    return QSizeF(style.widthMm, style.heightMm) * (unitsPerInch / mmPerInch);
}

/// Where the legend and each chart go.
class Layout {
public:
    explicit Layout(const Figure& figure)
        : m_figure(figure),
          m_size(unitsOf(figure.style)), m_look{.theme = Theme::forPrint(), .font = printFont(textUnits)},
          m_columns(std::clamp(static_cast<int>(figure.panels.size()), 1, figure.style.perRow))
    {
        m_look.theme.blackAndWhite = figure.style.isBlackAndWhite;
        for (const FigurePanel& panel : figure.panels) {
            for (const LegendEntry& entry : panel.legend) {
                m_look.theme.makeRoomFor(entry.ink);
                const auto known = std::ranges::find(m_legend, entry.name, &LegendEntry::name);
                if (figure.style.hasLegend && known == m_legend.end())
                    m_legend.push_back(entry);
                else if (figure.style.hasLegend && entry.shape == Curve::Shape::Line)
                    *known = entry;
            }
        }
        m_legendTop = m_size.height() - paintLegend(nullptr, legendBox(), m_legend, m_look);
    }

    [[nodiscard]] QSizeF panelSize() const
    {
        const int rows = (static_cast<int>(m_figure.panels.size()) + m_columns - 1) / m_columns;
        return {m_size.width() / m_columns, std::max(m_legendTop, 1.0) / std::max(rows, 1)};
    }

    /// Onto a device of that size.
    void paint(QPaintDevice& device, QSizeF deviceSize) const
    {
        QPainter painter(&device);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(deviceSize.width() / m_size.width(), deviceSize.height() / m_size.height());
        painter.fillRect(QRectF({}, m_size), Qt::white);
        const QSizeF size = panelSize();
        for (int i = 0; i < std::ssize(m_figure.panels); ++i) {
            const auto [row, column] = std::div(i, m_columns);
            m_figure.panels[i].paint(painter, {QPointF(column * size.width(), row * size.height()), size}, m_look);
        }
        paintLegend(&painter, legendBox(), m_legend, m_look);
    }

private:
    [[nodiscard]] QRectF legendBox() const { return {4, m_legendTop, m_size.width() - 8, 0}; }

    const Figure& m_figure;
    QSizeF m_size;
    Frame::Look m_look;
    int m_columns;
    std::vector<LegendEntry> m_legend;
    double m_legendTop = 0;
};

} // namespace

bool Figure::isCramped() const
{
    const QSizeF size = Layout(*this).panelSize();
    return size.width() < leastPanel.width() || size.height() < leastPanel.height();
}

QImage Figure::image(double dotsPerInch) const
{
    QImage image((unitsOf(style) * (dotsPerInch / unitsPerInch)).toSize(), QImage::Format_RGB32);
    Layout(*this).paint(image, image.size());
    const auto dotsPerMetre = static_cast<int>(std::lround(1000 * dotsPerInch / mmPerInch));
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray Figure::svg() const
{
    // Its size is in whole dots, so these are tenths of a millimetre.
    constexpr int dotsPerInch = 254;
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(dotsPerInch);
    generator.setSize((unitsOf(style) * (dotsPerInch / unitsPerInch)).toSize());
    generator.setViewBox(QRectF({}, generator.size()));
    generator.setTitle("PhasorBench");
    generator.setDescription("PhasorBench");
    Layout(*this).paint(generator, generator.size());
    return buffer.data();
}

QByteArray Figure::pdf() const
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("PhasorBench");
    writer.setPageLayout({QPageSize({style.widthMm, style.heightMm}, QPageSize::Millimeter, {}, QPageSize::ExactMatch),
                          QPageLayout::Portrait,
                          {}});
    Layout(*this).paint(writer, QSizeF(writer.width(), writer.height()));
    return buffer.data();
}

void Figure::save(const QString& path) const
{
    const QString extension = io::extensionOf(path);
    QBuffer buffer;
    if (extension == u"pdf")
        buffer.setData(pdf());
    else if (extension == u"svg")
        buffer.setData(svg());
    else if (extension == u"png")
        image(style.dotsPerInch).save(&buffer, "PNG");
    else
        throw io::errorIn(path, msg("the name must end in one of %1.", ".pdf, .svg, .png"));
    io::AtomicFile file(path);
    file.write(io::viewOf(buffer.data()));
    file.commit();
}

} // namespace pb::ui::charts
