#pragma once

#include "core/analyses/context.h"
#include "core/analyses/phasors/agreement.h"
#include "core/analyses/phasors/quality.h"

namespace pb::analyses {

/// A look at a file of phasors: how good each device's data is, and one channel's curves, perhaps against another's.
struct Inspection {
    io::PhasorFilePtr file;
    engine::Source source;              ///< of the one or two channels
    std::vector<PhasorSeries> series;   ///< of each of those
    std::vector<DeviceQuality> quality; ///< of each device of the file
    std::optional<Agreement> agreement;
    Message verdict;
    std::vector<Message> warnings;

    /// The position of the first channel's device.
    [[nodiscard]] std::size_t device() const;
};

/// `against` names a second channel, or is empty. Throws InputError or Cancelled.
[[nodiscard]] Inspection inspect(const ChosenPhasors& chosen, const QString& against, engine::Progress& progress);

} // namespace pb::analyses
