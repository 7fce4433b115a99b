#include "ui/pages/record/chart_stack.h"

#include "ui/pages/record/key_strip.h"
#include "ui/panels/trace_focus.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QPainter>

namespace pb::ui {

/// A title and a key over a chart. Unless it is the lowest, the chart's time axis hangs below its edge, out of sight;
/// a chart that is saved alone still has one.
class StackedChart final : public QWidget {
public:
    explicit StackedChart(charts::XLink& link)
        : m_title(headingLabel({})), m_key(new KeyStrip(1)), m_view(new charts::ChartView(&link, this))
    {
        QFont font = m_key->font();
        font.setBold(true);
        m_title->setFont(font);
        m_view->setShowsTitle(false);
        m_view->setHasCursors(true);
        connect(m_view, &charts::ChartView::titleChanged, m_title, &QLabel::setText);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins(4, 0, 4, 0);
        row->setSpacing(12);
        row->addWidget(m_title, 0, Qt::AlignTop);
        row->addWidget(m_key, 1, Qt::AlignTop);
        row->setSizeConstraint(QLayout::SetNoConstraint);
    }

    [[nodiscard]] charts::ChartView& view() const { return *m_view; }
    [[nodiscard]] int lanes() const { return m_lanes; }

    void setPlot(const charts::PlotPtr& plot)
    {
        if (plot == m_plot)
            return;
        m_plot = plot;
        m_lanes = static_cast<int>(std::ranges::count(plot->curves, charts::Curve::Shape::Lane, &charts::Curve::shape));
        std::vector<charts::LegendEntry> entries = charts::legendOf({plot});
        // Estimators have one key for the whole page.
        std::erase_if(entries, [](const auto& entry) { return entry.ink.kind == charts::Ink::Kind::Series; });
        m_key->show(entries);
        m_title->setVisible(m_lanes == 0);
        m_view->setPlot(plot);
    }

    void setShowsAxis(bool shown)
    {
        m_showsAxis = shown;
        const int line = m_key->fontMetrics().height();
        const int body = m_lanes > 0 ? m_lanes * line + line / 2 : 4 * line;
        setMinimumHeight(headHeight() + body + (shown ? axisHeight() : 0));
        placeView();
    }

    [[nodiscard]] QSize sizeHint() const override { return {300, minimumHeight()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {100, minimumHeight()}; }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { placeView(); }
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).fillRect(rect(), charts::Theme::of(palette()).background());
    }

private:
    [[nodiscard]] int headHeight() const { return m_lanes > 0 ? 0 : m_key->fontMetrics().height(); }

    [[nodiscard]] int axisHeight() const
    {
        const charts::Frame frame(std::make_shared<const charts::Plot>(), {300, 300}, {}, {},
                                  {.font = charts::labelFont(m_view->font())});
        return static_cast<int>(frame.size().height() - frame.area().bottom()) - 4;
    }

    void placeView()
    {
        m_view->setGeometry(0, headHeight(), width(), height() - headHeight() + (m_showsAxis ? 0 : axisHeight()));
    }

    QLabel* m_title;
    KeyStrip* m_key;
    charts::ChartView* m_view;
    charts::PlotPtr m_plot;
    int m_lanes = 0;
    bool m_showsAxis = true;
};

ChartStack::ChartStack(Session& session, charts::XLink& link)
    : m_session(session), m_link(link), m_column(new QVBoxLayout)
{
    auto* content = new QWidget;
    content->setLayout(m_column);
    m_column->setContentsMargins({});
    m_column->setSpacing(0);
    setWidget(content);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setFocusPolicy(Qt::NoFocus);
    addChart();
}

void ChartStack::addChart()
{
    auto* added = new StackedChart(m_link);
    added->view().setObjectName("chart" + QString::number(m_charts.size()));
    followTraces(added->view(), m_session);
    m_column->addWidget(added);
    if (!m_charts.empty())
        setTabOrder(&m_charts.back()->view(), &added->view());
    connect(&added->view(), &charts::ChartView::enlargeRequested, this, [this, added] {
        m_enlarged = m_enlarged == nullptr ? added : nullptr;
        arrange();
    });
    m_charts.push_back(added);
}

void ChartStack::show(const std::vector<charts::PlotPtr>& plots)
{
    while (m_charts.size() < plots.size())
        addChart();
    for (std::size_t i = 0; i < std::max(plots.size(), m_count); ++i)
        m_charts[i]->setPlot(i < plots.size() ? plots[i] : std::make_shared<const charts::Plot>());
    if (std::exchange(m_count, plots.size()) != m_count)
        m_enlarged = nullptr;
    arrange();
}

void ChartStack::showText(const QString& text)
{
    show({std::make_shared<const charts::Plot>(charts::Plot{.emptyText = text})});
}

void ChartStack::arrange()
{
    // A chart that only says why it is empty draws no axis.
    std::size_t lowest = 0;
    for (std::size_t i = 0; i < m_count; ++i) {
        const auto& curves = m_charts[i]->view().plot()->curves;
        if (std::ranges::any_of(
                curves, [](const auto& curve) { return !curve.points->extent(0, curve.points->size()).empty(); }))
            lowest = i;
    }
    for (std::size_t i = 0; i < m_charts.size(); ++i) {
        StackedChart* each = m_charts[i];
        each->setShowsAxis(each == m_enlarged || i >= lowest);
        each->setVisible(i < m_count && (m_enlarged == nullptr || each == m_enlarged));
        // Lanes gain little from more room than their labels need.
        const int ofAxis = i == lowest ? 3 : 0;
        m_column->setStretchFactor(each, ofAxis + (each->lanes() > 0 ? std::min(each->lanes(), 8) : 10));
    }
}

} // namespace pb::ui
