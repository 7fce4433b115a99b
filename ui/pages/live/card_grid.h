#pragma once

#include "ui/pages/live/chart_card.h"

#include <span>

namespace pb::ui {

class Session;

/// The Live page's six charts. A double-click enlarges one.
class CardGrid : public QWidget {
    Q_OBJECT

public:
    CardGrid(Session& session, charts::XLink& link, charts::XLink& waveformLink);

    void showModes(const analyses::ChartModes& modes, bool hasTruth);

    /// One for each quantity. With `steady`, they carry on from those on show.
    void showPlots(std::span<const charts::PlotPtr> plots, bool steady);
    void showRanges(const analyses::ChartRanges& ranges);
    /// Empty charts, of which one says `text`.
    void showText(const QString& text);

signals:
    void modeChosen(int card, pb::analyses::ChartMode mode);
    void rangeChosen(int card, pb::analyses::ChartRange range);

private:
    void toggleEnlarged(ChartCard* card);

    std::vector<ChartCard*> m_cards;
    ChartCard* m_enlarged = nullptr;
};

} // namespace pb::ui
