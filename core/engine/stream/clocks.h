#pragma once

#include "core/signal/instant.h"

#include <chrono>

namespace pb::engine::stream {

/// The computer's clock, from 1970. It may be set at any moment, so it never measures a wait.
[[nodiscard]] inline signal::Instant utcNow()
{
    using namespace std::chrono;
    const auto now = system_clock::now().time_since_epoch();
    const auto whole = floor<seconds>(now);
    return {whole.count(), duration<double>(now - whole).count()};
}

/// A clock that only ever runs on, from no time in particular.
[[nodiscard]] inline double steadyNowS()
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// For a timer, which must not fire early.
[[nodiscard]] inline std::chrono::milliseconds wholeMilliseconds(double seconds)
{
    return std::chrono::ceil<std::chrono::milliseconds>(std::chrono::duration<double>(seconds > 0 ? seconds : 0));
}

struct Arrival {
    signal::Instant utc;
    double steadyS = 0;

    [[nodiscard]] static Arrival now() { return {utcNow(), steadyNowS()}; }
};

} // namespace pb::engine::stream
