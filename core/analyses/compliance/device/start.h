#pragma once

#include "core/analyses/compliance/device/returned.h"

/// On which second of a device's clock a record began to play. Only whole seconds are tried, and only by how the phasor
/// changes from each second to the next, so no error of gain, angle or time is fitted away.
namespace pb::analyses {

struct Placement {
    enum class Basis {
        Found,   ///< the phasors show it
        Given,   ///< by the user
        Assumed, ///< the file's times count from the record's first sample
    };

    std::size_t record = 0;
    std::size_t file = 0;
    std::int64_t startSecond = 0;
    Basis basis = Basis::Found;
};

/// One for each of those records of the plan that some file covers. Throws InputError if a file covers none, or if it
/// is not clear where a record is.
[[nodiscard]] std::vector<Placement> placeRecords(const DevicePlan& plan, const std::vector<std::size_t>& records,
                                                  const std::vector<ReturnedPhasors>& files,
                                                  std::vector<Message>& warnings);

/// As the file's clock has it: a date and time, a time of day, or seconds.
[[nodiscard]] Message startText(const ReturnedPhasors& file, std::int64_t second);

} // namespace pb::analyses
