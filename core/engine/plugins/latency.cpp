#include "core/engine/plugins/latency.h"

#include "core/dsp/kernels.h"
#include "core/input_error.h"
#include "core/signal/noise.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace pb::engine::plugins {
namespace {

/// Reports can lie differently between samples, and within an estimator's own blocks.
constexpr int mostReportsProbed = 12;

/// Rounding, such as an FFT spreads over a whole signal, is no change.
bool differ(const std::optional<estimators::Estimate>& a, const std::optional<estimators::Estimate>& b)
{
    if (!a || !b)
        return a.has_value() != b.has_value();
    const auto apart = [](double x, double y, double most) {
        return std::isnan(x) != std::isnan(y) || std::abs(x - y) > most;
    };
    return std::abs(a->phasor - b->phasor) > 1e-11 * std::abs(a->phasor) ||
           apart(a->frequencyHz, b->frequencyHz, 1e-9) || apart(a->rocofHzPerS, b->rocofHzPerS, 1e-5);
}

using Phases = std::vector<std::vector<double>>;

/// Asks about a signal whose end is replaced by an altered one.
class Probe {
public:
    Probe(const Ask& ask, Request request)
        : m_ask(ask), m_request(std::move(request)), m_original(m_request.phases), m_answer(ask(m_request))
    {
        if (!std::ranges::equal(m_answer, ask(m_request), std::not_fn(differ)))
            throw InputError(
                msg("it gave two different answers for one signal. Keep no state from one call to the next, "
                    "and seed any random numbers."));
        for (const std::span<const double> x : m_original) {
            const double size = dsp::measureLevel(x).acRms;
            std::vector<double>& change = m_change.emplace_back();
            for (int n = 0; n < std::ssize(x); ++n)
                change.push_back(x[n] + size * signal::gaussianAt(1, static_cast<int>(m_change.size()), n));
        }
    }

    /// The earliest of reports `first` to `last` that changes when the samples from `sample` on do, by that share.
    [[nodiscard]] std::optional<std::size_t> changedBy(int sample, double share, std::size_t first, std::size_t last)
    {
        Phases changed;
        for (const std::span<const double> x : m_original) {
            const std::span<const double> change = m_change[changed.size()];
            dsp::addScaled(std::span(changed.emplace_back(x.begin(), x.end())).subspan(sample), share,
                           change.subspan(sample));
        }
        m_request.phases.assign(changed.begin(), changed.end());
        const Answer answer = m_ask(m_request);
        for (std::size_t report = first; report <= last; ++report) {
            if (differ(m_answer[report], answer[report]))
                return report;
        }
        return std::nullopt;
    }

private:
    const Ask& m_ask;
    Request m_request;
    std::vector<std::span<const double>> m_original;
    Answer m_answer;
    Phases m_change;
};

Phases steadySignal(const Request& request, int phases, double overNominal, double noiseRms)
{
    const estimators::Sampling& sampling = request.sampling;
    const auto count = static_cast<int>((request.timesS.back() + lookAheadS) * sampling.sampleRateHz) + 2;
    Phases samples(phases);
    for (int k = 0; k < phases; ++k) {
        for (int n = 0; n < count; ++n) {
            const double cycles = overNominal * sampling.nominalHz * n / sampling.sampleRateHz - k / 3.0;
            samples[k].push_back(141 * std::cos(dsp::twoPi * cycles + 0.4) + noiseRms * signal::gaussianAt(2, k, n));
        }
    }
    return samples;
}

} // namespace

Padding reportsAround(int reportRate, double leadInS)
{
    return {std::min(static_cast<int>(reportRate * std::max(leadInS - 0.75, 0.0)), 1000), std::min(reportRate / 3, 20)};
}

double latencyOnS(const Ask& ask, Request request, std::span<const std::size_t> reports, double knownS)
{
    const double rateHz = request.sampling.sampleRateHz;
    const std::vector<double> timesS = request.timesS;
    const auto count = static_cast<int>(request.phases.front().size());
    Probe probe(ask, std::move(request));
    for (const std::size_t last : reports) {
        for (const double share : {0.3, 1e-3, 1e-7}) {
            int read = static_cast<int>((timesS[last] + knownS) * rateHz + 1e-6) + 1;
            const std::optional<std::size_t> report = read < count && knownS < lookAheadS
                                                          ? probe.changedBy(read, share, reports.front(), last)
                                                          : std::nullopt;
            if (!report)
                continue;
            for (int unread = count; unread - read > 1;) {
                const int middle = (read + unread) / 2;
                (probe.changedBy(middle, share, *report, *report) ? read : unread) = middle;
            }
            knownS = std::min(read / rateHz - timesS[*report], lookAheadS);
        }
    }
    return knownS;
}

double measureLatencyS(const Ask& ask, const estimators::Sampling& sampling, int phases, double leadInS)
{
    const Padding padding = reportsAround(sampling.reportRate, leadInS);
    const auto requestFor = [&](int reports) {
        Request request{sampling};
        for (int i = -padding.before; i < reports + padding.after; ++i)
            request.timesS.push_back(std::ceil(leadInS) + static_cast<double>(i) / sampling.reportRate);
        return request;
    };

    std::vector<std::size_t> successive(std::min(sampling.reportRate, mostReportsProbed));
    std::iota(successive.begin(), successive.end(), padding.before);
    Request request = requestFor(static_cast<int>(successive.size()));
    Phases samples = steadySignal(request, phases, 1.002, 0);
    request.phases.assign(samples.begin(), samples.end());
    if (std::ranges::none_of(ask(request), [](const auto& report) { return report.has_value(); }))
        throw InputError(msg("it gave no valid report for a steady signal."));
    double latencyS = latencyOnS(ask, request, successive, 0);

    // Within class P's range, so that an estimator is not held to a signal that its class excuses.
    const int reports = std::min(5 * sampling.reportRate, 600);
    request = requestFor(reports);
    for (const double overNominal : {0.97, 1.03}) {
        samples = steadySignal(request, phases, overNominal, 0.01);
        request.phases.assign(samples.begin(), samples.end());
        latencyS = latencyOnS(ask, request, std::array{successive.front(), successive.front() + reports - 1}, latencyS);
    }
    return latencyS;
}

} // namespace pb::engine::plugins
