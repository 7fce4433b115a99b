#include "core/analyses/harmonics/iec_window.h"

#include "core/dsp/interpolation.h"
#include "core/dsp/kernels.h"
#include "core/engine/windows.h"

#include <algorithm>

namespace pb::analyses {

std::optional<IecWindow> IecWindow::at(const signal::Stretch& stretch, signal::Instant time, double nominalHz,
                                       double fundamentalHz, int highestOrder)
{
    IecWindow result;
    result.m_cycles = dsp::nearest(0.2 * nominalHz);
    const double exactLength = result.m_cycles * stretch.sampleRateHz / fundamentalHz;
    const int length = dsp::nearest(exactLength);
    const bool isWhole = std::abs(exactLength / length - 1) < 1e-9;

    // The nearer a bin is to Nyquist, the more samples its interpolation takes: at most two cycles to each side.
    const int widest = dsp::nearest(2 * stretch.sampleRateHz / nominalHz);
    const double usable = isWhole ? length - 1 : exactLength * dsp::SincKernel::widestBand(widest);
    const int lastBin = std::min(static_cast<int>(usable / 2), (highestOrder + 1) * result.m_cycles - 2);
    const dsp::SincKernel kernel(2 * lastBin / exactLength, widest);
    const int margin = isWhole ? 0 : kernel.halfWidth() + 1;

    const std::optional<engine::Windows> windows =
        engine::Windows::spanning(stretch, time, {length / 2 + margin, length - length / 2 - 1 + margin});
    if (!windows || !dsp::measureLevel(windows->phases().front().samples).finite)
        return std::nullopt;
    const estimators::Window& window = windows->phases().front();
    const double step = exactLength / length;
    const std::vector<double> x = isWhole ? std::vector(window.samples.begin(), window.samples.end())
                                          : kernel.interpolate(window.samples, margin, step, length);
    for (int bin = 0; bin <= lastBin; ++bin) {
        const double stepRad = dsp::twoPi * bin / length;
        result.m_bins.push_back(
            dsp::ComplexWave(-stepRad * (window.position() - margin) / step, stepRad, length).correlate(x) *
            (dsp::sqrt2 / length));
    }
    result.m_orders = std::min(highestOrder, lastBin / result.m_cycles);
    return result;
}

dsp::Complex IecWindow::phasor(int order) const
{
    return m_bins.at(static_cast<std::size_t>(order) * m_cycles);
}

std::optional<double> IecWindow::harmonicSubgroup(int order) const
{
    return rootSumOfSquares(order * m_cycles - 1, order * m_cycles + 1);
}

std::optional<double> IecWindow::interharmonicSubgroup(int order) const
{
    return rootSumOfSquares(order * m_cycles + 2, (order + 1) * m_cycles - 2);
}

std::optional<double> IecWindow::rootSumOfSquares(int firstBin, int lastBin) const
{
    // Under four cycles, as on a railway, there are too few bins between two orders to share out.
    if (m_cycles < 4 || lastBin >= std::ssize(m_bins))
        return std::nullopt;
    double power = 0;
    for (int bin = firstBin; bin <= lastBin; ++bin)
        power += std::norm(m_bins[bin]);
    return std::sqrt(power);
}

} // namespace pb::analyses
