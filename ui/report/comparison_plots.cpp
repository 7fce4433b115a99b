#include "ui/report/comparison_plots.h"

#include "core/engine/windows.h"
#include "ui/charts/format.h"

namespace pb::ui::report {
namespace {

using analyses::Comparison;
using analyses::Trace;
using charts::gap;
using charts::Ink;
using charts::Plot;
using metrics::Metric;
using signal::Truth;

Metric metricOf(Quantity quantity)
{
    constexpr std::array byQuantity{Metric::Tpe, Metric::Amplitude, Metric::Angle,
                                    Metric::Fe,  Metric::Rfe,       Metric::Tve};
    return byQuantity.at(static_cast<std::size_t>(quantity));
}

Truth asTruth(const estimators::Estimate& estimate)
{
    return {.phasor = estimate.phasor,
            .frequencyHz = estimate.frequencyHz,
            .rocofHzPerS = estimate.rocofHzPerS,
            .magnitudeRatePerS = estimate.magnitudeRatePerS.value_or(gap)};
}

QString noteOnThreePhases(Quantity quantity, Mode mode)
{
    if (quantity == Quantity::Waveform)
        return mode == Mode::Error ? tx("first phase") : QString();
    return tx("positive sequence");
}

class PlotBuilder {
public:
    PlotBuilder(const Comparison& comparison, const PlotOptions& options) : m_comparison(comparison), m_options(options)
    {
        m_plot.x = {
            .title = options.countsFromNow ? tx("Time before now") : tx("Time"), .unit = "s", .range = options.range};
        m_plot.emptyText =
            comparison.traces.empty() ? tx("Tick an estimator in the list.") : tx("No valid estimate in this range.");
        if (const auto& recording = comparison.source.recording()) {
            for (const io::TimeSpan& hole : io::gapsIn(recording->segments))
                m_plot.shades.push_back({hole.fromS, hole.toS});
            if (recording->triggerS > 0)
                m_plot.marks.push_back({*recording->triggerS, tx("trigger")});
        }
    }

    Plot build(Quantity quantity, Mode mode)
    {
        if (quantity == Quantity::Waveform)
            mode == Mode::Error ? addDifferenceSignal() : addWaveform();
        else if (mode == Mode::Tpe)
            addTpe();
        else if (mode == Mode::DynamicTpe)
            addDynamicTpe();
        else if (mode == Mode::Error)
            m_comparison.hasTruth() ? addError(metricOf(quantity)) : addDifference(metricOf(quantity));
        else
            addValue(quantity, mode == Mode::Rate);
        if (m_comparison.source.phases() == 3)
            m_plot.note = noteOnThreePhases(quantity, mode);
        return std::move(m_plot);
    }

private:
    [[nodiscard]] double cycleS() const { return 1 / m_comparison.waveform->nominalHz; }

    template <typename Value>
    void addCurve(const QString& name, Ink ink, const engine::Timeline& timeline, Value valueAt)
    {
        std::vector<double> x(timeline.size());
        std::vector<double> y(timeline.size());
        for (std::size_t i = 0; i < x.size(); ++i) {
            x[i] = timeline.timesS[i] - m_options.zeroS;
            y[i] = valueAt(i);
        }
        m_plot.curves.push_back({name, ink, charts::makePoints(std::move(x), std::move(y))});
    }

    template <typename Value>
    void addTraces(Value valueAt)
    {
        for (std::size_t t = 0; t < m_comparison.traces.size(); ++t) {
            const Trace& trace = m_comparison.traces[t];
            addCurve(qs(trace.label), Ink::series(m_options.colours[t]), *trace.timeline,
                     [&](std::size_t i) { return valueAt(trace, i); });
            for (std::size_t i = 0; i < trace.frames.size(); ++i) {
                if (const estimators::Estimate* estimate = trace.frames[i].estimate();
                    estimate != nullptr && estimate->doubtful)
                    m_plot.curves.back().doubtful.push_back(i);
            }
        }
    }

