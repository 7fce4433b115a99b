#pragma once

#include "core/analyses/record/events.h"
#include "core/engine/built_in_runners.h"

namespace pb::analyses::record {

/// Where to look first.
struct Opening {
    engine::TimeSpan shown;   ///< the fast part
    engine::TimeSpan cursors; ///< A before the fault, and B in the middle of it
    std::size_t phase = 0;    ///< with the largest current, or else the voltage that changes most
    Loop loop = Loop::A;
};

/// All that can be read of a circuit without the estimators under test.
class Record {
public:
    /// Throws InputError.
    explicit Record(const CircuitRequest& request);

    [[nodiscard]] const CircuitRequest& request() const { return m_request; }
    [[nodiscard]] const engine::Source& source() const { return m_request.source; }
    [[nodiscard]] const Circuit& circuit() const { return m_circuit; }
    [[nodiscard]] const Opening& opening() const { return m_opening; }

    /// Onsets, the trigger and the edges of those digital channels, within the span and in order.
    [[nodiscard]] std::vector<Event> events(const std::vector<std::size_t>& digitals) const;
    /// Synchrophasors by a one-cycle DFT that is centred on `timeS`, which takes a few microseconds.
    [[nodiscard]] Phasors phasorsAt(double timeS) const;

private:
    [[nodiscard]] Opening findOpening() const;

    CircuitRequest m_request;
    Circuit m_circuit;
    std::vector<Event> m_onsets;
    std::optional<engine::WindowedRunner> m_dft; ///< empty if the sampling is too slow
    Opening m_opening;
};

using RecordPtr = std::shared_ptr<const Record>;

} // namespace pb::analyses::record
