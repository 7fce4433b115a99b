#include "core/analyses/compliance/device/start.h"

#include <QDateTime>
#include <QFileInfo>
#include <QTimeZone>

#include <algorithm>
#include <unordered_map>

namespace pb::analyses {
namespace {

using Basis = Placement::Basis;
using Clock = io::DeviceFrames::Clock;
using Key = io::PhasorMapping::Key;

/// For each second, the phasor in its middle over that of the second before.
using Changes = std::map<std::int64_t, dsp::Complex>;

/// Two changes agree within this. It is wide enough for a device that fails by far, and less than any step of a marker.
constexpr double tolerance = 0.03;
/// A change of the record is evidence only if a phasor that stands still does not agree with it.
constexpr double leastTelling = 2 * tolerance;
/// A start needs this many changes that agree, and this many more than any other start has.
constexpr int fewestVotes = 5;
constexpr int clearLead = 3;

Changes changesOf(const std::map<std::int64_t, dsp::Complex>& phasors)
{
    Changes changes;
    for (const auto& [second, phasor] : phasors) {
        if (const auto before = phasors.find(second - 1); before != phasors.end())
            changes.emplace_hint(changes.end(), second, phasor / before->second);
    }
    return changes;
}

Changes tellingChangesOf(const DevicePlan& plan, const PlanRecord& record)
{
    const int rate = plan.settings.reportRate;
    std::map<std::int64_t, dsp::Complex> phasors;
    for (const PlayedPoint& point : plan.signalsOf(record)) {
        const signal::Generator generator(point.scenario);
        for (int second = point.beginS; second < point.endS; ++second)
            phasors[second] = generator.truth({second - point.startS, std::floor(rate / 2.0) / rate}).phasor;
    }
    Changes changes = changesOf(phasors);
    std::erase_if(changes, [](const auto& change) { return !(std::abs(change.second - 1.0) > leastTelling); });
    return changes;
}

bool agree(dsp::Complex reported, dsp::Complex played)
{
    return std::norm(reported - played) <= tolerance * tolerance * std::norm(played);
}

/// Whether the frames are of this record if it starts then: its marker is there, or else most of its other changes.
bool isBorneOut(std::int64_t start, const Changes& reported, const Changes& played, const PlanRecord& record)
{
    constexpr int glitch = 2; // one wrong frame spoils the changes to it and from it
    struct Count {
        int agreeing = 0;
        int differing = 0;
    } marker, rest;
    for (const auto& [second, change] : played) {
        if (const auto found = reported.find(start + second); found != reported.end()) {
            Count& count = second < std::ssize(record.markerPct) ? marker : rest;
            ++(agree(found->second, change) ? count.agreeing : count.differing);
        }
    }
    return marker.differing <= glitch && (marker.agreeing > fewestVotes || rest.agreeing > rest.differing);
}

/// Those that fit the frames about as well as any does, rising. It is found if there is just one.
std::vector<std::int64_t> likelyStarts(const Changes& reported, const Changes& played, const PlanRecord& record)
{
    const std::vector<std::pair<std::int64_t, dsp::Complex>> telling(played.begin(), played.end());
    std::unordered_map<std::int64_t, int> votes;
    int most = 0;
    for (const auto& [second, change] : reported) {
        if (std::abs(change - 1.0) < tolerance / 2)
            continue;
        for (const auto& [playedSecond, playedChange] : telling) {
            if (agree(change, playedChange))
                most = std::max(most, ++votes[second - playedSecond]);
        }
    }
    std::vector<std::int64_t> starts;
    for (const auto& [start, count] : votes) {
        if (most >= fewestVotes && count > most - clearLead && isBorneOut(start, reported, played, record))
            starts.push_back(start);
    }
    std::ranges::sort(starts);
    return starts;
}

QString nameOf(const ReturnedPhasors& file)
{
    return QFileInfo(file.file().path).fileName();
}

/// Places records in one file.
class Placer {
public:
    Placer(const DevicePlan& plan, const ReturnedPhasors& file, std::vector<Message>& warnings)
        : m_plan(plan), m_file(file), m_warnings(warnings), m_reported(changesOf(file.midSeconds())),
          m_isGiven(file.file().mapping.get(Key::Start).has_value()),
          m_isRelative(file.device().times.clock == Clock::Relative)
    {
    }

    /// The file has to be of that record.
    [[nodiscard]] Placement ofOnly(std::size_t record) const
    {
        const std::vector<std::int64_t> starts = startsOf(record);
        const bool fitsZero = m_isRelative && std::ranges::count(starts, 0) > 0;
        if (m_isGiven || fitsZero || (m_isRelative && starts.empty())) {
            if (!fitsZero && starts.size() == 1)
                m_warnings.push_back(msg("The phasors look as if the record started %1 s after the start that was "
                                         "given, which is used all the same.",
                                         starts.front()));
            else if (!fitsZero)
                m_warnings.push_back(msg("The phasors in %1 do not show where %2 starts. Are they of this plan?",
                                         nameOf(m_file), m_plan.records[record].file));
            return {.record = record, .basis = m_isGiven ? Basis::Given : Basis::Assumed};
        }
        if (starts.size() != 1)
            throw starts.empty() ? notFound() : ambiguous(record, starts);
        return found(record, starts.front());
    }

