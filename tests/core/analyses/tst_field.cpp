#include "core/analyses/comparison/score.h"
#include "core/analyses/field/standing.h"
#include "core/estimators/registry.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

using namespace pb;
using namespace pb::test;

namespace {

using analyses::Family;
using analyses::FieldCase;
using analyses::FieldScores;
using metrics::Metric;
using signal::Scenario;

FieldScores run(const std::vector<std::string>& specs, analyses::FieldSettings settings = {})
{
    std::ranges::transform(specs, std::back_inserter(settings.estimators), estimators::parseSpec);
    engine::Progress progress;
    return runField(settings, progress);
}

const analyses::CaseScore& scoreOf(const FieldScores& scores, const std::string& id, std::size_t estimator)
{
    return scores.cases.at(std::ranges::find(scores.cases, id, &FieldCase::id) - scores.cases.begin())
        .scores[estimator];
}

/// Whether `value` rounds to `printed`, which has two digits or more. Beyond three, it may be a unit out in the third.
bool roundsTo(double value, double printed)
{
    const double decade = std::pow(10.0, std::floor(std::log10(printed)));
    return std::abs(value - printed) <= (printed >= 100 ? std::max(0.5, printed / 1000) : decade / 20);
}

/// A ramp of 1 Hz/s, reported exactly.
analyses::Comparison perfectOn(Scenario scenario, int reportRate = 50)
{
    scenario.ramp = {.rateHzPerS = 1, .startS = 0, .durationS = 2};
    engine::Progress progress;
    analyses::Comparison result = analyses::runComparison(
        engine::Source(scenario), {.estimators = {estimators::parseSpec("dft")}, .reportRate = reportRate},
        analyses::fieldSpan, progress);
    for (std::size_t i = 0; i < result.timeline->size(); ++i) {
        const signal::Truth& truth = result.timeline->truth[i];
        result.traces[0].frames[i] = {estimators::Estimate{truth.phasor, truth.frequencyHz, truth.rocofHzPerS}};
    }
    return result;
}

estimators::Estimate& estimateAt(analyses::Trace& trace, double timeS)
{
    return std::get<estimators::Estimate>(trace.frames[trace.frameAt(timeS).value()].outcome);
}

/// The least and the most of a number over many draws.
std::pair<double, double> spanOf(Family family, const std::function<double(const Scenario&)>& number,
                                 const analyses::FieldSystem& system = {})
{
    std::vector<double> values;
    for (int seed = 0; seed < 2000; ++seed)
        values.push_back(number(drawScenario(family, seed, system)));
    return {std::ranges::min(values), std::ranges::max(values)};
}

} // namespace

/// The draws stay within the range, and come within 2 % of both its ends.
#define VERIFY_FILLS(family, expression, lowest, highest)                                                              \
    do {                                                                                                               \
        const auto [least, most] = spanOf(Family::family, [](const Scenario& s) -> double { return expression; });     \
        VERIFY_BETWEEN(least, (lowest)-2e-6, (lowest) + 0.02 * ((highest) - (lowest)));                                \
        VERIFY_BETWEEN(most, (highest)-0.02 * ((highest) - (lowest)), (highest) + 2e-6);                               \
    } while (false)

