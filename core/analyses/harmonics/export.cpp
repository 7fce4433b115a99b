#include "core/analyses/harmonics/export.h"

#include "core/analyses/harmonics/choices.h"
#include "core/io/text/json.h"
#include "core/io/text/record_table.h"

namespace pb::analyses {
namespace {

using io::RecordTable;
using io::toJson;
using Number = std::optional<double>;

Number degreesOf(Number radians)
{
    return radians ? Number(dsp::toWrappedDegrees(*radians)) : Number();
}

RecordTable spectraOf(const HarmonicAnalysis& analysis, std::size_t firstReport, std::size_t endReport)
{
    return {{"time_s", "method", "order", "magnitude", "percent", "angle_deg", "frequency_hz", "thd_pct", "valid",
             "subgroup", "interharmonic_subgroup"},
            [&analysis, firstReport, endReport](const RecordTable::Take& take) {
                for (std::size_t report = firstReport; report < endReport; ++report) {
                    const double timeS = analysis.timeline.timesS[report];
                    for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
                        const HarmonicSpectrum& spectrum = analysis.spectra[method][report];
                        const std::string id = harmonicMethodId(method);
                        if (spectrum.empty())
                            take({timeS, id, {}, {}, {}, {}, {}, {}, 0, {}, {}});
                        const Number thd = thdPercent(spectrum);
                        for (int i = 0; i < std::ssize(spectrum); ++i) {
                            const HarmonicReading& h = spectrum[i];
                            take({timeS, id, i + 1, h.magnitude, 100 * h.magnitude / spectrum[0].magnitude,
                                  degreesOf(h.angleRad), h.frequencyHz, thd, 1, h.subgroup, h.interharmonicSubgroup});
                        }
                    }
                }
            }};
}

RecordTable errorTable(const HarmonicAnalysis& analysis)
{
    return {{"method", "order", "amplitude_error_pct", "limit_pct", "share_of_limit", "angle_error_deg"},
            [&](const RecordTable::Take& take) {
                for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
                    int order = 0;
                    for (const OrderError& error : analysis.errors[method])
                        take({harmonicMethodId(method), ++order, error.amplitudePct, error.limitPct, error.shareOfLimit,
                              error.angleDeg});
                }
            }};
}

} // namespace

void writeCsv(const HarmonicAnalysis& analysis, const io::Sink& sink)
{
    spectraOf(analysis, 0, analysis.timeline.size()).writeCsv(sink);
}

QJsonObject jsonOf(const HarmonicAnalysis& analysis, std::size_t at)
{
    QJsonObject thd{{"time_s", toJson(analysis.timeline.timesS)}};
    for (std::size_t method = 0; method < harmonicMethodCount; ++method) {
        std::vector<Number> values;
        std::ranges::transform(analysis.spectra[method], std::back_inserter(values), thdPercent);
        thd[QString::fromStdString(harmonicMethodId(method))] = toJson(values);
    }
    QJsonObject root = resultHeader("phasorbench-harmonics", analysis.source, analysis.warnings);
    root["spectra"] = spectraOf(analysis, at, at + 1).toJson();
    root["thd_pct"] = thd;
    root["errors"] = errorTable(analysis).toJson();
    root["transformer_class"] =
        analysis.settings.transformer ? toJson(analysis.settings.transformer->name) : QJsonValue();
    return root;
}

CommandLine commandFor(const HarmonicAnalysis& analysis, std::size_t at, int trendOrder)
{
    using C = HarmonicChoices;
    const HarmonicSettings& settings = analysis.settings;
    const C own{.trendOrder = trendOrder,
                .atS = analysis.timeline.timesS[at],
                .highestOrder = settings.highestOrder,
                .reportRate = settings.reportRate};
    CommandLine command(C::description().command);
    command.addSource(analysis.source)
        .addRange(analysis.source, analysis.span)
        .addFrom(own, &C::reportRate, &C::highestOrder, &C::atS, &C::trendOrder);
    // Without a truth it has no effect, and the command refuses it.
    if (settings.transformer && !analysis.truth.empty())
        command.add(io::optionOf(&C::transformer), toJson(settings.transformer->name));
    return command;
}

} // namespace pb::analyses
