#include "core/io/scenario_file.h"
#include "core/signal/generator.h"
#include "core/standards/applied_limits.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

using dsp::toRadians;
using dsp::twoPi;
using signal::Generator;
using signal::Instant;
using signal::Scenario;

constexpr double edgeS = 1.004;
constexpr double peak = 100 * dsp::sqrt2;

double c(double t, double hz, double size, double rad = 0)
{
    return size * std::cos(twoPi * hz * t + rad);
}

double faultCurrent(double t, double shiftRad = 0)
{
    const auto after = [&](double at) { return c(at, 50, 10, toRadians(-80) + shiftRad); };
    return t < edgeS ? c(t, 50, 1, shiftRad)
                     : after(t) + (c(edgeS, 50, 1, shiftRad) - after(edgeS)) * std::exp((edgeS - t) / 0.05);
}

double polluted(double t)
{
    double x = c(t, 49.7, 1) + c(t, 81.1, 0.03) + c(t, 173, 0.01) + 0.05;
    for (const auto& [h, pct] : std::map<int, double>{{2, 2}, {3, 5}, {5, 6}, {7, 5}, {11, 3.5}, {13, 3}})
        x += c(t, 49.7 * h, pct / 100, h);
    return x;
}

/// The largest difference over two seconds, as a share of the peak. `formula` is called for each sample in turn.
double worstMiss(Scenario scenario, const std::function<double(double)>& formula, int phase = 0)
{
    scenario.noise.reset();
    const std::vector<double> samples = Generator(scenario).samples(0, std::lround(2 * scenario.sampleRateHz))[phase];
    double worst = 0;
    for (std::size_t n = 0; n < samples.size(); ++n)
        worst = std::max(worst, std::abs(samples[n] / peak - formula(static_cast<double>(n) / scenario.sampleRateHz)));
    return worst;
}

signal::Truth truthOf(const char* preset, double timeS)
{
    return Generator(io::presetScenario(preset)).truth(Instant().plus(timeS));
}

} // namespace

class TestFieldSignals : public QObject {
    Q_OBJECT

private slots:
    void eachPresetFollowsItsFormula()
    {
        const auto pair = [](double t) { return c(t, 23.1, 0.15) + c(t, 76.7, 0.1, 1); };
        const std::map<std::string, std::function<double(double)>> formulas{
            {"tone-pair", [](double t) { return c(t, 50.2, 1) + c(t, 21.3, 0.1) + c(t, 83.7, 0.1, 1); }},
            {"sub-super", [&](double t) { return c(t, 49.9, 1) + pair(t); }},
            {"sub-super-growing", [&](double t) { return c(t, 49.9, 1) + pair(t) * std::exp(2 * (t - 2)); }},
            {"polluted", polluted},
            {"noisy", [](double t) { return c(t, 50.05, 1); }},
            {"flicker", [](double t) { return (1 + c(t, 8.8, 0.025)) * c(t, 50, 1); }},
            {"fault-offset", [](double t) { return faultCurrent(t); }},
            {"fault-ct",
             [flux = 0.0](double t) mutable {
                 constexpr double most = 30 / (twoPi * 50);
                 const double before = std::exchange(flux, std::clamp(flux + faultCurrent(t) / 6400, -most, most));
                 return (flux - before) * 6400;
             }},
            {"sag-jump",
             [](double t) { return t >= edgeS && t < edgeS + 0.15 ? c(t, 50, 0.5, toRadians(-30)) : c(t, 50, 1); }},
            {"islanding",
             [](double t) { return c(t, 50, 1, t < edgeS ? 0 : 0.3 - twoPi / 2 * std::pow(t - edgeS, 2)); }}};
        QCOMPARE(std::ranges::count(io::presets(), true, &io::Preset::isField), std::ssize(formulas));
        for (const auto& [id, formula] : formulas)
            QVERIFY2(worstMiss(io::presetScenario(id), formula) < 1e-10, id.c_str());
        QCOMPARE(io::presetScenario("polluted").noise.value().snrDb, 60.0);
        QCOMPARE(io::presetScenario("noisy").noise.value().snrDb, 40.0);
    }

    void theTruthIsTheFundamentalAlone()
    {
        VERIFY_BELOW(std::abs(truthOf("sub-super-growing", 1.5).phasor - std::polar(100.0, -0.15 * twoPi)), 1e-9);
        VERIFY_BELOW(std::abs(truthOf("fault-ct", 1.003).phasor - 100.0), 1e-9);
        VERIFY_BELOW(std::abs(truthOf("fault-ct", edgeS).phasor - std::polar(1000.0, toRadians(-80))), 1e-9);
        VERIFY_BELOW(std::abs(truthOf("sag-jump", 1.15).phasor - std::polar(50.0, toRadians(-30))), 1e-9);
        VERIFY_BELOW(std::abs(truthOf("sag-jump", 1.154).phasor - 100.0), 1e-9);
        const signal::Truth islanded = truthOf("islanding", edgeS + 0.5);
        VERIFY_BELOW(std::abs(islanded.phasor - std::polar(100.0, 0.3 - twoPi / 8)), 1e-9);
        VERIFY_NEAR(islanded.frequencyHz, 49.5, 1e-12);
        QCOMPARE(islanded.rocofHzPerS, -1.0);
        VERIFY_NEAR(truthOf("islanding", edgeS).frequencyHz, 50, 1e-12);
    }

