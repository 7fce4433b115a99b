#pragma once

#include "core/estimators/estimator.h"

#include <QByteArray>

/// Version 1 of the messages between the bench and a user's estimator. docs/plug-ins.md describes them.
namespace pb::engine::plugins {

/// What a program says about itself when it starts.
struct Hello {
    bool takesThreePhases = false;
    double leadInS = 0; ///< how much signal it wants before the first report that counts
};

/// One whole signal. Time counts from its first sample.
struct Request {
    estimators::Sampling sampling;
    std::vector<std::span<const double>> phases;
    std::vector<double> timesS;
};

/// For each instant, a phasor against cos(2π·nominal·t); empty where the program gave none.
using Answer = std::vector<std::optional<estimators::Estimate>>;

[[nodiscard]] QByteArray encode(const Request& request);

// Each of these takes all that a program has sent so far. It is empty until that is a whole message, and throws
// InputError as soon as it cannot become one.
[[nodiscard]] std::optional<Hello> decodeHello(const QByteArray& bytes);
[[nodiscard]] std::optional<Answer> decodeAnswer(const QByteArray& bytes, std::size_t reports);

} // namespace pb::engine::plugins
