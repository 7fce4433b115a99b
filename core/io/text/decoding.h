#pragma once

#include <QByteArray>
#include <QStringList>

#include <string_view>
#include <vector>

namespace pb::io {

struct DecodedText {
    QByteArray utf8; ///< without a byte-order mark
    QString encoding;
    bool guessed = false; ///< a legacy code page, chosen by how plausible its letters are
};

/// A byte-order mark decides; then `encoding`, if given; then UTF-8, if the bytes are valid in it; then the most
/// plausible of legacyEncodings(). Throws InputError if `encoding` is not known.
[[nodiscard]] DecodedText decodeText(const QByteArray& bytes, const QString& encoding = {});

[[nodiscard]] QStringList legacyEncodings();

/// Whether a file that starts with `head` is UTF-16 or UTF-32, with or without a byte-order mark.
[[nodiscard]] bool isWideText(const QByteArray& head);

/// Walks through text line by line, with any line ending. DOS end-of-file marks are dropped.
class LineReader {
public:
    explicit LineReader(std::string_view text);

    [[nodiscard]] bool atEnd() const { return m_rest.empty(); }
    std::string_view next();
    /// From the start of the next line to the end of the last.
    [[nodiscard]] std::string_view rest() const { return m_rest; }
    /// Of the line that next() last gave, from 1.
    [[nodiscard]] std::size_t number() const { return m_number; }

private:
    std::string_view m_rest;
    std::size_t m_number = 0;
};

} // namespace pb::io
