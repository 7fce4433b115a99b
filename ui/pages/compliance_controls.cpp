#include "ui/pages/compliance_controls.h"

#include "ui/charts/dialogs.h"
#include "ui/charts/format.h"
#include "ui/pages/device_controls.h"
#include "ui/pages/plan_dialog.h"
#include "ui/panels/guarded.h"
#include "ui/panels/icons.h"
#include "ui/panels/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>

namespace pb::ui {
namespace {

using analyses::ComplianceChoices;

/// None where the standard does not cover the system; the page then says so.
std::vector<standards::Test> offeredTests(const Session& session)
{
    const project::Project& project = session.project();
    const int nominalHz = dsp::nearest(session.nominalHz());
    const auto found =
        project.profile->cases.find({project.performanceClass, nominalHz, project.reportRate.value_or(nominalHz)});
    return found != project.profile->cases.end() ? analyses::testsIn(found->second) : std::vector<standards::Test>();
}

} // namespace

ComplianceControls::ComplianceControls(Session& session, SettingControls& controls)
    : m_session(session), m_subject(new Segments), m_nominal(nominalButtons()), m_phases(new Segments),
      m_sampleRate(
          controls.make<NumberBox>(&ComplianceChoices::sampleRateHz, tx("From 8 samples a cycle to 100 kHz."))),
      m_snr(controls.make<NumberBox>(&ComplianceChoices::snrDb, tx("The fundamental's power over the noise power."))),
      m_simulation(new QWidget),
      m_writePlan(
          textButton("writePlan", tx("Write a plan…"),
                     tx("The tests of the chosen standard, class, system and rate, as COMTRADE for a test set."))),
      m_tests(described(new QComboBox, "tests", tx("Test"),
                        tx("One test alone is quicker, and leaves the verdict incomplete."))),
      m_device(new DeviceControls(session, controls)),
      m_keep(textButton("keepBaseline", tx("Keep as baseline"),
                        tx("Saves this run in the project. Later runs say which checks are better or worse."))),
      m_forget(textButton("forgetBaseline", tx("Forget baseline")))
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    fillSimulation(controls);
    column->addLayout(makeRunRow());
    column->addWidget(m_device);
    m_device->hide();
    m_writePlan->hide();
    column->addLayout(makeReportRow());
    setHasResult(false);
}

void ComplianceControls::fillSimulation(SettingControls& controls)
{
    m_phases->add(3, tx("3 phases"), tx("A balanced three-phase input, as the standard prescribes."))
        ->setObjectName("phases.3");
    m_phases->add(1, tx("1 phase"), tx("One phase is the harder case: nothing cancels its negative-frequency image."))
        ->setObjectName("phases.1");
    connect(m_phases, &Segments::chosen, this,
            [this](int phases) { edit([&](ComplianceChoices& choices) { choices.phases = phases; }); });

    auto* row = new QHBoxLayout(m_simulation);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(m_phases);
    row->addSpacing(8);
    addLabelled(*row, m_sampleRate);
    row->addWidget(controls.make<QCheckBox>(&ComplianceChoices::noisy,
                                            tx("Adds white noise to every test signal. The standard does not.")));
    row->addWidget(m_snr);
}

QLayout* ComplianceControls::makeRunRow()
{
    m_subject->add(0, tx("Estimators"), tx("Judges the ticked estimators in simulation."))
        ->setObjectName("judges.estimators");
    m_subject->add(1, tx("Device"), tx("Judges what a real device returned for a plan that a test set played."))
        ->setObjectName("judges.device");
    m_tests->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_tests->setMinimumContentsLength(14);
    m_tests->setMinimumWidth(10 * fontMetrics().averageCharWidth());
    m_tests->setMaxVisibleItems(16);
    QPushButton* again = textButton("runAgain", tx("Run again"));
    again->setIcon(themedIcon("run"));

    connect(m_subject, &Segments::chosen, this,
            [this](int id) { edit([&](ComplianceChoices& choices) { choices.judgesDevice = id == 1; }); });
    connect(m_nominal, &Segments::chosen, this, [this](int nominalHz) {
        m_session.edit([&](project::Project& project) {
            project.usesRecording = false;
            project.setNominal(nominalHz);
        });
    });
    connect(m_writePlan, &QPushButton::clicked, this, [this] { PlanDialog(m_session, this).exec(); });
    connect(m_tests, &QComboBox::activated, this, [this] {
        edit([&](ComplianceChoices& choices) { choices.tests = m_tests->currentData().toStringList(); });
    });
    connect(again, &QPushButton::clicked, this, &ComplianceControls::runAsked);

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (Segments* segments : {m_subject, m_nominal}) {
        row->addWidget(segments);
        row->addSpacing(8);
    }
    row->addWidget(m_simulation);
    row->addWidget(m_writePlan);
    row->addStretch();
    row->addWidget(m_tests);
    row->addWidget(again);
    return row;
}

