#include "core/io/phasors/layout.h"

#include "core/text.h"

#include <algorithm>

namespace pb::io {
namespace {

using Key = PhasorMapping::Key;
using Indices = std::vector<std::size_t>;
using Channel = PhasorLayout::Channel;
using Device = PhasorLayout::Device;

/// Those of `candidates` with the highest score.
template <typename Score>
Indices bestOf(const Indices& candidates, Score scoreOf)
{
    Indices best;
    decltype(scoreOf(0)) highest{};
    for (const std::size_t each : candidates) {
        const auto score = scoreOf(each);
        if (best.empty() || score > highest)
            std::tie(best, highest) = std::pair(Indices{each}, score);
        else if (score == highest)
            best.push_back(each);
    }
    return best;
}

/// The words that both start with, as they are written.
std::string sharedStart(std::string_view a, std::string_view b)
{
    constexpr std::string_view punctuation = " _:.-/";
    const auto length = static_cast<std::size_t>(std::ranges::mismatch(a, b).in1 - a.begin());
    const auto endsAWord = [&](std::string_view text) {
        return length == text.size() || punctuation.find(text[length]) != std::string_view::npos;
    };
    const std::size_t end = endsAWord(a) && endsAWord(b) ? length : a.substr(0, length).find_last_of(punctuation) + 1;
    return std::string(a.substr(0, a.substr(0, end).find_last_not_of(punctuation) + 1));
}

class Arranger {
public:
    explicit Arranger(const PhasorColumns& columns) : m_columns(columns)
    {
        for (std::size_t i = 0; i < columns.headings.size(); ++i)
            m_stems.push_back(columns.headings[i].stem(columns.roles[i]));
    }

    PhasorLayout arrange()
    {
        if (m_stems.size() > mostPhasorColumns)
            throw errorIn(m_columns.path,
                          msg("it has %1 columns; the limit is %2.", m_stems.size(), mostPhasorColumns));
        if (!m_columns.holdAPhasor())
            throw m_columns.noneIs(!m_columns.with(Role::Magnitude).empty() ? Key::Angle
                                   : !m_columns.with(Role::Real).empty()    ? Key::Imaginary
                                                                            : Key::Magnitude);
        const auto [groups, common] = findGroups();
        for (const auto& [name, own] : groups)
            addNamedDevices(name, own, common);

        std::vector<Channel*> all;
        for (Device& device : m_layout.devices) {
            std::ranges::sort(device.channels, {}, firstColumnOf);
            for (Channel& channel : device.channels)
                all.push_back(&channel);
        }
        std::ranges::sort(all, {}, [](const Channel* channel) { return firstColumnOf(*channel); });
        for (std::size_t i = 0; i < all.size(); ++i)
            all[i]->number = i + 1;
        std::ranges::sort(m_layout.devices, {}, [](const Device& device) { return device.channels.front().number; });
        return std::move(m_layout);
    }

private:
    using Groups = std::vector<std::pair<std::string, Indices>>;

    static std::size_t firstColumnOf(const Channel& channel) { return std::min(channel.size, channel.other); }

    [[nodiscard]] Indices with(Role role, const Indices& among) const
    {
        Indices found;
        std::ranges::copy_if(among, std::back_inserter(found),
                             [&](std::size_t i) { return m_columns.roles[i] == role; });
        return found;
    }

    [[nodiscard]] bool holdAPhasor(const Indices& among) const
    {
        return (!with(Role::Magnitude, among).empty() && !with(Role::Angle, among).empty()) ||
               (!with(Role::Real, among).empty() && !with(Role::Imaginary, among).empty());
    }

    /// The columns under each name that has a phasor, and those that are common to all.
    [[nodiscard]] std::pair<Groups, Indices> findGroups() const
    {
        const std::vector<Role>& roles = m_columns.roles;
        const auto isOfAPhasor = [](Role role) { return role >= Role::Magnitude && role <= Role::Imaginary; };
        const auto pastPhasors =
            static_cast<std::size_t>(roles.rend() - std::find_if(roles.rbegin(), roles.rend(), isOfAPhasor));
        Groups groups;
        Indices common;
        for (std::size_t i = 0; i < roles.size(); ++i) {
            const Heading& heading = m_columns.headings[i];
            // The table's only frequency, at its end, is not the last phasor's alone.
            const bool trails = i >= pastPhasors && !heading.groupIsOwn && std::ranges::count(roles, roles[i]) == 1;
            const std::string name = trails ? std::string() : heading.group;
            auto group = std::ranges::find(groups, name, &Groups::value_type::first);
            (group != groups.end() ? *group : groups.emplace_back(name, Indices())).second.push_back(i);
        }
        std::erase_if(groups, [&](const auto& group) {
            const bool isCommon = !holdAPhasor(group.second);
            if (isCommon)
                std::ranges::copy(group.second, std::back_inserter(common));
            return isCommon;
        });
        std::ranges::sort(common);
        if (groups.empty())
            return {{{{}, common}}, {}};
        return {groups, common};
    }

