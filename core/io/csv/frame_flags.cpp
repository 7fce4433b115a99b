#include "core/io/csv/frame_flags.h"

#include "core/io/phasor_mapping.h"
#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

/// What a historian writes in the place of a word: whether the frame is good.
std::optional<bool> qualityIn(std::string_view cell)
{
    const std::string word = lowerAscii(cell);
    if (word == "ok" || word == "good" || word == "valid")
        return true;
    return word == "bad" || word == "invalid" || word == "error" ? std::optional(false) : std::nullopt;
}

std::optional<bool> truthIn(std::string_view cell)
{
    const std::string word = lowerAscii(cell);
    if (word == "true" || word == "wahr" || word == "yes" || word == "y")
        return true;
    return word == "false" || word == "falsch" || word == "no" || word == "n" ? std::optional(false) : std::nullopt;
}

} // namespace

void FlagColumn::add(const CsvTable::Row& row)
{
    if (m_runs.empty() || m_runs.back().cell != row.cells[m_column])
        m_runs.push_back({.cell = row.cells[m_column], .line = row.line});
    ++m_runs.back().rows;
}

Role FlagColumn::roleShownByCells() const
{
    double highest = 0;
    bool areWhole = true;
    for (const Run& run : m_runs) {
        const double value = truthIn(run.cell) ? 1 : m_table.tryNumber(run.cell).value_or(run.cell.empty() ? 0 : 2);
        highest = std::max(highest, std::abs(value));
        areWhole = areWhole && value == std::round(value);
    }
    // A measured error is no flag. And a chosen column of zeros and ones means what it seems to, whatever its heading.
    if (m_role == Role::Error && !areWhole)
        return Role::Unused;
    return m_role == Role::Stat && m_isChosen && highest == 1 ? Role::Valid : m_role;
}

bool FlagColumn::isHexadecimal() const
{
    return std::ranges::any_of(m_runs, [](const Run& run) {
        const std::string text = lowerAscii(run.cell);
        const bool hasLeadingZero = text.size() > 1 && text[0] == '0' && text[1] != '.' && text[1] != ',';
        const bool hasExponent = text.find("e+") != std::string::npos || text.find("e-") != std::string::npos;
        return !CsvTable::marksMissing(text) && !qualityIn(text) && !hasExponent &&
               (hasLeadingZero || text.find_first_of("abcdef") != std::string::npos);
    });
}

/// 8000 would be a senseless word in decimal.
bool FlagColumn::makesSenseOnlyAsHexadecimal() const
{
    const auto isTopBits = [](const Run& run) {
        return run.cell.size() == 4 && (run.cell.ends_with("000") || run.cell.ends_with("800"));
    };
    return std::ranges::any_of(m_runs, isTopBits) &&
           std::ranges::all_of(m_runs, [](const Run& run) { return run.cell.size() <= 4; });
}

bool FlagColumn::isTrue(const Run& run) const
{
    const std::optional<double> number = m_table.tryNumber(run.cell);
    if (!number && !truthIn(run.cell) && !CsvTable::marksMissing(run.cell))
        throw errorAt(m_table.path(), run.line,
                      msg("%1 in column %2 is not a number.", inQuotes(run.cell), m_column + 1));
    return truthIn(run.cell).value_or(number.value_or(0) != 0);
}

std::uint16_t FlagColumn::wordOf(const Run& run, bool isHexadecimal) const
{
    if (CsvTable::marksMissing(run.cell))
        return 0;
    bool isRead = true;
    const double word = isHexadecimal
                            ? QByteArrayView(run.cell.data(), std::ssize(run.cell)).toByteArray().toInt(&isRead, 16)
                            : m_table.tryNumber(run.cell).value_or(0.5);
    // A signed word is the same sixteen bits.
    if (!isRead || word != std::round(word) || word < INT16_MIN || word > UINT16_MAX)
        throw OptionNeeded(
            errorAt(m_table.path(), run.line,
                    msg("%1 is not a STAT word. If column %2 holds something else, say so (%3).", inQuotes(run.cell),
                        m_column + 1, PhasorMapping::nameOf(PhasorMapping::Key::Columns))),
            OptionNeeded::Option::Columns);
    return static_cast<std::uint16_t>(static_cast<int>(word));
}

std::vector<FrameStatus> FlagColumn::statuses(std::vector<Message>& warnings) const
{
    const Role role = roleShownByCells();
    bool hexadecimal = isHexadecimal();
    if (!hexadecimal && role == Role::Stat && makesSenseOnlyAsHexadecimal()) {
        hexadecimal = true;
        warnings.push_back(
            msg("The STAT words in column %1 make sense only as hexadecimal, and are read so.", m_column + 1));
    }
    std::vector<FrameStatus> statuses;
    for (const Run& run : m_runs) {
        FrameStatus status;
        if (const std::optional<bool> good = qualityIn(run.cell))
            status = role == Role::TimeQuality ? FrameStatus{.clockFault = !*good} : FrameStatus{.flagged = !*good};
        else if (role == Role::Valid || role == Role::Error)
            status.flagged = isTrue(run) == (role == Role::Error);
        else if (role == Role::Stat)
            status = FrameStatus::ofStat(wordOf(run, hexadecimal));
        else if (role == Role::TimeQuality)
            status = FrameStatus::ofTimeQuality(wordOf(run, hexadecimal));
        statuses.insert(statuses.end(), run.rows, status);
    }
    return statuses;
}

} // namespace pb::io
