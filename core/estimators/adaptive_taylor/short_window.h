#pragma once

#include "core/dsp/disturbed_taylor_fit.h"
#include "core/estimators/estimator.h"

/// Step 1. Three cycles give the estimate, at any reporting rate.
namespace pb::estimators::adaptive {

/// As a share of the fundamental's energy, a residual that cannot hide anything that matters.
inline constexpr double negligibleShare = 1e-10;
/// The carrier stays within this share of the nominal frequency.
inline constexpr double trackingRange = 0.3;

/// Each is expanded about the sample nearest to the report instant.
using Tones = std::vector<dsp::PhasorPolynomial>;

struct ShortFit : dsp::DisturbedTaylorFit::Result {
    int middle = 0; ///< of its window, in samples after the one nearest to the report instant
    bool hasDecay = false;

    /// ρ: the residual's RMS over the fundamental's.
    [[nodiscard]] double misfit() const { return std::sqrt(residualShare()); }
};

/// Where the short window lies, and its model.
struct ShortWindow {
    explicit ShortWindow(const Sampling& forSampling);

    /// Where a fit's carrier should go next.
    [[nodiscard]] double nextCarrierHz(const dsp::PhasorPolynomial& fitted) const;

    Sampling sampling;
    int cycle; ///< in samples
    dsp::DisturbedTaylorFit model;
    /// It ends this many samples ahead: a cycle and a half, or two reporting periods if that is less, but at least a
    /// cycle.
    int ahead;
};

/// The short windows of one report: its own, and those whole cycles before it.
class ShortFits {
public:
    /// Both must outlive this.
    ShortFits(const ShortWindow& shape, const Window& window) : m_shape(shape), m_window(window) {}

    [[nodiscard]] const ShortWindow& shape() const { return m_shape; }
    [[nodiscard]] const Window& window() const { return m_window; }
    [[nodiscard]] bool has(int cyclesBack) const
    {
        return m_window.centre + middleOf(cyclesBack) >= m_shape.model.halfWidth();
    }

    /// Once, at that carrier.
    [[nodiscard]] ShortFit glance(int cyclesBack, double carrierHz);
    /// Without `tones`, and with the carrier, and the harmonics with it, moved to the fitted frequency.
    [[nodiscard]] ShortFit track(int cyclesBack, double carrierHz, const Tones& tones = {});
    /// The same again with a decaying offset, if that explains most of what `plain` leaves.
    [[nodiscard]] ShortFit withDecay(const ShortFit& plain, const Tones& tones = {});
    /// The variance of a term, were all that is not near the carrier white noise.
    [[nodiscard]] double roughness(const ShortFit& fit) const;

private:
    using Terms = dsp::DisturbedTaylorFit::Terms;

    [[nodiscard]] int middleOf(int cyclesBack) const
    {
        return m_shape.ahead - m_shape.model.halfWidth() - cyclesBack * m_shape.cycle;
    }
    [[nodiscard]] Terms termsAt(int middle, const Tones& tones);
    [[nodiscard]] ShortFit tracked(const Terms& signal, int middle, double carrierHz) const;

    const ShortWindow& m_shape;
    const Window& m_window;
    std::vector<std::pair<int, Terms>> m_known; ///< by the window's middle
};

} // namespace pb::estimators::adaptive
