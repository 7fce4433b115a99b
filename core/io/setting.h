#pragma once

#include "core/io/files.h"

#include <QJsonValue>
#include <QMap>

/// A setting is described once. Its key in a project, its option, its control and its validation all follow from that.
namespace pb::io {

class JsonNode;

/// Of the command line, which is always in English.
struct Option {
    QString name;
    QString valueName; ///< empty for a flag
    QString help;

    [[nodiscard]] QString spelt() const { return "--" + name; }
};

using Options = QList<Option>;

/// The values that a setting takes, as JSON holds them.
struct Domain {
    enum class Kind { Flag, Number, Whole, Choice, WholeChoice, Text, Texts };

    Kind kind = Kind::Text;
    double lowest = 0;
    double highest = 0;
    /// For an enumeration, a name for each enumerator; an empty one is not allowed.
    QStringList choices;
    std::vector<Message> labels; ///< of the choices, where a control is made for them

    [[nodiscard]] static Domain flag() { return {Kind::Flag}; }
    [[nodiscard]] static Domain number(double lowest, double highest) { return {Kind::Number, lowest, highest}; }
    [[nodiscard]] static Domain whole(double lowest, double highest) { return {Kind::Whole, lowest, highest}; }
    [[nodiscard]] static Domain choice(const QStringList& names, const std::vector<Message>& labels = {});
    [[nodiscard]] static Domain wholeChoice(const QStringList& numbers);

    [[nodiscard]] bool holds(const QJsonValue& value) const;
    /// In words.
    [[nodiscard]] Message allowed() const;
    /// Throws InputError, naming `name`, unless it holds `value`.
    void require(const QString& name, const QJsonValue& value) const;
    /// Throws InputError, naming the file and the key, unless it holds the node's value.
    [[nodiscard]] QJsonValue read(const JsonNode& node) const;
};

struct Setting {
    QString key;   ///< in a project; empty if it is not saved under a key
    Option option; ///< without a name if there is none
    Domain domain;
    Message label; ///< of its control
    QString unit;
    bool isOfOneSignal =
        false; ///< it goes back to its default for a signal of another length, or another file of phasors
};

/// The options that a command was given. Every accessor throws InputError, naming the option, on a wrong value.
class GivenOptions {
public:
    void give(const QString& name, const QStringList& values) { m_values[name] = values; }

    [[nodiscard]] bool has(const Option& option) const { return m_values.contains(option.name); }
    /// For an option that may be repeated.
    [[nodiscard]] QStringList all(const Option& option) const { return m_values.value(option.name); }
    [[nodiscard]] std::optional<QString> text(const Option& option) const;
    /// A choice may be given in any case.
    [[nodiscard]] std::optional<QJsonValue> value(const Option& option, const Domain& domain) const;

    /// An option that would be ignored is a mistake: the user believes that it did something.
    void refuse(const Options& options, const Message& because) const;

private:
    QMap<QString, QStringList> m_values;
};

} // namespace pb::io
