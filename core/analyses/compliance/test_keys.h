#pragma once

#include "core/analyses/compliance/compliance.h"

#include <QStringList>

/// Which tests a run has, and the keys that they go by in options and files.
namespace pb::analyses {

[[nodiscard]] std::vector<std::string> keysOf(const std::vector<standards::Test>& tests);
/// The tests that have one of these keys, in any case.
[[nodiscard]] std::vector<standards::Test> testsNamed(const QStringList& keys);
/// Throws InputError, naming `owner`, unless one of its `tests` has that key.
void requireTestAmong(const std::vector<standards::Test>& tests, const std::string& key, const Message& owner);

// Of the tests that the profile has for the class, the system and the rate. These throw InputError.
[[nodiscard]] std::vector<standards::Test> wantedTests(const ComplianceSettings& settings);
[[nodiscard]] std::vector<standards::Test> testsLeftOut(const ComplianceSettings& settings);

} // namespace pb::analyses
