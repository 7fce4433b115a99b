#include "core/io/csv/contents.h"
#include "core/io/csv/waveform.h"
#include "core/io/file_names.h"
#include "core/io/formats.h"

#include <QRegularExpression>

namespace pb::io {
namespace {

/// NAME_01.out holds the first ten channels that NAME.inf lists, NAME_02.out the next ten, and so on.
constexpr int channelsPerFile = 10;

QRegularExpressionMatch partsOf(const QString& path)
{
    static const QRegularExpression numbered(R"(^(.*)_(\d{2,3})\.out$)", QRegularExpression::CaseInsensitiveOption);
    return numbered.match(path);
}

QStringList filesOfRun(const QString& path)
{
    if (!partsOf(path).hasMatch() || !infoOf(path).exists())
        return infoOf(path).exists() && extensionOf(path) == u"out" ? QStringList{path} : QStringList();
    const QString list = partsOf(path).captured(1) + (path.back().isUpper() ? ".INF" : ".inf");
    return infoOf(list).exists() ? QStringList{path, list} : QStringList{path};
}

/// The first line is a title, or blank.
void putHeadingsForTitle(QByteArray& utf8, std::vector<Message>& /*warnings*/)
{
    const qsizetype end = std::max<qsizetype>(utf8.indexOf('\n'), 0);
    const QByteArray firstRow = utf8.mid(end + 1, utf8.indexOf('\n', end + 1) - end).simplified();
    utf8.replace(0, end, "time_s" + QByteArray(" unnamed").repeated(firstRow.count(' ')));
}

std::variant<Recording, PhasorFile> readRun(const QString& path, const ReadOptions& options,
                                            const PhasorMapping& mapping)
{
    const QStringList files = filesOfRun(path);
    if (!partsOf(path).hasMatch() || options.content == Content::Phasors)
        return readTable(path, options, mapping);
    Recording recording = waveformFromTable(CsvTable::load(path, options, putHeadingsForTitle), options);
    recording.format = "PSCAD";
    for (AnalogChannel& channel : recording.analog)
        channel.name.clear();
    if (files.size() < 2) {
        recording.warnings.push_back(msg("Its .inf file is missing, so the channels have no names or units."));
        return recording;
    }

    static const QRegularExpression entry(R"re(PGB\((\d+)\)[^\n]*?Desc="([^"]*)"[^\n]*?Units="([^"]*)")re");
    const QByteArray list = readFile(files.back(), 20'000'000);
    const int before = channelsPerFile * (partsOf(path).captured(2).toInt() - 1);
    for (const QRegularExpressionMatch& found :
         entry.globalMatch(QString::fromUtf8(decodeText(list, options.encoding).utf8))) {
        if (const int index = found.captured(1).toInt() - 1 - before;
            index >= 0 && index < std::ssize(recording.analog)) {
            recording.analog[index].name = found.captured(2).toStdString();
            recording.analog[index].unit = found.captured(3).toStdString();
        }
    }
    recording.files = files;
    recording.reads.push_back(FileRead::of(files.back(), list));
    return recording;
}

} // namespace

Format pscadFormat()
{
    return {
        .name = "PSCAD", .extensions = {"out"}, .filesOf = filesOfRun, .readEither = readRun, .statesItsTiming = false};
}

} // namespace pb::io
