#pragma once

#include "core/dsp/taylor_fit.h"
#include "core/estimators/estimator.h"

namespace pb::estimators {

/// The fit of patent CN 111830348 B: a cubic phasor at the nominal frequency over a cycle to each side, unweighted.
class OscillationFit {
public:
    explicit OscillationFit(const Sampling& sampling);

    [[nodiscard]] int halfWidth() const { return m_halfWidth; }

    /// The polynomial about the sample `shift` after the window's centre.
    [[nodiscard]] dsp::PhasorPolynomial at(const Window& window, int shift = 0) const
    {
        return m_filter.apply(window.around(m_halfWidth, shift));
    }

private:
    int m_halfWidth;
    dsp::TaylorFilter m_filter;
};

} // namespace pb::estimators
