#include "core/io/scenario_file.h"
#include "core/standards/applied_limits.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;

namespace {

using metrics::Metric;
using standards::PerformanceClass;
using standards::Test;

constexpr auto iec = "iec-60255-118-1";
constexpr auto ieee2011 = "ieee-c37.118.1-2011";
constexpr auto gb = "gb-26862";
constexpr PerformanceClass P = PerformanceClass::P;
constexpr PerformanceClass M = PerformanceClass::M;

const standards::Requirement& requirementOf(const char* id, PerformanceClass c, int nominal, int rate, Test test)
{
    return *std::ranges::find(standards::findProfile(id)->requirements(c, nominal, rate), test,
                              &standards::Requirement::test);
}

} // namespace

class TestProfiles : public QObject {
    Q_OBJECT

private slots:
    void aVersion1FileOpensWhole()
    {
        const standards::ProfilePtr profile =
            standards::findProfile(PHASORBENCH_SOURCE_DIR "/tests/data/profile-1.json");
        QVERIFY(profile->provisional);
        QCOMPARE(profile->requirements(P, 50, 10).size(), 1U);
        for (const auto& [rate, spanHz, feHz] : {std::tuple{10, 3.0, 0.01}, {50, 5.0, 0.03}}) {
            const std::vector<standards::Requirement>& rows = profile->requirements(M, 50, rate);
            QCOMPARE(rows.at(0).conditions.spanHz, spanHz);
            QCOMPARE(findLimit(rows.at(0).limits, Metric::Fe)->value, feHz);
            QCOMPARE(rows.at(1).limits.at(0).value, 7.0 / rate);
        }
    }

    void limitsAreTheStandards()
    {
        const auto limit = [](const char* id, PerformanceClass c, int nominal, int rate, Test test, Metric metric) {
            const standards::Limit* found = findLimit(requirementOf(id, c, nominal, rate, test).limits, metric);
            return found != nullptr ? found->value : -1;
        };
        QCOMPARE(limit(iec, P, 50, 50, Test::FrequencyRange, Metric::Rfe), 0.4);
        QCOMPARE(limit(iec, M, 50, 50, Test::FrequencyRange, Metric::Rfe), 0.1);
        QCOMPARE(limit(iec, M, 60, 20, Test::Harmonics, Metric::Fe), 0.005);
        QCOMPARE(limit(iec, M, 50, 25, Test::Harmonics, Metric::Fe), 0.025);
        QCOMPARE(limit(iec, M, 50, 25, Test::Harmonics, Metric::Rfe), -1.0);
        QCOMPARE(limit(iec, M, 60, 15, Test::PhaseModulation, Metric::Rfe), 5.1);
        QCOMPARE(limit(iec, P, 60, 12, Test::AmplitudeModulation, Metric::Fe), 0.04);
        QCOMPARE(limit(iec, P, 60, 30, Test::PhaseStep, Metric::FeResponse), 0.075);
        QCOMPARE(limit(iec, M, 50, 100, Test::MagnitudeStep, Metric::TveResponse), 0.14);
        QCOMPARE(limit(iec, M, 50, 100, Test::Latency, Metric::Latency), 0.07);
        QCOMPARE(limit(ieee2011, M, 60, 30, Test::MagnitudeStep, Metric::RfeResponse), 0.314);
        QCOMPARE(limit(ieee2011, M, 50, 10, Test::CombinedModulation, Metric::Rfe), 2.0);
        QCOMPARE(limit(gb, P, 50, 50, Test::Harmonics, Metric::Rfe), 0.02);
    }

    void conditionsFollowTheRate()
    {
        QCOMPARE(requirementOf(iec, M, 60, 15, Test::FrequencyRange).conditions.spanHz, 3.0);
        QCOMPARE(requirementOf(iec, M, 60, 60, Test::FrequencyRange).conditions.spanHz, 5.0);
        QCOMPARE(requirementOf(iec, P, 60, 12, Test::PhaseModulation).conditions.highestHz, 1.2);
        QCOMPARE(requirementOf(iec, M, 50, 25, Test::OutOfBand).conditions.guardHz, 12.5);
        QCOMPARE(requirementOf(iec, M, 50, 100, Test::Ramp).conditions.excludeS, 0.14);
        VERIFY_NEAR(requirementOf(ieee2011, M, 60, 12, Test::Ramp).conditions.spanHz, 7.0 / 3, 1e-9);
    }

    void whatTheTestSoftwareLacksIsNotClaimedForIt()
    {
        for (const standards::Requirement& requirement : standards::findProfile(iec)->requirements(M, 60, 120)) {
            if (requirement.test == Test::OutOfBand)
                QCOMPARE(requirement.conditions.detuneHz, 5.0);
            if (requirement.test == Test::Latency)
                QCOMPARE(requirement.limits.at(0).status, standards::Status::SingleSource);
        }
    }

