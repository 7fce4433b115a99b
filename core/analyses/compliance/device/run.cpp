#include "core/analyses/compliance/device/run.h"

#include "core/analyses/compliance/device/observer.h"
#include "core/analyses/compliance/device/uncertainty.h"
#include "core/analyses/compliance/test_keys.h"

#include <algorithm>

namespace pb::analyses {
namespace {

using standards::Requirement;
using standards::TestPlan;

/// The plan's, with only the tests that are asked for.
ComplianceSettings settingsFor(const DevicePlan& plan, const QStringList& keys)
{
    ComplianceSettings settings = plan.settings;
    for (const QString& key : keys)
        requireTestAmong(wantedTests(plan.settings), key.toStdString(), asMessage(plan.read.path));
    if (!keys.isEmpty())
        settings.tests = testsNamed(keys);
    return settings;
}

std::vector<std::size_t> recordsFor(const DevicePlan& plan, const ComplianceSettings& settings)
{
    std::vector<std::size_t> records;
    for (std::size_t r = 0; r < plan.records.size(); ++r) {
        if (std::ranges::any_of(plan.records[r].points,
                                [&](const PlayedPoint& point) { return isWanted(settings, point.test); }))
            records.push_back(r);
    }
    return records;
}

/// By half its size or more, as it does where a point off nominal ends at any angle.
bool phasorLeaps(const PlayedPoint& from, const PlayedPoint& to)
{
    const dsp::Complex before = signal::Generator(from.scenario).truth({from.endS - from.startS}).phasor;
    const dsp::Complex after = signal::Generator(to.scenario).truth({to.beginS - to.startS}).phasor;
    return std::abs(after - before) >= 0.5 * std::min(std::abs(before), std::abs(after));
}

/// Every point of the plan's records.
std::vector<PointInFile> pointsIn(const DevicePlan& plan, const std::vector<Placement>& placements,
                                  const std::vector<ReturnedPhasors>& files)
{
    std::vector<PointInFile> points;
    for (std::size_t r = 0; r < plan.records.size(); ++r) {
        const auto placed = std::ranges::find(placements, r, &Placement::record);
        const bool isPlaced = placed != placements.end();
        const std::vector<PlayedPoint>& own = plan.records[r].points;
        for (std::size_t p = 0; p < own.size(); ++p)
            points.push_back({.point = &own[p],
                              .file = isPlaced ? &files[placed->file] : nullptr,
                              .recordStartSecond = isPlaced ? placed->startSecond : 0,
                              .isFirst = p == 0,
                              .leapsIn = p == 0 || phasorLeaps(own[p - 1], own[p]),
                              .leapsOut = p + 1 == own.size() || phasorLeaps(own[p], own[p + 1])});
    }
    return points;
}

/// For each point that the profile asks for, the one played. So a manifest that lacks some, or that another release
/// laid out otherwise, cannot pass for complete.
std::vector<PointInFile> matched(const Requirement& requirement, const TestPlan& wanted,
                                 const std::vector<PointInFile>& played, const DeviceObserver& observer)
{
    std::vector<PointInFile> places;
    for (const standards::TestPoint& point : wanted.points) {
        const auto found = std::ranges::find_if(played, [&](const PointInFile& each) {
            return each.point->test == requirement.test && each.point->label == requirement.label &&
                   each.point->scenario == point.scenario && observer.covers(each);
        });
        places.push_back(found != played.end() ? *found : PointInFile());
    }
    // Some of a step's runs would merge into a response that is too coarse to judge.
    for (std::size_t p = 0; isStep(requirement.test) && p < places.size(); ++p) {
        for (std::size_t other = 0; places[p].file == nullptr && other < places.size(); ++other) {
            if (wanted.points[other].series == wanted.points[p].series)
                places[other] = {};
        }
    }
    return places;
}

void judgeRequirement(Compliance& result, DeviceRun& run, const std::vector<PointInFile>& played,
                      DeviceObserver& observer)
{
    const Requirement& requirement = result.requirements.back();
    const TestPlan& wanted = result.plans.back();
    const std::vector<PointInFile> places = matched(requirement, wanted, played, observer);
    std::vector<Message>& shortfalls = run.shortfalls.emplace_back();
    std::vector<std::optional<int>>& startsS = run.startsS.emplace_back();
    std::vector<Observation> observations;
    for (std::size_t p = 0; p < places.size(); ++p) {
        const bool wasPlayed = places[p].file != nullptr;
        startsS.push_back(wasPlayed ? std::optional(places[p].point->startS) : std::nullopt);
        observations.push_back(wasPlayed ? observer.observed(requirement, wanted.points[p], places[p], shortfalls)
                                         : DeviceObserver::notPlayed(requirement, wanted.points[p]));
    }
    const TestResult& judged = result.verdicts.front().tests.emplace_back(
        judgeWithin(run.request.uncertainty, requirement, wanted, observations));
    if (judged.checks.empty())
        return;
    if (const std::size_t unplayed = judged.checks.front().unplayed; unplayed > 0)
        shortfalls.push_back(msg("%1: %2 of %3 points were not played, or lie beyond the device's frames.",
                                 rowName(requirement), unplayed, places.size()));
    if (const std::size_t count = judged.checks.front().unsynchronised; count > 0)
        shortfalls.push_back(
            msg("%1: the device was not synchronised in %2 frames, so it cannot pass.", rowName(requirement), count));
}

std::vector<ReturnedPhasors> readFiles(const DevicePlan& plan, DeviceRun& run, engine::Progress& progress)
{
    std::vector<ReturnedPhasors> files;
    for (const DeviceFile& each : run.request.files) {
        progress.throwIfCancelled();
        const ReturnedPhasors& file = files.emplace_back(each, plan, run.request.ratio);
        std::ranges::copy(file.file().reads, std::back_inserter(run.reads));
        for (const Message& warning : file.warnings())
            run.warnings.push_back(run.request.files.size() > 1 ? msg("%1: %2", file.label(), warning) : warning);
        progress.advance();
    }
    return files;
}

/// A record in which the device flagged or froze its frames cannot be found, and would pass for one that was not
/// played.
void warnOfUnplacedFrames(const DevicePlan& plan, const std::vector<Placement>& placements,
                          const std::vector<ReturnedPhasors>& files, std::vector<Message>& warnings)
{
    for (std::size_t f = 0; f < files.size(); ++f) {
        const io::PhasorDevice& device = files[f].device();
        std::size_t outside = 0;
        std::size_t invalid = 0;
        for (std::size_t i = 0; i < device.frames(); ++i) {
            const std::int64_t second = device.times.first.plus(device.times.sinceFirstS[i]).seconds;
            const auto holdsIt = [&](const Placement& each) {
                return each.file == f && second >= each.startSecond &&
                       second <= each.startSecond + plan.records[each.record].durationS();
            };
            if (std::ranges::none_of(placements, holdsIt)) {
                ++outside;
                invalid += device.isValid(i) ? 0 : 1;
            }
        }
        if (outside > 0)
            warnings.push_back(
                msg("Frames of %1 that match no record: %2, of which %3 are flagged or have no value. If "
                    "a record was played then, choose its test alone, and give the second that it "
                    "started on.",
                    files[f].label(), outside, invalid));
    }
}

} // namespace

std::optional<double> DeviceRun::recordTimeS(std::size_t requirement, const Check& check) const
{
    const std::optional<int> startS = startsS[requirement][check.point];
    return startS && check.isMeasured() ? std::optional(*startS + check.timeS) : std::nullopt;
}

Compliance judgeDevice(const DevicePlan& plan, const DeviceRequest& request, engine::Progress& progress)
{
    const auto run = std::make_shared<DeviceRun>(
        DeviceRun{.request = request, .voltageV = plan.voltageV, .durationS = plan.durationS(), .reads = {plan.read}});
    Compliance result{.settings = settingsFor(plan, request.tests), .device = run};
    progress.expect(request.files.size() + plan.requirements().size());
    const std::vector<ReturnedPhasors> files = readFiles(plan, *run, progress);
    const std::vector<std::size_t> records = recordsFor(plan, result.settings);
    const std::vector<Placement> placements = placeRecords(plan, records, files, run->warnings);
    if (placements.size() < records.size())
        warnOfUnplacedFrames(plan, placements, files, run->warnings);
    for (const Placement& each : placements)
        run->played.push_back({.record = plan.records[each.record].file,
                               .file = files[each.file].file().path,
                               .start = startText(files[each.file], each.startSecond),
                               .startSecond = each.startSecond,
                               .basis = each.basis});

    result.leftOut = testsLeftOut(result.settings);
    const std::string label = files.at(0).label() + (files.size() > 1 ? " +" + std::to_string(files.size() - 1) : "");
    result.verdicts = {{.label = label, .partial = !result.leftOut.empty()}};
    const std::vector<PointInFile> played = pointsIn(plan, placements, files);
    DeviceObserver observer(plan, *run);
    for (const Requirement& requirement : plan.requirements()) {
        progress.throwIfCancelled();
        if (isWanted(result.settings, requirement.test)) {
            result.requirements.push_back(requirement);
            result.plans.push_back(plan.pointsFor(requirement));
            judgeRequirement(result, *run, played, observer);
        }
        progress.advance();
    }
    if (run->frames == 0)
        throw io::errorIn(files.front().file().path,
                          msg("its frames cover no whole point of %1, which starts at %2 and plays for %3. A step "
                              "needs all of its runs.",
                              run->played.front().record, run->played.front().start,
                              playingTime(plan.records[placements.front().record].durationS())));
    observer.finish();
    return result;
}

} // namespace pb::analyses