class TestField : public QObject {
    Q_OBJECT

private slots:
    // Release 1.0's reports on samples made by another program, and scored by it: TVE in %, FE in mHz, and the error
    // of ROCOF over 100 ms in Hz/s, for each of the three estimators.
    void thePresetsGiveTheReferenceFigures()
    {
        const FieldScores scores = run({"ieee-p", "ieee-m", "i-ipdft"});
        const std::map<std::string, std::array<double, 9>> figures{
            {"tone-pair", {5.1, 1460, 15, 0.075, 61, 0.26, 0.88, 1172, 8.3}},
            {"sub-super", {9.7, 1634, 26, 0.094, 50, 0.18, 11, 2712, 40}},
            {"sub-super-growing", {4.3, 510, 9.4, 0.064, 43, 0.083, 4.1, 1137, 17}},
            {"flicker", {0.23, 18, 0.13, 0.16, 52, 0.007, 0.43, 0.19, 0.001}},
            {"fault-offset", {415, 13245, 132, 356, 8370, 84, 7.9, 1885, 19}},
            {"fault-ct", {306, 5111, 51, 339, 9308, 94, 374, 8671, 87}},
            {"sag-jump", {20, 3669, 37, 24, 3180, 31, 94, 6896, 69}},
            {"islanding", {11, 1909, 19, 12, 1466, 14, 12, 1808, 18}}};
        for (const auto& [id, row] : figures) {
            for (std::size_t i = 0; i < row.size(); ++i) {
                const Metric metric = std::array{Metric::Tve, Metric::Fe, Metric::Rfe100ms}[i % 3];
                const double worst =
                    scoreOf(scores, id, i / 3).errors.at(metric).worst * (metric == Metric::Fe ? 1000 : 1);
                // The smallest have three decimals, and so one digit.
                QVERIFY2(row[i] < 0.01 ? std::abs(worst - row[i]) <= 0.0005 : roundsTo(worst, row[i]),
                         qPrintable(QString("%1, figure %2: %3").arg(id.c_str()).arg(i).arg(worst)));
                QCOMPARE(scoreOf(scores, id, i / 3).reports.invalid, id == "fault-offset" && i / 3 == 2 ? 1U : 0U);
            }
        }

        // Valid reports over 1 % TVE, and the error of ROCOF over 500 ms.
        const std::map<std::string, std::array<double, 6>> events{{"fault-offset", {2, 26, 6, 17, 1, 3.8}},
                                                                  {"fault-ct", {14, 10, 17, 19, 14, 17}},
                                                                  {"sag-jump", {4, 7.3, 11, 6.3, 4, 14}},
                                                                  {"islanding", {1, 3.8, 3, 2.9, 2, 3.6}}};
        for (const auto& [id, row] : events) {
            for (std::size_t e = 0; e < 3; ++e) {
                const analyses::ReportCounts& reports = scoreOf(scores, id, e).reports;
                QCOMPARE(static_cast<double>(reports.overOnePct), row[2 * e]);
                QVERIFY2(roundsTo(scoreOf(scores, id, e).errors.at(Metric::Rfe500ms).worst, row[2 * e + 1]),
                         id.c_str());
            }
        }
        // Its noise is another draw, so only what the tones cause can agree.
        VERIFY_WITHIN_SHARE(scoreOf(scores, "polluted", 0).errors.at(Metric::Fe).worst, 0.293, 0.03);
        QVERIFY(scores.estimators[0].latencyS.value() < scores.estimators[1].latencyS.value());
        QVERIFY(scores.estimators[0].costS.value() > 0);
    }

    void aFrequencySpikeEntersAWindowTwice()
    {
        analyses::Comparison c = perfectOn({});
        analyses::Trace& trace = c.traces[0];
        estimateAt(trace, 1).frequencyHz += 0.02;
        const auto errorAt = [&](Metric metric, double timeS) {
            return trace.error(metric, trace.frameAt(timeS).value());
        };
        VERIFY_NEAR(errorAt(Metric::Rfe100ms, 1).value(), 0.2, 1e-9);
        VERIFY_NEAR(errorAt(Metric::Rfe100ms, 1.04).value(), 0, 1e-9);
        VERIFY_NEAR(errorAt(Metric::Rfe100ms, 1.1).value(), -0.2, 1e-9);
        VERIFY_NEAR(errorAt(Metric::Rfe500ms, 1.5).value(), -0.04, 1e-9);
        QVERIFY(!errorAt(Metric::Rfe100ms, 0.58));
        VERIFY_NEAR(scoresOf(c, {1, 1.8})[0].error(Metric::Rfe100ms).value().worst, 0.2, 1e-9);
        VERIFY_NEAR(scoresOf(c, {1.02, 1.8})[0].error(Metric::Rfe100ms).value().worst, 0, 1e-9);

        trace.frames[trace.frameAt(1).value()] = {};
        QVERIFY(!errorAt(Metric::Rfe100ms, 1) && !errorAt(Metric::Rfe100ms, 1.1));
        QVERIFY(!scoresOf(perfectOn({}, 25), analyses::fieldSpan)[0].error(Metric::Rfe100ms));
    }

