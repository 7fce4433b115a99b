#pragma once

#include "core/analyses/comparison/comparison.h"
#include "core/analyses/papers/reproduction.h"
#include "core/io/text/json.h"

/// What the files of the single papers share.
namespace pb::analyses::papers {

// Each is defined in the file of its paper, and is given that paper's published values.
void reproduceTwls(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);
void reproduceTwoWindowDft(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);
void reproducePhaseDifference(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);
void reproduceTpe(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);
void reproduceTaylorOscillation(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);

[[nodiscard]] std::vector<double> numbersOf(const io::JsonNode& list);

/// A tone of unit peak, as the papers have it, lasting a second.
[[nodiscard]] signal::Scenario unitTone(double frequencyHz, double sampleRateHz, double angleDeg = 0);

/// With a report at every sample, and without TPE.
[[nodiscard]] Comparison atEverySample(const signal::Scenario& scenario, const std::vector<std::string>& specs,
                                       engine::Progress& progress);

/// Infinite if any report is invalid.
[[nodiscard]] double worstOf(const Trace& trace, metrics::Metric metric);

/// `valueOf` each valid report up to `untilS`.
[[nodiscard]] Figure::Series seriesOf(const Message& name, const Trace& trace, double untilS,
                                      const std::function<double(std::size_t)>& valueOf);

[[nodiscard]] Figure overTime(const Message& title, const std::string& unit, std::vector<Figure::Series> series);

/// The one slip that would make a value printed to that many decimals agree: of the decimal point, of the first digit,
/// or of two neighbouring digits. Empty if there is none, or if `tolerance` is so wide that chance would give one.
[[nodiscard]] Message misprintOf(double published, int decimals, double computed, double tolerance);

/// One line of a Grid that lists claims.
void addClaim(Grid& grid, const Message& claim, Cell cell);

} // namespace pb::analyses::papers
