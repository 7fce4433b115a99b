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
    [[nodiscard]] report::Mode mode() const;

    /// Without a truth, errors become differences from a reference. Each kind of source remembers its own mode.
    void setHasTruth(bool hasTruth);

signals:
    void modeChanged();

private:
    void setMode(report::Mode mode);
    void nameErrorButton();

    report::Quantity m_quantity;
    charts::ChartView* m_view;
    Segments* m_modes;
    bool m_hasTruth = true;
    report::Mode m_otherMode;
};

} // namespace pb::ui
