#include "core/io/csv/frame_stamps.h"

#include "core/io/fields.h"
#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;
using Clock = DeviceFrames::Clock;

std::size_t onlyColumn(const PhasorColumns& columns, Role role, Key key)
{
    const std::vector<std::size_t> found = columns.with(role);
    if (found.empty())
        throw columns.noneIs(key);
    if (found.size() > 1)
        throw columns.eachCouldBe(found, key);
    return found.front();
}

} // namespace

FrameStamps::FrameStamps(const CsvTable& table, const PhasorColumns& columns, PhasorFile& file)
    : m_table(table), m_file(file)
{
    if (columns.with(Role::Time).empty() && !(columns.with(Role::Soc).empty() && columns.with(Role::Fracsec).empty())) {
        m_socColumn = onlyColumn(columns, Role::Soc, Key::Soc);
        m_fracsecColumn = onlyColumn(columns, Role::Fracsec, Key::Fracsec);
        return;
    }
    TimeColumn where{.column = onlyColumn(columns, Role::Time, Key::Time),
                     .unitS = file.options.timeUnitS,
                     .findsResolution = false};
    if (!where.unitS)
        where.unitS =
            unitOfTimeIn({.name = columns.headings[where.column].name, .unit = columns.headings[where.column].unit});
    if (!columns.with(Role::Date).empty())
        where.dateColumn = onlyColumn(columns, Role::Date, Key::Time);
    if (!columns.with(Role::Milliseconds).empty())
        where.millisecondsColumn = onlyColumn(columns, Role::Milliseconds, Key::Time);
    if (const std::optional<std::string> order = file.mapping.get(Key::DateOrder))
        where.dateOrder = order == "day-first" ? DateOrder::DayFirst : DateOrder::MonthFirst;
    m_timeHeading =
        QString::fromStdString(columns.headings[where.column].text + ' ' + columns.headings[where.column].unit);
    m_times.emplace(table, where);
}

void FrameStamps::add(const CsvTable::Row& row)
{
    if (m_times) {
        m_times->add(row);
        return;
    }
    const double soc = m_table.number(row, m_socColumn).value_or(-1);
    const double fracsec = m_table.number(row, m_fracsecColumn).value_or(-1);
    if (soc < 0 || soc > 1e12 || soc != std::floor(soc) || fracsec < 0 || fracsec > 1e12)
        throw errorAt(m_table.path(), row.line, msg("expected a whole SOC and its FRACSEC."));
    m_stamps.push_back({static_cast<std::int64_t>(soc), fracsec});
    m_lines.push_back(row.line);
}

void FrameStamps::finish(RawFrames& raw)
{
    m_times ? finishTimes(raw.times) : finishSoc(raw);
    const std::vector<double>& timesS = raw.times.sinceFirstS;
    if (timesS.empty())
        throw errorIn(m_table.path(), msg("it holds no frame."));
    const Message cause = msg("the time is not later than on the row above.");
    if (const auto repeated = std::ranges::adjacent_find(timesS, std::greater_equal()); repeated != timesS.end())
        throw errorAt(m_table.path(), m_lines[repeated - timesS.begin() + 1],
                      *repeated == 0 ? Message::joined({cause, howToSaveTimes()}, " ") : cause);
}

