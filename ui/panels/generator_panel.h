#pragma once

#include <QWidget>

class QAbstractButton;
class QComboBox;
class QScrollArea;

namespace pb::io {
struct Preset;
}

namespace pb::ui {

class ComponentEditor;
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
    /// Scrolls to the components that the scenario adds to a plain tone.
    void revealComponents();
    void refresh();

    Session& m_session;
    std::vector<std::pair<QAbstractButton*, const io::Preset*>> m_presets;
    QComboBox* m_fieldPresets;
    Segments* m_nominal;
    Segments* m_phases;
    QScrollArea* m_scroll;
    std::vector<ComponentEditor*> m_editors;
};

} // namespace pb::ui