    void aFaultKeepsEachPhaseContinuous()
    {
        Scenario s = io::presetScenario("fault-offset");
        s.phases = 3;
        for (const int phase : {1, 2})
            VERIFY_BELOW(worstMiss(
                             s, [&](double t) { return faultCurrent(t, -phase * twoPi / 3); }, phase),
                         1e-10);

        // Off nominal the second round's fault meets another point of the wave. It comes at sample 25 664.
        s.offsetHz = 0.37;
        s.fault->startS = 1.01;
        s.sags = {{.startS = 0.2, .durationS = 0, .remainingPct = 60, .angleDeg = 25}};
        const auto faulted = Generator(s).samples(25'664, 2);
        s.fault.reset();
        const auto healthy = Generator(s).samples(25'664, 2);
        for (const int phase : {0, 1, 2}) {
            VERIFY_NEAR(faulted[phase][0], healthy[phase][0], 1e-8);
            QVERIFY(std::abs(faulted[phase][1] - healthy[phase][1]) > 1e-3);
        }
    }

    void aSaturatedSampleIsTheSameInAnyCall()
    {
        Scenario s = io::presetScenario("fault-ct");
        s.phases = 3;
        for (const double resetS : {10.0, 0.53}) {
            s.ct->resetS = resetS;
            const Generator generator(s);
            const std::vector<double> whole = generator.samples(-500, 28'000)[1];
            for (const int first : {-100, 6700, 6784, 19'199, 25'900})
                QVERIFY(
                    std::ranges::equal(generator.samples(first, 300)[1], std::span(whole).subspan(first + 500, 300)));
        }
    }

    void theCoreIsFreshInEachRound()
    {
        const Generator generator(io::presetScenario("fault-ct"));
        const std::vector<double> first = generator.samples(6400, 1000)[0];
        const std::vector<double> afterADay = generator.samples(std::int64_t{86'401} * 6400, 1000)[0];
        QVERIFY(std::ranges::count_if(first, [](double x) { return std::abs(x) < 1e-9; }) > 100);
        for (std::size_t n = 0; n < first.size(); ++n)
            VERIFY_NEAR(afterADay[n], first[n], 1e-6);
    }

    void aGrownToneKeepsItsSize()
    {
        const Scenario s{.growingTones = {{.frequencyHz = 20, .magnitudePct = 10, .growthPerS = 3, .fullS = 1}}};
        VERIFY_BELOW(
            worstMiss(s, [](double t) { return c(t, 50, 1) + c(t, 20, t < 1 ? 0.1 * std::exp(3 * t - 3) : 0.1); }),
            1e-10);
    }

    void at60HzEveryFrequencyIsAFifthHigher()
    {
        Scenario s = io::presetScenario("tone-pair");
        io::moveToNominal(s, 60);
        VERIFY_BELOW(worstMiss(s, [](double t) { return c(t, 60.24, 1) + c(t, 25.56, 0.1) + c(t, 100.44, 0.1, 1); }),
                     1e-10);
        QCOMPARE(io::onSystemOf(io::presetScenario("flicker"), s).am.value().frequencyHz, 10.56);
        QCOMPARE(io::onSystemOf(io::presetScenario("sub-super-growing"), s).growingTones[0].frequencyHz, 27.72);
        QVERIFY(io::onSystemOf(io::presetScenario("out-of-band"), s).interharmonics ==
                io::presetScenario("out-of-band").interharmonics);
        io::moveToNominal(s, 50);
        QVERIFY(s == io::presetScenario("tone-pair"));

        s.offsetHz = 1;
        io::moveToNominal(s, 60);
        QCOMPARE(s.interharmonics[0].frequencyHz, 21.3);
    }

    void noFieldPresetPassesForATestOfTheStandard()
    {
        for (const io::Preset& preset : io::presets()) {
            if (!preset.isField)
                continue;
            const standards::AppliedLimits applied = limitsForScenario(
                standards::builtInProfiles().front(), standards::PerformanceClass::M, 50, preset.scenario);
            QVERIFY2(!applied.outside.empty(), preset.id.c_str());
            QCOMPARE(applied.hasMargin, preset.id != "fault-offset" && preset.id != "fault-ct" &&
                                            preset.id != "sag-jump" && preset.id != "islanding");
        }
    }

    void whatCannotBeTruthfulIsRefused()
    {
        VERIFY_REFUSED(Generator({.growingTones = {{.frequencyHz = 3200}}}), "Nyquist");
        VERIFY_REFUSED(Generator({.growingTones = {{.frequencyHz = 50}}}), "the fundamental itself");
        VERIFY_REFUSED(Generator({.repeatS = 1, .growingTones = {{.fullS = 2}}}), "full size");
        VERIFY_REFUSED(Generator({.repeatS = 1, .fault = signal::Fault{.startS = 2}}), "The fault");
        VERIFY_REFUSED(Generator({.repeatS = 1, .sags = {{.startS = 0.9}}}), "The end of a sag");
        VERIFY_REFUSED(Generator({.repeatS = 1, .phaseJumps = {{.timeS = 2}}}), "A phase jump");
        VERIFY_REFUSED(Generator({.fault = signal::Fault{.timeConstantS = 0}}), "fault.time_constant_s");
    }
};

QTEST_GUILESS_MAIN(TestFieldSignals)
#include "tst_field_signals.moc"
