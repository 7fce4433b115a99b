#pragma once

#include "core/io/recording.h"

/// What a recording's channels are, judged by their samples as well as their names.
namespace pb::io {

/// One analog channel, or phases A, B and C, as positions from 0.
using ChannelSet = std::vector<std::size_t>;

struct ChannelSurvey {
    struct Channel {
        /// The largest share of its power about the mean that any part of the record has at the nominal frequency.
        double fundamentalShare = 0;
        double fundamentalRms = 0;
        [[nodiscard]] bool isWaveform() const { return fundamentalShare > 0.5; }
    };

    std::vector<Channel> channels;
    std::vector<ChannelSet> threePhaseSets;
    /// A voltage that carries the fundamental, if there is one. Empty if the record has no analog channel.
    ChannelSet preferred;
};

[[nodiscard]] ChannelSurvey surveyChannels(const Recording& recording, double nominalHz);

/// Whether three channels are a balanced set somewhere in the record, but only ever in the order A, C, B.
[[nodiscard]] bool turnsBackwards(const Recording& recording, const ChannelSet& phases, double nominalHz);

/// 50 or 60 Hz, whichever the samples are nearer to. Empty if neither is clearly there.
[[nodiscard]] std::optional<double> inferNominalHz(const Recording& recording);

/// Reads `N`, `NAME`, or three of either with commas. Numbers count from 1. Throws InputError.
[[nodiscard]] ChannelSet parseChannelSet(const Recording& recording, std::string_view text);

} // namespace pb::io