    /// It may hold any of them. A start that is given is that of one.
    [[nodiscard]] std::vector<Placement> ofAny(const std::vector<std::size_t>& records) const
    {
        std::vector<Placement> placements;
        for (const std::size_t record : records) {
            const std::vector<std::int64_t> starts = startsOf(record);
            if (m_isRelative && std::ranges::count(starts, 0) > 0)
                placements.push_back({.record = record, .basis = m_isGiven ? Basis::Given : Basis::Assumed});
            else if (starts.size() == 1)
                placements.push_back(found(record, starts.front()));
            else if (!starts.empty())
                m_warnings.push_back(ambiguous(record, starts).message());
        }
        if (placements.empty() || (m_isGiven && std::ranges::count(placements, Basis::Given, &Placement::basis) == 0))
            throw io::errorIn(m_file.file().path,
                              msg("its phasors do not show which record of the plan was played, and when. Choose that "
                                  "record's test alone, and give the second that it started on (%1).",
                                  io::PhasorMapping::nameOf(Key::Start)));
        return placements;
    }

private:
    [[nodiscard]] std::vector<std::int64_t> startsOf(std::size_t record) const
    {
        return likelyStarts(m_reported, tellingChangesOf(m_plan, m_plan.records[record]), m_plan.records[record]);
    }

    [[nodiscard]] Placement found(std::size_t record, std::int64_t start) const
    {
        if (m_isRelative && !m_isGiven)
            m_warnings.push_back(msg("The times in %1 do not count from the first sample of %2: its phasors show that "
                                     "at %3 s. If they should, the clock is that far off (%4).",
                                     nameOf(m_file), m_plan.records[record].file, start,
                                     io::PhasorMapping::nameOf(Key::Start)));
        return {.record = record, .startSecond = start, .basis = Basis::Found};
    }

    [[nodiscard]] InputError notFound() const
    {
        return io::errorIn(m_file.file().path,
                           msg("its phasors do not show when the plan began to play. Are they of this plan? If so, "
                               "give the second that it started on (%1).",
                               io::PhasorMapping::nameOf(Key::Start)));
    }

    [[nodiscard]] InputError ambiguous(std::size_t record, const std::vector<std::int64_t>& starts) const
    {
        return io::errorIn(m_file.file().path,
                           msg("%1 could have started at %2 or at %3. Give the second that it started on (%4).",
                               m_plan.records[record].file, startText(m_file, starts.front()),
                               startText(m_file, starts.back()), io::PhasorMapping::nameOf(Key::Start)));
    }

    const DevicePlan& m_plan;
    const ReturnedPhasors& m_file;
    std::vector<Message>& m_warnings;
    Changes m_reported;
    bool m_isGiven;
    bool m_isRelative; ///< as it is once a start is given
};

} // namespace

std::vector<Placement> placeRecords(const DevicePlan& plan, const std::vector<std::size_t>& records,
                                    const std::vector<ReturnedPhasors>& files, std::vector<Message>& warnings)
{
    std::vector<Placement> all;
    for (std::size_t f = 0; f < files.size(); ++f) {
        const Placer placer(plan, files[f], warnings);
        for (Placement placement :
             records.size() == 1 ? std::vector{placer.ofOnly(records.front())} : placer.ofAny(records)) {
            placement.file = f;
            if (const auto twin = std::ranges::find(all, placement.record, &Placement::record); twin != all.end())
                throw InputError(msg("%1 and %2 are both of %3. Give one file for each record.",
                                     nameOf(files[twin->file]), nameOf(files[f]), plan.records[placement.record].file));
            all.push_back(placement);
        }
    }
    std::ranges::sort(all, {}, &Placement::record);
    return all;
}

Message startText(const ReturnedPhasors& file, std::int64_t second)
{
    const Clock clock = file.device().times.clock;
    if (const std::optional<std::string> given = file.file().mapping.get(Key::Start))
        return second == 0 ? asMessage(*given) : msg("%1 s after %2", second, *given);
    if (clock == Clock::Relative)
        return msg("%1 s", second);
    const QDateTime time = QDateTime::fromSecsSinceEpoch(second, QTimeZone::utc());
    return asMessage(time.toString(hasDate(clock) ? "yyyy-MM-ddTHH:mm:ss" : "HH:mm:ss") +
                     (clock == Clock::Utc ? "Z" : ""));
}

} // namespace pb::analyses
