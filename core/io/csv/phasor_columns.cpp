#include "core/io/csv/phasor_columns.h"

#include "core/io/text/times.h"
#include "core/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

bool headingFits(const CsvTable::Column& column, Key key)
{
    // DFREQ is what IEEE C37.118.2 calls ROCOF.
    static const std::map<Key, std::vector<std::string>> words{
        {Key::Soc, {"soc"}},
        {Key::Fracsec, {"fracsec", "fraction"}},
        {Key::Magnitude, {"magnitude", "mag", "amplitude", "amp", "rms", "peak", "幅值"}},
        {Key::Angle, {"angle", "ang", "phase", "phi", "theta", "相角", "相位"}},
        {Key::Real, {"real", "re"}},
        {Key::Imaginary, {"imaginary", "imag", "im"}},
        {Key::Frequency, {"frequency", "freq", "f", "df", "频率"}},
        {Key::Rocof, {"rocof", "dfreq", "dfdt", "dt", "频率变化率"}},
        {Key::Valid, {"valid"}}};
    if (key == Key::Time)
        return namesTime(column) && !hasWord(column, {"soc", "fracsec", "quality", "base"});
    if (key == Key::Frequency && headingFits(column, Key::Rocof))
        return false;
    if (key == Key::Angle && headingFits(column, Key::Magnitude))
        return false;
    return hasWord(column, words.at(key)) && (key == Key::Rocof || !hasWord(column, {"error", "rate"}));
}

} // namespace

bool hasWord(const CsvTable::Column& column, const std::vector<std::string>& wanted)
{
    // Words also break at a capital, as in VaMag, but not after the m of mHz.
    static const QRegularExpression boundary(R"([^\p{L}\d°]+|(?<=\p{Ll})(?<!(?<!\p{L})m)(?=\p{Lu}\p{Ll}))");
    const QStringList words =
        QString::fromStdString(column.heading + ' ' + column.unit).split(boundary, Qt::SkipEmptyParts);
    return std::ranges::any_of(wanted, [&](const std::string& word) {
        return words.contains(QString::fromStdString(word), Qt::CaseInsensitive);
    });
}

PhasorColumns::PhasorColumns(const CsvTable& table, const PhasorMapping& mapping) : m_table(table)
{
    const auto choose = [&](const std::vector<Key>& usual, const std::vector<Key>& other) {
        const auto isMapped = [&](Key key) { return mapping.get(key).has_value(); };
        const auto isHeaded = [&](Key key) {
            return std::ranges::any_of(table.columns(), [&](const auto& column) { return headingFits(column, key); });
        };
        const bool takesOther = std::ranges::any_of(other, isMapped) ||
                                (std::ranges::none_of(usual, isMapped) && std::ranges::all_of(other, isHeaded));
        for (const Key key : takesOther ? other : usual) {
            resolve(key, mapping);
            require(key);
        }
    };
    choose({Key::Time}, {Key::Soc, Key::Fracsec});
    choose({Key::Magnitude, Key::Angle}, {Key::Real, Key::Imaginary});
    for (const Key key : {Key::Frequency, Key::Rocof, Key::Valid})
        resolve(key, mapping);
    require(Key::Frequency);
}

void PhasorColumns::resolve(Key key, const PhasorMapping& mapping)
{
    const std::vector<CsvTable::Column>& columns = m_table.columns();
    const std::optional<std::string> given = mapping.get(key);
    std::vector<std::string> headings;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const bool named =
            given && (*given == std::to_string(i + 1) || lowerAscii(*given) == lowerAscii(columns[i].heading) ||
                      lowerAscii(*given) == lowerAscii(columns[i].name));
        if (given ? named : headingFits(columns[i], key)) {
            headings.push_back(inQuotes(columns[i].heading));
            m_columns[key] = i;
        }
    }
    const PhasorMapping::Setting& setting = PhasorMapping::setting(key);
    if (headings.size() > 1)
        throw errorIn(m_table.path(), msg("columns %1 could each be “%2”. Choose one (%3).", join(headings, ", "),
                                          setting.label, setting.name));
    if (given && headings.empty())
        throw errorIn(m_table.path(), msg("there is no column %1 (%2).", inQuotes(*given), setting.name));
}

void PhasorColumns::require(Key key) const
{
    const PhasorMapping::Setting& setting = PhasorMapping::setting(key);
    if (!m_columns.contains(key))
        throw errorIn(m_table.path(), msg("no heading says which column is “%1”. Choose it by name or number (%2).",
                                          setting.label, setting.name));
}

std::optional<std::size_t> PhasorColumns::operator[](Key key) const
{
    const auto found = m_columns.find(key);
    return found == m_columns.end() ? std::nullopt : std::optional(found->second);
}

bool PhasorColumns::headingSays(Key key, const std::vector<std::string>& words) const
{
    return m_columns.contains(key) && hasWord(m_table.columns()[m_columns.at(key)], words);
}

} // namespace pb::io
