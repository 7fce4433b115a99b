#pragma once

#include "ui/charts/x_link.h"
#include "ui/pages/page.h"
#include "ui/report/common.h"

class QComboBox;

namespace pb::ui {

class ChannelBar;
class ChartStack;
class CircuitDiagram;
class CursorBar;
class ImpedanceView;
class KeyStrip;
class Note;
class ReportView;
class ShowAllButton;
class TableView;

/// A fault: waveforms, digital channels and trends over one time axis, beside what its two cursors read.
class RecordPage : public Page {
public:
    explicit RecordPage(Session& session);

    [[nodiscard]] ReportMaker reportMaker() const override;

private:
    /// The work that is under way. The waveforms are read first, so that they need not wait for the estimators.
    struct Awaited {
        analyses::record::CircuitRequest circuit;
        std::optional<analyses::record::TrendSettings> trends;

        bool operator==(const Awaited&) const = default;
    };

    /// All that the widgets were last filled from, but for the zoom.
    struct Shown {
        analyses::record::RecordPtr record;
        analyses::record::TrendsPtr trends;
        report::Colours colours;
        analyses::RecordChoices choices;

        bool operator==(const Shown&) const = default;
    };

    [[nodiscard]] QWidget* makeTimeSide();
    [[nodiscard]] QWidget* makeCursorSide();
    [[nodiscard]] const analyses::RecordChoices& choices() const;

    void refresh() override;
    void showProblem(const Message& problem) override;
    /// False if that work is under way already.
    [[nodiscard]] bool await(const Awaited& work);
    void readRecord(const analyses::record::CircuitRequest& request);
    void estimateTrends(const analyses::record::TrendSettings& settings);

    void showView();
    void showCharts();
    void showRemarks(const std::vector<Message>& remarks);
    void showReadings(bool refits);
    void showDiagram();
    void goToEvent(int row);

    charts::XLink m_link;
    ChannelBar* m_channels;
    QComboBox* m_quantity;
    Note* m_headline;
    ChartStack* m_stack;
    KeyStrip* m_key;
    ShowAllButton* m_showAll;
    Note* m_remarks;
    CursorBar* m_cursors;
    CircuitDiagram* m_diagram;
    QComboBox* m_loop;
    std::array<QWidget*, 2> m_k0;
    ImpedanceView* m_plane;
    TableView* m_eventList;
    TableView* m_readings;
    TableView* m_estimates;
    ReportView* m_notes;

    std::optional<Awaited> m_awaited;
    analyses::record::RecordPtr m_record;
    std::vector<charts::PlotPtr> m_waveforms;
    analyses::record::TrendsPtr m_trends; ///< the latest; they may be of estimators that are no longer ticked
    analyses::record::View m_view;
    std::vector<analyses::record::Event> m_events;
    Shown m_shown;
};

} // namespace pb::ui
