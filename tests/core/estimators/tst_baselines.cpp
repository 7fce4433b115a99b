#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

/// Off nominal; with a fifth harmonic; with a tone; phase modulation; a ramp; a decaying offset. Then noise.
std::vector<Analytic> signalsAt(double scale, unsigned seed)
{
    const Function unit = [](double) { return 1.0; };
    return {
        tone(52.3 * scale),
        plus(tone(50.7 * scale), cosine(0.1, 5 * 50.7 * scale)),
        plus(tone(50.7 * scale), cosine(0.1, 23.3 * scale)),
        {unit, [=](double t) { return dsp::twoPi * 50 * scale * t + 0.1 * std::cos(dsp::twoPi * 4.7 * scale * t); }},
        {unit, [=](double t) { return dsp::twoPi * (49 + scale * t / 2) * scale * t; }},
        plus(tone(50 * scale),
             [=](double t) { return scale * t < 0.44 - 1e-9 ? 0 : std::exp((0.44 - scale * t) / 0.1); }),
        plus(tone(50.7 * scale), noise(60, seed))};
}

/// The worst TVE in %, FE in mHz and RFE in Hz/s on each of those, from an independent NumPy prototype.
using Figures = std::array<std::array<double, 3>, 7>;

const std::map<std::string, Figures> linear{{"boxcar",
                                             {{{0, 0, 0},
                                               {0, 0, 0},
                                               {3.92, 601, 137},
                                               {0.308, 21.3, 0.524},
                                               {0.023, 0.016, 0},
                                               {0.111, 0.113, 0.452},
                                               {0.018, 1.61, 0.222}}}},
                                            {"boxcar:cascade=m",
                                             {{{0, 0, 0},
                                               {0, 0, 0},
                                               {0.02, 3.21, 0.739},
                                               {1.8, 91.1, 2.59},
                                               {0.144, 0, 0},
                                               {0.064, 49.6, 8.75},
                                               {0.012, 0.471, 0.024}}}},
                                            {"cosine",
                                             {{{5.5, 168, 4.8},
                                               {1.83, 22.3, 0.233},
                                               {5.45, 759, 163},
                                               {0.284, 20.1, 0.611},
                                               {0.933, 4.81, 0.05},
                                               {0.158, 0.063, 0.251},
                                               {1.77, 17.6, 0.485}}}},
                                            {"mimic-dft",
                                             {{{6.55, 104, 2.97},
                                               {3.49, 56.7, 1.05},
                                               {4.6, 573, 131},
                                               {0.489, 16.3, 0.466},
                                               {1.05, 3.62, 0.025},
                                               {0.167, 0.361, 1.44},
                                               // The last is the mean of 200 draws in NumPy.
                                               {2.08, 13.5, 1.76}}}},
                                            {"taylor-kalman",
                                             {{{1.49, 243, 12.7},
                                               {1.7, 163, 5.81},
                                               {10.4, 1052, 44.2},
                                               {1.18, 222, 13.2},
                                               {0.031, 3.93, 0.235},
                                               {50.4, 3715, 48.8},
                                               {0.067, 9.38, 0.495}}}},
                                            {"zero-crossing",
                                             {{{0, 0.012, 0.0013},
                                               {0.499, 0.116, 0.01},
                                               {10.9, 527, 20.5},
                                               {0.337, 55, 2.23},
                                               {0.024, 0.013, 0.0011},
                                               {69.9, 1100, 15.1},
                                               {0.113, 7.15, 0.568}}}}};

/// These make choices on the way, so only their figures under modulation are exact.
const std::map<std::string, Figures> searching{
    {"tfm",
     {{{0, 0.141, 0},
       {0, 0.141, 0},
       {0.0035, 0.273, 0.034},
       {0.628, 106, 2.07},
       {0.01, 0.926, 0.069},
       {0.33, 0.862, 1.9},
       {0.018, 0.838, 0.071}}}},
    {"td-ipdft",
     {{{0, 0, 0},
       {0.0011, 0.061, 0.0011},
       {0, 0, 0},
       {0.501, 37.7, 1.2},
       {0.037, 2.51, 0},
       {0.086, 6.4, 0.15},
       {0.016, 2.22, 0.155}}}},
    {"matrix-pencil",
     {{{0, 0, 0}, {0, 0, 0}, {0, 0, 0}, {0.065, 17.1, 0.91}, {0, 0, 0}, {0, 0, 0}, {0.014, 1.24, 0.095}}}}};

constexpr std::size_t modulated = 3;
constexpr std::size_t noisy = 6;

} // namespace

class TestBaselines : public QObject {
    Q_OBJECT

private slots:
    void eachMatchesThePrototype_data()
    {
        QTest::addColumn<std::string>("spec");
        QTest::addColumn<std::size_t>("signal");
        QTest::addColumn<double>("scale");
        for (const auto* table : {&linear, &searching}) {
            for (const auto& [spec, figures] : *table) {
                // At 60 Hz everything is a fifth faster.
                for (const double scale : {1.0, 1.2}) {
                    for (std::size_t signal = 0; signal < figures.size(); ++signal)
                        QTest::addRow("%s, signal %zu, %g Hz", spec.c_str(), signal, 50 * scale)
                            << spec << signal << scale;
                }
            }
        }
    }

    void eachMatchesThePrototype()
    {
        QFETCH(std::string, spec);
        QFETCH(std::size_t, signal);
        QFETCH(double, scale);
        // The prototype's figures in noise are of one draw, so they are held against the mean of several.
        const unsigned draws = signal == noisy ? 4 : 1;
        std::array<double, 3> measured{};
        for (unsigned seed = 1; seed <= draws; ++seed) {
            const Errors worst = Run{spec, {.sampleRateHz = 6400 * scale, .nominalHz = 50 * scale}}.worst(
                signalsAt(scale, seed)[signal], times(0.5 / scale, 0.02 / scale, 51));
            measured[0] += worst.tvePct / draws;
            measured[1] += 1000 * worst.feHz / scale / draws;
            measured[2] += worst.rfeHzPerS / (scale * scale) / draws;
        }
        const std::array lastDigits{5e-4, 5e-3, 5e-4};
        for (std::size_t k = 0; k < measured.size(); ++k) {
            const double figure = (linear.contains(spec) ? linear : searching).at(spec)[signal][k];
            if (signal == noisy)
                VERIFY_BETWEEN(measured[k], figure / 1.6, figure * 1.6);
            else if (linear.contains(spec) || signal == modulated)
                VERIFY_NEAR(measured[k], figure, lastDigits[k] + 0.03 * figure);
            else
                VERIFY_BELOW(measured[k], 3 * (figure + lastDigits[k]));
        }
    }
};

QTEST_GUILESS_MAIN(TestBaselines)
#include "tst_baselines.moc"

#include <map>
