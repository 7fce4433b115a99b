#pragma once

#include "core/io/phasor_mapping.h"
#include "core/io/phasors/heading.h"
#include "core/io/recording.h"

namespace pb::io {

/// The columns of a table of phasors, or the channels of a record.
struct PhasorColumns {
    QString path;
    std::vector<Heading> headings;
    std::vector<Role> roles;
    bool phasorIsChosen = false; ///< an option names one of its columns

    /// Puts what the mapping says of single columns in the place of what their headings say. Throws InputError.
    void apply(const PhasorMapping& mapping);

    [[nodiscard]] std::vector<std::size_t> with(Role role) const;
    /// Whether some column is one part of a phasor, and another the other.
    [[nodiscard]] bool holdAPhasor() const;

    // These give an OptionNeeded to throw.
    [[nodiscard]] OptionNeeded noneIs(PhasorMapping::Key key) const;
    [[nodiscard]] OptionNeeded eachCouldBe(const std::vector<std::size_t>& columns, PhasorMapping::Key key) const;
};

} // namespace pb::io
