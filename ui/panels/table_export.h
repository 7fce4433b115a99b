#pragma once

#include "ui/report/report.h"

class QWidget;

namespace pb::ui {

/// Gives `view` actions that copy or save `table()` as LaTeX.
void addTableExports(QWidget& view, const std::function<report::Table()>& table);

} // namespace pb::ui
