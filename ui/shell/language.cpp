#include "ui/shell/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

namespace pb::ui {

InstalledLanguage::InstalledLanguage(Language language)
{
    const bool systemIsChinese = QLocale(QLocale::system().uiLanguages().value(0)).language() == QLocale::Chinese;
    if (language == Language::English || (language == Language::System && !systemIsChinese))
        return;
    if (m_qt.load("qtbase_zh_CN", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&m_qt);
    if (m_own.load(":/translations/phasorbench_zh_CN.qm"))
        QCoreApplication::installTranslator(&m_own);
}

} // namespace pb::ui
