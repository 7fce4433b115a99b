#pragma once

#include "core/input_error.h"

#include <map>

namespace pb::io {

/// What a column of a table holds.
enum class Role {
    Unused,
    Time,
    Samples,
    Date,
    Milliseconds,
    Soc,
    Fracsec,
    Magnitude,
    Angle,
    Real,
    Imaginary,
    Frequency,
    Rocof,
    Stat,
    Valid,
    Error,
    TimeQuality,
};

struct RoleName {
    std::string key; ///< in options and projects
    Message label;
};

[[nodiscard]] const RoleName& nameOf(Role role);

/// Those that a column of a waveform may have, and those of a table of phasors.
[[nodiscard]] std::vector<Role> waveformRoles();
[[nodiscard]] std::vector<Role> phasorRoles();

/// By the column's position from 0.
using GivenRoles = std::map<std::size_t, Role>;

/// Reads "1=time,3=unused", in which columns count from 1. Throws InputError, naming `option`.
[[nodiscard]] GivenRoles parseRoles(std::string_view text, const std::vector<Role>& allowed, std::size_t columns,
                                    const std::string& option);
[[nodiscard]] std::string textOf(const GivenRoles& roles);

} // namespace pb::io
