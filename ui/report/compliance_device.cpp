#include "ui/report/compliance_device.h"

#include "core/analyses/compliance/device/run.h"
#include "ui/charts/format.h"

#include <QFileInfo>

namespace pb::ui::report {
namespace {

using analyses::DeviceRun;

QString startOf(const DeviceRun::Played& played)
{
    const std::array bases{msg("found from the phasors"), msg("as given"), msg("as the file's times say")};
    return tx("%1 starts at %2 in %3 (%4).", played.record, played.start, QFileInfo(played.file).fileName(),
              bases.at(static_cast<std::size_t>(played.basis)));
}

QString framesOf(const DeviceRun& run)
{
    return tx("%1 frames were due: %2 missing, %3 invalid, %4 not synchronised.", run.frames, run.missing, run.invalid,
              run.unsynchronised);
}

QString uncertaintiesOf(const analyses::Uncertainty& uncertainty)
{
    using metrics::Metric;
    QStringList parts;
    for (const auto& [metric, value] :
         {std::pair{Metric::Tve, uncertainty.tvePct}, std::pair{Metric::Fe, uncertainty.feHz},
          std::pair{Metric::Rfe, uncertainty.rfeHzPerS}, std::pair{Metric::Latency, uncertainty.latencyS}}) {
        const metrics::MetricName& name = metrics::nameOf(metric);
        parts << tx("%1: %2", name.label, value > 0 ? formatQuantity(value, qs(name.unit)) : tx("not stated"));
    }
    return parts.join("; ");
}

} // namespace

QString planLine(const analyses::ComplianceSettings& settings, double voltageV)
{
    return tx("%1, at %2 Hz, %3 reports a second and %4 V.", settings.profile->title(settings.performanceClass),
              settings.nominalHz, settings.reportRate, voltageV);
}

QString deviceLine(const analyses::Compliance& compliance)
{
    const DeviceRun& run = *compliance.device;
    const QString start =
        run.played.size() == 1 ? startOf(run.played.front()) : tx("Records that were played: %1.", run.played.size());
    return planLine(compliance.settings, run.voltageV) + u' ' + start + u' ' + framesOf(run);
}

Facts deviceSetUp(const analyses::Compliance& compliance)
{
    const DeviceRun& run = *compliance.device;
    Facts facts{{{tx("Plan"), planLine(compliance.settings, run.voltageV)},
                 {tx("Records"), tx("Three phases at %1, which play for %2.",
                                    formatQuantity(compliance.settings.sampleRateHz, "Hz", 7),
                                    analyses::playingTime(run.durationS))}}};
    for (const DeviceRun::Played& played : run.played)
        facts.rows.emplace_back(tx("Start"), startOf(played));
    facts.rows.emplace_back(tx("Frames"), framesOf(run));
    if (run.request.ratio != 1)
        facts.rows.emplace_back(tx("Ratio"), formatNumber(run.request.ratio, 9));
    facts.rows.emplace_back(tx("Uncertainty"), uncertaintiesOf(run.request.uncertainty));
    facts.rows.emplace_back(tx("Readings"),
                            tx("Step crossings are interpolated. Latency is from a frame's stamp to its arrival in the "
                               "capture. No error of gain, angle or time is removed, but a clock that is off by whole "
                               "seconds shows only if the start is given."));
    return facts;
}

Cell uncertaintyCell(const analyses::Check& check)
{
    if (!check.uncertainty)
        return {"–", Tone::Faint};
    // The least ratio of limit to uncertainty that IEEE C37.118.1 asks of a test system.
    constexpr double leastRatio = 4;
    const double ratio = check.limit.value / *check.uncertainty;
    return {formatMetric(check.limit.metric, check.uncertainty, 2) + " (" + formatNumber(ratio, 3) + ":1)",
            ratio < leastRatio ? Tone::Caution : Tone::Plain};
}

} // namespace pb::ui::report
