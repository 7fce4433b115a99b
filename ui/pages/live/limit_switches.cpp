#include "ui/pages/live/limit_switches.h"

#include "ui/charts/format.h"
#include "ui/panels/widgets.h"
#include "ui/session/session.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace pb::ui {

using analyses::ComparisonChoices;

LimitSwitches::LimitSwitches(Session& session) : m_session(session), m_boxes{new QCheckBox, new QCheckBox}
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (std::size_t i = 0; i < m_boxes.size(); ++i) {
        describeWidget(*m_boxes[i], i == 0 ? "limitLines" : "otherLimitLines", {},
                       tx("Draw this standard's limits on the charts of errors. The scores do not change."));
        // Each stands beside a line of text, and must not take height from the charts.
        m_boxes[i]->setFixedHeight(fontMetrics().height());
        column->addWidget(m_boxes[i]);
        m_boxes[i]->hide();
        connect(m_boxes[i], &QCheckBox::clicked, this, [this, i](bool on) {
            m_session.edit([&](project::Project& project) { project.of<ComparisonChoices>().limitLines[i] = on; });
        });
    }
    column->addStretch();
}

void LimitSwitches::offer(const std::vector<standards::AppliedLimits>& limits)
{
    for (std::size_t i = 0; i < m_boxes.size(); ++i) {
        m_boxes[i]->setVisible(i < limits.size());
        m_boxes[i]->setChecked(m_session.project().of<ComparisonChoices>().limitLines[i]);
        if (i < limits.size()) {
            m_boxes[i]->setEnabled(!limits[i].limits.empty());
            m_boxes[i]->setAccessibleName(tx("%1 lines", limits[i].profile->shortName));
            m_boxes[i]->setText(m_boxes[i]->accessibleName().replace(u'&', "&&"));
        }
    }
}

} // namespace pb::ui
