#include "core/dsp/kernels.h"
#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"
#include "core/input_error.h"

#include <algorithm>

namespace pb::estimators {
namespace {

using dsp::Complex;

/// The standard's reference model: demodulate at the nominal frequency, low-pass, and take frequency and ROCOF from the
/// positive sequence's angle one sample to each side.
class ReferenceModel : public Estimator {
public:
    [[nodiscard]] Reach reach() const final { return {m_halfWidth + 1, m_halfWidth + 1}; }

protected:
    /// `weight` takes the distance from the filter's centre in samples. No sample beyond `halfWidth` is read.
    ReferenceModel(const Sampling& sampling, int halfWidth, std::function<double(double)> weight)
        : Estimator(sampling), m_halfWidth(halfWidth), m_weight(std::move(weight)), m_onSample(kernelFor(0))
    {
    }

    [[nodiscard]] Outcome measure(std::span<const Window> phases) const override
    {
        std::array<Complex, 3> sequence;
        for (int k = 0; k < std::ssize(phases); ++k) {
            const Window& window = phases[k];
            const std::optional<dsp::ComplexWave> own =
                window.offset == 0 ? std::nullopt : std::optional(kernelFor(window.offset));
            for (int shift = -1; shift <= 1; ++shift)
                sequence[shift + 1] +=
                    dsp::alphaPower(k) * (own ? *own : m_onSample).correlate(window.around(m_halfWidth, shift));
        }
        return estimateFromAngles(sequence[0], sequence[1] / static_cast<double>(phases.size()), sequence[2],
                                  1 / sampling().sampleRateHz, sampling().nominalHz);
    }

private:
    [[nodiscard]] dsp::ComplexWave kernelFor(double offset) const
    {
        std::vector<double> weights(2 * m_halfWidth + 1);
        double sum = 0;
        for (int n = 0; n < std::ssize(weights); ++n)
            sum += weights[n] = m_weight(n - m_halfWidth - offset);
        for (double& weight : weights)
            weight *= dsp::sqrt2 / sum;
        const double stepRad = dsp::twoPi / sampling().samplesPerCycle();
        dsp::ComplexWave kernel(-stepRad * (m_halfWidth + offset), stepRad, 2 * m_halfWidth + 1);
        kernel.taper(weights);
        return kernel;
    }

    int m_halfWidth;
    std::function<double(double)> m_weight;
    dsp::ComplexWave m_onSample;
};

class IeeeP final : public ReferenceModel {
public:
    IeeeP(const Spec& /*spec*/, const Sampling& sampling)
        : ReferenceModel(sampling, halfWidthFor(sampling), [perCycle = sampling.samplesPerCycle()](double n) {
              return std::max(1 - std::abs(n) / perCycle, 0.0);
          })
    {
    }

private:
    /// When every report falls on a sample the triangle's ends are zero and need not be read. That is what keeps the
    /// latency to one cycle, as class P asks at twice the nominal rate.
    static int halfWidthFor(const Sampling& sampling)
    {
        return static_cast<int>(std::ceil(sampling.samplesPerCycle() + (sampling.reportsOnSamples ? 0 : 0.5))) - 1;
    }

    [[nodiscard]] Outcome measure(std::span<const Window> phases) const override
    {
        auto estimate = std::get<Estimate>(ReferenceModel::measure(phases));
        const double nominalHz = sampling().nominalHz;
        estimate.phasor /=
            std::sin(dsp::pi * (nominalHz + 1.625 * (estimate.frequencyHz - nominalHz)) / (2 * nominalHz));
        return estimate;
    }
};

struct MeasurementFilter {
    double nominalHz;
    int reportRate;
    double referenceHz;
    int order; ///< at 16 samples a cycle
};

constexpr std::array<MeasurementFilter, 11> measurementFilters{
    {{.nominalHz = 50, .reportRate = 10, .referenceHz = 1.779, .order = 806},
     {.nominalHz = 50, .reportRate = 25, .referenceHz = 4.355, .order = 338},
     {.nominalHz = 50, .reportRate = 50, .referenceHz = 7.75, .order = 142},
     {.nominalHz = 50, .reportRate = 100, .referenceHz = 14.1, .order = 66},
     {.nominalHz = 60, .reportRate = 10, .referenceHz = 1.78, .order = 968},
     {.nominalHz = 60, .reportRate = 12, .referenceHz = 2.125, .order = 816},
     {.nominalHz = 60, .reportRate = 15, .referenceHz = 2.64, .order = 662},
     {.nominalHz = 60, .reportRate = 20, .referenceHz = 3.5, .order = 502},
     {.nominalHz = 60, .reportRate = 30, .referenceHz = 5.02, .order = 306},
     {.nominalHz = 60, .reportRate = 60, .referenceHz = 8.19, .order = 164},
     {.nominalHz = 60, .reportRate = 120, .referenceHz = 16.25, .order = 70}}};

const MeasurementFilter& filterFor(const Spec& spec, const Sampling& sampling)
{
    const int rate = spec.whole("filter") > 0 ? spec.whole("filter") : sampling.reportRate;
    std::vector<Message> rates;
    for (const MeasurementFilter& filter : measurementFilters) {
        if (filter.nominalHz == sampling.nominalHz && filter.reportRate == rate)
            return filter;
        if (filter.nominalHz == sampling.nominalHz)
            rates.push_back(asMessage(filter.reportRate));
    }
    if (rates.empty())
        throw InputError(msg("the standard gives filters for 50 and 60 Hz systems only."));
    throw InputError(msg("the standard gives no filter for %1 reports a second. Set filter to one of %2.", rate,
                         Message::joined(rates, ", ")));
}

class IeeeM final : public ReferenceModel {
public:
    IeeeM(const Spec& spec, const Sampling& sampling) : IeeeM(filterFor(spec, sampling), sampling) {}

private:
    IeeeM(const MeasurementFilter& filter, const Sampling& sampling)
        : ReferenceModel(sampling, halfWidthFor(filter, sampling),
                         [halfWidth = halfWidthFor(filter, sampling),
                          scale = 4 * filter.referenceHz / sampling.sampleRateHz](double n) {
                             return dsp::sinc(scale * n) * (0.54 + 0.46 * std::cos(dsp::pi * n / halfWidth));
                         })
    {
    }

    static int halfWidthFor(const MeasurementFilter& filter, const Sampling& sampling)
    {
        return dsp::nearest(filter.order * sampling.samplesPerCycle() / 32);
    }
};

constexpr auto standardName = "IEC/IEEE 60255-118-1:2018, reference signal processing model";

} // namespace

Method ieeePMethod()
{
    return {.id = "ieee-p",
            .name = msg("IEEE reference model, class P"),
            .summary =
                msg("A triangular filter two cycles wide, with its droop corrected. It is made for three phases."),
            .source = standardName,
            .make = construct<IeeeP>};
}

Method ieeeMMethod()
{
    return {
        .id = "ieee-m",
        .name = msg("IEEE reference model, class M"),
        .summary = msg("A long Hamming low-pass filter chosen by the reporting rate. It is made for three phases."),
        .source = standardName,
        .parameters = {{.key = "filter",
                        .label = msg("Filter for"),
                        .unit = msg("reports/s"),
                        .help = msg("Use the standard's filter for this reporting rate; 0 follows the rate in use."),
                        .kind = Parameter::Whole{.initial = 0, .lowest = 0, .highest = 120}}},
        .make = construct<IeeeM>};
}

} // namespace pb::estimators
