#pragma once

#include "core/message.h"

#include <QString>

class QWidget;

namespace pb::ui {

struct FileKind {
    QString extension;
    QString name;
};

/// A path that ends in one of the extensions, or nothing if the user cancels.
[[nodiscard]] QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                                     const std::vector<FileKind>& kinds);

/// `patterns` such as "*.cfg *.csv"; nothing if the user cancels.
[[nodiscard]] QString askWhatToOpen(QWidget* parent, const QString& title, const QString& kindName,
                                    const QString& patterns);

/// As plain text, without blocking the caller.
void showError(QWidget* parent, const Message& message);

} // namespace pb::ui
