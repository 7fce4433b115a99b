#pragma once

#include "core/analyses/compliance/choices.h"
#include "core/io/formats.h"

/// The options that say how a file is read, and reading it as they ask.
namespace pb::project {

/// How to read a file.
[[nodiscard]] io::Options readingOptions();
/// How to read a file of phasors that is graded.
[[nodiscard]] io::Options mappingOptions();
/// Without the one that chooses a phasor to grade, for which there is --channel.
[[nodiscard]] io::Options phasorFileOptions();
/// `mapping`, as those options change it. Throws InputError.
[[nodiscard]] io::PhasorMapping mappingAsAsked(const io::GivenOptions& given, io::PhasorMapping mapping = {});
/// `problem`, and the option that settles it.
[[nodiscard]] Message withOptionNamed(const Message& problem, io::OptionNeeded::Option needed);
/// Throws InputError; where the file is ambiguous, it names the option that settles it.
[[nodiscard]] io::Contents readAsAsked(const io::GivenOptions& given, const QString& path, io::ReadOptions options,
                                       const io::PhasorMapping& mapping);

/// --plan, --device, and how to read that device's files.
[[nodiscard]] io::Options deviceTestOptions();
/// Those options, which say whether a device or the estimators are judged. Throws InputError.
void chooseDeviceTest(analyses::ComplianceChoices& choices, const io::GivenOptions& given);

} // namespace pb::project
