#include "core/io/even_recording.h"
#include "core/io/formats.h"
#include "core/text.h"

#include <QBuffer>
#include <QRegularExpression>

#include <memory>
#include <sndfile.h>

namespace pb::io {
namespace {

constexpr sf_count_t valuesPerBlock = 65'536;
/// Of full scale, at the highest sample of a file that is written.
constexpr double writtenPeak = 0.9;

using Sound = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

QIODevice& deviceAt(void* pointer)
{
    return *static_cast<QIODevice*>(pointer);
}

sf_count_t seekIn(sf_count_t offset, int whence, void* pointer)
{
    QIODevice& device = deviceAt(pointer);
    const qint64 to = offset + (whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? device.pos() : device.size()));
    device.seek(std::clamp<qint64>(to, 0, device.size()));
    return device.pos();
}

Sound open(const QString& path, QIODevice& device, int mode, SF_INFO& info)
{
    static SF_VIRTUAL_IO calls{[](void* at) -> sf_count_t { return deviceAt(at).size(); }, seekIn,
                               [](void* to, sf_count_t count, void* at) -> sf_count_t {
                                   return std::max<qint64>(deviceAt(at).read(static_cast<char*>(to), count), 0);
                               },
                               [](const void* from, sf_count_t count, void* at) -> sf_count_t {
                                   return deviceAt(at).write(static_cast<const char*>(from), count);
                               },
                               [](void* at) -> sf_count_t { return deviceAt(at).pos(); }};
    Sound sound(sf_open_virtual(&calls, mode, &info, &device), sf_close);
    if (!sound)
        throw errorIn(path, msg("it cannot be used as a WAV file. %1", sf_strerror(nullptr)));
    return sound;
}

bool isWav(const QByteArray& head)
{
    return head.mid(8, 4) == "WAVE" && (head.startsWith("RIF") || head.startsWith("RF64"));
}

/// The library says so only in its log.
bool isCutShort(const Sound& sound)
{
    static const QRegularExpression complaint(R"(data : \d+ \(should be)");
    QByteArray log(8192, '\0');
    sf_command(sound.get(), SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()));
    return complaint.match(QString::fromLatin1(log)).hasMatch();
}

/// What full scale stands for, if the bench wrote the file; else 1.
std::pair<double, std::string> fullScaleIn(const std::string& comment)
{
    static const QRegularExpression stated("^PhasorBench; full scale is (\\S+) ([^;]*);");
    const QRegularExpressionMatch found = stated.match(QString::fromStdString(comment));
    const double value = found.captured(1).toDouble();
    return std::isnormal(value) ? std::pair(value, found.captured(2).toStdString()) : std::pair(1.0, std::string());
}

Recording readSound(const QString& path, const ReadOptions& options)
{
    InputFile file(path, options.checksum);
    if (!isWav(file.read(12)) || !file.seek(0))
        throw errorIn(path, msg("it does not start as a WAV file does."));
    SF_INFO info{};
    const Sound sound = open(path, file, SFM_READ, info);
    if (const int coding = info.format & SF_FORMAT_SUBMASK; coding > SF_FORMAT_DOUBLE)
        throw errorIn(path, msg("its samples are compressed, which distorts them. Save it as PCM or as floats."));

    Recording recording =
        evenRecording(path, "WAV", info.samplerate, std::min(info.frames, sf_count_t{file.size()}), info.channels);
    if (isCutShort(sound))
        recording.warnings.push_back(
            msg("The file ends before the samples that it declares; those that are there are used."));
    if (const char* comment = sf_get_string(sound.get(), SF_STR_COMMENT))
        recording.headerText = QString::fromUtf8(comment).toStdString();
    const auto [fullScale, unit] = fullScaleIn(recording.headerText);
    std::vector<double> block(valuesPerBlock / info.channels * info.channels);
    while (const sf_count_t count = sf_read_double(sound.get(), block.data(), std::ssize(block))) {
        for (sf_count_t i = 0; i < count - count % info.channels; ++i)
            recording.analog[i % info.channels].values.push_back(asSample(fullScale * block[i]));
    }
    if (recording.analog.front().values.size() != recording.samples())
        throw errorIn(path, msg("only %1 of its %2 samples can be read.", recording.analog.front().values.size(),
                                recording.samples()));
    for (AnalogChannel& channel : recording.analog)
        channel.unit = unit;
    recording.reads = {file.finish()};
    return recording;
}

void writeSound(const QString& path, const signal::Waveform& waveform, const std::string& description,
                const ComtradeOptions& /*options*/)
{
    const signal::Stretch& stretch = waveform.stretches.front();
    if (stretch.sampleRateHz != std::round(stretch.sampleRateHz))
        throw errorIn(path, msg("a WAV file needs a whole sampling rate, not %1 Hz.", stretch.sampleRateHz));
    double peak = 0;
    for (const signal::Track& track : stretch.phases)
        peak = std::max({peak, std::ranges::max(track.samples), -std::ranges::min(track.samples)});
    const double fullScale = peak > 0 ? peak / writtenPeak : 1;

    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    SF_INFO info{.samplerate = static_cast<int>(stretch.sampleRateHz),
                 .channels = static_cast<int>(stretch.phases.size()),
                 .format = SF_FORMAT_WAV | SF_FORMAT_PCM_32};
    Sound sound = open(path, buffer, SFM_WRITE, info);
    const std::string comment =
        "PhasorBench; full scale is " + toText(fullScale, 15) + ' ' + waveform.unit + "; simulated: " + description;
    sf_set_string(sound.get(), SF_STR_COMMENT, comment.substr(0, 1000).c_str());
    std::vector<double> block;
    for (std::int64_t n = 0; n < stretch.size(); ++n) {
        for (const signal::Track& track : stretch.phases)
            block.push_back(track.samples[n] / fullScale);
        if (std::ssize(block) < valuesPerBlock && n + 1 < stretch.size())
            continue;
        if (sf_write_double(sound.get(), block.data(), std::ssize(block)) != std::ssize(block))
            throw errorIn(path, msg("it cannot be used as a WAV file. %1", sf_strerror(sound.get())));
        block.clear();
    }
    sound.reset();
    writeFile(path, viewOf(buffer.data()));
}

} // namespace

Format wavFormat()
{
    return {.name = "WAV",
            .extensions = {"wav"},
            .recognises = isWav,
            .readSamples = readSound,
            .writeSamples = writeSound,
            .writtenExtensions = {"wav"}};
}

} // namespace pb::io
