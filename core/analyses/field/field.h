#pragma once

#include "core/analyses/field/families.h"
#include "core/analyses/field/judge.h"

/// Estimators scored on the field presets and on random draws. There are no limits, and so no verdict.
namespace pb::analyses {

struct FieldSettings {
    std::vector<estimators::Spec> estimators;
    FieldSystem system;
    std::optional<Family> family; ///< empty for all
    int draws = 0;                ///< of each family
    int seed = 1;                 ///< of each family's first draw; the others count up from it

    bool operator==(const FieldSettings&) const = default;
};

/// Over the draws, of each one's worst error. For a preset the three are the same.
struct Spread {
    double median = 0;
    double p95 = 0;
    double worst = 0;
    std::size_t worstDraw = 0; ///< its place in the case
    double worstTimeS = 0;
    std::size_t draws = 0; ///< those that have such an error
};

/// One estimator on one case.
struct CaseScore {
    ReportCounts reports; ///< summed over the draws
    std::map<metrics::Metric, Spread> errors;

    /// Null if no valid report has that metric.
    [[nodiscard]] const Spread* error(metrics::Metric metric) const;
};

/// A preset, or the draws of one family.
struct FieldCase {
    struct Draw {
        signal::Scenario scenario;
        std::optional<int> seed; ///< empty for a preset
    };

    std::string id;
    Message label;
    std::vector<Draw> draws;
    std::vector<CaseScore> scores; ///< one for each estimator

    [[nodiscard]] bool isPreset() const { return !draws.front().seed; }
    [[nodiscard]] bool isEvent() const { return !signal::edgesS(draws.front().scenario).empty(); }
};

struct FieldEstimator {
    std::string label;
    Message problem;                ///< why it could not run on some signal, whose reports then count as invalid
    std::optional<double> latencyS; ///< the longest on any signal
    std::optional<double> costS;    ///< of one estimate, as the mean over the presets
};

struct FieldScores {
    FieldSettings settings;
    std::vector<FieldEstimator> estimators;
    std::vector<FieldCase> cases; ///< presets, then families
    std::vector<Message> warnings;
};

/// Throws InputError or Cancelled.
[[nodiscard]] FieldScores runField(const FieldSettings& settings, engine::Progress& progress);

/// Scores, and the metric by which they are ranked and drawn.
struct FieldResult {
    std::shared_ptr<const FieldScores> scores;
    metrics::Metric metric = metrics::Metric::Tve;
};

} // namespace pb::analyses
