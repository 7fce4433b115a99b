#include "ui/pages/live/live_page.h"

#include "ui/charts/format.h"
#include "ui/pages/live/card_grid.h"
#include "ui/pages/live/limit_switches.h"
#include "ui/pages/live/live_controls.h"
#include "ui/pages/live/live_notes.h"
#include "ui/pages/live/record_pane.h"
#include "ui/panels/scoreboard_link.h"
#include "ui/panels/table_view.h"
#include "ui/panels/trace_focus.h"
#include "ui/panels/widgets.h"
#include "ui/report/comparison_report.h"

#include <QAction>
#include <QBoxLayout>

namespace pb::ui {
namespace {

using charts::Range;
using report::Tone;

/// Numbers that change with every frame cannot be read.
constexpr qint64 scoreIntervalMs = 400;
/// Above this speed a frame would move the waveform by so much of a cycle that the eye could not follow it.
constexpr double fastestSmoothSpeed = 0.2;

std::optional<Range> rangeFrom(const std::optional<project::View::Range>& ends)
{
    return ends && ends->second > ends->first ? std::optional(Range{ends->first, ends->second}) : std::nullopt;
}

} // namespace

LivePage::LivePage(Session& session)
    : Page(session), m_controls(new LiveControls(session, m_link)),
      m_cards(new CardGrid(session, m_link, m_closeUp.link())), m_notes(new LiveNotes),
      m_showAll(new ShowAllButton(session, this)), m_limitSwitches(new LimitSwitches(session)),
      m_scoreboard(described(new TableView(8), "scoreboard", tx("Scoreboard")))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addWidget(m_controls);
    column->addWidget(m_cards, 1);
    auto* middle = new QHBoxLayout;
    middle->setSpacing(8);
    middle->addWidget(m_notes, 1);
    middle->addWidget(m_showAll);
    middle->addWidget(m_limitSwitches);
    column->addLayout(middle);
    auto* bottom = new QHBoxLayout;
    bottom->setSpacing(4);
    bottom->addWidget(m_scoreboard, 2, Qt::AlignTop);
    bottom->addWidget(described(new RecordPane(session, m_link, this), "record", tx("Recording")), 1);
    column->addLayout(bottom);

    linkToSession(*m_scoreboard, session);
    m_nowS = spanS();
    m_sinceScores.start();
    connect(&m_playback, &Playback::advanced, this, &LivePage::advance);
    connect(&m_playback, &Playback::paused, this, &LivePage::catchUpScores);
    connect(&jobs(), &JobRunner::takingLong, this, [this] {
        if (m_awaitsSettings)
            showNothing(tx("Working…"), Tone::Faint);
    });
    connect(m_playback.restartAction(), &QAction::triggered, this, &LivePage::restart);
    connectCharts();
}

void LivePage::connectCharts()
{
    using analyses::ComparisonChoices;
    connect(m_cards, &CardGrid::modeChosen, this, [this](int card, report::Mode mode) {
        choose([&](ComparisonChoices& own) {
            if (std::exchange((hasTruth() ? own.withTruth : own.withoutTruth)[card], mode) != mode)
                own.ranges[card] = {};
        });
    });
    connect(m_cards, &CardGrid::rangeChosen, this, [this](int card, analyses::ChartRange range) {
        choose([&](ComparisonChoices& own) { own.ranges[card] = range; }, "range" + QString::number(card));
    });
    connect(&m_closeUp, &CloseUp::lengthChosen, this, [this](double seconds) {
        const io::Domain& allowed = io::settingOf(&ComparisonChoices::waveformCycles).domain;
        const double cycles = std::clamp(seconds * session().nominalHz(), allowed.lowest, allowed.highest);
        choose([&](ComparisonChoices& own) { own.waveformCycles = cycles; }, "waveformCycles");
    });
    connect(m_controls->fitAction(), &QAction::triggered, this, [this] {
        m_closeUp.showLatest();
        choose([](ComparisonChoices& own) {
            own.ranges = {};
            own.waveformCycles = ComparisonChoices().waveformCycles;
        });
    });
    connect(&m_link, &charts::XLink::cursorsChanged, this, &LivePage::invalidate);
    // The difference signal is only made for the range in view.
    connect(&m_closeUp.link(), &charts::XLink::visibleChanged, this, [this] {
        if (modes().front() == report::Mode::Error)
            invalidate();
    });
}

