#pragma once

#include "ui/session/session.h"

#include <QTreeWidget>

namespace pb::ui {

/// A recording's three-phase sets and analog channels. Selecting one analyses it; so does selecting any three.
class ChannelList : public QTreeWidget {
public:
    explicit ChannelList(Session& session);

    /// Shows only the rows whose number, name or unit holds `text`.
    void setFilter(const QString& text);

private:
    void addRow(const io::ChannelSet& channels);
    void choose();
    void refresh();

    Session& m_session;
    std::shared_ptr<const io::Recording> m_recording;
    std::vector<io::ChannelSet> m_sets;
    std::vector<io::ChannelSet> m_rows;
    QString m_filter;
};

} // namespace pb::ui
