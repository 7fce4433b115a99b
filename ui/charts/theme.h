#pragma once

#include "ui/charts/plot.h"

#include <QColor>
#include <QPen>

class QPalette;

namespace pb::ui::charts {

/// The colours of charts and tables. Series take a palette that stays distinct under colour blindness.
struct Theme {
    bool dark = false;
    bool print = false; ///< series also differ in dash pattern, so that they can be told apart in grey

    [[nodiscard]] static Theme of(const QPalette& palette);
    [[nodiscard]] static constexpr Theme forPrint() { return {false, true}; }

    bool operator==(const Theme&) const = default;

    [[nodiscard]] QColor background() const;
    [[nodiscard]] QColor text() const;
    [[nodiscard]] QColor faintText() const;
    [[nodiscard]] QColor grid() const;
    [[nodiscard]] QColor good() const;
    [[nodiscard]] QColor bad() const;
    [[nodiscard]] QColor caution() const;
    [[nodiscard]] QColor limit(bool secondary) const;
    [[nodiscard]] QColor colour(Ink ink) const;
    [[nodiscard]] QPen pen(Ink ink, double width) const;

    /// For a heat map, from 0 to 1; lightness rises throughout.
    [[nodiscard]] static QColor heat(double share);
};

} // namespace pb::ui::charts