void LivePage::choose(const std::function<void(analyses::ComparisonChoices&)>& change, const QString& gesture)
{
    session().edit([&](project::Project& project) { change(project.of<analyses::ComparisonChoices>()); }, gesture);
}

QList<QAction*> LivePage::viewActions() const
{
    return m_controls->viewActions();
}

const analyses::ComparisonChoices& LivePage::choices() const
{
    return session().project().of<analyses::ComparisonChoices>();
}

bool LivePage::hasTruth() const
{
    const project::Project& project = session().project();
    return !project.usesRecording || (project.recording && project.recording->playsScenario);
}

const analyses::ChartModes& LivePage::modes() const
{
    return hasTruth() ? choices().withTruth : choices().withoutTruth;
}

void LivePage::showTime(double timeS)
{
    m_playback.setRunning(false);
    m_nowS = std::max(timeS + spanS() / 2, spanS());
    m_link.fit();
    invalidate();
    m_closeUp.centreOn(timeS - m_nowS);
}

void LivePage::showTimeWithin(double timeS, engine::TimeSpan span, bool isMoment)
{
    constexpr double leastMarginS = 0.08;
    showTime(timeS);
    const Range cursors{span.fromS - m_nowS, span.toS - m_nowS};
    const double marginS = std::max(cursors.length() / 2, leastMarginS);
    setView({.zoomS = std::pair(cursors.from - marginS, cursors.to + marginS),
             .cursorsS = std::pair(cursors.from, cursors.to)});
    m_link.setTracker(isMoment ? std::optional(timeS - m_nowS) : std::nullopt);
}

project::View LivePage::view() const
{
    if (m_wantedView)
        return *m_wantedView;
    project::View view;
    if (m_link.visible() != m_link.whole())
        view.zoomS = {m_link.visible().from, m_link.visible().to};
    if (const std::optional<Range> cursors = m_link.cursors())
        view.cursorsS = {cursors->from, cursors->to};
    return view;
}

void LivePage::setView(const project::View& view)
{
    m_wantedView = view;
    invalidate();
}

void LivePage::refresh()
{
    if (std::exchange(m_shownSpanS, spanS()) != spanS())
        m_nowS = std::max(m_nowS, spanS());
    if (session().source())
        followSource(*session().source());
    if (const std::optional<project::View> wanted = std::exchange(m_wantedView, std::nullopt)) {
        m_link.show(rangeFrom(wanted->zoomS).value_or(m_link.whole()));
        m_link.setCursors(rangeFrom(wanted->cursorsS));
    }
    m_closeUp.setLength(showsRecording() ? std::nullopt
                                         : std::optional(choices().waveformCycles / session().nominalHz()));
    m_controls->follow();
    m_cards->showModes(modes(), hasTruth());
    m_hasProblem = false;
    request(true);
}

void LivePage::followSource(const engine::Source& source)
{
    // The link's signals would only ask for the refresh that is already under way.
    const QSignalBlocker blocker(m_link);
    m_link.setWhole(source.recording() ? Range{0, std::max(source.span().toS, 1e-6)} : Range{-spanS(), 0});
    if (std::exchange(m_recording, source.recording()) != m_recording) {
        m_link.fit();
        m_link.setCursors({});
        m_playback.setRunning(!showsRecording());
        m_cards->showText({});
        m_scoreboard->setTable({});
        m_frame.reset();
    }
}

