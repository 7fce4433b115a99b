#pragma once

#include <span>
#include <vector>

namespace pb::dsp {

/// Finds the fundamental frequency that, with its third and fifth harmonics, fits samples −halfWidth … halfWidth with
/// the least unweighted residual.
class FrequencyFit {
public:
    /// Searches lowestHz … highestHz. A harmonic that could reach the Nyquist frequency is left out.
    FrequencyFit(int halfWidth, double lowestHz, double highestHz, double sampleRateHz);

    /// The best frequency in the range; an end of the range if the residual falls towards it.
    [[nodiscard]] double frequencyHz(std::span<const double> samples) const;

private:
    class Correlator;
    struct Trial {
        double omega = 0; ///< radians a sample
        double explainedEnergy = 0;
        double stepRad = 0; ///< Gauss-Newton's next move
    };
    /// With the first `tones` of the fundamental and its harmonics.
    [[nodiscard]] Trial tryFrequency(Correlator& window, double omega, int tones) const;
    [[nodiscard]] double descend(Correlator& window, Trial current, int tones, double tolerance) const;
    [[nodiscard]] Trial coarseSearch(Correlator& window) const;

    std::vector<double> m_rowWeights;
    double m_radPerHz;
    double m_lowestRad;
    double m_highestRad;
    int m_tones;
};

} // namespace pb::dsp
