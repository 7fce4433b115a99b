#include "core/analyses/phasors/export.h"

#include "core/analyses/phasors/choices.h"
#include "core/io/text/json.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;
using Number = std::optional<double>;

RecordTable devicesOf(const Inspection& inspection)
{
    return {
        {"device", "expected", "availability_pct", "missing", "gaps", "longest_gap_s", "invalid", "invalid_stretches",
         "frozen", "frozen_stretches", "out_of_sync", "clock_fault", "frequency_check", "frequency_difference_hz"},
        [&](const RecordTable::Take& take) {
            const std::array<std::string, 5> checks{"not checked", "agrees", "differs", "reversed", "partly differs"};
            for (std::size_t i = 0; i < inspection.quality.size(); ++i) {
                const DeviceQuality& q = inspection.quality[i];
                take({inspection.file->devices[i].name, q.expected, 100 * q.availability(), q.missing.frames,
                      q.missing.spans.size(), q.missing.longestS(), q.invalid.frames, q.invalid.spans.size(),
                      q.frozen.frames, q.frozen.spans.size(), q.outOfSync.frames, q.clockFault.frames,
                      checks[static_cast<std::size_t>(q.slope.outcome)],
                      q.slope.outcome == SlopeCheck::Outcome::NotChecked ? Number() : q.slope.usualDifferenceHz});
            }
        }};
}

QJsonObject agreementJson(const Agreement& agreement)
{
    const std::optional<metrics::Summary>& tve = agreement.tve;
    return {
        {"verdict", toJson(agreement.verdict)},
        {"shared", static_cast<qint64>(tve ? tve->count : 0)},
        {"tve_pct", tve ? QJsonObject{{"mean", tve->mean}, {"p95", toJson(agreement.tveP95Pct)}, {"max", tve->worst}}
                        : QJsonValue()},
        {"gain", toJson(agreement.gain)},
        {"angle_offset_deg", toJson(agreement.angleOffsetDeg)},
        {"time_offset_s", toJson(agreement.timeOffsetS)},
        {"remainder_pct", toJson(agreement.remainderPct)}};
}

} // namespace

void writeCsv(const Inspection& inspection, const io::Sink& sink)
{
    devicesOf(inspection).writeCsv(sink);
}

QJsonObject jsonOf(const Inspection& inspection)
{
    QJsonObject root = resultHeader("phasorbench-quality", inspection.source, inspection.warnings);
    root["verdict"] = toJson(inspection.verdict);
    root["devices"] = devicesOf(inspection).toJson();
    root["against"] = inspection.agreement ? agreementJson(*inspection.agreement) : QJsonValue();
    return root;
}

CommandLine commandFor(const Inspection& inspection)
{
    return CommandLine(PhasorChoices::description().command).addSource(inspection.source);
}

} // namespace pb::analyses
