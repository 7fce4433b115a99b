#include "core/engine/plugins/latency.h"

#include "core/input_error.h"
#include "core/signal/noise.h"

#include <algorithm>

namespace pb::engine::plugins {
namespace {

/// Reports can lie differently between samples, and within an estimator's own blocks.
constexpr int mostReportsProbed = 12;

/// Rounding, such as an FFT spreads over a whole signal, is no change.
bool differ(const std::optional<estimators::Estimate>& a, const std::optional<estimators::Estimate>& b)
{
    if (!a || !b)
        return a.has_value() != b.has_value();
    return std::abs(a->phasor - b->phasor) > 1e-11 * std::abs(a->phasor) ||
           std::abs(a->frequencyHz - b->frequencyHz) > 1e-9 || std::abs(a->rocofHzPerS - b->rocofHzPerS) > 1e-5;
}

/// A steady signal, and the same one switching to a quite different one at a chosen sample.
class Probe {
public:
    Probe(const estimators::Sampling& sampling, int phases, int count) : m_steady(phases), m_other(phases)
    {
        for (int k = 0; k < phases; ++k) {
            for (int n = 0; n < count; ++n) {
                const double angleRad = dsp::twoPi * (1.002 * sampling.nominalHz * n / sampling.sampleRateHz - k / 3.0);
                m_steady[k].push_back(141 * std::cos(angleRad + 0.4));
                m_other[k].push_back(170 * std::cos(angleRad + 0.9) + 20 * signal::gaussianAt(1, k, n));
            }
        }
    }

    /// The spans last until the next call.
    [[nodiscard]] std::vector<std::span<const double>> changedFrom(int sample)
    {
        m_changed = m_steady;
        for (std::size_t k = 0; k < m_changed.size(); ++k)
            std::copy(m_other[k].begin() + sample, m_other[k].end(), m_changed[k].begin() + sample);
        return {m_changed.begin(), m_changed.end()};
    }

private:
    std::vector<std::vector<double>> m_steady;
    std::vector<std::vector<double>> m_other;
    std::vector<std::vector<double>> m_changed;
};

} // namespace

Padding reportsAround(int reportRate, double leadInS)
{
    return {std::min(static_cast<int>(reportRate * std::max(leadInS - 0.75, 0.0)), 1000), std::min(reportRate / 3, 20)};
}

double measureLatencyS(const std::function<Answer(const Request&)>& ask, const estimators::Sampling& sampling,
                       int phases, double leadInS)
{
    const int probed = std::min(sampling.reportRate, mostReportsProbed);
    const Padding padding = reportsAround(sampling.reportRate, leadInS);
    Request request{sampling};
    for (int i = -padding.before; i < probed + padding.after; ++i)
        request.timesS.push_back(std::ceil(leadInS) + static_cast<double>(i) / sampling.reportRate);
    const auto count =
        static_cast<int>((request.timesS[padding.before + probed - 1] + lookAheadS) * sampling.sampleRateHz) + 2;
    Probe probe(sampling, phases, count);
    const auto answerFor = [&](int firstChanged) {
        request.phases = probe.changedFrom(firstChanged);
        return ask(request);
    };
    const Answer steady = answerFor(count);
    if (!std::ranges::equal(steady, answerFor(count), std::not_fn(differ)))
        throw InputError(msg("it gave two different answers for one signal. Keep no state from one call to the next, "
                             "and seed any random numbers."));

    if (std::ranges::none_of(steady, [](const auto& report) { return report.has_value(); }))
        throw InputError(msg("it gave no valid report for a steady signal."));

    double latencyS = 0;
    for (int report = padding.before; report < padding.before + probed; ++report) {
        const double timeS = request.timesS[report];
        const auto matters = [&](int sample) { return differ(steady[report], answerFor(sample)[report]); };
        int read = static_cast<int>((timeS + latencyS) * sampling.sampleRateHz + 1e-6) + 1;
        if (!matters(read))
            continue;
        for (int unread = count; unread - read > 1;) {
            const int middle = (read + unread) / 2;
            (matters(middle) ? read : unread) = middle;
        }
        latencyS = read / sampling.sampleRateHz - timeS;
        if (latencyS >= lookAheadS)
            return lookAheadS;
    }
    return latencyS;
}

} // namespace pb::engine::plugins
