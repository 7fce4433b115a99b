#include "core/io/comtrade/reader.h"

#include "core/io/comtrade/data.h"
#include "core/io/comtrade/phasors.h"
#include "core/io/file_names.h"
#include "core/io/formats.h"
#include "core/io/text/decoding.h"

#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>

#include <map>

namespace pb::io {
namespace {

constexpr qint64 largestTextBytes = 20'000'000;
constexpr qint64 largestWideBytes = 500'000'000;

QStringList comtradeExtensions()
{
    return {"cfg", "cff", "dat", "hdr", "inf"};
}

bool hasComtradeExtension(const QString& path)
{
    return comtradeExtensions().contains(extensionOf(path));
}

QString stemOf(const QString& path)
{
    return hasComtradeExtension(path) ? path.chopped(4) : path;
}

/// The file of the same name with another extension, in any case.
std::optional<QString> findPartner(const QString& path, const QString& extension)
{
    if (extensionOf(path) == extension && infoOf(path).exists())
        return path;
    const bool capitals = hasComtradeExtension(path) && path.back().isUpper();
    const QString wanted = stemOf(path) + u'.' + (capitals ? extension.toUpper() : extension);
    if (infoOf(wanted).exists())
        return wanted;
    const QFileInfo info(wanted);
    for (const QString& name : namesInFolder(info.path())) {
        if (name.compare(info.fileName(), Qt::CaseInsensitive) == 0)
            return wanted.chopped(name.size()) + name;
    }
    return std::nullopt;
}

QStringList filesOfComtrade(const QString& path)
{
    QStringList files;
    for (const QString& extension : comtradeExtensions()) {
        if (const std::optional<QString> partner = findPartner(path, extension))
            files << *partner;
    }
    return files;
}

bool opensASection(const QByteArray& head)
{
    static const QRegularExpression opening(R"(^\W*-+\s*file\s*type)", QRegularExpression::CaseInsensitiveOption);
    return opening.match(QString::fromUtf8(decodeText(head).utf8)).hasMatch();
}

ComtradeConfig parseConfig(const QByteArray& bytes, const QString& path, const ReadOptions& options,
                           std::size_t linesBefore)
{
    const DecodedText text = decodeText(bytes, options.encoding);
    ComtradeConfig config = parseComtradeConfig(viewOf(text.utf8), path, linesBefore);
    config.recording.encoding = text.encoding;
    if (text.guessed)
        config.recording.warnings.push_back(
            msg("The text is not UTF-8; it is read as %1, which fits it best.", text.encoding));
    return config;
}

/// Text editors on Windows may have saved a text file as UTF-16; the row reader wants bytes.
std::unique_ptr<QBuffer> narrowedCopy(QIODevice& device, const QString& path)
{
    if (!isWideText(device.peek(200)))
        return nullptr;
    if (device.size() > largestWideBytes)
        throw errorIn(path, msg("the file has %1 bytes; the limit for its kind is %2 MB.", device.size(),
                                largestWideBytes / 1'000'000));
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(decodeText(device.readAll()).utf8);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

Recording finished(Recording recording)
{
    if (recording.triggerS && (*recording.triggerS < 0 || *recording.triggerS > recording.durationS())) {
        recording.triggerS.reset();
        recording.warnings.push_back(msg("The trigger time lies outside the record and is ignored."));
    }
    return recording;
}

Recording readRows(ComtradeConfig config, QIODevice& data, const QString& path)
{
    const bool isText = config.format == DataFormat::Ascii;
    const std::unique_ptr<QBuffer> narrowed = isText ? narrowedCopy(data, path) : nullptr;
    QIODevice& device = narrowed ? *narrowed : data;
    if (isText && device.peek(3) == "\xEF\xBB\xBF")
        device.skip(3);
    return finished(readComtradeData(std::move(config), {device, device.bytesAvailable(), path}));
}

Recording readSeparateFiles(const QString& cfgPath, const ReadOptions& options)
{
    const QByteArray configBytes = readFile(cfgPath, largestTextBytes);
    ComtradeConfig config = parseConfig(configBytes, cfgPath, options, 0);
    const std::optional<QString> datPath = findPartner(cfgPath, "dat");
    if (!datPath)
        throw errorIn(cfgPath, msg("its data file %1 is missing.", QFileInfo(stemOf(cfgPath)).fileName() + ".dat"));
    config.recording.files = QStringList{cfgPath, *datPath};
    if (const QFileInfo header = infoOf(findPartner(cfgPath, "hdr").value_or(""));
        header.isFile() && header.isReadable() && header.size() > 0) {
        InputFile text(header.filePath(), InputFile::Checksum::Skipped);
        config.recording.headerText = decodeText(text.read(std::min(largestTextBytes, text.size()))).utf8.toStdString();
    }

    InputFile file(*datPath, options.checksum);
    Recording recording = readRows(std::move(config), file, *datPath);
    recording.reads = {FileRead::of(cfgPath, configBytes), file.finish()};
    return recording;
}

} // namespace

Recording readComtradePair(const QByteArray& configBytes, const QString& cfgPath, QIODevice& data,
                           const QString& datPath, const ReadOptions& options)
{
    return readRows(parseConfig(configBytes, cfgPath, options, 0), data, datPath);
}

Recording readCombinedComtrade(QIODevice& device, const QString& path, const ReadOptions& options)
{
    static const QRegularExpression header(R"(^[^\w,]*-+\s*file\s*type\W*(CFG|INF|HDR|DAT)(?:[^:]*:\s*(\d+))?)",
                                           QRegularExpression::CaseInsensitiveOption);
    std::map<QString, QByteArray> sections;
    QString section;
    std::size_t line = 0;
    std::size_t linesBeforeConfig = 0;
    qint64 declaredBytes = 0;
    while (section != u"DAT") {
        if (device.atEnd() || device.pos() > largestTextBytes)
            throw errorIn(path, msg("there is no section that opens with \"--- file type: %1 ---\".",
                                    sections.contains("CFG") ? "DAT" : "CFG"));
        const QByteArray text = device.readLine(std::min(largestTextBytes, device.bytesAvailable() + 2));
        ++line;
        if (const QRegularExpressionMatch match = header.match(QString::fromUtf8(text.left(100))); match.hasMatch()) {
            section = match.captured(1).toUpper();
            declaredBytes = match.captured(2).toLongLong();
            linesBeforeConfig = section == u"CFG" ? line : linesBeforeConfig;
        } else {
            sections[section] += text;
        }
    }
    if (!sections.contains("CFG"))
        throw errorIn(path, msg("there is no section that opens with \"--- file type: %1 ---\".", "CFG"));

    ComtradeConfig config = parseConfig(sections["CFG"], path, options, linesBeforeConfig);
    config.recording.files = QStringList{path};
    config.recording.headerText = decodeText(sections["HDR"]).utf8.toStdString();
    const bool bounded = config.format != DataFormat::Ascii && declaredBytes > 0;
    const qint64 bytes = bounded ? std::min(declaredBytes, device.bytesAvailable()) : device.bytesAvailable();
    return finished(readComtradeData(std::move(config), {device, bytes, path, line}));
}

Recording readComtrade(const QString& path, const ReadOptions& options)
{
    const bool combined = extensionOf(path) == u"cff" || (!hasComtradeExtension(path) && infoOf(path).isFile());
    if (const std::optional<QString> cfgPath = combined ? std::nullopt : findPartner(path, "cfg"))
        return readSeparateFiles(*cfgPath, options);

    const std::optional<QString> cffPath = combined && infoOf(path).exists() ? path : findPartner(path, "cff");
    if (!cffPath && infoOf(path).exists())
        throw errorIn(path, msg("its configuration file %1 is missing.", QFileInfo(stemOf(path)).fileName() + ".cfg"));
    InputFile file(cffPath.value_or(path), options.checksum);
    const std::unique_ptr<QBuffer> narrowed = narrowedCopy(file, file.path());
    Recording recording =
        readCombinedComtrade(narrowed ? static_cast<QIODevice&>(*narrowed) : file, file.path(), options);
    recording.reads = {file.finish()};
    return recording;
}

Format comtradeFormat()
{
    return {.name = "COMTRADE",
            .extensions = comtradeExtensions(),
            .recognises = opensASection,
            .filesOf = filesOfComtrade,
            .readEither =
                [](const QString& path, const ReadOptions& options, const PhasorMapping& mapping) {
                    return asSamplesOrPhasors(readComtrade(path, options), options.content, mapping);
                },
            .writeSamples = writeComtrade,
            .writtenExtensions = {"cfg", "cff"}};
}

} // namespace pb::io
