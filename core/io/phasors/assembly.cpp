#include "core/io/phasors/assembly.h"

#include "core/io/phasors/frame_times.h"
#include "core/io/phasors/frequency_kind.h"

#include <QFileInfo>

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

void scale(std::vector<double>& values, double factor)
{
    for (std::size_t i = 0; factor != 1 && i < values.size(); ++i)
        values[i] *= factor;
}

/// Turns marks such as -9999 into no value, and counts them. An unwrapped angle comes to such a number from nearby.
std::size_t dropMarksForNoAngle(std::vector<double>& angles)
{
    constexpr std::array marks{999.0, 9999.0, 99'999.0, 999'999.0};
    std::size_t count = 0;
    double last = 0;
    for (double& angle : angles) {
        if (std::abs(angle - last) > 360 && std::ranges::count(marks, std::abs(angle)) > 0) {
            angle = std::nan("");
            ++count;
        } else if (!std::isnan(angle)) {
            last = angle;
        }
    }
    return count;
}

void warnOfTheClock(PhasorDevice& device)
{
    std::size_t lostSync = 0;
    std::size_t clockFaults = 0;
    for (const FrameStatus status : device.status) {
        lostSync += status.lostSync && !status.flagged ? 1 : 0;
        clockFaults += status.clockFault && !status.flagged ? 1 : 0;
    }
    io::warnOfTheClock(lostSync, clockFaults, device.warnings);
}

class Assembler {
public:
    Assembler(const PhasorMapping& mapping, const PhasorColumns& columns, const PhasorLayout& layout, RawFrames& raw)
        : m_mapping(mapping), m_columns(columns), m_raw(raw)
    {
        for (const std::size_t column : numberColumnsOf(layout))
            ++m_usesLeft[column];
    }

    [[nodiscard]] PhasorDevice deviceOf(const PhasorLayout::Device& where, FrameTimes times)
    {
        PhasorDevice device{
            .name = where.name, .times = std::move(times), .nominalHz = m_raw.nominalHz, .status = m_raw.ofStamps};
        device.status.resize(device.times.sinceFirstS.size());
        for (const std::size_t column : where.flags) {
            const std::vector<FrameStatus>& flags = m_raw.flags.at(column);
            for (std::size_t i = 0; i < flags.size(); ++i)
                device.status[i].add(flags[i]);
        }
        warnOfTheClock(device);
        for (const PhasorLayout::Channel& channel : where.channels)
            device.channels.push_back(channelOf(channel, device.warnings));
        warnOfSmallAngles(device, where);
        if (where.rocof) {
            device.rocofHzPerS = takeUnlessEmpty(*where.rocof);
            scale(device.rocofHzPerS, m_columns.headings[*where.rocof].says({u"mhz"}) ? 1e-3 : 1);
        }
        if (where.frequency) {
            device.frequencyHz = takeUnlessEmpty(*where.frequency);
            interpretFrequency(device, m_columns.headings[*where.frequency], m_mapping);
            device.warnOfAbsentFrequencies();
        }
        return device;
    }

private:
    /// Devices may share a column.
    std::vector<double> take(std::size_t column)
    {
        std::vector<double>& values = m_raw.numbers.at(column);
        return --m_usesLeft[column] > 0 ? std::vector(values) : std::move(values);
    }

    std::vector<double> takeUnlessEmpty(std::size_t column)
    {
        std::vector<double> values = take(column);
        return std::ranges::all_of(values, [](double value) { return std::isnan(value); }) ? std::vector<double>()
                                                                                           : std::move(values);
    }

    /// A word that both headings of a polar phasor have is part of its name, as in Twin Peak.
    [[nodiscard]] bool saysOfItself(std::size_t column, const PhasorLayout::Channel& where, const Words& words) const
    {
        const Heading& other = m_columns.headings[column == where.size ? where.other : where.size];
        const Heading& own = m_columns.headings[column];
        const bool isPolar = m_columns.roles[where.size] == Role::Magnitude;
        return std::ranges::any_of(words, [&](QStringView word) {
            const bool isInName =
                own.words.count(word) <= other.words.count(word) && (isPolar || !own.words.endsWith(word.toString()));
            return own.unitWords.contains(word) || (own.words.contains(word) && !isInName);
        });
    }

    /// Empty if neither the user nor the heading says.
    [[nodiscard]] std::optional<double> angleUnitRad(const PhasorLayout::Channel& where) const
    {
        if (const std::optional<std::string> given = m_mapping.get(Key::AngleUnit))
            return given == "rad" ? 1 : dsp::toRadians(1);
        if (saysOfItself(where.other, where, {u"mrad"}))
            return 1e-3;
        if (saysOfItself(where.other, where, {u"rad", u"rads", u"radian", u"radians"}))
            return 1;
        if (m_columns.headings[where.other].says({u"deg", u"degree", u"degrees", u"°", u"度"}))
            return dsp::toRadians(1);
        return std::nullopt;
    }