    [[nodiscard]] qsizetype sharedWords(std::size_t a, std::size_t b) const
    {
        QStringList left = m_stems[b];
        for (const QString& word : m_stems[a])
            left.removeOne(word);
        return m_stems[b].size() - left.size();
    }

    /// Headings that agree but for the quantity go together, in their order; others only if each is the other's
    /// nearest.
    void pair(Indices sizes, Indices others, Key sizeKey, Key otherKey, std::vector<Channel>& channels)
    {
        const auto take = [&](std::size_t size, std::size_t other) {
            channels.push_back({size, other});
            std::erase(sizes, size);
            std::erase(others, other);
        };
        for (const std::size_t size : Indices(sizes)) {
            const auto isAlike = [&](std::size_t i) { return m_stems[i] == m_stems[size]; };
            if (std::ranges::count_if(sizes, isAlike) == std::ranges::count_if(others, isAlike))
                take(size, *std::ranges::find_if(others, isAlike));
        }
        while (!sizes.empty() && !others.empty()) {
            const Indices near = bestOf(others, [&](std::size_t i) { return sharedWords(sizes.front(), i); });
            const Indices back = bestOf(sizes, [&](std::size_t i) { return sharedWords(i, near.front()); });
            const Indices again = bestOf(others, [&](std::size_t i) { return sharedWords(back.front(), i); });
            if (back.size() > 1)
                throw m_columns.eachCouldBe(back, sizeKey);
            if (again != Indices{near.front()})
                throw m_columns.eachCouldBe(again.size() > 1 ? again : others, otherKey);
            const bool contradict = sharedWords(back.front(), near.front()) <
                                    std::min(m_stems[back.front()].size(), m_stems[near.front()].size());
            if (!m_columns.phasorIsChosen && (contradict || sizes.size() + others.size() > 2))
                m_layout.warnings.push_back(
                    msg("Columns %1 and %2 are taken for one phasor, though their headings differ (%3).",
                        back.front() + 1, near.front() + 1, PhasorMapping::nameOf(Key::Columns)));
            take(back.front(), near.front());
        }
        for (const std::size_t left : m_columns.phasorIsChosen ? Indices() : (sizes.empty() ? others : sizes))
            m_layout.warnings.push_back(msg("Column %1 is half of a phasor, and is left out.", left + 1));
    }

    [[nodiscard]] std::vector<Channel> channelsAmong(const Indices& own)
    {
        std::vector<Channel> channels;
        pair(with(Role::Real, own), with(Role::Imaginary, own), Key::Real, Key::Imaginary, channels);
        const std::vector<Channel> rectangular = channels;
        pair(with(Role::Magnitude, own), with(Role::Angle, own), Key::Magnitude, Key::Angle, channels);
        // A phasor that is given in both forms is one.
        std::erase_if(channels, [&](const Channel& channel) {
            return m_columns.roles[channel.size] == Role::Magnitude &&
                   std::ranges::any_of(
                       rectangular, [&](const Channel& each) { return m_stems[each.size] == m_stems[channel.size]; });
        });
        return channels;
    }

    /// Those of `candidates` whose headings start most like that of `column`, or else end so.
    [[nodiscard]] Indices nearestTo(std::size_t column, const Indices& candidates) const
    {
        const QStringList& own = m_stems[column];
        return bestOf(candidates, [&](std::size_t i) {
            const QStringList& other = m_stems[i];
            return std::pair(std::ranges::mismatch(own, other).in1 - own.begin(),
                             std::mismatch(own.rbegin(), own.rend(), other.rbegin(), other.rend()).first -
                                 own.rbegin());
        });
    }

    /// Where the same headings come again for each device, each has a block of columns.
    [[nodiscard]] std::size_t ownerOf(const Channel& channel, const Indices& owners,
                                      const std::vector<Channel>& channels, Key key) const
    {
        const Indices nearest = nearestTo(channel.size, owners);
        if (nearest.size() == 1)
            return nearest.front();
        const std::size_t start = firstColumnOf(std::ranges::min(channels, {}, firstColumnOf));
        const auto before = static_cast<std::size_t>(std::ranges::lower_bound(owners, channel.size) - owners.begin());
        const std::size_t block = owners.front() < start ? before - 1 : before;
        const auto isBetween = [&](std::size_t a, std::size_t b) {
            return std::ranges::any_of(channels, [&](const Channel& each) { return each.size > a && each.size < b; });
        };
        if (nearest != owners || block >= owners.size() || channels.size() < owners.size() ||
            std::ranges::adjacent_find(owners, std::not_fn(isBetween)) != owners.end())
            throw m_columns.eachCouldBe(nearest, key);
        return owners[block];
    }

    [[nodiscard]] bool startsWithThatOf(std::size_t column, std::size_t other) const
    {
        const QStringList& start = m_stems[other];
        return !start.isEmpty() && m_stems[column].mid(0, start.size()) == start;
    }

