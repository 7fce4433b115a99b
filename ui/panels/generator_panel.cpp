#include "ui/panels/generator_panel.h"

#include "core/io/scenario_file.h"
#include "ui/charts/format.h"
#include "ui/panels/component_editor.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QScrollArea>
#include <QScrollBar>

namespace pb::ui {

GeneratorPanel::GeneratorPanel(Session& session)
    : m_session(session), m_fieldPresets(described(new QComboBox, "fieldPreset", tx("Field signals"),
                                                   tx("Signals beyond the standard, which the Field page scores."))),
      m_nominal(nominalButtons()), m_phases(new Segments), m_scroll(new QScrollArea)
{
    auto* editors = new QWidget;
    auto* list = new QVBoxLayout(editors);
    list->setContentsMargins(2, 2, 4, 2);
    list->setSpacing(4);
    for (const signal::Component& component : signal::components())
        list->addWidget(m_editors.emplace_back(new ComponentEditor(session, component, {"nominal_hz", "phases"})));
    list->addStretch();

    m_scroll->setWidget(editors);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 6, 2, 2);
    column->setSpacing(4);
    column->addLayout(makePresets());
    column->addWidget(makeFieldPresets());
    column->addLayout(makeSystemRow());
    column->addWidget(m_scroll, 1);
    connect(&session, &Session::changed, this, &GeneratorPanel::refresh);
    refresh();
}

QLayout* GeneratorPanel::makePresets()
{
    constexpr std::size_t perRow = 5;
    auto* rows = new QVBoxLayout;
    rows->setSpacing(2);
    QHBoxLayout* row = nullptr;
    for (const io::Preset& preset : io::presets()) {
        if (preset.isField)
            continue;
        if (m_presets.size() % perRow == 0)
            rows->addLayout(row = new QHBoxLayout);
        const QString name = translated(msg(preset.scenario.name.c_str()));
        auto* button = described(new QToolButton, "preset." + qs(preset.id), name,
                                 translated(msg(preset.scenario.description.c_str())));
        button->setText(name);
        button->setCheckable(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button, fontMetrics().horizontalAdvance(name) + 16);
        m_presets.emplace_back(button, &preset);
        connect(button, &QToolButton::clicked, this, [this, &preset] { choose(preset); });
    }
    return rows;
}

// A list takes one row, where buttons would push the parameters out of a small window.
QWidget* GeneratorPanel::makeFieldPresets()
{
    m_fieldPresets->setPlaceholderText(tx("Field signals…"));
    for (const io::Preset& preset : io::presets()) {
        if (!preset.isField)
            continue;
        m_fieldPresets->addItem(translated(msg(preset.scenario.name.c_str())), qs(preset.id));
        m_fieldPresets->setItemData(m_fieldPresets->count() - 1, translated(msg(preset.scenario.description.c_str())),
                                    Qt::ToolTipRole);
    }
    connect(m_fieldPresets, &QComboBox::activated, this, [this](int index) {
        choose(*std::ranges::find(io::presets(), m_fieldPresets->itemData(index).toString().toStdString(),
                                  &io::Preset::id));
    });
    return m_fieldPresets;
}

void GeneratorPanel::choose(const io::Preset& preset)
{
    m_session.edit(
        [&](project::Project& project) { project.scenario = io::onSystemOf(preset.scenario, project.scenario); });
    refresh();
    // New controls are shown, and only then take up room, once this event is over.
    QMetaObject::invokeMethod(this, &GeneratorPanel::revealComponents, Qt::QueuedConnection);
}

void GeneratorPanel::revealComponents()
{
    for (const ComponentEditor* editor : m_editors)
        editor->layout()->activate();
    m_scroll->widget()->layout()->activate();
    QEvent relayout(QEvent::LayoutRequest);
    QCoreApplication::sendEvent(m_scroll, &relayout);

    QRect added;
    for (const ComponentEditor* editor : m_editors)
        added |= editor->isAdded() ? editor->geometry() : QRect();
    // No further than it takes, and where they do not all fit, to the first.
    m_scroll->verticalScrollBar()->setValue(std::min(added.top(), added.bottom() + 3 - m_scroll->viewport()->height()));
}

QLayout* GeneratorPanel::makeSystemRow()
{
    m_phases->add(1, tx("1 phase"), tx("One phase is the harder case: nothing cancels its negative-frequency image."))
        ->setObjectName("phases.1");
    m_phases->add(3, tx("3 phases"), tx("The positive sequence of three phases."))->setObjectName("phases.3");
    connect(m_nominal, &Segments::chosen, this, [this](int nominalHz) {
        m_session.edit([&](project::Project& project) { project.setNominal(nominalHz); });
    });
    connect(m_phases, &Segments::chosen, this, [this](int phases) {
        m_session.edit([&](project::Project& project) { project.scenario.phases = phases; });
    });

    auto* row = new QHBoxLayout;
    row->addWidget(m_nominal);
    row->addStretch();
    row->addWidget(m_phases);
    return row;
}

void GeneratorPanel::refresh()
{
    const signal::Scenario& scenario = m_session.project().scenario;
    const auto chosen = std::ranges::find_if(
        io::presets(), [&](const io::Preset& preset) { return io::onSystemOf(preset.scenario, scenario) == scenario; });
    const std::string id = chosen != io::presets().end() ? chosen->id : "";
    for (const auto& [button, preset] : m_presets)
        button->setChecked(preset->id == id);
    m_fieldPresets->setCurrentIndex(m_fieldPresets->findData(qs(id)));
    m_nominal->setCurrent(dsp::nearest(scenario.nominalHz));
    m_phases->setCurrent(scenario.phases);
}

} // namespace pb::ui
