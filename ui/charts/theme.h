#pragma once

#include "ui/charts/plot.h"

#include <QColor>
#include <QFont>
#include <QPen>

class QPalette;

namespace pb::ui::charts {

/// The colours of charts and tables. Series take a palette that stays distinct under colour blindness.
struct Theme {
    bool dark = false;
    bool print = false; ///< series also differ in dash pattern, so that they can be told apart in grey
    bool blackAndWhite = false;
    /// A bit for each position in the palette that is on show. Unless it is 0, those get the dash patterns in turn.
    std::uint32_t seriesOnShow = 0;

    [[nodiscard]] static Theme of(const QPalette& palette);
    [[nodiscard]] static constexpr Theme forPrint() { return {false, true}; }

    /// Notes that `ink` is on show.
    void makeRoomFor(Ink ink);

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

private:
    [[nodiscard]] QColor shade(QRgb onLight, QRgb onDark) const;
};

/// What a chart on screen writes in, a little smaller than the text around it.
[[nodiscard]] QFont labelFont(const QFont& widgetFont);

} // namespace pb::ui::charts
