#include "core/analyses/context.h"
#include "core/analyses/oscillation/modes.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/phasor_table.h"
#include "tests/support/scratch.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

using analyses::ModalAnalysis;
using analyses::PhasorQuantity;
using Curve = std::function<double(double)>;

double mode(double t, double amplitude, double frequencyHz, double dampingPct, double phaseRad = 0)
{
    const double zeta = dampingPct / 100;
    const double omega = dsp::twoPi * frequencyHz;
    return t < 0
               ? 0
               : amplitude * std::exp(-zeta * omega / std::sqrt(1 - zeta * zeta) * t) * std::cos(omega * t + phaseRad);
}

ModalAnalysis modesIn(const QByteArray& table, PhasorQuantity quantity, const QString& against = {})
{
    const engine::Source source =
        analyses::ChosenPhasors{io::readContents(Scratch().write("p.csv", table)).phasors}.source(against);
    engine::Progress progress;
    return analyses::analyseModes({source, source.span(), quantity}, progress);
}

ModalAnalysis modesOfFrequency(double lengthS, const Curve& deviationHz, const std::function<bool(int)>& isMissing = {})
{
    return modesIn(
        phasorTable({[&](double t) { return Reading{.frequencyHz = 50 + deviationHz(t)}; }}, lengthS, isMissing),
        PhasorQuantity::Frequency);
}

} // namespace

class TestModes : public QObject {
    Q_OBJECT

    double noise(double size) { return size * std::normal_distribution<double>()(m_random); }

private slots:
    void init() { m_random.seed(4); }

    void aCleanRingDownIsExactAcrossGaps()
    {
        const ModalAnalysis found = modesOfFrequency(
            15, [](double t) { return mode(t, 0.02, 0.8, 6, 1) + 0.001 * t; },
            [](int frame) { return frame % 37 == 9 || frame / 20 == 5; });
        QCOMPARE(found.modes.size(), 1U);
        VERIFY_NEAR(found.modes[0].frequencyHz, 0.8, 1e-6);
        VERIFY_NEAR(found.modes[0].dampingPct, 6, 1e-4);
        VERIFY_NEAR(found.modes[0].amplitude, 0.02, 1e-7);
        VERIFY_NEAR(found.modes[0].valueAt(1.5), mode(1.5, 0.02, 0.8, 6, 1), 1e-7);
        VERIFY_NEAR(found.fitted[45], found.values[45], 1e-7);
    }

    // 0.08 Hz apart, and each some 0.05 Hz wide: the spectrum shows one peak.
    void twoCloseModesAreToldApartInNoise()
    {
        int covered = 0;
        for (int trial = 0; trial < 20; ++trial) {
            const ModalAnalysis found = modesOfFrequency(20, [&](double t) {
                return mode(t, 0.02, 0.62, 3, trial) + mode(t, 0.015, 0.7, 5, 2.4 * trial) + noise(0.001);
            });
            QCOMPARE(found.modes.size(), 2U);
            VERIFY_NEAR(found.modes[0].frequencyHz, 0.62, 0.005);
            VERIFY_NEAR(found.modes[0].dampingPct, 3, 0.5);
            VERIFY_NEAR(found.modes[1].frequencyHz, 0.7, 0.01);
            VERIFY_NEAR(found.modes[1].dampingPct, 5, 1);
            covered += std::abs(found.modes[0].dampingPct - 3) < 2 * found.modes[0].dampingErrorPct ? 1 : 0;
            VERIFY_BELOW(found.modes[0].dampingErrorPct, 0.25);
        }
        QVERIFY(covered >= 17);
    }

    void aForcedOscillationIsFoundInDriftAndCalledSustained()
    {
        double drift = 0;
        const ModalAnalysis found = modesOfFrequency(
            60, [&](double t) { return mode(t, 0.001, 1.13, 0) + noise(0.001) + (drift += noise(2e-4)); });
        QCOMPARE(found.modes.size(), 1U);
        VERIFY_NEAR(found.modes[0].frequencyHz, 1.13, 0.002);
        VERIFY_NEAR(found.modes[0].amplitude, 0.001, 3e-4);
        QVERIFY(found.modes[0].isSustained());
        const ModalAnalysis growing =
            modesOfFrequency(30, [&](double t) { return mode(t, 0.002, 0.6, -2) + noise(0.001); });
        VERIFY_NEAR(growing.modes.at(0).dampingPct, -2, 0.1);
        QVERIFY(!growing.modes[0].isSustained());
    }

