#pragma once

#include "ui/shell/appearance.h"
#include "ui/shell/language.h"

#include <QSettings>

namespace pb::ui {

/// What is kept for the user from one start to the next, apart from any project. Each object reads and writes the same
/// store.
class Preferences {
public:
    Preferences();

    [[nodiscard]] Language language() const;
    void setLanguage(Language language);
    [[nodiscard]] ColourScheme colourScheme() const;
    void setColourScheme(ColourScheme scheme);

    /// The latest comes first.
    [[nodiscard]] QStringList recentFiles() const;
    void addRecentFile(const QString& path);
    void clearRecentFiles();

    [[nodiscard]] QByteArray geometry() const;
    void setGeometry(const QByteArray& geometry);

    /// The project file that the window's state is kept in. Its name has the format's version, so that no release
    /// overwrites what a newer one kept.
    [[nodiscard]] QString lastStatePath() const;
    /// That, or else what an earlier release kept; empty if there is neither.
    [[nodiscard]] QString keptStatePath() const;

private:
    QSettings m_settings;
};

} // namespace pb::ui
