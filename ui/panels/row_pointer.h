#pragma once

#include <QAbstractItemView>

#include <optional>

namespace pb::ui {

class Session;

/// Tells the session which trace's row of a view is under the pointer, or has been reached by keyboard.
class RowPointer : public QObject {
public:
    /// The position in the palette of a row's trace; empty if it has none on the charts.
    using ColourOf = std::function<std::optional<int>(int row)>;

    /// It belongs to `view`, which must have its model.
    RowPointer(QAbstractItemView& view, Session& session, ColourOf colourOf);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class By { Nothing, Mouse, Keyboard };

    void point();
    void release();

    QAbstractItemView& m_view;
    Session& m_session;
    ColourOf m_colourOf;
    By m_by = By::Nothing;
    QPoint m_mouse;
    std::optional<int> m_colour; ///< what it last told the session
};

} // namespace pb::ui
