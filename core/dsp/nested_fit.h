#pragma once

#include "core/dsp/sine_spectrum.h"

namespace pb::dsp {

/// A least-squares fit to a SineSpectrum that grows by one part at a time, and gives the fit at each stage.
///
/// A part is a column for the even half and one for the odd half, so it has two coefficients. A column that those
/// before it already explain gets the coefficient zero.
class NestedFit {
public:
    static constexpr int mostParts = 9;
    struct Pair {
        double even = 0;
        double odd = 0;
    };

    explicit NestedFit(const SineSpectrum::Terms& signal);

    void add(SineSpectrum::Terms part);

    [[nodiscard]] int size() const { return m_size; }
    [[nodiscard]] double residualEnergy() const;

    /// The coefficients of parts first … end − 1, at those positions, in the fit of parts 0 … end − 1.
    [[nodiscard]] std::array<Pair, mostParts> coefficients(int first, int end) const;

    /// How much a unit of noise in each term moves the coefficients of the last part.
    [[nodiscard]] Pair noiseGain() const;

    /// What one more column over both halves, with one coefficient, would do.
    struct Addition {
        double coefficient = 0;
        double explainedEnergy = 0;
    };
    [[nodiscard]] Addition ifAdded(SineSpectrum::Terms column) const;

private:
    /// Modified Gram-Schmidt for one half.
    struct Factors {
        SineSpectrum::Half residual{};
        std::array<SineSpectrum::Half, mostParts> q{};
        std::array<std::array<double, mostParts>, mostParts> r{}; ///< by column; the diagonal is inverted
        std::array<double, mostParts> projection{};

        void append(const SineSpectrum::Half& orthogonal, int position);
    };

    Factors m_even;
    Factors m_odd;
    int m_size = 0;
};

} // namespace pb::dsp
