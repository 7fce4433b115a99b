#include "core/io/text/column_roles.h"

#include "core/text.h"

#include <algorithm>
#include <cmath>

namespace pb::io {

const RoleName& nameOf(Role role)
{
    static const std::vector<RoleName> names{{"unused", msg("not used")},
                                             {"time", msg("Time")},
                                             {"samples", msg("Samples")},
                                             {"date", msg("Date")},
                                             {"milliseconds", msg("Milliseconds")},
                                             {"soc", msg("SOC")},
                                             {"fracsec", msg("FRACSEC")},
                                             {"magnitude", msg("Magnitude")},
                                             {"angle", msg("Angle")},
                                             {"real", msg("Real part")},
                                             {"imaginary", msg("Imaginary part")},
                                             {"frequency", msg("Frequency")},
                                             {"rocof", msg("ROCOF")},
                                             {"stat", msg("STAT word")},
                                             {"valid", msg("Valid")},
                                             {"error", msg("Error flag")},
                                             {"time-quality", msg("Time quality")}};
    return names[static_cast<std::size_t>(role)];
}

std::vector<Role> waveformRoles()
{
    return {Role::Unused, Role::Time, Role::Samples};
}

std::vector<Role> phasorRoles()
{
    std::vector roles{Role::Unused, Role::Time};
    for (auto role = static_cast<int>(Role::Date); role <= static_cast<int>(Role::TimeQuality); ++role)
        roles.push_back(static_cast<Role>(role));
    return roles;
}

GivenRoles parseRoles(std::string_view text, const std::vector<Role>& allowed, std::size_t columns,
                      const std::string& option)
{
    std::vector<std::string> keys;
    for (const Role role : allowed)
        keys.push_back(nameOf(role).key);
    GivenRoles roles;
    for (const std::string_view item : text.empty() ? std::vector<std::string_view>() : split(text, ',')) {
        const std::vector<std::string_view> parts = split(item, '=');
        const double number = parseNumber(parts.front()).value_or(0);
        const auto key = std::ranges::find(keys, lowerAscii(parts.back()));
        if (parts.size() != 2 || number < 1 || number > static_cast<double>(columns) || number != std::floor(number) ||
            key == keys.end())
            throw InputError(
                msg("%1 must be %2, not %3.", option,
                    msg("a list of N=ROLE, with N from 1 to %1 and a role among %2", columns, join(keys, ", ")),
                    inQuotes(item)));
        roles[static_cast<std::size_t>(number) - 1] = allowed[key - keys.begin()];
    }
    return roles;
}

std::string textOf(const GivenRoles& roles)
{
    std::vector<std::string> items;
    for (const auto& [column, role] : roles)
        items.push_back(std::to_string(column + 1) + '=' + nameOf(role).key);
    return join(items, ",");
}

} // namespace pb::io