    void aReportAtAnEdgeIsNotJudged()
    {
        for (const auto& [edgeS, isJudged] :
             {std::pair{1.0024, false}, std::pair{0.9976, false}, std::pair{1.0026, true}}) {
            const Scenario scenario{.phaseJumps = {{.timeS = edgeS}}};
            analyses::Trace trace = perfectOn(scenario).traces[0];
            estimateAt(trace, 1).frequencyHz += 1;
            estimateAt(trace, 1).phasor *= 1.02;
            trace.frames.back() = {};
            const analyses::SignalScore score = judgeFieldSignal(trace, scenario);
            QCOMPARE(score.reports.judged, isJudged ? 66U : 65U);
            QCOMPARE(score.reports.invalid, 1U);
            QCOMPARE(score.reports.overOnePct, isJudged ? 1U : 0U);
            VERIFY_NEAR(score.worst.at(Metric::Rfe100ms).size, isJudged ? 10 : 0, 1e-9);
        }
    }

    // Worked out from SplitMix64 in exact integers, outside this program.
    void aDrawIsTheSameEverywhere()
    {
        const Scenario s = drawScenario(Family::Fault, 7, {});
        QVERIFY(s.angleDeg == 137.920577 && s.offsetHz == 0.461738);
        QVERIFY(
            s.fault ==
            (signal::Fault{
                .startS = 1.011005, .magnitudePct = 1756.034199, .angleDeg = -42.924734, .timeConstantS = 0.062727}));
    }

    void drawsFillTheirRanges()
    {
        VERIFY_FILLS(Pair, s.offsetHz, -2, 2);
        VERIFY_FILLS(Pair, s.interharmonics.at(1).magnitudePct, 3, 10);
        VERIFY_FILLS(WeakPair, s.interharmonics.at(1).magnitudePct, 0.02, 0.5);
        VERIFY_FILLS(SubSuper, 50 + s.offsetHz - s.interharmonics.at(0).frequencyHz, 27, 38);
        VERIFY_FILLS(Growing, s.growingTones.at(1).frequencyHz - 50 - s.offsetHz, 27, 38);
        VERIFY_FILLS(Growing, s.growingTones.at(0).magnitudePct, 3, 20);
        VERIFY_FILLS(Polluted, s.harmonics.at(2).magnitudePct, 1.8, 6);
        VERIFY_FILLS(Polluted, s.interharmonics.at(1).frequencyHz / (50 + s.offsetHz), 2.2, 4.8);
        VERIFY_FILLS(Polluted, s.dc.value().magnitudePct, 0, 10);
        VERIFY_FILLS(Crowd, static_cast<double>(s.interharmonics.size()), 3, 10);
        VERIFY_FILLS(Fault, dsp::toRadians(s.fault.value().angleDeg), -1.4, -0.7);
        VERIFY_FILLS(Sag, s.sags.at(0).remainingPct, 30, 90);
        VERIFY_FILLS(Sag, s.sags.at(0).startS, 1, 1.02);
        VERIFY_FILLS(Islanding, s.offsetHz, -0.5, 0.5);
        VERIFY_FILLS(Islanding, dsp::toRadians(s.phaseJumps.at(0).angleDeg), 0.1, 0.5);
        VERIFY_FILLS(Islanding, s.ramp.value().rateHzPerS, -1, 1);
    }

