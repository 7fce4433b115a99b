#include "ui/report/report.h"

#include <algorithm>

namespace pb::ui::report {
namespace {

QString oneLine(QString text)
{
    std::ranges::replace_if(
        text, [](QChar c) { return c.category() == QChar::Other_Control; }, u' ');
    return text;
}

QString textOf(const Table& table)
{
    std::vector<qsizetype> widths;
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
        widths.push_back(table.columns[c].title.size());
        for (const std::vector<Cell>& row : table.rows)
            widths[c] = std::max(widths[c], row[c].text.size());
    }
    QString groups;
    for (std::size_t c = 0; c < widths.size(); c += table.groupSpan(c)) {
        qsizetype width = -2;
        for (std::size_t i = c; i < c + table.groupSpan(c); ++i)
            width += widths[i] + 2;
        const QString& group = table.columns[c].group;
        widths[c] += std::max<qsizetype>(group.size() - width, 0);
        groups += group.rightJustified(width) + "  ";
    }

    const auto finished = [](QString line) {
        while (line.endsWith(u' '))
            line.chop(1);
        return oneLine(line) + u'\n';
    };
    const auto lineOf = [&](const auto& cellText) {
        QString line;
        for (std::size_t c = 0; c < widths.size(); ++c)
            line += (table.columns[c].isText ? cellText(c).leftJustified(widths[c])
                                             : cellText(c).rightJustified(widths[c])) +
                    "  ";
        return finished(line);
    };
    QString text = table.hasGroups() ? finished(groups) : QString();
    text += lineOf([&](std::size_t c) { return table.columns[c].title; });
    for (const std::vector<Cell>& row : table.rows)
        text += lineOf([&](std::size_t c) { return row[c].text; });
    return text + u'\n';
}

QString textOf(const Heading& heading)
{
    return u'\n' + oneLine(heading.text) + u'\n' + QString(heading.text.size(), u'-') + u'\n';
}

QString textOf(const Paragraph& paragraph)
{
    return (paragraph.isBullet ? "- " : "") + oneLine(paragraph.text) + u'\n';
}

QString textOf(const Facts& facts)
{
    qsizetype width = 0;
    for (const auto& row : facts.rows)
        width = std::max(width, row.first.size());
    QString text;
    for (const auto& [name, value] : facts.rows)
        text += oneLine(name.leftJustified(width + 2) + value) + u'\n';
    return text;
}

QString textOf(const Figures& /*figures*/)
{
    return {};
}

} // namespace

QString toText(const Report& report)
{
    QString text = oneLine(report.subtitle.isEmpty() ? report.title : report.title + ": " + report.subtitle) + u'\n';
    if (report.leadsWithVerdict)
        text.prepend(textOf(std::get<Paragraph>(report.blocks.front())) + u'\n');
    for (std::size_t i = report.leadsWithVerdict ? 1 : 0; i < report.blocks.size(); ++i) {
        // A section that opens with charts is about them, and is left out with them.
        if (i + 1 < report.blocks.size() && std::holds_alternative<Heading>(report.blocks[i]) &&
            std::holds_alternative<Figures>(report.blocks[i + 1])) {
            while (i + 1 < report.blocks.size() && !std::holds_alternative<Heading>(report.blocks[i + 1]))
                ++i;
            continue;
        }
        text += std::visit([](const auto& block) { return textOf(block); }, report.blocks[i]);
    }
    return text.replace("\n\n\n", "\n\n").trimmed() + u'\n';
}

} // namespace pb::ui::report
