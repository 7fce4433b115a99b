#pragma once

#include "core/analyses/record/choices.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QGridLayout;
class QListWidget;

namespace pb::ui {

class Note;

/// Which channel is which phase, and what else is drawn.
class ChannelDialog : public QDialog {
public:
    /// As positions in the recording.
    struct Channels {
        io::ChannelSet voltages;
        io::ChannelSet currents;
        bool areBetweenPhases = false;
        io::ChannelSet others;
        std::vector<std::size_t> digitals;
    };

    ChannelDialog(const io::Recording& recording, Channels shown, QWidget* parent);

    /// Changes only what the user changed, so that the rest stays a guess.
    void applyTo(analyses::RecordChoices& choices) const;

private:
    using Boxes = std::array<QComboBox*, 3>;

    [[nodiscard]] Boxes addPhases(QGridLayout& grid, const io::Recording& recording, bool ofCurrents);
    [[nodiscard]] static io::ChannelSet chosenIn(const Boxes& boxes);
    void check();

    Channels m_shown;
    Boxes m_voltages{};
    Boxes m_currents{};
    QCheckBox* m_betweenPhases;
    QListWidget* m_others;
    QListWidget* m_digitals;
    Note* m_objection;
    QDialogButtonBox* m_buttons;
    bool m_guessesAgain = false;
};

} // namespace pb::ui
