#include "ui/pages/stream/stream_page.h"

#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/pages/stream/serve_bar.h"
#include "ui/panels/chart_grid.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"
#include "ui/report/stream_report.h"
#include "ui/session/connection.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QFileInfo>
#include <QLineEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

using engine::stream::Recorded;
using engine::stream::Status;
using project::StreamChoices;
using report::Tone;

QPushButton* button(const QString& name, const QString& text, const QString& help)
{
    return described(new QPushButton(text), name, {}, help);
}

report::Paragraph sentenceOf(const Recorded& recorded)
{
    const QString name = QFileInfo(recorded.path).fileName();
    if (!recorded.problem.empty())
        return {tx("%1 Data frames kept in %2: %3.", recorded.problem, name, recorded.dataFrames), Tone::Bad};
    const QString size = QLocale::c().formattedDataSize(recorded.bytes, 1, QLocale::DataSizeSIFormat);
    return recorded.goesOn
               ? report::Paragraph{tx("Recording to %1. Frames: %2 (%3).", name, recorded.dataFrames, size), Tone::Good}
               : report::Paragraph{tx("Recorded in %1. Frames: %2 (%3).", name, recorded.dataFrames, size)};
}

} // namespace

StreamPage::StreamPage(Session& session)
    : Page(session),
      m_ofAddress{controls().make(&StreamChoices::host, tx("The name or IP address of a PMU or a concentrator.")),
                  controls().make(&StreamChoices::port, tx("4712 is usual for TCP, and 4713 for UDP.")),
                  controls().make(&StreamChoices::id, tx("The stream's IDCODE, as it is set in the device.")),
                  controls().make(&StreamChoices::transport, tx("Commands and data both go this way."))},
      m_connect(button("connect", tx("Connect"), tx("A stream that breaks is connected again until you disconnect."))),
      m_record(button("recordStream", tx("Record…"), tx("Write every frame from now on to a raw dump."))),
      m_open(button("openRecorded", tx("Open the recording"), tx("Open what was recorded as a file of phasors."))),
      m_phasor(described(new QComboBox, "phasor", tx("Phasor"), tx("The one that is charted."))),
      m_state(described(new Note, "state", {})), m_recorded(described(new Note, "recorded", {})),
      m_charts(new ChartGrid(new charts::XLink(this))), m_counts(described(new TableView(1), "counts", tx("Frames"))),
      m_pmus(described(new TableView(4), "pmus", tx("Configuration"))),
      m_warnings(described(new Note(true), "warnings", {})), m_serve(new ServeBar(session))
{
    setObjectName("stream");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(3);
    column->addLayout(makeConnectionRow());
    column->addLayout(makeStatusRow());
    column->addWidget(m_recorded);
    column->addWidget(m_charts, 1);
    for (QWidget* below : std::initializer_list<QWidget*>{m_counts, m_pmus, m_warnings, m_serve})
        column->addWidget(below);

    connect(m_connect, &QPushButton::clicked, this, &StreamPage::toggleConnection);
    connect(m_record, &QPushButton::clicked, this, &StreamPage::toggleRecording);
    connect(m_open, &QPushButton::clicked, this, &StreamPage::openRecording);
    connect(m_phasor, &QComboBox::activated, this, [&session](int index) {
        session.edit([&](project::Project& project) { project.stream.phasor = index + 1; });
    });
    connect(&session.connection(), &Connection::changed, this, [this] { isVisible() ? showStream() : invalidate(); });
    connect(&session.connection(), &Connection::recordingFailed, this,
            [this](const Message& problem) { showError(window(), problem); });
}

QBoxLayout* StreamPage::makeConnectionRow()
{
    auto& host = dynamic_cast<QLineEdit&>(*m_ofAddress.front());
    host.setPlaceholderText(tx("name or address"));
    host.setMaximumWidth(fontMetrics().horizontalAdvance("000.000.000.000") + 70);
    m_connect->setMinimumWidth(fontMetrics().horizontalAdvance(tx("Disconnect")) + 28);

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QWidget* control : m_ofAddress)
        addLabelled(*row, control);
    row->addWidget(m_connect);
    row->addStretch();
    row->addWidget(m_record);
    row->addWidget(m_open);
    return row;
}

QBoxLayout* StreamPage::makeStatusRow()
{
    m_state->setFont(boldFont());
    m_phasor->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_phasor->setMinimumContentsLength(20);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(m_state, 1);
    addLabelled(*row, m_phasor);
    addLabelled(*row, controls().make(&StreamChoices::spanS, tx("How much of the stream is charted.")));
    return row;
}

