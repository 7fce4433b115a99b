#include "core/io/phasors/frequency_kind.h"

#include "core/metrics/statistics.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

enum class Kind { Absolute, Deviation, DeviationInMillihertz, AbsoluteInMillihertz };

/// What some of a device's valid frames show.
struct Sample {
    std::vector<double> values;
    std::vector<double> turningHz; ///< of the angle since the frame before; NaN if that is not there

    explicit Sample(const PhasorDevice& device)
    {
        constexpr std::size_t mostFrames = 2000;
        const PhasorChannel& channel = device.channels.front();
        const std::vector<double>& timesS = device.times.sinceFirstS;
        for (std::size_t i = 0; i < device.frames(); ++i) {
            if (!device.isValid(i) || std::isnan(device.frequencyHz[i]))
                continue;
            const bool follows = i > 0 && device.isValid(i - 1, channel);
            values.push_back(device.frequencyHz[i]);
            turningHz.push_back(follows ? dsp::wrapRadians(channel.angleRad[i] - channel.angleRad[i - 1]) /
                                              (dsp::twoPi * (timesS[i] - timesS[i - 1]))
                                        : std::nan(""));
            i += device.frames() / mostFrames;
        }
    }

    /// How far they usually are from the turning, if they count in `unitHz` from `zero`. NaN if nothing shows it.
    [[nodiscard]] double misfitHz(double unitHz, double zero = 0) const
    {
        std::vector<double> misfits;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isnan(turningHz[i]))
                misfits.push_back(std::abs((values[i] - zero) * unitHz - turningHz[i]));
        }
        return misfits.empty() ? std::nan("") : metrics::quantile(misfits, 0.5);
    }

    [[nodiscard]] bool areTheTurningInMillihertz() const { return misfitHz(1e-3) < 0.25 * misfitHz(0); }

    [[nodiscard]] std::optional<double> systemNear(double unitHz) const
    {
        for (const double nominalHz : {50.0, 60.0}) {
            if (2 * std::ranges::count_if(values,
                                          [=](double value) { return std::abs(value * unitHz - nominalHz) < 4; }) >
                std::ssize(values))
                return nominalHz;
        }
        return std::nullopt;
    }
};

Kind guessKind(const Sample& sample, std::vector<Message>& warnings)
{
    const std::string& option = PhasorMapping::nameOf(Key::FrequencyKind);
    const double median = metrics::quantile(sample.values, 0.5);
    const bool fitsMillihertz = sample.areTheTurningInMillihertz();
    // A device that is stuck at 50 Hz on a grid at 50.05 Hz must not be read as if it were right.
    if (const std::optional<double> nominalHz = sample.systemNear(1)) {
        if (fitsMillihertz && sample.misfitHz(1e-3) < 0.25 * sample.misfitHz(1, *nominalHz))
            warnings.push_back(msg(
                "The frequencies are taken as absolute, but the angle turns as if they were deviations in mHz (%1).",
                option));
        return Kind::Absolute;
    }
    if (fitsMillihertz) {
        warnings.push_back(msg("No heading says so, but the angle shows the frequencies to be deviations from nominal "
                               "in mHz, and they are taken as such (%1).",
                               option));
        return Kind::DeviationInMillihertz;
    }
    if (std::ranges::all_of(sample.values, [](double value) { return std::abs(value) < 10; })) {
        warnings.push_back(
            msg("The frequencies are all below 10, so they are taken as deviations from nominal in Hz (%1).", option));
        return Kind::Deviation;
    }
    if (std::abs(median / 16.7 - 1) > 0.05 && std::abs(median / 400 - 1) > 0.05)
        warnings.push_back(
            msg("The frequencies are about %1, and are taken as absolute. Are they deviations from nominal (%2)?",
                toText(median, 4), option));
    return Kind::Absolute;
}

Kind kindOf(const Sample& sample, const Heading& heading, const PhasorMapping& mapping, std::vector<Message>& warnings)
{
    if (const std::optional<std::string> given = mapping.get(Key::FrequencyKind))
        return given == "absolute" ? Kind::Absolute
                                   : (given == "deviation" ? Kind::Deviation : Kind::DeviationInMillihertz);
    if (heading.says({u"mhz"}))
        return sample.systemNear(1e-3) ? Kind::AbsoluteInMillihertz : Kind::DeviationInMillihertz;
    if (heading.says({u"df", u"dev", u"deviation", u"delta", u"offset"}) &&
        (heading.says({u"hz"}) || !sample.areTheTurningInMillihertz()))
        return Kind::Deviation;
    return sample.values.empty() ? Kind::Absolute : guessKind(sample, warnings);
}

} // namespace

void interpretFrequency(PhasorDevice& device, const Heading& heading, const PhasorMapping& mapping)
{
    if (device.frequencyHz.empty())
        return;
    const Sample sample(device);
    const Kind kind = kindOf(sample, heading, mapping, device.warnings);
    const bool inMillihertz = kind == Kind::DeviationInMillihertz || kind == Kind::AbsoluteInMillihertz;
    device.frequencyIsDeviation = kind == Kind::Deviation || kind == Kind::DeviationInMillihertz;
    for (std::size_t i = 0; inMillihertz && i < device.frames(); ++i)
        device.frequencyHz[i] /= 1000;

    const std::optional<double> shownHz =
        device.frequencyIsDeviation ? std::nullopt : sample.systemNear(inMillihertz ? 1e-3 : 1);
    if (shownHz && device.nominalHz && shownHz != device.nominalHz)
        device.warnings.push_back(msg("The file declares %1 Hz, but its frequencies are near %2 Hz, which is used.",
                                      *device.nominalHz, *shownHz));
    if (shownHz)
        device.nominalHz = shownHz;
}

} // namespace pb::io
