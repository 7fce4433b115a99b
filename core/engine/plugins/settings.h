#pragma once

#include "core/estimators/method.h"

#include <QJsonArray>
#include <QJsonObject>

/// The settings of a user's estimator. Only the running program can declare them, so until it has, values that a
/// project or a command gives have stand-ins for parameters.
namespace pb::engine::plugins {

/// Of the Python host's list, whose items have `key`, `kind`, `default` and perhaps `options`.
[[nodiscard]] std::vector<estimators::Parameter> declaredParameters(const QJsonArray& declared);

/// Parameters that take these numbers and words. Their defaults are not known, so every value counts as a change.
[[nodiscard]] std::vector<estimators::Parameter> standInParameters(const QJsonObject& values);

/// Reads `key=value,key=value`. Throws InputError, naming `owner`.
[[nodiscard]] QJsonObject parseValues(const std::string& owner, const QString& text);

[[nodiscard]] QJsonObject allValues(const estimators::Spec& spec);
[[nodiscard]] QJsonObject changedValues(const estimators::Spec& spec);

/// Throws InputError on an unknown key, or a value that does not suit its key.
[[nodiscard]] estimators::Spec withValues(estimators::Spec spec, const QJsonObject& values);
/// The same, but leaves out what it cannot take.
[[nodiscard]] estimators::Spec withValuesThatFit(estimators::Spec spec, const QJsonObject& values);

} // namespace pb::engine::plugins
