#pragma once

#include "core/engine/phasor_set.h"

#include <QWidget>

namespace pb::ui {

/// The phasors of one instant as arrows, beside their values and their sequence components.
class PhasorDiagram : public QWidget {
public:
    /// Null for nothing to show.
    void setProbe(std::shared_ptr<const engine::PhasorProbe> probe);
    void setTime(double timeS);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintArrows(QPainter& painter, const QRectF& square) const;
    /// Name, magnitude and angle of each phase, then of each sequence.
    [[nodiscard]] QList<QStringList> rows() const;

    std::shared_ptr<const engine::PhasorProbe> m_probe;
    double m_timeS = 0;
    engine::PhasorSet m_set;
};

} // namespace pb::ui
