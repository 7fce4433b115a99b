#include "ui/panels/recording_panel.h"

#include "core/io/text/decoding.h"
#include "ui/charts/format.h"
#include "ui/panels/channel_list.h"
#include "ui/panels/widgets.h"
#include "ui/report/recording_report.h"

#include <QAction>
#include <QCheckBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFontDatabase>
#include <QGridLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

std::vector<Message> warningsOf(const Session::Loaded& loaded)
{
    if (loaded.phasors)
        return loaded.phasors->allWarnings();
    return loaded.source ? loaded.source->warnings() : loaded.recording->warnings;
}

QStringList summaryOf(const io::Recording& recording)
{
    const double rateHz = std::ranges::max(recording.segments, {}, &io::Segment::rateHz).rateHz;
    QStringList summary{formatQuantity(recording.durationS(), "s"), formatQuantity(rateHz, "Hz", 5)};
    if (!recording.station.empty())
        summary << qs(recording.station);
    return summary;
}

QStringList summaryOf(const io::PhasorFile& file)
{
    const io::PhasorDevice& first = file.devices.front();
    return {formatQuantity(first.times.sinceFirstS.back(), "s"), tx("%1 frames/s", first.reportRate())};
}

} // namespace

RecordingPanel::RecordingPanel(Session& session, const QList<QAction*>& waysToOpen, QAction* loadDevice,
                               QAction* reread)
    : m_session(session), m_empty(new QWidget), m_open(new QWidget), m_deviceRow(new QWidget), m_name(new Note(true)),
      m_summary(new Note(true)),
      m_details(described(new QPushButton, "details", tx("Details"),
                          tx("The record's header, its channels, and what was repaired or guessed in reading it."))),
      m_nominal(described(new QComboBox, "recordingNominal", tx("Nominal"), tx("Nominal frequency of the system."))),
      m_side(described(new QComboBox, "side", tx("Values"),
                       tx("Which side of the instrument transformer the values refer to."))),
      m_encoding(described(new QComboBox, "encoding", tx("Text"),
                           tx("The encoding of the names in the file. Change it if they look garbled.")))
{
    auto* hint = new Note;
    hint->show(translated(project::noRecordingYet()));
    auto* empty = new QVBoxLayout(m_empty);
    empty->addWidget(hint);
    for (QAction* action : waysToOpen) {
        auto* button = new QPushButton(action->icon(), action->iconText());
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        empty->addWidget(button);
    }
    empty->addStretch();

    auto* channels = new ChannelList(session);
    auto* search = described(new QLineEdit, "search", tx("Search channels"));
    search->setPlaceholderText(tx("Search channels"));
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, channels, &ChannelList::setFilter);
    connect(&session, &Session::recordingOpened, search, &QLineEdit::clear);
    connect(m_details, &QPushButton::clicked, this, &RecordingPanel::showDetails);
    m_name->setFont(boldFont());

    auto* searchRow = new QHBoxLayout;
    searchRow->addWidget(search, 1);
    searchRow->addWidget(m_details);
    auto* open = new QVBoxLayout(m_open);
    open->setContentsMargins(4, 6, 4, 4);
    open->setSpacing(3);
    open->addWidget(m_name);
    auto* summaryRow = new QHBoxLayout;
    auto* columns = new QToolButton;
    columns->setDefaultAction(reread);
    summaryRow->addWidget(m_summary, 1);
    summaryRow->addWidget(columns);
    open->addLayout(summaryRow);
    open->addLayout(searchRow);
    open->addWidget(channels, 1);
    open->addLayout(makeOptions());
    m_deviceRow->setLayout(makeDeviceRow(loadDevice));
    open->addWidget(m_deviceRow);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_empty);
    column->addWidget(m_open);
    connect(&session, &Session::changed, this, &RecordingPanel::refresh);
    refresh();
}

void RecordingPanel::editChoice(const std::function<void(project::RecordingChoice&)>& change)
{
    m_session.edit([&](project::Project& project) {
        if (project.recording)
            change(*project.recording);
    });
}

