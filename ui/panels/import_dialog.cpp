#include "ui/panels/import_dialog.h"

#include "core/engine/reported.h"
#include "core/io/c37118/assembly.h"
#include "core/io/c37118/dump.h"
#include "core/io/capture/format.h"
#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/column_table.h"
#include "ui/panels/widgets.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

using io::Content;
using Key = io::PhasorMapping::Key;

/// The first line says what was read, and the rest are warnings.
std::vector<Message> describe(const io::Contents& contents, const std::optional<engine::Source>& waveform)
{
    std::vector<Message> lines;
    if (waveform) {
        const io::DeviceFrames device = contents.phasors->chosenFrames();
        const double firstS = engine::firstFrameS(device, *waveform);
        lines = device.warnings;
        lines.insert(lines.begin(), msg("%1 frames, from %2 s to %3 s of the waveform.", device.frames.size(),
                                        toText(firstS, 6), toText(firstS + device.frames.back().sinceFirstS, 6)));
    } else if (const io::PhasorFilePtr& file = contents.phasors) {
        lines = file->allWarnings();
        lines.insert(lines.begin(),
                     msg("%1 frames, %2 a second. Devices: %3. Phasors: %4.", file->devices.front().frames(),
                         file->devices.front().reportRate(), file->devices.size(), file->channelCount()));
    } else {
        const io::Recording& recording = *contents.recording;
        lines = recording.warnings;
        lines.insert(lines.begin(),
                     msg("%1 samples, %2 a second. Channels: %3.", recording.samples(),
                         toText(std::ranges::max(recording.segments, {}, &io::Segment::rateHz).rateHz, 7),
                         recording.analog.size()));
    }
    return lines;
}

QString textOf(std::optional<double> number)
{
    return number ? qs(toText(*number)) : QString();
}

} // namespace

struct ImportDialog::Reading {
    std::optional<io::TablePreview> preview;
    std::optional<Content> content;
    QStringList phasors;
    std::vector<Message> lines;
    bool works = false;
};

ImportDialog::ImportDialog(project::RecordingChoice choice, std::optional<engine::Source> waveform, QWidget* parent)
    : QDialog(parent), m_choice(std::move(choice)), m_waveform(std::move(waveform)),
      m_columns(new ColumnTable), m_forms{new QFormLayout, new QFormLayout},
      m_status(described(new Note, "status", {})),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    const QString name = QFileInfo(m_choice.path).fileName();
    setWindowTitle(m_waveform ? tx("Device phasors: %1", name) : tx("How to read %1", name));
    auto* column = new QVBoxLayout(this);
    auto* forms = new QHBoxLayout;
    forms->setSpacing(20);
    for (QFormLayout* form : m_forms) {
        form->setVerticalSpacing(4);
        forms->addLayout(form, 1);
    }
    column->addWidget(m_columns);
    column->addLayout(forms);
    column->addWidget(m_status, 1);
    column->addWidget(m_buttons);
    const io::Format& format = io::formatOf(m_choice.path, m_waveform ? Content::Phasors : Content::Samples);
    m_columns->setVisible(format.readEither == io::readTable);
    m_status->setMinimumHeight(4 * fontMetrics().height());

    if (m_waveform)
        m_choice.options = {.content = Content::Phasors};
    else
        addReadingOptions(format);
    addMapping(format);
    connect(m_columns, &ColumnTable::rolesChosen, this, &ImportDialog::chooseRoles);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_jobs, &JobRunner::failed, this, [this](const Message& problem) { showReading({.lines = {problem}}); });
    resize(920, sizeHint().height());
    showEditorsFor(m_choice.options.content.value_or(Content::Samples));
    check();
}

QWidget* ImportDialog::addEditor(const QString& name, const QString& label, const Items& items, const QString& value,
                                 std::optional<Content> only, const Set& set)
{
    const auto change = [this, set](const QString& text) {
        set(text);
        check();
    };
    QWidget* editor = nullptr;
    if (items.empty()) {
        auto* line = new QLineEdit(value);
        connect(line, &QLineEdit::textEdited, this, change);
        editor = line;
    } else {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const auto& [text, each] : items)
            box->addItem(text, each);
        selectData(*box, value, value);
        connect(box, &QComboBox::activated, this, [box, change] { change(box->currentData().toString()); });
        editor = box;
    }
    // What is about time stands on the right.
    const bool isOfTime = name.contains("time") || name.contains("date") || name == u"start" || name == u"sample-rate";
    m_editors.push_back({.widget = described(editor, name, label), .form = m_forms[isOfTime ? 1 : 0], .only = only});
    m_editors.back().form->addRow(label, editor);
    return editor;
}

