#include "ui/shell/preferences.h"

#include "core/project/project_file.h"

#include <QDir>

namespace pb::ui {
namespace {

constexpr qsizetype mostRecentFiles = 10;
const QStringList languageNames{"system", "en", "zh_CN"};
const QStringList schemeNames{"system", "light", "dark"};

template <typename Choice>
Choice choiceNamed(const QStringList& names, const QVariant& name)
{
    return static_cast<Choice>(std::max<qsizetype>(names.indexOf(name.toString()), 0));
}

QString statePath(const QSettings& settings, int version)
{
    const QString name = version == 1 ? "last-state.json" : QString("last-state-%1.json").arg(version);
    return QFileInfo(settings.fileName()).dir().filePath(name);
}

} // namespace

Preferences::Preferences() : m_settings(QSettings::IniFormat, QSettings::UserScope, "phasorbench", "preferences")
{
    if (!m_settings.contains("version"))
        m_settings.setValue("version", 1);
}

Language Preferences::language() const
{
    return choiceNamed<Language>(languageNames, m_settings.value("language"));
}

void Preferences::setLanguage(Language language)
{
    m_settings.setValue("language", languageNames[static_cast<int>(language)]);
}

ColourScheme Preferences::colourScheme() const
{
    return choiceNamed<ColourScheme>(schemeNames, m_settings.value("theme"));
}

void Preferences::setColourScheme(ColourScheme scheme)
{
    m_settings.setValue("theme", schemeNames[static_cast<int>(scheme)]);
}

QStringList Preferences::recentFiles() const
{
    return m_settings.value("recent").toStringList();
}

void Preferences::addRecentFile(const QString& path)
{
    if (path.startsWith(u":/"))
        return;
    QStringList files = recentFiles();
    files.removeAll(path);
    files.prepend(path);
    m_settings.setValue("recent", files.mid(0, mostRecentFiles));
}

void Preferences::clearRecentFiles()
{
    m_settings.remove("recent");
}

QByteArray Preferences::geometry() const
{
    return m_settings.value("geometry").toByteArray();
}

void Preferences::setGeometry(const QByteArray& geometry)
{
    m_settings.setValue("geometry", geometry);
}

QString Preferences::lastStatePath() const
{
    return statePath(m_settings, project::projectFormatVersion);
}

QString Preferences::keptStatePath() const
{
    for (int version = project::projectFormatVersion; version >= 1; --version) {
        if (QFileInfo::exists(statePath(m_settings, version)))
            return statePath(m_settings, version);
    }
    return {};
}

} // namespace pb::ui
