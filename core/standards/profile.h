#pragma once

#include "core/standards/requirement.h"

#include <QByteArray>
#include <QString>

#include <map>
#include <memory>

namespace pb::standards {

/// A standard's tests and limits. docs/compliance.md describes the file.
struct Profile {
    struct Case {
        PerformanceClass performanceClass = PerformanceClass::P;
        int nominalHz = 0;
        int reportRate = 0;
        auto operator<=>(const Case&) const = default; // NOLINT(modernize-use-nullptr): a false alarm on <=>
    };

    QString reference; ///< what selects it: a built-in id, or the file's path
    QByteArray text;   ///< the file as it was read
    std::string id;
    std::string name;
    std::string shortName; ///< for the lines on charts
    std::vector<std::string> aliases;
    std::string note;
    bool hasClasses = true;
    bool provisional = false; ///< true if any of its limits is

    /// A profile without classes has the same requirements under both.
    std::map<Case, std::vector<Requirement>> cases;

    /// Empty if the profile does not cover that nominal frequency.
    [[nodiscard]] std::vector<int> reportRates(double nominalHz) const;

    /// Throws InputError, naming what the profile does cover.
    [[nodiscard]] const std::vector<Requirement>& requirements(PerformanceClass performanceClass, double nominalHz,
                                                               int reportRate) const;

    /// The name, with the class if it has classes, and the word "provisional" if it is.
    [[nodiscard]] Message title(std::optional<PerformanceClass> performanceClass = {}) const;
    [[nodiscard]] Message shortTitle(PerformanceClass performanceClass) const;
};

using ProfilePtr = std::shared_ptr<const Profile>;

// Limits are data, so these are defined beside the other formats, in io/profile.

/// The default comes first.
[[nodiscard]] const std::vector<ProfilePtr>& builtInProfiles();

/// A built-in profile by its id or an alias, or the user's own by its path. Throws InputError.
[[nodiscard]] ProfilePtr findProfile(const QString& idOrPath);

/// The user's own, named so that it cannot be taken for a built-in one. Throws InputError.
[[nodiscard]] ProfilePtr ownProfile(const QByteArray& text, const QString& path);

/// Works out every case, so that a mistake anywhere shows at once, with its key. Throws InputError.
[[nodiscard]] Profile parseProfile(const QByteArray& text, const QString& path);

} // namespace pb::standards
