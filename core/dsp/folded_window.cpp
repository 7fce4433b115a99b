#include "core/dsp/folded_window.h"

#include "core/dsp/angles.h"
#include "core/dsp/vectorised.h"

#include <cassert>

namespace pb::dsp {
namespace {

PB_VECTORISED void fold(std::span<const double> samples, std::span<const double> rowWeights, double* __restrict even,
                        double* __restrict odd)
{
    const std::size_t above = samples.size() / 2;
    const std::size_t below = (samples.size() - 1) / 2;
    for (std::size_t n = 0; n < rowWeights.size(); ++n) {
        even[n] = rowWeights[n] * (samples[above + n] + samples[below - n]) / 2;
        odd[n] = rowWeights[n] * (samples[above + n] - samples[below - n]) / 2;
    }
}

} // namespace

FoldedWindow::FoldedWindow(std::span<const double> samples, std::span<const double> rowWeights)
    : m_rows(rowWeights.size()), m_long(2 * m_rows > m_short.size() ? 2 * m_rows : 0)
{
    assert((samples.size() + 1) / 2 == rowWeights.size());
    double* const halves = m_long.empty() ? m_short.data() : m_long.data();
    fold(samples, rowWeights, halves, halves + m_rows);
}

std::vector<double> foldedWeights(std::vector<double> halfWindow)
{
    halfWindow.front() /= sqrt2;
    return halfWindow;
}

} // namespace pb::dsp
