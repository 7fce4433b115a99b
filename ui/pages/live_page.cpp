#include "ui/pages/live_page.h"

#include "ui/appearance.h"
#include "ui/charts/format.h"
#include "ui/pages/record_pane.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/comparison_report.h"

#include <QAction>
#include <QCheckBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QJsonArray>

namespace pb::ui {
namespace {

using charts::Range;
using report::Tone;

constexpr int chartsPerRow = 3;
/// Numbers that change with every frame cannot be read.
constexpr qint64 scoreIntervalMs = 400;

QWidget* labelledBox(QWidget* control)
{
    auto* box = new QWidget;
    auto* row = new QHBoxLayout(box);
    row->setContentsMargins({});
    row->setSpacing(4);
    addLabelled(*row, control);
    return box;
}

/// The first and the last lines, which in a traceback are the ones that matter.
QString failuresOf(const engine::Comparison& comparison)
{
    constexpr qsizetype mostLines = 5;
    QStringList lines;
    for (const engine::Trace& trace : comparison.traces)
        lines << translated(trace.problem).split(u'\n', Qt::SkipEmptyParts);
    if (lines.size() > mostLines)
        lines = QStringList{lines.front() + " …"} + lines.last(mostLines - 1);
    return lines.join(u'\n');
}

std::optional<Range> rangeFrom(const QJsonValue& pair)
{
    const Range range{pair[0].toDouble(), pair[1].toDouble()};
    return range.length() > 0 && std::isfinite(range.length()) ? std::optional(range) : std::nullopt;
}

} // namespace

LivePage::LivePage(Session& session)
    : Page(session),
      m_position(described(new Note(true), "position", {})), m_notes{described(new Note(true), "limits", {}),
                                                                     described(new Note(true), "otherLimits", {})},
      m_failure(described(new Note, "failure", {})),
      m_scoreboard(described(new TableView(8), "scoreboard", tx("Scoreboard")))
{
    makeActions();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addLayout(makeControls());
    column->addLayout(makeCharts(), 1);
    for (Note* note : m_notes)
        column->addWidget(note);
    m_failure->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_failure->hide();
    column->addWidget(m_failure);
    auto* bottom = new QHBoxLayout;
    bottom->setSpacing(4);
    bottom->addWidget(m_scoreboard, 2, Qt::AlignTop);
    bottom->addWidget(described(new RecordPane(session, m_link, this), "record", tx("Recording")), 1);
    column->addLayout(bottom);

    m_nowS = spanS();
    m_sinceScores.start();
    connect(&m_playback, &Playback::advanced, this, &LivePage::advance);
    connect(&jobs(), &JobRunner::takingLong, this, [this] {
        if (m_awaitsSettings)
            showNothing(tx("Working…"), Tone::Faint);
    });
    connect(m_playback.restartAction(), &QAction::triggered, this, &LivePage::restart);
    connect(&m_link, &charts::XLink::cursorsChanged, this, [this] {
        m_cursors->setChecked(m_link.cursors().has_value());
        invalidate();
    });
    connect(&m_link, &charts::XLink::visibleChanged, this, [this] {
        if (m_cards.front()->mode() == report::Mode::Error)
            invalidate();
    });
}

void LivePage::makeActions()
{
    m_fit = new QAction(themedIcon("fit"), tx("&Fit"), this);
    m_fit->setObjectName("fit");
    m_fit->setShortcut(Qt::Key_F);
    m_fit->setToolTip(tx("Show the whole time range (F)"));
    connect(m_fit, &QAction::triggered, &m_link, &charts::XLink::fit);

    m_cursors = new QAction(themedIcon("cursors"), tx("&Cursors"), this);
    m_cursors->setObjectName("cursors");
    m_cursors->setShortcut(Qt::Key_C);
    m_cursors->setCheckable(true);
    m_cursors->setToolTip(
        tx("Two cursors that limit the scoreboard and exports to their range (C, or Shift and drag)"));
    connect(m_cursors, &QAction::triggered, this, [this](bool on) {
        const Range visible = m_link.visible();
        m_link.setCursors(
            on ? std::optional(Range{visible.from + visible.length() / 4, visible.to - visible.length() / 4})
               : std::nullopt);
    });
}

QLayout* LivePage::makeControls()
{
    m_span = described(new QComboBox, "span", tx("Span"), tx("How much of the signal is in view, and is scored."));
    for (const double seconds : {0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0})
        m_span->addItem(formatQuantity(seconds, "s"), seconds);
    selectData(*m_span, 2.0);
    m_speed = described(new QComboBox, "speed", tx("Speed"), tx("Signal time over real time."));
    for (const double speed : {0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 10.0})
        m_speed->addItem(QString::number(speed) + u'×', speed);
    selectData(*m_speed, 1.0);
    m_tpeWindow = described(new QComboBox, "tpeWindow", tx("TPE cycle"),
                            tx("Centred on the report instant, or forward from it as published, which also counts the "
                               "signal's own movement."));
    m_tpeWindow->addItems({tx("centred"), tx("forward")});
    m_reference = described(new QComboBox, "reference", tx("Reference"),
                            tx("The estimator that the others' differences are taken from."));
    m_reference->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_reference->setMinimumContentsLength(11);
    m_logarithmic = described(new QCheckBox(tx("Log errors")), "logarithmic", tx("Log errors"),
                              tx("Show the size of errors on a logarithmic scale."));
    m_logarithmic->setChecked(true);
    m_position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);

