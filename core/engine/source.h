#pragma once

#include "core/estimators/estimator.h"
#include "core/io/channels.h"
#include "core/io/device_frames.h"
#include "core/io/time_base.h"
#include "core/signal/generator.h"
#include "core/signal/waveform.h"

#include <memory>

namespace pb::engine {

using io::TimeSpan;

/// Which part of a recording to analyse, and how.
struct Selection {
    io::ChannelSet channels;         ///< empty for the preferred channel
    std::optional<double> nominalHz; ///< overrides the file's
    io::Side side = io::Side::AsRecorded;

    /// All but `channels`, whose names only a recording can resolve.
    [[nodiscard]] static const std::vector<io::Field<Selection>>& fields();
    [[nodiscard]] static io::Option channelOption();
    bool operator==(const Selection&) const = default;
};

using PhasorsPtr = std::shared_ptr<const io::DeviceFrames>;

/// What an analysis looks at: samples, phasors or both, on one clock, perhaps with a truth. The samples are those of a
/// scenario, made as they are needed, or of some channels of a recording.
class Source {
public:
    /// Throws InputError if the scenario is not valid.
    explicit Source(const signal::Scenario& scenario);
    /// Resamples uneven segments, and infers what the file and the selection leave open. Throws InputError.
    Source(std::shared_ptr<const io::Recording> recording, const Selection& selection);

    /// Channels of phasors alone, at least one. Time counts from the earliest frame. Throws InputError if their clocks
    /// are of different kinds, or if the nominal frequency is neither given nor shown by the frames. Give 0 to do
    /// without one.
    explicit Source(std::vector<PhasorsPtr> phasors, std::optional<double> nominalHz);

    /// With one more channel of phasors, which a device reported for the same signal.
    [[nodiscard]] Source withPhasors(PhasorsPtr phasors) const;
    /// Other channels of the same recording, read in the same way. Throws InputError.
    [[nodiscard]] Source withChannels(const io::ChannelSet& channels) const;
    /// The same recording, known to be `scenario` played from its first sample, so that it has a truth.
    /// Throws InputError if its samples say otherwise, and warns if they differ a little.
    [[nodiscard]] Source withTruth(const signal::Scenario& scenario) const;

    [[nodiscard]] bool hasSamples() const { return m_generator || m_recording; }
    /// Each is on its device's clock; reportedWithin() puts it on this one.
    [[nodiscard]] const std::vector<PhasorsPtr>& phasors() const { return m_phasors; }
    /// Null if the truth is not known.
    [[nodiscard]] const signal::Generator* generator() const { return m_generator.get(); }
    /// Null unless the samples were recorded.
    [[nodiscard]] const std::shared_ptr<const io::Recording>& recording() const { return m_recording; }
    [[nodiscard]] const io::ChannelSet& channels() const { return m_channels; }
    [[nodiscard]] io::Side side() const { return m_side; }
    [[nodiscard]] const std::vector<Message>& warnings() const { return m_warnings; }

    /// The scenario's name, or the file's.
    [[nodiscard]] Message title() const;
    [[nodiscard]] double nominalHz() const;
    [[nodiscard]] const std::string& unit() const;
    [[nodiscard]] int phases() const
    {
        return static_cast<int>(m_waveform ? m_waveform->channelNames.size() : m_generator->scenario().phases);
    }
    /// The highest, if there are several; 0 without samples.
    [[nodiscard]] double sampleRateHz() const;
    /// What estimators are built for, at the highest sampling rate.
    [[nodiscard]] estimators::Sampling sampling(int reportRate) const;
    /// The clock at time_s = 0.
    [[nodiscard]] signal::Instant origin() const;
    /// From the first sample, or frame, to the last, in time_s.
    [[nodiscard]] TimeSpan span() const;

    /// Samples that cover `span` and `marginS` to each side, as far as there are any. A scenario has samples at all
    /// times, so its reports are valid right up to its ends; those that `earlier` holds are not made again.
    [[nodiscard]] std::shared_ptr<const signal::Waveform> waveform(TimeSpan span, double marginS,
                                                                   const signal::Waveform* earlier = nullptr) const;

    /// As a synchrophasor on this source's clock. The source has a generator().
    [[nodiscard]] signal::Truth truth(signal::Instant time) const;

    /// Whether both give the same samples and the same truth; without samples, whether one is a copy of the other.
    bool operator==(const Source& other) const;

private:
    void requireRecording() const;

    std::shared_ptr<const signal::Generator> m_generator;
    std::shared_ptr<const io::Recording> m_recording;
    std::shared_ptr<const signal::Waveform> m_waveform; ///< null for a scenario; without stretches for phasors alone
    io::ChannelSet m_channels;
    io::Side m_side = io::Side::AsRecorded;
    std::vector<Message> m_warnings;
    std::vector<PhasorsPtr> m_phasors;
};

/// The nominal frequency of a recording: as selected, as the file says, or as its samples show. Throws InputError.
[[nodiscard]] double nominalHzOf(const io::Recording& recording, const Selection& selection);

/// The nominal frequency rounded, unless the sampling is slower than that.
[[nodiscard]] int defaultReportRate(const Source& source);

} // namespace pb::engine