void LivePage::advance(double seconds)
{
    if (!isVisible() || m_hasProblem)
        return;
    const double signalS = seconds * choices().speed;
    if (showsRecording()) {
        replay(signalS);
        return;
    }
    // A signal too heavy for real time runs slow, and does not skip.
    if (jobs().busy())
        return;
    // By whole cycles the waveform stands still, as on a triggered oscilloscope, and drifts only as its phase does.
    const double nominalHz = session().nominalHz();
    m_owedS += signalS;
    const double stepS = choices().speed > fastestSmoothSpeed ? std::round(m_owedS * nominalHz) / nominalHz : signalS;
    m_owedS -= stepS;
    if (stepS <= 0)
        return;
    m_nowS += stepS;
    request(false);
}

void LivePage::replay(double seconds)
{
    const Range whole = m_link.whole();
    if (m_link.visible() == whole)
        m_link.show({0, std::min(whole.length() / 4, 1.0)});
    m_link.pan(seconds);
    m_link.setTracker(m_link.visible().to);
    if (m_link.visible().to >= whole.to - 1e-9 * whole.length())
        m_playback.setRunning(false);
}

void LivePage::restart()
{
    if (showsRecording()) {
        m_link.show({0, m_link.visible().length()});
        return;
    }
    m_nowS = 0;
    invalidate();
}

void LivePage::request(bool settingsChanged)
{
    const project::Project& project = session().project();
    const analyses::ComparisonRequest resolved = choices().resolve(session().context());
    const LiveFrame::Request wanted{.source = resolved.source,
                                    .settings = resolved.settings,
                                    .options = {.colours = project.traceColours(),
                                                .range = m_link.whole(),
                                                .zeroS = showsRecording() ? 0 : m_nowS,
                                                .countsFromNow = !showsRecording(),
                                                .logarithmicErrors = choices().logarithmic,
                                                .reference = resolved.reference,
                                                .limitLines = choices().limitLines},
                                    .modes = modes(),
                                    .visible = m_closeUp.link().visible(),
                                    .scored = m_link.cursors().value_or(m_link.whole())};

    m_awaitsSettings = settingsChanged;
    jobs().start(
        tx("Estimating"),
        [wanted, earlier = m_frame](engine::Progress& progress) {
            return makeLiveFrame(wanted, earlier.get(), progress);
        },
        [this, settingsChanged](LiveFrame frame) { show(std::move(frame), settingsChanged); });
}

void LivePage::show(LiveFrame frame, bool settingsChanged)
{
    m_frame = std::make_shared<const LiveFrame>(std::move(frame));
    m_cards->showPlots(m_frame->plots, !settingsChanged);
    m_cards->showRanges(choices().ranges);
    if (settingsChanged) {
        m_showAll->nameFrom(m_frame->plots);
        m_limitSwitches->offer(m_frame->comparison->limits);
    }
    m_scoresLag = true;
    if (settingsChanged || !m_playback.isRunning() || m_sinceScores.hasExpired(scoreIntervalMs))
        catchUpScores();
}

void LivePage::catchUpScores()
{
    if (!std::exchange(m_scoresLag, false) || !m_frame)
        return;
    m_scoreboard->setTable(m_frame->scoreboard);
    m_notes->describe(*m_frame->comparison, m_frame->scoredSpan());
    m_controls->showPosition(showsRecording()
                                 ? qs(m_frame->comparison->waveform->name())
                                 : tx("now = %1 s", QString::number(m_frame->request.options.zeroS, 'f', 1)));
    m_sinceScores.start();
}

void LivePage::showProblem(const Message& problem)
{
    jobs().abandon();
    m_hasProblem = true;
    m_frame.reset();
    showNothing(translated(problem), Tone::Bad);
}

void LivePage::showNothing(const QString& why, Tone tone)
{
    m_scoresLag = false;
    m_cards->showText(why);
    m_scoreboard->setTable({});
    m_notes->showOnly(why, tone);
    m_controls->showPosition({});
}

Page::ReportMaker LivePage::reportMaker() const
{
    if (!m_frame || (jobs().busy() && m_awaitsSettings))
        return {};
    return [frame = m_frame] {
        const report::PlotOptions& options = frame->request.options;
        return report::comparisonReport(frame->comparison, frame->scoredSpan(), options.colours, options.reference,
                                        options.limitLines);
    };
}

} // namespace pb::ui
