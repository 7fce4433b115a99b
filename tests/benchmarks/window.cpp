#include "core/dsp/kernels.h"
#include "tests/benchmarks/measure.h"
#include "tests/support/bench_window.h"
#include "ui/pages/live/live_page.h"

#include <QApplication>
#include <QThread>

namespace pb::benchmark {
namespace {

/// Without sleeping for long, and with the painting that follows.
void catchUp(test::BenchWindow& bench)
{
    for (; !bench.page().isSettled(); QThread::usleep(100))
        QApplication::processEvents();
    QApplication::processEvents();
}

void livePage()
{
    std::optional<test::BenchWindow> bench;
    reportTime("Live page: from making the window to first curves", bestSeconds([&] { bench.emplace(); }, 1), 1);
    auto& page = dynamic_cast<ui::LivePage&>(bench->page());
    page.playback().setRunning(false);
    constexpr int frames = 100;
    const double runS = bestSeconds(
        [&] {
            for (int frame = 0; frame < frames; ++frame) {
                emit page.playback().advanced(0.02);
                catchUp(*bench);
            }
        },
        3);
    reportTime("Live page, default line-up: a frame, worked out and drawn", runS / frames, 0.010);
    constexpr int changes = 10;
    const double changesS = bestSeconds(
        [&] {
            for (int change = 0; change < changes; ++change) {
                bench->session().edit([](project::Project& project) { project.scenario.offsetHz += 0.01; });
                catchUp(*bench);
            }
        },
        3);
    reportTime("Live page: a changed control shows", changesS / changes, 0.1);
}

void longChannel()
{
    constexpr int samples = 40'000'000;
    const auto values = std::make_shared<const std::vector<double>>(dsp::ComplexWave(0, 0.05, samples).cos);
    ui::charts::Plot plot;
    plot.curves.push_back({.points = std::make_shared<const ui::charts::Points>(0, 1, *values, values)});
    ui::charts::XLink link;
    link.setWhole({0, samples});
    ui::charts::ChartView view(&link);
    view.resize(1070, 600);
    view.setPlot(std::make_shared<const ui::charts::Plot>(plot));
    view.show();
    double worstS = 0;
    for (int length = samples; length > 100; length /= 3) {
        link.show({0, 0.9 * length});
        worstS = std::max(worstS, bestSeconds(
                                      [&] {
                                          link.pan(0.01 * length);
                                          QApplication::processEvents();
                                          view.repaint();
                                      },
                                      5));
    }
    reportTime("Pan on 40 million samples, at the slowest zoom", worstS, 0.033);
}

} // namespace

void window()
{
    livePage();
    longChannel();
}

} // namespace pb::benchmark
