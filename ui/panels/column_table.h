#pragma once

#include "core/io/csv/contents.h"

#include <QTableWidget>

namespace pb::ui {

/// The first rows of a text table, with a list over each column that says, and changes, what it is taken for.
class ColumnTable : public QTableWidget {
    Q_OBJECT

public:
    ColumnTable();

    void showPreview(const io::TablePreview& preview);

signals:
    /// Those that differ from what the headings say.
    void rolesChosen(const pb::io::GivenRoles& roles);

private:
    void rebuild();
    void choose(std::size_t column, io::Role role);

    io::TablePreview m_preview;
};

} // namespace pb::ui
