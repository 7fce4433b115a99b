#pragma once

#include "ui/pages/chart_card.h"
#include "ui/pages/live_frame.h"
#include "ui/pages/page.h"
#include "ui/pages/playback.h"

class QCheckBox;
class QComboBox;
class QGridLayout;

namespace pb::ui {

class Note;
class TableView;

/// Six linked charts and the scoreboard. A generated signal scrolls by; a recording stands still, or is replayed.
class LivePage : public Page {
public:
    explicit LivePage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;
    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] charts::XLink& link() { return m_link; }
    /// Fit and cursors, for the menu.
    [[nodiscard]] QList<QAction*> viewActions() const { return {m_fit, m_cursors}; }

    /// Pauses with the signal's time `timeS` in the middle of the charts.
    void showTime(double timeS);

private:
    void makeActions();
    [[nodiscard]] QLayout* makeControls();
    [[nodiscard]] QLayout* makeCharts();
    void toggleEnlarged(ChartCard* card);

    [[nodiscard]] QJsonObject currentView() const override;
    void applyView(const QJsonObject& view) override;
    void refresh() override;
    void followSource(const engine::Source& source);
    void advance(double seconds);
    void replay(double seconds);
    void restart();
    void request(bool settingsChanged);
    void show(LiveFrame frame, bool settingsChanged);
    void showProblem(const Message& problem) override;
    void showNothing(const QString& why, report::Tone tone);
    void showNotes(const LiveFrame& frame);
    [[nodiscard]] double spanS() const;
    [[nodiscard]] bool showsRecording() const { return m_recording != nullptr; }

    Playback m_playback{this};
    charts::XLink m_link{this};
    std::vector<ChartCard*> m_cards;
    QGridLayout* m_grid = nullptr;
    ChartCard* m_enlarged = nullptr;
    QComboBox* m_span = nullptr;
    QComboBox* m_speed = nullptr;
    QComboBox* m_tpeWindow = nullptr;
    QComboBox* m_reference = nullptr;
    QWidget* m_spanBox = nullptr;
    QWidget* m_referenceBox = nullptr;
    QCheckBox* m_logarithmic = nullptr;
    QAction* m_fit = nullptr;
    QAction* m_cursors = nullptr;
    Note* m_position;
    std::array<Note*, 2> m_notes;
    Note* m_failure;
    TableView* m_scoreboard;

    double m_nowS = 0;
    std::shared_ptr<const io::Recording> m_recording;
    std::shared_ptr<const LiveFrame> m_frame;
    bool m_hasProblem = false;
    bool m_awaitsSettings = false; ///< the job under way is for a change of settings, not just for the passing of time
    QElapsedTimer m_sinceScores;
};

} // namespace pb::ui
