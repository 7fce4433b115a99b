#pragma once

#include "core/engine/plugins/program.h"

/// A user's estimator as a Spec, like a built-in one.
namespace pb::engine::plugins {

/// An estimator that runs the program with those `values` of its settings. Making it starts nothing. With `shortLabel`
/// it goes by its file's name.
[[nodiscard]] estimators::Spec programSpec(Program::Kind kind, const QString& target, bool shortLabel,
                                           const QJsonObject& values = {});

/// The estimator in a Python file, an Octave file, a shared library or an executable. It starts nothing.
[[nodiscard]] estimators::Spec specForFile(const QString& path);

/// The same estimator at its defaults, in new processes, which read its files again. It starts nothing.
[[nodiscard]] estimators::Spec restarted(const estimators::Spec& spec);

/// Starts the program, and gives the same estimator with the settings that it declares, at their defaults. It is empty
/// for a built-in method, if `spec` has those settings already, or if the program fails, which a run will report.
/// Throws Cancelled.
[[nodiscard]] std::optional<estimators::Spec> asDeclared(const estimators::Spec& spec, const Progress& progress);

/// asDeclared() with the values that `spec` has, or else `spec`. Throws InputError if the program does not take them.
[[nodiscard]] estimators::Spec withDeclaredSettings(const estimators::Spec& spec);

/// `python:FILE` or `lib:FILE`, which it starts, each perhaps with `:key=value,…`; `exec:COMMAND`; or what
/// estimators::parseSpec() reads. Throws InputError.
[[nodiscard]] estimators::Spec parseAnySpec(const QString& text);

} // namespace pb::engine::plugins
