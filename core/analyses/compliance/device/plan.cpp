#include "core/analyses/compliance/device/plan.h"

#include <algorithm>
#include <numeric>
#include <random>

namespace pb::analyses {
namespace {

using metrics::Metric;
using standards::Requirement;
using standards::Test;

/// Latency is the worst of this many consecutive frames.
constexpr double latencyFrames = 1000;
/// A signal goes on for at least this long after it is observed.
constexpr double shortestTailS = 0.5;

int wholeSeconds(double seconds)
{
    return static_cast<int>(std::ceil(std::min<double>(seconds, longestRecordS + 1) - 1e-9));
}

/// Gives each record a marker that is unlike the others', and unlike those of a plan with other settings.
class Markers {
public:
    explicit Markers(const ComplianceSettings& settings, const Playback& playback)
    {
        std::vector<int> seeds(settings.profile->id.begin(), settings.profile->id.end());
        seeds.insert(seeds.end(), {static_cast<int>(settings.performanceClass), dsp::nearest(settings.nominalHz),
                                   settings.reportRate, dsp::nearest(settings.sampleRateHz), playback.settlingS,
                                   dsp::nearest(playback.highestPct), playback.splits ? 1 : 0});
        for (const Test test : settings.tests)
            seeds.push_back(static_cast<int>(test));
        std::seed_seq sequence(seeds.begin(), seeds.end());
        m_random.seed(sequence);
    }

    std::vector<double> next()
    {
        std::vector<double> marker = drawn();
        const auto resembles = [&](const std::vector<double>& other) {
            return std::inner_product(marker.begin(), marker.end(), other.begin(), 0, std::plus(), std::equal_to()) >
                   seconds / 2;
        };
        while (std::ranges::any_of(m_given, resembles))
            marker = drawn();
        return m_given.emplace_back(std::move(marker));
    }

private:
    static constexpr int seconds = 10;

    /// From 60 % to 100 %, and never the same twice running.
    std::vector<double> drawn()
    {
        constexpr unsigned levels = 5;
        std::vector<double> marker;
        for (std::size_t level = 0; std::ssize(marker) < seconds;
             level = (level + 1 + m_random() % (levels - 1)) % levels)
            marker.push_back(100 - 10 * static_cast<double>(level));
        return marker;
    }

    std::mt19937 m_random; // NOLINT(cert-msc32-c,cert-msc51-cpp): a plan is the same each time that it is written
    std::vector<std::vector<double>> m_given;
};

void requireWritable(const DevicePlan& plan, const PlanRecord& record)
{
    const double values = 3 * plan.settings.sampleRateHz * record.durationS();
    if (record.durationS() > longestRecordS || values > static_cast<double>(io::mostValues))
        throw io::errorIn(record.file, msg("it would hold more than the limit of %1 million values. Lower the sampling "
                                           "rate, or split the plan by test.",
                                           io::mostValues / 1'000'000));
}

} // namespace

int DevicePlan::durationS() const
{
    return std::accumulate(records.begin(), records.end(), 0,
                           [](int sum, const PlanRecord& record) { return sum + record.durationS(); });
}

std::size_t DevicePlan::pointCount() const
{
    return std::accumulate(records.begin(), records.end(), std::size_t{0},
                           [](std::size_t sum, const PlanRecord& record) { return sum + record.points.size(); });
}

signal::Scenario DevicePlan::ratedSignal() const
{
    signal::Scenario rated = baseScenario(settings);
    rated.magnitude = voltageV;
    return rated;
}

std::vector<PlayedPoint> DevicePlan::signalsOf(const PlanRecord& record) const
{
    std::vector<PlayedPoint> all;
    for (int second = 0; second < std::ssize(record.markerPct); ++second) {
        all.push_back({.scenario = ratedSignal(), .beginS = second, .startS = second, .endS = second + 1});
        all.back().scenario.magnitude *= record.markerPct[second] / 100;
    }
    all.insert(all.end(), record.points.begin(), record.points.end());
    return all;
}

standards::TestPlan DevicePlan::pointsFor(const Requirement& requirement) const
{
    standards::TestPlan plan = planFor(requirement, ratedSignal(), settings.reportRate);
    if (requirement.test == Test::Latency) {
        for (standards::TestPoint& point : plan.points)
            point.scenario.durationS = wholeSeconds(latencyFrames / settings.reportRate);
    }
    return plan;
}

const std::vector<Requirement>& DevicePlan::requirements() const
{
    return settings.profile->requirements(settings.performanceClass, settings.nominalHz, settings.reportRate);
}

double DevicePlan::longestLimitS(std::initializer_list<Metric> limited) const
{
    double longestS = 0;
    for (const Requirement& requirement : requirements()) {
        for (const standards::Limit& limit : requirement.limits)
            longestS = std::max(longestS, std::ranges::count(limited, limit.metric) > 0 ? limit.value : 0);
    }
    return longestS;
}

DevicePlan layOutPlan(const ComplianceSettings& settings, const Playback& playback)
{
    io::validate(playback);
    DevicePlan plan{.settings = settings, .voltageV = playback.voltageV};
    plan.settings.estimators.clear();
    plan.settings.phases = 3;
    plan.settings.noise.reset();
    plan.settings.validate();
    if (settings.sampleRateHz != std::floor(settings.sampleRateHz))
        throw InputError(
            msg("Each point starts on a whole second, so the sampling rate must be a whole number, not %1.",
                settings.sampleRateHz));

    const int settlingS =
        std::max(playback.settlingS,
                 wholeSeconds(plan.longestLimitS({Metric::TveResponse, Metric::FeResponse, Metric::RfeResponse})));
    const double tailS = std::max(shortestTailS, plan.longestLimitS({Metric::Latency}));
    Markers markers(plan.settings, playback);
    for (const Requirement& requirement : plan.requirements()) {
        if (!isWanted(settings, requirement.test))
            continue;
        const QString file =
            playback.splits ? "plan-" + QString::fromStdString(nameOf(requirement.test).key) + ".cfg" : "plan.cfg";
        for (const standards::TestPoint& point : plan.pointsFor(requirement).points) {
            if (100 * point.scenario.magnitude > playback.highestPct * playback.voltageV * (1 + 1e-9))
                continue;
            auto record = std::ranges::find(plan.records, file, &PlanRecord::file);
            if (record == plan.records.end())
                record = plan.records.insert(record, {.file = file, .markerPct = markers.next()});
            const int beginS =
                record->points.empty() ? static_cast<int>(record->markerPct.size()) : record->durationS();
            record->points.push_back({.test = requirement.test,
                                      .label = requirement.label,
                                      .scenario = point.scenario,
                                      .beginS = beginS,
                                      .startS = beginS + settlingS,
                                      .endS = beginS + settlingS + wholeSeconds(point.scenario.durationS + tailS)});
            requireWritable(plan, *record);
        }
    }
    if (plan.records.empty())
        throw InputError(msg("No point of these tests can be played at this sampling rate and reporting rate."));
    return plan;
}

Message rowName(const Requirement& requirement)
{
    const Message& test = nameOf(requirement.test).label;
    return requirement.label.empty() ? test : msg("%1 (%2)", test, msg(requirement.label.c_str()));
}

Message playingTime(int seconds)
{
    return seconds < 60 ? msg("%1 s", seconds) : msg("%1 min %2 s", seconds / 60, seconds % 60);
}

} // namespace pb::analyses
