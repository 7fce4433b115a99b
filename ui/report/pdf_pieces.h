#pragma once

#include "ui/charts/theme.h"
#include "ui/report/report.h"

#include <QRectF>

class QPainter;
class QTextLayout;

/// What the pages of a PDF are put together from.
namespace pb::ui::report::pdf {

/// Of an A4 page, in pixels of 1/96 inch.
inline constexpr QRectF body{56, 56, 682, 1004};
inline constexpr charts::Theme theme = charts::Theme::forPrint();

/// Something that is never split between pages.
struct Piece {
    double height = 0;
    std::function<void(QPainter&, double top)> paint;
    bool keepsWithNext = false;
    std::shared_ptr<const Piece> repeatedHead; ///< drawn above it if it comes first on a page
    bool startsPage = false;
};

/// Wrapped plain text, laid out once.
class Text {
public:
    Text(const QString& text, const QFont& font, double width, Qt::Alignment alignment = Qt::AlignLeft);

    [[nodiscard]] double height() const { return m_height; }
    void paint(QPainter& painter, QPointF at, const QColor& colour) const;

private:
    std::shared_ptr<QTextLayout> m_layout;
    double m_height = 0;
};

/// A line across the page.
void rule(QPainter& painter, double y, const QColor& colour);

} // namespace pb::ui::report::pdf
