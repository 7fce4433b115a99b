#include "core/estimators/two_window_dft.h"
#include "core/analyses/papers/experiments.h"
#include "core/metrics/statistics.h"

#include <algorithm>

namespace pb::analyses::papers {
namespace {

namespace tw = estimators::two_window;

constexpr double twoWindowRateHz = 25'600;
constexpr double startDeg = 40;
constexpr std::size_t frequencyCount = 5;
constexpr int phaseSteps = 12;

/// The absolute errors of frequency, amplitude and phase, and the pass count, of each run that does not fail.
using RunsByQuantity = std::array<std::vector<double>, 4>;

/// One run for each pair of harmonic phases 30° apart, each with its own noise.
RunsByQuantity runsAt(double frequencyHz, double angleDeg, std::optional<double> snrDb, tw::Mode mode)
{
    RunsByQuantity runs;
    signal::Scenario scenario = unitTone(frequencyHz, twoWindowRateHz, angleDeg);
    for (int third = 0; third < phaseSteps; ++third) {
        for (int fifth = 0; fifth < phaseSteps; ++fifth) {
            scenario.harmonics = {{.order = 3, .magnitudePct = 5, .phaseDeg = 30.0 * third},
                                  {.order = 5, .magnitudePct = 2, .phaseDeg = 30.0 * fifth}};
            if (snrDb)
                scenario.noise = {*snrDb, dsp::nearest(1000 * frequencyHz) + third * phaseSteps + fifth};
            const auto result = tw::measure(signal::Generator(scenario).samples(0, 1024).front(), 0,
                                            {.sampleRateHz = twoWindowRateHz, .nominalHz = 50}, {mode});
            if (const auto* tone = std::get_if<tw::Tone>(&result)) {
                runs[0].push_back(std::abs(tone->frequencyHz - frequencyHz));
                runs[1].push_back(std::abs(std::abs(tone->peak) - 1));
                runs[2].push_back(std::abs(dsp::toWrappedDegrees(std::arg(tone->peak) - dsp::toRadians(angleDeg))));
                runs[3].push_back(tone->passes);
            }
        }
    }
    return runs;
}

std::vector<RunsByQuantity> runsFrom48Hz(std::optional<double> snrDb, tw::Mode mode, engine::Progress& progress)
{
    std::vector<RunsByQuantity> all(frequencyCount);
    parallelFor(all.size(), progress,
                [&](std::size_t i) { all[i] = runsAt(48 + static_cast<double>(i), startDeg, snrDb, mode); });
    return all;
}

std::vector<Message> columnTitles()
{
    return {msg("Frequency (Hz)"), msg("Amplitude"), msg("Phase (°)"), msg("Passes")};
}

Message shiftReason()
{
    return msg("It agrees if the windows are half a cycle apart, and not the two samples that the paper gives.");
}

/// `shifted` are the same runs with the longer shift, if that was tried.
Grid tableOf(Grid grid, const io::JsonNode& published, const std::vector<RunsByQuantity>& runs, double tail,
             const std::vector<RunsByQuantity>& shifted)
{
    grid.rowTitle = msg("Signal");
    grid.columns = columnTitles();
    grid.digits = 3;
    for (std::size_t f = 0; f < frequencyCount; ++f) {
        std::vector<Cell> cells;
        for (const double value : numbersOf(published.items()[f])) {
            const bool fitsShifted =
                !shifted.empty() && among(value, shifted[f][cells.size()], tail).agreement != Agreement::Differs;
            cells.push_back(among(value, runs[f][cells.size()], tail, fitsShifted ? shiftReason() : Message()));
        }
        grid.rows.emplace_back(msg("%1 Hz", 48 + f), std::move(cells));
    }
    return grid;
}

/// A single run can be lucky; five in a row cannot.
Grid mediansOfTable2(const io::JsonNode& published, const std::vector<RunsByQuantity>& unshifted,
                     const std::vector<RunsByQuantity>& shifted, engine::Progress& progress)
{
    Grid grid{
        .title = msg("Table 2 as a whole"),
        .note = msg(
            "The median of the five published rows against the median of all runs; they agree within a factor of two."),
        .rowTitle = msg("Setting"),
        .columns = columnTitles(),
        .digits = 3};
    grid.columns.pop_back();
    const auto addRow = [&](const Message& setting, const std::vector<RunsByQuantity>& runs) {
        std::vector<Cell> cells;
        for (std::size_t c = 0; c < grid.columns.size(); ++c) {
            std::vector<double> printed;
            std::vector<double> computed;
            for (std::size_t f = 0; f < frequencyCount; ++f) {
                printed.push_back(numbersOf(published.items()[f])[c]);
                computed.insert(computed.end(), runs[f][c].begin(), runs[f][c].end());
            }
            const double wanted = metrics::quantile(printed, 0.5);
            const double found = metrics::quantile(computed, 0.5);
            cells.push_back(about(wanted, found, std::min(wanted, found)));
        }
        grid.rows.emplace_back(setting, std::move(cells));
    };
    addRow(msg("As published, %1 dB", 50), unshifted);
    addRow(msg("As published, %1 dB", 70), runsFrom48Hz(70, tw::Mode::Paper, progress));
    addRow(msg("Half a cycle apart, 50 dB"), shifted);
    for (std::size_t c = 0; c < grid.columns.size(); ++c) {
        Cell& cell = grid.rows.front().second[c];
        if (cell.agreement == Agreement::Differs && grid.rows.back().second[c].agreement == Agreement::Agrees)
            cell.reason = shiftReason();
    }
    grid.isCounted = false;
    return grid;
}

FigureSet startPhaseFigure(engine::Progress& progress)
{
    Figure::Series series{.name = msg("Paper mode"), .x = std::vector<double>(37), .y = std::vector<double>(37)};
    parallelFor(series.x.size(), progress, [&](std::size_t i) {
        series.x[i] = 5 * static_cast<double>(i);
        const auto good = std::ranges::count_if(runsAt(49, series.x[i], {}, tw::Mode::Paper)[0],
                                                [](double errorHz) { return errorHz <= 0.01; });
        series.y[i] = 100 - 100 * static_cast<double>(good) / (phaseSteps * phaseSteps);
    });
    return {.title = msg("Beyond the paper: the start phase"),
            .note = msg(
                "The paper has no simulation figures and tests one start phase, 40°. Nearer to a peak of the waveform "
                "the method breaks down, which is why the bench's default is its report mode."),
            .figures = {{.title = msg("Runs at 49 Hz that fail or are over 10 mHz off"),
                         .unit = "%",
                         .xTitle = msg("Phase at the first sample"),
                         .xUnit = "°",
                         .series = {series}}}};
}

} // namespace

void reproduceTwoWindowDft(Reproduction& result, const io::JsonNode& published, engine::Progress& progress)
{
    result.grids.push_back(tableOf({msg("Table 1: absolute errors with harmonics"),
                                    msg("The paper's harmonic phases are random and not given. Each cell is held "
                                        "against the range of 144 pairs of them.")},
                                   published["table1"], runsFrom48Hz({}, tw::Mode::Paper, progress), 0, {}));
    const std::vector<RunsByQuantity> noisy = runsFrom48Hz(50, tw::Mode::Paper, progress);
    const std::vector<RunsByQuantity> shifted = runsFrom48Hz(50, tw::Mode::PaperWithLongShift, progress);
    result.grids.push_back(tableOf({msg("Table 2: absolute errors with harmonics and noise"),
                                    msg("The paper's noise of “50” is taken as 50 dB SNR. Each cell is held against "
                                        "the middle 80 % of 144 runs.")},
                                   published["table2"], noisy, 0.1, shifted));
    result.grids.push_back(mediansOfTable2(published["table2"], noisy, shifted, progress));
    result.chosenReadings = {
        msg("Table 2 as a whole agrees only with the windows half a cycle apart. That trial is not counted.")};
    result.figureSets.push_back(startPhaseFigure(progress));
}

} // namespace pb::analyses::papers
