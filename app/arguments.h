#pragma once

#include "core/io/files.h"

#include <QCommandLineParser>

#include <optional>

namespace pb::app {

struct Option {
    QString name;
    QString valueName; ///< empty for a flag
    QString help;
};

using Options = QList<Option>;

/// A command's arguments. Every accessor throws InputError, naming the option, on a value that it cannot take.
class Arguments {
public:
    /// `words` are what follows the command's name.
    Arguments(const Options& options, const QStringList& words);

    [[nodiscard]] bool offers(const QString& name) const { return m_names.contains(name); }
    /// False also for an option that this command does not have.
    [[nodiscard]] bool has(const QString& name) const;
    [[nodiscard]] std::optional<QString> text(const QString& name) const;
    /// For an option that may be repeated.
    [[nodiscard]] QStringList all(const QString& name) const;
    [[nodiscard]] std::optional<double> number(const QString& name, double lowest, double highest) const;
    [[nodiscard]] std::optional<int> whole(const QString& name, int lowest, int highest) const;
    /// The value's position among `choices`, whatever its case.
    [[nodiscard]] std::optional<int> choice(const QString& name, const QStringList& choices) const;

    [[nodiscard]] QStringList files(qsizetype least, qsizetype most) const;

    /// An option that would be ignored is a mistake: the user believes that it did something.
    void refuse(const Options& options, const Message& because) const;

private:
    [[nodiscard]] InputError mustBe(const QString& name, const Message& what) const;

    QCommandLineParser m_parser;
    QStringList m_names;
};

} // namespace pb::app
