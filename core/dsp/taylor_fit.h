#pragma once

#include "core/dsp/angles.h"
#include "core/dsp/least_squares.h"
#include "core/dsp/windows.h"

#include <array>
#include <optional>
#include <span>
#include <vector>

namespace pb::dsp {

inline constexpr int highestTaylorOrder = 4;

/// x(τ) = Re{(c0 + c1·τ + c2·τ² + …)·e^(j2π·carrierHz·τ)}, with τ in seconds and c0 a peak value.
struct PhasorPolynomial {
    std::array<Complex, highestTaylorOrder + 1> c{};
    double carrierHz = 0;

    /// The same signal, expanded about τ = `seconds`.
    [[nodiscard]] PhasorPolynomial movedBy(double seconds) const;

    [[nodiscard]] double amplitudeRatePerS() const;
    [[nodiscard]] double frequencyHz() const;
    [[nodiscard]] double rocofHzPerS() const;
};

/// A weighted least-squares fit of a PhasorPolynomial to samples −halfWidth … halfWidth. Each row is multiplied by the
/// taper, so the weights are its square.
class TaylorFit {
public:
    TaylorFit(int halfWidth, int order, Taper taper, double sampleRateHz);

    [[nodiscard]] int halfWidth() const { return m_halfWidth; }

    /// Solves the fit afresh; `samples` has 2·halfWidth + 1 values.
    [[nodiscard]] PhasorPolynomial fit(std::span<const double> samples, double carrierHz) const;

private:
    friend class TaylorFilter;
    struct Basis {
        Columns even;
        Columns odd;
    };
    [[nodiscard]] Basis basis(double carrierHz) const;
    [[nodiscard]] PhasorPolynomial assemble(std::span<const double> even, std::span<const double> odd,
                                            double carrierHz) const;

    int m_halfWidth;
    int m_order;
    double m_sampleRateHz;
    std::vector<double> m_rowWeights;
};

/// A TaylorFit solved once for a fixed carrier.
class TaylorFilter {
public:
    /// Empty if the window has too few samples to determine the polynomial.
    [[nodiscard]] static std::optional<TaylorFilter> design(const TaylorFit& fit, double carrierHz);

    [[nodiscard]] PhasorPolynomial apply(std::span<const double> samples) const;

private:
    TaylorFilter(TaylorFit fit, double carrierHz, const Columns& even, const Columns& odd);

    TaylorFit m_fit;
    double m_carrierHz;
    Columns m_even; ///< unfolded and with the taper, so that they apply to the samples as they are
    Columns m_odd;
};

} // namespace pb::dsp
