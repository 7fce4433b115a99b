#include "core/io/comtrade/config.h"

#include "core/io/text/cells.h"
#include "core/io/text/date_time.h"
#include "core/io/text/decoding.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

using Fields = std::vector<std::string_view>;

std::string_view fieldAt(const Fields& fields, std::size_t index)
{
    return index < fields.size() ? fields[index] : std::string_view();
}

std::optional<std::size_t> parseCount(std::string_view text, double most)
{
    const std::optional<double> number = parseNumber(text);
    if (!number || *number < 0 || *number > most || *number != std::floor(*number))
        return std::nullopt;
    return static_cast<std::size_t>(*number);
}

/// In an analog channel's line that has too many fields for them, they put a number where the unit should be. Otherwise
/// they leave a count of fields that no revision has, and a scale factor of 0 or an offset such as 05.
bool hasDecimalCommas(const Fields& fields, bool hadTooMany)
{
    if (hadTooMany)
        return parseNumber(fields[4]).has_value();
    const std::string_view decimals = fields[6];
    return isDigits(decimals) && parseNumber(decimals) > 0.0 && fields[5].find('.') == std::string_view::npos &&
           fields.size() != 10 && fields.size() != 13 && (parseNumber(fields[5]) == 0.0 || decimals.front() == '0');
}

class ConfigParser {
public:
    ConfigParser(std::string_view text, const QString& path, std::size_t linesBefore)
        : m_lines(text), m_linesBefore(linesBefore)
    {
        m_recording.path = path;
    }

    ComtradeConfig parse()
    {
        readIdentity();
        const auto [analogCount, digitalCount] = readCounts();
        for (std::size_t i = 0; i < analogCount; ++i)
            readAnalog();
        for (std::size_t i = 0; i < digitalCount; ++i)
            readDigital();
        readLineFrequency();
        readRates();
        readTimesAndFormat();
        readTimeMultiplierAndZone();
        return std::move(m_config);
    }

private:
    Fields next(const Message& what)
    {
        if (m_lines.atEnd())
            throw errorAt(m_recording.path, lineNumber() + 1, msg("the file ends where %1 should be.", what));
        m_line = m_lines.next();
        return split(m_line, ',');
    }

    Fields nextFilled(const Message& what)
    {
        Fields fields = next(what);
        while (trimmed(m_line).empty())
            fields = next(what);
        return fields;
    }

    [[nodiscard]] std::size_t lineNumber() const { return m_linesBefore + m_lines.number(); }

    [[nodiscard]] InputError expected(const Message& what) const
    {
        return errorAt(m_recording.path, lineNumber(), msg("expected %1, found %2.", what, inQuotes(m_line)));
    }

    void warn(const Message& text) { m_recording.warnings.push_back(msg("cfg line %1: %2", lineNumber(), text)); }

    /// The number that starts a line of `count` numbers. One more of them shows a decimal comma, which is taken out.
    std::optional<double> firstNumber(Fields& fields, std::size_t count)
    {
        if (!isDigits(fields[0]) || !isDigits(fieldAt(fields, 1)) || !(parseNumber(fieldAt(fields, count)) > 0.0) ||
            !fieldAt(fields, count + 1).empty())
            return parseNumber(fields[0]);
        const std::string number = std::string(fields[0]) + '.' + std::string(fields[1]);
        warn(msg("%1 is taken to start with %2, written with a decimal comma.", inQuotes(m_line), number));
        fields.erase(fields.begin() + 1);
        return parseNumber(number);
    }

    void readIdentity()
    {
        // A blank line is a station without a name if the counts follow it.
        LineReader ahead = m_lines;
        const bool isPadded = trimmed(ahead.next()).empty() && !parseNumber(split(ahead.next(), ',')[0]);
        const Fields fields = isPadded ? nextFilled(msg("the station's name")) : next(msg("the station's name"));
        m_recording.station = fields[0];
        m_recording.device = fieldAt(fields, 1);
        m_recording.revision = 1991;
        // The year comes last even if a name holds a comma.
        const auto last = std::find_if(fields.rbegin(), fields.rend(), [](std::string_view f) { return !f.empty(); });
        if (fields.rend() - last < 3)
            return;
        const std::optional<std::size_t> year = parseCount(*last, 2999);
        m_recording.revision = year && *year >= 1991 ? static_cast<int>(*year) : 1999;
        if (!year || (*year != 1991 && *year != 1999 && *year != 2001 && *year != 2013))
            warn(msg("the revision %1 is not one of the standard's; each line is read by its own fields.",
                     inQuotes(*last)));
    }

