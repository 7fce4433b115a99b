#include "ui/report/latex.h"

#include <QRegularExpression>

#include <map>

namespace pb::ui::report {
namespace {

const std::map<char16_t, const char*> commands{{u'\\', R"(\textbackslash{})"},
                                               {u'~', R"(\textasciitilde{})"},
                                               {u'^', R"(\textasciicircum{})"},
                                               {u'<', "$<$"},
                                               {u'>', "$>$"},
                                               {u'|', "$|$"},
                                               // After the end of a row, these two would be taken for its options.
                                               {u'[', "{[}"},
                                               {u'*', "{*}"},
                                               {u'`', R"(\`{})"},
                                               {u'"', "''"},
                                               {u'°', R"($^\circ$)"},
                                               {u'µ', R"($\mu$)"},
                                               {u'μ', R"($\mu$)"},
                                               {u'×', R"($\times$)"},
                                               {u'±', R"($\pm$)"},
                                               {u'·', R"($\cdot$)"},
                                               {u'−', "$-$"},
                                               {u'–', "--"},
                                               {u'—', "---"},
                                               {u'≤', R"($\le$)"},
                                               {u'≥', R"($\ge$)"},
                                               {u'≈', R"($\approx$)"},
                                               {u'∞', R"($\infty$)"},
                                               {u'∠', R"($\angle$)"},
                                               {u'→', R"($\rightarrow$)"},
                                               {u'↑', R"($\uparrow$)"},
                                               {u'↓', R"($\downarrow$)"},
                                               {u'▲', R"($\uparrow$)"},
                                               {u'▼', R"($\downarrow$)"},
                                               {u'…', R"(\dots{})"},
                                               {u'√', R"($\surd$)"},
                                               {u'✓', R"($\surd$)"},
                                               {u'✗', R"($\times$)"},
                                               {u'Ω', R"($\Omega$)"},
                                               {u'Δ', R"($\Delta$)"},
                                               {u'φ', R"($\varphi$)"},
                                               {u'ω', R"($\omega$)"},
                                               {u'π', R"($\pi$)"},
                                               {u'θ', R"($\theta$)"},
                                               {u'τ', R"($\tau$)"},
                                               {u'σ', R"($\sigma$)"},
                                               {u'₀', "$_0$"},
                                               {u'₁', "$_1$"},
                                               {u'₂', "$_2$"},
                                               {u'²', "$^2$"},
                                               {u'³', "$^3$"}};

/// A number gets a true minus, and a power of ten.
QString cellText(const Cell& cell, const Table::Column& column)
{
    static const QRegularExpression number(R"(^(-?\d+(?:\.\d+)?)(?:e\+?(-?)0*(\d+))?$)");
    const QRegularExpressionMatch match = number.match(cell.text);
    QString text = latexText(cell.text);
    if (!column.isText && match.hasMatch()) {
        text = match.captured(1).replace(u'-', "$-$");
        if (match.hasCaptured(3))
            text += R"(${}\times{}$10\textsuperscript{)" + match.captured(2).replace(u'-', "$-$") + match.captured(3) +
                    u'}';
    }
    if (cell.tone == Tone::Best)
        return R"(\textbf{)" + text + u'}';
    return cell.tone == Tone::Bad ? R"(\textit{)" + text + u'}' : text;
}

QString rowOf(const QStringList& cells)
{
    return cells.join(" & ") + " \\\\\n";
}

QString groupRow(const Table& table)
{
    QStringList cells;
    QStringList rules;
    for (std::size_t first = 0; first < table.columns.size(); first += table.groupSpan(first)) {
        const QString& group = table.columns[first].group;
        const std::size_t span = table.groupSpan(first);
        cells << (group.isEmpty() ? QString() : QString(R"(\multicolumn{%1}{c}{)").arg(span) + latexText(group) + u'}');
        if (!group.isEmpty())
            rules << QString(R"(\cmidrule(lr){%1-%2})").arg(first + 1).arg(first + span);
    }
    return rowOf(cells) + rules.join(u' ') + u'\n';
}

} // namespace

QString latexText(const QString& text)
{
    QString result;
    for (const QChar each : text.simplified()) {
        // Two hyphens would be joined into a dash.
        if (each == u'-' && result.endsWith(u'-'))
            result += "{}";
        if (const auto command = commands.find(each.unicode()); command != commands.end())
            result += command->second;
        else if (QStringView(u"#$%&_{}").contains(each))
            result += QString(u'\\') + each;
        else if (each.category() != QChar::Other_Control)
            result += each;
    }
    return result;
}

QString toLatex(const Table& table)
{
    QString alignments;
    QStringList titles;
    for (const Table::Column& column : table.columns) {
        alignments += column.isText ? u'l' : u'r';
        titles << latexText(column.title);
    }
    QString text = "% \\usepackage{booktabs}\n\\begin{tabular}{" + alignments + "}\n\\toprule\n" +
                   (table.hasGroups() ? groupRow(table) : QString()) + rowOf(titles) + "\\midrule\n";
    for (const std::vector<Cell>& row : table.rows) {
        QStringList cells;
        for (std::size_t i = 0; i < row.size(); ++i)
            cells << cellText(row[i], table.columns[i]);
        text += rowOf(cells);
    }
    return text + "\\bottomrule\n\\end{tabular}\n";
}

} // namespace pb::ui::report
