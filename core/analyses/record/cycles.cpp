#include "core/analyses/record/cycles.h"

#include "core/dsp/kernels.h"
#include "core/estimators/estimator.h"

namespace pb::analyses::record {

void appendCycles(std::vector<Cycle>& cycles, std::span<const double> samples, double startS, double sampleRateHz,
                  double nominalHz)
{
    const estimators::Sampling sampling{.sampleRateHz = sampleRateHz, .nominalHz = nominalHz};
    if (!sampling.isFastEnough() || sampling.samplesPerCycle() > static_cast<double>(samples.size()))
        return;
    const auto length = static_cast<std::size_t>(std::lround(sampling.samplesPerCycle()));
    for (std::size_t first = 0; first + length <= samples.size(); first += length / 2) {
        if (const dsp::Level level = dsp::measureLevel(samples.subspan(first, length)); level.finite)
            cycles.push_back({.timeS = startS + static_cast<double>(2 * first + length - 1) / 2 / sampleRateHz,
                              .rms = level.isFlat() ? 0 : level.acRms});
    }
}

} // namespace pb::analyses::record
