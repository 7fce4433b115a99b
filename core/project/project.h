#pragma once

#include "core/analyses/table.h"
#include "core/project/figure_style.h"
#include "core/project/stream_choices.h"

namespace pb::project {

/// A line of the estimator list.
struct EstimatorEntry {
    estimators::Spec spec;
    bool enabled = true;
    int colour = 0;   ///< a position in the palette
    std::string name; ///< kept beside the spec, which is made anew when a user's program changes

    [[nodiscard]] estimators::Spec namedSpec() const { return spec.named(name); }
    bool operator==(const EstimatorEntry&) const = default;
};

/// The order of the Live page's scoreboard.
struct ScoreOrder {
    QString column; ///< such as "tve_pct.worst"; empty for the order of the estimators
    bool descending = false;

    [[nodiscard]] static const io::Fields<ScoreOrder>& fields();
    bool operator==(const ScoreOrder&) const = default;
};

struct DeviceChoice {
    QString path;
    io::PhasorMapping mapping;
    int colour = 0; ///< a position in the palette

    bool operator==(const DeviceChoice&) const = default;
};

/// A file of samples or of phasors.
struct RecordingChoice {
    QString path;
    io::ReadOptions options;
    engine::Selection selection;
    bool playsScenario = false; ///< the recording is the project's scenario, which is then its truth
    std::optional<DeviceChoice> device;
    io::PhasorMapping mapping; ///< for a file that holds phasors itself

    bool operator==(const RecordingChoice&) const = default;
};

/// The whole set-up of the bench.
struct Project : analyses::CommonChoices {
    signal::Scenario scenario;
    std::optional<RecordingChoice> recording;
    bool usesRecording = false; ///< the other source is kept, to come back to
    std::vector<EstimatorEntry> estimators;
    analyses::Choices choices;
    io::UnknownKeys::Values unknown; ///< what its file held under keys that mean nothing here; saving keeps it
    FigureStyle figure;
    ScoreOrder scoreOrder;
    StreamChoices stream;

    template <typename Own>
    [[nodiscard]] const Own& of() const
    {
        return std::get<Own>(choices);
    }
    template <typename Own>
    [[nodiscard]] Own& of()
    {
        return std::get<Own>(choices);
    }

    [[nodiscard]] std::vector<estimators::Spec> specs() const;
    [[nodiscard]] std::vector<estimators::Spec> enabledSpecs() const;
    [[nodiscard]] std::vector<int> enabledColours() const;
    /// Those, and the device's if there is one.
    [[nodiscard]] std::vector<int> traceColours() const;

    /// Of the scenario. The reporting rate goes back to one a cycle, since the two systems share few rates.
    void setNominal(double nominalHz);

    /// Resets the choices that are times within the signal, or channels of it.
    void forgetSignal();

    /// A position in the palette that no trace has, and that is no built-in method's own.
    [[nodiscard]] int freeColour() const;
    /// Appends an estimator. A built-in method has a colour of its own; a second use of it takes one that is free.
    void add(const estimators::Spec& spec, bool enabled = true);
    void remove(std::size_t estimator);
    void setEnabled(std::size_t estimator, bool enabled);
    /// An empty name gives it back its own label, and one that is taken gets a number. Throws InputError.
    void rename(std::size_t estimator, std::string_view name);

    /// A trace is known by its position in the palette, so one that has `to` already takes `from` in exchange.
    void recolour(int from, int to);
    /// The colour of the only trace that charts show.
    [[nodiscard]] std::optional<int> shownAlone() const;
    /// Shows that trace alone, ticking it if need be; or all of them again, if it is alone already.
    void toggleAlone(int colour);

    bool operator==(const Project&) const = default;
};

/// Every built-in estimator listed, the default line-up ticked, on a signal that tells them apart.
[[nodiscard]] Project defaultProject();

} // namespace pb::project
