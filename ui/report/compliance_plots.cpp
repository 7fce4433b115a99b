#include "ui/report/compliance_plots.h"

#include "ui/charts/format.h"
#include "ui/charts/scale.h"
#include "ui/report/common.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

using charts::Curve;
using charts::Plot;
using metrics::Metric;
using standards::Test;

class TestPlotter {
public:
    /// Rows of one test share their charts.
    TestPlotter(const analyses::Compliance& compliance, std::size_t estimator, Test test, int colour)
        : m_compliance(compliance), m_verdict(compliance.verdicts[estimator]), m_colour(colour)
    {
        for (std::size_t r = 0; r < compliance.requirements.size(); ++r) {
            if (compliance.requirements[r].test == test && test != Test::Latency)
                add(r);
        }
    }

    /// Each with the error that it shows; the stepped quantity goes by Overshoot.
    [[nodiscard]] const std::vector<std::pair<Metric, Plot>>& plots() const { return m_plots; }

private:
    void add(std::size_t r)
    {
        const standards::Requirement& requirement = m_compliance.requirements[r];
        const analyses::TestResult& result = m_verdict.tests[r];
        const bool step = isStep(requirement.test);
        if (result.checks.empty() || result.checks.front().unplayed == m_compliance.plans[r].points.size())
            return;
        if (step) {
            Plot& plot =
                plotFor(Metric::Overshoot, r, requirement.test == Test::MagnitudeStep ? tx("Amplitude") : tx("Angle"),
                        {.unit = tx("% of the step")});
            addCurves(plot, r, result.stepped);
            if (const standards::Limit* overshoot = findLimit(requirement.limits, Metric::Overshoot))
                plot.levels = {{.y = 100 + overshoot->value, .label = tx("overshoot %1 %", overshoot->value)},
                               {.y = -overshoot->value}};
        }
        for (const standards::Limit& limit : step ? requirement.thresholds : requirement.limits) {
            const metrics::MetricName& name = metrics::nameOf(limit.metric);
            Plot& plot =
                plotFor(limit.metric, r,
                        step || requirement.test == Test::Ramp ? translated(name.label) : tx("Worst %1", name.label),
                        {.unit = qs(name.unit), .logarithmic = true});
            addCurves(plot, r, result.errors.at(limit.metric));
            if (std::ranges::count(plot.levels, limit.value, &charts::Level::y) == 0)
                plot.levels.push_back({.y = limit.value, .label = labelOf(limit, step)});
        }
        if (step)
            zoomOnResponse(result);
    }

    Plot& plotFor(Metric metric, std::size_t r, const QString& title, const charts::Axis& y)
    {
        const auto known = std::ranges::find(m_plots, metric, &std::pair<Metric, Plot>::first);
        if (known != m_plots.end())
            return known->second;
        const standards::TestPlan& plan = m_compliance.plans[r];
        const charts::Axis x{.title = translated(plan.xTitle),
                             .unit = qs(plan.xUnit),
                             .isWhole = m_compliance.requirements[r].test == Test::Harmonics};
        return m_plots
            .emplace_back(metric,
                          Plot{.title = title, .x = x, .y = y, .emptyText = tx("No valid estimate in this range.")})
            .second;
    }

    static QString labelOf(const standards::Limit& limit, bool isThreshold)
    {
        const QString value = formatMetric(limit.metric, limit.value);
        return withUnit(isThreshold ? tx("threshold %1", value) : tx("limit %1", value),
                        limit.status == standards::Status::Provisional ? tx("provisional") : "");
    }

    void addCurves(Plot& plot, std::size_t r, const analyses::Curves& curves) const
    {
        const standards::Requirement& requirement = m_compliance.requirements[r];
        const bool dense = isStep(requirement.test) || requirement.test == Test::Ramp;
        // Nothing lies between two orders, and the errors of neighbours differ by decades.
        const Curve::Shape sparse =
            requirement.test == Test::Harmonics ? Curve::Shape::Dots : Curve::Shape::LineWithDots;
        for (std::size_t s = 0; s < curves.series.size(); ++s) {
            std::vector<double> x = curves.series[s].x;
            std::vector<double> y = curves.series[s].y;
            if (!dense)
                std::ranges::transform(y, y.begin(), [](double value) { return std::abs(value); });
            // The passband is not tested, so no line may cross it.
            if (const auto above = std::ranges::upper_bound(x, m_compliance.settings.nominalHz);
                requirement.test == Test::OutOfBand && above != x.begin() && above != x.end()) {
                y.insert(y.begin() + (above - x.begin()), charts::gap);
                x.insert(above, m_compliance.settings.nominalHz);
            }
            const bool several = curves.series.size() > 1;
            plot.curves.push_back(
                {.name = several ? translated(m_compliance.plans[r].series[s]) : qs(m_verdict.label),
                 .ink = several ? charts::Ink::variant(static_cast<int>(s)) : charts::Ink::series(m_colour),
                 .points = charts::makePoints(std::move(x), std::move(y)),
                 .shape = dense ? Curve::Shape::Line : sparse});
        }
    }

    /// The response is a small part of what is observed.
    void zoomOnResponse(const analyses::TestResult& result)
    {
        double halfS = 2 / m_compliance.settings.nominalHz;
        for (const analyses::Check& check : result.checks) {
            if (check.limit.metric != Metric::Overshoot)
                halfS = std::max(halfS, (check.limit.metric == Metric::Delay ? 1.5 : 0.8) * check.worst.value_or(0));
        }
        for (auto& entry : m_plots) {
            const charts::Range whole = fittedX(entry.second);
            entry.second.x.range = {std::max(-halfS, whole.from), std::min(halfS, whole.to)};
        }
    }

    const analyses::Compliance& m_compliance;
    const analyses::EstimatorVerdict& m_verdict;
    int m_colour;
    std::vector<std::pair<Metric, Plot>> m_plots;
};

} // namespace

std::vector<charts::PlotPtr> testPlots(const analyses::Compliance& compliance, std::size_t estimator, Test test,
                                       int colour)
{
    const TestPlotter plotter(compliance, estimator, test, colour);
    std::vector<charts::PlotPtr> plots;
    for (const auto& entry : plotter.plots())
        plots.push_back(std::make_shared<const Plot>(entry.second));
    return plots;
}

charts::PlotPtr plotForCheck(const analyses::Compliance& compliance, std::size_t estimator, Test test, Metric metric,
                             int colour)
{
    const TestPlotter plotter(compliance, estimator, test, colour);
    const Metric shown = metrics::errorBehind(metric).value_or(metric == Metric::Delay ? Metric::Overshoot : metric);
    return std::make_shared<const Plot>(
        std::ranges::find(plotter.plots(), shown, &std::pair<Metric, Plot>::first)->second);
}

} // namespace pb::ui::report
