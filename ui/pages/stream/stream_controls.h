#pragma once

#include "ui/panels/setting_widget.h"
#include "ui/session/session.h"

namespace pb::ui {

/// As SettingControls, for the project's choices about streams.
class StreamControls {
public:
    explicit StreamControls(Session& session) : m_session(session) {}

    template <typename T>
    [[nodiscard]] QWidget* make(T project::StreamChoices::*member, const QString& help = {})
    {
        return make(io::settingOf(member), help);
    }

    void follow() const;

private:
    using Field = io::Field<project::StreamChoices>;
    [[nodiscard]] QWidget* make(const Field& field, const QString& help);

    Session& m_session;
    std::vector<std::pair<const Field*, SettingWidget>> m_controls;
};

} // namespace pb::ui
