#include "core/engine/plugins/protocol.h"

#include "core/io/files.h"
#include "core/text.h"

#include <QJsonDocument>
#include <QtEndian>

#include <algorithm>
#include <array>

namespace pb::engine::plugins {
namespace {

constexpr qsizetype wordBytes = 8;
constexpr double usualLeadInS = 1.5;
constexpr double longestLeadInS = 60;

void append(QByteArray& bytes, std::span<const double> values)
{
    const qsizetype start = bytes.size();
    bytes.resize(start + wordBytes * std::ssize(values));
    qToLittleEndian<quint64>(values.data(), std::ssize(values), bytes.data() + start);
}

/// Word 0 is the tag.
double wordAt(const QByteArray& bytes, qsizetype index)
{
    return qFromLittleEndian<double>(bytes.constData() + wordBytes * index);
}

InputError strayOutput(const QByteArray& bytes)
{
    QByteArray text = bytes.left(bytes.indexOf("PB", 1) > 0 ? bytes.indexOf("PB", 1) : 100).trimmed();
    std::ranges::replace_if(
        text, [](char c) { return c < ' ' || c > '~'; }, '?');
    return InputError(
        msg("it wrote %1 to standard output, which is kept for its answers. Print to standard error instead.",
            inQuotes(io::viewOf(text))));
}

/// Whether `bytes` are the tag and that many words.
bool holds(const QByteArray& bytes, const QByteArray& tag, qsizetype words)
{
    if (!tag.startsWith(bytes.left(wordBytes)))
        throw strayOutput(bytes);
    if (bytes.size() > wordBytes * (1 + words))
        throw strayOutput(bytes.mid(wordBytes * (1 + words)));
    return bytes.size() == wordBytes * (1 + words);
}

} // namespace

QByteArray encode(const Request& request)
{
    QByteArray bytes = "PBSIGNAL";
    append(bytes,
           std::array{request.sampling.sampleRateHz, request.sampling.nominalHz,
                      static_cast<double>(request.sampling.reportRate), static_cast<double>(request.phases.size()),
                      static_cast<double>(request.phases.front().size()), static_cast<double>(request.timesS.size())});
    for (const std::span<const double> samples : request.phases)
        append(bytes, samples);
    append(bytes, request.timesS);
    return bytes;
}

QByteArray encode(const QJsonObject& settings)
{
    const QByteArray json = QJsonDocument(settings).toJson(QJsonDocument::Compact);
    const qsizetype words = json.size() / wordBytes + 1;
    QByteArray bytes = "PBVALUES";
    append(bytes, std::array{static_cast<double>(words)});
    return bytes + json.leftJustified(wordBytes * words, ' ');
}

std::optional<Hello> decodeHello(const QByteArray& bytes, Dialect dialect)
{
    if (bytes.startsWith("PBPLUGIN") && bytes.size() >= 2 * wordBytes && wordAt(bytes, 1) != 1)
        throw InputError(
            msg("it speaks version %1 of the protocol, and this bench speaks version 1.", wordAt(bytes, 1)));
    const qsizetype words = dialect == Dialect::Host ? 5 : 3;
    const bool hasJson =
        dialect == Dialect::Host && bytes.startsWith("PBPLUGIN") && bytes.size() >= wordBytes * (1 + words);
    if (!holds(bytes, "PBPLUGIN", words + (hasJson ? static_cast<qsizetype>(wordAt(bytes, words)) : 0)))
        return std::nullopt;
    const double phases = wordAt(bytes, 2);
    const double leadInS = wordAt(bytes, 3);
    if ((phases != 1 && phases != 3) || !(leadInS >= 0 && leadInS <= longestLeadInS))
        throw InputError(msg("it asks for %1 phases and a lead-in of %2 s. It may ask for 1 or 3, and up to %3 s.",
                             phases, leadInS, longestLeadInS));
    return Hello{.takesThreePhases = phases == 3,
                 .leadInS = leadInS == 0 ? usualLeadInS : leadInS,
                 .adcBits = hasJson ? static_cast<int>(wordAt(bytes, 4)) : 0,
                 .settings = QJsonDocument::fromJson(bytes.mid(wordBytes * (1 + words))).array()};
}

std::optional<Answer> decodeAnswer(const QByteArray& bytes, std::size_t reports, Dialect dialect)
{
    if (bytes.startsWith("PBRESULT") && bytes.size() >= 2 * wordBytes &&
        wordAt(bytes, 1) != static_cast<double>(reports))
        throw InputError(msg("it answered with %1 reports for %2 instants.", wordAt(bytes, 1), reports));
    const auto count = static_cast<qsizetype>(reports);
    const qsizetype width = dialect == Dialect::Host ? 5 : 4;
    if (!holds(bytes, "PBRESULT", 1 + width * count))
        return std::nullopt;
    Answer answer(reports);
    for (qsizetype i = 0; i < count; ++i) {
        const auto word = [&](qsizetype index) { return wordAt(bytes, 2 + width * i + index); };
        const double absent = dialect == Dialect::Host ? word(4) : 0;
        const bool hasFrequency = absent == 0 || absent == 2;
        const bool hasRocof = absent < 2;
        if (std::isfinite(word(0)) && std::isfinite(word(1)) && (!hasFrequency || std::isfinite(word(2))) &&
            (!hasRocof || std::isfinite(word(3))))
            answer[i] = {.phasor = {word(0), word(1)},
                         .frequencyHz = hasFrequency ? word(2) : std::nan(""),
                         .rocofHzPerS = hasRocof ? word(3) : std::nan("")};
    }
    return answer;
}

} // namespace pb::engine::plugins
