#include "core/io/csv/phasors.h"

#include "core/io/csv/frame_flags.h"
#include "core/io/phasors/frame_times.h"
#include "core/io/text/cells.h"
#include "core/io/text/times.h"
#include "core/text.h"

#include <algorithm>
#include <set>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;
using Clock = DeviceFrames::Clock;

/// No relative time is this long, and no calendar time this short.
constexpr std::int64_t calendarSeconds = 100'000'000;

class PhasorReader {
public:
    PhasorReader(const CsvTable& table, const PhasorMapping& mapping)
        : m_table(table), m_mapping(mapping), m_columns(table, mapping), m_result{.path = table.path(),
                                                                                  .mapping = mapping,
                                                                                  .warnings = table.warnings(),
                                                                                  .read = table.read()}
    {
    }

    DeviceFrames read()
    {
        m_columns[Key::Soc] ? readSocTimes() : readTimeColumn();
        if (m_result.frames.empty())
            throw errorIn(m_table.path(), msg("it holds no frame."));
        const auto repeated =
            std::ranges::adjacent_find(m_result.frames, std::greater_equal(), &DeviceFrames::Frame::sinceFirstS);
        if (repeated != m_result.frames.end())
            throw errorAt(m_table.path(), m_lines[repeated - m_result.frames.begin() + 1],
                          msg("the time is not later than on the row above."));
        putOnReportingGrid(m_result);
        shiftClock();
        readValues();
        return std::move(m_result);
    }

private:
    [[nodiscard]] std::optional<double> numberSetting(Key key, double lowest, double highest) const
    {
        const std::optional<std::string> text = m_mapping.get(key);
        const std::optional<double> value = text ? parseNumber(*text) : std::nullopt;
        if (text && !(value >= lowest && value <= highest))
            throw InputError(msg("%1 must be %2, not %3.", PhasorMapping::setting(key).name,
                                 msg("a number from %1 to %2", lowest, highest), inQuotes(*text)));
        return value;
    }

    void readTimeColumn()
    {
        const CsvTimes times = readTimes(m_table, {.column = *m_columns[Key::Time]});
        m_result.first = times.first;
        m_lines = times.lines;
        for (const double sinceFirstS : times.sinceFirstS)
            m_result.frames.push_back({sinceFirstS});
        if (!times.written) {
            m_result.clock = times.first.seconds >= calendarSeconds ? Clock::Utc : Clock::Relative;
        } else if (!times.written->hasDate) {
            m_result.clock = Clock::TimeOfDay;
        } else {
            m_result.clock = times.written->utcOffsetS ? Clock::Utc : Clock::Calendar;
            m_result.first.seconds -= times.written->utcOffsetS.value_or(0);
        }
    }

    [[nodiscard]] std::vector<SocStamp> readSocStamps()
    {
        std::vector<SocStamp> stamps;
        m_table.forEachRow([&](const CsvTable::Row& row) {
            const double soc = m_table.number(row, *m_columns[Key::Soc]).value_or(-1);
            const double fracsec = m_table.number(row, *m_columns[Key::Fracsec]).value_or(-1);
            if (soc < 0 || soc > 1e12 || soc != std::floor(soc) || fracsec < 0)
                throw errorAt(m_table.path(), row.line, msg("expected a whole SOC and its FRACSEC."));
            stamps.push_back({static_cast<std::int64_t>(soc), fracsec});
            m_lines.push_back(row.line);
        });
        return stamps;
    }

    /// Takes the time quality out of the counts.
    [[nodiscard]] double timeBaseOf(std::vector<SocStamp>& stamps)
    {
        const std::optional<double> given = numberSetting(Key::TimeBase, 1, 1e9);
        if (std::ranges::all_of(stamps, [](SocStamp stamp) { return stamp.count < 1; }))
            return 1;
        // The top byte of a raw FRACSEC word holds the time quality. Counts that need that byte fall without it.
        constexpr double countRange = 1 << 24;
        const auto falls = [=](SocStamp a, SocStamp b) {
            return a.second == b.second && std::fmod(b.count, countRange) < std::fmod(a.count, countRange);
        };
        if (given ? *given <= countRange : std::ranges::adjacent_find(stamps, falls) == stamps.end()) {
            for (SocStamp& stamp : stamps)
                stamp.count = std::fmod(stamp.count, countRange);
        }
        const std::optional<double> timeBase = given ? given : timeBaseShownBy(stamps);
        if (!timeBase)
            throw errorIn(m_table.path(),
                          msg("its frames do not show the time base of FRACSEC. Give the device's (%1).",
                              PhasorMapping::nameOf(Key::TimeBase)));
        if (!given && *timeBase != usualTimeBase)
            m_result.warnings.push_back(msg("The frames show a time base of %1, which is used (%2).",
                                            toText(*timeBase, 10), PhasorMapping::nameOf(Key::TimeBase)));
        return *timeBase;
    }

