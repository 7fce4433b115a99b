#pragma once

#include "ui/session/session.h"

class QFormLayout;
class QWidget;

namespace pb::ui {

/// Makes the control for a setting of the project. Working it edits the session, so it can be undone and is saved.
class SettingControls {
public:
    using Change = std::function<void(project::Project&)>;

    /// Each edit that a control makes begins with `first`.
    explicit SettingControls(Session& session, Change first = {}) : m_session(session), m_first(std::move(first)) {}

    /// See widgetFor().
    template <typename Owner>
    [[nodiscard]] QWidget* makeFor(const io::Field<Owner>& field, const QString& help = {})
    {
        return add(
            field, help, [get = field.get](const project::Project& project) { return get(partOf<Owner>(project)); },
            [set = field.set](project::Project& project, const QJsonValue& value) {
                set(partOf<Owner>(project), value);
            });
    }

    template <typename Widget = QWidget, typename Owner, typename T>
    [[nodiscard]] Widget* make(T Owner::*member, const QString& help = {})
    {
        return &dynamic_cast<Widget&>(*makeFor(io::settingOf(member), help));
    }

    /// A row for each of its settings.
    template <typename Owner>
    void addRows(QFormLayout& form)
    {
        for (const io::Field<Owner>& field : Owner::fields())
            addRow(form, field, makeFor(field));
    }

    /// Shows the session's values. Where one is left to a default, the page shows what that came to.
    void follow() const { show(m_session.project()); }
    void show(const project::Project& project) const;

private:
    using Get = std::function<QJsonValue(const project::Project&)>;
    using Set = std::function<void(project::Project&, const QJsonValue&)>;

    struct Control {
        Get get;
        std::function<void(const QJsonValue&)> show;
    };

    /// Where a project keeps its settings of that type.
    template <typename Owner, typename AnyProject>
    [[nodiscard]] static auto& partOf(AnyProject& whole)
    {
        if constexpr (std::is_same_v<Owner, analyses::Choices>)
            return whole.choices;
        else if constexpr (std::is_same_v<Owner, project::StreamChoices>)
            return whole.stream;
        else if constexpr (std::is_same_v<Owner, project::FigureStyle>)
            return whole.figure;
        else if constexpr (std::is_same_v<Owner, analyses::Playback>)
            return std::get<analyses::ComplianceChoices>(whole.choices).playback;
        else
            return std::get<Owner>(whole.choices);
    }

    [[nodiscard]] QWidget* add(const io::Setting& setting, const QString& help, const Get& get, const Set& set);
    static void addRow(QFormLayout& form, const io::Setting& setting, QWidget* control);

    Session& m_session;
    Change m_first;
    std::vector<Control> m_controls;
};

} // namespace pb::ui
