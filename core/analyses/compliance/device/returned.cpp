#include "core/analyses/compliance/device/returned.h"

#include "core/engine/reported.h"
#include "core/io/formats.h"
#include "core/io/phasors/frame_times.h"
#include "core/text.h"

#include <QFileInfo>

#include <algorithm>

namespace pb::analyses {
namespace {

using Key = io::PhasorMapping::Key;

/// A stamp in microseconds may be this far from its instant by rounding alone.
constexpr double roundingS = 2e-6;
/// A frame that is stamped further from an instant than this is no report for it.
constexpr double farthestS = 1e-3 + roundingS;

io::PhasorFilePtr phasorsIn(const DeviceFile& file)
{
    io::ReadOptions options = file.options;
    options.content = io::Content::Phasors;
    return io::readContents(file.path, options, file.mapping).phasors;
}

} // namespace

ReturnedPhasors::ReturnedPhasors(const DeviceFile& file, const DevicePlan& plan, double ratio)
    : m_file(phasorsIn(file)), m_rate(plan.settings.reportRate), m_nominalHz(plan.settings.nominalHz),
      m_warnings(m_file->warnings)
{
    const std::optional<std::string> chosen = file.mapping.get(Key::Phasor);
    m_number = chosen ? m_file->numberOf(*chosen) : 1;
    m_device = &m_file->channel(m_number).device;
    m_channel = &m_file->channel(m_number).channel;
    std::ranges::copy(m_device->warnings, std::back_inserter(m_warnings));
    if (!chosen && m_file->channelCount() > 1)
        m_warnings.push_back(msg("The file has %1 phasors; the first, %2, is used (%3).", m_file->channelCount(),
                                 m_file->labelOf(1), io::PhasorMapping::nameOf(Key::Phasor)));
    m_times = m_device->times;
    // A table's reader has done this already, but a stream's keeps the stamps as they were sent.
    if (m_device->rateIsStated)
        io::putOnReportingGrid(m_times, m_warnings);
    requireFits(plan, ratio);
    placeFrames();
    findEnds(plan.voltageV);
}

void ReturnedPhasors::requireFits(const DevicePlan& plan, double ratio)
{
    if (m_device->nominalHz && m_device->nominalHz != m_nominalHz)
        throw io::errorIn(m_file->path, msg("it is of a %1 Hz system, and the plan is for %2 Hz.", *m_device->nominalHz,
                                            m_nominalHz));
    // The limits depend on the rate. A slower one cannot be told from lost frames, and fails as those do.
    const double rate = m_device->reportRate();
    if (rate > 1.05 * m_rate)
        throw io::errorIn(m_file->path, msg("it has %1 frames a second, and the plan is for %2. Set the device to that "
                                            "rate, or write a plan for its own.",
                                            toText(rate, 4), plan.settings.reportRate));
    if (rate < 0.95 * m_rate && m_device->frames() > 1)
        m_warnings.push_back(
            msg("The device sent %1 frames a second, and the plan is for %2. The rest count as missing.",
                toText(rate, 4), m_rate));

    const std::optional<double> factor = engine::unitFactor(m_channel->unit, "V");
    const std::optional<double> ofCurrent = engine::unitFactor(m_channel->unit, "A");
    if (!factor && ratio == 1)
        throw io::errorIn(m_file->path,
                          msg("%1 is in %2, and the plan plays volts. Choose another phasor (%3), or say what it reads "
                              "for each volt (%4).",
                              m_file->labelOf(m_number), m_channel->unit, io::PhasorMapping::nameOf(Key::Phasor),
                              "ratio"));
    m_voltsPerUnit = factor.value_or(ofCurrent.value_or(1)) / ratio;
}

ReturnedPhasors::Stamp ReturnedPhasors::stampOf(std::size_t frame) const
{
    const double sinceSecondS = m_times.first.fraction + m_times.sinceFirstS[frame];
    const std::int64_t nearest = std::llround(sinceSecondS * m_rate);
    const double lateS = sinceSecondS - static_cast<double>(nearest) / m_rate;
    return {.instant = m_times.first.seconds * m_rate + nearest, .lateS = std::abs(lateS) > roundingS ? lateS : 0};
}

void ReturnedPhasors::placeFrames()
{
    double worstS = 0;
    for (std::size_t i = 0; i < m_device->frames(); ++i) {
        const Stamp stamp = stampOf(i);
        if (std::abs(stamp.lateS) > farthestS || (!m_frames.empty() && m_frames.back().first >= stamp.instant))
            continue;
        m_frames.emplace_back(stamp.instant, i);
        worstS = std::max(worstS, std::abs(stamp.lateS));
    }
    if (const std::size_t strays = m_device->frames() - m_frames.size(); strays > 0)
        m_warnings.push_back(msg("Frames that are stamped between the reporting instants: %1. They are not used, and "
                                 "an instant without a frame counts as missing.",
                                 strays));
    if (worstS > 0)
        m_warnings.push_back(msg("Time stamps lie up to %1 µs off the reporting instants. That counts as an error of "
                                 "the clock, in the angle.",
                                 toText(1e6 * worstS, 4)));
}

void ReturnedPhasors::findEnds(double voltageV)
{
    const std::vector<double>& magnitudes = m_channel->magnitude;
    double largest = 0;
    for (const double magnitude : magnitudes)
        largest = std::fmax(largest, magnitude);
    const double silence = 0.01 * std::min(largest, voltageV / m_voltsPerUnit);
    // A frame that is flagged or has no value is a fault of the device, not a pause of the test set.
    const auto isSilent = [&](std::size_t i) { return !m_device->status[i].flagged && magnitudes[i] < silence; };
    std::size_t first = 0;
    std::size_t last = magnitudes.size() - 1;
    while (first < last && isSilent(first))
        ++first;
    while (first < last && isSilent(last))
        --last;
    m_firstInstant = stampOf(first).instant;
    m_lastInstant = stampOf(last).instant;
}

std::string ReturnedPhasors::label() const
{
    const std::string name = QFileInfo(m_file->path).fileName().toStdString();
    return m_file->channelCount() > 1 ? name + ": " + m_file->labelOf(m_number) : name;
}

std::optional<ReturnedPhasors::Report> ReturnedPhasors::at(std::int64_t instant) const
{
    const auto found = std::ranges::lower_bound(m_frames, std::pair(instant, std::size_t{0}));
    if (found == m_frames.end() || found->first != instant)
        return std::nullopt;
    const std::size_t i = found->second;
    const io::FrameStatus status = m_device->status[i];
    Report report{.outcome = estimators::Failure::MarkedInvalid,
                  .isSynchronised = !status.lostSync && !status.clockFault,
                  .lateS = stampOf(i).lateS};
    if (!m_device->latencyS.empty() && std::isfinite(m_device->latencyS[i]))
        report.latencyS = m_device->latencyS[i];
    const auto valueIn = [=](const std::vector<double>& values) { return values.empty() ? std::nan("") : values[i]; };
    const double frequencyHz = valueIn(m_device->frequencyHz);
    const double rocofHzPerS = valueIn(m_device->rocofHzPerS);
    if (!m_device->isValid(i, *m_channel) || !std::isfinite(m_channel->magnitude[i] + m_channel->angleRad[i]) ||
        std::isinf(frequencyHz) || std::isinf(rocofHzPerS))
        return report;
    report.outcome =
        estimators::Estimate{.phasor = m_voltsPerUnit * m_channel->magnitude[i] * dsp::rotation(m_channel->angleRad[i]),
                             .frequencyHz = frequencyHz + (m_device->frequencyIsDeviation ? m_nominalHz : 0),
                             .rocofHzPerS = rocofHzPerS};
    return report;
}

std::map<std::int64_t, dsp::Complex> ReturnedPhasors::midSeconds() const
{
    constexpr double reachS = 0.15;
    // At an odd rate, no frame falls on the half second.
    const double middleS = std::floor(m_rate / 2.0) / m_rate;
    std::map<std::int64_t, dsp::Complex> phasors;
    double nearestS = 0;
    for (std::size_t i = 0; i < m_device->frames(); ++i) {
        const signal::Instant time = m_times.first.plus(m_times.sinceFirstS[i]);
        const double offS = std::abs(time.fraction - middleS);
        if (offS > reachS || !m_device->isValid(i, *m_channel) || m_channel->magnitude[i] <= 0)
            continue;
        if (!phasors.contains(time.seconds) || offS < nearestS - roundingS) {
            phasors[time.seconds] = m_channel->magnitude[i] * dsp::rotation(m_channel->angleRad[i]);
            nearestS = offS;
        }
    }
    return phasors;
}

} // namespace pb::analyses
