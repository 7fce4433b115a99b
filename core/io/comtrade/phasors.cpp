#include "core/io/comtrade/phasors.h"

#include "core/io/phasors/assembly.h"
#include "core/io/phasors/frame_times.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

/// The phase field of the IEEE schema for phasor data: the phase or sequence, then the part.
std::optional<Role> roleInPhaseField(const std::string& phase)
{
    const std::string code = lowerAscii(phase);
    if (code == "f" || code == "df")
        return code == "f" ? Role::Frequency : Role::Rocof;
    const std::size_t part = code.size() == 2 ? std::string_view("mari").find(code[1]) : std::string_view::npos;
    if (part == std::string_view::npos)
        return std::nullopt;
    return std::array{Role::Magnitude, Role::Angle, Role::Real, Role::Imaginary}[part];
}

PhasorColumns analogColumnsOf(const Recording& recording)
{
    PhasorColumns byField{.path = recording.path};
    for (const AnalogChannel& channel : recording.analog)
        byField.headings.emplace_back(channel.name, channel.name, channel.unit);
    spellOutPairs(byField.headings);
    byField.roles = rolesOf(byField.headings);
    PhasorColumns byName = byField;
    bool fieldsNameASize = false;
    for (std::size_t i = 0; i < recording.analog.size(); ++i) {
        const std::optional<Role> role = roleInPhaseField(recording.analog[i].phase);
        byField.roles[i] = role.value_or(byName.roles[i] >= Role::Frequency ? byName.roles[i] : Role::Unused);
        // Several phasors may have one name.
        if (role && *role < Role::Frequency &&
            std::ranges::count(recording.analog, recording.analog[i].name, &AnalogChannel::name) > 2) {
            const AnalogChannel& channel = recording.analog[i];
            byField.headings[i] = {channel.name, channel.name + ' ' + channel.phase.front(), channel.unit};
        }
        fieldsNameASize = fieldsNameASize || role == Role::Magnitude || role == Role::Real;
    }
    return fieldsNameASize && byField.holdAPhasor() ? byField : byName;
}

struct Bit {
    Role word = Role::Stat;
    unsigned position = 0;
};

/// By its phase field, S0 to SF or T1 to T4, or else by the end of its name.
std::optional<Bit> bitOf(const DigitalChannel& channel)
{
    const std::string code = lowerAscii(channel.phase.empty() ? channel.name : channel.phase);
    const std::size_t digit =
        code.size() == 2 ? std::string_view("0123456789abcdef").find(code[1]) : std::string_view::npos;
    if (digit != std::string_view::npos && code[0] == 's')
        return Bit{Role::Stat, static_cast<unsigned>(digit)};
    if (digit >= 1 && digit <= 4 && code[0] == 't' && !channel.phase.empty())
        return Bit{Role::TimeQuality, static_cast<unsigned>(digit - 1)};
    const std::string name = lowerAscii(channel.name);
    for (const auto& [ending, position] : {std::pair("sync", 13U), {"pmuerr", 14U}, {"dtvld", 15U}}) {
        if (name.ends_with(ending) && channel.phase.empty())
            return Bit{Role::Stat, position};
    }
    return std::nullopt;
}

FrameStatus statusOf(Role role, double value)
{
    const auto word =
        static_cast<std::uint16_t>(std::isnan(value) ? 0 : std::lround(std::clamp(value, -32768.0, 65535.0)));
    if (role == Role::Valid || role == Role::Error)
        return {.flagged = (word != 0) == (role == Role::Error)};
    return role == Role::Stat ? FrameStatus::ofStat(word) : FrameStatus::ofTimeQuality(word);
}

/// Gathers the digital channels into words, each as one more analog channel.
void addStatusWords(Recording& recording, PhasorColumns& columns)
{
    std::optional<Bit> before;
    for (const DigitalChannel& channel : recording.digital) {
        const std::optional<Bit> bit = bitOf(channel);
        if (!bit)
            continue;
        if (!before || bit->word != before->word || bit->position <= before->position) {
            recording.analog.push_back({.values = std::vector<double>(recording.samples())});
            columns.headings.emplace_back(channel.name, channel.name, "");
            columns.roles.push_back(bit->word);
        }
        before = bit;
        std::vector<double>& words = recording.analog.back().values;
        for (std::size_t k = channel.first ? 0 : 1; k <= channel.changes.size(); k += 2) {
            const std::size_t end = k < channel.changes.size() ? channel.changes[k] : words.size();
            for (std::size_t i = k == 0 ? 0 : channel.changes[k - 1]; i < end; ++i)
                words[i] += 1U << bit->position;
        }
    }
}

FrameTimes timesOf(const Recording& recording)
{
    using Clock = DeviceFrames::Clock;
    FrameTimes times{.clock = recording.utcOffsetS ? Clock::Utc : Clock::Calendar, .first = recording.clock};
    if (recording.start.empty() || recording.clock.seconds < calendarSeconds)
        times.clock = recording.start.empty() ? Clock::TimeOfDay : Clock::Relative;
    times.first.seconds -= times.clock == Clock::Utc ? *recording.utcOffsetS : 0;
    for (const Segment& segment : recording.segments) {
        for (std::size_t i = 0; i < segment.count; ++i)
            times.sinceFirstS.push_back(segment.timeS(i));
    }
    if (const auto repeated = std::ranges::adjacent_find(times.sinceFirstS, std::greater_equal());
        repeated != times.sinceFirstS.end())
        throw errorIn(recording.path, msg("the time of frame %1 is not later than that of the one before.",
                                          repeated - times.sinceFirstS.begin() + 2));
    return times;
}

bool holdsPhasors(const Recording& recording)
{
    return std::ranges::max(recording.segments, {}, &Segment::rateHz).rateHz < fastestReportRate &&
           analogColumnsOf(recording).holdAPhasor();
}

PhasorFile phasorsFromRecording(Recording recording, const PhasorMapping& mapping)
{
    PhasorFile file{.path = recording.path,
                    .mapping = mapping,
                    .format = "COMTRADE",
                    .reads = recording.reads,
                    .warnings = recording.warnings};
    PhasorColumns columns = analogColumnsOf(recording);
    addStatusWords(recording, columns);
    columns.apply(mapping);
    PhasorLayout layout = layoutOf(columns);
    if (layout.devices.size() == 1 && layout.devices.front().name.empty())
        layout.devices.front().name = recording.station;

    RawFrames raw{.times = timesOf(recording),
                  .nominalHz = recording.nominalHz > 0 ? std::optional(recording.nominalHz) : std::nullopt};
    for (std::size_t i = 0; i < columns.roles.size(); ++i) {
        std::vector<double>& values = recording.analog[i].values;
        if (columns.roles[i] >= Role::Stat)
            std::ranges::transform(values, std::back_inserter(raw.flags[i]),
                                   [&](double value) { return statusOf(columns.roles[i], value); });
        else
            raw.numbers[i] = std::move(values);
    }
    assemble(file, columns, layout, std::move(raw));
    return file;
}

} // namespace

std::variant<Recording, PhasorFile> asSamplesOrPhasors(Recording recording, std::optional<Content> content,
                                                       const PhasorMapping& mapping)
{
    if (content ? content == Content::Phasors : mapping != PhasorMapping() || holdsPhasors(recording))
        return phasorsFromRecording(std::move(recording), mapping);
    return recording;
}

} // namespace pb::io
