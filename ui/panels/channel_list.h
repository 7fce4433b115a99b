#pragma once

#include "ui/session/session.h"

#include <QTreeWidget>

namespace pb::ui {

/// A recording's three-phase sets and analog channels, or a file's phasors. Selecting one analyses it; so does
/// selecting any three of a recording.
class ChannelList : public QTreeWidget {
public:
    explicit ChannelList(Session& session);

    /// Shows only the rows whose number, name or unit holds `text`.
    void setFilter(const QString& text);

private:
    void addRow(const io::ChannelSet& channels);
    void addPhasor(std::size_t number);
    void choose();
    void refresh();

    Session& m_session;
    io::Contents m_file;
    std::vector<io::ChannelSet> m_sets;
    std::vector<io::ChannelSet> m_rows;
    QString m_filter;
};

} // namespace pb::ui
