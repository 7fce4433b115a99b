#pragma once

#include "core/analyses/sweep/axis.h"

#include <QWidget>

class QComboBox;

namespace pb::ui {

class NumberBox;

/// Chooses one parameter of a sweep, and its values.
class SweepAxisEditor : public QWidget {
    Q_OBJECT

public:
    /// With an empty `initialPath` it also offers, and starts on, no parameter at all.
    SweepAxisEditor(const QString& label, const std::string& initialPath, int points);

    /// Keeps the choice if it is still among them.
    void offer(std::vector<analyses::SweepParameter> parameters);
    /// Throws InputError.
    [[nodiscard]] std::optional<analyses::SweepAxis> axis() const;

signals:
    void changed();

private:
    [[nodiscard]] const analyses::SweepParameter* chosen() const;
    void suggestRange();

    QComboBox* m_parameter;
    NumberBox* m_from;
    NumberBox* m_to;
    NumberBox* m_points;
    std::vector<analyses::SweepParameter> m_parameters;
    QString m_initialPath;
};

} // namespace pb::ui