    void addWaveform()
    {
        const signal::Waveform& waveform = *m_comparison.waveform;
        m_plot.title = tx("Waveform");
        m_plot.y.unit = qs(waveform.unit);
        m_plot.emptyText = tx("Every sample of this channel is missing.");
        for (const signal::Stretch& stretch : waveform.stretches) {
            for (std::size_t k = 0; k < stretch.phases.size(); ++k) {
                const double firstX =
                    stretch.timeOf(0).since(waveform.origin) + stretch.phases[k].skewS - m_options.zeroS;
                m_plot.curves.push_back(
                    {.name = qs(waveform.channelNames[k]),
                     .ink = Ink::phase(static_cast<int>(k)),
                     .points = std::make_shared<const charts::Points>(firstX, 1 / stretch.sampleRateHz,
                                                                      stretch.phases[k].samples, m_comparison.waveform),
                     .period = cycleS()});
            }
        }
    }

    /// Each report's cycle of the first phase, as far as the one before has not covered it.
    [[nodiscard]] charts::PointsPtr differenceSignalOf(const Trace& trace) const
    {
        const signal::Waveform& waveform = *m_comparison.waveform;
        const auto [first, end] = trace.timeline->indices(
            {m_options.range.from + m_options.zeroS - cycleS(), m_options.range.to + m_options.zeroS + cycleS()});
        std::vector<double> x;
        std::vector<double> y;
        for (std::size_t i = first; i < end; ++i) {
            const std::optional<engine::Residual> residual =
                trace.frames[i].tpePct ? engine::residualAt(waveform, trace.timeline->instants[i],
                                                            {trace.frames[i].estimate()->phasor,
                                                             trace.frequencyHzAt(i, waveform.nominalHz)},
                                                            m_comparison.settings.tpeWindow)
                                       : std::nullopt;
            for (std::size_t n = 0; residual && n < residual->values.size(); ++n) {
                const double at = residual->firstS + static_cast<double>(n) * residual->stepS - m_options.zeroS;
                if (!x.empty() && at < x.back() + residual->stepS / 2)
                    continue;
                if (!x.empty() && at > x.back() + cycleS() / 4) {
                    x.push_back(at - residual->stepS);
                    y.push_back(gap);
                }
                x.push_back(at);
                y.push_back(residual->values[n]);
            }
        }
        return charts::makePoints(std::move(x), std::move(y));
    }

    void addDifferenceSignal()
    {
        constexpr double mostSamples = 500'000;
        m_plot.title = tx("Difference signal");
        m_plot.y.unit = qs(m_comparison.waveform->unit);
        if (m_options.range.length() * m_comparison.source.sampleRateHz() > mostSamples) {
            m_plot.emptyText = tx("Zoom in to see the samples less each estimator's sinusoid.");
            return;
        }
        for (std::size_t t = 0; t < m_comparison.traces.size(); ++t)
            m_plot.curves.push_back({.name = qs(m_comparison.traces[t].label),
                                     .ink = Ink::series(m_options.colours[t]),
                                     .points = differenceSignalOf(m_comparison.traces[t]),
                                     .period = cycleS()});
    }

    void addValue(Quantity quantity, bool rate)
    {
        const double nominalHz = m_comparison.source.nominalHz();
        const QString unit = qs(m_comparison.waveform->unit);
        std::function<double(const Truth&)> valueOf;
        const auto describe = [&](const QString& title, const QString& axisUnit, double leastLength,
                                  decltype(valueOf) value) {
            m_plot.title = title;
            m_plot.y = {.unit = axisUnit, .leastLength = leastLength};
            valueOf = std::move(value);
        };
        const double size = m_comparison.hasTruth() ? m_comparison.source.generator()->scenario().magnitude : 0;
        if (quantity == Quantity::Amplitude && rate) {
            describe(tx("Amplitude rate"), unit + "/s", 1e-4 * size,
                     [](const Truth& v) { return v.magnitudeRatePerS; });
        } else if (quantity == Quantity::Amplitude) {
            describe(tx("Amplitude, RMS"), unit, 1e-4 * size, [](const Truth& v) { return std::abs(v.phasor); });
        } else if (quantity == Quantity::Phase && rate) {
            describe(tx("Phase rate"), "rad/s", 1e-3,
                     [=](const Truth& v) { return dsp::twoPi * (v.frequencyHz - nominalHz); });
        } else if (quantity == Quantity::Phase) {
            describe(tx("Phase"), "°", 0.01, [](const Truth& v) { return dsp::toWrappedDegrees(std::arg(v.phasor)); });
            m_plot.y.isAngle = true;
        } else if (quantity == Quantity::Frequency) {
            describe(tx("Frequency"), "Hz", 1e-3, [](const Truth& v) { return v.frequencyHz; });
        } else {
            describe(tx("ROCOF"), "Hz/s", 1e-3, [](const Truth& v) { return v.rocofHzPerS; });
        }
        addTraces([&](const Trace& trace, std::size_t i) {
            const estimators::Estimate* estimate = trace.frames[i].estimate();
            return estimate != nullptr ? valueOf(asTruth(*estimate)) : gap;
        });
        const engine::Timeline& timeline = *m_comparison.timeline;
        if (m_comparison.hasTruth())
            addCurve(tx("Truth"), Ink::truth(), timeline, [&](std::size_t i) { return valueOf(timeline.truth[i]); });
    }