    std::pair<std::size_t, std::size_t> readCounts()
    {
        const Message what = msg("the COMTRADE channel counts, such as 12,6A,6D");
        const Fields fields = nextFilled(what);
        const auto count = [&](char letter) -> std::optional<std::size_t> {
            for (const std::string_view field : fields) {
                if (lowerAscii(field).ends_with(letter))
                    return parseCount(field.substr(0, field.size() - 1), 1e18);
            }
            return std::nullopt;
        };
        const std::optional<std::size_t> total = parseCount(fields[0], 1e18);
        const std::optional<std::size_t> analog = count('a');
        const std::optional<std::size_t> digital = count('d');
        const std::size_t sum = analog.value_or(0) + digital.value_or(0);
        if (sum == 0 || (!(analog && digital) && total != sum))
            throw expected(what);
        if (sum > mostChannels)
            throw errorAt(m_recording.path, lineNumber(),
                          msg("it declares %1 channels; the limit is %2.", sum, mostChannels));
        if (total != sum)
            warn(msg("the channel total is not the sum of the analog and digital counts, which are used."));
        return {analog.value_or(0), digital.value_or(0)};
    }

    /// A comma in a channel's name shifts every later field. The closing P or S shows by how much. False if
    /// none are shifted.
    static bool rejoinName(Fields& fields)
    {
        constexpr std::size_t fullCount = 13;
        while (fields.size() > fullCount && fields.back().empty())
            fields.pop_back();
        if (fields.size() <= fullCount || (lowerAscii(fields.back()) != "p" && lowerAscii(fields.back()) != "s"))
            return false;
        const std::size_t lastPart = 1 + fields.size() - fullCount;
        fields[1] = {fields[1].data(), fields[lastPart].data() + fields[lastPart].size()};
        fields.erase(fields.begin() + 2, fields.begin() + static_cast<std::ptrdiff_t>(lastPart) + 1);
        return true;
    }

    void readAnalog()
    {
        const Message what = msg("analog channel %1 as n,name,phase,circuit,unit,a,b,…", m_recording.analog.size() + 1);
        Fields fields = nextFilled(what);
        const bool isRejoined = rejoinName(fields);
        if (fields.size() > 6 && hasDecimalCommas(fields, isRejoined))
            throw errorAt(m_recording.path, lineNumber(),
                          msg("its numbers seem to have decimal commas, which cannot be told from those between the "
                              "fields. Write them with points."));
        const std::optional<double> a = parseNumber(fieldAt(fields, 5));
        const std::optional<double> b = fieldAt(fields, 6).empty() ? 0 : parseNumber(fields[6]);
        if (!a || !b)
            throw expected(what);
        if (fields.size() > 13) {
            throw errorAt(m_recording.path, lineNumber(),
                          msg("the line has %1 fields where 13 is the most, so its scale factor cannot be found.",
                              fields.size()));
        }
        m_config.scalings.push_back({.a = *a, .b = *b, .highestRaw = parseNumber(fieldAt(fields, 9))});

        AnalogChannel channel{.name = std::string(fields[1]),
                              .phase = std::string(fields[2]),
                              .circuit = std::string(fields[3]),
                              .unit = std::string(fields[4])};
        const std::optional<double> skewUs = parseNumber(fieldAt(fields, 7));
        if (skewUs && std::abs(*skewUs) < 1e6)
            channel.skewS = *skewUs * 1e-6;
        else if (!fieldAt(fields, 7).empty())
            warn(msg("the skew %1 cannot be used and is taken as 0.", inQuotes(fields[7])));

        const double primary = parseNumber(fieldAt(fields, 10)).value_or(0);
        const double secondary = parseNumber(fieldAt(fields, 11)).value_or(0);
        const std::string side = lowerAscii(fieldAt(fields, 12));
        if (primary > 0 && secondary > 0 && (side == "p" || side == "s")) {
            channel.primaryOverSecondary = primary / secondary;
            channel.side = side == "p" ? Side::Primary : Side::Secondary;
        }
        m_recording.analog.push_back(std::move(channel));
    }

    void readDigital()
    {
        const Message what = msg("digital channel %1 as n,name,…", m_recording.digital.size() + 1);
        const Fields fields = nextFilled(what);
        if (fields.size() < 2)
            throw expected(what);
        m_recording.digital.push_back(
            {.name = std::string(fields[1]), .phase = std::string(fields.size() > 3 ? fields[2] : "")});
    }

    void readLineFrequency()
    {
        const Message what = msg("the line frequency (are the channel counts right?)");
        Fields fields = next(what);
        if (!fieldAt(fields, 1).empty() && fields.size() > 2)
            throw expected(what);
        const std::optional<double> frequency = firstNumber(fields, 1);
        if (frequency && (*frequency == 0 || (*frequency >= 10 && *frequency <= 1000)))
            m_recording.nominalHz = *frequency;
        else if (!fields[0].empty())
            warn(msg("the line frequency %1 cannot be used.", inQuotes(m_line)));
    }

