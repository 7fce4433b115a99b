#pragma once

#include "core/io/files.h"
#include "ui/charts/plot.h"

#include <QJsonObject>
#include <QStringList>

#include <variant>

/// One model for every result. PDF, HTML, the terminal and the window all draw it; all its strings are plain text.
namespace pb::ui::report {

enum class Tone { Plain, Faint, Best, Good, Caution, Bad };

struct Cell {
    QString text;
    Tone tone = Tone::Plain;
    QString toolTip;
    std::optional<charts::Ink> ink; ///< a colour swatch before the text
    std::optional<double> value;    ///< what a column of numbers is sorted by
};

struct Table {
    struct Column {
        QString title;
        QString group; ///< a heading that neighbours share
        QString help;
        bool isText = false; ///< set to the left, and wrapped if need be
    };

    std::vector<Column> columns;
    std::vector<std::vector<Cell>> rows;

    [[nodiscard]] bool hasGroups() const;
    /// How many columns from `first` on share its group; 1 if it has none.
    [[nodiscard]] std::size_t groupSpan(std::size_t first) const;
};

struct Heading {
    QString text;
    bool startsPart = false; ///< above other headings, and on a new page
};

struct Paragraph {
    QString text;
    Tone tone = Tone::Plain;
    bool isBullet = false;
};

/// Names and values in two columns.
struct Facts {
    std::vector<std::pair<QString, QString>> rows;
};

/// Charts under one legend.
struct Figures {
    std::vector<charts::PlotPtr> plots;
    int perRow = 2;
    bool tall = false;
};

using Block = std::variant<Heading, Paragraph, Facts, Table, Figures>;

struct Report {
    QString title;
    QString subtitle;
    std::vector<Block> blocks;
    bool leadsWithVerdict = false; ///< its first block is a sentence that a terminal shows even before the title
    /// The numbers for programs, the same in every language.
    std::function<QJsonObject()> json;
    std::function<void(const io::Sink&)> csv;
    /// What a command prints in their place, where they are too long for that.
    std::function<QJsonObject()> briefJson;
    std::function<void(const io::Sink&)> briefCsv;
    std::function<QByteArray()> junit; ///< only a compliance run has it

    void add(Block block) { blocks.push_back(std::move(block)); }
    void addBullet(const QString& text, Tone tone = Tone::Plain) { add(Paragraph{text, tone, true}); }
};

enum class Format { Pdf, Html, Csv, Json, Junit };

/// By the extension. Throws InputError, also for JUnit XML unless the report `hasVerdicts`.
[[nodiscard]] Format formatOf(const QString& path, bool hasVerdicts = true);

/// PDF and HTML draw charts, which takes the GUI thread of a QApplication.
[[nodiscard]] constexpr bool drawsCharts(Format format)
{
    return format == Format::Pdf || format == Format::Html;
}

/// Atomically. Throws InputError.
void save(const Report& report, const QString& path);

[[nodiscard]] QByteArray toPdf(const Report& report);
[[nodiscard]] QByteArray toHtml(const Report& report);
/// For a terminal: everything but the charts.
[[nodiscard]] QString toText(const Report& report);

} // namespace pb::ui::report