    void describeErrorAxis(Metric metric, const QString& title)
    {
        m_plot.title = title;
        m_plot.y = {
            .unit = qs(metrics::nameOf(metric).unit), .logarithmic = m_options.logarithmicErrors, .leastLength = 1e-6};
    }

    void addError(Metric metric)
    {
        describeErrorAxis(metric, translated(metrics::nameOf(metric).label));
        m_plot.levels = limitLevels(metric, m_comparison.limits);
        std::erase_if(m_plot.levels,
                      [&](const charts::Level& level) { return !m_options.limitLines[level.secondary ? 1 : 0]; });
        addTraces([&](const Trace& trace, std::size_t i) { return trace.error(metric, i).value_or(gap); });
    }

    void addTpe()
    {
        addError(Metric::Tpe);
        m_plot.title = tpeTitle(m_comparison.settings.tpeWindow);
        if (m_comparison.hasTruth())
            addCurve(tx("TPE of the truth"), Ink::truth(1), *m_comparison.timeline,
                     [&](std::size_t i) { return m_comparison.tpeFloorPct[i].value_or(gap); });
    }

    /// A poor estimator raises its own floor, so the lowest is drawn.
    void addDynamicTpe()
    {
        addError(Metric::DynamicTpe);
        if (m_comparison.traces.empty())
            return;
        m_plot.emptyText = tx("Dynamic TPE needs seven valid reports in a row.");
        const engine::Timeline& timeline = *m_comparison.traces.front().timeline;
        addCurve(tx("Noise floor"), Ink::truth(1), timeline, [&](std::size_t i) {
            double lowest = gap;
            for (const Trace& trace : m_comparison.traces) {
                if (const std::optional<std::size_t> frame = trace.frameAt(timeline.timesS[i]);
                    frame && trace.frames[*frame].dynamicTpe)
                    lowest = std::fmin(lowest, trace.frames[*frame].dynamicTpe->floorPct);
            }
            return lowest;
        });
    }

    void addDifference(Metric metric)
    {
        if (m_options.reference >= m_comparison.traces.size())
            return;
        const Trace& reference = m_comparison.traces[m_options.reference];
        const std::map<Metric, QString> names{{Metric::Amplitude, tx("Amplitude")},
                                              {Metric::Angle, tx("Phase")},
                                              {Metric::Fe, tx("Frequency")},
                                              {Metric::Rfe, tx("ROCOF")},
                                              {Metric::Tve, tx("Phasor")}};
        describeErrorAxis(metric, tx("%1 − %2", names.at(metric), reference.label));
        m_plot.emptyText =
            m_comparison.traces.size() < 2 ? tx("Tick a second estimator to see how they differ.") : m_plot.emptyText;
        addTraces([&](const Trace& trace, std::size_t i) {
            return trace.differenceFrom(reference, metric, i).value_or(gap);
        });
        m_plot.curves.erase(m_plot.curves.begin() + static_cast<std::ptrdiff_t>(m_options.reference));
    }

    const Comparison& m_comparison;
    const PlotOptions& m_options;
    Plot m_plot;
};

} // namespace

charts::PlotPtr comparisonPlot(const Comparison& comparison, Quantity quantity, Mode mode, const PlotOptions& options)
{
    return std::make_shared<const Plot>(PlotBuilder(comparison, options).build(quantity, mode));
}

} // namespace pb::ui::report
