#include "ui/panels/swatch.h"

#include "ui/charts/theme.h"

#include <QApplication>
#include <QPainter>

namespace pb::ui {
namespace {

QColor colourOf(charts::Ink ink)
{
    return charts::Theme::of(QApplication::palette()).colour(ink);
}

} // namespace

QIcon swatch(charts::Ink ink, bool hollow)
{
    QPixmap pixmap(24, 24);
    pixmap.fill(colourOf(ink));
    if (hollow)
        QPainter(&pixmap).fillRect(pixmap.rect().adjusted(3, 3, -3, -3), QApplication::palette().base());
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

QColor tint(charts::Ink ink)
{
    QColor colour = colourOf(ink);
    colour.setAlpha(60);
    return colour;
}

} // namespace pb::ui
