#pragma once

#include "core/signal/scenario_schema.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QSlider;

namespace pb::ui {

class NumberBox;
class Session;

/// The controls for one component of the scenario, built from its description: a form, or for a list of short items
/// a table.
class ComponentEditor : public QWidget {
public:
    /// Fields named in `leftOut` have their controls elsewhere.
    ComponentEditor(Session& session, const signal::Component& component, QStringList leftOut);

    /// Whether the component is one that can be left out, and the scenario has it.
    [[nodiscard]] bool isAdded() const
    {
        return m_component.presence != signal::Component::Presence::Always && m_items > 0;
    }

private:
    struct Control {
        signal::FieldAddress address;
        NumberBox* box = nullptr;
        QSlider* slider = nullptr;
    };

    [[nodiscard]] QLayout* makeHeader();
    void buildForm(std::size_t item);
    void buildTable(std::size_t rows);
    Control& addControl(std::size_t item, const signal::Field& field, const QString& unit);
    [[nodiscard]] QWidget* makeRemoveButton(std::size_t item);
    void build();
    void setValue(const signal::FieldAddress& address, double value);
    void addItem();
    void refresh();

    Session& m_session;
    const signal::Component& m_component;
    QStringList m_leftOut;
    QCheckBox* m_switch = nullptr;
    QGridLayout* m_grid;
    std::vector<Control> m_controls;
    std::size_t m_items = 0;
};

} // namespace pb::ui
