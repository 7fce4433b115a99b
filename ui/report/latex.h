#pragma once

#include "ui/report/report.h"

namespace pb::ui::report {

/// `text` as LaTeX that sets just that. The symbols that tables use become commands, so that pdfLaTeX needs no package
/// for them.
[[nodiscard]] QString latexText(const QString& text);

/// A tabular for the package booktabs. The best of a column is bold, and a failure is in italics.
[[nodiscard]] QString toLatex(const Table& table);

} // namespace pb::ui::report
