#pragma once

#include "ui/charts/scale.h"
#include "ui/charts/theme.h"

#include <QRectF>

class QFontMetricsF;
class QPainter;

namespace pb::ui::charts {

[[nodiscard]] QPen levelPen(const Theme& theme, bool secondary);

/// The labels of a plot's limits, each after a sample of its line. They stand above the chart, where they hide no data.
class LevelKey {
public:
    struct Entry {
        QString text; ///< with an arrow if the limit is beyond the axis
        bool secondary = false;
        QRectF box; ///< from the key's own top left corner
    };

    LevelKey() = default;
    /// Flows the labels over as many rows as `width` needs.
    LevelKey(const std::vector<Level>& levels, const Scale& y, const QFontMetricsF& metrics, double width,
             double lineHeight);

    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] QSizeF size() const { return m_size; }

    /// In the painter's font.
    void paint(QPainter& painter, QPointF corner, const Theme& theme) const;

private:
    std::vector<Entry> m_entries;
    QSizeF m_size{0, 0};
};

} // namespace pb::ui::charts
