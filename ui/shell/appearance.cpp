#include "ui/shell/appearance.h"

#include "ui/charts/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace pb::ui {
namespace {

/// Fusion marks a button that is down, and an empty check box, only by darker shades, which a dark palette hides.
class ClearerFusion final : public QProxyStyle {
public:
    ClearerFusion() : QProxyStyle("fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        const bool isDown = element == PE_PanelButtonTool && option->state.testFlag(State_On);
        if (!charts::Theme::of(option->palette).dark || (!isDown && element != PE_IndicatorCheckBox))
            return;
        painter->save();
        painter->setPen(option->palette.color(isDown ? QPalette::Highlight : QPalette::PlaceholderText));
        painter->setBrush(isDown ? option->palette.highlight() : QBrush());
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette paletteFor(bool dark)
{
    const charts::Theme theme{.dark = dark};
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
    if (dynamic_cast<ClearerFusion*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new ClearerFusion);
    const QPalette palette = paletteFor(scheme == ColourScheme::System ? systemIsDark : scheme == ColourScheme::Dark);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
    // A widget with a style sheet keeps the palette that it had when that was set.
    for (QWidget* widget : QApplication::allWidgets()) {
        if (const QString sheet = widget->styleSheet(); !sheet.isEmpty()) {
            widget->setStyleSheet({});
            widget->setStyleSheet(sheet);
        }
    }
}

} // namespace pb::ui
