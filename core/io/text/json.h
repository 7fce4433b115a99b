#pragma once

#include "core/io/files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QJsonValue>

#include <cmath>
#include <optional>

namespace pb::io {

/// What a file holds that its reader does not know.
struct UnknownKeys {
    /// Each with the keys that lead to it.
    using Values = std::vector<std::pair<QStringList, QJsonValue>>;

    std::vector<Message> warnings;
    Values values;
};

/// A value in a JSON file that knows its place, so that every complaint names the file and the key.
/// Each accessor throws InputError if the value is not of its kind.
class JsonNode {
public:
    /// Takes any encoding that decodeText() does, and refuses a key that is given twice.
    [[nodiscard]] static JsonNode parse(const QByteArray& bytes, const QString& path);
    [[nodiscard]] static JsonNode load(const QString& path);

    [[nodiscard]] bool isObject() const { return m_value.isObject(); }
    [[nodiscard]] const QJsonValue& value() const { return m_value; }
    [[nodiscard]] const QString& path() const { return m_path; }

    /// The member, which must be there.
    [[nodiscard]] JsonNode operator[](const QString& key) const;
    /// The member, unless it is absent or null.
    [[nodiscard]] std::optional<JsonNode> find(const QString& key) const;
    [[nodiscard]] QStringList keys() const;
    void allowOnly(const QStringList& allowed) const;
    /// A copy for which, and for all below it, allowOnly() notes an unknown key in `unknown` and goes on.
    [[nodiscard]] JsonNode tolerating(UnknownKeys& unknown) const;

    [[nodiscard]] QJsonObject object() const;
    [[nodiscard]] std::vector<JsonNode> items() const;
    [[nodiscard]] double number() const;
    [[nodiscard]] double number(double lowest, double highest) const;
    [[nodiscard]] int whole(int lowest, int highest) const;
    [[nodiscard]] bool flag() const;
    [[nodiscard]] std::string text() const;
    /// The position of this string among `options`.
    [[nodiscard]] std::size_t oneOf(const std::vector<std::string>& options) const;

    /// Checks the `format` and `version` members. A file written by hand may leave both out, and is then version 1.
    void requireFormat(const std::string& format, int newestVersion) const;

    [[nodiscard]] InputError error(const Message& cause) const;
    [[nodiscard]] InputError expected(const Message& what) const;

private:
    JsonNode(QJsonValue value, QString path, QString place, UnknownKeys* unknown = nullptr);

    QJsonValue m_value;
    QString m_path;
    QString m_place;
    UnknownKeys* m_unknown;
};

/// An object that starts every saved file: its `format` and `version`.
[[nodiscard]] QJsonObject formatHeader(const std::string& format, int version);

[[nodiscard]] std::string jsonText(const QJsonObject& object);

/// Saves what the user has edited. Of the inputs, it may replace only a file of its own `format`. Throws InputError.
void writeDocument(const QString& path, const QByteArray& text);

[[nodiscard]] inline QJsonValue toJson(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

[[nodiscard]] inline QJsonValue toJson(const Message& message)
{
    return toJson(message.text());
}

/// null where there is no value.
[[nodiscard]] inline QJsonValue toJson(std::optional<double> value)
{
    return value && std::isfinite(*value) ? QJsonValue(*value) : QJsonValue();
}

template <typename Item>
[[nodiscard]] QJsonArray toJson(const std::vector<Item>& items)
{
    QJsonArray array;
    for (const Item& item : items)
        array.append(toJson(item));
    return array;
}

} // namespace pb::io