void ImportDialog::addReadingOptions(const io::Format& format)
{
    io::ReadOptions& options = m_choice.options;
    if (format.readEither != nullptr)
        m_kind = dynamic_cast<QComboBox*>(addEditor(
            "kind", tx("The file holds"), {{tx("a waveform"), "waveform"}, {tx("phasors"), "phasors"}}, "waveform", {},
            [this](const QString& kind) { chooseContent(kind == u"phasors" ? Content::Phasors : Content::Samples); }));
    if (format.statesItsTiming)
        return;
    addEditor("sample-rate", tx("Samples a second"), {}, textOf(options.sampleRateHz), Content::Samples,
              [&options](const QString& text) {
                  options.sampleRateHz =
                      text.trimmed().isEmpty()
                          ? std::nullopt
                          : std::optional(parseNumber(QString(text).replace(u',', u'.').toStdString()).value_or(0));
              });
    if (format.readEither == io::readCapture) {
        addEditor("sv-id", tx("Only the stream with the svID"), {}, options.svId, Content::Samples,
                  [&options](const QString& text) { options.svId = text.trimmed(); });
        return;
    }
    addEditor("time-unit", tx("Unit of time"),
              {{tx("as the file shows"), {}}, {"s", "1"}, {"ms", "0.001"}, {"µs", "1e-06"}, {"ns", "1e-09"}},
              textOf(options.timeUnitS), {},
              [&options](const QString& text) { options.timeUnitS = parseNumber(text.toStdString()); });
    if (format.readEither != nullptr)
        addEditor("decimal", tx("Decimal mark"),
                  {{tx("as the file shows"), {}},
                   {tx("Point: 1.234 is a little over one"), "."},
                   {tx("Comma: 1,234 is a little over one"), ","}},
                  options.decimalMark ? QString(*options.decimalMark) : QString(), {}, [&options](const QString& text) {
                      options.decimalMark = text.isEmpty() ? std::nullopt : std::optional(text.front().toLatin1());
                  });
}

void ImportDialog::addMapping(const io::Format& format)
{
    const bool isStream = format.readEither == io::readCapture || format.readEither == io::readDump;
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        if (setting.isColumn() || setting.key == Key::Columns ||
            (isStream && !io::c37118::appliesToStreams(setting.key)) ||
            (!m_waveform && (setting.key == Key::Phasor || setting.key == Key::Start)))
            continue;
        Items items;
        if (!setting.choices.empty() || setting.key == Key::Phasor)
            items.emplace_back(setting.key == Key::Phasor ? tx("the first") : tx("as the file shows"), QString());
        for (const std::string& each : setting.choices)
            items.emplace_back(qs(each), qs(each));
        QWidget* editor = addEditor(
            qs(setting.name), translated(setting.label), items, qs(m_choice.mapping.get(setting.key).value_or("")),
            Content::Phasors,
            [this, key = setting.key](const QString& text) { m_choice.mapping.set(key, text.toStdString()); });
        editor->setToolTip(plainToolTip(translated(setting.help) + " (" + qs(setting.name) + u')'));
        if (setting.key == Key::Phasor)
            m_phasor = dynamic_cast<QComboBox*>(editor);
    }
}

void ImportDialog::chooseContent(Content content)
{
    m_choice.options.content = content;
    showEditorsFor(content);
}

void ImportDialog::chooseRoles(const io::GivenRoles& roles)
{
    if (m_content == Content::Samples) {
        m_choice.options.columns = qs(io::textOf(roles));
    } else {
        for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
            if (setting.isColumn())
                m_choice.mapping.set(setting.key, {});
        }
        m_choice.mapping.set(Key::Columns, io::textOf(roles));
    }
    check();
}

project::RecordingChoice ImportDialog::choice() const
{
    project::RecordingChoice choice = m_choice;
    if (choice.options.content == Content::Samples) {
        choice.mapping = {};
    } else if (choice.options.content == Content::Phasors) {
        choice.options.sampleRateHz.reset();
        choice.options.columns.clear();
        choice.options.svId.clear();
    }
    return choice;
}

ImportDialog::Reading ImportDialog::read(const project::RecordingChoice& choice,
                                         const std::optional<engine::Source>& waveform)
{
    Reading reading;
    try {
        io::ReadOptions options = choice.options;
        options.checksum = io::InputFile::Checksum::Skipped;
        if (io::formatOf(choice.path, Content::Samples).readEither == io::readTable) {
            reading.preview = io::previewOf(choice.path, options, choice.mapping);
            options.content = reading.content = reading.preview->content;
        }
        io::validate(options);
        const io::Contents contents = io::readContents(choice.path, options, choice.mapping);
        reading.content = contents.phasors ? Content::Phasors : Content::Samples;
        for (std::size_t number = 1, count = contents.phasors ? contents.phasors->channelCount() : 0; number <= count;
             ++number)
            reading.phasors << qs(contents.phasors->labelOf(number));
        reading.lines = describe(contents, waveform);
        reading.works = true;
    } catch (const InputError& error) {
        reading.lines = {error.message()};
    }
    return reading;
}

void ImportDialog::check()
{
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    m_jobs.start(
        {}, [wanted = choice(), waveform = m_waveform](engine::Progress&) { return read(wanted, waveform); },
        [this](const Reading& reading) { showReading(reading); });
}

void ImportDialog::showReading(const Reading& reading)
{
    if (reading.content && m_kind != nullptr)
        chooseContent(*reading.content);
    if (reading.preview)
        m_columns->showPreview(*reading.preview);
    if (m_phasor != nullptr && !reading.phasors.isEmpty()) {
        const QString chosen = qs(m_choice.mapping.get(Key::Phasor).value_or(""));
        while (m_phasor->count() > 1)
            m_phasor->removeItem(1);
        for (int i = 0; i < reading.phasors.size(); ++i)
            m_phasor->addItem(QString::number(i + 1) + ": " + reading.phasors[i], QString::number(i + 1));
        selectData(*m_phasor, chosen, chosen);
    }
    m_status->show(translated(Message::joined(reading.lines, " ")),
                   !reading.works ? report::Tone::Bad
                                  : (reading.lines.size() > 1 ? report::Tone::Caution : report::Tone::Good));
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(reading.works);
}

void ImportDialog::showEditorsFor(Content content)
{
    m_content = content;
    if (m_kind != nullptr)
        m_kind->setCurrentIndex(static_cast<int>(content));
    for (const Editor& editor : m_editors)
        editor.form->setRowVisible(editor.widget, editor.only.value_or(content) == content);
}

} // namespace pb::ui
