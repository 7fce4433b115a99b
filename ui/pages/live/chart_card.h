#pragma once

#include "ui/charts/chart_view.h"
#include "ui/report/comparison_plots.h"

#include <QFrame>

namespace pb::ui {

class Segments;

/// One of the Live page's charts, under its title and the buttons that choose what it shows.
class ChartCard : public QFrame {
    Q_OBJECT

public:
    ChartCard(report::Quantity quantity, charts::XLink& link);

    [[nodiscard]] charts::ChartView& view() const { return *m_view; }

    /// Without a truth, errors become differences from a reference.
    void show(report::Mode mode, bool hasTruth);

signals:
    void modeChosen(pb::analyses::ChartMode mode);

private:
    void nameErrorButton(bool hasTruth);

    report::Quantity m_quantity;
    charts::ChartView* m_view;
    Segments* m_modes;
};

} // namespace pb::ui
