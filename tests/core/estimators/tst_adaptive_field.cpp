#include "tests/support/checks.h"
#include "tests/support/field_draws.h"

using namespace pb;
using namespace pb::test;

namespace {

using Family = std::function<Draw(FieldDraws&)>;

/// A row of the table of targets in docs/compliance.md.
struct Row {
    Family family;
    estimators::Sampling sampling;
    double snrDb = 0;
    Errors most;
};

estimators::Sampling samplingAt(int nominalHz, int reportRate)
{
    return {.sampleRateHz = nominalHz == 50 ? 6400.0 : 7200.0, .nominalHz = 1.0 * nominalHz, .reportRate = reportRate};
}

constexpr double any = HUGE_VAL;
constexpr Errors steadyAt80{.tvePct = 0.02, .feHz = 0.002, .rfeHzPerS = 0.05};

void add(const char* name, const Row& row)
{
    QTest::addRow("%s, %g Hz, %d/s, %g dB", name, row.sampling.nominalHz, row.sampling.reportRate, row.snrDb) << row;
}

void addRowsAtNominalRate(const estimators::Sampling& sampling)
{
    const std::map<std::string, Family> steady{{"pair", [](FieldDraws& d) { return d.pair(); }},
                                               {"weak pair", [](FieldDraws& d) { return d.pair(2e-4, 5e-3); }},
                                               {"sub-super", [](FieldDraws& d) { return d.subSuper(); }},
                                               {"polluted", &FieldDraws::polluted}};
    for (const auto& [name, family] : steady) {
        add(name.c_str(), {family, sampling, 80, steadyAt80});
        add(name.c_str(), {family, sampling, 60, {.tvePct = 0.1, .feHz = 0.008, .rfeHzPerS = 0.3}});
    }
    const std::map<std::string, Family> events{{"fault", [](FieldDraws& d) { return d.fault(); }},
                                               {"cleared fault", [](FieldDraws& d) { return d.fault(true); }},
                                               {"sag", &FieldDraws::sag},
                                               {"islanding", &FieldDraws::islanding}};
    for (const auto& [name, family] : events) {
        add(name.c_str(), {family, sampling, 80, {.tvePct = 0.2, .feHz = 0.03, .rfeHzPerS = 2}});
        add(name.c_str(), {family, sampling, 60, {.tvePct = 0.5, .feHz = 0.05, .rfeHzPerS = any}});
    }
    add("growing",
        {[](FieldDraws& d) { return d.subSuper(2); }, sampling, 80, {.tvePct = 0.05, .feHz = 0.005, .rfeHzPerS = 0.5}});
    add("noise", {[=](FieldDraws&) { return Draw{tone(sampling.nominalHz + 0.05)}; },
                  sampling,
                  40,
                  {.tvePct = 0.5, .feHz = 0.05, .rfeHzPerS = any}});
    for (const double snrDb : {60, 80})
        add("crowd", {&FieldDraws::crowd,
                      sampling,
                      snrDb,
                      {.tvePct = 3, .feHz = 0.3, .rfeHzPerS = any, .invalid = std::numeric_limits<int>::max()}});
}

} // namespace

class TestAdaptiveField : public QObject {
    Q_OBJECT

private slots:
    void itMeetsItsTargets_data()
    {
        QTest::addColumn<Row>("row");
        for (const auto& [nominalHz, rates] :
             {std::pair(50, std::vector{10, 25, 50, 100}), {60, {10, 12, 15, 20, 30, 60, 120}}}) {
            addRowsAtNominalRate(samplingAt(nominalHz, nominalHz));
            for (const int rate : rates) {
                const estimators::Sampling sampling = samplingAt(nominalHz, rate);
                add("PM", {&FieldDraws::modulated,
                           sampling,
                           80,
                           {.tvePct = 0.6, .feHz = 0.06, .rfeHzPerS = rate > nominalHz ? 7.0 : 2.0}});
                if (rate >= nominalHz)
                    continue;
                add("pair", {[](FieldDraws& d) { return d.pair(); }, sampling, 80, steadyAt80});
                add("band's edge", {&FieldDraws::atBandEdge, sampling, 80, steadyAt80});
            }
        }
    }

    void itMeetsItsTargets()
    {
        QFETCH(Row, row);
        const auto estimator = estimators::parseSpec("adaptive-taylor").make(row.sampling);
        Errors worst;
        for (int seed = 0; seed < std::max(qEnvironmentVariableIntValue("PHASORBENCH_DRAWS"), 5); ++seed) {
            FieldDraws draws(row.sampling, static_cast<unsigned>(seed));
            worst.keepWorst(draws.worstOf(*estimator, row.family(draws), row.snrDb));
        }
        qInfo("%.2g %%, %.2g mHz, %.2g Hz/s, %d invalid", worst.tvePct, 1000 * worst.feHz, worst.rfeHzPerS,
              worst.invalid);
        VERIFY_BELOW(worst.tvePct, row.most.tvePct);
        VERIFY_BELOW(worst.feHz, row.most.feHz);
        VERIFY_BELOW(worst.rfeHzPerS, row.most.rfeHzPerS);
        QVERIFY(worst.invalid <= row.most.invalid);
    }

    // A tone 2.4 Hz from the second harmonic; a weak one at 11 Hz, like a decay; a crowd that a decay hides in part.
    void rareDrawsMeetThemToo()
    {
        const estimators::Sampling sampling = samplingAt(60, 60);
        const auto estimator = estimators::parseSpec("adaptive-taylor").make(sampling);
        FieldDraws nearHarmonic(sampling, 82);
        VERIFY_BELOW(nearHarmonic.worstOf(*estimator, nearHarmonic.pair(), 60).rfeHzPerS, 0.3);
        FieldDraws weak(sampling, 9);
        VERIFY_BELOW(weak.worstOf(*estimator, weak.pair(2e-4, 5e-3), 80).rfeHzPerS, steadyAt80.rfeHzPerS);
        FieldDraws crowd(sampling, 16);
        VERIFY_BELOW(crowd.worstOf(*estimator, crowd.crowd(), 80).feHz, 0.3);
    }

    // The long window holds the bend, which tones could stand in for. Class P allows 0.4 Hz/s from two reports on.
    void theStartOfARampIsNotTakenForTones()
    {
        const Analytic bend{[](double) { return 1.0; },
                            [](double t) { return dsp::twoPi * (62 - std::max(t, 0.0) / 2) * t; }};
        for (unsigned seed = 0; seed < 8; ++seed) {
            for (const int rate : {15, 20})
                VERIFY_BELOW((Run{"adaptive-taylor", samplingAt(60, rate)}
                                  .worst(plus(bend, noise(80, seed)), times(2.0 / rate, 1.0 / rate, 4))
                                  .rfeHzPerS),
                             0.2);
        }
    }

    void noiseAloneGivesNoValidReport()
    {
        const Analytic dead = plus(tone(50, 0, 0), noise(40, 3));
        QCOMPARE((Run{.spec = "adaptive-taylor"}.worst(dead, times(1, 0.02, 500)).invalid), 500);
    }
};

QTEST_GUILESS_MAIN(TestAdaptiveField)
#include "tst_adaptive_field.moc"
