#include "core/io/even_recording.h"
#include "core/io/formats.h"
#include "core/text.h"

#include <QRegularExpression>
#include <QtEndian>

namespace pb::io {
namespace {

const QByteArray magic = "\x93NUMPY";
constexpr qint64 longestHeader = 65'535;
constexpr qint64 valuesPerBlock = 65'536;

using Decode = double (*)(const char* bytes, bool bigEndian);

template <typename T>
double decodeAs(const char* bytes, bool bigEndian)
{
    return asSample(static_cast<double>(bigEndian ? qFromBigEndian<T>(bytes) : qFromLittleEndian<T>(bytes)));
}

/// What the header, a Python dictionary, says of the array.
struct Layout {
    Decode decode = nullptr;
    int valueBytes = 0;
    bool bigEndian = false;
    bool columnAfterColumn = false;
    qint64 rows = 0;
    qint64 columns = 1;
};

QString headerOf(InputFile& file)
{
    const QByteArray start = file.read(magic.size() + 2);
    if (!start.startsWith(magic) || start.size() < magic.size() + 2)
        throw errorIn(file.path(), msg("it does not start as a NumPy array does."));
    const QByteArray length = file.read(start[magic.size()] == 1 ? 2 : 4).leftJustified(4, '\0');
    const qint64 bytes = qFromLittleEndian<quint32>(length.constData());
    if (bytes > std::min(longestHeader, file.size() - file.pos()))
        throw errorIn(file.path(), msg("its header is cut short, or too long."));
    return QString::fromLatin1(file.read(bytes));
}

Layout layoutOf(InputFile& file)
{
    static const QMap<QString, Decode> types{
        {"f4", decodeAs<float>},   {"f8", decodeAs<double>}, {"i1", decodeAs<qint8>},  {"i2", decodeAs<qint16>},
        {"i4", decodeAs<qint32>},  {"i8", decodeAs<qint64>}, {"u1", decodeAs<quint8>}, {"u2", decodeAs<quint16>},
        {"u4", decodeAs<quint32>}, {"u8", decodeAs<quint64>}};
    const QString header = headerOf(file).remove(u' ').replace(u'"', u'\'');
    const QRegularExpressionMatch type = QRegularExpression("'descr':'([<>|])(\\w+)'").match(header);
    const QRegularExpressionMatch order = QRegularExpression("'fortran_order':(True|False)").match(header);
    const QRegularExpressionMatch shape =
        QRegularExpression(R"('shape':\((\d{1,15})L?,(?:(\d{1,15})L?,?)?\))").match(header);
    if (!types.contains(type.captured(2)))
        throw errorIn(
            file.path(),
            msg("its values are not plain integers, or floats of 32 or 64 bits. Save it after astype(float)."));
    if (!order.hasMatch() || !shape.hasMatch())
        throw errorIn(file.path(), msg("its header gives no array of one or two dimensions."));
    return {.decode = types[type.captured(2)],
            .valueBytes = type.captured(2).mid(1).toInt(),
            .bigEndian = type.captured(1) == u">",
            .columnAfterColumn = order.captured(1) == u"True",
            .rows = shape.captured(1).toLongLong(),
            .columns = shape.captured(2).isEmpty() ? 1 : shape.captured(2).toLongLong()};
}

Recording readArray(const QString& path, const ReadOptions& options)
{
    InputFile file(path, options.checksum);
    Layout layout = layoutOf(file);
    if (layout.columns > 0 && layout.rows > (file.size() - file.pos()) / layout.valueBytes / layout.columns)
        throw errorIn(path,
                      msg("it ends before the %1 × %2 values that its header declares.", layout.rows, layout.columns));
    if (!options.sampleRateHz)
        throw OptionNeeded(errorIn(path, msg("an array has no sampling rate. Give it.")),
                           OptionNeeded::Option::SampleRate);
    const bool liesOnItsSide = layout.columns > layout.rows;
    if (liesOnItsSide) {
        std::swap(layout.rows, layout.columns);
        layout.columnAfterColumn = !layout.columnAfterColumn;
    }

    Recording recording = evenRecording(path, "NumPy", *options.sampleRateHz, layout.rows, layout.columns);
    if (liesOnItsSide)
        recording.warnings.push_back(msg("The array has more columns than rows, so each row is taken as a channel."));
    for (qint64 done = 0; done < layout.rows * layout.columns;) {
        const qint64 count = std::min(valuesPerBlock, layout.rows * layout.columns - done);
        const QByteArray block = file.read(count * layout.valueBytes);
        if (block.size() < count * layout.valueBytes)
            throw errorIn(
                path, msg("it ends before the %1 × %2 values that its header declares.", layout.rows, layout.columns));
        for (qint64 i = 0; i < count; ++i, ++done) {
            recording.analog[layout.columnAfterColumn ? done / layout.rows : done % layout.columns].values.push_back(
                layout.decode(block.constData() + i * layout.valueBytes, layout.bigEndian));
        }
    }
    recording.reads = {file.finish()};
    return recording;
}

void writeArray(const QString& path, const signal::Waveform& waveform, const std::string& /*description*/,
                const ComtradeOptions& /*options*/)
{
    const signal::Stretch& stretch = waveform.stretches.front();
    QByteArray header = QString("{'descr': '%1f8', 'fortran_order': True, 'shape': (%2, %3), }")
                            .arg(QSysInfo::ByteOrder == QSysInfo::BigEndian ? '>' : '<')
                            .arg(stretch.size())
                            .arg(stretch.phases.size())
                            .toLatin1();
    // Version 1.0, and a length that makes the values start 128 bytes in.
    constexpr char headerBytes = 118;
    header = magic + '\1' + '\0' + headerBytes + '\0' + header.leftJustified(headerBytes - 1) + '\n';
    AtomicFile file(path);
    file.write(viewOf(header));
    for (const signal::Track& track : stretch.phases)
        file.write({static_cast<const char*>(static_cast<const void*>(track.samples.data())),
                    std::span(track.samples).size_bytes()});
    file.commit();
}

} // namespace

Format numpyFormat()
{
    return {.name = "NumPy",
            .extensions = {"npy"},
            .recognises = [](const QByteArray& head) { return head.startsWith(magic); },
            .readSamples = readArray,
            .writeSamples = writeArray,
            .writtenExtensions = {"npy"},
            .statesItsTiming = false};
}

} // namespace pb::io