    void readSocTimes()
    {
        std::vector<SocStamp> stamps = readSocStamps();
        const double timeBase = timeBaseOf(stamps);
        m_result.clock = Clock::Utc;
        double largestFraction = 0;
        for (std::size_t i = 0; i < stamps.size(); ++i) {
            const signal::Instant time{stamps[i].second, stamps[i].count / timeBase};
            if (time.fraction >= 1)
                throw errorAt(m_table.path(), m_lines[i],
                              msg("FRACSEC %1 is not below the time base of %2. Give the device's (%3).",
                                  stamps[i].count, timeBase, PhasorMapping::nameOf(Key::TimeBase)));
            m_result.first = i == 0 ? time : m_result.first;
            m_result.frames.push_back({time.since(m_result.first)});
            largestFraction = std::max(largestFraction, time.fraction);
        }
        if (largestFraction > 0 && largestFraction < 0.45 && m_result.frames.back().sinceFirstS >= 1)
            throw errorIn(m_table.path(),
                          msg("FRACSEC never reaches half of the time base of %1. Give the device's (%2).", timeBase,
                              PhasorMapping::nameOf(Key::TimeBase)));
    }

    void shiftClock()
    {
        m_result.first = m_result.first.plus(numberSetting(Key::TimeOffset, -1e10, 1e10).value_or(0));
        const std::optional<std::string> text = m_mapping.get(Key::Start);
        if (!text)
            return;
        const std::optional<DateTime> start = parseDateTime(*text);
        const std::optional<double> seconds = parseNumber(*text);
        if (!start && !(seconds >= 0.0 && seconds < 1e12))
            throw InputError(msg("%1 must be %2, not %3.", PhasorMapping::setting(Key::Start).name,
                                 msg("a date and time, or seconds since 1970"), inQuotes(*text)));
        signal::Instant origin = start ? start->instant : signal::Instant().plus(*seconds);
        origin.seconds -= start ? start->utcOffsetS.value_or(0) : 0;
        if (origin.fraction != 0)
            throw InputError(
                msg("The waveform must start on a whole second, or the device's angles cannot be compared with it."));
        if (m_result.clock == Clock::Relative && origin.seconds >= calendarSeconds)
            throw errorIn(m_table.path(), msg("its times have no date, and already count from the waveform's first "
                                              "sample. Leave out when the waveform starts (%1).",
                                              PhasorMapping::nameOf(Key::Start)));
        m_result.first.seconds -= origin.seconds;
        m_result.clock = Clock::Relative;
    }

