#pragma once

#include "ui/report/report.h"

class QWidget;

namespace pb::ui {

/// Gives `view` a context menu that copies or saves `table()` as LaTeX.
void addTableExports(QWidget& view, const std::function<report::Table()>& table);

} // namespace pb::ui
