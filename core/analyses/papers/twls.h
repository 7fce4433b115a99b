#pragma once

#include "core/analyses/papers/experiments.h"

/// What the tables and the figures of the TWLS paper share.
namespace pb::analyses::papers::twls {

inline constexpr double rateHz = 2000;
inline constexpr int seeds = 20;
inline constexpr auto tracked = "twls-tracked";

[[nodiscard]] inline signal::Scenario withSeed(signal::Scenario scenario, int seed)
{
    if (scenario.noise)
        scenario.noise->seed = seed;
    return scenario;
}

void addFiguresAndClaims(Reproduction& result, const io::JsonNode& published, engine::Progress& progress);

} // namespace pb::analyses::papers::twls
