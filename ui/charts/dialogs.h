#pragma once

#include "core/message.h"

#include <QStringList>

class QWidget;

namespace pb::ui {

struct FileKind {
    QString extension;
    QString name;
};

struct SaveChoice {
    QString path;         ///< empty if the user cancels
    std::size_t kind = 0; ///< the one that was chosen in the dialog
};

[[nodiscard]] SaveChoice askWhereAndHowToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                                              const std::vector<FileKind>& kinds);

[[nodiscard]] inline QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                                            const std::vector<FileKind>& kinds)
{
    return askWhereAndHowToSave(parent, title, suggestedName, kinds).path;
}

/// `patterns` such as "*.cfg *.csv"; nothing if the user cancels.
[[nodiscard]] QString askWhatToOpen(QWidget* parent, const QString& title, const QString& kindName,
                                    const QString& patterns);

/// The same, for one file or several.
[[nodiscard]] QStringList askWhichToOpen(QWidget* parent, const QString& title, const QString& kindName,
                                         const QString& patterns);

/// As plain text, without blocking the caller.
void showError(QWidget* parent, const Message& message);

} // namespace pb::ui