QLayout* ComplianceControls::makeReportRow()
{
    QPushButton* load = textButton("loadBaseline", tx("Load baseline…"), tx("The JSON report of an earlier run."));
    connect(m_keep, &QPushButton::clicked, this, &ComplianceControls::keepAsked);
    connect(load, &QPushButton::clicked, this, &ComplianceControls::askToLoadBaseline);
    connect(m_forget, &QPushButton::clicked, this,
            [this] { edit([](ComplianceChoices& choices) { choices.baseline.reset(); }); });

    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    for (QPushButton* each : {m_keep, load, m_forget})
        row->addWidget(each);
    for (const auto member :
         {&ComplianceChoices::author, &ComplianceChoices::deviceName, &ComplianceChoices::firmware}) {
        const io::Setting& setting = io::settingOf(member);
        auto* line = described(new QLineEdit, setting.key, translated(setting.label), tx("For the exported report."));
        // At each key, so that a report that is exported while the cursor is still here has the text.
        connect(line, &QLineEdit::textEdited, this, [this, member, key = setting.key](const QString& text) {
            edit([&](ComplianceChoices& choices) { choices.*member = text; }, key);
        });
        row->addSpacing(8);
        addLabelled(*row, line);
        m_credits.emplace_back(member, line);
    }
    return row;
}

void ComplianceControls::edit(const std::function<void(ComplianceChoices&)>& change, const QString& gesture)
{
    m_session.edit([&](project::Project& project) { change(project.of<ComplianceChoices>()); }, gesture);
}

void ComplianceControls::follow()
{
    const auto& choices = m_session.project().of<ComplianceChoices>();
    m_subject->setCurrent(choices.judgesDevice ? 1 : 0);
    // What goes is hidden first, or the row would widen the window for a moment.
    (choices.judgesDevice ? m_simulation : m_writePlan)->hide();
    (choices.judgesDevice ? m_writePlan : m_simulation)->show();
    m_device->setVisible(choices.judgesDevice);
    m_device->follow();
    m_nominal->setCurrent(dsp::nearest(m_session.nominalHz()));
    m_phases->setCurrent(choices.phases);
    m_sampleRate->showValue(choices.sampleRateHz.value_or(signal::defaultSamplesPerCycle * m_session.nominalHz()));
    m_snr->setEnabled(choices.noisy);
    m_forget->setEnabled(choices.baseline.has_value());
    followTests(choices.tests);
    for (const auto& [member, line] : m_credits) {
        if (line->text() != choices.*member)
            line->setText(choices.*member);
    }
}

void ComplianceControls::followTests(const QStringList& chosen)
{
    m_tests->clear();
    m_tests->addItem(tx("All tests"), QStringList());
    for (const standards::Test test : offeredTests(m_session))
        m_tests->addItem(translated(nameOf(test).label), QStringList{qs(nameOf(test).key)});
    // A project may name several, or one that this class lacks.
    selectData(*m_tests, chosen, chosen.join(", "));
}

void ComplianceControls::setHasResult(bool hasResult)
{
    m_keep->setEnabled(hasResult);
}

void ComplianceControls::askToLoadBaseline()
{
    const QString path = askWhatToOpen(this, tx("Load a baseline"), tx("JSON data"), "*.json");
    if (path.isEmpty())
        return;
    guarded(this, [&] {
        const analyses::Baseline baseline = analyses::readBaseline(path);
        edit([&](ComplianceChoices& choices) { choices.baseline = baseline; });
    });
}

} // namespace pb::ui
