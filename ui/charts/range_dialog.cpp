#include "ui/charts/range_dialog.h"

#include "core/text.h"
#include "ui/charts/format.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include <cmath>

namespace pb::ui::charts {
namespace {

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

} // namespace

RangeDialog::RangeDialog(const Frame& frame, bool fitsY, QWidget* parent)
    : QDialog(parent), m_fitsY(new QCheckBox(tx("&Fit the vertical axis to the data"))), m_problem(plainLabel({}))
{
    setWindowTitle(tx("Axis ranges"));
    const Plot& plot = frame.plot();
    auto* grid = new QGridLayout(this);
    grid->addWidget(plainLabel(tx("From")), 0, 1);
    grid->addWidget(plainLabel(tx("To")), 0, 2);
    m_y = addRow(*grid, "y", frame.title(), frame.y(), frame.factorY());
    m_fitsY->setObjectName("fitsY");
    m_fitsY->setChecked(fitsY);
    grid->addWidget(m_fitsY, grid->rowCount(), 1, 1, 2);
    m_x = addRow(*grid, "x", withUnit(plot.x.title, plot.x.unit), frame.x(), 1);

    QPalette warning;
    warning.setColor(QPalette::WindowText, frame.look().theme.bad());
    m_problem->setPalette(warning);
    m_problem->setObjectName("problem");
    grid->addWidget(m_problem, grid->rowCount(), 0, 1, 3);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, 3);
    m_ok = buttons->button(QDialogButtonBox::Ok);

    for (const QLineEdit* edit : {m_y.from, m_y.to})
        connect(edit, &QLineEdit::textEdited, this, [this] { m_fitsY->setChecked(false); });
    for (const QLineEdit* edit : {m_x.from, m_x.to})
        connect(edit, &QLineEdit::textEdited, this, [this] { m_isXEdited = true; });
    for (const QLineEdit* edit : {m_x.from, m_x.to, m_y.from, m_y.to})
        connect(edit, &QLineEdit::textEdited, this, &RangeDialog::check);
    connect(m_fitsY, &QCheckBox::toggled, this, &RangeDialog::check);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    m_y.from->setFocus();
    m_y.from->selectAll();
}

RangeDialog::Row RangeDialog::addRow(QGridLayout& grid, const QString& name, const QString& label, const Scale& scale,
                                     double factor)
{
    const Range range = scale.range;
    const int digits =
        4 + static_cast<int>(std::log10(std::max({-range.from / range.length(), range.to / range.length(), 1.0})));
    const int line = grid.rowCount();
    const auto add = [&](int column, const QString& end, const QString& spoken, double value) {
        auto* edit = new QLineEdit(QString::number(value / factor, 'g', digits));
        edit->setObjectName(name + end);
        edit->setAccessibleName(label + ", " + spoken);
        grid.addWidget(edit, line, column);
        return edit;
    };
    grid.addWidget(plainLabel(label), line, 0);
    return {.from = add(1, "From", tx("From"), range.from),
            .to = add(2, "To", tx("To"), range.to),
            .factor = factor,
            .logarithmic = scale.logarithmic};
}

std::optional<Range> RangeDialog::Row::range() const
{
    const auto number = [](const QLineEdit* edit) {
        return parseNumber(edit->text().replace(u',', u'.').toStdString());
    };
    const std::optional<double> low = number(from);
    const std::optional<double> high = number(to);
    return low && high ? std::optional(Range{*low * factor, *high * factor}) : std::nullopt;
}

QString RangeDialog::Row::problem() const
{
    const std::optional<Range> typed = range();
    if (!typed)
        return tx("Each end must be a number.");
    if (typed->length() <= 0)
        return tx("The lower end comes first.");
    if (logarithmic && typed->from <= 0)
        return tx("A logarithmic axis must start above zero.");
    return Scale{*typed, logarithmic}.isDrawable() ? QString() : tx("That range is too long or too short to draw.");
}

void RangeDialog::check()
{
    QString problem = m_fitsY->isChecked() ? QString() : m_y.problem();
    if (problem.isEmpty() && m_isXEdited)
        problem = m_x.problem();
    m_problem->setText(problem);
    m_ok->setEnabled(problem.isEmpty());
}

std::optional<Range> RangeDialog::rangeX() const
{
    return m_isXEdited ? m_x.range() : std::nullopt;
}

std::optional<Range> RangeDialog::rangeY() const
{
    return m_fitsY->isChecked() ? std::nullopt : m_y.range();
}

} // namespace pb::ui::charts
