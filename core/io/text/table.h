#pragma once

#include "core/io/recording.h"
#include "core/io/text/decoding.h"

#include <span>

namespace pb::io {

/// A table of numbers as people save it: in any encoding and with any common separator, with decimal points or commas,
/// under title, name and unit rows. Throws InputError where the file is unreadable or ambiguous.
class CsvTable {
public:
    struct Column {
        std::string heading; ///< as written
        std::string name;    ///< the heading without a unit in brackets
        std::string unit;    ///< from the heading or a unit row
    };

    /// One row of data. Its cells point into the table; the span is valid only during the call that receives it.
    struct Row {
        std::size_t line = 0;
        std::span<const std::string_view> cells; ///< one for each column
    };

    /// May change the decoded text before it is read as a table, and add warnings.
    using Rewrite = std::function<void(QByteArray& utf8, std::vector<Message>& warnings)>;

    CsvTable(const QByteArray& bytes, QString path, const ReadOptions& options, const Rewrite& rewrite = {});
    [[nodiscard]] static CsvTable load(const QString& path, const ReadOptions& options, const Rewrite& rewrite = {});

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] const FileRead& read() const { return m_read; }
    [[nodiscard]] const QString& encoding() const { return m_text.encoding; }
    [[nodiscard]] char decimalMark() const { return m_decimalMark; }
    [[nodiscard]] const std::vector<Column>& columns() const { return m_columns; }
    /// The cells of the rows above the data, headings included.
    [[nodiscard]] const std::vector<std::vector<std::string>>& rowsAbove() const { return m_rowsAbove; }
    [[nodiscard]] const std::vector<Message>& warnings() const { return m_warnings; }

    /// From now on, only the rows with that text in that column are data.
    void keepRowsWith(std::size_t column, std::string text) { m_filter = {column, std::move(text)}; }

    /// A little over the number of rows, if all are as long as the first: what to reserve memory for.
    [[nodiscard]] std::size_t likelyRows() const;

    /// Calls `take` for each row of data, or for the first `most` of them.
    void forEachRow(const std::function<void(const Row&)>& take, std::size_t most = SIZE_MAX) const;

    /// The cell with a plain decimal point and no digit grouping.
    [[nodiscard]] std::string plainNumber(std::string_view cell) const;
    [[nodiscard]] std::optional<double> tryNumber(std::string_view cell) const;
    /// The cell's value; empty if it marks a missing one. Throws InputError if it is anything else.
    [[nodiscard]] std::optional<double> number(const Row& row, std::size_t column) const;

    [[nodiscard]] static bool isWorkbook(const QByteArray& bytes);
    /// Zeros that only pad the end do not make it so.
    [[nodiscard]] static bool isBinary(const QByteArray& utf8);
    [[nodiscard]] static bool marksMissing(std::string_view cell);

private:
    void findData();
    [[nodiscard]] bool isOneColumnWithDecimalCommas(bool isStated) const;
    void checkHeadingsFit();
    void readHeadings();
    void findDecimalMark(std::optional<char> stated);

    QString m_path;
    FileRead m_read;
    DecodedText m_text;
    char m_separator = ',';
    char m_decimalMark = '.';
    std::string_view m_data; ///< within m_text, whose bytes every copy shares
    std::size_t m_linesAbove = 0;
    std::optional<std::pair<std::size_t, std::string>> m_filter;
    std::vector<Column> m_columns;
    std::vector<std::vector<std::string>> m_rowsAbove;
    std::vector<Message> m_warnings;
};

} // namespace pb::io
