#pragma once

#include <QTranslator>

namespace pb::ui {

enum class Language { System, English, Chinese };

/// While it lives, whatever is made for the window or a report is in this language. Numbers are written the same way in
/// all.
class InstalledLanguage {
public:
    explicit InstalledLanguage(Language language);

private:
    QTranslator m_own;
    QTranslator m_qt;
};

} // namespace pb::ui
