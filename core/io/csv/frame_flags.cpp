#include "core/io/csv/frame_flags.h"

#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

bool saysGood(const std::string& word)
{
    return word == "ok" || word == "good";
}

/// A column of measured errors, such as the bench's own, is none.
bool isErrorFlag(const CsvTable& table, std::size_t column)
{
    bool isFlag =
        hasWord(table.columns()[column], {"error", "err"}) &&
        !hasWord(table.columns()[column], {"pct", "deg", "hz", "rad", "angle", "amplitude", "magnitude", "frequency"});
    if (isFlag) {
        table.forEachRow([&](const CsvTable::Row& row) {
            const double value = table.tryNumber(row.cells[column]).value_or(0);
            isFlag = isFlag && value == std::round(value);
        });
    }
    return isFlag;
}

bool isStat(const CsvTable& table, std::size_t column)
{
    return hasWord(table.columns()[column], {"stat", "status", "flag", "flags"}) &&
           !hasWord(table.columns()[column], {"error", "err", "valid", "breaker"});
}

/// Chosen as the column of validity, such a one means what it seems to, whatever its heading.
bool isZerosAndOnes(const CsvTable& table, std::size_t column)
{
    double highest = 0;
    table.forEachRow([&](const CsvTable::Row& row) {
        const std::string word = lowerAscii(row.cells[column]);
        const bool isWord = word == "true" || word == "yes" || word == "false" || word == "no";
        highest = std::max(highest, isWord ? 1 : std::abs(table.tryNumber(word).value_or(word.empty() ? 0 : 2)));
    });
    return highest == 1;
}

/// Of several, the one whose heading starts most like the phasor's.
std::optional<std::size_t> columnThat(bool (*fits)(const CsvTable&, std::size_t), const CsvTable& table,
                                      const std::string& phasor)
{
    std::vector<std::pair<std::ptrdiff_t, std::size_t>> found;
    for (std::size_t i = 0; i < table.columns().size(); ++i) {
        if (fits(table, i))
            found.emplace_back(std::ranges::mismatch(phasor, table.columns()[i].heading).in1 - phasor.begin(), i);
    }
    std::ranges::sort(found, std::greater());
    if (found.size() > 1 && found[0].first == found[1].first)
        throw errorIn(table.path(), msg("columns %1 could each be “%2”. Choose one (%3).",
                                        toText(static_cast<double>(found[1].second + 1)) + ", " +
                                            toText(static_cast<double>(found[0].second + 1)),
                                        PhasorMapping::setting(Key::Valid).label, PhasorMapping::nameOf(Key::Valid)));
    return found.empty() ? std::nullopt : std::optional(found.front().second);
}

} // namespace

FrameFlags::FrameFlags(const CsvTable& table, const PhasorColumns& columns) : m_table(table)
{
    if (const std::optional<std::size_t> chosen = columns[Key::Valid]) {
        if (isErrorFlag(table, *chosen))
            m_error = chosen;
        else
            (isStat(table, *chosen) && !isZerosAndOnes(table, *chosen) ? m_stat : m_valid) = chosen;
    } else {
        const std::string& phasor =
            table.columns()[columns[Key::Magnitude].value_or(columns[Key::Real].value_or(0))].heading;
        m_stat = columnThat(isStat, table, phasor);
        m_error = columnThat(isErrorFlag, table, phasor);
    }
    if (!m_stat)
        return;
    table.forEachRow([&](const CsvTable::Row& row) {
        const std::string text = lowerAscii(row.cells[*m_stat]);
        const bool hasLeadingZero = text.size() > 1 && text[0] == '0' && text[1] != '.' && text[1] != ',';
        if (!CsvTable::marksMissing(text) && !saysGood(text) &&
            (hasLeadingZero || text.find_first_of("abcdef") != std::string::npos))
            m_statBase = 16;
    });
}

FrameFlags::Flags FrameFlags::of(const CsvTable::Row& row) const
{
    // In the STAT word of IEEE C37.118.2, the top two bits are zero for good data, and the next while it is
    // synchronised.
    const std::uint16_t stat = m_stat ? statOf(row, *m_stat) : 0;
    return {.invalid =
                (stat & 0xC000U) != 0 || (m_valid && !isTrue(row, *m_valid)) || (m_error && isTrue(row, *m_error)),
            .lostSync = (stat & 0x2000U) != 0};
}

bool FrameFlags::isTrue(const CsvTable::Row& row, std::size_t column) const
{
    const std::string word = lowerAscii(row.cells[column]);
    return word == "true" || word == "yes" ||
           (word != "false" && word != "no" && m_table.number(row, column).value_or(0) != 0);
}

std::uint16_t FrameFlags::statOf(const CsvTable::Row& row, std::size_t column) const
{
    const std::string text = lowerAscii(row.cells[column]);
    if (CsvTable::marksMissing(text) || saysGood(text))
        return 0;
    bool isHexadecimal = m_statBase == 16;
    const double word = isHexadecimal ? QByteArray::fromStdString(text).toInt(&isHexadecimal, 16)
                                      : m_table.tryNumber(text).value_or(0.5);
    // A signed word is the same sixteen bits.
    if (isHexadecimal != (m_statBase == 16) || word != std::round(word) || word < INT16_MIN || word > UINT16_MAX)
        throw errorAt(m_table.path(), row.line, msg("%1 is not a STAT word.", inQuotes(row.cells[column])));
    return static_cast<std::uint16_t>(static_cast<int>(word));
}

} // namespace pb::io
