#include "ui/pages/stream/serve_bar.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/serving.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace pb::ui {
namespace {

using engine::stream::ServiceStatus;
using project::StreamChoices;
using report::Tone;

report::Paragraph servingSentence(const ServiceStatus& status)
{
    if (status.phase == ServiceStatus::Phase::Preparing)
        return {tx("Starting the estimator…")};
    if (status.phase == ServiceStatus::Phase::Stopped)
        return status.problem.empty()
                   ? report::Paragraph{tx("Streams an estimator's results on the current source, in real time, as "
                                          "C37.118.2 over TCP."),
                                       Tone::Faint}
                   : report::Paragraph{translated(status.problem), Tone::Bad};
    std::vector<Message> parts{msg("Serving %1 on %2: %3, %4 frames a second. Clients: %5.", status.estimator,
                                   status.address.text(), status.source, status.reportRate, status.clients)};
    if (!status.problem.empty())
        parts.push_back(msg("The last change is not served. %1", status.problem));
    std::ranges::copy(status.troubles(), std::back_inserter(parts));
    std::ranges::copy(status.warnings, std::back_inserter(parts));
    return {translated(Message::joined(parts, " ")), parts.size() > 1 ? Tone::Caution : Tone::Good};
}

} // namespace

ServeBar::ServeBar(Session& session)
    : m_session(session), m_switch(described(new QCheckBox(tx("Virtual PMU")), "serve", tx("Virtual PMU"),
                                             tx("Serve the current source to any client that connects."))),
      m_estimator(described(new QComboBox, io::settingOf(&StreamChoices::servedEstimator).key, tx("Estimator"),
                            tx("One of those that are ticked."))),
      m_ofAddress{m_controls.make(&StreamChoices::servedAddress,
                                  tx("127.0.0.1 admits this computer alone; 0.0.0.0 admits anyone who can reach it.")),
                  m_controls.make(&StreamChoices::servedPort, tx("4712 is usual, and 0 takes a free one.")),
                  m_controls.make(&StreamChoices::servedId, tx("The IDCODE of the stream and of its PMU."))},
      m_note(described(new Note, "serving", {}))
{
    setFrameShape(StyledPanel);
    m_switch->setFont(boldFont());
    m_estimator->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_estimator->setMinimumContentsLength(16);
    m_ofAddress.front()->setMaximumWidth(fontMetrics().horizontalAdvance("000.000.000.000") + 20);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 6, 4);
    column->setSpacing(3);
    auto* row = new QHBoxLayout;
    column->addLayout(row);
    column->addWidget(m_note);
    row->setSpacing(4);
    row->addWidget(m_switch);
    row->addSpacing(12);
    addLabelled(*row, m_estimator);
    for (QWidget* control : m_ofAddress)
        addLabelled(*row, control);
    row->addStretch();

    connect(m_switch, &QCheckBox::clicked, this, [this](bool on) {
        // What is still being typed counts.
        m_switch->setFocus();
        on ? m_session.serving().start() : m_session.serving().stop();
    });
    connect(m_estimator, &QComboBox::activated, this, [this] {
        m_session.edit([&](project::Project& project) { project.stream.servedEstimator = m_estimator->currentText(); });
    });
    connect(&session.serving(), &Serving::changed, this, &ServeBar::showStatus);
    showStatus();
}

void ServeBar::followSession()
{
    m_controls.follow();
    m_estimator->clear();
    for (const estimators::Spec& spec : m_session.context().estimators)
        m_estimator->addItem(qs(spec.label()));
    m_estimator->setCurrentIndex(static_cast<int>(servedEstimatorOf(m_session)));
}

void ServeBar::showStatus()
{
    const Serving& serving = m_session.serving();
    m_switch->setChecked(serving.isOn());
    for (QWidget* control : m_ofAddress)
        control->setEnabled(!serving.isOn());
    const report::Paragraph sentence = servingSentence(serving.status());
    m_note->show(sentence.text, sentence.tone);
}

} // namespace pb::ui
