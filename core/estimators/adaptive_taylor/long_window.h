#pragma once

#include "core/dsp/sine_spectrum.h"
#include "core/dsp/taylor_fit.h"
#include "core/estimators/estimator.h"

/// Step 2. A long window, which ends with the short one, shows the tones. Frequencies are in its bins, which are one
/// over its length.
namespace pb::estimators::adaptive {

/// Beside DC and harmonics.
struct LongModel {
    double carrier = 0;  ///< of the fundamental, which is of order 2
    bool isWide = false; ///< steady tones beside the carrier follow its modulation
    std::vector<double> tones;
    int toneOrder = 1;
    int lowestHarmonic = 2;
};

/// Re{(c0 + c1·u + c2·u²)·e^(jπ·carrier·u)}, with u from −1 to 1 across the window.
struct LongPart {
    double carrier = 0;
    std::array<dsp::Complex, 3> c{};

    /// Its frequency, less the carrier.
    [[nodiscard]] double offset() const { return (c[1] * std::conj(c[0])).imag() / (dsp::pi * std::norm(c[0])); }
};

struct LongFit {
    LongModel model;
    LongPart fundamental;
    std::vector<LongPart> tones;
    std::vector<double> residual; ///< term m, which lies at m/2 bins, is at m − 1
    double residualEnergy = 0;

    [[nodiscard]] double residualShare() const { return residualEnergy / (2 * std::norm(fundamental.c[0])); }
};

class LongWindow {
public:
    /// The even half's terms, and the odd half's.
    using Terms = std::array<std::vector<double>, 2>;

    /// It ends `ahead` samples after the one nearest to the report instant.
    LongWindow(const Sampling& sampling, int halfWidth, int ahead);

    [[nodiscard]] int samplesBefore() const { return m_band.halfWidth() - m_middle; }
    [[nodiscard]] double binHz() const { return m_sampling.sampleRateHz * m_band.stepRad() / dsp::pi; }
    [[nodiscard]] double nominalBins() const { return m_sampling.nominalHz / binHz(); }
    /// Of the band, short of its edge and of the Nyquist frequency.
    [[nodiscard]] double highestBins() const
    {
        return std::min(m_band.termCount() / 2.0 - 0.5, 0.475 * m_sampling.sampleRateHz / binHz());
    }

    [[nodiscard]] Terms termsOf(const Window& window) const;
    [[nodiscard]] LongFit fit(const Terms& signal, const LongModel& model) const;
    /// Expanded about the sample nearest to the report instant.
    [[nodiscard]] dsp::PhasorPolynomial polynomialOf(const LongPart& part) const;

private:
    Sampling m_sampling;
    dsp::SineBand m_band;
    int m_middle;
};

/// In the order of LongFit::residual.
[[nodiscard]] std::vector<double> interleaved(const LongWindow::Terms& terms);

} // namespace pb::estimators::adaptive
