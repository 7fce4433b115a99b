#pragma once

#include "core/analyses/record/labels.h"
#include "core/io/channels.h"

/// Guesses at which channels of a recording belong together, and which of them show its fault.
namespace pb::analyses::record {

/// Three phases, or a waveform that belongs to no three.
struct Group {
    Kind kind = Kind::Other;
    io::ChannelSet channels;
};

/// Sets of three first, each kind in the order of the file.
[[nodiscard]] std::vector<Group> groupsIn(const io::Recording& recording, const io::ChannelSurvey& survey);

[[nodiscard]] std::vector<std::string> namesOf(const io::Recording& recording, const io::ChannelSet& channels);

/// Of the currents that change at least half as much as any, the first of those that changing digital channels name
/// most. Empty if there is no current.
[[nodiscard]] io::ChannelSet faultedCurrents(const io::Recording& recording, const std::vector<Group>& groups,
                                             double nominalHz);

/// The first of the voltages whose names begin most like those of `currents`. Empty if there is no voltage.
[[nodiscard]] io::ChannelSet voltagesFor(const io::Recording& recording, const std::vector<Group>& groups,
                                         const io::ChannelSet& currents);

/// Those that change, in the order of their first changes.
[[nodiscard]] std::vector<std::size_t> changingDigitals(const io::Recording& recording);
/// A few of those, without copies of each other. Trips and breaker positions come first.
[[nodiscard]] std::vector<std::size_t> tellingDigitals(const io::Recording& recording);

/// Its own, or D and its number.
[[nodiscard]] std::string digitalName(const io::Recording& recording, std::size_t index);

} // namespace pb::analyses::record
