#include "ui/panels/chart_grid.h"

#include "ui/charts/chart_export.h"
#include "ui/panels/trace_focus.h"

#include <QGridLayout>
#include <QPainter>

#include <cmath>

namespace pb::ui {

class Legend final : public QWidget {
public:
    void show(std::vector<charts::LegendEntry> entries)
    {
        m_entries = std::move(entries);
        fitHeight();
        update();
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { fitHeight(); }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        draw(&painter);
    }

private:
    double draw(QPainter* painter)
    {
        return paintLegend(painter, QRectF(rect()).adjusted(4, 0, 0, 0), m_entries,
                           {.theme = charts::Theme::of(palette()), .font = font()});
    }
    void fitHeight() { setFixedHeight(static_cast<int>(std::ceil(draw(nullptr)))); }

    std::vector<charts::LegendEntry> m_entries;
};

ChartGrid::ChartGrid(charts::XLink* link)
    : m_link(link), m_legend(new Legend), m_header(new QHBoxLayout), m_grid(new QGridLayout)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    m_header->addWidget(m_legend, 1);
    column->addLayout(m_header);
    column->addLayout(m_grid, 1);
    m_grid->setSpacing(4);
}

void ChartGrid::followTraces(Session& session)
{
    m_session = &session;
    m_showAll = new ShowAllButton(session, this);
    m_header->addWidget(m_showAll);
    for (charts::ChartView* each : m_views)
        ui::followTraces(*each, session);
}

charts::ChartView& ChartGrid::view(std::size_t index)
{
    while (m_views.size() <= index) {
        auto* added = new charts::ChartView(m_link, this);
        added->setObjectName("chart" + QString::number(m_views.size()));
        added->setFrameShape(QFrame::StyledPanel);
        added->hide();
        connect(added, &charts::ChartView::enlargeRequested, this, [this, added] {
            m_enlarged = m_enlarged == nullptr ? added : nullptr;
            arrange();
        });
        if (m_session != nullptr)
            ui::followTraces(*added, *m_session);
        m_views.push_back(added);
    }
    return *m_views[index];
}

void ChartGrid::show(const std::vector<charts::PlotPtr>& plots, int perRow, bool steady)
{
    m_legend->show(charts::legendOf(plots));
    if (m_showAll != nullptr)
        m_showAll->nameFrom(plots);
    for (std::size_t i = 0; i < std::max(plots.size(), m_count); ++i)
        view(i).setPlot(i < plots.size() ? plots[i] : std::make_shared<const charts::Plot>(), steady);
    if (plots.size() == m_count && perRow == m_perRow)
        return;
    m_count = plots.size();
    m_perRow = perRow;
    m_enlarged = nullptr;
    arrange();
}

void ChartGrid::showText(const QString& text)
{
    show({std::make_shared<const charts::Plot>(charts::Plot{.emptyText = text})}, 1);
}

void ChartGrid::arrange()
{
    const auto count = static_cast<int>(m_count);
    const int perRow = std::max(std::min(m_perRow, count), 1);
    const int skipped = count % perRow == 1 ? perRow - 1 : 0;
    for (int i = 0; i < std::ssize(m_views); ++i) {
        charts::ChartView* each = m_views[i];
        const int cell = i == 0 ? 0 : i + skipped;
        const int span = i == 0 ? 1 + skipped : (i + 1 == count ? perRow - cell % perRow : 1);
        m_grid->removeWidget(each);
        if (i < count)
            m_grid->addWidget(each, cell / perRow, cell % perRow, 1, span);
        each->setVisible(i < count && (m_enlarged == nullptr || each == m_enlarged));
    }
}

} // namespace pb::ui
