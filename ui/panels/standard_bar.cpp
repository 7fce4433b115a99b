#include "ui/panels/standard_bar.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QLineEdit>

namespace pb::ui {

StandardBar::StandardBar(Session& session)
    : m_session(session), m_standard(described(new QComboBox, "standard", tx("Standard"))),
      m_class(
          described(new QComboBox, "class", tx("Class"),
                    tx("P, for protection, must answer quickly; M, for measurement, must also reject interference."))),
      m_rate(
          described(new QComboBox, "rate", tx("Reports/s"),
                    tx("Choose one of the standard's rates, or type another; it may be as high as the sampling rate.")))
{
    m_standard->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    m_standard->setMinimumContentsLength(22);
    m_class->addItems({"P", "M"});
    m_rate->setEditable(true);
    m_rate->setInsertPolicy(QComboBox::NoInsert);
    m_rate->setCompleter(nullptr);
    m_rate->setMinimumContentsLength(5);
    m_rate->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,7}"), this));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 0, 2, 0);
    row->setSpacing(4);
    for (QComboBox* box : {m_standard, m_class, m_rate})
        addLabelled(*row, box);

    connect(m_standard, &QComboBox::activated, this, [this](std::size_t index) {
        if (index < standards::builtInProfiles().size())
            m_session.edit([&](project::Project& project) { project.profile = standards::builtInProfiles()[index]; });
    });
    connect(m_class, &QComboBox::activated, this, [this](int index) {
        m_session.edit([&](project::Project& project) {
            project.performanceClass = static_cast<standards::PerformanceClass>(index);
        });
    });
    connect(m_rate, &QComboBox::activated, this, &StandardBar::chooseRate);
    connect(m_rate->lineEdit(), &QLineEdit::editingFinished, this, &StandardBar::chooseRate);
    connect(&session, &Session::changed, this, &StandardBar::refresh);
    refresh();
}

void StandardBar::chooseRate()
{
    const int rate = m_rate->currentText().toInt();
    if (rate > 0 && rate != m_session.reportRate())
        m_session.edit([&](project::Project& project) { project.reportRate = rate; });
    refresh();
}

void StandardBar::refresh()
{
    const project::Project& project = m_session.project();
    std::vector<standards::ProfilePtr> profiles = standards::builtInProfiles();
    if (std::ranges::count(profiles, project.profile) == 0)
        profiles.push_back(project.profile);
    m_standard->clear();
    for (const standards::ProfilePtr& profile : profiles) {
        m_standard->addItem(translated(profile->title()));
        if (profile == project.profile)
            m_standard->setCurrentIndex(m_standard->count() - 1);
    }
    m_standard->setToolTip(
        plainToolTip(m_standard->currentText() + u'\n' + translated(msg(project.profile->note.c_str()))));
    m_class->setCurrentIndex(static_cast<int>(project.performanceClass));
    m_class->setEnabled(project.profile->hasClasses);

    const QSignalBlocker blocker(m_rate->lineEdit());
    m_rate->clear();
    for (const int rate : project.profile->reportRates(m_session.nominalHz()))
        m_rate->addItem(QString::number(rate));
    m_rate->setCurrentIndex(m_rate->findText(QString::number(m_session.reportRate())));
    m_rate->setEditText(QString::number(m_session.reportRate()));
}

} // namespace pb::ui