    [[nodiscard]] bool isPeak(const PhasorLayout::Channel& where, std::vector<Message>& warnings) const
    {
        if (const std::optional<std::string> given = m_mapping.get(Key::MagnitudeKind))
            return given == "peak";
        const bool isSaid = saysOfItself(where.size, where, {u"peak", u"pk"});
        if (!isSaid && m_columns.headings[where.size].says({u"peak", u"pk"}))
            warnings.push_back(
                msg("The word peak over column %1 is taken as part of a name, and its magnitudes as RMS (%2).",
                    where.size + 1, PhasorMapping::nameOf(Key::MagnitudeKind)));
        return isSaid;
    }

    PhasorChannel channelOf(const PhasorLayout::Channel& where, std::vector<Message>& warnings)
    {
        const Heading& heading = m_columns.headings[where.size];
        PhasorChannel channel{.number = where.number,
                              .name = heading.name.empty() ? "Phasor " + std::to_string(where.number)
                                                           : heading.phasorName(),
                              .heading = heading.text,
                              .unit = heading.phasorUnit(),
                              .magnitude = take(where.size),
                              .angleRad = take(where.other)};
        if (m_columns.roles[where.size] == Role::Magnitude) {
            const double unitRad = angleUnitRad(where).value_or(dsp::toRadians(1));
            // In milliradians, 999 is an angle like any other.
            if (const std::size_t count = unitRad > 1e-3 ? dropMarksForNoAngle(channel.angleRad) : 0; count > 0)
                warnings.push_back(
                    msg("Angles such as -9999 in column %1, which count as no value: %2.", where.other + 1, count));
            scale(channel.angleRad, unitRad);
            // Historians write -9999 and the like for no value.
            const auto isNegative = [](double value) { return value < 0; };
            if (const auto count = std::ranges::count_if(channel.magnitude, isNegative); count > 0) {
                warnings.push_back(
                    msg("Negative magnitudes in column %1, which count as no value: %2.", where.size + 1, count));
                std::ranges::replace_if(channel.magnitude, isNegative, std::nan(""));
            }
        } else {
            for (std::size_t i = 0; i < channel.magnitude.size(); ++i) {
                const dsp::Complex phasor(channel.magnitude[i], channel.angleRad[i]);
                channel.magnitude[i] = std::abs(phasor);
                channel.angleRad[i] = std::arg(phasor);
            }
        }
        scale(channel.magnitude, isPeak(where, warnings) ? 1 / dsp::sqrt2 : 1);
        return channel;
    }

    void warnOfSmallAngles(PhasorDevice& device, const PhasorLayout::Device& where) const
    {
        const double mostIfRadians = dsp::toRadians(dsp::twoPi + 0.01);
        double largest = 0;
        for (std::size_t k = 0; k < where.channels.size(); ++k) {
            if (m_columns.roles[where.channels[k].other] != Role::Angle || angleUnitRad(where.channels[k]))
                continue;
            for (std::size_t i = 0; i < device.frames() && largest <= mostIfRadians; ++i)
                largest = std::max(
                    largest, device.isValid(i, device.channels[k]) ? std::abs(device.channels[k].angleRad[i]) : 0);
        }
        if (largest > 0 && largest <= mostIfRadians)
            device.warnings.push_back(
                msg("The angles have no unit and are small enough to be radians; they are taken as degrees (%1).",
                    PhasorMapping::nameOf(Key::AngleUnit)));
    }

    const PhasorMapping& m_mapping;
    const PhasorColumns& m_columns;
    RawFrames& m_raw;
    std::map<std::size_t, int> m_usesLeft;
};

} // namespace

std::vector<std::size_t> numberColumnsOf(const PhasorLayout& layout)
{
    std::vector<std::size_t> columns;
    for (const PhasorLayout::Device& device : layout.devices) {
        for (const PhasorLayout::Channel& channel : device.channels)
            columns.insert(columns.end(), {channel.size, channel.other});
        for (const std::optional<std::size_t> column : {device.frequency, device.rocof}) {
            if (column)
                columns.push_back(*column);
        }
    }
    return columns;
}

void assemble(PhasorFile& file, const PhasorColumns& columns, const PhasorLayout& layout, RawFrames raw)
{
    std::ranges::copy(layout.warnings, std::back_inserter(file.warnings));
    putOnReportingGrid(raw.times, file.warnings);
    shiftClock(raw.times, file.mapping, file.path);
    const double periodS = usualPeriodS(raw.times.sinceFirstS);
    Assembler assembler(file.mapping, columns, layout, raw);
    for (const PhasorLayout::Device& where : layout.devices) {
        const bool isLast = &where == &layout.devices.back();
        PhasorDevice& device = file.devices.emplace_back(
            assembler.deviceOf(where, isLast ? std::exchange(raw.times, {}) : FrameTimes(raw.times)));
        device.periodS = periodS;
        if (device.name.empty())
            device.name = QFileInfo(file.path).completeBaseName().toStdString();
    }
}

} // namespace pb::io
