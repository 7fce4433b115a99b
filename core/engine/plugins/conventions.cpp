#include "core/engine/plugins/conventions.h"

#include "core/text.h"

#include <algorithm>
#include <numbers>

namespace pb::engine::plugins {
namespace {

using dsp::Complex;
using std::numbers::sqrt2;

constexpr double rms = 100;
constexpr double startRad = 0.4;
/// Off nominal, a wrong time turns the phasor one way above and the other way below, and a wrong reference does not.
constexpr double offsetShare = 0.009;
constexpr double rampHzPerS = 1;

/// Means over the valid reports for one signal.
struct Reading {
    Complex ratio;         ///< the phasor over the true one
    Complex mirroredRatio; ///< the same of its conjugate
    double size = 0;       ///< the magnitude of either
    double frequencyHz = 0;
    double rocofHzPerS = 0;
};

struct Prober {
    const Ask& ask;
    estimators::Sampling sampling;
    int phases = 1;
    double leadInS = 0;

    /// A ramp starts half a second before the first report that counts. All is NaN if none of those is valid.
    [[nodiscard]] Reading read(double offsetHz, double rocofHzPerS) const
    {
        const double firstS = std::ceil(leadInS);
        const auto angleAt = [&](double timeS) {
            const double rampS = std::max(timeS - firstS + 0.5, 0.0);
            return startRad + dsp::twoPi * (offsetHz * timeS + rocofHzPerS * rampS * rampS / 2);
        };
        const Padding padding = reportsAround(sampling.reportRate, leadInS);
        const int reports = std::max(sampling.reportRate, 4);
        Request request{.sampling = sampling};
        for (int i = -padding.before; i < reports + padding.after; ++i)
            request.timesS.push_back(firstS + static_cast<double>(i) / sampling.reportRate);
        std::vector<std::vector<double>> samples(phases);
        for (int n = 0; n < (request.timesS.back() + lookAheadS) * sampling.sampleRateHz; ++n) {
            const double timeS = n / sampling.sampleRateHz;
            for (int k = 0; k < phases; ++k)
                samples[k].push_back(sqrt2 * rms *
                                     std::cos(dsp::twoPi * (sampling.nominalHz * timeS - k / 3.0) + angleAt(timeS)));
        }
        request.phases.assign(samples.begin(), samples.end());

        const Answer answer = ask(request);
        Reading sum;
        double count = 0;
        for (int i = padding.before; i < padding.before + reports; ++i) {
            if (const std::optional<estimators::Estimate>& estimate = answer[i]) {
                const Complex truth = std::polar(rms, angleAt(request.timesS[i]));
                sum.ratio += estimate->phasor / truth;
                sum.mirroredRatio += std::conj(estimate->phasor) / truth;
                sum.size += std::abs(estimate->phasor) / rms;
                sum.frequencyHz += estimate->frequencyHz;
                sum.rocofHzPerS += estimate->rocofHzPerS;
                ++count;
            }
        }
        return {.ratio = sum.ratio / count,
                .mirroredRatio = sum.mirroredRatio / count,
                .size = sum.size / count,
                .frequencyHz = sum.frequencyHz / count,
                .rocofHzPerS = sum.rocofHzPerS / count};
    }
};

bool isAbout(double value, double wanted, double share)
{
    return std::abs(value / wanted - 1) < share;
}

Message scaleNote(double gain)
{
    constexpr double within = 0.02;
    if (isAbout(gain, sqrt2, within))
        return msg("its magnitude is √2 times the true one, which looks like peak for RMS. Divide it by √2.");
    if (isAbout(gain, 1 / sqrt2, within))
        return msg("its magnitude is 1/√2 of the true one, which looks like half the peak for RMS. Multiply it by √2.");
    return {};
}

Message referenceNote(double angleRad)
{
    const auto isAt = [&](double wantedRad) {
        return std::abs(std::remainder(angleRad - wantedRad, dsp::twoPi)) < 0.05;
    };
    if (isAt(dsp::pi / 2))
        return msg("its angle leads by 90°, which looks like sine for cosine. Measure it against the cosine.");
    if (isAt(-dsp::pi / 2))
        return msg("its angle lags by 90°, which looks like sine for cosine. Measure it against the cosine.");
    if (isAt(dsp::pi))
        return msg("its phasor is 180° off, which looks like a reversed sign.");
    return {};
}

std::vector<Message> phasorNotes(const Reading& above, const Reading& below, double nominalHz)
{
    const auto isSteady = [&](Complex Reading::*ratio) {
        return std::abs(above.*ratio) > 0.98 * above.size && std::abs(below.*ratio) > 0.98 * below.size;
    };
    std::vector<Message> notes{scaleNote((above.size + below.size) / 2)};
    const bool isMirrored = !isSteady(&Reading::ratio);
    const auto ratio = isMirrored ? &Reading::mirroredRatio : &Reading::ratio;
    if (!isSteady(ratio))
        return notes;
    if (isMirrored)
        notes.push_back(msg("its angle turns the wrong way, which looks like a reversed sign in the exponent. Take the "
                            "conjugate."));

    const double turnRad = dsp::angleBetween(below.*ratio, above.*ratio) / 2;
    const double angleRad = std::arg(below.*ratio) + turnRad;
    const double shiftS = turnRad / (dsp::twoPi * offsetShare * nominalHz);
    const std::string milliseconds = toText(1000 * std::abs(shiftS), 3);
    // No window is shorter than half a cycle, so a smaller shift is an error of the method.
    if (std::abs(shiftS) * nominalHz < 0.2) {
        notes.push_back(referenceNote(angleRad));
        return notes;
    }
    notes.push_back(shiftS < 0
                        ? msg("its phasor is that of %1 ms before the report instant, which looks like a stamp at "
                              "the window's end, or a phase counted from its start. Refer both to its centre.",
                              milliseconds)
                        : msg("its phasor is that of %1 ms after the report instant, which looks like a stamp at "
                              "the window's start, or a phase counted from its end. Refer both to its centre.",
                              milliseconds));
    // A phase counted from the window's edge has the carrier's turn in it too, which may be any angle.
    if (std::abs(std::remainder(angleRad - dsp::twoPi * nominalHz * shiftS, dsp::twoPi)) > 0.5)
        notes.push_back(referenceNote(angleRad));
    return notes;
}

Message frequencyNote(const Reading& above, const Reading& below, double nominalHz)
{
    const double middleHz = (above.frequencyHz + below.frequencyHz) / 2;
    const double slope = (above.frequencyHz - below.frequencyHz) / (2 * offsetShare * nominalHz);
    if (isAbout(slope, -1, 0.1))
        return msg("its frequency falls as the true one rises, which looks like a reversed sign.");
    if (isAbout(slope, dsp::twoPi, 0.1))
        return msg("its frequency moves 2π times too far, which looks like rad/s for Hz.");
    if (isAbout(slope, 1, 0.1) && std::abs(middleHz) < offsetShare * nominalHz)
        return msg("its frequency looks like the deviation from nominal. Add the nominal frequency.");
    return {};
}

/// The mean of a noisy ROCOF may be anything, so it must also be near zero where the frequency is steady.
Message rocofNote(const Reading& steady, const Reading& ramp)
{
    if (!(std::abs(steady.rocofHzPerS) < 0.1 * std::abs(ramp.rocofHzPerS)))
        return {};
    if (isAbout(ramp.rocofHzPerS, -rampHzPerS, 0.1))
        return msg("its ROCOF is negative on a rising frequency, which looks like a reversed sign.");
    if (isAbout(ramp.rocofHzPerS, dsp::twoPi * rampHzPerS, 0.1))
        return msg("its ROCOF is 2π times the true one, which looks like rad/s² for Hz/s.");
    return {};
}

} // namespace

std::vector<Message> missedConventions(const Ask& ask, const estimators::Sampling& sampling, int phases, double leadInS)
{
    const Prober prober{.ask = ask, .sampling = sampling, .phases = phases, .leadInS = leadInS};
    const double offsetHz = offsetShare * sampling.nominalHz;
    const Reading above = prober.read(offsetHz, 0);
    const Reading below = prober.read(-offsetHz, 0);
    std::vector<Message> notes = phasorNotes(above, below, sampling.nominalHz);
    notes.push_back(frequencyNote(above, below, sampling.nominalHz));
    notes.push_back(rocofNote(above, prober.read(-rampHzPerS, rampHzPerS)));
    std::erase_if(notes, std::mem_fn(&Message::empty));
    return notes;
}

} // namespace pb::engine::plugins
