#include "ui/appearance.h"

#include "ui/charts/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QStyle>
#include <QSvgRenderer>
#include <QToolTip>

namespace pb::ui {
namespace {

/// Draws an SVG with the palette's text colour in the place of "currentColor".
class SvgIconEngine final : public QIconEngine {
public:
    explicit SvgIconEngine(QByteArray svg) : m_svg(std::move(svg)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor colour = QApplication::palette().color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::ButtonText);
        QSvgRenderer(QByteArray(m_svg).replace("currentColor", colour.name().toLatin1())).render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

    [[nodiscard]] QIconEngine* clone() const override { return new SvgIconEngine(m_svg); }
    QList<QSize> availableSizes(QIcon::Mode /*mode*/, QIcon::State /*state*/) override
    {
        return {{32, 32}, {64, 64}, {128, 128}};
    }

private:
    QByteArray m_svg;
};

QPalette paletteFor(bool dark)
{
    const charts::Theme theme{dark};
    QPalette palette(QColor(dark ? 0x2B3037 : 0xF4F6F8), QColor(dark ? 0x272C32 : 0xEEF1F4));
    palette.setColor(QPalette::Base, theme.background());
    palette.setColor(QPalette::AlternateBase, dark ? 0x24292E : 0xF6F8FA);
    palette.setColor(QPalette::ToolTipBase, theme.background());
    palette.setColor(QPalette::Highlight, dark ? 0x2F6FA8 : 0x2272B4);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::PlaceholderText, theme.faintText());
    palette.setColor(QPalette::Link, dark ? 0x8FD0F7 : 0x0072B2);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text());
        palette.setColor(QPalette::Disabled, role, dark ? 0x737C85 : 0x9AA3AC);
    }
    return palette;
}

} // namespace

void applyColourScheme(ColourScheme scheme)
{
    static const bool systemIsDark = charts::Theme::of(QApplication::palette()).dark;
    if (QApplication::style()->name() != u"fusion")
        QApplication::setStyle("Fusion");
    const QPalette palette = paletteFor(scheme == ColourScheme::System ? systemIsDark : scheme == ColourScheme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

QIcon themedIcon(const QString& name)
{
    QFile file(":/icons/" + name + ".svg");
    return file.open(QIODevice::ReadOnly) ? QIcon(new SvgIconEngine(file.readAll())) : QIcon();
}

QIcon applicationIcon()
{
    return themedIcon("phasorbench");
}

} // namespace pb::ui
