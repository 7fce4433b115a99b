#include "ui/pages/record/channel_bar.h"

#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QPushButton>

namespace pb::ui {
namespace {

namespace record = analyses::record;
using analyses::RecordChoices;

/// "Line 2 (5,6,7)" says more in a narrow box than the start of "Ia Line 2, Ib Line 2, Ic Line 2".
QString textOf(const io::Recording& recording, const io::ChannelSet& channels)
{
    if (channels.empty())
        return tx("none");
    const std::vector<std::string> names = record::namesOf(recording, channels);
    const QString stem = names.size() == 3 && names.front().size() > 8 ? record::stemOf(names) : QString();
    return stem.isEmpty() ? qs(join(names, ", ")) : withUnit(stem, RecordChoices::textOf(channels));
}

} // namespace

ChannelBar::ChannelBar(Session& session)
    : m_session(session), m_voltages(described(new QComboBox, "voltages", tx("Voltages"))),
      m_currents(described(new QComboBox, "currents", tx("Currents"))),
      m_more(described(new QPushButton(tx("Channels…")), "channels", tx("Channels"),
                       tx("Say which channel is which phase, and choose the digital channels.")))
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(4);
    for (const auto& [box, member] :
         {std::pair(m_voltages, &RecordChoices::voltages), std::pair(m_currents, &RecordChoices::currents)}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->setMinimumContentsLength(6);
        addLabelled(*row, box);
        row->setStretchFactor(box, 1);
        connect(box, &QComboBox::activated, this, [this, box = box, member = member] {
            m_session.edit([&](project::Project& project) {
                project.of<RecordChoices>().*member = box->currentData().toString();
            });
        });
    }
    row->addWidget(m_more);
    connect(m_more, &QPushButton::clicked, this, &ChannelBar::askForChannels);
}

void ChannelBar::show(const record::Record& record, const record::View& view)
{
    const record::Circuit& circuit = record.circuit();
    m_recording = record.source().recording();
    m_groups = circuit.groups;
    m_shown = {.voltages = circuit.voltage.indices,
               .currents = circuit.current.indices,
               .areBetweenPhases = circuit.voltage.areBetweenPhases,
               .others = record.request().others,
               .digitals = view.digitals};
    offer(*m_voltages, record::Kind::Voltage, m_shown.voltages);
    offer(*m_currents, record::Kind::Current, m_shown.currents);
    m_more->setEnabled(m_recording != nullptr);
}

void ChannelBar::showProblem()
{
    const auto recording = m_session.source() ? m_session.source()->recording() : nullptr;
    if (std::exchange(m_recording, recording) != recording) {
        m_groups.clear();
        m_shown = {};
    }
    for (const auto& [box, kind] :
         {std::pair(m_voltages, record::Kind::Voltage), std::pair(m_currents, record::Kind::Current)}) {
        offer(*box, kind, {});
        box->setCurrentIndex(-1);
    }
    m_more->setEnabled(m_recording != nullptr);
}

void ChannelBar::offer(QComboBox& box, record::Kind kind, const io::ChannelSet& chosen)
{
    box.clear();
    box.setEnabled(m_recording != nullptr);
    box.setToolTip({});
    if (!m_recording)
        return;
    for (const record::Group& group : m_groups) {
        if (group.kind == kind)
            box.addItem(textOf(*m_recording, group.channels), RecordChoices::textOf(group.channels));
    }
    box.addItem(textOf(*m_recording, {}), RecordChoices::textOf({}));
    selectData(box, RecordChoices::textOf(chosen), textOf(*m_recording, chosen));
    box.setToolTip(plainToolTip(qs(join(record::namesOf(*m_recording, chosen), "\n"))));
    box.view()->setMinimumWidth(box.view()->sizeHintForColumn(0) + 24);
}

void ChannelBar::askForChannels()
{
    const std::shared_ptr<const io::Recording> recording = m_recording;
    ChannelDialog dialog(*recording, m_shown, this);
    // Another file may have finished loading behind the dialog.
    if (dialog.exec() == QDialog::Accepted && m_session.loaded().recording == recording)
        m_session.edit([&](project::Project& project) { dialog.applyTo(project.of<RecordChoices>()); });
}

} // namespace pb::ui