    /// SUB1:FREQ is SUB1's. A phasor that starts like no frequency or STAT, while others do, is of a device without
    /// one.
    void addNamedDevices(const std::string& group, const Indices& own, const Indices& common)
    {
        const std::vector<Channel> channels = channelsAmong(own);
        Indices naming = with(Role::Frequency, own);
        std::ranges::copy(with(Role::Stat, own), std::back_inserter(naming));
        std::erase_if(naming, [&](std::size_t column) {
            return std::ranges::none_of(channels,
                                        [&](const Channel& each) { return startsWithThatOf(each.size, column); });
        });
        const auto namesOf = [&](std::size_t column) {
            Indices found;
            std::ranges::copy_if(naming, std::back_inserter(found),
                                 [&](std::size_t each) { return startsWithThatOf(column, each); });
            return found;
        };
        std::map<Indices, std::vector<Channel>> parts;
        for (const Channel& channel : channels)
            parts[namesOf(channel.size)].push_back(channel);
        std::vector<Indices> names;
        std::ranges::transform(own, std::back_inserter(names), namesOf);
        for (const auto& [name, its] : parts) {
            Indices columns;
            for (std::size_t k = 0; k < own.size(); ++k) {
                const bool isOfAnother = !naming.empty() && names[k].empty() &&
                                         m_columns.roles[own[k]] == Role::Frequency && !m_stems[own[k]].isEmpty();
                if (!isOfAnother && std::ranges::all_of(names[k], [&wanted = name](std::size_t each) {
                        return std::ranges::count(wanted, each) > 0;
                    }))
                    columns.push_back(own[k]);
            }
            addDevices(group, its, columns, common);
        }
    }

    /// Several frequencies, or else several STAT words, are several devices.
    void addDevices(const std::string& name, const std::vector<Channel>& channels, const Indices& own,
                    const Indices& common)
    {
        const auto all = [&](Role role) { return with(role, with(role, own).empty() ? common : own); };
        const bool byFrequency = all(Role::Frequency).size() > 1 || all(Role::Stat).size() < 2;
        Indices owners = all(byFrequency ? Role::Frequency : Role::Stat);
        if (owners.empty())
            owners = {channels.front().size};

        std::vector<Device> devices(owners.size());
        for (const Channel& channel : channels) {
            const std::size_t owner = ownerOf(channel, owners, channels, byFrequency ? Key::Frequency : Key::Valid);
            devices[std::ranges::find(owners, owner) - owners.begin()].channels.push_back(channel);
        }
        std::map<Role, std::vector<Indices>> shares;
        for (const Role role : {Role::Frequency, Role::Rocof, Role::Stat, Role::Valid, Role::Error, Role::TimeQuality})
            shares[role] = shareOut(all(role), owners);
        for (std::size_t k = 0; k < devices.size(); ++k) {
            Device& device = devices[k];
            if (device.channels.empty())
                continue;
            const auto its = [&](Role role) { return shares[role][k]; };
            device.frequency = onlyOf(its(Role::Frequency), Key::Frequency);
            device.rocof = onlyOf(its(Role::Rocof), Key::Rocof);
            for (const Role role : {Role::Stat, Role::Valid, Role::Error, Role::TimeQuality})
                std::ranges::copy(its(role), std::back_inserter(device.flags));
            device.name = nameOf(device, name, owners[k], owners.size() > 1 ? k + 1 : 0);
            m_layout.devices.push_back(std::move(device));
        }
    }

    /// For each owner, those of `columns` that are about its device. One that names none is about all.
    [[nodiscard]] std::vector<Indices> shareOut(const Indices& columns, const Indices& owners) const
    {
        std::vector<Indices> shares(owners.size());
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const Indices nearest = nearestTo(columns[i], owners);
            const bool goesByOrder = nearest.size() > 1 && columns.size() == owners.size();
            for (const std::size_t owner : goesByOrder ? Indices{owners[i]} : nearest)
                shares[std::ranges::lower_bound(owners, owner) - owners.begin()].push_back(columns[i]);
        }
        return shares;
    }

    [[nodiscard]] std::optional<std::size_t> onlyOf(const Indices& columns, Key key) const
    {
        if (columns.size() > 1)
            throw m_columns.eachCouldBe(columns, key);
        return columns.empty() ? std::nullopt : std::optional(columns.front());
    }

    /// `place` is its number among several of one group, or 0.
    [[nodiscard]] std::string nameOf(const Device& device, const std::string& group, std::size_t owner,
                                     std::size_t place) const
    {
        if (!group.empty() && place == 0)
            return group;
        if (!device.frequency && !device.flags.empty())
            owner = device.flags.front();
        std::string name = m_columns.roles[owner] == Role::Frequency || m_columns.roles[owner] == Role::Stat
                               ? m_columns.headings[owner].name
                               : std::string();
        for (const Channel& channel : device.channels)
            name = sharedStart(name, m_columns.headings[channel.size].name);
        if (name.empty() && place > 0)
            name = "PMU " + std::to_string(place);
        return group.empty() ? name : group + ' ' + name;
    }

    const PhasorColumns& m_columns;
    std::vector<QStringList> m_stems;
    PhasorLayout m_layout;
};

} // namespace

PhasorLayout layoutOf(const PhasorColumns& columns)
{
    return Arranger(columns).arrange();
}

} // namespace pb::io
