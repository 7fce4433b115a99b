#include "core/estimators/phase_difference.h"
#include "core/analyses/papers/experiments.h"

namespace pb::analyses::papers {
namespace {

namespace pd = estimators::phase_difference;

constexpr double phaseDifferenceRateHz = 4267;
constexpr std::array tabledAlgorithms{1, 4, 5};
/// The class 0.1 transformer's share, in angle as fitted to the tables, and as the text has it.
constexpr double transformerShare = 0.001;
constexpr double fittedDeg = 0.086;
constexpr double statedDeg = 0.083;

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
        const double t = n / phaseDifferenceRateHz;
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
        std::get<pd::Spectrum>(pd::measure({.samples = x}, {.sampleRateHz = phaseDifferenceRateHz, .nominalHz = 50},
                                           {.algorithm = algorithm, .mode = pd::Mode::Record, .highestOrder = orders}));
    Errors errors;
    for (int h = 1; h <= orders; ++h) {
        const dsp::Complex peak = spectrum.harmonics.at(h - 1).peak;
        errors.volts.push_back(std::abs(std::abs(peak) - amplitudes[h - 1]));
        errors.degrees.push_back(std::abs(dsp::toWrappedDegrees(std::arg(peak) - 0.1 * h)));
    }
    return errors;
}

Grid orderTable(const io::JsonNode& published, const std::vector<double>& amplitudes, const std::vector<Errors>& errors,
                bool wide, bool phase, double transformerDeg)
{
    const int number = wide ? 3 : 2;
    Grid grid{.title = phase ? msg("Table %1: total phase error (°)", number)
                             : msg("Table %1: total amplitude error (V)", number),
              .note = msg(
                  "The algorithm's error plus a class 0.1 transformer's. A cell agrees within its rounding plus 5 % of "
                  "the algorithm's share."),
              .rowTitle = msg("Order")};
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
            const double tolerance = (phase ? 5e-4 : 1e-6) + 0.05 * own;
            // Off nominal so many cells differ that one of the slips would fit by chance.
            cells.push_back(about(value, own + transformer, tolerance,
                                  wide ? Message()
                                       : misprintOf(value, *grid.decimals, own + transformer,
                                                    std::min(tolerance, phase ? 0.003 : 1e-6))));
        }
        grid.rows.emplace_back(asMessage(i + 1), std::move(cells));
    }
    return grid;
}

Figure figureOf(const std::vector<Errors>& errors, bool wide, bool phase)
{
    const Message swing = wide ? msg("±1 Hz") : msg("±0.2 Hz");
    Figure figure{.title = phase ? msg("Phase error, %1", swing) : msg("Amplitude error, %1", swing),
                  .unit = phase ? "°" : "V",
                  .xTitle = msg("Order"),
                  .logarithmic = true};
    for (const Errors& ofAlgorithm : errors) {
        Figure::Series series{.name = msg("Algorithm %1", figure.series.size() + 1),
                              .y = phase ? ofAlgorithm.degrees : ofAlgorithm.volts};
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
    Reproduction asStated;
    for (const bool wide : {false, true}) {
        const std::vector<double> x = publishedSignal(amplitudes, wide);
        std::vector<Errors> errors;
        for (int algorithm = 1; algorithm <= pd::algorithmCount; ++algorithm)
            errors.push_back(errorsOf(x, amplitudes, algorithm));
        for (const bool phase : {false, true}) {
            result.grids.push_back(orderTable(published, amplitudes, errors, wide, phase, fittedDeg));
            asStated.grids.push_back(orderTable(published, amplitudes, errors, wide, phase, statedDeg));
            figures.figures.push_back(figureOf(errors, wide, phase));
        }
    }
    result.figureSets.push_back(std::move(figures));
    result.chosenReadings = {
        msg("The transformer's angle error is %1°, fitted to the tables. With the %2° of the text, %3 values agree and "
            "%4 differ.",
            fittedDeg, statedDeg, asStated.count(Agreement::Agrees), asStated.count(Agreement::Differs)),
        msg("The 15th harmonic is 0.1 V and not the printed 1 V, and the record starts at time zero with a phase of "
            "frequency times time.")};
}

} // namespace pb::analyses::papers
