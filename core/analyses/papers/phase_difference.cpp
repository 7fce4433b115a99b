#include "core/estimators/phase_difference.h"
#include "core/analyses/papers/experiments.h"

namespace pb::analyses::papers {
namespace {

namespace pd = estimators::phase_difference;

constexpr double rateHz = 4267;
constexpr std::array tabledAlgorithms{1, 4, 5};
/// The class 0.1 transformer's share, as the tables imply it. The text says 0.083°.
constexpr double transformerShare = 0.001;
constexpr double transformerDeg = 0.086;

/// The absolute errors of each order.
struct Errors {
    std::vector<double> volts;
    std::vector<double> degrees;
};

/// The paper multiplies the varying frequency by the time, where a real signal would integrate it. Its tables need
/// that.
std::vector<double> publishedSignal(const std::vector<double>& amplitudes, bool wide)
{
    std::vector<double> x(640);
    for (int n = 0; n < std::ssize(x); ++n) {
        const double t = n / rateHz;
        const double frequencyHz = 50 + (wide ? std::cos(0.2 * dsp::pi * t) : 0.2 * std::sin(0.2 * dsp::pi * t));
        for (int h = 1; h <= std::ssize(amplitudes); ++h)
            x[n] += amplitudes[h - 1] * std::cos(h * (dsp::twoPi * frequencyHz * t + 0.1));
    }
    return x;
}

Errors errorsOf(const std::vector<double>& x, const std::vector<double>& amplitudes, int algorithm)
{
    const auto orders = static_cast<int>(amplitudes.size());
    const auto spectrum =
        std::get<pd::Spectrum>(pd::measure({x, 0, 0}, {rateHz, 50}, {algorithm, pd::Mode::Record, orders}));
    Errors errors;
    for (int h = 1; h <= orders; ++h) {
        const dsp::Complex peak = spectrum.harmonics.at(h - 1).peak;
        errors.volts.push_back(std::abs(std::abs(peak) - amplitudes[h - 1]));
        errors.degrees.push_back(std::abs(dsp::toWrappedDegrees(std::arg(peak) - 0.1 * h)));
    }
    return errors;
}

Message reasonFor(bool wide, bool phase, int algorithm, std::size_t order)
{
    if (!wide && algorithm == 1 && (phase ? order == 14 : order == 2 || order == 8))
        return msg("A misprint: one digit or two are out of place, and the neighbouring orders agree.");
    if (phase && algorithm == 5)
        return msg("The phase error grows faster with the order than printed. The paper corrects the phase by an "
                   "earlier frequency whose timing it does not give.");
    if (wide && algorithm != 5 && order > 1)
        return msg("Off nominal, this order's error is leakage from its neighbours, which hangs on details that the "
                   "paper leaves out. The fundamental and the trend agree.");
    return {};
}

Grid tableOf(const io::JsonNode& published, const std::vector<double>& amplitudes, const std::vector<Errors>& errors,
             bool wide, bool phase)
{
    const int number = wide ? 3 : 2;
    Grid grid{phase ? msg("Table %1: total phase error (°)", number)
                    : msg("Table %1: total amplitude error (V)", number),
              msg("The algorithm's error plus a class 0.1 transformer's. A cell agrees within its rounding plus 5 % of "
                  "the algorithm's share."),
              msg("Order")};
    grid.decimals = phase ? 4 : 6;
    for (const int algorithm : tabledAlgorithms)
        grid.columns.push_back(msg("Algorithm %1", algorithm));
    const std::vector<io::JsonNode> rows =
        published[QString("table%1_%2").arg(number).arg(phase ? "degrees" : "volts")].items();
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const double transformer = phase ? transformerDeg : transformerShare * amplitudes[i];
        std::vector<Cell> cells;
        for (const double value : numbersOf(rows[i])) {
            const int algorithm = tabledAlgorithms.at(cells.size());
            const double own = phase ? errors[algorithm - 1].degrees[i] : errors[algorithm - 1].volts[i];
            cells.push_back(about(value, own + transformer, (phase ? 5e-4 : 1e-6) + 0.05 * own,
                                  reasonFor(wide, phase, algorithm, i + 1)));
        }
        grid.rows.emplace_back(asMessage(i + 1), std::move(cells));
    }
    return grid;
}

Figure figureOf(const std::vector<Errors>& errors, bool wide, bool phase)
{
    const Message swing = wide ? msg("±1 Hz") : msg("±0.2 Hz");
    Figure figure{phase ? msg("Phase error, %1", swing) : msg("Amplitude error, %1", swing), phase ? "°" : "V",
                  msg("Order"), "", true};
    for (const Errors& ofAlgorithm : errors) {
        Figure::Series series{
            msg("Algorithm %1", figure.series.size() + 1), {}, phase ? ofAlgorithm.degrees : ofAlgorithm.volts};
        while (series.x.size() < series.y.size())
            series.x.push_back(static_cast<double>(series.x.size() + 1));
        figure.series.push_back(std::move(series));
    }
    return figure;
}

} // namespace

void reproducePhaseDifference(Reproduction& result, const io::JsonNode& published, engine::Progress& /*progress*/)
{
    const std::vector<double> amplitudes = numbersOf(published["amplitudes"]);
    FigureSet figures{
        msg("Figures 3 to 6"),
        msg("Each algorithm's own error. The 15th harmonic is 0.1 V, as the tables imply, and not the printed 1 V.")};
    for (const bool wide : {false, true}) {
        const std::vector<double> x = publishedSignal(amplitudes, wide);
        std::vector<Errors> errors;
        for (int algorithm = 1; algorithm <= pd::algorithmCount; ++algorithm)
            errors.push_back(errorsOf(x, amplitudes, algorithm));
        for (const bool phase : {false, true}) {
            result.grids.push_back(tableOf(published, amplitudes, errors, wide, phase));
            figures.figures.push_back(figureOf(errors, wide, phase));
        }
    }
    result.figureSets.push_back(std::move(figures));
}

} // namespace pb::analyses::papers
