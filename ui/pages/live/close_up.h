#pragma once

#include "ui/charts/x_link.h"

namespace pb::ui {

/// The waveform's time axis. While the other charts show everything, it zooms on its own, and starts as the last few
/// cycles. Once they are zoomed in, it shows what they show. Tracker and cursors are always shared.
class CloseUp : public QObject {
    Q_OBJECT

public:
    CloseUp(charts::XLink& shared, QObject* parent);

    [[nodiscard]] charts::XLink& link() { return m_own; }

    /// Empty to stay with the other charts at every zoom.
    void setLength(std::optional<double> seconds);
    void centreOn(double x);
    /// Goes back to the end of the axis.
    void showLatest();

signals:
    /// By zooming.
    void lengthChosen(double seconds);

private:
    [[nodiscard]] bool isApart() const { return m_lengthS && m_shared.visible() == m_shared.whole(); }
    void follow();
    void lead();

    charts::XLink& m_shared;
    charts::XLink m_own{this};
    std::optional<double> m_lengthS;
    double m_beforeEndS = 0;  ///< from its own right edge to the end of the axis
    bool m_isCopying = false; ///< one link is being set from the other, whose signals are then only an echo
};

} // namespace pb::ui
