#include "core/io/text/cells.h"

#include "core/io/text/date_time.h"
#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <map>

namespace pb::io {
namespace {

constexpr std::string_view noBreakSpace = "\xC2\xA0";

std::string_view withoutPadding(std::string_view cell)
{
    cell = trimmed(cell);
    while (cell.starts_with(noBreakSpace))
        cell = trimmed(cell.substr(noBreakSpace.size()));
    while (cell.ends_with(noBreakSpace))
        cell = trimmed(cell.substr(0, cell.size() - noBreakSpace.size()));
    return cell;
}

/// Splits off the cells that have neither quotes nor padding, which in most files is all of them. False if some are
/// left.
bool splitPlainCells(std::string_view& line, char separator, std::vector<std::string_view>& cells)
{
    const auto isPlain = [](char c) { return c > '"' && c <= '~'; };
    while (true) {
        const std::size_t end = std::min(line.find(separator), line.size());
        if (end > 0 && !(isPlain(line.front()) && isPlain(line[end - 1])))
            return false;
        cells.emplace_back(line.data(), end);
        if (end == line.size())
            return true;
        line.remove_prefix(end + 1);
    }
}

/// Just past the quote that closes the one at `open`.
std::size_t endOfQuoted(std::string_view line, std::size_t open)
{
    for (std::size_t i = line.find('"', open + 1); i != std::string_view::npos; i = line.find('"', i + 2)) {
        if (i + 1 == line.size() || line[i + 1] != '"')
            return i + 1;
    }
    return 0;
}

void replaceAll(std::string& text, std::string_view from, std::string_view to)
{
    for (std::size_t i = text.find(from); i != std::string::npos; i = text.find(from, i + to.size()))
        text.replace(i, from.size(), to);
}

bool isGroupedInThrees(std::string_view whole)
{
    const std::vector<std::string_view> groups = split(whole.substr(whole.find_first_of("+-") == 0 ? 1 : 0), '\'');
    return !groups.front().empty() && groups.front().size() <= 3 && !groups.front().starts_with('0') &&
           std::all_of(groups.begin() + 1, groups.end(), [](std::string_view group) { return group.size() == 3; });
}

std::string_view withoutBrackets(std::string_view cell)
{
    const bool enclosed =
        (cell.starts_with('(') && cell.ends_with(')')) || (cell.starts_with('[') && cell.ends_with(']'));
    return enclosed ? trimmed(cell.substr(1, cell.size() - 2)) : cell;
}

/// A simulator's V(a) and I(V1) are names, whatever they hold.
bool parenthesisIsAUnit(std::string_view before, std::string_view inside)
{
    static const QRegularExpression unit(
        R"(^([GMkmuµμnк]?(V|A|W|VA|var|Hz|Ω|ohm|N|g|Pa|rad|В|А|Вт|Гц)(rms|pk|peak)?|degrees?|radians?|°C|rms|peak|counts?|[千毫]?[伏安]|度)([ /_].*)?$)",
        QRegularExpression::CaseInsensitiveOption);
    return before != "V" && before != "I" &&
           (looksLikeUnit(inside) || unit.match(QString::fromStdString(std::string(inside))).hasMatch());
}

} // namespace

void splitCells(std::string_view line, char separator, std::vector<std::string_view>& cells)
{
    cells.clear();
    const bool blanks = separator == ' ';
    if (blanks)
        line = trimmed(line);
    else if (splitPlainCells(line, separator, cells))
        return;
    while (true) {
        const std::size_t start = line.find_first_not_of(' ');
        const std::size_t closed = start != std::string_view::npos && line[start] == '"' ? endOfQuoted(line, start) : 0;
        const std::size_t end = blanks ? line.find_first_of(" \t", closed) : line.find(separator, closed);
        std::string_view cell = withoutPadding(line.substr(0, end));
        if (closed > 0 && cell.size() >= 2 && cell.ends_with('"'))
            cell = withoutPadding(cell.substr(1, cell.size() - 2));
        cells.push_back(cell);
        if (end == std::string_view::npos)
            return;
        line = blanks ? trimmed(line.substr(end)) : line.substr(end + 1);
    }
}

std::string cellText(std::string_view cell)
{
    std::string text(cell);
    replaceAll(text, "\"\"", "\"");
    return text;
}

std::string withPlainDecimals(std::string_view cell, char decimalMark)
{
    std::string text(cell);
    if (text.find_first_not_of(decimalMark == '.' ? "0123456789+-eE." : "0123456789+-eE,") == std::string::npos) {
        std::ranges::replace(text, decimalMark, '.');
        return text;
    }
    replaceAll(text, "−", "-");
    for (const std::string_view mark :
         std::array<std::string_view, 5>{" ", noBreakSpace, "\xE2\x80\xAF", "’", decimalMark == '.' ? "," : "."})
        replaceAll(text, mark, "'");
    std::ranges::replace(text, decimalMark, '.');
    const std::size_t point = text.find('.');
    if (text.find('\'', point) == std::string::npos && isGroupedInThrees(std::string_view(text).substr(0, point)))
        std::erase(text, '\'');
    return text;
}

bool isDigits(std::string_view cell)
{
    return !cell.empty() && cell.find_first_not_of("0123456789") == std::string_view::npos;
}

bool looksLikeValue(std::string_view cell)
{
    return parseNumber(cell) || parseNumber(withPlainDecimals(cell, ',')) ||
           parseNumber(withPlainDecimals(cell, '.')) || (cell.size() >= 5 && parseDateTime(cell));
}

std::pair<std::string, std::string> splitNameAndUnit(std::string_view heading)
{
    std::string text = cellText(heading);
    replaceAll(text, "（", "(");
    replaceAll(text, "）", ")");
    const std::string_view whole = text;
    if (const std::size_t open = whole.find_last_of("(["); open != std::string_view::npos && open > 0) {
        if (const std::string_view unit = withoutBrackets(whole.substr(open));
            unit != whole.substr(open) && (whole[open] == '[' || parenthesisIsAUnit(whole.substr(0, open), unit)))
            return {std::string(trimmed(whole.substr(0, open))), std::string(unit)};
    }
    if (const std::size_t slash = whole.rfind('/'); slash != std::string_view::npos && slash > 0) {
        if (const std::string_view unit = trimmed(whole.substr(slash + 1)); looksLikeUnit(unit))
            return {std::string(trimmed(whole.substr(0, slash))), std::string(unit)};
    }
    return {text, {}};
}

bool looksLikeUnit(std::string_view cell)
{
    static const std::vector<std::string> units{"v",   "kv",   "mv",     "volt", "volts",    "a",    "ka",   "ma",
                                                "amp", "amps", "ampere", "pu",   "p.u.",     "hz",   "hz/s", "deg",
                                                "°",   "rad",  "%",      "-",    "sequence", "unit", "units"};
    const std::string_view bare = withoutBrackets(cell);
    return bare != cell || timeUnitNamed(bare) || std::ranges::find(units, lowerAscii(bare)) != units.end();
}

std::string unitInCell(std::string_view cell)
{
    const std::string_view unit = withoutBrackets(cell);
    return unit == "-" ? std::string() : std::string(unit);
}

std::optional<double> timeUnitNamed(std::string_view unit)
{
    static const std::map<std::string, double> units{{"s", 1},
                                                     {"sec", 1},
                                                     {"secs", 1},
                                                     {"second", 1},
                                                     {"seconds", 1},
                                                     {"秒", 1},
                                                     {"с", 1},
                                                     {"ms", 1e-3},
                                                     {"msec", 1e-3},
                                                     {"millisecond", 1e-3},
                                                     {"milliseconds", 1e-3},
                                                     {"毫秒", 1e-3},
                                                     {"мс", 1e-3},
                                                     {"us", 1e-6},
                                                     {"µs", 1e-6},
                                                     {"μs", 1e-6},
                                                     {"usec", 1e-6},
                                                     {"microseconds", 1e-6},
                                                     {"微秒", 1e-6},
                                                     {"мкс", 1e-6},
                                                     {"ns", 1e-9},
                                                     {"nanoseconds", 1e-9}};
    const auto found = units.find(lowerAscii(withoutBrackets(trimmed(unit))));
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

} // namespace pb::io
