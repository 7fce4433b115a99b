#pragma once

#include <span>
#include <vector>

namespace pb::dsp {

/// The even and odd halves of samples −H … H, for n = 0 … H. A fit over a symmetric window splits into one fit to each
/// half, with half the rows and half the columns.
struct FoldedWindow {
    /// Row n is multiplied by `rowWeights[n]`, which come from foldedWeights().
    FoldedWindow(std::span<const double> samples, std::span<const double> rowWeights);

    std::vector<double> even;
    std::vector<double> odd;
};

/// Row weights for a folded fit. Every row stands for two samples except the centre one, which is weighted down.
[[nodiscard]] std::vector<double> foldedWeights(std::vector<double> halfWindow);

} // namespace pb::dsp
