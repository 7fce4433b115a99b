#pragma once

#include "core/analyses/compliance/compliance.h"

#include <QJsonObject>

namespace pb::io {
class JsonNode;
}

namespace pb::analyses {

inline constexpr auto complianceFormat = "phasorbench-compliance";

/// As much of an earlier run as it takes to say what has changed.
struct Baseline {
    struct SetUp {
        std::string standard;
        std::string performanceClass; ///< empty if the standard has none
        double nominalHz = 0;
        int reportRate = 0;
        int phases = 0;
        double sampleRateHz = 0;
        std::optional<signal::Noise> noise;

        [[nodiscard]] static SetUp of(const ComplianceSettings& settings);
        bool operator==(const SetUp&) const = default;
    };

    /// A check that was measured. It goes by its keys, so that one of another release can still be read.
    struct Entry {
        std::string test;
        std::string label;
        std::string metric;
        double limit = 0;
        std::size_t points = 0;
        EarlierCheck outcome;

        bool operator==(const Entry&) const = default;
    };

    struct Estimator {
        std::string label;
        std::vector<Entry> checks;

        bool operator==(const Estimator&) const = default;
    };

    QString path; ///< of the file that it was read from, if any. That is never read again
    std::string programVersion;
    std::string firmware;
    SetUp setUp;
    std::vector<Estimator> estimators;

    [[nodiscard]] Message title() const;
    bool operator==(const Baseline&) const = default;
};

[[nodiscard]] Baseline baselineOf(const Compliance& compliance);
[[nodiscard]] Baseline::Entry entryOf(const Compliance& compliance, std::size_t requirement, const Check& check);

/// From the JSON of a run, as any release has written it. Throws InputError.
[[nodiscard]] Baseline readBaseline(const QString& path);
[[nodiscard]] bool isComplianceResult(const io::JsonNode& root);

/// Under the keys that a baseline is read from.
void writeSetUp(const Baseline::SetUp& setUp, QJsonObject& root);

/// How a project holds it: the part of that JSON which is read, and the `path`.
[[nodiscard]] QJsonObject keptJsonOf(const Baseline& baseline);
/// Throws InputError.
[[nodiscard]] Baseline keptBaselineFrom(const QJsonObject& object);

} // namespace pb::analyses
