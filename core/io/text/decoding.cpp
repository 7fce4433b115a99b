#include "core/io/text/decoding.h"

#include "core/io/files.h"
#include "core/text.h"

#include <QStringDecoder>

#include <algorithm>
#include <limits>

namespace pb::io {
namespace {

std::optional<QStringConverter::Encoding> unicodeEncoding(const QByteArray& bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked;
    // Without a mark, UTF-16 shows by the zero byte of its many ASCII characters.
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 100);
    int little = 0;
    int big = 0;
    for (qsizetype i = 0; i < pairs; ++i) {
        little += bytes[2 * i] > 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        big += bytes[2 * i] == 0 && bytes[2 * i + 1] > 0 ? 1 : 0;
    }
    if (pairs < 4 || 10 * std::max<qsizetype>(little, big) < 7 * pairs)
        return std::nullopt;
    return little > big ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

bool isAsciiLetter(QChar c)
{
    return c.unicode() < 0x80 && c.isLetter();
}

bool isCyrillic(QChar c)
{
    return (c >= u'А' && c <= u'я') || c == u'ё' || c == u'Ё';
}

/// How much a character beyond ASCII looks like part of a real word, given its neighbours.
double plausibility(QChar before, QChar c, QChar after)
{
    if (isCyrillic(c)) {
        // A few letters make up most of any Russian text, and a word does not switch to capitals.
        const bool frequent = QStringView(u"оеаинтсрвлкмдпу").contains(c.toLower());
        const bool oddCase = c.isUpper() && isCyrillic(before) && before.isLower();
        const bool inLatinWord = isAsciiLetter(before) && isAsciiLetter(after);
        const bool inWord = isCyrillic(before) || isCyrillic(after);
        return oddCase || inLatinWord ? -2 : (frequent ? 1.5 : 0.3) * (inWord ? 1 : 0.3);
    }
    if (c.script() == QChar::Script_Latin)
        return isAsciiLetter(before) || isAsciiLetter(after) ? 1.2 : -0.5;
    if (QStringView(u"°µ²³±§№Ωφ–—“”‘’€（）：，").contains(c))
        return 0.8;
    return -2;
}

/// GBK decodes almost any pair of high bytes; real Chinese keeps to the first level of GB 2312.
double gbkScore(const QByteArray& bytes)
{
    double score = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        const auto lead = static_cast<unsigned char>(bytes[i]);
        if (lead < 0x80)
            continue;
        const auto trail = static_cast<unsigned char>(i + 1 < bytes.size() ? bytes[++i] : 0);
        if (trail < 0xA1)
            score -= 3;
        else if (lead >= 0xB0 && lead <= 0xD7)
            score += 2.6;
        else
            score += lead >= 0xA1 && lead <= 0xA3 ? 1.5 : -1;
    }
    return score;
}

double scoreOf(const QString& encoding, const QByteArray& bytes)
{
    QStringDecoder decoder(encoding.toLatin1().constData());
    if (!decoder.isValid())
        return -std::numeric_limits<double>::infinity();
    if (encoding == u"GBK")
        return gbkScore(bytes);
    const QString text = u' ' + QString(decoder(bytes)) + u' ';
    double score = 0;
    for (qsizetype i = 1; i + 1 < text.size(); ++i)
        score += text[i].unicode() < 0x80 ? 0 : plausibility(text[i - 1], text[i], text[i + 1]);
    return score;
}

QString likeliestLegacyEncoding(const QByteArray& bytes)
{
    const QByteArray sample = bytes.left(1 << 18);
    QString best = QStringLiteral("ISO-8859-1");
    double bestScore = -std::numeric_limits<double>::infinity();
    for (const QString& encoding : legacyEncodings()) {
        if (const double score = scoreOf(encoding, sample); score > bestScore) {
            bestScore = score;
            best = encoding;
        }
    }
    return best;
}

QByteArray toUtf8(QStringDecoder decoder, const QByteArray& bytes)
{
    return QString(decoder(bytes)).toUtf8();
}

} // namespace

QStringList legacyEncodings()
{
    return {"Windows-1252", "GBK", "Windows-1251", "CP866"};
}

bool isWideText(const QByteArray& head)
{
    return unicodeEncoding(head).value_or(QStringConverter::Utf8) != QStringConverter::Utf8;
}

DecodedText decodeText(const QByteArray& bytes, const QString& encoding)
{
    if (const auto unicode = unicodeEncoding(bytes))
        return {toUtf8(QStringDecoder(*unicode), bytes), QStringConverter::nameForEncoding(*unicode)};
    if (!encoding.isEmpty()) {
        QStringDecoder decoder(encoding.toLatin1().constData());
        if (!decoder.isValid()) {
            throw InputError(msg("The encoding %1 is not known. Try UTF-8, %2.", inQuotes(encoding.toStdString()),
                                 legacyEncodings().join(", ")));
        }
        return {toUtf8(std::move(decoder), bytes), encoding};
    }
    if (bytes.isValidUtf8())
        return {bytes, "UTF-8"};
    const QString guess = likeliestLegacyEncoding(bytes);
    return {.utf8 = toUtf8(QStringDecoder(guess.toLatin1().constData()), bytes), .encoding = guess, .guessed = true};
}

LineReader::LineReader(std::string_view text) : m_rest(text.substr(0, text.find_last_not_of({"\x1A\r\n\0", 4}) + 1)) {}

std::string_view LineReader::next()
{
    // Searching a short way ahead keeps a file of carriage returns from being searched whole for each line.
    constexpr std::size_t stride = 512;
    std::size_t length = 0;
    for (bool found = false; !found && length < m_rest.size();) {
        const std::string_view ahead = m_rest.substr(length, stride);
        const std::string_view beforeFeed = ahead.substr(0, ahead.find('\n'));
        const std::size_t taken = std::min(beforeFeed.find('\r'), beforeFeed.size());
        found = taken < ahead.size();
        length += taken;
    }
    const std::string_view line = m_rest.substr(0, length);
    m_rest.remove_prefix(length);
    // On Windows, a program that writes CR LF as text gets a second CR.
    const std::size_t ending = m_rest.starts_with("\r\n") ? 2 : (m_rest.starts_with("\r\r\n") ? 3 : 1);
    m_rest.remove_prefix(std::min(ending, m_rest.size()));
    ++m_number;
    return line;
}

} // namespace pb::io
