#include "core/analyses/compliance/device/records.h"

#include "core/analyses/compliance/device/manifest.h"
#include "core/io/comtrade/record_writer.h"
#include "core/io/file_names.h"
#include "core/text.h"

#include <QDir>

#include <algorithm>

namespace pb::analyses {
namespace {

/// Where the standards' range for voltage inputs ends.
constexpr double highestVoltagePct = 120;

double peakOf(const signal::Scenario& scenario)
{
    double sharePct = 100 + (scenario.am ? scenario.am->depth : 0);
    for (const signal::Step& step : scenario.steps)
        sharePct += std::max(step.magnitudePct, 0.0);
    for (const signal::Harmonic& harmonic : scenario.harmonics)
        sharePct += harmonic.magnitudePct;
    for (const signal::Interharmonic& tone : scenario.interharmonics)
        sharePct += tone.magnitudePct;
    return dsp::sqrt2 * scenario.magnitude * sharePct / 100;
}

std::int64_t samplesOf(const DevicePlan& plan, int seconds)
{
    return std::llround(plan.settings.sampleRateHz) * seconds;
}

std::string descriptionOf(const DevicePlan& plan, const PlanRecord& record)
{
    const ComplianceSettings& settings = plan.settings;
    return "Test plan of " + settings.profile->title(settings.performanceClass).text() + ", for " +
           std::to_string(settings.reportRate) + " reports a second at " + toText(plan.voltageV) + " V. It plays for " +
           playingTime(record.durationS()).text() + ".\nStart it on a second of UTC. " + manifestName +
           " lists its points.";
}

io::RecordShape shapeOf(const DevicePlan& plan, const PlanRecord& record)
{
    // The margin keeps a sample that is at the peak but for rounding within the format's range.
    return {.channelNames = {"VA", "VB", "VC"},
            .peaks = std::vector(3, peakOf(plan, record) * (1 + 1e-6)),
            .unit = "V",
            .nominalHz = plan.settings.nominalHz,
            .sampleRateHz = plan.settings.sampleRateHz,
            .samples = samplesOf(plan, record.durationS())};
}

void writeSamples(io::RecordWriter& writer, const DevicePlan& plan, const PlanRecord& record,
                  engine::Progress& progress)
{
    for (const PlayedPoint& point : plan.signalsOf(record)) {
        const signal::Generator generator(point.scenario);
        for (int second = point.beginS; second < point.endS; ++second) {
            progress.throwIfCancelled();
            const std::vector<std::vector<double>> phases =
                generator.samples(samplesOf(plan, second - point.startS), samplesOf(plan, 1));
            writer.append({phases.begin(), phases.end()});
            progress.advance();
        }
    }
}

void notePointsLeftOut(std::vector<Message>& cautions, const DevicePlan& plan)
{
    std::size_t wanted = 0;
    Compliance coverage;
    for (const standards::Requirement& requirement : plan.requirements()) {
        if (!isWanted(plan.settings, requirement.test))
            continue;
        coverage.requirements.push_back(requirement);
        wanted += coverage.plans.emplace_back(plan.pointsFor(requirement)).points.size();
    }
    std::ranges::copy(coverage.notTested(), std::back_inserter(cautions));
    if (wanted > plan.pointCount())
        cautions.push_back(msg("Points above the highest magnitude, which are left out: %1. The verdict will be "
                               "incomplete.",
                               wanted - plan.pointCount()));
}

} // namespace

double peakOf(const DevicePlan& plan, const PlanRecord& record)
{
    double peakV = 0;
    for (const PlayedPoint& point : plan.signalsOf(record))
        peakV = std::max(peakV, peakOf(point.scenario));
    return peakV;
}

std::int64_t bytesOf(const DevicePlan& plan, const PlanRecord& record, io::DataFormat format)
{
    return samplesOf(plan, record.durationS()) * io::RecordWriter::rowBytes(format, 3);
}

Message summaryOf(const DevicePlan& plan, io::DataFormat format)
{
    double peakV = 0;
    double megabytes = 0;
    for (const PlanRecord& record : plan.records) {
        peakV = std::max(peakV, peakOf(plan, record));
        megabytes += static_cast<double>(bytesOf(plan, record, format)) / 1e6;
    }
    return msg("It plays for %1: %2 points in %3 MB, with peaks of %4 V.", playingTime(plan.durationS()),
               plan.pointCount(), std::ceil(megabytes), toText(peakV, 4));
}

std::vector<Message> cautionsFor(const DevicePlan& plan, io::DataFormat format)
{
    std::vector<Message> cautions;
    notePointsLeftOut(cautions, plan);
    double highestV = 0;
    for (const PlanRecord& record : plan.records) {
        for (const PlayedPoint& point : record.points)
            highestV = std::max(highestV, point.scenario.magnitude);
    }
    if (const double highestPct = 100 * highestV / plan.voltageV; highestPct > highestVoltagePct + 1e-6)
        cautions.push_back(msg("The magnitude test goes up to %1 V RMS, which is %2 % of the rated voltage. If the "
                               "device or the test set cannot take that, lower the highest magnitude.",
                               toText(highestV, 4), toText(highestPct, 4)));
    if (format < io::DataFormat::Binary32)
        cautions.push_back(msg("This format rounds each sample to 16 or 17 bits, which can fail a tight limit on "
                               "ROCOF. Use one of 32 bits if the test set plays it."));
    return cautions;
}

void writePlan(const DevicePlan& plan, io::DataFormat format, const QString& folder, engine::Progress& progress)
{
    const std::string manifest = manifestText(plan);
    if (!QDir().mkpath(io::reachable(folder)))
        throw io::errorIn(folder, msg("the folder cannot be made."));
    io::AtomicFile manifestFile(QDir(folder).filePath(manifestName));
    manifestFile.write(manifest);

    progress.expect(plan.durationS());
    const io::ComtradeOptions options{.revision = format < io::DataFormat::Binary32 ? 1999 : 2013, .format = format};
    std::deque<io::RecordWriter> writers;
    for (const PlanRecord& record : plan.records) {
        io::RecordWriter& writer = writers.emplace_back(QDir(folder).filePath(record.file), shapeOf(plan, record),
                                                        descriptionOf(plan, record), options);
        writeSamples(writer, plan, record, progress);
        writer.flush();
    }
    manifestFile.flush();
    progress.throwIfCancelled();
    for (io::RecordWriter& writer : writers)
        writer.commit();
    manifestFile.commit();
}

} // namespace pb::analyses
