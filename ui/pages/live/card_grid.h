#pragma once

#include "ui/pages/live/chart_card.h"

#include <span>

namespace pb::ui {

/// The Live page's six charts. A double-click enlarges one.
class CardGrid : public QWidget {
    Q_OBJECT

public:
    explicit CardGrid(charts::XLink& link);

    void showModes(const analyses::ChartModes& modes, bool hasTruth);

    /// One for each quantity. With `steady`, they carry on from those on show.
    void showPlots(std::span<const charts::PlotPtr> plots, bool steady);
    /// Empty charts, of which one says `text`.
    void showText(const QString& text);

signals:
    void modeChosen(int card, pb::analyses::ChartMode mode);

private:
    void toggleEnlarged(ChartCard* card);

    std::vector<ChartCard*> m_cards;
    ChartCard* m_enlarged = nullptr;
};

} // namespace pb::ui