void StreamPage::toggleConnection()
{
    // What is still being typed counts.
    m_connect->setFocus();
    const StreamChoices& choices = session().project().stream;
    if (session().connection().status().isOn()) {
        session().connection().close();
    } else if (choices.host.trimmed().isEmpty()) {
        showProblem(msg("Give the device's host: its name or IP address."));
        m_ofAddress.front()->setFocus();
    } else {
        session().connection().open({.address = {choices.host.trimmed(), static_cast<std::uint16_t>(choices.port)},
                                     .id = static_cast<std::uint16_t>(choices.id),
                                     .overUdp = choices.transport == StreamChoices::Transport::Udp,
                                     .reconnects = true});
    }
}

void StreamPage::toggleRecording()
{
    if (const std::optional<Recorded>& recorded = session().connection().status().recorded;
        recorded && recorded->goesOn) {
        session().connection().stopRecording();
        return;
    }
    const QString name = "stream-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss");
    if (const QString path = askWhereToSave(this, tx("Record the stream"), name, {{"bin", tx("C37.118.2 raw dump")}});
        !path.isEmpty())
        session().connection().record(path);
}

void StreamPage::openRecording()
{
    if (const std::optional<Recorded>& recorded = session().connection().status().recorded)
        session().openFile({recorded->path});
}

Page::ReportMaker StreamPage::reportMaker() const
{
    const Connection& connection = session().connection();
    if (!connection.status().configuration)
        return {};
    return
        [status = connection.status(), recent = connection.recent()] { return report::streamReport(status, recent); };
}

void StreamPage::refresh()
{
    m_serve->followSession();
    showStream();
}

void StreamPage::showProblem(const Message& problem)
{
    m_state->show(translated(problem), Tone::Bad);
}

void StreamPage::showStream()
{
    const Status& status = session().connection().status();
    const report::Paragraph sentence = report::streamSentence(status);
    m_state->show(sentence.text, sentence.tone);
    showControls();
    showPhasors();
    const std::vector<Message> warnings = status.warnings();
    m_warnings->show(translated(Message::joined({warnings.rbegin(), warnings.rend()}, " ")), Tone::Caution);
    m_warnings->setVisible(!warnings.empty());
    m_counts->setVisible(status.configuration != nullptr);
    m_pmus->setVisible(status.configuration != nullptr);
    if (!status.configuration) {
        m_charts->showText(tx("Connect to a PMU or a concentrator that speaks IEEE C37.118.2. To try it without one, "
                              "switch on the virtual PMU below, and connect to 127.0.0.1."));
        return;
    }
    const engine::stream::Recent& recent = session().connection().recent();
    m_charts->view(0).link().setWhole({-recent.spanS, 0});
    m_charts->show(report::streamPlots(status, recent), 3, status.isOn());
    m_counts->setTable(report::streamTable(status));
    m_pmus->setTable(report::pmuTable(status));
}

void StreamPage::showControls()
{
    const Status& status = session().connection().status();
    const bool records = status.recorded && status.recorded->goesOn;
    for (QWidget* control : m_ofAddress)
        control->setEnabled(!status.isOn());
    m_connect->setText(status.isOn() ? tx("Disconnect") : tx("Connect"));
    m_record->setText(records ? tx("Stop recording") : tx("Record…"));
    m_record->setEnabled(status.isOn());
    m_open->setEnabled(status.recorded && !records && status.recorded->dataFrames > 0);
    m_recorded->setVisible(status.recorded.has_value());
    if (status.recorded) {
        const report::Paragraph sentence = sentenceOf(*status.recorded);
        m_recorded->show(sentence.text, sentence.tone);
    }
}

void StreamPage::showPhasors()
{
    if (QStringList labels = report::phasorLabels(session().connection().status()); labels != m_phasorLabels) {
        m_phasorLabels = std::move(labels);
        m_phasor->clear();
        m_phasor->addItems(m_phasorLabels);
    }
    const StreamChoices& choices = session().project().stream;
    const int chosen = choices.phasor <= m_phasor->count() ? choices.phasor - 1 : 0;
    // Setting it again would take the highlight of an open list away.
    if (m_phasor->currentIndex() != chosen)
        m_phasor->setCurrentIndex(chosen);
    m_phasor->setEnabled(m_phasor->count() > 0);
    session().connection().follow(chosen, choices.spanS);
}

} // namespace pb::ui
