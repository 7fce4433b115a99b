#pragma once

#include "core/analyses/comparison/comparison.h"

#include <QJsonObject>

/// What it takes to repeat a result.
namespace pb::analyses {

[[nodiscard]] std::string programVersion();

/// The start of every JSON result: its format, that format's version, and the program's.
[[nodiscard]] QJsonObject resultHeader(const std::string& format);
/// The same, with the source and the warnings.
[[nodiscard]] QJsonObject resultHeader(const std::string& format, const engine::Source& source,
                                       const std::vector<Message>& warnings);

/// The files that a source and the user's own estimators came from. `source` may be null.
[[nodiscard]] std::vector<io::FileRead> readsOf(const engine::Source* source,
                                                const std::vector<estimators::Spec>& specs);
[[nodiscard]] QJsonObject readJson(const io::FileRead& read);

/// The whole scenario, or the recording's files with their checksums and channels.
[[nodiscard]] QJsonObject sourceJson(const engine::Source& source);

/// The command that gives the same result, built up option by option.
class CommandLine {
public:
    explicit CommandLine(const std::string& command) : m_words{"phasorbench", command} {}

    CommandLine& add(const std::string& word);
    CommandLine& add(const std::string& option, const std::string& value);
    CommandLine& add(const std::string& option, double value);
    CommandLine& addSource(const engine::Source& source);
    CommandLine& addScenario(const signal::Scenario& scenario);
    CommandLine& addEstimators(const std::vector<estimators::Spec>& specs);
    CommandLine& addStandard(const standards::Profile& profile, standards::PerformanceClass performanceClass);
    /// The estimators, the rate, the standard and TPE's window.
    CommandLine& addSettings(const ComparisonSettings& settings);
    /// Nothing if `range` is the source's whole span.
    CommandLine& addRange(const engine::Source& source, engine::TimeSpan range);

    /// Quoted for a POSIX shell.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] const std::vector<std::string>& words() const { return m_words; }

private:
    std::vector<std::string> m_words;
};

[[nodiscard]] CommandLine commandFor(const Comparison& comparison, engine::TimeSpan range);

} // namespace pb::analyses
