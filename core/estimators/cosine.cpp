#include "core/dsp/boxcar.h"
#include "core/dsp/kernels.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

namespace pb::estimators {
namespace {

/// A one-cycle cosine filter, whose own output a quarter of a cycle earlier takes the place of the sine filter.
class CosineFilter final : public PerPhaseEstimator {
public:
    CosineFilter(const Spec& /*spec*/, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_cycle(sampling.samplesPerCycle()), m_side(dsp::nearest(m_cycle / 2)),
          m_later(tapsAbout(m_cycle / 8)), m_earlier(tapsAbout(-m_cycle / 8))
    {
    }

    [[nodiscard]] Reach reach() const override { return {m_side + halfWidth(), m_side + halfWidth()}; }

private:
    [[nodiscard]] int halfWidth() const { return dsp::Boxcar{.length = m_cycle, .centre = m_cycle / 8}.last(); }

    [[nodiscard]] std::vector<double> tapsAbout(double centre) const
    {
        std::vector<double> taps;
        for (int n = -halfWidth(); n <= halfWidth(); ++n)
            taps.push_back(2 * dsp::Boxcar{.length = m_cycle, .centre = centre}.weightAt(n) *
                           std::cos(dsp::twoPi * (n - centre) / m_cycle));
        return taps;
    }

    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        // Turning back by an eighth of a cycle, and from peak to RMS.
        constexpr dsp::Complex toPhasor(0.5, -0.5);
        const auto at = [&](int shift) {
            return toPhasor *
                   dsp::dotPair(m_later, m_earlier, window.around(static_cast<int>(m_later.size() / 2), shift));
        };
        const double stepS = 1 / sampling().sampleRateHz;
        return advanced(estimateFromAngles(at(-m_side), at(0), at(m_side), m_side * stepS, sampling().nominalHz),
                        window.offset * stepS);
    }

    double m_cycle; ///< in samples
    int m_side;
    std::vector<double> m_later;
    std::vector<double> m_earlier;
};

} // namespace

Method cosineMethod()
{
    return {.id = "cosine",
            .name = msg("Cosine filter"),
            .summary = msg("The filter of many relays. It rejects most of a decaying offset, and is poor off nominal."),
            .source = "After Schweitzer and Hou, Filtering for protective relays, 1993",
            .make = construct<CosineFilter>};
}

} // namespace pb::estimators
