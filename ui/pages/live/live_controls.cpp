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
    : m_session(session), m_link(link), m_position(described(new Note(true), "position", {}))
{
    makeActions();
    makeBoxes();
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    connect(m_span, &QComboBox::activated, this, &LiveControls::spanChanged);
    connect(m_reference, &QComboBox::activated, this, &LiveControls::changed);
    connect(m_logarithmic, &QCheckBox::toggled, this, &LiveControls::changed);
    connect(m_tpeWindow, &QComboBox::activated, this, [this](int index) {
        m_session.edit([&](project::Project& project) { project.tpeWindow = static_cast<metrics::TpeWindow>(index); });
    });

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(labelledBox(m_span));
    row->addWidget(labelledBox(m_reference));
    addLabelled(*row, m_speed);
    addLabelled(*row, m_tpeWindow);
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
    m_fit->setToolTip(tx("Show the whole time range (F)"));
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
    selectData(*m_span, 2.0);
    m_speed = described(new QComboBox, "speed", tx("Speed"), tx("Signal time over real time."));
    for (const double speed : {0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 10.0})
        m_speed->addItem(QString::number(speed) + u'×', speed);
    selectData(*m_speed, 1.0);
    m_tpeWindow = described(new QComboBox, "tpeWindow", tx("TPE cycle"),
                            tx("Centred on the report instant, or forward from it as published, which also counts the "
                               "signal's own movement."));
    m_tpeWindow->addItems({tx("centred"), tx("forward")});
    m_reference = described(new QComboBox, "reference", tx("Reference"),
                            tx("The estimator that the others' differences are taken from."));
    m_reference->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_reference->setMinimumContentsLength(11);
    m_logarithmic = described(new QCheckBox(tx("Log errors")), "logarithmic", tx("Log errors"),
                              tx("Show the size of errors on a logarithmic scale."));
    m_logarithmic->setChecked(true);
}

double LiveControls::spanS() const
{
    return m_span->currentData().toDouble();
}

double LiveControls::speed() const
{
    return m_speed->currentData().toDouble();
}

bool LiveControls::logarithmic() const
{
    return m_logarithmic->isChecked();
}

std::size_t LiveControls::reference() const
{
    return static_cast<std::size_t>(std::max(m_reference->currentIndex(), 0));
}

void LiveControls::follow()
{
    m_tpeWindow->setCurrentIndex(static_cast<int>(m_session.project().tpeWindow));
    m_cursors->setChecked(m_link.cursors().has_value());
    if (const std::optional<engine::Source>& source = m_session.source()) {
        m_span->parentWidget()->setVisible(!source->recording());
        m_reference->parentWidget()->setVisible(source->generator() == nullptr);
        listReferences();
    }
}

void LiveControls::listReferences()
{
    const QString chosen = m_reference->currentText();
    m_reference->clear();
    for (const estimators::Spec& spec : m_session.project().enabledSpecs())
        m_reference->addItem(qs(spec.label()), qs(spec.label()));
    if (const auto device = m_session.comparisonSettings().device)
        m_reference->addItem(QFileInfo(device->path).fileName(), "device");
    m_reference->setCurrentIndex(
        std::max(m_reference->findText(chosen.isEmpty() ? analyses::defaultReference : chosen), 0));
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
