#pragma once

#include "core/message.h"

#include <map>
#include <optional>

namespace pb::io {

/// How to read a table of phasors. Each setting has a name, which is also its command-line option; one that is not
/// given is worked out from the headings.
class PhasorMapping {
public:
    enum class Key {
        Time,
        Soc,
        Fracsec,
        Magnitude,
        Angle,
        Real,
        Imaginary,
        Frequency,
        Rocof,
        Valid,
        AngleUnit,
        MagnitudeKind,
        FrequencyKind,
        TimeBase,
        TimeOffset,
        Start,
        Rows,
        Phasor,
        Columns,
        DateOrder,
    };

    struct Setting {
        Key key;
        std::string name;
        Message label;
        Message help;
        std::vector<std::string> choices; ///< empty for a column, a number or text
        [[nodiscard]] bool isColumn() const { return key <= Key::Valid; }
    };

    [[nodiscard]] static const std::vector<Setting>& settings();
    [[nodiscard]] static const Setting& setting(Key key) { return settings()[static_cast<std::size_t>(key)]; }
    [[nodiscard]] static const std::string& nameOf(Key key) { return setting(key).name; }

    /// Empty text clears it. Throws InputError if it is not one of the setting's choices.
    void set(Key key, const std::string& text);
    [[nodiscard]] std::optional<std::string> get(Key key) const;

    /// Name and value of each setting that is given.
    [[nodiscard]] std::vector<std::pair<std::string, std::string>> asOptions() const;

    bool operator==(const PhasorMapping&) const = default;

private:
    std::map<Key, std::string> m_values;
};

} // namespace pb::io
