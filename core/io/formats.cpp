#include "core/io/formats.h"
#include "core/io/file_names.h"

#include <QFileInfo>

#include <algorithm>

namespace pb::io {

// Each is defined with its reader.
Format captureFormat();
Format comtradeFormat();
Format csvFormat();
Format dumpFormat();
Format matlabFormat();
Format numpyFormat();
Format pscadFormat();
Format wavFormat();
Format zipFormat();

const std::vector<Format>& formats()
{
    // Nearly any text passes for a table, so that comes last. A packet capture has frames in it as a raw dump has.
    static const std::vector<Format> all{comtradeFormat(), zipFormat(),     wavFormat(),  matlabFormat(), numpyFormat(),
                                         pscadFormat(),    captureFormat(), dumpFormat(), csvFormat()};
    return all;
}

namespace {

constexpr qint64 headBytes = 2000;

std::vector<const Format*> formatsHolding(Content content)
{
    std::vector<const Format*> holding;
    for (const Format& format : formats()) {
        if (format.readEither != nullptr || content == Content::Samples)
            holding.push_back(&format);
    }
    return holding;
}

bool goesBy(const Format& format, const QString& path)
{
    return format.extensions.contains(extensionOf(path)) ||
           (format.filesOf != nullptr && !infoOf(path).isFile() && !format.filesOf(path).isEmpty());
}

std::variant<Recording, PhasorFile> readEither(const QString& path, const ReadOptions& options,
                                               const PhasorMapping& mapping)
{
    protect(filesOf(path));
    try {
        const Format& format = formatOf(path, options.content.value_or(Content::Samples));
        std::variant<Recording, PhasorFile> read = format.readEither != nullptr
                                                       ? format.readEither(path, options, mapping)
                                                       : format.readSamples(path, options);
        std::visit([&](auto& each) { each.options = options; }, read);
        if (auto* recording = std::get_if<Recording>(&read); recording != nullptr && recording->analog.empty())
            recording->warnings.push_back(msg("The record has no analog channel, so there is nothing to estimate."));
        return read;
    } catch (const std::bad_alloc&) {
        throw errorIn(path, msg("there is not enough memory to hold its samples."));
    }
}

} // namespace

const Format* formatNamedBy(const QString& path)
{
    const auto found = std::ranges::find_if(formats(), [&](const Format& format) { return goesBy(format, path); });
    return found != formats().end() ? &*found : nullptr;
}

const Format& formatOf(const QString& path, Content content)
{
    const std::vector<const Format*> candidates = formatsHolding(content);
    const Format* named = formatNamedBy(path);
    const bool isNamed = std::ranges::count(candidates, named) > 0;
    // Anything may be called .bin.
    if (isNamed && extensionOf(path) != u"bin")
        return *named;
    const QByteArray head = InputFile(path, InputFile::Checksum::Skipped).read(headBytes);
    for (const Format* format : candidates) {
        if (format->recognises != nullptr && format->recognises(head))
            return *format;
    }
    if (isNamed)
        return *named;
    throw errorIn(path, msg("this is not a %1 file (%2).", formatNames(content), filePatterns(content)));
}

const Format* formatToWrite(const QString& path)
{
    const Format* format = formatNamedBy(path);
    return format != nullptr && format->writtenExtensions.contains(extensionOf(path)) ? format : nullptr;
}

Message formatNames(Content content)
{
    std::vector<Message> names;
    for (const Format* format : formatsHolding(content))
        names.push_back(Message::verbatim(format->name));
    const Message last = names.back();
    names.pop_back();
    return names.empty() ? last : msg("%1 or %2", Message::joined(names, ", "), last);
}

QString filePatterns(Content content)
{
    QStringList extensions;
    for (const Format* format : formatsHolding(content))
        extensions << format->extensions;
    return "*." + extensions.join(" *.");
}

QString writtenExtensions()
{
    QStringList extensions;
    for (const Format& format : formats())
        extensions << format.writtenExtensions;
    return u'.' + extensions.join(", .");
}

QStringList filesOf(const QString& path)
{
    const Format* format = formatNamedBy(path);
    QStringList files = format != nullptr && format->filesOf != nullptr ? format->filesOf(path) : QStringList{path};
    // The rest of a record may lie only beside the file that a link leads to.
    if (const QFileInfo file(path); file.isSymLink() && file.exists())
        files << filesOf(file.canonicalFilePath());
    return files;
}

Recording readRecording(const QString& path, const ReadOptions& options)
{
    std::variant<Recording, PhasorFile> read = readEither(path, options, {});
    if (std::holds_alternative<PhasorFile>(read))
        throw errorIn(path, msg("it holds phasors, not the samples of a waveform."));
    return std::get<Recording>(std::move(read));
}

Contents readContents(const QString& path, const ReadOptions& options, const PhasorMapping& mapping)
{
    std::variant<Recording, PhasorFile> read = readEither(path, options, mapping);
    if (auto* phasors = std::get_if<PhasorFile>(&read))
        return {.phasors = std::make_shared<const PhasorFile>(std::move(*phasors))};
    return {.recording = std::make_shared<const Recording>(std::get<Recording>(std::move(read)))};
}

PhasorFile readPhasorFile(const QString& path, const PhasorMapping& mapping)
{
    return std::get<PhasorFile>(readEither(path, {.content = Content::Phasors}, mapping));
}

DeviceFrames readDeviceFrames(const QString& path, const PhasorMapping& mapping)
{
    return readPhasorFile(path, mapping).chosenFrames();
}

} // namespace pb::io
