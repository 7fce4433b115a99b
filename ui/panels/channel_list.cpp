#include "ui/panels/channel_list.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"

#include <QHeaderView>

namespace pb::ui {

ChannelList::ChannelList(Session& session) : m_session(session)
{
    described(this, "channels", tx("Channels"));
    setHeaderLabels({tx("No."), tx("Channel"), tx("Unit")});
    headerItem()->setToolTip(1,
                             plainToolTip(tx("Hold Ctrl and pick three channels to use them as phases A, B and C.")));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setTextElideMode(Qt::ElideMiddle);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(1, QHeaderView::Stretch);
    connect(this, &QTreeWidget::itemSelectionChanged, this, &ChannelList::choose);
    connect(&session, &Session::changed, this, &ChannelList::refresh);
    refresh();
}

void ChannelList::addRow(const io::ChannelSet& channels)
{
    QStringList names;
    for (const std::size_t index : channels)
        names << qs(m_file.recording->analogName(index));
    const std::size_t first = channels.front();
    const bool isSet = channels.size() > 1;
    const QString number =
        QString::number(first + 1) + (isSet ? u'–' + QString::number(channels.back() + 1) : QString());
    auto* row = new QTreeWidgetItem(this, {number, names.join(", "), qs(m_file.recording->analog[first].unit)});

    const std::vector<io::ChannelSurvey::Channel>& surveyed = m_session.loaded().survey.channels;
    QString detail = tx("The positive sequence of these three phases.");
    if (isSet) {
        row->setFont(1, boldFont());
    } else if (first < surveyed.size() && surveyed[first].isWaveform()) {
        detail = tx("Fundamental up to %1 RMS.", formatQuantity(surveyed[first].fundamentalRms, row->text(2), 4));
    } else {
        detail = tx("No waveform at the nominal frequency was found in it.");
        QFont italic;
        italic.setItalic(true);
        row->setFont(1, italic);
    }
    row->setToolTip(1, plainToolTip(row->text(1) + u'\n' + detail));
    m_rows.push_back(channels);
}

void ChannelList::addPhasor(std::size_t number)
{
    const io::PhasorChannel& channel = m_file.phasors->channel(number).channel;
    auto* row =
        new QTreeWidgetItem(this, {QString::number(number), qs(m_file.phasors->labelOf(number)), qs(channel.unit)});
    row->setToolTip(1, plainToolTip(row->text(1) + u'\n' + qs(channel.heading)));
    m_rows.push_back({number - 1});
}

void ChannelList::setFilter(const QString& text)
{
    m_filter = text.trimmed();
    for (int i = 0; i < topLevelItemCount(); ++i) {
        QTreeWidgetItem* row = topLevelItem(i);
        row->setHidden(
            !(row->text(0) + u' ' + row->text(1) + u' ' + row->text(2)).contains(m_filter, Qt::CaseInsensitive));
    }
}

void ChannelList::choose()
{
    io::ChannelSet channels;
    for (QTreeWidgetItem* row : selectedItems()) {
        const io::ChannelSet& ofRow = m_rows[indexOfTopLevelItem(row)];
        channels.insert(channels.end(), ofRow.begin(), ofRow.end());
    }
    if (channels.size() != 1 && channels.size() != 3)
        return;
    m_session.edit([&](project::Project& project) {
        if (project.recording &&
            project.recording->path == (m_file.phasors ? m_file.phasors->path : m_file.recording->path))
            project.recording->selection.channels = channels;
    });
}

void ChannelList::refresh()
{
    const QSignalBlocker blocker(this);
    const Session::Loaded& loaded = m_session.loaded();
    if (loaded.recording != m_file.recording || loaded.phasors != m_file.phasors ||
        loaded.survey.threePhaseSets != m_sets) {
        m_file = loaded;
        setSelectionMode(m_file.phasors ? SingleSelection : ExtendedSelection);
        m_sets = loaded.survey.threePhaseSets;
        clear();
        m_rows.clear();
        for (const io::ChannelSet& set : m_sets)
            addRow(set);
        for (std::size_t i = 0; m_file.recording && i < m_file.recording->analog.size(); ++i)
            addRow({i});
        for (std::size_t number = 1, count = m_file.phasors ? m_file.phasors->channelCount() : 0; number <= count;
             ++number)
            addPhasor(number);
        setFilter(m_filter);
    }
    if (!loaded.source && !loaded.phasors)
        return;
    const io::ChannelSet chosen =
        loaded.source ? loaded.source->channels() : io::ChannelSet{loaded.chosenPhasors->channel - 1};
    const bool hasOwnRow = std::ranges::count(m_rows, chosen) > 0;
    for (std::size_t i = 0; i < m_rows.size(); ++i) {
        QTreeWidgetItem* row = topLevelItem(static_cast<int>(i));
        const bool selected = hasOwnRow ? m_rows[i] == chosen
                                        : m_rows[i].size() == 1 && std::ranges::count(chosen, m_rows[i].front()) > 0;
        if (selected && hasOwnRow && currentItem() != row)
            setCurrentItem(row);
        row->setSelected(selected);
    }
}

} // namespace pb::ui
