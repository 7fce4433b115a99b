#pragma once

#include "ui/pages/record/channel_dialog.h"

class QPushButton;

namespace pb::ui {

class Session;

/// Chooses a recording's voltages and currents among the groups that were guessed, or channel by channel.
class ChannelBar : public QWidget {
public:
    explicit ChannelBar(Session& session);

    void show(const analyses::record::Record& record, const analyses::record::View& view);
    /// The choices that led to the problem can still be changed.
    void showProblem();

private:
    void offer(QComboBox& box, analyses::record::Kind kind, const io::ChannelSet& chosen);
    void askForChannels();

    Session& m_session;
    QComboBox* m_voltages;
    QComboBox* m_currents;
    QPushButton* m_more;
    std::shared_ptr<const io::Recording> m_recording;
    std::vector<analyses::record::Group> m_groups;
    ChannelDialog::Channels m_shown;
};

} // namespace pb::ui
