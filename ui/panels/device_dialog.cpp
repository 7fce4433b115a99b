#include "ui/panels/device_dialog.h"

#include "core/engine/reported.h"
#include "core/io/csv/phasor_columns.h"
#include "core/io/csv/phasors.h"
#include "core/text.h"
#include "ui/charts/format.h"
#include "ui/panels/table_view.h"
#include "ui/panels/widgets.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

QString nameOfColumn(const io::CsvTable& table, std::size_t column)
{
    return QString::number(column + 1) + ": " + qs(table.columns()[column].heading);
}

report::Table firstRowsOf(const io::CsvTable& table)
{
    report::Table preview;
    for (std::size_t i = 0; i < table.columns().size(); ++i)
        preview.columns.push_back({nameOfColumn(table, i)});
    table.forEachRow(
        [&](const io::CsvTable::Row& row) {
            std::vector<report::Cell>& cells = preview.rows.emplace_back();
            for (const std::string_view cell : row.cells)
                cells.push_back({qs(cell)});
        },
        4);
    return preview;
}

} // namespace

DeviceDialog::DeviceDialog(std::shared_ptr<const io::CsvTable> table, const io::PhasorMapping& mapping,
                           engine::Source source, QWidget* parent)
    : QDialog(parent), m_table(std::move(table)), m_source(std::move(source)),
      m_status(described(new Note, "status", {})),
      m_buttons(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel))
{
    setWindowTitle(tx("Device phasors: %1", QFileInfo(m_table->path()).fileName()));
    auto* preview = described(new TableView(4), "preview", tx("First rows"));
    preview->setTable(firstRowsOf(*m_table));
    auto* forms = new QHBoxLayout;
    forms->setSpacing(20);
    const std::array halves{new QFormLayout, new QFormLayout};
    halves[0]->addRow(headingLabel(tx("Columns")));
    halves[1]->addRow(headingLabel(tx("Conventions")));
    for (QFormLayout* half : halves)
        forms->addLayout(half, 1);
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        QWidget* editor = editorFor(setting, qs(mapping.get(setting.key).value_or("")));
        described(editor, qs(setting.name), translated(setting.label),
                  translated(setting.help) + " (" + qs(setting.name) + u')');
        halves[setting.isColumn() ? 0 : 1]->addRow(editor->accessibleName(), editor);
    }
    m_status->setMinimumHeight(3 * fontMetrics().height());

    auto* column = new QVBoxLayout(this);
    column->addWidget(preview);
    column->addLayout(forms);
    column->addWidget(m_status, 1);
    column->addWidget(m_buttons);
    connect(m_buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&m_jobs, &JobRunner::failed, this,
            [this](const Message& problem) { m_status->show(translated(problem), report::Tone::Bad); });
    resize(760, sizeHint().height());
    check();
}

QWidget* DeviceDialog::editorFor(const io::PhasorMapping::Setting& setting, const QString& value)
{
    if (!setting.isColumn() && setting.choices.empty()) {
        auto* edit = new QLineEdit(value);
        connect(edit, &QLineEdit::textEdited, this, &DeviceDialog::check);
        m_values.emplace_back([edit] { return edit->text(); });
        return edit;
    }
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItem(tx("by the heading"), QString());
    for (const std::string& choice : setting.choices)
        box->addItem(qs(choice), qs(choice));
    for (std::size_t i = 0; setting.isColumn() && i < m_table->columns().size(); ++i)
        box->addItem(nameOfColumn(*m_table, i), QString::number(i + 1));
    selectData(*box, value, value);
    connect(box, &QComboBox::activated, this, &DeviceDialog::check);
    m_values.emplace_back([box] { return box->currentData().toString(); });
    return box;
}

io::PhasorMapping DeviceDialog::mapping() const
{
    io::PhasorMapping result;
    for (std::size_t i = 0; i < m_values.size(); ++i)
        result.set(io::PhasorMapping::settings()[i].key, m_values[i]().toStdString());
    return result;
}

void DeviceDialog::showFoundColumns()
{
    const io::PhasorMapping wanted = mapping();
    std::optional<io::PhasorColumns> columns = phasorColumnsOf(*m_table);
    try {
        columns->apply(wanted);
    } catch (const InputError&) {
        // The status line will say why.
    }
    for (const io::PhasorMapping::Setting& setting : io::PhasorMapping::settings()) {
        if (!setting.isColumn())
            continue;
        QString text = tx("by the heading");
        if (columns && !wanted.get(setting.key)) {
            const std::vector<std::size_t> all =
                columns->with(std::array{io::Role::Time, io::Role::Soc, io::Role::Fracsec, io::Role::Magnitude,
                                         io::Role::Angle, io::Role::Real, io::Role::Imaginary, io::Role::Frequency,
                                         io::Role::Rocof, io::Role::Valid}[static_cast<int>(setting.key)]);
            const std::optional<std::size_t> found = all.empty() ? std::nullopt : std::optional(all.front());
            text = found ? tx("%1 (found)", nameOfColumn(*m_table, *found)) : tx("not used");
        }
        findChild<QComboBox*>(qs(setting.name))->setItemText(0, text);
    }
}

void DeviceDialog::check()
{
    showFoundColumns();
    m_buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
    m_jobs.start(
        {},
        [table = m_table, wanted = mapping(), source = m_source](engine::Progress&) {
            const io::DeviceFrames device = io::readPhasors(*table, wanted);
            const double firstS = engine::firstFrameS(device, source);
            std::vector<Message> lines = device.warnings;
            lines.insert(lines.begin(), msg("%1 frames, from %2 s to %3 s of the waveform.", device.frames.size(),
                                            toText(firstS, 6), toText(firstS + device.frames.back().sinceFirstS, 6)));
            return lines;
        },
        [this](const std::vector<Message>& lines) {
            m_status->show(translated(Message::joined(lines, " ")),
                           lines.size() > 1 ? report::Tone::Caution : report::Tone::Good);
            m_buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
        });
}

} // namespace pb::ui
