#pragma once

#include "core/project/project_file.h"
#include "ui/pages/live/close_up.h"
#include "ui/pages/live/live_frame.h"
#include "ui/pages/live/playback.h"
#include "ui/pages/page.h"

namespace pb::ui {

class CardGrid;
class LimitSwitches;
class LiveControls;
class LiveNotes;
class ShowAllButton;
class TableView;

/// Six linked charts and the scoreboard. A generated signal scrolls by; a recording stands still, or is replayed.
class LivePage : public Page {
public:
    explicit LivePage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;
    [[nodiscard]] Playback& playback() { return m_playback; }
    [[nodiscard]] charts::XLink& link() { return m_link; }
    /// Fit and cursors, for the menu.
    [[nodiscard]] QList<QAction*> viewActions() const;

    /// Its zoom and cursors.
    [[nodiscard]] project::View view() const;
    void setView(const project::View& view);

    /// Pauses with the signal's time `timeS` in the middle of the charts.
    void showTime(double timeS);
    /// The same, with the cursors round `span`, and with `isMoment` the tracker on that time.
    void showTimeWithin(double timeS, engine::TimeSpan span, bool isMoment);

private:
    void connectCharts();
    void choose(const std::function<void(analyses::ComparisonChoices&)>& change, const QString& gesture = {});
    void refresh() override;
    void followSource(const engine::Source& source);
    void advance(double seconds);
    void replay(double seconds);
    void restart();
    void request(bool settingsChanged);
    void show(LiveFrame frame, bool settingsChanged);
    void catchUpScores();
    void showProblem(const Message& problem) override;
    void showNothing(const QString& why, report::Tone tone);
    [[nodiscard]] const analyses::ComparisonChoices& choices() const;
    [[nodiscard]] double spanS() const { return choices().spanS; }
    [[nodiscard]] bool hasTruth() const;
    [[nodiscard]] const analyses::ChartModes& modes() const;
    [[nodiscard]] bool showsRecording() const { return m_recording != nullptr; }

    Playback m_playback{this};
    charts::XLink m_link{this};
    CloseUp m_closeUp{m_link, this};
    LiveControls* m_controls;
    CardGrid* m_cards;
    LiveNotes* m_notes;
    ShowAllButton* m_showAll;
    LimitSwitches* m_limitSwitches;
    TableView* m_scoreboard;

    double m_nowS = 0;
    double m_owedS = 0; ///< time that has passed, but that the charts have not yet moved by
    double m_shownSpanS = 0;
    std::optional<project::View> m_wantedView; ///< until the page has caught up with the session
    std::shared_ptr<const io::Recording> m_recording;
    std::shared_ptr<const LiveFrame> m_frame;
    bool m_hasProblem = false;
    bool m_awaitsSettings = false; ///< the job under way is for a change of settings, not just for the passing of time
    bool m_scoresLag = false;      ///< the scoreboard and notes are those of an earlier frame than the charts
    QElapsedTimer m_sinceScores;
};

} // namespace pb::ui
