#pragma once

#include "ui/charts/points.h"

#include <QObject>

#include <optional>

namespace pb::ui::charts {

/// The one owner of zoom, tracker and cursors for charts that share an x axis.
class XLink : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Everything there is to see. A zoom is kept as far as it still fits.
    void setWhole(Range whole);
    [[nodiscard]] Range whole() const { return m_whole; }
    [[nodiscard]] Range visible() const { return m_zoom.value_or(m_whole); }

    /// Shows `wanted`, moved or cut to lie within the whole.
    void show(Range wanted);
    /// A `factor` below 1 zooms in; `anchor` stays where it is.
    void zoom(double factor, double anchor);
    void pan(double distance);
    void fit() { show(m_whole); }

    [[nodiscard]] std::optional<double> tracker() const { return m_tracker; }
    void setTracker(std::optional<double> x);

    /// Cursor A is `from` and cursor B is `to`.
    [[nodiscard]] std::optional<Range> cursors() const { return m_cursors; }
    void setCursors(std::optional<Range> cursors);

signals:
    void visibleChanged();
    void trackerChanged();
    void cursorsChanged();

private:
    Range m_whole;
    std::optional<Range> m_zoom;
    std::optional<double> m_tracker;
    std::optional<Range> m_cursors;
};

} // namespace pb::ui::charts