    void readRates()
    {
        const Message what = msg("the number of sampling rates");
        const std::optional<std::size_t> count = parseCount(nextFilled(what)[0], 1e6);
        if (!count)
            throw expected(what);
        // With no rates there is still a line for the sample count, but some writers leave it out.
        if (LineReader ahead = m_lines; *count == 0 && ahead.next().find(':') != std::string_view::npos)
            return;

        bool stampsRule = false;
        for (std::size_t i = 0; i < std::max<std::size_t>(*count, 1); ++i) {
            const Message line = msg("a sampling rate and its last sample, such as 1200,7200");
            Fields fields = nextFilled(line);
            const std::optional<double> rate = fields[0].empty() ? 0 : firstNumber(fields, 2);
            const std::optional<std::size_t> end = parseCount(fieldAt(fields, 1), 1e15);
            if (!rate || !end || (*rate != 0 && (*rate < 1e-6 || *rate > 1e12)))
                throw expected(line);
            if (*end < m_config.declaredSamples) {
                throw errorAt(m_recording.path, lineNumber(),
                              msg("this rate ends at sample %1, before the one above it does.", *end));
            }
            stampsRule = stampsRule || *rate == 0;
            m_config.rates.push_back({.rateHz = *rate, .endSample = *end});
            m_config.declaredSamples = *end;
        }
        if (stampsRule || *count == 0)
            m_config.rates.clear();
    }

    /// The two time lines may be unreadable or absent; the data type that follows them may not.
    void readTimesAndFormat()
    {
        const Message what = msg("the data type: ASCII, BINARY, BINARY32 or FLOAT32");
        const DateOrder order = m_recording.revision == 1991 ? DateOrder::MonthFirst : DateOrder::DayFirst;
        std::vector<std::optional<DateTime>> times;
        std::optional<DataFormat> format;
        while (!(format = dataFormatNamed(nextFilled(what)[0]))) {
            if (times.size() == 2)
                throw expected(what);
            times.push_back(parseDateTime(m_line.substr(0, m_line.find_last_not_of(", ") + 1), order));
            if (!times.back() && times.size() == 1)
                warn(msg("the start time %1 cannot be read; angles refer to the first sample.", inQuotes(m_line)));
            else if (!times.back())
                warn(msg("the trigger time %1 cannot be read.", inQuotes(m_line)));
        }
        m_config.format = *format;
        m_recording.format = dataFormatNames()[static_cast<std::size_t>(*format)];
        if (times.empty())
            warn(msg("there is no start time; angles refer to the first sample."));
        times.resize(2);
        if (const std::optional<DateTime>& start = times[0]) {
            m_recording.clock = start->instant;
            if (start->fractionDigits < 6 && start->instant.fraction != 0)
                m_recording.timeDoubtS = std::pow(10.0, -start->fractionDigits) / 2;
            m_recording.start = start->hasDate ? start->iso() : "";
            m_config.stampUnitS = m_recording.revision >= 2013 && start->fractionDigits > 6 ? 1e-9 : 1e-6;
            if (times[1])
                m_recording.triggerS = times[1]->instant.since(start->instant);
        }
    }

    void readTimeMultiplierAndZone()
    {
        Fields fields = m_lines.atEnd() ? Fields{""} : next({});
        const std::string_view text = fields[0];
        const std::optional<double> multiplier = firstNumber(fields, 1);
        if (multiplier && *multiplier > 1e-12 && *multiplier < 1e12)
            m_config.stampUnitS *= *multiplier;
        else if (!text.empty())
            warn(msg("the time multiplier %1 cannot be used and is taken as 1.", inQuotes(text)));
        if (!m_lines.atEnd())
            m_recording.utcOffsetS = parseUtcOffset(next({})[0]);
    }

    LineReader m_lines;
    std::size_t m_linesBefore;
    std::string_view m_line;
    ComtradeConfig m_config;
    Recording& m_recording = m_config.recording;
};

} // namespace

const std::vector<std::string>& dataFormatNames()
{
    static const std::vector<std::string> names{"ASCII", "BINARY", "BINARY32", "FLOAT32"};
    return names;
}

std::optional<DataFormat> dataFormatNamed(std::string_view name)
{
    const std::vector<std::string>& names = dataFormatNames();
    const auto found = std::ranges::find(names, lowerAscii(name), lowerAscii);
    return found == names.end() ? std::nullopt : std::optional(static_cast<DataFormat>(found - names.begin()));
}

ComtradeConfig parseComtradeConfig(std::string_view text, const QString& path, std::size_t linesBefore)
{
    return ConfigParser(text, path, linesBefore).parse();
}

} // namespace pb::io
