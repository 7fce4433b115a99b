#pragma once

#include "core/analyses/sweep/choices.h"

#include <QWidget>

class QComboBox;

namespace pb::ui {

class NumberBox;

/// Chooses one parameter of a sweep, and its values.
class SweepAxisEditor : public QWidget {
    Q_OBJECT

public:
    /// With `isOptional` it also offers no parameter at all.
    SweepAxisEditor(const QString& label, bool isOptional);

    void show(const analyses::AxisChoice& choice, const std::vector<analyses::SweepParameter>& offered);

signals:
    /// `gesture` is as for Session::edit().
    void edited(const pb::analyses::AxisChoice& choice, const QString& gesture);

private:
    QComboBox* m_parameter;
    NumberBox* m_from;
    NumberBox* m_to;
    NumberBox* m_points;
    bool m_isOptional;
    analyses::AxisChoice m_choice;
};

} // namespace pb::ui
