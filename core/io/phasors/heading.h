#pragma once

#include "core/io/text/column_roles.h"

#include <QStringList>

/// What the words over a column of phasors say, in the spellings of historians, concentrators and PMUs.
namespace pb::io {

using Words = std::vector<QStringView>;

struct Heading {
    Heading() = default;
    /// `named` is `written` without a unit in brackets.
    Heading(std::string written, std::string named, std::string inUnit);

    /// Whether it, or its unit, has one of these words. They are in lower case.
    [[nodiscard]] bool says(const Words& wanted) const;
    /// Its words without those that name a quantity: what a magnitude shares with its angle, and both with their
    /// device.
    [[nodiscard]] QStringList stem(Role role) const;
    /// Its name without a word for "magnitude", if that leaves anything.
    [[nodiscard]] std::string phasorName() const;
    /// With volts and amperes in their usual spelling.
    [[nodiscard]] std::string phasorUnit() const;

    std::string text;
    std::string name;
    std::string unit;
    QStringList words; ///< of `name`, in lower case
    QStringList unitWords;
    std::string group;       ///< from a row of names above it
    bool groupIsOwn = false; ///< and not that of a cell further left
    bool isCommon = false;   ///< to all devices, whatever its words
};

/// Where two names differ only by a last M and A, as VA_M and VA_A or VAM and VAA do, they get the whole words.
void spellOutPairs(std::vector<Heading>& headings);

/// A role for each, other than those of time. Some words count only in company, as VA does beside VM.
[[nodiscard]] std::vector<Role> rolesOf(const std::vector<Heading>& headings);

} // namespace pb::io
