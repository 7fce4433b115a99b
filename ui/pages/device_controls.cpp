#include "ui/pages/device_controls.h"

#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/panels/import_dialog.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

using analyses::ComplianceChoices;
using analyses::DeviceFile;
using Key = io::PhasorMapping::Key;

/// A button's text is cut short, and an ampersand in it is no shortcut.
void showName(QPushButton& button, const QString& name)
{
    constexpr int widest = 170;
    button.setText(button.fontMetrics().elidedText(name, Qt::ElideMiddle, widest).replace(u'&', "&&"));
}

} // namespace

DeviceControls::DeviceControls(Session& session, SettingControls& controls)
    : m_session(session),
      m_plan(described(new QPushButton, "plan", tx("Plan"), tx("The plan.json of the records that were played."))),
      m_phasors(described(new QPushButton, "devicePhasors", tx("Phasors"),
                          tx("What the device returned: a table, COMTRADE or a capture. For a plan that was split, "
                             "choose all its files at once."))),
      m_columns(described(new QPushButton(tx("How to read…")), "deviceColumns", tx("How to read"),
                          tx("Columns, units and times, where the file does not make them clear."))),
      m_phasor(makeMappingLine(Key::Phasor, tx("Phasor"), tx("the first"),
                               tx("By its number or name. The standard tests the positive sequence."))),
      m_start(makeMappingLine(Key::Start, tx("Start"), tx("found from the phasors"),
                              tx("The second on which the plan began to play, such as 2026-01-31T12:00:00Z.")))
{
    auto* trust = new QHBoxLayout;
    trust->setSpacing(4);
    addLabelled(*trust,
                controls.make<NumberBox>(&ComplianceChoices::ratio,
                                         tx("What the device reports for each volt that is played, if it scales "
                                            "to primary values.")));
    trust->addSpacing(12);
    trust->addWidget(new QLabel(tx("The test system's uncertainty:")));
    trust->addSpacing(6);
    for (const auto member : {&ComplianceChoices::tveUncertaintyPct, &ComplianceChoices::feUncertaintyHz,
                              &ComplianceChoices::rfeUncertaintyHzPerS, &ComplianceChoices::latencyUncertaintyS})
        addLabelled(*trust, controls.make<NumberBox>(
                                member, tx("A result within this of its limit is undecided. 0 if it is not known.")));
    trust->addStretch();

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addLayout(makeFileRow());
    column->addLayout(trust);
    for (const auto& [before, after] : std::initializer_list<std::pair<QWidget*, QWidget*>>{
             {m_plan, m_phasors}, {m_phasors, m_columns}, {m_columns, m_phasor}, {m_phasor, m_start}})
        setTabOrder(before, after);
}

QLayout* DeviceControls::makeFileRow()
{
    connect(m_plan, &QPushButton::clicked, this, &DeviceControls::askForPlan);
    connect(m_phasors, &QPushButton::clicked, this, &DeviceControls::askForPhasors);
    connect(m_columns, &QPushButton::clicked, this, &DeviceControls::askHowToRead);
    m_phasor->setMaximumWidth(120);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    addLabelled(*row, m_plan);
    addLabelled(*row, m_phasors);
    row->addWidget(m_columns);
    row->addSpacing(8);
    addLabelled(*row, m_phasor);
    addLabelled(*row, m_start);
    return row;
}

QLineEdit* DeviceControls::makeMappingLine(Key key, const QString& name, const QString& placeholder,
                                           const QString& help)
{
    auto* line = described(new QLineEdit, "device." + qs(io::PhasorMapping::nameOf(key)), name, help);
    line->setPlaceholderText(placeholder);
    connect(line, &QLineEdit::editingFinished, this, [this, line, key] {
        if (!line->isModified())
            return;
        line->setModified(false);
        edit([&](ComplianceChoices& edited) {
            for (DeviceFile& file : edited.devices)
                file.mapping.set(key, line->text().toStdString());
        });
    });
    return line;
}

const ComplianceChoices& DeviceControls::choices() const
{
    return m_session.project().of<ComplianceChoices>();
}

void DeviceControls::edit(const std::function<void(ComplianceChoices&)>& change)
{
    m_session.edit([&](project::Project& project) { change(project.of<ComplianceChoices>()); });
}

void DeviceControls::follow()
{
    const std::vector<DeviceFile>& files = choices().devices;
    // Every manifest has the same name, so its folder tells it.
    const QFileInfo plan(choices().plan);
    showName(*m_plan, choices().plan.isEmpty() ? tx("Choose…") : plan.absoluteDir().dirName() + u'/' + plan.fileName());
    if (files.size() == 1)
        showName(*m_phasors, QFileInfo(files.front().path).fileName());
    else
        showName(*m_phasors, files.empty() ? tx("Choose…") : tx("%1 files", files.size()));
    m_columns->setEnabled(!files.empty());
    m_phasor->setEnabled(!files.empty());
    m_start->setEnabled(files.size() == 1);
    for (const auto& [line, key] : {std::pair{m_phasor, Key::Phasor}, std::pair{m_start, Key::Start}}) {
        if (!line->isModified())
            line->setText(files.empty() ? QString() : qs(files.front().mapping.get(key).value_or("")));
    }
}

void DeviceControls::askForPlan()
{
    const QString path = askWhatToOpen(this, tx("The plan that was played"), tx("Plan"), "*.json");
    if (!path.isEmpty())
        edit([&](ComplianceChoices& edited) { edited.plan = path; });
}

void DeviceControls::askForPhasors()
{
    const QStringList paths =
        askWhichToOpen(this, tx("Device phasors"), translated(io::formatNames(io::Content::Phasors)),
                       io::filePatterns(io::Content::Phasors));
    if (paths.isEmpty())
        return;
    edit([&](ComplianceChoices& edited) {
        edited.devices.clear();
        for (const QString& path : paths)
            edited.devices.push_back({.path = path});
    });
}

/// The files of one device are alike, so the first stands for all.
void DeviceControls::askHowToRead()
{
    const DeviceFile first = choices().devices.front();
    project::RecordingChoice choice{.path = first.path, .options = first.options, .mapping = first.mapping};
    choice.options.content = io::Content::Phasors;
    try {
        ImportDialog dialog(choice, {}, this);
        if (dialog.exec() != QDialog::Accepted)
            return;
        choice = dialog.choice();
    } catch (const InputError& error) {
        showError(this, error.message());
        return;
    }
    choice.options.content.reset();
    edit([&](ComplianceChoices& edited) {
        for (DeviceFile& file : edited.devices) {
            choice.mapping.set(Key::Start, file.mapping.get(Key::Start).value_or(""));
            file = {.path = file.path, .options = choice.options, .mapping = choice.mapping};
        }
    });
}

} // namespace pb::ui
