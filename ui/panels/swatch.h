#pragma once

#include "ui/charts/plot.h"

#include <QColor>
#include <QIcon>

/// How lists and tables show which trace a row belongs to.
namespace pb::ui {

/// A small square of a series' colour. A hollow one stands for a trace that gives way to one shown alone.
[[nodiscard]] QIcon swatch(charts::Ink ink, bool hollow = false);

/// The background of the row of the trace that is pointed at.
[[nodiscard]] QColor tint(charts::Ink ink);

} // namespace pb::ui
