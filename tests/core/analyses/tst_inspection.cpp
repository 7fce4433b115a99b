#include "core/analyses/phasors/inspection.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/phasor_table.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

using Slope = analyses::SlopeCheck::Outcome;

/// 50.2 Hz, with a swing of 3° at 0.4 Hz that dies away.
Reading swinging(double t)
{
    const dsp::Complex pole(-0.1, dsp::twoPi * 0.4);
    const dsp::Complex swingDeg = 3.0 * std::exp(pole * t);
    return {.magnitude = 100 + 0.2 * swingDeg.imag(),
            .angleDeg = 72 * t + swingDeg.real(),
            .frequencyHz = 50.2 + (pole * swingDeg).real() / 360};
}

Device changed(const std::function<void(Reading&, double)>& change)
{
    return [=](double t) {
        Reading reading = swinging(t);
        change(reading, t);
        return reading;
    };
}

analyses::Inspection inspected(const QByteArray& table, const QString& against = {})
{
    engine::Progress progress;
    return analyses::inspect({io::readContents(Scratch().write("p.csv", table)).phasors}, against, progress);
}

} // namespace

class TestInspection : public QObject {
    Q_OBJECT

private slots:
    void plantedFaultsAreCountedForEachDevice()
    {
        const Device faulty = changed([](Reading& reading, double t) {
            const long frame = std::lround(30 * t);
            if (frame > 200 && frame <= 212)
                reading = swinging(200 / 30.0);
            reading.stat =
                frame == 10 || frame == 11 || frame == 40 ? 0x8000 : (frame >= 250 && frame < 255 ? 0x2000 : 0);
        });
        const analyses::Inspection found = inspected(phasorTable(
            {swinging, faulty}, 10, [](int frame) { return frame == 70 || (frame >= 100 && frame < 106); }));
        const analyses::DeviceQuality& bad = found.quality.back();
        QVERIFY(bad.expected == 300 && bad.missing.frames == 7 && bad.missing.spans.size() == 2);
        VERIFY_NEAR(bad.missing.longestS(), 0.2, 1e-9);
        QVERIFY(bad.invalid.frames == 3 && bad.invalid.spans.size() == 2);
        QVERIFY(bad.frozen.frames == 12 && bad.frozen.spans.size() == 1 && bad.outOfSync.frames == 5);
        VERIFY_NEAR(bad.availability(), 290 / 300.0, 1e-12);
        const analyses::DeviceQuality& good = found.quality.front();
        QVERIFY(good.invalid.frames + good.frozen.frames + good.outOfSync.frames == 0);
        QVERIFY(!inspected(phasorTable({swinging}, 10)).quality.front().hasFaults());
    }

    void theFrequencyIsHeldAgainstTheAnglesSlope()
    {
        const std::vector<analyses::DeviceQuality> all =
            inspected(phasorTable({swinging, changed([](Reading& r, double) { r.frequencyHz += 0.02; }),
                                   changed([](Reading& r, double) { r.angleDeg *= -1; })},
                                  10))
                .quality;
        QVERIFY(all[0].slope.outcome == Slope::Agrees && all[1].slope.outcome == Slope::Differs &&
                all[2].slope.outcome == Slope::Reversed);
        VERIFY_NEAR(all[1].slope.usualDifferenceHz, 0.02, 1e-4);
        const Device forAWhile = changed([](Reading& r, double t) { r.frequencyHz += t > 8 ? 1 : 0; });
        QVERIFY(inspected(phasorTable({forAWhile}, 10)).quality[0].slope.outcome == Slope::PartlyDiffers);
        QVERIFY(inspected(phasorTable({swinging}, 0.3)).quality[0].slope.outcome == Slope::NotChecked);
    }

    void theAngleIsUnwrappedAcrossAGapOfMoreThanATurn()
    {
        const analyses::PhasorSeries series =
            inspected(phasorTable({swinging}, 12, [](int frame) { return frame > 30 && frame < 300; })).series.front();
        QVERIFY(std::isnan(series.magnitude[31]) && series.timesS[32] == 10);
        VERIFY_NEAR(dsp::toDegrees(series.angleRad.back()), swinging(series.timesS.back()).angleDeg, 1e-6);
    }

    void aConstantGainAngleAndTimeOffsetAreFound()
    {
        const Device offset = changed([](Reading& r, double) { r = {1.01 * r.magnitude, r.angleDeg + 0.5}; });
        const analyses::Agreement plain = inspected(phasorTable({offset, swinging}, 10), "2").agreement.value();
        VERIFY_NEAR(plain.tve->worst, 100 * std::abs(std::polar(1.01, dsp::toRadians(0.5)) - 1.0), 1e-6);
        VERIFY_NEAR(plain.gain.value(), 1.01, 1e-9);
        VERIFY_NEAR(plain.angleOffsetDeg.value(), 0.5, 1e-7);
        QVERIFY(!plain.timeOffsetS && plain.tve->count == 300);

        const analyses::Agreement late =
            inspected(phasorTable({[&](double t) { return offset(t - 0.05); }, swinging}, 10), "B").agreement.value();
        VERIFY_NEAR(late.timeOffsetS.value(), -0.05, 2e-4);
        VERIFY_NEAR(late.angleOffsetDeg.value(), 0.5, 0.02);
    }

    void busesThatSwingAgainstEachOtherHaveNoTimeOffset()
    {
        const Device opposite = changed([](Reading& r, double t) {
            r = {200 - r.magnitude, 72 * t - 0.7 * (r.angleDeg - 72 * t)};
        });
        QVERIFY(!inspected(phasorTable({opposite, swinging}, 10), "2").agreement->timeOffsetS);
    }

    void unitsAreConvertedOrRuleOutATve()
    {
        QByteArray table = phasorTable({changed([](Reading& r, double) { r.magnitude /= 1000; }), swinging}, 2);
        VERIFY_BELOW(inspected(table.replace("A magnitude (V)", "A magnitude (kV)"), "2").agreement->tve->worst, 1e-6);
        QVERIFY(!inspected(table.replace("(kV)", "(A)"), "2").agreement->tve);
    }
};

QTEST_GUILESS_MAIN(TestInspection)
#include "tst_inspection.moc"
