#include "ui/pages/live/live_controls.h"

#include "ui/charts/format.h"
#include "ui/panels/icons.h"
#include "ui/panels/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QFileInfo>

namespace pb::ui {
namespace {

using analyses::ComparisonChoices;
using charts::Range;

/// A parent for a control and its label, so that they can be hidden together.
QWidget* labelledBox(QWidget* control)
{
    auto* box = new QWidget;
    auto* row = new QHBoxLayout(box);
    row->setContentsMargins({});
    row->setSpacing(4);
    addLabelled(*row, control);
    return box;
}

} // namespace

LiveControls::LiveControls(Session& session, charts::XLink& link)
    : m_session(session), m_link(link), m_controls(session), m_position(described(new Note(true), "position", {}))
{
    makeActions();
    makeBoxes();
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connectBoxes();

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(labelledBox(m_span));
    row->addWidget(labelledBox(m_reference));
    addLabelled(*row, m_speed);
    addLabelled(*row, m_tpeWindow);
    row->addWidget(labelledBox(m_threshold));
    row->addWidget(m_logarithmic);
    for (QAction* action : viewActions()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
    }
    row->addWidget(m_position, 1);
}

void LiveControls::makeActions()
{
    m_fit = new QAction(themedIcon("fit"), tx("&Fit"), this);
    m_fit->setObjectName("fit");
    m_fit->setShortcut(Qt::Key_F);
    m_fit->setToolTip(tx("Undo all zooming, in time and in height (F)"));
    connect(m_fit, &QAction::triggered, &m_link, &charts::XLink::fit);

    m_cursors = new QAction(themedIcon("cursors"), tx("&Cursors"), this);
    m_cursors->setObjectName("cursors");
    m_cursors->setShortcut(Qt::Key_C);
    m_cursors->setCheckable(true);
    m_cursors->setToolTip(
        tx("Two cursors that limit the scoreboard and exports to their range (C, or Shift and drag)"));
    connect(m_cursors, &QAction::triggered, this, [this](bool on) {
        const Range visible = m_link.visible();
        m_link.setCursors(
            on ? std::optional(Range{visible.from + visible.length() / 4, visible.to - visible.length() / 4})
               : std::nullopt);
    });
}

void LiveControls::makeBoxes()
{
    m_span = described(new QComboBox, "span", tx("Span"), tx("How much of the signal is in view, and is scored."));
    for (const double seconds : {0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0})
        m_span->addItem(formatQuantity(seconds, "s"), seconds);
    m_speed = described(new QComboBox, "speed", tx("Speed"), tx("Signal time over real time."));
    for (const double speed : {0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 10.0})
        m_speed->addItem(QString::number(speed) + u'×', speed);
    m_tpeWindow = described(new QComboBox, "tpeWindow", tx("TPE cycle"),
                            tx("Centred on the report instant, or forward from it as published, which also counts the "
                               "signal's own movement."));
    m_tpeWindow->addItems({tx("centred"), tx("forward")});
    m_reference = described(new QComboBox, "reference", tx("Reference"),
                            tx("The estimator that the others' differences are taken from."));
    m_reference->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_reference->setMinimumContentsLength(11);
    m_threshold =
        m_controls.make<QWidget>(&ComparisonChoices::threshold,
                                 tx("A report of a smaller magnitude, RMS in the channel's unit, is invalid. So is "
                                    "one on a line where no fundamental stands out, whatever its size."));
    m_threshold->setMaximumWidth(10 * fontMetrics().averageCharWidth());
    m_logarithmic = described(new QCheckBox(tx("Log errors")), "logarithmic", tx("Log errors"),
                              tx("Show the size of errors on a logarithmic scale."));
}

void LiveControls::connectBoxes()
{
    const auto choose = [this](auto member, const auto& value) {
        m_session.edit([&](project::Project& project) { project.of<ComparisonChoices>().*member = value; });
    };
    connect(m_span, &QComboBox::activated, this,
            [this, choose] { choose(&ComparisonChoices::spanS, m_span->currentData().toDouble()); });
    connect(m_speed, &QComboBox::activated, this,
            [this, choose] { choose(&ComparisonChoices::speed, m_speed->currentData().toDouble()); });
    connect(m_reference, &QComboBox::activated, this,
            [this, choose] { choose(&ComparisonChoices::reference, m_reference->currentData().toString()); });
    connect(m_logarithmic, &QCheckBox::clicked, this,
            [choose](bool on) { choose(&ComparisonChoices::logarithmic, on); });
    connect(m_tpeWindow, &QComboBox::activated, this, [this](int index) {
        m_session.edit([&](project::Project& project) { project.tpeWindow = static_cast<metrics::TpeWindow>(index); });
    });
}

void LiveControls::follow()
{
    const auto& choices = m_session.project().of<ComparisonChoices>();
    selectData(*m_span, choices.spanS, formatQuantity(choices.spanS, "s"));
    selectData(*m_speed, choices.speed, QString::number(choices.speed) + u'×');
    m_logarithmic->setChecked(choices.logarithmic);
    m_tpeWindow->setCurrentIndex(static_cast<int>(m_session.project().tpeWindow));
    m_controls.follow();
    m_cursors->setChecked(m_link.cursors().has_value());
    if (const std::optional<engine::Source>& source = m_session.source()) {
        m_span->parentWidget()->setVisible(!source->recording());
        m_reference->parentWidget()->setVisible(source->generator() == nullptr);
        m_threshold->parentWidget()->setVisible(source->recording() || choices.threshold > 0);
        listReferences();
    }
}

void LiveControls::listReferences()
{
    m_reference->clear();
    for (const estimators::Spec& spec : m_session.project().enabledSpecs())
        m_reference->addItem(qs(spec.label()), qs(spec.label()));
    for (const engine::PhasorsPtr& device : m_session.context().phasors)
        m_reference->addItem(QFileInfo(device->path).fileName(), "device");
    m_reference->setCurrentIndex(
        static_cast<int>(m_session.project().of<ComparisonChoices>().resolve(m_session.context()).reference));
}

void LiveControls::showPosition(const QString& text)
{
    const auto seconds = [](double value) { return QString::number(value, 'f', 4); };
    if (const std::optional<Range> cursors = m_link.cursors())
        m_position->show(tx("A %1 s, B %2 s, B − A %3", seconds(cursors->from), seconds(cursors->to),
                            formatQuantity(cursors->length(), "s", 4)),
                         report::Tone::Plain);
    else
        m_position->show(text);
}

} // namespace pb::ui
