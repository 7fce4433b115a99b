#pragma once

#include "core/engine/plugins/program.h"
#include "core/engine/runner.h"

namespace pb::engine::plugins {

/// Runs a user's estimator over a waveform: each unbroken run of samples is one signal to it.
class ProgramRunner final : public Runner {
public:
    /// Starts the program and measures its latency. `program` and `progress` must outlive this.
    ProgramRunner(const Program& program, QJsonObject settings, const estimators::Sampling& sampling, int phases,
                  const Progress& progress);

    [[nodiscard]] double reachS() const override;
    [[nodiscard]] std::size_t reportsPerCall() const override { return SIZE_MAX; }
    [[nodiscard]] std::vector<estimators::Outcome> run(const signal::Waveform& waveform,
                                                       std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> latencyS(const signal::Waveform& waveform,
                                                 std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::optional<double> probedLatencyS(const signal::Waveform& waveform,
                                                       std::span<const signal::Instant> instants) const override;
    [[nodiscard]] std::vector<Message> notes() const override { return m_traits.missedConventions; }

private:
    /// Samples first … end − 1 of a stretch, none of them missing.
    struct Piece {
        const signal::Stretch& stretch;
        std::int64_t first = 0;
        std::int64_t end = 0;
    };

    /// Around the first of `instants`, whose sample is there, and as far towards the last as there are any.
    [[nodiscard]] Piece pieceFor(const signal::Stretch& stretch, std::span<const signal::Instant> instants) const;
    /// Of `count` phases together.
    [[nodiscard]] Request requestFor(Piece piece, std::span<const signal::Instant> instants, std::size_t firstPhase,
                                     std::size_t count) const;
    [[nodiscard]] std::vector<estimators::Outcome> runOn(Piece piece, std::span<const signal::Instant> instants) const;
    /// Empty if those phases are flat.
    [[nodiscard]] std::optional<Answer> ask(Piece piece, std::span<const signal::Instant> instants,
                                            std::size_t firstPhase, std::size_t count) const;

    const Program& m_program;
    QJsonObject m_settings;
    const Progress& m_progress;
    estimators::Sampling m_sampling;
    Hello m_hello;
    Program::Traits m_traits;
};

} // namespace pb::engine::plugins
