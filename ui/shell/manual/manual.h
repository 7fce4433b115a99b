#pragma once

#include <QStringList>

#include <vector>

class QTextDocument;

/// The pages of docs/, which are compiled in.
namespace pb::ui::manual {

struct Place {
    QString page;    ///< such as "guide.md"
    QString section; ///< the anchor of a heading; empty for the top

    bool operator==(const Place&) const = default;
};

struct Section {
    QString title;
    QString anchor; ///< as GitHub makes it, so that a link works there and here
    int level = 1;
    int position = 0; ///< in the document
};

/// In reading order.
[[nodiscard]] QStringList pages();

/// Of a page or a picture, by the name that links give it.
[[nodiscard]] QString resourcePath(const QString& name);

/// Fills `document` with a page as Markdown gives it.
void read(const QString& page, QTextDocument& document);
[[nodiscard]] std::vector<Section> sectionsOf(const QTextDocument& document);

/// Where a link on `page` leads.
[[nodiscard]] Place follow(const QString& link, const QString& page);

/// What describes the window's page of that id: a page of the same name, a section elsewhere, or else the guide.
[[nodiscard]] Place placeFor(const QString& pageId);

} // namespace pb::ui::manual
