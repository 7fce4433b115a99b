#pragma once

#include "core/analyses/comparison/choices.h"

#include <QWidget>

class QCheckBox;

namespace pb::ui {

class Session;

/// A tick for each standard whose limits the charts can draw.
class LimitSwitches : public QWidget {
public:
    explicit LimitSwitches(Session& session);

    /// Names the ticks after these, and sets them from the session.
    void offer(const std::vector<standards::AppliedLimits>& limits);

private:
    Session& m_session;
    std::array<QCheckBox*, std::tuple_size_v<analyses::LimitLines>> m_boxes;
};

} // namespace pb::ui