    void profilesAreFoundByIdOrAlias()
    {
        QCOMPARE(standards::findProfile("IEEE C37.118.1a-2014")->id, iec);
        QCOMPARE(standards::findProfile("gb/t 14598.118-2021")->id, iec);
        QCOMPARE(standards::findProfile(gb)->title(P).text(), "GB/T 26862-2011 (provisional)");
        QVERIFY(!standards::findProfile(iec)->provisional);
        VERIFY_REFUSED(standards::findProfile("iso"), "one of iec-60255-118-1");
        VERIFY_REFUSED(standards::findProfile(gb)->requirements(P, 60, 60), "no limits for a 60 Hz system");
        VERIFY_REFUSED(standards::findProfile(iec)->requirements(P, 50, 30), "its rates are 10, 25, 50, 100");
    }

    void aMistakeInAProfileIsReportedWithItsKey()
    {
        const auto edited = [](const char* from, const char* to) {
            QByteArray text = standards::findProfile(iec)->text;
            return standards::parseProfile(text.replace(text.indexOf(from), qsizetype(std::strlen(from)), to),
                                           "mine.json");
        };
        QCOMPARE(edited("\"tve_pct\": 1,", "\"tve_pct\": 0.5,").requirements(P, 50, 50).front().limits.front().value,
                 0.5);
        VERIFY_REFUSED(edited("\"tve_pct\": 1,", "\"tve_pct\": -1,"),
                       "mine.json: rows.1.limits.tve_pct: expected a number from");
        VERIFY_REFUSED(edited("\"fe_hz\"", "\"fe\""), "rows.1.limits: the key \"fe\" is not known");
        VERIFY_REFUSED(edited("\"span_hz\": 2, ", ""), "rows.1.conditions: the key \"span_hz\" is missing");
        VERIFY_REFUSED(edited("\"frequency-range\"", "\"range\""), "rows.1.tests.1: expected one of frequency-range");
        VERIFY_REFUSED(edited("\"verified\"", "\"sure\""), "rows.1.status");
        VERIFY_REFUSED(edited("\"times\": \"rate\"", "\"times\": \"Fs\""), "rows.2.conditions.span_hz.times");
        VERIFY_REFUSED(edited("[10, 25,", "[10, 26,"), "by_rate: the key \"26\" is missing");
        VERIFY_REFUSED(edited("\"version\": 1", "\"version\": 7"), "newer PhasorBench");
    }

    void theLimitsFollowTheKindOfSignal()
    {
        const auto applied = [](const signal::Scenario& s, PerformanceClass c = P, int rate = 50) {
            return limitsForScenario(standards::findProfile(iec), c, rate, s);
        };
        for (const auto& [preset, test] : std::vector<std::pair<const char*, Test>>{{"static", Test::FrequencyRange},
                                                                                    {"am", Test::AmplitudeModulation},
                                                                                    {"pm", Test::PhaseModulation},
                                                                                    {"ramp", Test::Ramp},
                                                                                    {"step", Test::MagnitudeStep},
                                                                                    {"out-of-band", Test::OutOfBand}}) {
            QCOMPARE(applied(io::presetScenario(preset), M).test, test);
            QCOMPARE(applied(io::presetScenario(preset), M).outside.text(), "");
        }
        QVERIFY(!applied(io::presetScenario("step")).hasMargin);
        QVERIFY(applied({.harmonics = {{.order = 7, .magnitudePct = 1}}}).outside.empty());
        const auto why = [&](const signal::Scenario& s, int rate = 50) {
            return QString::fromStdString(applied(s, P, rate).explanation().text());
        };
        VERIFY_CONTAINS(why({.offsetHz = 2.1}), "beyond that test's range");
        VERIFY_CONTAINS(why({.harmonics = {{.order = 7, .magnitudePct = 2}}}), "beyond that test's range");
        VERIFY_CONTAINS(why({.am = signal::Modulation{.depth = 10, .frequencyHz = 2.5}}), "beyond that test's range");
        VERIFY_CONTAINS(why(io::presetScenario("noise")), "it adds noise");
        VERIFY_CONTAINS(why(io::presetScenario("out-of-band")), "it adds interharmonics");
        VERIFY_CONTAINS(why({}, 40), "no rate of 40");
        QVERIFY(limitsForScenario(standards::findProfile(gb), P, 60, {.nominalHz = 60}).limits.empty());
    }

    void oneLimitImpliesAnother()
    {
        VERIFY_NEAR(standards::boundOn(Metric::Angle, {{.metric = Metric::Tve, .value = 1}})->value, 0.57297, 1e-5);
        VERIFY_NEAR(standards::boundOn(Metric::Tve, {{.metric = Metric::Amplitude, .value = 0.2},
                                                     {.metric = Metric::Angle, .value = 0.2}})
                        ->value,
                    0.4026, 1e-4);
        QVERIFY(!standards::boundOn(Metric::Fe, {{.metric = Metric::Tve, .value = 1}}));
    }
};

QTEST_GUILESS_MAIN(TestProfiles)
#include "tst_profiles.moc"
