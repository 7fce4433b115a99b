#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

/// The parsers, as a fuzzer or a test drives them. Any input must give a result or an InputError.
namespace pb::fuzz {

struct Target {
    QString name;
    /// Throws InputError where the product would.
    void (*parse)(const QByteArray& input);
    /// Valid inputs of the project's own making.
    QList<QByteArray> (*seeds)();
};

[[nodiscard]] const QList<Target>& targets();

} // namespace pb::fuzz