    void tonesKeepTheirDistances()
    {
        const analyses::FieldSystem system{.nominalHz = 60, .sampleRateHz = 7680, .reportRate = 30};
        const auto least = [&](const std::function<double(const Scenario&, double hz)>& distance) {
            return spanOf(
                       Family::Pair, [&](const Scenario& s) { return distance(s, s.interharmonics[0].frequencyHz); },
                       system)
                .first;
        };
        VERIFY_BETWEEN(least([](const Scenario&, double hz) { return std::abs(hz - 60); }), 15, 15.3);
        VERIFY_BETWEEN(least([](const Scenario& s, double hz) { return std::abs(hz - 120 - 2 * s.offsetHz); }), 2, 2.3);
        VERIFY_BETWEEN(
            least([](const Scenario& s, double hz) { return std::abs(hz - s.interharmonics[1].frequencyHz); }), 7.2,
            7.5);
    }

    void drawsAreSummarisedAndCanBeRunAlone()
    {
        const auto spreadOf = [](int seed, int draws) {
            return run({"dft"}, {.family = Family::Sag, .draws = draws, .seed = seed})
                .cases.back()
                .scores[0]
                .errors.at(Metric::Tve);
        };
        std::vector alone{spreadOf(5, 1).worst, spreadOf(6, 1).worst, spreadOf(7, 1).worst};
        const analyses::Spread together = spreadOf(5, 3);
        QCOMPARE(alone.at(together.worstDraw), together.worst);
        std::ranges::sort(alone);
        QCOMPARE(together.worst, alone[2]);
        QCOMPARE(together.median, alone[1]);
        QCOMPARE(together.p95, 0.1 * alone[1] + 0.9 * alone[2]);
    }

    void whatARateMakesMeaninglessIsLeftOut()
    {
        const auto at = [](int rate) { return run({"dft"}, {.system = {.reportRate = rate}, .draws = 1}); };
        QCOMPARE(at(50).cases.size(), 19U);
        QVERIFY(at(50).warnings.empty());
        QCOMPARE(at(100).cases.size(), 15U);
        VERIFY_CONTAINS(warningsOf(at(100).warnings),
                        "Sub-super, Growing sub-super, Random: Sub-super, Random: Growing.");
        VERIFY_CONTAINS(warningsOf(at(10).warnings), ": Flicker.");
        VERIFY_CONTAINS(warningsOf(at(25).warnings), "no RFE over 500 ms");
        VERIFY_REFUSED(run({"dft"}, {.system = {.nominalHz = 400}}), "50 and 60 Hz");
        VERIFY_REFUSED(run({"dft"}, {.system = {.sampleRateHz = 800}}), "Nyquist");
    }

    void decliningReportsWinsNothing()
    {
        const auto score = [](std::optional<double> tve, std::size_t invalid = 0) {
            analyses::CaseScore made{.reports = {.judged = 100, .invalid = invalid}};
            if (tve)
                made.errors[Metric::Tve] = {.worst = *tve};
            return made;
        };
        const FieldScores scores{.estimators = std::vector<analyses::FieldEstimator>(4),
                                 .cases = {{.scores = {score(2), score(0), score(0.001), score(0.001)}},
                                           {.scores = {score(8), score(10, 50), score(0.001, 51), score({})}}}};
        QCOMPARE(standingOf(scores, 0, Metric::Tve).typicalWorst.value(), 4.0);
        QCOMPARE(standingOf(scores, 1, Metric::Tve).typicalWorst.value(), 0.1);
        QCOMPARE(standingOf(scores, 1, Metric::Tve).invalidShare, 0.25);
        QCOMPARE(rankedOn(scores, Metric::Tve), (std::vector<std::size_t>{1, 0}));
    }
};

QTEST_GUILESS_MAIN(TestField)
#include "tst_field.moc"
