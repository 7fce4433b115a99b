#pragma once

#include "core/message.h"
#include "core/signal/scenario.h"

#include <functional>
#include <string_view>

/// Every number in a Scenario, described once: files, the generator panel and validation all follow from this.
namespace pb::signal {

inline constexpr std::size_t mostListItems = 200;

struct Interval {
    double lowest = 0;
    double highest = 0;
};

struct Field {
    std::string key;
    Message label;
    std::string unit;
    Message help;
    Interval allowed;
    std::optional<Interval> usual; ///< the travel of a slider, for fields that deserve one
    bool whole = false;
    /// `item` counts from 0 within the field's component.
    std::function<double(const Scenario&, std::size_t item)> get;
    std::function<void(Scenario&, std::size_t item, double value)> set;

    /// Throws InputError, naming `path`, unless the field can take `value`.
    void check(double value, const std::string& path) const;
};

struct Component {
    enum class Presence { Always, Optional, List };

    std::string key; ///< empty for the fields of the scenario itself
    Message label;
    Presence presence = Presence::Always;
    std::vector<Field> fields;
    std::function<std::size_t(const Scenario&)> count;
    /// Appends an item with default values, or switches an optional component on.
    std::function<void(Scenario&)> add;
    std::function<void(Scenario&, std::size_t item)> remove;

    /// Such as `offset_hz`, `am.depth_pct` or `harmonics.2.phase_deg`; list items count from 1.
    [[nodiscard]] std::string path(std::size_t item, const Field& field) const;
};

[[nodiscard]] const std::vector<Component>& components();

/// One number of a scenario.
struct FieldAddress {
    const Component* component = nullptr;
    std::size_t item = 0;
    const Field* field = nullptr;
};

/// The field at `path`. Throws InputError.
[[nodiscard]] FieldAddress findField(std::string_view path);

/// Sets a field, adding its component if the scenario lacks it. Throws InputError on a value out of range.
void setField(Scenario& scenario, const FieldAddress& address, double value);

/// The components in one line of words, such as "50.5 Hz; harmonic 3 at 5 %".
[[nodiscard]] Message summarise(const Scenario& scenario);

} // namespace pb::signal
