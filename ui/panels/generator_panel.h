#pragma once

#include <QWidget>

class QAbstractButton;
class QComboBox;

namespace pb::io {
struct Preset;
}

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
    [[nodiscard]] QWidget* makeFieldPresets();
    void choose(const io::Preset& preset);
    void refresh();

    Session& m_session;
    std::vector<std::pair<QAbstractButton*, const io::Preset*>> m_presets;
    QComboBox* m_fieldPresets;
    Segments* m_nominal;
    Segments* m_phases;
};

} // namespace pb::ui
