#pragma once

#include "core/estimators/estimator.h"

#include <QByteArray>
#include <QJsonArray>
#include <QJsonObject>

/// Version 1 of the messages between the bench and a user's estimator. docs/plug-ins.md describes them.
namespace pb::engine::plugins {

/// The bench's own hosts, for Python and for libraries, add to version 1. They come with the bench, so this may change.
/// - Their greeting goes on with the ADC's bits, a count of words, and that much JSON, which declares the settings.
/// - `PBVALUES`, a count of words and that much JSON give the Python host the settings for the next signal.
/// - Each report has a fifth value: 1 if it leaves out the frequency, plus 2 if it leaves out ROCOF.
enum class Dialect { Version1, Host };

/// What a program says about itself when it starts.
struct Hello {
    bool takesThreePhases = false;
    double leadInS = 0;  ///< how much signal it wants before the first report that counts
    int adcBits = 0;     ///< 0 for floating-point samples
    QJsonArray settings; ///< as declaredParameters() reads them
};

/// One whole signal. Time counts from its first sample.
struct Request {
    estimators::Sampling sampling;
    std::vector<std::span<const double>> phases;
    std::vector<double> timesS;
};

/// For each instant, a phasor against cos(2π·nominal·t); empty where the program gave none. An absent frequency
/// or ROCOF is NaN.
using Answer = std::vector<std::optional<estimators::Estimate>>;

[[nodiscard]] QByteArray encode(const Request& request);
[[nodiscard]] QByteArray encode(const QJsonObject& settings);

// Each of these takes all that a program has sent so far. It is empty until that is a whole message, and throws
// InputError as soon as it cannot become one.
[[nodiscard]] std::optional<Hello> decodeHello(const QByteArray& bytes, Dialect dialect = Dialect::Version1);
[[nodiscard]] std::optional<Answer> decodeAnswer(const QByteArray& bytes, std::size_t reports,
                                                 Dialect dialect = Dialect::Version1);

} // namespace pb::engine::plugins