void FrameStamps::finishTimes(FrameTimes& times)
{
    CsvTimes read = m_times->finish();
    times = {.first = read.first, .sinceFirstS = std::move(read.sinceFirstS)};
    m_lines = std::move(read.lines);
    if (!read.written) {
        times.clock = times.first.seconds >= calendarSeconds ? Clock::Utc : Clock::Relative;
        const double periodS = usualPeriodS(times.sinceFirstS);
        // One frame a second, counted in days, is less.
        if (!read.unitIsStated && periodS > 0 && periodS < 2e-5 && times.first.seconds > 0)
            throw OptionNeeded(
                errorIn(m_table.path(),
                        Message::joined({msg("its times advance by only %1 a row, as days would.", toText(periodS, 3)),
                                         howToSaveTimes()},
                                        " ")),
                OptionNeeded::Option::TimeUnit);
        if (!read.unitIsStated && periodS > 2)
            m_file.warnings.push_back(
                msg("The time has no unit, and is taken as seconds, which makes %1 s between frames (%2).",
                    toText(periodS, 6), optionOf(&ReadOptions::timeUnitS).name));
    } else if (!read.written->hasDate) {
        times.clock = Clock::TimeOfDay;
    } else {
        times.clock = read.written->utcOffsetS ? Clock::Utc : Clock::Calendar;
        times.first.seconds -= read.written->utcOffsetS.value_or(0);
        // One name may stand for several zones, and exports often keep that of winter all the year.
        static const QRegularExpression zone(
            R"((?<![A-Za-z])(?:[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|MSK|A[ECW][SD]T|[Ll]ocal)(?![A-Za-z])|北京时间)");
        if (const QString name = zone.match(m_timeHeading).captured(); !read.written->utcOffsetS && !name.isEmpty())
            m_file.warnings.push_back(
                msg("The time's heading says %1, which gives no offset from UTC; none is applied (%2).",
                    inQuotes(name.toStdString()), PhasorMapping::nameOf(Key::TimeOffset)));
        if (read.written->dateIsAmbiguous)
            m_file.warnings.push_back(msg("Day and month could be either way round; the start is taken as %1 (%2).",
                                          read.written->iso(), PhasorMapping::nameOf(Key::DateOrder)));
    }
}

/// Takes the time quality out of the counts.
double FrameStamps::findTimeBase(std::vector<FrameStatus>& statuses)
{
    const std::optional<double> given = numberIn(m_file.mapping, Key::TimeBase, 1, 1e9);
    if (std::ranges::all_of(m_stamps, [](SocStamp stamp) { return stamp.count < 1; }))
        return 1;
    // The top byte of a raw FRACSEC word holds the time quality. Counts that need that byte fall without it.
    constexpr double countRange = 1 << 24;
    const auto countOf = [=](SocStamp stamp) {
        return stamp.count - countRange * std::floor(stamp.count / countRange);
    };
    const auto falls = [=](SocStamp a, SocStamp b) { return a.second == b.second && countOf(b) < countOf(a); };
    if (given ? *given <= countRange : std::ranges::adjacent_find(m_stamps, falls) == m_stamps.end()) {
        for (SocStamp& stamp : m_stamps) {
            statuses.push_back(FrameStatus::ofTimeQuality(static_cast<unsigned>(stamp.count / countRange)));
            stamp.count = countOf(stamp);
        }
    }
    const std::optional<double> timeBase = given ? given : timeBaseShownBy(m_stamps);
    if (!timeBase)
        throw OptionNeeded(
            errorIn(m_table.path(), msg("its frames do not show the time base of FRACSEC. Give the device's (%1).",
                                        PhasorMapping::nameOf(Key::TimeBase))),
            OptionNeeded::Option::Columns);
    if (!given && *timeBase != usualTimeBase)
        m_file.warnings.push_back(msg("The frames show a time base of %1, which is used (%2).", toText(*timeBase, 10),
                                      PhasorMapping::nameOf(Key::TimeBase)));
    return *timeBase;
}

void FrameStamps::finishSoc(RawFrames& raw)
{
    const double timeBase = findTimeBase(raw.ofStamps);
    FrameTimes& times = raw.times;
    times.clock = Clock::Utc;
    double largestFraction = 0;
    for (std::size_t i = 0; i < m_stamps.size(); ++i) {
        const signal::Instant time{m_stamps[i].second, m_stamps[i].count / timeBase};
        if (time.fraction >= 1)
            throw errorAt(m_table.path(), m_lines[i],
                          msg("FRACSEC %1 is not below the time base of %2. Give the device's (%3).", m_stamps[i].count,
                              timeBase, PhasorMapping::nameOf(Key::TimeBase)));
        times.first = i == 0 ? time : times.first;
        times.sinceFirstS.push_back(time.since(times.first));
        largestFraction = std::max(largestFraction, time.fraction);
    }
    if (largestFraction > 0 && largestFraction < 0.45 && times.sinceFirstS.back() >= 1)
        throw errorIn(m_table.path(), msg("FRACSEC never reaches half of the time base of %1. Give the device's (%2).",
                                          timeBase, PhasorMapping::nameOf(Key::TimeBase)));
}

} // namespace pb::io
