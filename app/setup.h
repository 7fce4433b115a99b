#pragma once

#include "app/arguments.h"
#include "core/project/project_file.h"

/// The options that commands share, and what they mean.
namespace pb::app {

/// How to read a file.
[[nodiscard]] Options readingOptions();
/// Those, and which of its channels to analyse.
[[nodiscard]] Options recordingOptions();
[[nodiscard]] Options scenarioOptions();
/// A recording or a scenario, and a range of it.
[[nodiscard]] Options sourceOptions();
[[nodiscard]] Options estimatorOptions();
[[nodiscard]] Option rateOption();
[[nodiscard]] Option tpeWindowOption();
[[nodiscard]] Options standardOptions();

[[nodiscard]] std::shared_ptr<const io::Recording> recordingFrom(const Arguments& arguments, const QString& path);
/// Empty if neither --preset nor --scenario is given.
[[nodiscard]] std::optional<signal::Scenario> scenarioFrom(const Arguments& arguments);

[[nodiscard]] bool isProjectFile(const QString& path);

/// The project in `file` if it is one, or else the default, with the estimators, the standard and the rate that the
/// arguments change.
[[nodiscard]] project::SavedProject projectFrom(const Arguments& arguments, const QString& file);

struct Setup {
    project::Project project;
    QJsonObject view;
    engine::Source source;
    engine::TimeSpan range;
    std::shared_ptr<const io::DeviceFrames> device;

    [[nodiscard]] analyses::ComparisonSettings settings() const;
};

/// Reads `file`, a recording or a project, if there is one. With a scenario as well, the file is that scenario played,
/// and has its truth. Throws InputError.
[[nodiscard]] Setup setupFrom(const Arguments& arguments, const QString& file);

} // namespace pb::app