    connect(m_span, &QComboBox::activated, this, [this] {
        m_nowS = std::max(m_nowS, spanS());
        invalidate();
    });
    connect(m_reference, &QComboBox::activated, this, &LivePage::invalidate);
    connect(m_logarithmic, &QCheckBox::toggled, this, &LivePage::invalidate);
    connect(m_tpeWindow, &QComboBox::activated, this, [this](int index) {
        session().edit([&](engine::Project& project) { project.tpeWindow = static_cast<metrics::TpeWindow>(index); });
    });

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(m_spanBox = labelledBox(m_span));
    row->addWidget(m_referenceBox = labelledBox(m_reference));
    addLabelled(*row, m_speed);
    addLabelled(*row, m_tpeWindow);
    row->addWidget(m_logarithmic);
    for (QAction* action : viewActions()) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        row->addWidget(button);
    }
    row->addWidget(m_position, 1);
    return row;
}

QLayout* LivePage::makeCharts()
{
    m_grid = new QGridLayout;
    m_grid->setSpacing(4);
    for (const report::Quantity quantity : report::quantities) {
        const auto index = static_cast<int>(m_cards.size());
        ChartCard* card = m_cards.emplace_back(new ChartCard(quantity, m_link));
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        m_grid->addWidget(card, index / chartsPerRow, index % chartsPerRow);
        connect(card, &ChartCard::modeChanged, this, &LivePage::invalidate);
        connect(&card->view(), &charts::ChartView::enlargeRequested, this, [this, card] { toggleEnlarged(card); });
    }
    return m_grid;
}

void LivePage::toggleEnlarged(ChartCard* card)
{
    m_enlarged = m_enlarged == nullptr ? card : nullptr;
    for (ChartCard* each : m_cards)
        each->setVisible(m_enlarged == nullptr || each == m_enlarged);
}

double LivePage::spanS() const
{
    return m_span->currentData().toDouble();
}

void LivePage::showTime(double timeS)
{
    m_playback.setRunning(false);
    m_nowS = std::max(timeS + spanS() / 2, spanS());
    m_link.fit();
    invalidate();
}

QJsonObject LivePage::currentView() const
{
    QJsonObject view = Page::currentView();
    if (m_link.visible() != m_link.whole())
        view["zoom_s"] = QJsonArray{m_link.visible().from, m_link.visible().to};
    if (const std::optional<Range> cursors = m_link.cursors())
        view["cursors_s"] = QJsonArray{cursors->from, cursors->to};
    return view;
}

void LivePage::applyView(const QJsonObject& view)
{
    Page::applyView(view);
    m_link.show(rangeFrom(view["zoom_s"]).value_or(m_link.whole()));
    m_link.setCursors(rangeFrom(view["cursors_s"]));
}

void LivePage::refresh()
{
    m_tpeWindow->setCurrentIndex(static_cast<int>(session().project().tpeWindow));
    if (!session().source()) {
        showProblem(session().problem());
        return;
    }
    m_hasProblem = false;
    followSource(*session().source());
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
        m_cursors->setChecked(false);
        m_playback.setRunning(!showsRecording());
        for (ChartCard* card : m_cards)
            card->view().setPlot(std::make_shared<const charts::Plot>());
        m_scoreboard->setTable({});
        m_frame.reset();
    }
    const bool hasTruth = source.generator() != nullptr;
    m_spanBox->setVisible(!showsRecording());
    m_referenceBox->setVisible(!hasTruth);
    for (ChartCard* card : m_cards)
        card->setHasTruth(hasTruth);

    const QString chosen = m_reference->currentText();
    m_reference->clear();
    for (const estimators::Spec& spec : session().project().enabledSpecs())
        m_reference->addItem(qs(spec.label()), qs(spec.label()));
    if (const auto device = session().comparisonSettings().device)
        m_reference->addItem(QFileInfo(device->path).fileName(), "device");
    m_reference->setCurrentIndex(
        std::max(m_reference->findText(chosen.isEmpty() ? engine::defaultReference : chosen), 0));
}

