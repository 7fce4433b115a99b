#include "core/io/even_recording.h"
#include "core/io/formats.h"
#include "core/io/matlab/handles.h"
#include "core/io/matlab/workspace.h"
#include "core/io/simulated_steps.h"
#include "core/io/time_base.h"
#include "core/text.h"

#include <QTemporaryDir>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace pb::io {
namespace {

using matlab::Entry;
using matlab::File;
using matlab::Variable;

constexpr qint64 headerBytes = 128;

/// The library would fill what is missing of a variable with whatever its memory holds.
void requireWhole(InputFile& file, const QByteArray& header)
{
    const bool isLittleEndian = header.endsWith(QByteArray("\0\1IM", 4));
    if (header.size() < headerBytes || (!isLittleEndian && !header.endsWith(QByteArray("\1\0MI", 4))))
        return;
    for (QByteArray tag = file.read(8); tag.size() == 8; tag = file.read(8)) {
        const qint64 bytes = isLittleEndian ? qFromLittleEndian<quint32>(tag.constData() + 4)
                                            : qFromBigEndian<quint32>(tag.constData() + 4);
        if (bytes > file.size() - file.pos())
            throw errorIn(file.path(), msg("it is cut short, inside the variable at byte %1.", file.pos() - 8));
        file.seek(file.pos() + bytes);
    }
}

template <typename Fits>
std::optional<Variable> takeOut(std::vector<Variable>& variables, Fits fits)
{
    const auto found = std::ranges::find_if(variables, fits);
    if (found == variables.end())
        return std::nullopt;
    Variable taken = std::move(*found);
    variables.erase(found);
    return taken;
}

/// A channel for each column, or else each row, that has that many values.
std::vector<AnalogChannel> channelsOf(const Variable& variable, std::size_t samples)
{
    const bool inColumns = variable.rows == samples;
    std::vector<AnalogChannel> channels(inColumns || variable.columns == samples ? variable.values.size() / samples
                                                                                 : 0);
    for (std::size_t k = 0; k < channels.size(); ++k) {
        channels[k].name = variable.name + (channels.size() > 1 ? '_' + std::to_string(k + 1) : "");
        for (std::size_t n = 0; n < samples; ++n)
            channels[k].values.push_back(
                asSample(variable.values[inColumns ? k * samples + n : n * variable.rows + k]));
    }
    return channels;
}

void useTimes(Recording& recording, Variable time, double unitS)
{
    std::vector<double>& stampsS = time.values;
    const double firstS = stampsS.front() * unitS;
    const double largestS = std::max(std::abs(firstS), std::abs(stampsS.back() * unitS));
    const auto falls = [](double a, double b) { return !(b >= a); };
    if (std::ranges::adjacent_find(stampsS, falls) != stampsS.end() ||
        !(largestS < 1e12 && stampsS.back() * unitS - firstS > 1e-9))
        throw errorIn(recording.path, msg("the times in %1 do not rise.", inQuotes(time.name)));
    for (double& stampS : stampsS)
        stampS = stampS * unitS - firstS;
    // A time that was summed step by step has gathered more than one rounding.
    const double resolutionS = largestS * (time.isSingle ? 1.2e-7 : (largestS < 1e5 ? 1e-11 : 2.3e-16));
    recording.clock = signal::Instant().plus(firstS);
    if (evenOutSimulatedSteps(recording, stampsS, resolutionS))
        return;
    recording.segments = segmentsFromStamps(stampsS, resolutionS);
    recording.timeDoubtS = resolutionS;
    std::ranges::copy(describeTiming(recording.segments), std::back_inserter(recording.warnings));
}

Recording readWorkspace(const QString& path, const ReadOptions& options)
{
    InputFile file(path, options.checksum);
    const QByteArray header = file.read(headerBytes);
    const bool isLevel73 = header.endsWith(QByteArray("\0\2IM", 4)) || header.startsWith("MATLAB 7.3");
    requireWhole(file, header);
    const FileRead read = file.finish();
    auto [variables, leftOut] = isLevel73 ? matlab::readLevel73(path) : matlab::readLevel4Or5(path);
    const std::optional<Variable> time = takeOut(variables, [](const Variable& v) {
        const std::string name = lowerAscii(v.name);
        return v.isVector() && (name == "t" || name == "time" || name == "tout");
    });
    const std::optional<Variable> rate = takeOut(variables, [](const Variable& v) {
        return lowerAscii(v.name) == "fs" && v.values.size() == 1 && v.values[0] >= 1e-3 && v.values[0] <= 1e12;
    });
    std::erase_if(variables, [](const Variable& v) { return v.values.size() == 1; });

    std::size_t samples = time ? time->values.size() : 0;
    std::vector<AnalogChannel> channels;
    for (const Variable& variable : variables)
        samples = time ? samples : std::max({samples, variable.rows, variable.columns});
    for (const Variable& variable : variables) {
        std::ranges::move(channelsOf(variable, samples), std::back_inserter(channels));
        if (variable.rows != samples && variable.columns != samples)
            leftOut.push_back(variable.name);
    }
    if (!time && !rate && !options.sampleRateHz && !channels.empty())
        throw OptionNeeded(
            errorIn(path, msg("it has no vector t, time or tout, and no scalar fs. Give the sampling rate.")),
            OptionNeeded::Option::SampleRate);

    Recording recording = evenRecording(path, "MATLAB", options.sampleRateHz.value_or(rate ? rate->values[0] : 1),
                                        static_cast<std::int64_t>(samples), std::ssize(channels));
    recording.analog = std::move(channels);
    recording.reads = {read};
    if (!leftOut.empty())
        recording.warnings.push_back(
            msg("Left out, being no real vector or matrix of %1 samples: %2.", samples, join(leftOut, ", ")));
    if (time && !options.sampleRateHz)
        useTimes(recording, *time, options.timeUnitS.value_or(1));
    else if (time || (rate && options.sampleRateHz))
        recording.warnings.push_back(msg("Its own timing is ignored in favour of the given sampling rate."));
    return recording;
}

/// The library writes only to a path, so the file is made aside and then put in place whole.
void writeWorkspace(const QString& path, const signal::Waveform& waveform, const std::string& /*description*/,
                    const ComtradeOptions& /*options*/)
{
    const signal::Stretch& stretch = waveform.stretches.front();
    const QTemporaryDir aside;
    const QString draft = aside.filePath("draft.mat");
    File file(aside.isValid() ? Mat_CreateVer(QFile::encodeName(draft).constData(),
                                              "MATLAB 5.0 MAT-file, simulated by PhasorBench", MAT_FT_MAT5)
                              : nullptr,
              Mat_Close);
    const auto add = [&](const std::string& name, std::vector<double> values) {
        std::array<std::size_t, 2> size{values.size(), 1};
        const Entry entry(Mat_VarCreate(name.c_str(), MAT_C_DOUBLE, MAT_T_DOUBLE, 2, size.data(), values.data(),
                                        MAT_F_DONT_COPY_DATA),
                          Mat_VarFree);
        if (!file || !entry || Mat_VarWrite(file.get(), entry.get(), MAT_COMPRESSION_NONE) != 0)
            throw errorIn(path, msg("the library could not make a MATLAB file of it."));
    };
    add("fs", {stretch.sampleRateHz});
    for (std::size_t k = 0; k < stretch.phases.size(); ++k)
        add(waveform.channelNames[k], stretch.phases[k].samples);
    file.reset();
    // The library does not notice a full disk.
    const QByteArray bytes = readFile(draft, INT64_MAX);
    if (bytes.size() < 8 * stretch.size() * std::ssize(stretch.phases))
        throw errorIn(path, msg("the library could not make a MATLAB file of it."));
    writeFile(path, viewOf(bytes));
}

} // namespace

Format matlabFormat()
{
    return {
        .name = "MATLAB",
        .extensions = {"mat"},
        .recognises = [](const QByteArray& head) { return head.startsWith("MATLAB ") && head.contains("MAT-file"); },
        .readSamples = readWorkspace,
        .writeSamples = writeWorkspace,
        .writtenExtensions = {"mat"},
        .statesItsTiming = false};
}

} // namespace pb::io
