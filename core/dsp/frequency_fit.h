#pragma once

#include <span>
#include <vector>

namespace pb::dsp {

struct FoldedWindow;

/// Finds the fundamental frequency whose harmonics fit samples −halfWidth … halfWidth with the least unweighted
/// residual.
class FrequencyFit {
public:
    /// Searches lowestHz … highestHz. Those of `orders` that could reach the Nyquist frequency are left out.
    FrequencyFit(int halfWidth, std::vector<int> orders, double lowestHz, double highestHz, double sampleRateHz);

    /// The best frequency in the range; an end of the range if the residual falls towards it.
    [[nodiscard]] double frequencyHz(std::span<const double> samples) const;

private:
    struct Trial {
        double residualEnergy = 0;
        double stepRad = 0; ///< Gauss-Newton's next move, per sample
    };
    [[nodiscard]] Trial tryFrequency(const FoldedWindow& window, double omega, std::span<const int> orders) const;
    [[nodiscard]] double descend(const FoldedWindow& window, double omega, std::span<const int> orders,
                                 double tolerance) const;
    [[nodiscard]] double coarseSearch(const FoldedWindow& window) const;

    std::vector<int> m_orders;
    std::vector<double> m_rowWeights;
    double m_radPerHz;
    double m_lowestRad;
    double m_highestRad;
};

} // namespace pb::dsp
