#pragma once

#include "ui/charts/theme.h"
#include "ui/report/report.h"

namespace pb::ui::report {

[[nodiscard]] inline QColor colourOf(Tone tone, const charts::Theme& theme)
{
    switch (tone) {
    case Tone::Faint:
        return theme.faintText();
    case Tone::Good:
        return theme.good();
    case Tone::Caution:
        return theme.caution();
    case Tone::Bad:
        return theme.bad();
    default:
        return theme.text();
    }
}

} // namespace pb::ui::report
