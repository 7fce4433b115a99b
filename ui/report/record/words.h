#pragma once

#include "core/analyses/record/view.h"
#include "ui/charts/format.h"

/// How a record's quantities are named and written.
namespace pb::ui::report {

namespace record = analyses::record;

/// "Va", "Vbc" or "Ic"; for one phase alone, "V" or "I".
[[nodiscard]] QString symbolOf(const record::Phases& phases, record::Kind kind, std::size_t phase);

[[nodiscard]] QString nameOf(record::Quantity quantity);
/// With k0, where that bears on it.
[[nodiscard]] QString loopName(const record::Circuit& circuit, const record::View& view);
[[nodiscard]] QString sideName(const record::Record& record);

/// `unit` if the circuit is in volts and amperes, and else none.
[[nodiscard]] QString unitIn(const record::Circuit& circuit, const QString& unit);
/// Watts and vars take the prefixes that volts do.
[[nodiscard]] Prefixed powerPrefixFor(double size, const QString& unit);
[[nodiscard]] QString formatPower(std::optional<double> value, const QString& unit);

[[nodiscard]] QString formatSize(record::Phasor phasor, const QString& unit, int digits = 4);
/// From `reference`. A phasor of zero has none.
[[nodiscard]] QString formatAngle(record::Phasor phasor, dsp::Complex reference = 1);
[[nodiscard]] QString formatTime(double timeS);

/// What angles are shown from: the first voltage that is there, or else the first current.
[[nodiscard]] dsp::Complex referenceOf(const record::Phasors& phasors);

/// Why the circuit gives no power, or no impedance of that loop. Empty if it does.
[[nodiscard]] QString whyNoPower(const record::Record& record);
[[nodiscard]] QString whyNoImpedance(const record::Record& record, record::Loop loop);
/// What a chart of estimates says while it has none.
[[nodiscard]] QString whyNoEstimate(const record::Trends& trends);

/// When the disturbance began, and what changes most from cursor A to cursor B.
[[nodiscard]] QString headlineOf(const record::Record& record, const record::View& view);

} // namespace pb::ui::report
