#pragma once

#include <array>
#include <span>
#include <vector>

namespace pb::dsp {

/// The even and odd halves of some samples about their middle, from there outward. A fit over a symmetric window splits
/// into one fit to each half, with half the rows and half the columns.
class FoldedWindow {
public:
    /// Row n is multiplied by `rowWeights[n]`. Of an odd number of samples, row 0 is the middle one.
    FoldedWindow(std::span<const double> samples, std::span<const double> rowWeights);

    [[nodiscard]] std::span<const double> even() const
    {
        return {m_long.empty() ? m_short.data() : m_long.data(), m_rows};
    }
    [[nodiscard]] std::span<const double> odd() const { return {even().data() + m_rows, m_rows}; }

private:
    std::size_t m_rows;
    /// Both halves, if they fit. Allocating and clearing them would take longer than folding.
    alignas(32) std::array<double, 1024> m_short;
    std::vector<double> m_long;
};

/// Row weights for a folded fit. Every row stands for two samples except the centre one, which is weighted down.
[[nodiscard]] std::vector<double> foldedWeights(std::vector<double> halfWindow);

} // namespace pb::dsp
