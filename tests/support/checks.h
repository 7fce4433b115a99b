#pragma once

#include "core/input_error.h"

#include <QTest>

#include <cmath>

namespace pb::test {

[[nodiscard]] inline QByteArray mismatch(const char* expression, double actual, const char* wanted, double a, double b)
{
    return QString::asprintf("%s is %.10g; expected %s %.10g, %.10g", expression, actual, wanted, a, b).toUtf8();
}

/// The message of the InputError that `work` throws, or a note that it threw none.
template <typename Work>
[[nodiscard]] QString errorFrom(Work work)
{
    try {
        work();
    } catch (const InputError& error) {
        return error.what();
    }
    return "(no error)";
}

} // namespace pb::test

// NaN fails each of these.
#define VERIFY_BETWEEN(actual, lowest, highest)                                                                        \
    do {                                                                                                               \
        const double checked = (actual);                                                                               \
        QVERIFY2(checked >= (lowest) && checked <= (highest),                                                          \
                 pb::test::mismatch(#actual, checked, "between", lowest, highest));                                    \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    VERIFY_BETWEEN(actual, (expected) - (tolerance), (expected) + (tolerance))
#define VERIFY_WITHIN_SHARE(actual, expected, share) VERIFY_NEAR(actual, expected, std::abs(expected) * (share))
#define VERIFY_BELOW(actual, bound) VERIFY_NEAR(actual, 0.0, bound)

#define VERIFY_CONTAINS(text, fragment)                                                                                \
    do {                                                                                                               \
        const QString& whole = (text);                                                                                 \
        QVERIFY2(whole.contains(fragment),                                                                             \
                 qUtf8Printable("\"" + QString(fragment) + "\" is not in: " + whole.left(1500)));                      \
    } while (false)

#define VERIFY_REFUSED(expression, fragment)                                                                           \
    VERIFY_CONTAINS(pb::test::errorFrom([&] { static_cast<void>(expression); }), fragment)