    void readValues()
    {
        const bool polar = m_columns[Key::Magnitude].has_value();
        const Key size = polar ? Key::Magnitude : Key::Real;
        const bool radians =
            m_mapping.get(Key::AngleUnit)
                .value_or(m_columns.headingSays(Key::Angle, {"rad", "radians"}) ? "rad" : "deg") == "rad";
        const bool peak =
            m_mapping.get(Key::MagnitudeKind).value_or(m_columns.headingSays(size, {"peak", "pk"}) ? "peak" : "rms") ==
            "peak";
        m_result.unit = m_table.columns()[*m_columns[size]].unit;

        const double rocofUnit = m_columns.headingSays(Key::Rocof, {"mhz", "mhz/s"}) ? 1e-3 : 1;
        const FrameFlags flags(m_table, m_columns);
        std::size_t unsynchronised = 0;

        auto frame = m_result.frames.begin();
        double largestAngle = 0;
        m_table.forEachRow([&](const CsvTable::Row& row) {
            const auto value = [&](Key key) {
                return m_columns[key] ? m_table.number(row, *m_columns[key]) : std::nullopt;
            };
            const std::optional<double> a = value(size);
            const std::optional<double> b = value(polar ? Key::Angle : Key::Imaginary);
            const std::optional<double> frequency = value(Key::Frequency);
            const FrameFlags::Flags flagged = flags.of(row);
            frame->valid = a && b && frequency && !flagged.invalid;
            unsynchronised += frame->valid && flagged.lostSync ? 1 : 0;
            if (frame->valid) {
                frame->phasor = (polar ? *a * dsp::rotation(radians ? *b : dsp::toRadians(*b)) : dsp::Complex(*a, *b)) /
                                (peak ? dsp::sqrt2 : 1);
                frame->frequencyHz = *frequency;
                if (const std::optional<double> rocof = value(Key::Rocof))
                    frame->rocofHzPerS = *rocof * rocofUnit;
                largestAngle = std::max(largestAngle, std::abs(*b));
            }
            ++frame;
        });
        if (unsynchronised > 0)
            m_result.warnings.push_back(msg("Frames that the device marks as out of sync: %1. They count as valid, but "
                                            "their angles may have drifted.",
                                            unsynchronised));
        const bool unitIsKnown = m_mapping.get(Key::AngleUnit) ||
                                 m_columns.headingSays(Key::Angle, {"rad", "radians", "deg", "degree", "degrees", "°"});
        if (polar && !unitIsKnown && largestAngle > 0 && largestAngle <= dsp::twoPi + 0.01)
            m_result.warnings.push_back(
                msg("The angles have no unit and are small enough to be radians; they are taken as degrees (%1).",
                    PhasorMapping::nameOf(Key::AngleUnit)));
        interpretFrequency();
    }

    void interpretFrequency()
    {
        const bool milli = m_columns.headingSays(Key::Frequency, {"mhz"});
        const bool small = std::ranges::all_of(
            m_result.frames, [](const DeviceFrames::Frame& frame) { return std::abs(frame.frequencyHz) < 10; });
        std::optional<std::string> kind = m_mapping.get(Key::FrequencyKind);
        if (!kind && (milli || m_columns.headingSays(Key::Frequency, {"df", "dev", "deviation", "delta", "offset"}))) {
            kind = milli ? "deviation-mhz" : "deviation";
        } else if (!kind && small && std::ranges::any_of(m_result.frames, &DeviceFrames::Frame::valid)) {
            kind = "deviation";
            m_result.warnings.push_back(
                msg("The frequencies are all below 10, so they are taken as deviations from nominal in Hz (%1).",
                    PhasorMapping::nameOf(Key::FrequencyKind)));
        }
        m_result.frequencyIsDeviation = kind.value_or("absolute") != "absolute";
        for (DeviceFrames::Frame& frame : m_result.frames)
            frame.frequencyHz /= kind == "deviation-mhz" ? 1000 : 1;
    }

    const CsvTable& m_table;
    const PhasorMapping& m_mapping;
    PhasorColumns m_columns;
    DeviceFrames m_result;
    std::vector<std::size_t> m_lines;
};

/// The bench's own CSV may hold several estimators, one after another.
void keepOneEstimator(CsvTable& table, const std::optional<std::string>& wanted)
{
    const auto column = static_cast<std::size_t>(
        std::ranges::find(table.columns(), "estimator", &CsvTable::Column::heading) - table.columns().begin());
    std::set<std::string> labels;
    if (column < table.columns().size())
        table.forEachRow([&](const CsvTable::Row& row) { labels.insert(cellText(row.cells[column])); });
    if (wanted && !labels.contains(*wanted))
        throw errorIn(table.path(), msg("no row has %1 in a column named estimator.", inQuotes(*wanted)));
    if (wanted)
        table.keepRowsWith(column, *wanted);
    else if (labels.size() > 1)
        throw errorIn(table.path(), msg("it holds several estimators: %1. Choose one (%2).",
                                        join({labels.begin(), labels.end()}, ", "), PhasorMapping::nameOf(Key::Rows)));
}

} // namespace

DeviceFrames readPhasors(CsvTable table, const PhasorMapping& mapping)
{
    keepOneEstimator(table, mapping.get(Key::Rows));
    return PhasorReader(table, mapping).read();
}

DeviceFrames readPhasors(const QString& path, const PhasorMapping& mapping)
{
    return readPhasors(CsvTable::load(path, {}), mapping);
}

} // namespace pb::io
