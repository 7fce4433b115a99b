#pragma once

#include "core/io/recording.h"

/// What the names and units of channels say of them.
namespace pb::analyses::record {

enum class Kind { Voltage, Current, Other };

/// A unit without its prefix: kV is 1000 of V. One that is neither volts nor amperes stays as it is.
struct BaseUnit {
    Kind kind = Kind::Other;
    std::string name;
    double factor = 1;
};

[[nodiscard]] BaseUnit baseUnitOf(std::string_view unit);

/// By its unit; without one, or in per unit, by the first letter of its name.
[[nodiscard]] Kind kindOf(const io::AnalogChannel& channel);

/// Whether one voltage, or three, are named like Uab, Ubc and Uca.
[[nodiscard]] bool areNamedAsBetweenPhases(const std::vector<std::string>& names);

/// What the names of three phases share, such as "Line 2" of "Ia Line 2". Empty if that is too short to name a circuit.
[[nodiscard]] QString stemOf(const std::vector<std::string>& names);

/// Whether a digital channel is named like a trip, a reclosure or a breaker's position.
[[nodiscard]] bool isNamedAsSwitching(const std::string& name);

} // namespace pb::analyses::record