    void aSquareWaveIsSustainedAndADriftingToneIsPointedOut()
    {
        const ModalAnalysis square =
            modesOfFrequency(60, [&](double t) { return std::copysign(0.01, mode(t, 1, 0.31, 0)) + noise(0.001); });
        VERIFY_NEAR(square.modes.at(0).amplitude, 0.04 / dsp::pi, 5e-4);
        QVERIFY(square.modes[0].isSustained());
        const ModalAnalysis drifting =
            modesOfFrequency(60, [&](double t) { return mode(t, 0.01, 1 + 0.001 * t, 0) + noise(5e-4); });
        VERIFY_CONTAINS(warningsOf(drifting.warnings), "wanders");
    }

    void aSwingThatStartsOrStopsWithinTheRangeIsFittedWhereItIs()
    {
        const ModalAnalysis late =
            modesOfFrequency(40, [&](double t) { return mode(t - 12, 0.03, 0.45, 5, -dsp::pi / 2) + noise(0.001); });
        QCOMPARE(late.modes.size(), 1U);
        VERIFY_NEAR(late.modes[0].dampingPct, 5, 0.3);
        VERIFY_BETWEEN(late.analysed().fromS, 12, 15);
        const ModalAnalysis burst =
            modesOfFrequency(120, [&](double t) { return (t < 90 ? mode(t - 30, 0.005, 0.27, 0) : 0) + noise(5e-4); });
        QVERIFY(burst.modes.size() == 1 && burst.modes[0].isSustained());
        VERIFY_NEAR(burst.modes[0].amplitude, 0.005, 2e-4);
    }

    void noiseDriftAndTransientsAreNoOscillation()
    {
        for (int trial = 0; trial < 5; ++trial) {
            double drift = 0;
            const double atS = 3 + 3.1 * trial;
            for (const Curve& curve : std::vector<Curve>{
                     [&](double) { return noise(0.001); }, [&](double) { return drift += noise(0.001); },
                     [&](double t) { return (t > atS ? 0.05 : 0) + noise(1e-4); },
                     [&](double t) { return (t > atS && t < atS + 0.15 ? 0.5 : 0) + noise(1e-4); },
                     [&](double t) { return 0.001 * std::round(0.3 * atS * t); }, [](double) { return 0.0; }}) {
                const ModalAnalysis found = modesOfFrequency(20, curve);
                QVERIFY2(found.modes.empty(), found.verdict.text().c_str());
                VERIFY_CONTAINS(QString::fromStdString(found.verdict.text()), "No oscillation");
            }
        }
    }

    void anAngleIsUnwrappedAndMayBeTakenAgainstAnother()
    {
        const QByteArray table = phasorTable(
            {[](double t) { return Reading{.angleDeg = 100 * t + mode(t, 2, 0.5, 4) + mode(t, 1, 1.3, 2)}; },
             [](double t) { return Reading{.angleDeg = 100 * t + mode(t, 2, 0.5, 4)}; }},
            20);
        QCOMPARE(modesIn(table, PhasorQuantity::Angle).modes.size(), 2U);
        const ModalAnalysis between = modesIn(table, PhasorQuantity::Angle, "2");
        QCOMPARE(between.modes.size(), 1U);
        VERIFY_NEAR(between.modes[0].frequencyHz, 1.3, 1e-6);
        VERIFY_NEAR(between.modes[0].amplitude, 1, 1e-5);
        VERIFY_REFUSED(modesOfFrequency(1, [](double t) { return t; }), "too few");
    }

private:
    std::mt19937 m_random;
};

QTEST_GUILESS_MAIN(TestModes)
#include "tst_modes.moc"
