#pragma once

#include <QWidget>

class QAbstractButton;

namespace pb::ui {

class Segments;
class Session;

/// Presets, and every parameter of the scenario.
class GeneratorPanel : public QWidget {
public:
    explicit GeneratorPanel(Session& session);

private:
    [[nodiscard]] QLayout* makePresets();
    [[nodiscard]] QLayout* makeSystemRow();
    void refresh();

    Session& m_session;
    std::vector<QAbstractButton*> m_presets;
    Segments* m_nominal;
    Segments* m_phases;
};

} // namespace pb::ui
