#include "ui/charts/theme.h"

#include <QPalette>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace pb::ui::charts {
namespace {

struct Pair {
    QRgb light;
    QRgb dark;
};

/// Okabe and Ito's six, then hues mostly from Paul Tol's sets: enough for twenty built-in methods and six more traces.
constexpr std::array<Pair, 26> seriesColours{
    {{0xE69F00, 0xF0B030}, {0x56B4E9, 0x8FD0F7}, {0x0072B2, 0x3D93E0}, {0x009E73, 0x2CC197}, {0xCC79A7, 0xE396C1},
     {0xD55E00, 0xF07A2B}, {0x332288, 0xA99BFF}, {0x999933, 0xC9C94F}, {0x882255, 0xD2527F}, {0x117733, 0x7FD66F},
     {0x8C5A2B, 0xC49A6C}, {0xAA4499, 0xD070F0}, {0x44AA99, 0x6FE0D8}, {0xCC6677, 0xF09AA8}, {0x666666, 0xAAAAAA},
     {0x661100, 0xC0604A}, {0x6699CC, 0x5577AA}, {0xDDCC77, 0xEEE0A0}, {0x225555, 0x4F9F9F}, {0x8A6FDF, 0xC9B8FF},
     {0xEE3377, 0xFF5C9A}, {0x00A5C4, 0x33DDF5}, {0x6B9E00, 0xA8E03A}, {0xCC3311, 0xFF6A4D}, {0x666633, 0x9C9C66},
     {0x223F66, 0x8899BB}}};
constexpr std::array<Pair, 3> phaseColours{{{0x3D5A80, 0x9DB8DD}, {0xA8763E, 0xD9B07C}, {0x6B8F71, 0x93BF9A}}};

/// Paul Tol's bright set.
constexpr std::array<Pair, 6> variantColours{{{0x4477AA, 0x6699DD},
                                              {0xEE6677, 0xEE6677},
                                              {0x228833, 0x44BB55},
                                              {0xBBAA22, 0xCCBB44},
                                              {0xAA3377, 0xCC66AA},
                                              {0x33B5DD, 0x66CCEE}}};

std::uint32_t bitOf(Ink ink)
{
    return 1U << (ink.index % seriesColours.size());
}

/// How many of its kind come before it.
int turnOf(Ink ink, const Theme& theme)
{
    return ink.isOfTrace() && theme.seriesOnShow != 0 ? std::popcount(theme.seriesOnShow & (bitOf(ink) - 1))
                                                      : ink.index;
}

QList<qreal> dashPattern(int index)
{
    static const QList<QList<qreal>> patterns{
        {},       {6, 2}, {1.5, 1.5},        {7, 2, 1.5, 2}, {3, 2}, {11, 2}, {7, 2, 1.5, 2, 1.5, 2},
        {1.5, 4}, {6, 5}, {1.5, 1.5, 1.5, 5}};
    return patterns[index % patterns.size()];
}

} // namespace

Theme Theme::of(const QPalette& palette)
{
    return {.dark = palette.color(QPalette::Base).lightness() < 128};
}

void Theme::makeRoomFor(Ink ink)
{
    if (ink.kind == Ink::Kind::Series)
        seriesOnShow |= bitOf(ink);
}

QColor Theme::background() const
{
    return dark ? 0x1E2226 : 0xFFFFFF;
}

QColor Theme::shade(QRgb onLight, QRgb onDark) const
{
    const QRgb chosen = dark ? onDark : onLight;
    return blackAndWhite ? qRgb(qGray(chosen), qGray(chosen), qGray(chosen)) : chosen;
}

QColor Theme::text() const
{
    return shade(0x1D2329, 0xE4E7EA);
}

QColor Theme::faintText() const
{
    return shade(0x59636E, 0xA0A9B2);
}

QColor Theme::grid() const
{
    return shade(0xE3E7EB, 0x343B42);
}

QColor Theme::good() const
{
    return shade(0x0B6E45, 0x5FD39C);
}

QColor Theme::bad() const
{
    return shade(0xB3261E, 0xFF8A80);
}

QColor Theme::caution() const
{
    return shade(0x8A5A00, 0xF2C261);
}

QColor Theme::limit(bool secondary) const
{
    return secondary ? faintText() : bad();
}

QColor Theme::colour(Ink ink) const
{
    if (ink.kind == Ink::Kind::Truth)
        return text();
    if (ink.kind == Ink::Kind::Limit)
        return limit(false);
    // Three greys and ten patterns come round together only after thirty traces.
    if (blackAndWhite)
        return std::array<QRgb, 3>{0x000000, 0x888888, 0x444444}[turnOf(ink, *this) % 3];
    std::span<const Pair> colours = seriesColours;
    if (ink.kind == Ink::Kind::Phase)
        colours = phaseColours;
    else if (ink.kind == Ink::Kind::Variant)
        colours = variantColours;
    const Pair& pair = colours[ink.index % colours.size()];
    return dark ? pair.dark : pair.light;
}

QPen Theme::pen(Ink ink, double width) const
{
    QPen result(colour(ink), width, Qt::SolidLine, Qt::FlatCap, Qt::BevelJoin);
    result.setCosmetic(!print && width <= 1);
    if (ink.kind == Ink::Kind::Truth)
        result.setDashPattern(ink.index == 0 ? QList<qreal>{3, 3} : QList<qreal>{1, 2});
    else if (ink.kind == Ink::Kind::Bound || ink.kind == Ink::Kind::Limit)
        result.setDashPattern(ink.kind == Ink::Kind::Bound ? QList<qreal>{1, 3} : QList<qreal>{4, 2});
    else if (print && (blackAndWhite || ink.kind != Ink::Kind::Phase) && !dashPattern(turnOf(ink, *this)).isEmpty())
        result.setDashPattern(dashPattern(turnOf(ink, *this)));
    return result;
}

QColor Theme::heat(double share)
{
    // Five stops of the viridis colour map.
    constexpr std::array<QRgb, 5> stops{0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725};
    const double position = std::clamp(share, 0.0, 0.9999) * (stops.size() - 1);
    const auto index = static_cast<std::size_t>(position);
    const auto mix = [&](int (*channel)(QRgb)) {
        return static_cast<int>(
            std::lerp(channel(stops[index]), channel(stops[index + 1]), position - std::floor(position)));
    };
    return {mix(qRed), mix(qGreen), mix(qBlue)};
}

QFont labelFont(const QFont& widgetFont)
{
    QFont small = widgetFont;
    small.setPointSizeF(small.pointSizeF() * 0.9);
    return small;
}

} // namespace pb::ui::charts
