#include "core/analyses/oscillation/export.h"

#include "core/analyses/oscillation/choices.h"
#include "core/io/text/json.h"
#include "core/io/text/record_table.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;

RecordTable estimatesOf(const OscillationAnalysis& analysis)
{
    return {{"method", "frequency_hz", "amplitude_depth_pct", "angle_depth_rad", "signal_phase_deg",
             "amplitude_phase_deg", "angle_phase_deg", "damping_ratio"},
            [&](const RecordTable::Take& take) {
                for (const auto& [name, e] : {std::pair{"published", analysis.published},
                                              std::pair{"sound", analysis.sound}, std::pair{"fit", analysis.fit}})
                    take({std::string(name), e.frequencyHz, e.amplitudeDepthPct, e.angleDepthRad, e.signalPhaseDeg,
                          e.amplitudePhaseDeg, e.anglePhaseDeg, e.dampingRatio});
            }};
}

RecordTable modesOf(const ModalAnalysis& analysis)
{
    return {{"frequency_hz", "damping_pct", "amplitude", "phase_deg", "frequency_error_hz", "damping_error_pct",
             "energy_share", "sustained"},
            [&](const RecordTable::Take& take) {
                for (const OscillationMode& mode : analysis.modes)
                    take({mode.frequencyHz, mode.dampingPct, mode.amplitude, mode.phaseDeg, mode.frequencyErrorHz,
                          mode.dampingErrorPct, mode.energyShare, mode.isSustained()});
            }};
}

QJsonValue quantityJson(const ModalAnalysis& analysis)
{
    return io::settingOf(&OscillationChoices::quantity).get({.quantity = analysis.quantity});
}

} // namespace

void writeCsv(const OscillationAnalysis& analysis, const io::Sink& sink)
{
    estimatesOf(analysis).writeCsv(sink);
}

QJsonObject jsonOf(const OscillationAnalysis& analysis)
{
    QJsonObject root = resultHeader("phasorbench-oscillation", analysis.source, analysis.warnings);
    root["from_s"] = analysis.analysed().fromS;
    root["to_s"] = analysis.analysed().toS;
    root["found"] = analysis.found();
    root["verdict"] = toJson(analysis.verdict);
    root["explained_amplitude_share"] = analysis.explainedAmplitudeShare;
    root["explained_angle_share"] = analysis.explainedAngleShare;
    root["published_undefined_share"] = analysis.undefinedShare();
    root["results"] = estimatesOf(analysis).toJson();
    return root;
}

CommandLine commandFor(const OscillationAnalysis& analysis)
{
    return CommandLine(OscillationChoices::description().command)
        .addSource(analysis.source)
        .addRange(analysis.source, analysis.span)
        .add(io::optionOf(&OscillationChoices::reportRate), analysis.reportRate);
}

void writeCsv(const ModalAnalysis& analysis, const io::Sink& sink)
{
    modesOf(analysis).writeCsv(sink);
}

QJsonObject jsonOf(const ModalAnalysis& analysis)
{
    QJsonObject root = resultHeader("phasorbench-modes", analysis.source, analysis.warnings);
    root["quantity"] = quantityJson(analysis);
    root["unit"] = toJson(analysis.unit);
    root["from_s"] = analysis.analysed().fromS;
    root["to_s"] = analysis.analysed().toS;
    root["found"] = !analysis.modes.empty();
    root["verdict"] = toJson(analysis.verdict);
    root["explained_share"] = analysis.explainedShare;
    root["modes"] = modesOf(analysis).toJson();
    return root;
}

CommandLine commandFor(const ModalAnalysis& analysis)
{
    return CommandLine(OscillationChoices::description().command)
        .addSource(analysis.source)
        .addRange(analysis.source, analysis.span)
        .add(io::optionOf(&OscillationChoices::quantity), quantityJson(analysis));
}

} // namespace pb::analyses
