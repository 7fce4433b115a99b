#include "ui/report/common.h"

#include "core/signal/scenario_schema.h"
#include "core/text.h"
#include "ui/charts/format.h"

#include <QFileInfo>

namespace pb::ui::report {

using metrics::Metric;

namespace {

Facts factsOfPhasors(const engine::Source& source)
{
    Facts facts{{{tx("Phasors"), translated(source.title())}}};
    for (const engine::PhasorsPtr& channel : source.phasors())
        facts.rows.emplace_back(facts.rows.size() == 1 ? tx("Channel") : tx("Against"),
                                QString::number(channel->number) + ": " +
                                    withUnit(nameOf(*channel), qs(channel->unit)));
    if (source.nominalHz() > 0)
        facts.rows.emplace_back(tx("Nominal"), formatQuantity(source.nominalHz(), "Hz", 6));
    return facts;
}

} // namespace

QString nameOf(const io::DeviceFrames& channel)
{
    return channel.name.empty() ? QFileInfo(channel.path).fileName() : qs(channel.name);
}

Facts sourceFacts(const engine::Source& source)
{
    if (!source.hasSamples())
        return factsOfPhasors(source);
    Facts facts;
    if (const auto& recording = source.recording()) {
        facts.rows.emplace_back(tx("Recording"), translated(source.title()) + " (" + formatNameOf(*recording) + u')');
        if (!recording->station.empty())
            facts.rows.emplace_back(tx("Station"), qs(recording->station));
        if (!recording->start.empty())
            facts.rows.emplace_back(tx("Start"), qs(recording->start).replace(u'T', u' '));
        QStringList channels;
        for (const std::size_t index : source.channels())
            channels << QString::number(index + 1) + ": " +
                            withUnit(qs(recording->analogName(index)), qs(recording->analog[index].unit));
        if (source.side() != io::Side::AsRecorded)
            channels << (source.side() == io::Side::Primary ? tx("primary values") : tx("secondary values"));
        facts.rows.emplace_back(tx("Channel"), channels.join(", "));
    }
    if (const signal::Generator* generator = source.generator()) {
        facts.rows.emplace_back(tx("Simulated signal"), translated(signal::summarise(generator->scenario())));
    }
    facts.rows.emplace_back(tx("Sampling"), samplingText(source.sampleRateHz(), source.nominalHz(), source.phases()));
    return facts;
}

QString formatNameOf(const io::Recording& recording)
{
    return recording.revision ? tx("COMTRADE %1, %2", *recording.revision, recording.format) : qs(recording.format);
}

QString samplingText(double sampleRateHz, double nominalHz, int phases)
{
    return tx("%1 on a %2 Hz system, %3", formatQuantity(sampleRateHz, "Hz", 7), nominalHz,
              phases == 1 ? msg("one phase") : msg("positive sequence of three phases"));
}

QString reportsText(int reportRate, io::TimeSpan span)
{
    return tx("%1 a second, from %2 s to %3 s", reportRate, pb::toText(span.fromS, 7), pb::toText(span.toS, 7));
}

Facts statedOnly(Facts facts)
{
    std::erase_if(facts.rows, [](const auto& row) { return row.second.isEmpty(); });
    return facts;
}

void addSetUp(Report& report, const Facts& facts)
{
    report.add(Heading{tx("Set-up")});
    report.add(facts);
}

void addWarnings(Report& report, const std::vector<Message>& warnings)
{
    if (!warnings.empty())
        report.add(Heading{tx("Warnings")});
    for (const Message& warning : warnings)
        report.addBullet(translated(warning), Tone::Caution);
}

void addRepeatSection(Report& report, const engine::Source* source, const std::vector<estimators::Spec>& specs,
                      const analyses::CommandLine& command, const std::vector<io::FileRead>& otherReads)
{
    Facts facts{{{tx("Version"), "PhasorBench " + qs(analyses::programVersion())}}};
    std::vector<io::FileRead> reads = analyses::readsOf(source, specs);
    reads.insert(reads.end(), otherReads.begin(), otherReads.end());
    for (const io::FileRead& read : reads)
        facts.rows.emplace_back("SHA-256", qs(read.sha256) + "  " + QFileInfo(read.path).fileName());
    QStringList settings;
    for (const estimators::Spec& spec : specs)
        settings << qs(spec.fullText());
    if (!settings.isEmpty())
        facts.rows.emplace_back(tx("Estimators"), settings.join(";  "));
    facts.rows.emplace_back(tx("Command"), command.text());
    report.add(Heading{tx("To repeat this run")});
    report.add(facts);
}

std::vector<charts::Level> limitLevels(Metric metric, const std::vector<standards::AppliedLimits>& limits)
{
    std::vector<charts::Level> levels;
    for (const standards::AppliedLimits& applied : limits) {
        const std::optional<standards::Bound> bound = standards::boundOn(metric, applied.limits);
        if (!bound)
            continue;
        QStringList notes;
        if (isTpe(metric))
            notes << tx("TVE guide");
        else if (bound->implied)
            notes << tx("implied");
        if (applied.profile->provisional)
            notes << tx("provisional");
        // A value that the standard states is given as stated; one that was worked out from others is rounded.
        const int digits = std::ranges::count(applied.limits, bound->value, &standards::Limit::value) > 0 ? 4 : 2;
        const QString label = qs(applied.profile->shortName) + u' ' + formatMetric(metric, bound->value, digits);
        levels.push_back({.y = bound->value,
                          .label = withUnit(label, notes.join(", ")),
                          .secondary = &applied != &limits.front(),
                          .mirrored = metric != Metric::Tve && !isTpe(metric)});
    }
    return levels;
}

QString tpeTitle(metrics::TpeWindow window)
{
    return window == metrics::TpeWindow::Centred ? tx("TPE, centred") : tx("TPE, forward");
}

QString noTruthNote()
{
    return tx("TVE, FE and RFE need the true phasor, which a recording lacks. No standard limits TPE; the TVE limit is "
              "drawn as a guide, and the noise floor in grey.");
}

QString formatMetric(Metric metric, std::optional<double> value, int digits)
{
    return formatQuantity(value, qs(metrics::nameOf(metric).unit), digits);
}

QString formatFixed(std::optional<double> value, int decimals)
{
    if (!value || !std::isfinite(*value))
        return formatNumber({});
    const double scale = std::pow(10.0, decimals);
    return QString::number(std::round(*value * scale) == 0 ? 0.0 : *value, 'f', decimals);
}

QString formatShare(double shareOfLimit)
{
    if (shareOfLimit >= 2)
        return formatNumber(shareOfLimit, 2) + u'×';
    // Rounding must not carry a share across the limit.
    const double percent = shareOfLimit > 1 + 1e-9 ? std::ceil(100 * shareOfLimit) : std::round(100 * shareOfLimit);
    return (percent < 1 ? QStringLiteral("<1") : QString::number(percent)) + " %";
}

} // namespace pb::ui::report
