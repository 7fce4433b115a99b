#include "ui/pages/plan_dialog.h"

#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/compliance/device/records.h"
#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/report/compliance_device.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QPushButton>

namespace pb::ui {
namespace {

using analyses::ComplianceChoices;
using analyses::Playback;

/// Throws InputError.
analyses::DevicePlan planOf(const Session& session)
{
    const auto& choices = session.project().of<ComplianceChoices>();
    return layOutPlan(choices.resolveForPlan(session.context()), choices.playback);
}

} // namespace

PlanDialog::PlanDialog(Session& session, QWidget* parent)
    : QDialog(parent), m_session(session), m_sampleRate(m_controls.make<NumberBox>(&ComplianceChoices::sampleRateHz)),
      m_form(new QWidget), m_title(described(new Note, "planTitle", {})),
      m_summary(described(new Note, "planSummary", {})), m_cautions(described(new Note, "planCautions", {})),
      m_write(described(new QPushButton(tx("&Write to a folder…")), "write", tx("Write to a folder")))
{
    setObjectName("planDialog");
    setWindowTitle(tx("Write a plan for a test set"));
    auto* form = new QFormLayout(m_form);
    form->setContentsMargins({});
    form->addRow(m_sampleRate->accessibleName(), m_sampleRate);
    m_controls.addRows<Playback>(*form);

    auto* buttons = new QDialogButtonBox;
    buttons->addButton(m_write, QDialogButtonBox::AcceptRole);
    buttons->addButton(tx("Cancel"), QDialogButtonBox::RejectRole);
    m_summary->setFont(boldFont());
    m_cautions->setAlignment(Qt::AlignTop);
    m_cautions->setMinimumHeight(5 * fontMetrics().height());
    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    for (QWidget* each : std::initializer_list<QWidget*>{m_title, m_form, m_summary, m_cautions, buttons})
        column->addWidget(each, each == m_cautions ? 1 : 0);

    connect(buttons, &QDialogButtonBox::accepted, this, &PlanDialog::askWhereToWrite);
    connect(buttons, &QDialogButtonBox::rejected, this, &PlanDialog::reject);
    connect(&session, &Session::changed, this, &PlanDialog::follow);
    connect(&m_jobs, &JobRunner::failed, this, [this](const Message& problem) {
        follow();
        m_cautions->show(translated(problem), report::Tone::Bad);
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &PlanDialog::showProgress);
    timer->start(100);
    follow();
    resize(560, sizeHint().height());
}

void PlanDialog::follow()
{
    const auto& choices = m_session.project().of<ComplianceChoices>();
    m_controls.follow();
    m_sampleRate->showValue(choices.sampleRateHz.value_or(signal::defaultSamplesPerCycle * m_session.nominalHz()));
    m_form->setEnabled(!m_jobs.busy());
    m_write->setEnabled(false);
    try {
        const analyses::DevicePlan plan = planOf(m_session);
        const analyses::ComplianceSettings& s = plan.settings;
        m_title->show(report::planLine(s, plan.voltageV) + u' ' +
                          (s.tests.empty() ? QString() : tx("Only %1.", analyses::namesOf(s.tests))),
                      report::Tone::Plain);
        m_summary->show(translated(summaryOf(plan, choices.playback.format)), report::Tone::Plain);
        m_cautions->show(translated(Message::joined(cautionsFor(plan, choices.playback.format), " ")),
                         report::Tone::Caution);
        m_write->setEnabled(!m_jobs.busy());
    } catch (const InputError& error) {
        m_summary->clear();
        m_cautions->show(translated(error.message()), report::Tone::Bad);
    }
}

void PlanDialog::askWhereToWrite()
{
    const QString folder = QFileDialog::getExistingDirectory(this, tx("Folder for the plan"));
    if (folder.isEmpty())
        return;
    // Phasors that were recorded for the plan that is there could not be judged without it.
    if (QDir(folder).exists(analyses::manifestName))
        m_cautions->show(tx("%1 already holds a plan. Choose another folder.", QDir::toNativeSeparators(folder)),
                         report::Tone::Bad);
    else
        write(folder);
}

void PlanDialog::write(const QString& folder)
{
    m_jobs.start(
        tx("Writing"),
        [plan = planOf(m_session), format = m_session.project().of<ComplianceChoices>().playback.format,
         folder](engine::Progress& progress) {
            writePlan(plan, format, folder, progress);
            return QDir(folder).filePath(analyses::manifestName);
        },
        [this](const QString& manifest) {
            m_session.edit([&](project::Project& project) {
                auto& choices = project.of<ComplianceChoices>();
                choices.plan = manifest;
                choices.devices.clear();
            });
            accept();
        });
    follow();
}

void PlanDialog::showProgress()
{
    if (m_jobs.busy())
        m_summary->show(tx("Writing: %1 %", static_cast<int>(100 * m_jobs.share())), report::Tone::Plain);
}

void PlanDialog::reject()
{
    if (!m_jobs.busy()) {
        QDialog::reject();
        return;
    }
    m_jobs.abandon();
    follow();
}

} // namespace pb::ui
