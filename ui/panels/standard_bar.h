#pragma once

#include <QWidget>

class QComboBox;

namespace pb::ui {

class Session;

/// The standard, the class and the reporting rate, for the toolbar.
class StandardBar : public QWidget {
public:
    explicit StandardBar(Session& session);

private:
    void chooseRate();
    void refresh();

    Session& m_session;
    QComboBox* m_standard;
    QComboBox* m_class;
    QComboBox* m_rate;
};

} // namespace pb::ui
