#include "core/io/phasor_mapping.h"

#include "core/input_error.h"
#include "core/io/text/column_roles.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {

const std::vector<PhasorMapping::Setting>& PhasorMapping::settings()
{
    const auto column = [](Key key, Role role, const Message& help) {
        return Setting{
            .key = key, .name = io::nameOf(role).key + "-column", .label = io::nameOf(role).label, .help = help};
    };
    static const std::vector<Setting> all{
        column(Key::Time, Role::Time,
               msg("Seconds from the waveform's first sample, a time since 1970, or a date and time.")),
        column(Key::Soc, Role::Soc, msg("Whole seconds since 1970, UTC.")),
        column(Key::Fracsec, Role::Fracsec, msg("The fraction of that second, in counts of the time base.")),
        column(Key::Magnitude, Role::Magnitude, msg("Of a phasor in polar form.")),
        column(Key::Angle, Role::Angle, msg("Of a phasor in polar form.")),
        column(Key::Real, Role::Real, msg("Of a phasor in rectangular form.")),
        column(Key::Imaginary, Role::Imaginary, msg("Of a phasor in rectangular form.")),
        column(Key::Frequency, Role::Frequency, msg("Absolute, or the deviation from nominal.")),
        column(Key::Rocof, Role::Rocof, msg("In Hz/s. It may be absent.")),
        column(Key::Valid, Role::Valid,
               msg("0 marks a frame as invalid, unless the heading says that it is an error flag or STAT. It may be "
                   "absent.")),
        {Key::AngleUnit,
         "angle-unit",
         msg("Angle unit"),
         msg("Degrees, unless the heading says radians."),
         {"deg", "rad"}},
        {Key::MagnitudeKind,
         "magnitude-kind",
         msg("Magnitudes are"),
         msg("RMS, unless the heading says peak."),
         {"rms", "peak"}},
        {Key::FrequencyKind,
         "frequency-kind",
         msg("Frequency is"),
         msg("Absolute, or the deviation from nominal in Hz or mHz."),
         {"absolute", "deviation", "deviation-mhz"}},
        {Key::TimeBase, "time-base", msg("Time base"),
         msg("FRACSEC counts in a second. It is found from the frames where they show it.")},
        {Key::TimeOffset, "time-offset", msg("Time offset (s)"),
         msg("Seconds to add to every time stamp, for a time zone or a known delay.")},
        {Key::Start, "start", msg("Waveform starts at"),
         msg("The device's time at the first sample, for a signal that was played into it.")},
        {Key::Rows, "rows", msg("Only rows of"), msg("For a table of several estimators: the one to read.")},
        {Key::Phasor, "phasor", msg("Phasor"), msg("For a file of several: the one to grade, by its number or name.")},
        {Key::Columns, "phasor-columns", msg("Columns"),
         msg("What columns hold, where their headings do not say, as in 1=time,2=magnitude,3=angle,7=unused.")},
        {Key::DateOrder,
         "date-order",
         msg("Dates have"),
         msg("For a date that can be read either way round."),
         {"day-first", "month-first"}},
    };
    return all;
}

void PhasorMapping::set(Key key, const std::string& text)
{
    const std::vector<std::string>& choices = setting(key).choices;
    if (trimmed(text).empty())
        m_values.erase(key);
    else if (choices.empty())
        m_values[key] = trimmed(text);
    else if (std::ranges::count(choices, lowerAscii(text)) > 0)
        m_values[key] = lowerAscii(text);
    else
        throw InputError(
            msg("%1 must be %2, not %3.", setting(key).name, msg("one of %1", join(choices, ", ")), inQuotes(text)));
}

std::optional<std::string> PhasorMapping::get(Key key) const
{
    const auto found = m_values.find(key);
    return found == m_values.end() ? std::nullopt : std::optional(found->second);
}

std::vector<std::pair<std::string, std::string>> PhasorMapping::asOptions() const
{
    std::vector<std::pair<std::string, std::string>> options;
    for (const auto& [key, value] : m_values)
        options.emplace_back(setting(key).name, value);
    return options;
}

} // namespace pb::io
