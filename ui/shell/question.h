#pragma once

#include <QMessageBox>

#include <optional>

namespace pb::ui {

struct Reply {
    QString name;
    QString text;
    QMessageBox::ButtonRole role;
};

/// The name of the reply. The last is what closing the box means, and the default unless `usual` is another's position.
[[nodiscard]] QString ask(QWidget* parent, const QString& title, const QString& question,
                          const std::vector<Reply>& replies, std::optional<std::size_t> usual = {});

} // namespace pb::ui
