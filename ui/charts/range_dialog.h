#pragma once

#include "ui/charts/frame.h"

#include <QDialog>

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace pb::ui::charts {

/// Asks for the ends of a chart's axes, in the units that they are labelled in.
class RangeDialog : public QDialog {
public:
    RangeDialog(const Frame& frame, bool fitsY, QWidget* parent);

    /// Empty if it was left as it was.
    [[nodiscard]] std::optional<Range> rangeX() const;
    /// Empty to fit the data.
    [[nodiscard]] std::optional<Range> rangeY() const;

private:
    struct Row {
        QLineEdit* from = nullptr;
        QLineEdit* to = nullptr;
        double factor = 1; ///< what a typed number is multiplied by
        bool logarithmic = false;

        [[nodiscard]] std::optional<Range> range() const;
        /// Empty if the range can be drawn.
        [[nodiscard]] QString problem() const;
    };

    Row addRow(QGridLayout& grid, const QString& name, const QString& label, const Scale& scale, double factor);
    void check();

    Row m_x;
    Row m_y;
    bool m_isXEdited = false;
    QCheckBox* m_fitsY;
    QLabel* m_problem;
    QPushButton* m_ok = nullptr;
};

} // namespace pb::ui::charts
