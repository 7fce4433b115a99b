#include "core/estimators/adaptive_taylor/steadied_rocof.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

constexpr double deviations = 5;
constexpr double mostForMisfitHzPerS = 0.2;
/// The two slopes differ by this share of the noise in one window's ROCOF.
constexpr double laterNoiseShare = 0.2;

/// `difference` where noise can account for it, fading to nothing at twice that.
double withinNoise(double difference, double allowed)
{
    const double size = std::min(std::abs(difference), 2 * allowed - std::abs(difference));
    return size > 0 ? std::copysign(size, difference) : 0;
}

} // namespace

double rocofCorrection(ShortFits& fits, const Cleaned& cleaned)
{
    const ShortFit& now = cleaned.now;
    const auto slopeFrom = [&](int cycles) {
        const ShortFit plain = fits.track(cycles, now.quadratic.carrierHz, cleaned.tones);
        const ShortFit earlier = now.hasDecay ? fits.withDecay(plain, cleaned.tones) : plain;
        return (now.quadratic.frequencyHz() - earlier.quadratic.frequencyHz()) * fits.shape().sampling.sampleRateHz /
               (now.middle - earlier.middle);
    };
    // Modulation inflates the residual, and high harmonics the roughness; noise shows in both. The residual has few
    // degrees of freedom, hence the margin on it.
    const double allowed =
        deviations * now.rocofGain * std::sqrt(std::min(16 * now.noiseVariance, fits.roughness(now)));
    const double misfit = now.rocofGain * std::sqrt(now.noiseVariance);
    const double slope = slopeFrom(2);
    const double difference = slope - now.quadratic.rocofHzPerS();
    const double correction =
        withinNoise(difference, std::max(allowed, std::min(deviations * misfit, mostForMisfitHzPerS)));
    if (correction != difference || !fits.has(4))
        return correction;
    return correction + withinNoise(slopeFrom(4) - slope, laterNoiseShare * allowed);
}

} // namespace pb::estimators::adaptive
