#include "core/io/formats.h"

#include <QFileInfo>

#include <algorithm>

namespace pb::io {

// Each is defined with its reader.
Format comtradeFormat();
Format csvFormat();
Format matlabFormat();
Format numpyFormat();
Format pscadFormat();
Format wavFormat();
Format zipFormat();

const std::vector<Format>& formats()
{
    // Nearly any text passes for a table, so that comes last.
    static const std::vector<Format> all{comtradeFormat(), zipFormat(),   wavFormat(), matlabFormat(),
                                         numpyFormat(),    pscadFormat(), csvFormat()};
    return all;
}

namespace {

constexpr qint64 headBytes = 2000;

std::vector<const Format*> formatsHolding(Content content)
{
    std::vector<const Format*> holding;
    for (const Format& format : formats()) {
        if (content == Content::Samples ? format.readSamples != nullptr : format.readPhasors != nullptr)
            holding.push_back(&format);
    }
    return holding;
}

bool goesBy(const Format& format, const QString& path)
{
    return format.extensions.contains(extensionOf(path)) ||
           (format.filesOf != nullptr && !QFileInfo(path).isFile() && !format.filesOf(path).isEmpty());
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
    if (const Format* named = formatNamedBy(path); std::ranges::count(candidates, named) > 0)
        return *named;
    const QByteArray head = InputFile(path, InputFile::Checksum::Skipped).read(headBytes);
    for (const Format* format : candidates) {
        if (format->recognises != nullptr && format->recognises(head))
            return *format;
    }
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
    protect(filesOf(path));
    try {
        Recording recording = formatOf(path, Content::Samples).readSamples(path, options);
        recording.options = options;
        if (recording.analog.empty())
            recording.warnings.push_back(msg("The record has no analog channel, so there is nothing to estimate."));
        return recording;
    } catch (const std::bad_alloc&) {
        throw errorIn(path, msg("there is not enough memory to hold its samples."));
    }
}

DeviceFrames readDeviceFrames(const QString& path, const PhasorMapping& mapping)
{
    protect(filesOf(path));
    return formatOf(path, Content::Phasors).readPhasors(path, mapping);
}

} // namespace pb::io
