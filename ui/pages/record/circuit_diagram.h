#pragma once

#include "ui/charts/panel.h"
#include "ui/report/record/words.h"

#include <QWidget>

namespace pb::ui {

/// Voltages and currents as arrows from one origin, beside their values. The largest voltage reaches the outer ring,
/// and the largest current the inner one.
class CircuitDiagram : public QWidget, public charts::PanelSource {
public:
    struct Arrow {
        bool isCurrent = false;
        int phase = 0;
        dsp::Complex tip; ///< the outer ring is at 1
        QString symbol;
        QString size;
        QString angle;
    };

    CircuitDiagram();

    /// `record` may be null.
    void show(const analyses::record::Record* record, double timeS);

    [[nodiscard]] std::optional<charts::FigurePanel> panel() const override;
    [[nodiscard]] QSize sizeHint() const override { return {300, minimumSizeHint().height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {220, 8 * fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void addArrows(const analyses::record::Phases& phases, bool isCurrent, const QString& unit, dsp::Complex reference);

    std::vector<Arrow> m_arrows;
    QString m_caption;
};

} // namespace pb::ui
