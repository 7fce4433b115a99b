#pragma once

#include "ui/charts/chart_export.h"

#include <QWidget>

namespace pb::ui {

/// A legend as low as a line of text. Names are cut short once `mostRows` are full.
class KeyStrip : public QWidget {
public:
    explicit KeyStrip(int mostRows);
    void show(std::vector<charts::LegendEntry> entries);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] int widthOf(std::span<const charts::LegendEntry> entries) const;
    [[nodiscard]] int rows() const;

    std::vector<charts::LegendEntry> m_entries;
    int m_mostRows;
};

} // namespace pb::ui
