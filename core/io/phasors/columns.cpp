#include "core/io/phasors/columns.h"

#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;

/// An option that names one column, and the roles that no other column then has.
struct Choice {
    Key key;
    Role role;
    std::vector<Role> rivals;
};

const std::vector<Choice>& choices()
{
    using enum Role;
    static const std::vector<Choice> all{{Key::Time, Time, {Time, Date, Milliseconds, Soc, Fracsec}},
                                         {Key::Soc, Soc, {Soc, Time, Date}},
                                         {Key::Fracsec, Fracsec, {Fracsec, Time, Date}},
                                         {Key::Magnitude, Magnitude, {Magnitude, Real, Imaginary}},
                                         {Key::Angle, Angle, {Angle, Real, Imaginary}},
                                         {Key::Real, Real, {Real, Magnitude, Angle}},
                                         {Key::Imaginary, Imaginary, {Imaginary, Magnitude, Angle}},
                                         {Key::Frequency, Frequency, {Frequency}},
                                         {Key::Rocof, Rocof, {Rocof}},
                                         {Key::Valid, Valid, {Valid, Stat, Error}}};
    return all;
}

std::size_t columnNamed(const PhasorColumns& columns, const std::string& name, Key key)
{
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < columns.headings.size(); ++i) {
        const Heading& heading = columns.headings[i];
        if (name == std::to_string(i + 1) || lowerAscii(name) == lowerAscii(heading.text) ||
            lowerAscii(name) == lowerAscii(heading.name))
            found.push_back(i);
    }
    if (found.size() > 1)
        throw columns.eachCouldBe(found, key);
    if (found.empty())
        throw errorIn(columns.path, msg("there is no column %1 (%2).", inQuotes(name), PhasorMapping::nameOf(key)));
    return found.front();
}

} // namespace

void PhasorColumns::apply(const PhasorMapping& mapping)
{
    for (const auto& [column, role] : parseRoles(mapping.get(Key::Columns).value_or(""), phasorRoles(), roles.size(),
                                                 PhasorMapping::nameOf(Key::Columns)))
        roles[column] = role;

    GivenRoles chosen;
    for (const Choice& choice : choices()) {
        const std::optional<std::string> name = mapping.get(choice.key);
        if (!name)
            continue;
        const std::size_t column = columnNamed(*this, *name, choice.key);
        const bool keepsItsSense =
            choice.role == Role::Valid && (roles[column] == Role::Stat || roles[column] == Role::Error);
        chosen[column] = keepsItsSense ? roles[column] : choice.role;
        std::ranges::replace_if(
            roles, [&](Role role) { return std::ranges::count(choice.rivals, role) > 0; }, Role::Unused);
        phasorIsChosen = phasorIsChosen || (choice.key >= Key::Magnitude && choice.key <= Key::Imaginary);
        // A chosen frequency or flag is for every phasor, whichever device its heading names.
        if (choice.key >= Key::Frequency) {
            headings[column].group.clear();
            headings[column].isCommon = true;
        }
    }
    for (const auto& [column, role] : chosen)
        roles[column] = role;
}

std::vector<std::size_t> PhasorColumns::with(Role role) const
{
    std::vector<std::size_t> found;
    for (std::size_t i = 0; i < roles.size(); ++i) {
        if (roles[i] == role)
            found.push_back(i);
    }
    return found;
}

bool PhasorColumns::holdAPhasor() const
{
    return (!with(Role::Magnitude).empty() && !with(Role::Angle).empty()) ||
           (!with(Role::Real).empty() && !with(Role::Imaginary).empty());
}

OptionNeeded PhasorColumns::noneIs(Key key) const
{
    const PhasorMapping::Setting& setting = PhasorMapping::setting(key);
    return {errorIn(path, msg("no heading says which column is “%1”. Choose it by name or number (%2).", setting.label,
                              setting.name)),
            OptionNeeded::Option::Columns};
}

OptionNeeded PhasorColumns::eachCouldBe(const std::vector<std::size_t>& columns, Key key) const
{
    constexpr std::size_t mostListed = 6;
    std::vector<std::string> names;
    for (const std::size_t column : columns) {
        if (names.size() < mostListed)
            names.push_back(std::to_string(column + 1) + ' ' + inQuotes(headings[column].text));
    }
    const PhasorMapping::Setting& setting = PhasorMapping::setting(key);
    return {errorIn(path, msg("columns %1 could each be “%2”. Choose one (%3).", join(names, ", "), setting.label,
                              setting.name)),
            OptionNeeded::Option::Columns};
}

} // namespace pb::io
