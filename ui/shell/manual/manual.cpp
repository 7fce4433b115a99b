#include "ui/shell/manual/manual.h"

#include <QDir>
#include <QMap>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QUrl>

namespace pb::ui::manual {
namespace {

QString anchorOf(const QString& title)
{
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return title.toLower().remove(punctuation).replace(u' ', u'-');
}

} // namespace

QStringList pages()
{
    const QStringList first{"guide.md",   "signals.md", "recordings.md", "record.md",  "phasors.md", "compliance.md",
                            "devices.md", "field.md",   "plug-ins.md",   "methods.md", "formats.md", "figures.md"};
    QStringList all = QDir(resourcePath({})).entryList({"*.md"}, QDir::Files, QDir::Name);
    std::ranges::stable_sort(all, {}, [&](const QString& page) { return std::ranges::find(first, page); });
    return all;
}

QString resourcePath(const QString& name)
{
    return ":/manual/" + name;
}

void read(const QString& page, QTextDocument& document)
{
    QFile file(resourcePath(page));
    document.setMarkdown(file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString(),
                         QTextDocument::MarkdownFeatures(QTextDocument::MarkdownDialectGitHub) |
                             QTextDocument::MarkdownNoHTML);
}

std::vector<Section> sectionsOf(const QTextDocument& document)
{
    std::vector<Section> sections;
    QMap<QString, int> uses;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const int level = block.blockFormat().headingLevel();
        if (level == 0 || block.text().isEmpty())
            continue;
        const QString anchor = anchorOf(block.text());
        const int earlier = uses[anchor]++;
        sections.push_back({.title = block.text(),
                            .anchor = earlier > 0 ? anchor + u'-' + QString::number(earlier) : anchor,
                            .level = level,
                            .position = block.position()});
    }
    return sections;
}

Place follow(const QString& link, const QString& page)
{
    const QUrl url(link);
    return {.page = url.path().isEmpty() ? page : QDir::cleanPath(url.path()), .section = url.fragment()};
}

Place placeFor(const QString& pageId)
{
    static const QMap<QString, QString> elsewhere{{"harmonics", "methods.md#phase-difference"},
                                                  {"oscillation", "methods.md#taylor-oscillation"},
                                                  {"papers", "methods.md"},
                                                  {"stream", "devices.md"},
                                                  {"sweep", "signals.md#sweeps"}};
    const QString own = pageId + ".md";
    return follow(pages().contains(own) ? own : elsewhere.value(pageId, pages().front()), {});
}

} // namespace pb::ui::manual
