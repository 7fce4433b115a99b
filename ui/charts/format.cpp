#include "ui/charts/format.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace pb::ui {

QString translated(const Message& message)
{
    return qs(message.text([](const std::string& pattern) {
        return QCoreApplication::translate("PhasorBench", pattern.c_str()).toStdString();
    }));
}

QString formatNumber(std::optional<double> value, int digits)
{
    if (!value || !std::isfinite(*value))
        return QStringLiteral("–");
    if (*value == 0)
        return QStringLiteral("0");
    const QString scientific = QString::number(*value, 'e', digits - 1);
    const int exponent = scientific.section(u'e', 1).toInt();
    if (exponent < -3 || exponent >= std::max(digits, 6))
        return QString::number(*value, 'e', digits - 1).section(u'e', 0, 0) + u'e' + QString::number(exponent);
    return QString::number(*value, 'f', std::max(0, digits - 1 - exponent));
}

Prefixed prefixFor(double size, const QString& unit)
{
    static const QStringList scalable{"V", "A", "s", "Hz", "Hz/s", "V/s", "A/s"};
    static const QStringList prefixes{"n", "µ", "m", "", "k", "M"};
    if (!scalable.contains(unit) || size == 0 || !std::isfinite(size))
        return {1, unit};
    const int most = unit == u"s" ? 0 : 2;
    const int thousands = std::clamp(static_cast<int>(std::floor(std::log10(std::abs(size)) / 3 + 1e-9)), -3, most);
    return {std::pow(1000.0, thousands), prefixes[thousands + 3] + unit};
}

QString formatQuantity(std::optional<double> value, const QString& unit, int digits)
{
    if (!value || unit.isEmpty())
        return formatNumber(value, digits);
    const Prefixed prefixed = prefixFor(*value, unit);
    QString number = formatNumber(*value / prefixed.factor, digits);
    if (number.contains(u'.') && !number.contains(u'e')) {
        while (number.endsWith(u'0'))
            number.chop(1);
        number.chop(number.endsWith(u'.') ? 1 : 0);
    }
    return number + (unit == u"°" ? "" : " ") + prefixed.unit;
}

QString withUnit(const QString& name, const QString& unit)
{
    return unit.isEmpty() ? name : name + " (" + unit + u')';
}

QString plainToolTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

} // namespace pb::ui
