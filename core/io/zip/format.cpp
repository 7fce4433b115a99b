#include "core/io/comtrade/phasors.h"
#include "core/io/comtrade/reader.h"
#include "core/io/formats.h"
#include "core/io/text/decoding.h"

#include <QBuffer>

#include <memory>
#include <zip.h>

namespace pb::io {
namespace {

/// Of the archive, and of each file in it once unpacked.
constexpr qint64 largestBytes = 500'000'000;

class Archive {
public:
    explicit Archive(const QString& path) : m_path(path), m_bytes(readFile(path, largestBytes))
    {
        zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
        m_zip.reset(source != nullptr ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_zip) {
            zip_source_free(source);
            throw errorIn(path, msg("this is not a zip archive, or it is cut short."));
        }
        for (zip_int64_t i = 0; i < zip_get_num_entries(m_zip.get(), 0); ++i)
            m_names << nameAt(i);
    }

    [[nodiscard]] FileRead read() const { return FileRead::of(m_path, m_bytes); }

    /// Without the shadows that macOS adds.
    [[nodiscard]] QStringList records() const
    {
        QStringList records = m_names;
        records.removeIf([](const QString& name) {
            return name.section(u'/', -1).startsWith(u"._") ||
                   (extensionOf(name) != u"cfg" && extensionOf(name) != u"cff");
        });
        return records;
    }

    /// By its name in any case.
    [[nodiscard]] std::optional<QByteArray> unpack(const QString& name) const
    {
        const auto found = std::ranges::find_if(
            m_names, [&](const QString& each) { return each.compare(name, Qt::CaseInsensitive) == 0; });
        zip_stat_t entry{};
        if (found == m_names.end() || zip_stat_index(m_zip.get(), found - m_names.begin(), 0, &entry) != 0)
            return std::nullopt;
        if (entry.size > largestBytes)
            throw errorIn(m_path, msg("%1 would unpack to %2 bytes; the limit is %3 MB.", name, entry.size,
                                      largestBytes / 1'000'000));
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_zip.get(), entry.index, 0),
                                                                      zip_fclose);
        if (!file)
            throw errorIn(m_path, msg("%1 cannot be unpacked (%2).", name, zip_strerror(m_zip.get())));
        QByteArray bytes(static_cast<qsizetype>(entry.size), Qt::Uninitialized);
        // The checksum is compared only by a read that meets the end.
        char beyond = 0;
        if (zip_fread(file.get(), bytes.data(), entry.size) != bytes.size() || zip_fread(file.get(), &beyond, 1) != 0)
            throw errorIn(m_path, msg("%1 cannot be unpacked (%2).", name, zip_file_strerror(file.get())));
        return bytes;
    }

private:
    /// Windows writes names in its DOS code page, which the library takes to be the Western one.
    [[nodiscard]] QString nameAt(zip_int64_t index) const
    {
        const DecodedText name = decodeText(zip_get_name(m_zip.get(), index, ZIP_FL_ENC_RAW));
        const bool isEastern = name.encoding == u"GBK" || name.encoding == u"CP866";
        return QString::fromUtf8(isEastern ? name.utf8 : QByteArray(zip_get_name(m_zip.get(), index, 0)));
    }

    QString m_path;
    QByteArray m_bytes;
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    QStringList m_names;
};

std::variant<Recording, PhasorFile> readArchive(const QString& path, const ReadOptions& options,
                                                const PhasorMapping& mapping)
{
    const Archive archive(path);
    const QStringList records = archive.records();
    if (records.isEmpty())
        throw errorIn(path, msg("it holds no COMTRADE record."));
    if (records.size() > 1)
        throw errorIn(path,
                      msg("it holds several records: %1. Unpack it, and open one.", records.mid(0, 8).join(", ")));

    const QString& name = records.front();
    const bool isCombined = extensionOf(name) == u"cff";
    const QString dataName = isCombined ? name : name.chopped(3) + "dat";
    std::optional<QByteArray> data = archive.unpack(dataName);
    if (!data)
        throw errorIn(path, msg("its data file %1 is missing.", dataName));
    QBuffer device(&*data);
    device.open(QIODevice::ReadOnly);
    Recording recording = isCombined ? readCombinedComtrade(device, path + u'/' + name, options)
                                     : readComtradePair(archive.unpack(name).value_or(""), path + u'/' + name, device,
                                                        path + u'/' + dataName, options);
    if (!isCombined)
        recording.headerText = decodeText(archive.unpack(name.chopped(3) + "hdr").value_or("")).utf8.toStdString();
    recording.path = path;
    recording.files = QStringList{path};
    recording.reads = {archive.read()};
    return asSamplesOrPhasors(std::move(recording), options.content, mapping);
}

} // namespace

Format zipFormat()
{
    return {.name = "zipped COMTRADE", .extensions = {"zip"}, .readEither = readArchive};
}

} // namespace pb::io
