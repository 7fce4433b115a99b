#include "ui/pages/live/chart_card.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>

namespace pb::ui {

using report::Mode;
using report::Quantity;

ChartCard::ChartCard(Quantity quantity, charts::XLink& link)
    : m_quantity(quantity), m_view(new charts::ChartView(&link)), m_modes(new Segments)
{
    const QStringList names{"waveform", "amplitude", "phase", "frequency", "rocof", "total"};
    setObjectName(names[static_cast<int>(quantity)]);
    setFrameShape(StyledPanel);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    m_view->setShowsTitle(false);
    m_view->setHasCursors(true);

    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.88);
    m_modes->setFont(small);
    m_modes->setObjectName("mode");
    const auto add = [&](Mode mode, const QString& name, const QString& text, const QString& help) {
        QToolButton* button = m_modes->add(static_cast<int>(mode), text, help);
        button->setObjectName(name);
        button->setFixedHeight(fontMetrics().height() + 4);
    };
    if (quantity != Quantity::Total)
        add(Mode::Value, "value", quantity == Quantity::Waveform ? tx("Samples") : tx("Value"), {});
    add(Mode::Error, "error", {}, {});
    if (quantity == Quantity::Amplitude || quantity == Quantity::Phase)
        add(Mode::Rate, "rate", tx("Rate"), tx("Its derivative by time, from the estimators that give one."));
    if (quantity == Quantity::Total) {
        add(Mode::Tpe, "tpe", tx("TPE"), translated(metrics::nameOf(metrics::Metric::Tpe).help));
        add(Mode::DynamicTpe, "dtpe", tx("Dyn."), translated(metrics::nameOf(metrics::Metric::DynamicTpe).help));
    }
    nameErrorButton(true);

    auto* title = new Note(true);
    title->setFont(boldFont());
    connect(m_view, &charts::ChartView::titleChanged, title,
            [title](const QString& text) { title->show(text, report::Tone::Plain); });
    connect(m_modes, &Segments::chosen, this, [this](int mode) { emit modeChosen(static_cast<Mode>(mode)); });

    auto* header = new QHBoxLayout;
    header->setContentsMargins(6, 2, 2, 0);
    header->addWidget(title, 1);
    header->addWidget(m_modes);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(header);
    column->addWidget(m_view, 1);
}

void ChartCard::show(Mode mode, bool hasTruth)
{
    m_modes->setCurrent(static_cast<int>(mode));
    nameErrorButton(hasTruth);
}

void ChartCard::nameErrorButton(bool hasTruth)
{
    QAbstractButton& button = *m_modes->button(static_cast<int>(Mode::Error));
    const auto name = [&](const QString& text, const QString& help) {
        button.setText(text);
        button.setToolTip(plainToolTip(help));
    };
    if (m_quantity == Quantity::Waveform)
        name(tx("Difference"),
             tx("The samples less each estimator's sinusoid, on the first phase: the signal that TPE measures."));
    else if (!hasTruth)
        name(tx("Diff."), tx("The difference from the reference estimator."));
    else if (m_quantity == Quantity::Total)
        name(tx("TVE"), translated(metrics::nameOf(metrics::Metric::Tve).help));
    else
        name(tx("Error"), tx("The estimate less the truth, with the limits."));
}

} // namespace pb::ui
