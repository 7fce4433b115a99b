#pragma once

#include <functional>
#include <string>

/// Every figure is a ratio of two things measured in the same run, so that it means the same on another machine.
namespace pb::benchmark {

/// The shortest of several runs, which is the one least disturbed.
[[nodiscard]] double bestSeconds(const std::function<void()>& work, int runs);

/// Of one run, without the time in which other programs had the core.
[[nodiscard]] double processorSeconds(const std::function<void()>& work);

/// Does something once, and says how many seconds it took.
using Timing = std::function<double()>;

/// The median, over some rounds, of the time of `work` over that of `reference` just before and just after it. A
/// machine's speed drifts, so only times taken together can be compared.
[[nodiscard]] double timesAsLong(const Timing& work, const Timing& reference, int rounds);
/// The same by the clock, against md5sum on a file.
[[nodiscard]] double timesMd5sum(const std::function<void()>& work, const std::string& path);

/// An Eigen product of a 6×385 matrix with a vector, using the CPU's vector instructions, as it is just now. Measuring
/// it takes under a millisecond.
[[nodiscard]] double floorSeconds();

/// One row of the table. A target of zero means that there is none.
void report(const std::string& work, double figure, const std::string& unit, double target, bool isLeast = false);
/// A time, with its ratio to the floor.
void reportTime(const std::string& work, double seconds, double targetSeconds);

// Each is defined in the file of its name.
void estimators();
void compliance();
void files();
void phasors();
void captures();
void streams();
void window();
void scaling();

} // namespace pb::benchmark
