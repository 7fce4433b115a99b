#include "core/estimators/taylor_oscillation.h"

#include "core/estimators/derivatives.h"
#include "core/estimators/method.h"

namespace pb::estimators {

OscillationFit::OscillationFit(const Sampling& sampling)
    : m_halfWidth(dsp::nearest(sampling.samplesPerCycle())),
      m_filter(dsp::TaylorFilter::design({m_halfWidth, 3, dsp::Taper::Rectangular, sampling.sampleRateHz},
                                         sampling.nominalHz)
                   .value())
{
}

namespace {

enum class Model { Joint, AmplitudeOnly, PhaseOnly };

/// The baselines have five parameters: a real cubic in u = n/halfWidth, then the quantity that is held constant.
constexpr int constantIndex = 4;

double cubicAt(std::span<const double> p, double u)
{
    return p[0] + u * (p[1] + u * (p[2] + u * p[3]));
}

class TaylorOscillation final : public PerPhaseEstimator {
public:
    TaylorOscillation(const Spec& spec, const Sampling& sampling)
        : PerPhaseEstimator(sampling), m_fit(sampling), m_halfWidthS(m_fit.halfWidth() / sampling.sampleRateHz)
    {
        if (spec.choice("model") == "am") {
            m_model = Model::AmplitudeOnly;
            m_sideShift = dsp::nearest(sampling.samplesPerCycle() / 2);
        } else if (spec.choice("model") == "pm") {
            m_model = Model::PhaseOnly;
        }
    }

    [[nodiscard]] Reach reach() const override
    {
        return {m_fit.halfWidth() + m_sideShift, m_fit.halfWidth() + m_sideShift};
    }

private:
    [[nodiscard]] Outcome measurePhase(const Window& window) const override
    {
        const double offsetS = window.offset / sampling().sampleRateHz;
        if (m_model == Model::Joint)
            return estimateFromPolynomial(m_fit.at(window).movedBy(offsetS));
        const std::optional<Estimate> estimate =
            m_model == Model::AmplitudeOnly ? amplitudeOnly(window) : phaseOnly(window);
        return estimate ? Outcome(advanced(*estimate, offsetS)) : Failure::NoConvergence;
    }

    /// A cubic amplitude at a constant phase; frequency and ROCOF from fits half a cycle to each side.
    [[nodiscard]] std::optional<Estimate> amplitudeOnly(const Window& window) const
    {
        const dsp::NonlinearFit earlier = refine(window, -m_sideShift);
        const dsp::NonlinearFit now = refine(window, 0);
        const dsp::NonlinearFit later = refine(window, m_sideShift);
        if (!earlier.converged || !now.converged || !later.converged)
            return std::nullopt;
        const auto phasor = [](const dsp::NonlinearFit& fit) {
            return fit.parameters[0] / dsp::sqrt2 * dsp::rotation(fit.parameters[constantIndex]);
        };
        Estimate estimate = estimateFromAngles(phasor(earlier), phasor(now), phasor(later),
                                               m_sideShift / sampling().sampleRateHz, sampling().nominalHz);
        estimate.magnitudeRatePerS =
            std::copysign(1.0, now.parameters[0]) * now.parameters[1] / m_halfWidthS / dsp::sqrt2;
        return estimate;
    }

    /// A cubic phase at a constant amplitude.
    [[nodiscard]] std::optional<Estimate> phaseOnly(const Window& window) const
    {
        const dsp::NonlinearFit fit = refine(window, 0);
        if (!fit.converged)
            return std::nullopt;
        const std::vector<double>& p = fit.parameters;
        return Estimate{.phasor = p[constantIndex] / dsp::sqrt2 * dsp::rotation(p[0]),
                        .frequencyHz = sampling().nominalHz + p[1] / m_halfWidthS / dsp::twoPi,
                        .rocofHzPerS = 2 * p[2] / (m_halfWidthS * m_halfWidthS) / dsp::twoPi};
    }

    /// Gauss-Newton on a baseline model, started from the joint fit.
    [[nodiscard]] dsp::NonlinearFit refine(const Window& window, int shift) const
    {
        const bool cubicIsAmplitude = m_model == Model::AmplitudeOnly;
        const dsp::PhasorPolynomial joint = m_fit.at(window, shift);
        const double amplitude = std::abs(joint.c[0]);
        const double angle = std::arg(joint.c[0]);
        const dsp::Complex slope = joint.c[1] / joint.c[0] * m_halfWidthS;
        std::vector<double> start = cubicIsAmplitude ? std::vector{amplitude, amplitude * slope.real(), 0.0, 0.0, angle}
                                                     : std::vector{angle, slope.imag(), 0.0, 0.0, amplitude};

        const int halfWidth = m_fit.halfWidth();
        const double carrierRad = dsp::twoPi * sampling().nominalHz * m_halfWidthS;
        const auto model = [&](std::span<const double> p, std::span<double> values, dsp::Columns& jacobian) {
            for (int row = 0; row < std::ssize(values); ++row) {
                const double u = static_cast<double>(row - halfWidth) / halfWidth;
                const double a = cubicIsAmplitude ? cubicAt(p, u) : p[constantIndex];
                const dsp::Complex wave =
                    dsp::rotation(carrierRad * u + (cubicIsAmplitude ? p[constantIndex] : cubicAt(p, u)));
                const double byAmplitude = wave.real();
                const double byPhase = -a * wave.imag();
                values[row] = a * wave.real();
                jacobian[constantIndex][row] = cubicIsAmplitude ? byPhase : byAmplitude;
                double term = cubicIsAmplitude ? byAmplitude : byPhase;
                for (int k = 0; k < constantIndex; ++k, term *= u)
                    jacobian[k][row] = term;
            }
        };
        return dsp::fitNonlinear(model, std::move(start), window.around(halfWidth, shift));
    }

    OscillationFit m_fit;
    double m_halfWidthS;
    Model m_model = Model::Joint;
    int m_sideShift = 0;
};

} // namespace

Method taylorOscillationMethod()
{
    return {.id = "taylor-oscillation",
            .name = msg("Dynamic phasor under oscillation"),
            .summary = msg(
                "Fits a cubic phasor to two cycles, for power swings. The method is the subject of a granted patent."),
            .source = "Li and others, State Grid Sichuan Electric Power Research Institute, patent CN 111830348 B",
            .parameters =
                {{.key = "model",
                  .label = msg("Model"),
                  .help = msg(
                      "joint lets amplitude and phase move; am and pm, the patent's baselines, let only one of them."),
                  .kind = Parameter::Choice{{"joint", "am", "pm"}}}},
            .make = construct<TaylorOscillation>};
}

} // namespace pb::estimators
