#include "core/analyses/record/groups.h"

#include "core/analyses/record/cycles.h"

#include <algorithm>

namespace pb::analyses::record {
namespace {

/// Single channels count only where there are no three.
std::vector<io::ChannelSet> candidatesOf(const std::vector<Group>& groups, Kind kind)
{
    std::vector<io::ChannelSet> sets;
    for (const Group& group : groups) {
        if (group.kind == kind && (sets.empty() || sets.front().size() == group.channels.size()))
            sets.push_back(group.channels);
    }
    return sets;
}

/// In primary amperes, where the ratio is known. A little of the size itself ranks currents that hold still.
double changeOf(const io::Recording& recording, const io::ChannelSet& channels, double nominalHz)
{
    double change = 0;
    for (const std::size_t index : channels) {
        const io::AnalogChannel& channel = recording.analog[index];
        std::vector<Cycle> cycles;
        for (const io::Segment& segment : recording.segments)
            appendCycles(cycles, std::span(channel.values).subspan(segment.first, segment.count), segment.startS,
                         segment.rateHz, nominalHz);
        if (cycles.empty())
            continue;
        const auto [least, most] = std::ranges::minmax(cycles, {}, &Cycle::rms);
        const double ratio = channel.side == io::Side::Secondary ? channel.primaryOverSecondary : 1;
        change = std::max(change, (1.05 * most.rms - least.rms) * ratio * baseUnitOf(channel.unit).factor);
    }
    return change;
}

std::ptrdiff_t digitalsNaming(const io::Recording& recording, const io::ChannelSet& channels)
{
    const QString stem = stemOf(namesOf(recording, channels));
    return std::ranges::count_if(recording.digital, [&](const io::DigitalChannel& digital) {
        return !stem.isEmpty() && !digital.changes.empty() && QString::fromStdString(digital.name).contains(stem);
    });
}

void sortByFirstChange(std::vector<std::size_t>& digitals, const io::Recording& recording)
{
    std::ranges::stable_sort(digitals, {}, [&](std::size_t i) { return recording.digital[i].changes.front(); });
}

} // namespace

std::vector<Group> groupsIn(const io::Recording& recording, const io::ChannelSurvey& survey)
{
    std::vector<Group> groups;
    std::vector<bool> isTaken(recording.analog.size());
    const auto take = [&](const io::ChannelSet& channels) {
        groups.push_back({.kind = kindOf(recording.analog[channels.front()]), .channels = channels});
        for (const std::size_t index : channels)
            isTaken[index] = true;
    };
    for (const io::ChannelSet& set : survey.threePhaseSets) {
        // Without units, the survey cannot tell a voltage from the current beside it.
        if (std::ranges::all_of(
                set, [&](std::size_t i) { return kindOf(recording.analog[i]) == kindOf(recording.analog[set[0]]); }))
            take(set);
    }

    // The survey looks only at neighbours, which the phases of Va, Ia, Vb, Ib, Vc, Ic are not.
    for (const Kind kind : {Kind::Voltage, Kind::Current}) {
        io::ChannelSet all;
        for (std::size_t i = 0; i < recording.analog.size(); ++i) {
            if (kindOf(recording.analog[i]) == kind)
                all.push_back(i);
        }
        const auto belongs = [&](std::size_t i) {
            return !isTaken[i] && survey.channels[i].isWaveform() &&
                   recording.analog[i].unit == recording.analog[all[0]].unit;
        };
        if (all.size() == 3 && all[2] - all[0] > 2 && std::ranges::all_of(all, belongs))
            take(all);
    }
    for (std::size_t i = 0; i < recording.analog.size(); ++i) {
        if (!isTaken[i] && survey.channels[i].isWaveform())
            take({i});
    }
    return groups;
}

std::vector<std::string> namesOf(const io::Recording& recording, const io::ChannelSet& channels)
{
    std::vector<std::string> names;
    for (const std::size_t index : channels)
        names.push_back(recording.analogName(index));
    return names;
}

io::ChannelSet faultedCurrents(const io::Recording& recording, const std::vector<Group>& groups, double nominalHz)
{
    const std::vector<io::ChannelSet> sets = candidatesOf(groups, Kind::Current);
    std::vector<double> changes;
    for (const io::ChannelSet& set : sets)
        changes.push_back(changeOf(recording, set, nominalHz));
    io::ChannelSet faulted;
    std::ptrdiff_t mostNamed = -1;
    for (std::size_t i = 0; i < sets.size(); ++i) {
        const std::ptrdiff_t named = digitalsNaming(recording, sets[i]);
        if (2 * changes[i] >= std::ranges::max(changes) && named > mostNamed) {
            mostNamed = named;
            faulted = sets[i];
        }
    }
    return faulted;
}

io::ChannelSet voltagesFor(const io::Recording& recording, const std::vector<Group>& groups,
                           const io::ChannelSet& currents)
{
    const std::vector<io::ChannelSet> sets = candidatesOf(groups, Kind::Voltage);
    const QString circuit = currents.empty() ? QString() : stemOf(namesOf(recording, currents));
    const auto likeness = [&](const io::ChannelSet& set) {
        const QString stem = stemOf(namesOf(recording, set));
        return std::ranges::mismatch(stem, circuit).in1 - stem.begin();
    };
    return sets.empty() ? io::ChannelSet() : *std::ranges::max_element(sets, {}, likeness);
}

std::vector<std::size_t> changingDigitals(const io::Recording& recording)
{
    std::vector<std::size_t> changing;
    for (std::size_t i = 0; i < recording.digital.size(); ++i) {
        if (!recording.digital[i].changes.empty())
            changing.push_back(i);
    }
    sortByFirstChange(changing, recording);
    return changing;
}

std::vector<std::size_t> tellingDigitals(const io::Recording& recording)
{
    constexpr std::size_t most = 8;
    std::vector<std::size_t> ranked = changingDigitals(recording);
    std::ranges::sort(ranked, {}, [&](std::size_t i) {
        const std::string& name = recording.digital[i].name;
        return std::tuple(name.empty() || name == "*", !isNamedAsSwitching(name), i);
    });
    std::vector<std::size_t> telling;
    for (const std::size_t i : ranked) {
        const auto isCopy = [&](std::size_t j) { return recording.digital[j].changes == recording.digital[i].changes; };
        if (telling.size() < most && (ranked.size() <= most || isNamedAsSwitching(recording.digital[i].name) ||
                                      std::ranges::none_of(telling, isCopy)))
            telling.push_back(i);
    }
    sortByFirstChange(telling, recording);
    return telling;
}

std::string digitalName(const io::Recording& recording, std::size_t index)
{
    const std::string& name = recording.digital[index].name;
    return name.empty() || name == "*" ? "D" + std::to_string(index + 1) : name;
}

} // namespace pb::analyses::record
