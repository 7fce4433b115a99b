#include "ui/pages/live/card_grid.h"

#include "ui/panels/trace_focus.h"

#include <QGridLayout>

namespace pb::ui {

CardGrid::CardGrid(Session& session, charts::XLink& link, charts::XLink& waveformLink)
{
    constexpr int perRow = 3;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setSpacing(4);
    for (const report::Quantity quantity : report::quantities) {
        const auto index = static_cast<int>(m_cards.size());
        ChartCard* card =
            m_cards.emplace_back(new ChartCard(quantity, quantity == report::Quantity::Waveform ? waveformLink : link));
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        grid->addWidget(card, index / perRow, index % perRow);
        connect(card, &ChartCard::modeChosen, this, [this, index](report::Mode mode) { emit modeChosen(index, mode); });
        connect(&card->view(), &charts::ChartView::enlargeRequested, this, [this, card] { toggleEnlarged(card); });
        connect(&card->view(), &charts::ChartView::rangeYChosen, this,
                [this, index](std::optional<charts::Range> range) {
                    emit rangeChosen(index, range ? analyses::ChartRange{.from = range->from, .to = range->to}
                                                  : analyses::ChartRange());
                });
        followTraces(card->view(), session);
    }
}

void CardGrid::showModes(const analyses::ChartModes& modes, bool hasTruth)
{
    for (std::size_t i = 0; i < m_cards.size(); ++i)
        m_cards[i]->show(modes[i], hasTruth);
}

void CardGrid::showPlots(std::span<const charts::PlotPtr> plots, bool steady)
{
    for (std::size_t i = 0; i < m_cards.size(); ++i)
        m_cards[i]->view().setPlot(plots[i], steady);
}

void CardGrid::showRanges(const analyses::ChartRanges& ranges)
{
    for (std::size_t i = 0; i < m_cards.size(); ++i) {
        const auto [from, to] = ranges[i];
        m_cards[i]->view().setRangeY(
            from && to ? std::optional(charts::Range{std::min(*from, *to), std::max(*from, *to)}) : std::nullopt);
    }
}

void CardGrid::showText(const QString& text)
{
    for (ChartCard* card : m_cards) {
        const bool explains = card == (m_enlarged != nullptr ? m_enlarged : m_cards[1]);
        card->view().setPlot(std::make_shared<const charts::Plot>(
            charts::Plot{.title = card->view().plot()->title, .emptyText = explains ? text : ""}));
    }
}

void CardGrid::toggleEnlarged(ChartCard* card)
{
    m_enlarged = m_enlarged == nullptr ? card : nullptr;
    for (ChartCard* each : m_cards)
        each->setVisible(m_enlarged == nullptr || each == m_enlarged);
}

} // namespace pb::ui
