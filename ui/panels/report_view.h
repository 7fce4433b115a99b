#pragma once

#include "ui/report/report.h"

#include <QScrollArea>

namespace pb::ui {

/// A report's blocks in a scrolling column, with live charts.
class ReportView : public QScrollArea {
public:
    ReportView();
    void show(const std::vector<report::Block>& blocks);
};

} // namespace pb::ui
