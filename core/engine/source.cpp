#include "core/engine/source.h"

#include "core/dsp/interpolation.h"
#include "core/io/fields.h"
#include "core/io/scenario_file.h"
#include "core/text.h"

#include <QFileInfo>

#include <algorithm>

namespace pb::engine {
namespace {

double sideFactor(const io::AnalogChannel& channel, io::Side wanted)
{
    if (wanted == io::Side::AsRecorded || channel.side == wanted)
        return 1;
    return wanted == io::Side::Primary ? channel.primaryOverSecondary : 1 / channel.primaryOverSecondary;
}

signal::Stretch stretchOf(const io::Recording& recording, const io::Segment& segment, const io::ChannelSet& channels,
                          io::Side side)
{
    signal::Stretch stretch{recording.clock.plus(segment.startS), 0, segment.rateHz};
    for (const std::size_t index : channels) {
        const io::AnalogChannel& channel = recording.analog[index];
        const std::span<const double> values = std::span(channel.values).subspan(segment.first, segment.count);
        std::vector<double> samples = segment.timesS.empty() ? std::vector(values.begin(), values.end())
                                                             : dsp::resample(segment.timesS, values, segment.startS,
                                                                             1 / segment.rateHz, segment.count);
        if (const double factor = sideFactor(channel, side); factor != 1) {
            for (double& sample : samples)
                sample *= factor;
        }
        stretch.phases.push_back({std::move(samples), channel.skewS});
    }
    return stretch;
}

bool areOnOppositeSides(const io::AnalogChannel& a, const io::AnalogChannel& b)
{
    return a.side != b.side && a.side != io::Side::AsRecorded && b.side != io::Side::AsRecorded &&
           sideFactor(a, io::Side::Primary) != sideFactor(b, io::Side::Primary);
}

/// How far a phase lies from the scenario's, as a share of its RMS.
struct Misfit {
    double whole = 0;
    double beyondNoise = 0;
};

Misfit misfitOf(const signal::Stretch& stretch, std::size_t phase, signal::Scenario played)
{
    constexpr std::int64_t looks = 4000;
    constexpr double fastestGeneratorHz = 1e5;
    const double noisePower =
        played.noise ? std::pow(played.magnitude, 2) / std::pow(10.0, played.noise->snrDb / 10) : 0;
    const auto thinning = static_cast<std::int64_t>(std::ceil(stretch.sampleRateHz / fastestGeneratorHz));
    played.sampleRateHz = stretch.sampleRateHz / static_cast<double>(thinning);
    played.noise.reset();
    const signal::Generator generator(played);

    double count = 0;
    double energy = 0;
    double unexplained = 0;
    for (std::int64_t n = 0; n * thinning < stretch.size(); n += stretch.size() / thinning / looks | 1) {
        const double expected = generator.samples(n, 1)[phase].front();
        const double recorded = stretch.phases[phase].samples[n * thinning];
        if (!std::isnan(recorded)) {
            ++count;
            energy += expected * expected;
            unexplained += (recorded - expected) * (recorded - expected);
        }
    }
    // Five standard deviations above the noise's expected energy.
    const double ofNoise = noisePower * (count + 5 * std::sqrt(2 * count));
    return {std::sqrt(unexplained / energy), std::sqrt(std::max(unexplained - ofNoise, 0.0) / energy)};
}

void checkChannels(const io::Recording& recording, const io::ChannelSet& channels, io::Side side)
{
    for (const std::size_t index : channels) {
        if (index >= recording.analog.size()) {
            throw io::errorIn(recording.path, msg("there is no channel %1; the analog channels are numbered 1 to %2.",
                                                  index + 1, recording.analog.size()));
        }
        const io::AnalogChannel& channel = recording.analog[index];
        if (side != io::Side::AsRecorded && channel.side == io::Side::AsRecorded)
            throw io::errorIn(
                recording.path,
                msg("channel %1 has no transformer ratio, so only its recorded values are known.", index + 1));
        if (lowerAscii(channel.unit) != lowerAscii(recording.analog[channels.front()].unit))
            throw io::errorIn(recording.path,
                              msg("the three phases must have the same unit; channels %1 and %2 do not.",
                                  channels.front() + 1, index + 1));
        if (side == io::Side::AsRecorded && areOnOppositeSides(recording.analog[channels.front()], channel))
            throw io::errorIn(recording.path,
                              msg("one of channels %1 and %2 holds primary values and the other secondary ones. Choose "
                                  "which to convert to (%3).",
                                  channels.front() + 1, index + 1, io::optionOf(&Selection::side).name));
        if (std::ranges::count(channels, index) > 1)
            throw io::errorIn(recording.path, msg("channel %1 is given as more than one phase.", index + 1));
    }
}

void warnOfDoubtfulTimes(double doubtS, double nominalHz, std::vector<Message>& warnings)
{
    // Under a tenth of the usual limit on TVE, and more than a microsecond's rounding gives.
    constexpr double leastDeg = 0.05;
    if (const double doubtDeg = 360 * nominalHz * doubtS; doubtDeg > leastDeg)
        warnings.push_back(msg("The file fixes its times to within %1 ms, so angles may be off by up to %2°.",
                               toText(1000 * doubtS, 3), toText(std::min(doubtDeg, 180.0), 3)));
}

/// That of the two usual systems which most of the frames are near.
double nominalHzShownBy(const io::DeviceFrames& device)
{
    const auto valid = std::ranges::count_if(device.frames, &io::DeviceFrames::Frame::valid);
    for (const double nominalHz : {50.0, 60.0}) {
        const auto isNear = [=](const io::DeviceFrames::Frame& frame) {
            return frame.valid && std::abs(frame.frequencyHz - nominalHz) < 4;
        };
        if (!device.frequencyIsDeviation && 2 * std::ranges::count_if(device.frames, isNear) > valid)
            return nominalHz;
    }
    throw io::OptionNeeded(
        io::errorIn(device.path, msg("its frames show neither 50 nor 60 Hz. Give the nominal frequency.")),
        io::OptionNeeded::Option::Nominal);
}

} // namespace

Source::Source(const signal::Scenario& scenario) : m_generator(std::make_shared<const signal::Generator>(scenario)) {}

Source::Source(std::shared_ptr<const io::Recording> recording, const Selection& selection)
    : m_recording(std::move(recording)), m_channels(selection.channels), m_side(selection.side),
      m_warnings(m_recording->warnings)
{
    const io::Recording& record = *m_recording;
    if (record.analog.empty())
        throw io::errorIn(record.path, msg("it has no analog channel, so there is nothing to estimate."));
    signal::Waveform waveform{.nominalHz = nominalHzOf(record, selection), .origin = record.clock};
    if (!selection.nominalHz && record.nominalHz == 0)
        m_warnings.push_back(msg("The file gives no nominal frequency; its samples show %1 Hz.", waveform.nominalHz));

    warnOfDoubtfulTimes(record.timeDoubtS, waveform.nominalHz, m_warnings);

    const io::ChannelSurvey survey = io::surveyChannels(record, waveform.nominalHz);
    if (m_channels.empty())
        m_channels = survey.preferred;
    checkChannels(record, m_channels, m_side);
    for (const std::size_t index : m_channels) {
        waveform.channelNames.push_back(record.analogName(index));
        if (!survey.channels[index].isWaveform())
            m_warnings.push_back(msg("%1 does not look like a %2 Hz waveform; its estimates may mean nothing.",
                                     record.analogName(index), waveform.nominalHz));
    }
    if (!selection.nominalHz && survey.channels[m_channels.front()].fundamentalShare < 0.9 &&
        (record.nominalHz == 50 || record.nominalHz == 60)) {
        if (const std::optional<double> shownHz = io::inferNominalHz(record); shownHz && shownHz != record.nominalHz)
            m_warnings.push_back(
                msg("The file declares %1 Hz, which is used, but its samples show %2 Hz. Give the nominal frequency.",
                    record.nominalHz, *shownHz));
    }
    if (m_channels.size() == 3 && io::turnsBackwards(record, m_channels, waveform.nominalHz))
        m_warnings.push_back(msg("The phases turn in the order A, C, B, so their positive sequence is next to nothing. "
                                 "Are two of them swapped?"));
    waveform.unit = record.analog[m_channels.front()].unit;

    std::size_t slowSegments = 0;
    for (const io::Segment& segment : record.segments) {
        waveform.stretches.push_back(stretchOf(record, segment, m_channels, m_side));
        slowSegments += estimators::Sampling{segment.rateHz, waveform.nominalHz}.isFastEnough() ? 0 : 1;
    }
    if (slowSegments > 0) {
        m_warnings.push_back(
            msg("Segments with under %1 samples a cycle: %2. They hold no waveform, and nothing is estimated there.",
                estimators::fewestSamplesPerCycle, slowSegments));
    }
    m_waveform = std::make_shared<const signal::Waveform>(std::move(waveform));
}

Source::Source(std::vector<PhasorsPtr> phasors, std::optional<double> nominalHz) : m_phasors(std::move(phasors))
{
    const io::DeviceFrames& first = *m_phasors.at(0);
    signal::Waveform none{.channelNames = {QFileInfo(first.path).fileName().toStdString()},
                          .unit = first.unit,
                          .nominalHz = nominalHz ? *nominalHz : nominalHzShownBy(first),
                          .origin = first.first};
    for (const PhasorsPtr& channel : m_phasors) {
        if (channel->clock != first.clock)
            throw io::errorIn(channel->path, msg("its times cannot be related to those of %1.", first.path));
        if (channel->first.since(none.origin) < 0)
            none.origin = channel->first;
    }
    m_waveform = std::make_shared<const signal::Waveform>(std::move(none));
}

Source Source::withPhasors(PhasorsPtr phasors) const
{
    Source both = *this;
    both.m_phasors.push_back(std::move(phasors));
    return hasSamples() ? both : Source(both.m_phasors, nominalHz());
}

Source Source::withChannels(const io::ChannelSet& channels) const
{
    requireRecording();
    return {m_recording, {.channels = channels, .nominalHz = nominalHz(), .side = m_side}};
}

void Source::requireRecording() const
{
    if (!m_recording)
        throw InputError(msg("%1 is not a recording of samples.", title()));
}

Source Source::withTruth(const signal::Scenario& scenario) const
{
    requireRecording();
    if (scenario.nominalHz != nominalHz())
        throw InputError(
            msg("The scenario is for %1 Hz and the recording for %2 Hz.", scenario.nominalHz, nominalHz()));
    signal::Scenario played = scenario;
    played.phases = static_cast<int>(m_channels.size());
    Source known = *this;
    known.m_generator = std::make_shared<const signal::Generator>(played);

    // A wrong truth would give plausible errors, so each phase is held against what it should be.
    Misfit misfit = misfitOf(m_waveform->stretches.front(), 0, played);
    for (std::size_t phase = 1; phase < m_channels.size(); ++phase) {
        // The generator cannot sample a phase later than the rest.
        if (m_waveform->stretches.front().phases[phase].skewS == 0)
            misfit =
                std::ranges::max(misfit, misfitOf(m_waveform->stretches.front(), phase, played), {}, &Misfit::whole);
    }
    const double allowed = 0.02 + (scenario.noise ? 2 * std::pow(10.0, -scenario.noise->snrDb / 20) : 0);
    if (!(misfit.whole <= allowed)) {
        throw io::errorIn(m_recording->path,
                          msg("its samples differ from the scenario's by %1 %, so that scenario is not its truth.",
                              toText(100 * misfit.whole, 3)));
    }
    // A twentieth of the usual limit on TVE.
    if (misfit.beyondNoise > 5e-4) {
        known.m_warnings.push_back(msg("The samples differ from the scenario's by %1 %. Errors against that truth are "
                                       "uncertain by about as much; is it the signal that was played?",
                                       toText(100 * misfit.beyondNoise, 2)));
    }
    return known;
}

Message Source::title() const
{
    if (m_waveform)
        return asMessage(QFileInfo(m_recording ? m_recording->path : m_phasors.front()->path).fileName());
    return io::titleOf(m_generator->scenario());
}

double Source::nominalHz() const
{
    return m_waveform ? m_waveform->nominalHz : m_generator->scenario().nominalHz;
}

const std::string& Source::unit() const
{
    return m_waveform ? m_waveform->unit : m_generator->scenario().unit;
}

double Source::sampleRateHz() const
{
    if (!hasSamples())
        return 0;
    return m_waveform ? m_waveform->highestSampleRateHz() : m_generator->scenario().sampleRateHz;
}

estimators::Sampling Source::sampling(int reportRate) const
{
    return {sampleRateHz(), nominalHz(), reportRate, !m_recording && std::fmod(sampleRateHz(), reportRate) == 0};
}

signal::Instant Source::origin() const
{
    return m_waveform ? m_waveform->origin : signal::Instant();
}

TimeSpan Source::span() const
{
    if (m_recording)
        return {0, m_recording->durationS()};
    if (!hasSamples()) {
        double lastS = 0;
        for (const PhasorsPtr& channel : m_phasors)
            lastS = std::max(lastS, channel->first.since(origin()) + channel->frames.back().sinceFirstS);
        return {0, lastS};
    }
    return {0, (std::ceil(m_generator->scenario().durationS * sampleRateHz() - 1e-6) - 1) / sampleRateHz()};
}

std::shared_ptr<const signal::Waveform> Source::waveform(TimeSpan span, double marginS,
                                                         const signal::Waveform* earlier) const
{
    if (m_waveform)
        return m_waveform;
    return std::make_shared<const signal::Waveform>(signal::generateWaveform(
        *m_generator, span.fromS - marginS, span.toS + marginS + 0.5 / sampleRateHz(), earlier));
}

signal::Truth Source::truth(signal::Instant time) const
{
    const signal::Instant start = origin();
    const signal::Instant played = signal::Instant{time.seconds - start.seconds, time.fraction}.plus(-start.fraction);
    signal::Truth truth = m_generator->truth(played);
    if (const double cycles = start.cyclesAt(nominalHz()); cycles != 0)
        truth.phasor *= dsp::rotation(-dsp::twoPi * cycles);
    return truth;
}

bool Source::operator==(const Source& other) const
{
    if (m_waveform != other.m_waveform || !m_generator != !other.m_generator)
        return false;
    return !m_generator || m_generator->scenario() == other.m_generator->scenario();
}

double nominalHzOf(const io::Recording& recording, const Selection& selection)
{
    if (selection.nominalHz)
        return *selection.nominalHz;
    if (recording.nominalHz > 0)
        return recording.nominalHz;
    if (const std::optional<double> inferred = io::inferNominalHz(recording))
        return *inferred;
    throw io::OptionNeeded(io::errorIn(recording.path, msg("it gives no nominal frequency, and its samples show "
                                                           "neither 50 nor 60 Hz. Give the nominal frequency.")),
                           io::OptionNeeded::Option::Nominal);
}

int defaultReportRate(const Source& source)
{
    return std::max(1, static_cast<int>(std::min(std::round(source.nominalHz()),
                                                 source.hasSamples() ? source.sampleRateHz() : HUGE_VAL)));
}

} // namespace pb::engine
