#include "core/io/c37118/dump.h"

#include "core/io/c37118/assembly.h"
#include "core/io/c37118/splitter.h"

namespace pb::io {

void checkCaptureSize(const InputFile& file)
{
    if (file.size() > mostCaptureBytes)
        throw errorIn(file.path(), msg("the file has %1 bytes; the limit for its kind is %2 MB.", file.size(),
                                       mostCaptureBytes / 1'000'000));
}

bool startsAsDump(const QByteArray& head)
{
    // The configuration of many PMUs is longer than the head.
    bool hasFrame = c37118::announcedSize(viewOf(head)) > viewOf(head).size();
    c37118::Splitter().feed(viewOf(head), [&](c37118::Frame /*frame*/) { hasFrame = true; });
    return hasFrame;
}

std::variant<Recording, PhasorFile> readDump(const QString& path, const ReadOptions& options,
                                             const PhasorMapping& mapping)
{
    constexpr qint64 blockBytes = 1 << 18;
    /// Of a file that is something else, no more than this is searched for a first frame.
    constexpr qint64 mostLeadingBytes = 4 * blockBytes;

    InputFile input(path, options.checksum);
    checkCaptureSize(input);
    c37118::StreamLog log(options.encoding.toStdString());
    const std::size_t route = log.addRoute({}, {});
    c37118::Splitter splitter;
    QByteArray block(std::min(blockBytes, input.size()), '\0');
    while (!input.atEnd() && (!log.isEmpty() || input.pos() < mostLeadingBytes)) {
        const qint64 count = input.read(block.data(), block.size());
        if (count <= 0)
            throw errorIn(path, msg("it cannot be read (%1).", input.errorString()));
        splitter.feed(viewOf(block).substr(0, count), [&](c37118::Frame frame) { log.add(route, frame); });
    }
    splitter.cut();
    if (log.isEmpty()) {
        const Content wanted = options.content.value_or(Content::Samples);
        throw errorIn(path, msg("this is not a %1 file (%2).", formatNames(wanted), filePatterns(wanted)));
    }
    if (options.content == Content::Samples)
        throw errorIn(path, msg("it holds phasors, not the samples of a waveform."));

    PhasorFile file{.path = path,
                    .mapping = mapping,
                    .format = "C37.118.2",
                    .reads = {input.finish()},
                    .damagedFrames = splitter.damage().frames};
    c37118::assemble(file, log);
    return file;
}

Format dumpFormat()
{
    return {.name = "C37.118.2", .extensions = {"c37", "bin"}, .recognises = startsAsDump, .readEither = readDump};
}

} // namespace pb::io