QLayout* RecordingPanel::makeOptions()
{
    m_nominal->addItem(tx("Auto"), 0.0);
    for (const double nominalHz : {50.0, 60.0})
        m_nominal->addItem(formatQuantity(nominalHz, "Hz"), nominalHz);
    m_side->addItems({tx("As stored"), tx("Primary"), tx("Secondary")});
    m_encoding->addItem(tx("Auto"), QString());
    for (const QString& encoding : QStringList{"UTF-8"} + io::legacyEncodings() +
                                       QStringList{"Big5", "Shift_JIS", "EUC-KR", "KOI8-R", "Windows-1250"})
        m_encoding->addItem(encoding, encoding);

    connect(m_nominal, &QComboBox::activated, this, [this] {
        const double nominalHz = m_nominal->currentData().toDouble();
        editChoice([&](auto& choice) {
            choice.selection.nominalHz = nominalHz > 0 ? std::optional(nominalHz) : std::nullopt;
        });
    });
    connect(m_side, &QComboBox::activated, this, [this](int index) {
        editChoice([&](auto& choice) { choice.selection.side = static_cast<io::Side>(index); });
    });
    connect(m_encoding, &QComboBox::activated, this, [this] {
        editChoice([&](auto& choice) { choice.options.encoding = m_encoding->currentData().toString(); });
    });

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    int column = 0;
    for (QComboBox* box : {m_nominal, m_side, m_encoding}) {
        auto* label = new Note(true);
        label->show(box->accessibleName());
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        grid->setColumnStretch(column, box == m_nominal ? 3 : 4);
        grid->addWidget(label, 0, column);
        grid->addWidget(box, 1, column++);
    }
    return grid;
}

QLayout* RecordingPanel::makeDeviceRow(QAction* loadDevice)
{
    auto* load = new QToolButton;
    load->setDefaultAction(loadDevice);
    m_removeDevice = iconButton("remove", tx("Remove the device's phasors"));
    m_removeDevice->setObjectName("removeDevice");
    m_playsScenario = described(new QCheckBox(tx("Known signal")), "playsScenario", tx("Known signal"),
                                tx("This recording is the generator's scenario, played from its first sample. It then "
                                   "has a truth, and so TVE, FE and RFE."));
    connect(m_removeDevice, &QAbstractButton::clicked, this,
            [this] { editChoice([](auto& choice) { choice.device.reset(); }); });
    connect(m_playsScenario, &QAbstractButton::clicked, this,
            [this](bool on) { editChoice([&](auto& choice) { choice.playsScenario = on; }); });

    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(load);
    row->addWidget(m_removeDevice);
    row->addStretch();
    row->addWidget(m_playsScenario);
    return row;
}

void RecordingPanel::showDetails()
{
    const Session::Loaded& loaded = m_session.loaded();
    const report::Report details = loaded.phasors ? report::phasorFileReport(*loaded.phasors, warningsOf(loaded))
                                                  : report::recordingReport(loaded.recording, warningsOf(loaded));
    QString text = toText(details);
    if (loaded.recording && !loaded.recording->headerText.empty())
        text += u'\n' + tx("Header text") + "\n-----------\n" + qs(loaded.recording->headerText);

    auto* view = described(new QPlainTextEdit(text), "detailsText", tx("Details"));
    view->setReadOnly(true);
    view->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* dialog = new QDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(details.subtitle);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(view);
    column->addWidget(buttons);
    dialog->resize(820, 560);
    dialog->show();
}

void RecordingPanel::refresh()
{
    const Session::Loaded& loaded = m_session.loaded();
    m_empty->setVisible(!loaded.recording && !loaded.phasors);
    m_open->setVisible(loaded.recording || loaded.phasors);
    if (!loaded.recording && !loaded.phasors)
        return;
    m_name->show(QFileInfo(m_session.project().recording->path).fileName(), report::Tone::Plain);
    m_summary->show((loaded.phasors ? summaryOf(*loaded.phasors) : summaryOf(*loaded.recording)).join(" · "));
    m_deviceRow->setVisible(!loaded.phasors);
    m_side->setEnabled(!loaded.phasors);
    const std::size_t warnings = warningsOf(loaded).size();
    m_details->setText(warnings > 0 ? tx("Details (⚠ %1)", warnings) : tx("Details"));

    const project::RecordingChoice& choice = *m_session.project().recording;
    selectData(*m_nominal, choice.selection.nominalHz.value_or(0), formatQuantity(choice.selection.nominalHz, "Hz", 6));
    m_removeDevice->setVisible(choice.device.has_value());
    m_playsScenario->setChecked(choice.playsScenario);
    m_side->setCurrentIndex(static_cast<int>(choice.selection.side));
    selectData(*m_encoding, choice.options.encoding, choice.options.encoding);
}

} // namespace pb::ui
