#pragma once

#include "ui/report/record/words.h"

#include <QWidget>

namespace pb::ui {

/// Voltages and currents as arrows from one origin, beside their values. The largest voltage reaches the outer ring,
/// and the largest current the inner one.
class CircuitDiagram : public QWidget {
public:
    CircuitDiagram();

    /// `record` may be null.
    void show(const analyses::record::Record* record, double timeS);

    [[nodiscard]] QSize sizeHint() const override { return {300, minimumSizeHint().height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {220, 8 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    struct Arrow {
        bool isCurrent = false;
        int phase = 0;
        dsp::Complex tip; ///< the outer ring is at 1
        QString symbol;
        QString size;
        QString angle;
    };

    void addArrows(const analyses::record::Phases& phases, bool isCurrent, const QString& unit, dsp::Complex reference);
    void paintArrow(QPainter& painter, const Arrow& arrow, QPointF centre, double radius) const;
    void paintValues(QPainter& painter, const QRectF& box) const;

    std::vector<Arrow> m_arrows;
    QString m_caption;
};

} // namespace pb::ui
