#pragma once

#include "core/dsp/least_squares.h"

namespace pb::dsp {

/// The even and odd halves of some samples about their middle, from there outward. A fit over a symmetric window splits
/// into one fit to each half, with half the rows and half the columns.
class FoldedWindow {
public:
    /// Row n is multiplied by `rowWeights[n]`. Of an odd number of samples, row 0 is the middle one.
    FoldedWindow(std::span<const double> samples, std::span<const double> rowWeights);

    [[nodiscard]] std::span<const double> even() const { return m_halves[0]; }
    [[nodiscard]] std::span<const double> odd() const { return m_halves[1]; }

private:
    Columns m_halves;
};

/// Row weights for a folded fit. Every row stands for two samples except the centre one, which is weighted down.
[[nodiscard]] std::vector<double> foldedWeights(std::vector<double> halfWindow);

} // namespace pb::dsp
