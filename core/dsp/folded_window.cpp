#include "core/dsp/folded_window.h"

#include "core/dsp/angles.h"

#include <cassert>

namespace pb::dsp {

FoldedWindow::FoldedWindow(std::span<const double> samples, std::span<const double> rowWeights)
    : even(rowWeights.size()), odd(rowWeights.size())
{
    assert(samples.size() + 1 == 2 * rowWeights.size());
    const std::size_t centre = rowWeights.size() - 1;
    for (std::size_t n = 0; n <= centre; ++n) {
        even[n] = rowWeights[n] * (samples[centre + n] + samples[centre - n]) / 2;
        odd[n] = rowWeights[n] * (samples[centre + n] - samples[centre - n]) / 2;
    }
}

std::vector<double> foldedWeights(std::vector<double> halfWindow)
{
    halfWindow.front() /= sqrt2;
    return halfWindow;
}

} // namespace pb::dsp
