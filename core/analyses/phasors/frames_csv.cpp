#include "core/analyses/phasors/frames_csv.h"

#include "core/io/fields.h"
#include "core/io/text/csv_writer.h"

namespace pb::analyses {
namespace {

std::string toTheMicrosecond(signal::Instant time)
{
    const signal::Instant rounded = time.plus(0.5e-6);
    const std::string digits = std::to_string(1'000'000 + static_cast<int>(rounded.fraction * 1e6));
    return std::to_string(rounded.seconds) + '.' + digits.substr(1);
}

} // namespace

void writePhasorsCsv(const ChosenPhasors& chosen, const engine::Source& source, const io::Sink& sink)
{
    using Number = std::optional<double>;
    const io::DeviceFrames& frames = *source.phasors().front();
    if (frames.frequencyIsDeviation && source.nominalHz() == 0)
        throw io::errorIn(frames.path, msg("its frequencies are deviations, and it does not say from what. Give %1.",
                                           io::optionOf(&engine::Selection::nominalHz).spelt()));
    const auto [device, channel] = chosen.file->channel(chosen.channel);
    io::CsvWriter csv(sink);
    csv.row({"time_s", "estimator", "channel", "magnitude", "angle_deg", "frequency_hz", "rocof_hz_s", "tpe_pct",
             "valid", "utc_s"});
    for (const io::DeviceFrames::Frame& frame : frames.frames) {
        csv.number(frame.sinceFirstS, 14).text(device.name).text(channel.name);
        const double frequencyHz = frame.frequencyHz + (frames.frequencyIsDeviation ? source.nominalHz() : 0);
        for (const Number value :
             {Number(std::abs(frame.phasor)), Number(dsp::toWrappedDegrees(std::arg(frame.phasor))),
              Number(frequencyHz), frame.rocofHzPerS, Number()})
            csv.number(frame.valid ? value : Number());
        csv.number(frame.valid ? 1 : 0);
        csv.text(io::hasDate(frames.clock) && frames.first.seconds >= 0
                     ? toTheMicrosecond(frames.first.plus(frame.sinceFirstS))
                     : "");
        csv.endRow();
    }
}

} // namespace pb::analyses
