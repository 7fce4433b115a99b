#pragma once

#include "core/analyses/context.h"
#include "core/io/fields.h"

namespace pb::analyses {

/// The command that gives the same result, built up option by option.
class CommandLine {
public:
    CommandLine() = default;
    explicit CommandLine(const QString& command) : m_words{"phasorbench", command} {}

    CommandLine& add(const QString& word);
    /// Nothing for a null.
    CommandLine& add(const io::Option& option, const QJsonValue& value);
    /// Those of these members that have a value.
    template <typename Owner, typename... T>
    CommandLine& addFrom(const Owner& owner, T Owner::*... members)
    {
        (add(io::settingOf(members).option, io::settingOf(members).get(owner)), ...);
        return *this;
    }

    /// The samples and each channel of phasors; without samples, one or two channels of one file.
    CommandLine& addSource(const engine::Source& source);
    CommandLine& addScenario(const signal::Scenario& scenario);
    CommandLine& addEstimators(const std::vector<estimators::Spec>& specs);
    /// Those that differ from their defaults.
    CommandLine& addReading(const io::ReadOptions& options);
    /// Nothing if `range` is the source's whole span.
    CommandLine& addRange(const engine::Source& source, engine::TimeSpan range);

    /// Quoted for a POSIX shell.
    [[nodiscard]] QString text() const;

private:
    void addRecording(const engine::Source& source);
    void addPhasorsAlone(const engine::Source& source);
    void addMapping(const io::PhasorMapping& mapping);

    QStringList m_words;
};

} // namespace pb::analyses
