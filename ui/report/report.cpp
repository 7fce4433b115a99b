#include "ui/report/report.h"

#include "core/io/text/json.h"

#include <algorithm>

namespace pb::ui::report {

bool Table::hasGroups() const
{
    return std::ranges::any_of(columns, [](const Column& column) { return !column.group.isEmpty(); });
}

std::size_t Table::groupSpan(std::size_t first) const
{
    std::size_t end = first + 1;
    while (end < columns.size() && !columns[first].group.isEmpty() && columns[end].group == columns[first].group)
        ++end;
    return end - first;
}

Format formatOf(const QString& path, bool hasVerdicts)
{
    QStringList extensions{"pdf", "html", "csv", "json"};
    if (hasVerdicts)
        extensions << "xml";
    const qsizetype index = extensions.indexOf(io::extensionOf(path));
    if (index < 0)
        throw io::errorIn(path, msg("the name must end in one of %1.", QString(u'.' + extensions.join(", ."))));
    return static_cast<Format>(index);
}

void save(const Report& report, const QString& path)
{
    const Format format = formatOf(path, report.junit != nullptr);
    io::AtomicFile file(path);
    if (drawsCharts(format))
        file.write(io::viewOf(format == Format::Pdf ? toPdf(report) : toHtml(report)));
    else if (format == Format::Json)
        file.write(io::jsonText(report.json()));
    else if (format == Format::Junit)
        file.write(io::viewOf(report.junit()));
    else
        report.csv([&](std::string_view text) { file.write(text); });
    file.commit();
}

} // namespace pb::ui::report
