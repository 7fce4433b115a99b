#include "core/estimators/adaptive_taylor/side_fit.h"

#include "core/dsp/kernels.h"
#include "core/estimators/adaptive_taylor/decay.h"
#include "core/estimators/derivatives.h"

#include <algorithm>

namespace pb::estimators::adaptive {
namespace {

using dsp::Complex;

constexpr int highestSideHarmonic = 13;
// The cycles that it takes to fit anything, a decay too, and a phasor of order 1 or 2.
constexpr double fewestCycles = 0.85;
constexpr double cyclesForADecay = 1.1;
constexpr std::array cyclesForOrder{0.0, 1.4, 2.0};
/// A higher order is taken if it leaves no more than this share of the residual energy.
constexpr double leftByAnOrder = 0.25;
/// The ROCOF before the edge is carried over only if it is this many standard deviations from zero.
constexpr double leastRocofDeviations = 5;

struct Side {
    std::span<const double> samples;
    double firstS = 0; ///< from the report instant
    double stepS = 0;
    double carrierHz = 0; ///< at the report instant
    double rocofHzPerS = 0;

    [[nodiscard]] double cycles() const { return static_cast<double>(samples.size()) * stepS * carrierHz; }
};

struct SideFit {
    dsp::PhasorPolynomial fundamental;
    double residualEnergy = HUGE_VAL;
};

/// The fundamental's columns come first, then DC and the harmonics.
dsp::Columns basisFor(const Side& side, int order)
{
    const auto rows = static_cast<int>(side.samples.size());
    const int belowNyquist = static_cast<int>(0.45 / (side.stepS * side.carrierHz));
    const int harmonics =
        std::max(std::min({highestSideHarmonic, belowNyquist, (rows * 2 / 3 - 2 * order - 2) / 2}), 1);
    dsp::Columns basis(rows, 2 * order + 2 * harmonics + 1);
    for (int n = 0; n < rows; ++n) {
        const double t = side.firstS + n * side.stepS;
        const Complex carrier = dsp::rotation(dsp::twoPi * (side.carrierHz + side.rocofHzPerS * t / 2) * t);
        int column = 0;
        const auto put = [&](Complex value) {
            basis[column++][n] = value.real();
            basis[column++][n] = -value.imag();
        };
        Complex value = carrier;
        for (int k = 0; k <= order; ++k, value *= t * side.carrierHz)
            put(value);
        basis[column++][n] = 1;
        for (value = carrier * carrier; column < basis.count(); value *= carrier)
            put(value);
    }
    return basis;
}

/// With a decay, if that explains most of the rest.
SideFit fitTo(const Side& side, int order)
{
    const dsp::Columns basis = basisFor(side, order);
    const std::optional<dsp::Columns> filters = dsp::leastSquaresFilters(basis);
    if (!filters)
        return {};
    const auto weightsOf = [&](std::span<const double> values) {
        std::vector<double> weights(basis.count());
        dsp::dotEach(filters->values(), values, weights);
        return weights;
    };
    std::vector<double> weights = weightsOf(side.samples);
    const std::vector<double> residual = dsp::residualOf(basis, weights, side.samples);
    SideFit fit{.fundamental = {.carrierHz = side.carrierHz}, .residualEnergy = dsp::dot(residual, residual)};

    std::vector<double> decayWeights;
    double decaySize = 0;
    const auto explainedAt = [&](double cycles) {
        std::vector<double> decay{1};
        for (const double factor = std::exp(-side.stepS * side.carrierHz / cycles); decay.size() < residual.size();)
            decay.push_back(decay.back() * factor);
        decayWeights = weightsOf(decay);
        decay = dsp::residualOf(basis, decayWeights, decay);
        decaySize = dsp::dot(decay, residual) / dsp::dot(decay, decay);
        return decaySize * dsp::dot(decay, residual);
    };
    if (side.cycles() >= cyclesForADecay) {
        if (const double left = fit.residualEnergy - explainedAt(bestTimeConstant(explainedAt));
            left < leftByADecay * fit.residualEnergy) {
            dsp::addScaled(weights, -decaySize, decayWeights);
            fit.residualEnergy = std::max(left, 0.0);
        }
    }
    for (std::size_t k = 0; k <= static_cast<std::size_t>(order); ++k)
        fit.fundamental.c[k] = Complex(weights[2 * k], weights[2 * k + 1]) * std::pow(side.carrierHz, k);
    return fit;
}

} // namespace

std::optional<Outcome> estimateBesideEdges(const ShortFits& fits, const Disturbance& disturbance)
{
    const ShortWindow& shape = fits.shape();
    const Window& window = fits.window();
    const int windowFirst = window.centre + shape.ahead - 2 * shape.model.halfWidth();
    if (disturbance.edges.back().certain <= windowFirst)
        return std::nullopt;
    int first = std::max(window.centre - 3 * shape.cycle, 0);
    auto end = static_cast<int>(window.samples.size());
    for (const Edge& edge : disturbance.edges) {
        if (edge.first <= window.position() + 1e-6)
            first = std::max(first, edge.certain);
        else
            end = std::min(end, edge.first - std::max(shape.cycle / 16, 1));
    }
    first = std::max(first, end - 3 * shape.cycle);

    const ShortFit& before = disturbance.before;
    Side side{.samples = window.samples.subspan(std::min(first, end), std::max(end - first, 0)),
              .stepS = 1 / shape.sampling.sampleRateHz};
    side.firstS = (first - window.position()) * side.stepS;
    if (std::abs(before.quadratic.rocofHzPerS()) >
        leastRocofDeviations * before.rocofGain * std::sqrt(before.noiseVariance))
        side.rocofHzPerS = before.quadratic.rocofHzPerS();
    side.carrierHz = before.quadratic.frequencyHz() + side.rocofHzPerS * (window.offset - before.middle) * side.stepS;
    if (!shape.sampling.isNearNominal(side.carrierHz) || side.cycles() < fewestCycles)
        return Failure::Unexplained;

    SideFit fit = fitTo(side, 0);
    const auto energyOf = [&](const SideFit& each) {
        return std::norm(each.fundamental.c[0]) / 2 * static_cast<double>(side.samples.size());
    };
    int order = 0;
    for (; order < 2 && side.cycles() >= cyclesForOrder[order + 1] &&
           fit.residualEnergy > negligibleShare * energyOf(fit);
         ++order) {
        const SideFit richer = fitTo(side, order + 1);
        if (!(richer.residualEnergy < leftByAnOrder * fit.residualEnergy))
            break;
        fit = richer;
    }
    if (!std::isfinite(fit.residualEnergy) || fit.fundamental.c[0] == 0.0)
        return Failure::Unexplained;
    Estimate estimate = estimateFromPolynomial(fit.fundamental);
    estimate.rocofHzPerS = side.rocofHzPerS + (order == 2 ? estimate.rocofHzPerS : 0);
    estimate.residualPct = 100 * std::sqrt(fit.residualEnergy / energyOf(fit));
    return estimate;
}

} // namespace pb::estimators::adaptive
