#pragma once

#include "ui/charts/readout.h"

#include <QWidget>

namespace pb::ui::charts {

/// The tracker's values. It floats over the window outside its chart, so that it hides none of what it reads.
class ReadoutBox : public QWidget {
public:
    explicit ReadoutBox(QWidget* window);

    /// `chart` is the widget that `frame` is drawn in, and `x` the tracker.
    void show(std::vector<ReadoutLine> lines, const Frame& frame, const QWidget& chart, double x);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QSize measure();
    [[nodiscard]] double lineHeight() const;

    std::vector<ReadoutLine> m_lines;
    std::vector<double> m_widths;
    Frame::Look m_look;
};

} // namespace pb::ui::charts
