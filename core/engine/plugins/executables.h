#pragma once

#include <QString>

/// Where the programs are that run a user's code. One that is not found is given by its bare name, for the error to
/// show.
namespace pb::engine::plugins {

/// What PHASORBENCH_PYTHON names, or else the first of Python's usual names that is on the path.
[[nodiscard]] QString pythonInterpreter();

/// It is installed beside the bench. Another program that uses this library finds it on the path.
[[nodiscard]] QString libraryHost();

} // namespace pb::engine::plugins