void LivePage::advance(double seconds)
{
    if (!isVisible() || m_hasProblem)
        return;
    const double signalS = seconds * m_speed->currentData().toDouble();
    if (showsRecording()) {
        replay(signalS);
        return;
    }
    // A signal too heavy for real time runs slow, and does not skip.
    if (jobs().busy())
        return;
    m_nowS += signalS;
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
    const engine::Project& project = session().project();
    const engine::Source& source = *session().source();
    LiveFrame::Request wanted{.source = source,
                              .settings = session().comparisonSettings(),
                              .options = {project.traceColours(), m_link.whole(), showsRecording() ? 0 : m_nowS,
                                          !showsRecording(), m_logarithmic->isChecked(),
                                          static_cast<std::size_t>(std::max(m_reference->currentIndex(), 0))},
                              .visible = m_link.visible(),
                              .scored = m_link.cursors().value_or(m_link.whole())};
    std::ranges::transform(m_cards, wanted.modes.begin(), &ChartCard::mode);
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
    for (std::size_t i = 0; i < m_cards.size(); ++i)
        m_cards[i]->view().setPlot(m_frame->plots[i], !settingsChanged);
    if (settingsChanged || !m_playback.isRunning() || m_sinceScores.hasExpired(scoreIntervalMs)) {
        m_scoreboard->setTable(m_frame->scoreboard);
        showNotes(*m_frame);
        m_sinceScores.start();
    }
}

void LivePage::showNotes(const LiveFrame& frame)
{
    const engine::Comparison& comparison = *frame.comparison;
    std::vector<std::pair<QString, Tone>> lines;
    m_failure->show(failuresOf(comparison), Tone::Bad);
    m_failure->setVisible(!m_failure->text().isEmpty());
    if (!comparison.findings.notes.empty())
        lines.emplace_back(translated(Message::joined(comparison.findings.notes, " ")), Tone::Bad);
    if (comparison.hasTruth()) {
        for (const standards::AppliedLimits& applied : comparison.limits)
            lines.emplace_back(translated(applied.explanation()),
                               applied.outside.empty() || &applied != &comparison.limits.front() ? Tone::Faint
                                                                                                 : Tone::Caution);
    } else {
        lines.emplace_back(
            tx("TVE, FE and RFE need the true phasor, which a recording lacks. No standard limits TPE; the TVE "
               "limit is drawn as a guide."),
            Tone::Faint);
    }
    if (!comparison.warnings.empty())
        lines.insert(lines.begin() + 1, {translated(Message::joined(comparison.warnings, " ")), Tone::Caution});
    lines.resize(m_notes.size());
    for (std::size_t i = 0; i < m_notes.size(); ++i)
        m_notes[i]->show(lines[i].first, lines[i].second);

    const auto seconds = [](double value) { return QString::number(value, 'f', 4); };
    if (const std::optional<Range> cursors = m_link.cursors())
        m_position->show(tx("A %1 s, B %2 s, B − A %3", seconds(cursors->from), seconds(cursors->to),
                            formatQuantity(cursors->length(), "s", 4)),
                         Tone::Plain);
    else
        m_position->show(showsRecording() ? qs(comparison.waveform->name())
                                          : tx("now = %1 s", QString::number(frame.request.options.zeroS, 'f', 1)));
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
    for (ChartCard* card : m_cards) {
        const bool explains = card == (m_enlarged != nullptr ? m_enlarged : m_cards[1]);
        card->view().setPlot(std::make_shared<const charts::Plot>(
            charts::Plot{.title = card->view().plot()->title, .emptyText = explains ? why : ""}));
    }
    m_scoreboard->setTable({});
    m_notes[0]->show(why, tone);
    m_notes[1]->show({});
    m_failure->hide();
    m_position->show({});
}

Page::ReportMaker LivePage::reportMaker() const
{
    if (!m_frame || (jobs().busy() && m_awaitsSettings))
        return {};
    return [frame = m_frame] {
        const report::PlotOptions& options = frame->request.options;
        return report::comparisonReport(frame->comparison, frame->scoredSpan(), options.colours, options.reference);
    };
}

} // namespace pb::ui
