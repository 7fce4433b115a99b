#pragma once

#include "core/engine/stream/feed.h"
#include "core/engine/stream/server.h"
#include "core/io/c37118/data.h"

namespace pb::engine::stream {

/// How a programme's estimates are put into frames: one PMU with one phasor, all in floats, in volts or amperes.
class Framing {
public:
    /// Throws InputError if C37.118.2 cannot carry the programme.
    Framing(const Programme& programme, std::uint16_t id);

    [[nodiscard]] const Server::Description& description() const { return m_description; }
    [[nodiscard]] const std::vector<Message>& warnings() const { return m_warnings; }
    /// Counts a change of configuration, if this one differs from the one that it follows.
    void follow(const Framing& earlier);

    /// Of that report of a UTC second.
    [[nodiscard]] io::c37118::Stamp stampOf(std::int64_t second, int report) const;
    /// An estimate that could not be made is sent as absent, and flagged in STAT.
    [[nodiscard]] std::string frameOf(io::c37118::Stamp stamp, const estimators::Outcome& outcome) const;

    /// Stamps are in microseconds.
    static constexpr std::uint32_t timeBase = 1'000'000;

private:
    std::uint16_t m_id;
    Server::Description m_description;
    double m_unitFactor = 1;
    std::vector<Message> m_warnings;
};

} // namespace pb::engine::stream
