#pragma once

#include "ui/session/session.h"

class QWidget;

namespace pb::ui {

/// Makes the control for a choice of an analysis. Working it edits the session, so it can be undone and is saved.
class SettingControls {
public:
    using Field = io::Field<analyses::Choices>;

    explicit SettingControls(Session& session) : m_session(session) {}

    /// See widgetFor().
    [[nodiscard]] QWidget* make(const Field& field, const QString& help = {});

    template <typename Widget, typename Own, typename T>
    [[nodiscard]] Widget* make(T Own::*member, const QString& help = {})
    {
        return &dynamic_cast<Widget&>(*make(io::within<analyses::Choices>(io::settingOf(member)), help));
    }

    /// Shows the session's values. Where one is left to a default, the page shows what that came to.
    void follow() const;

private:
    using Show = std::function<void(const QJsonValue&)>;

    Session& m_session;
    std::vector<std::pair<Field, Show>> m_controls;
};

} // namespace pb::ui
