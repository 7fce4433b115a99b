#include "core/analyses/compliance/device/manifest.h"
#include "core/analyses/compliance/device/records.h"
#include "core/analyses/compliance/device/run.h"
#include "core/analyses/compliance/export.h"
#include "core/analyses/compliance/worst_case.h"
#include "core/estimators/registry.h"
#include "core/io/c37118/data.h"
#include "core/text.h"
#include "tests/support/checks.h"
#include "tests/support/pcap.h"
#include "tests/support/scratch.h"

#include <QDir>

#include <set>

using namespace pb;
using namespace pb::analyses;
using namespace pb::test;
using metrics::Metric;
using standards::Test;
using Key = io::PhasorMapping::Key;

namespace {

/// 2026-01-31T12:00:07Z.
constexpr std::int64_t startSecond = 1'769'860'807;

/// What a device sent. `timeS` is from the record's first sample.
struct Sent {
    double timeS = 0;
    std::optional<estimators::Estimate> estimate;
    std::uint16_t stat = 0;
};
using Stream = std::vector<Sent>;
using Names = std::set<std::string>;

/// At 800 Hz, harmonics above the seventh cannot be played. A profile without them can be complete.
standards::ProfilePtr profileToTheSeventh()
{
    QByteArray text = standards::builtInProfiles().front()->text;
    return standards::ownProfile(text.replace("\"highest_order\": 50", "\"highest_order\": 7"), "seventh.json");
}

/// A plan, written and read back, with an estimator in the place of a device.
struct Bench {
    Scratch scratch;
    ComplianceSettings settings;
    DevicePlan plan;
    std::vector<Stream> streams; ///< for each record

    explicit Bench(ComplianceSettings wanted, const Playback& playback = {}, const char* estimator = "ieee-p")
        : settings(std::move(wanted))
    {
        settings.estimators = {estimators::parseSpec(estimator)};
        engine::Progress progress;
        writePlan(layOutPlan(settings, playback), playback.format, scratch.path("f"), progress);
        plan = readPlan(scratch.path("f/plan.json"));
        for (const PlanRecord& record : plan.records) {
            const engine::Source source(
                std::make_shared<const io::Recording>(io::readRecording(scratch.path("f/" + record.file))),
                {.channels = {0, 1, 2}});
            const Comparison run = runComparison(
                source, {.estimators = settings.estimators, .reportRate = settings.reportRate, .measuresTpe = false},
                source.span(), progress);
            Stream& stream = streams.emplace_back();
            for (std::size_t i = 0; i < run.timeline->size(); ++i) {
                const estimators::Estimate* estimate = run.traces[0].frames[i].estimate();
                stream.push_back(
                    {run.timeline->timesS[i], estimate != nullptr ? std::optional(*estimate) : std::nullopt});
            }
        }
    }

    /// With its times counted from `originSecond`.
    [[nodiscard]] DeviceFile table(const Stream& stream, std::int64_t originSecond = 0,
                                   const QString& name = "d.csv") const
    {
        std::string text = "time_s,magnitude,angle_deg,frequency_hz,rocof_hz_s,valid\n";
        for (const Sent& sent : stream) {
            const estimators::Estimate e = sent.estimate.value_or(estimators::Estimate{.frequencyHz = 50});
            text += join({toText(static_cast<double>(originSecond) + sent.timeS, 16), toText(std::abs(e.phasor)),
                          toText(dsp::toDegrees(std::arg(e.phasor))), toText(e.frequencyHz, 12), toText(e.rocofHzPerS),
                          sent.estimate ? "1\n" : "0\n"},
                         ",");
        }
        return {.path = scratch.write(name, QByteArray::fromStdString(text))};
    }

    /// C37.118.2 in floats over TCP. Each frame arrives `latencyS` after its stamp.
    [[nodiscard]] DeviceFile capture(const Stream& stream, double latencyS) const
    {
        namespace c37 = io::c37118;
        const c37::Configuration configuration{
            .pmus = {{.name = "PMU", .id = 7, .phasors = {{.name = "V1"}}, .nominalHz = settings.nominalHz}},
            .dataRate = static_cast<std::int16_t>(settings.reportRate)};
        Pcap pcap;
        pcap.addTcp({startSecond - 1}, encodeConfiguration(c37::FrameType::Config2, {.id = 7}, configuration));
        for (const Sent& sent : stream) {
            const signal::Instant time = signal::Instant{startSecond}.plus(sent.timeS);
            const estimators::Estimate e = sent.estimate.value_or(estimators::Estimate());
            const std::array data{c37::PmuData{.stat = sent.estimate ? sent.stat : std::uint16_t{0xC000},
                                               .phasors = {{std::abs(e.phasor), std::arg(e.phasor)}},
                                               .frequencyHz = e.frequencyHz,
                                               .rocofHzPerS = e.rocofHzPerS}};
            pcap.addTcp(
                time.plus(latencyS),
                encodeData({.id = 7, .stamp = c37::Stamp::of(time, configuration.timeBase)}, configuration, data));
        }
        return {.path = scratch.write("d.pcap", pcap.bytes())};
    }

    [[nodiscard]] Compliance judged(const DeviceFile& file, DeviceRequest request = {}) const
    {
        request.files.push_back(file);
        engine::Progress progress;
        return judgeDevice(plan, request, progress);
    }

    [[nodiscard]] Compliance simulated() const
    {
        engine::Progress progress;
        return runCompliance(settings, progress);
    }

    [[nodiscard]] const PlayedPoint& firstOf(Test test) const
    {
        return *std::ranges::find(plan.records[0].points, test, &PlayedPoint::test);
    }
};

Stream changed(Stream stream, const std::function<void(estimators::Estimate&)>& change)
{
    for (Sent& sent : stream) {
        if (sent.estimate)
            change(*sent.estimate);
    }
    return stream;
}

Stream withGain(const Stream& stream, double gain)
{
    return changed(stream, [=](estimators::Estimate& e) { e.phasor *= gain; });
}

Stream delayed(Stream stream, double delayS)
{
    for (Sent& sent : stream)
        sent.timeS += delayS;
    return stream;
}

Stream without(Stream stream, double fromS, double toS)
{
    std::erase_if(stream, [=](const Sent& sent) { return sent.timeS > fromS - 1e-6 && sent.timeS < toS + 1e-6; });
    return stream;
}

/// As "test metric".
Names checksThat(const Compliance& result, const std::function<bool(const Check&)>& holds)
{
    Names names;
    for (std::size_t r = 0; r < result.requirements.size(); ++r) {
        for (const Check& check : result.verdicts[0].tests[r].checks) {
            if (holds(check))
                names.insert(nameOf(result.requirements[r].test).key + ' ' +
                             std::string(nameOf(check.limit.metric).key));
        }
    }
    return names;
}

QString textOf(const Names& names)
{
    return QString::fromStdString(join({names.begin(), names.end()}, ", "));
}

QString failuresOf(const Compliance& result)
{
    return textOf(checksThat(result, &Check::fails));
}

const Check& checkOf(const Compliance& result, Test test, Metric metric)
{
    const std::vector<LocatedCheck> checks = checksIn(result, 0, test);
    return *std::ranges::find(checks, metric, [](LocatedCheck each) { return each.check->limit.metric; })->check;
}

QString verdictOf(const Compliance& result)
{
    return jsonOf(result).value("results")[0]["verdict"].toString();
}

/// Every check but latency, in its verdict and to that share of its limit.
void verifySame(const Compliance& device, const Compliance& simulation, double share)
{
    QCOMPARE(device.requirements.size(), simulation.requirements.size());
    for (std::size_t r = 0; r < device.requirements.size(); ++r) {
        const std::vector<Check>& expected = simulation.verdicts[0].tests[r].checks;
        const std::vector<Check>& checks = device.verdicts[0].tests[r].checks;
        QCOMPARE(checks.size(), expected.size());
        for (std::size_t c = 0; c < checks.size() && device.requirements[r].test != Test::Latency; ++c) {
            QCOMPARE(checks[c].passes(), expected[c].passes());
            QCOMPARE(checks[c].fails(), expected[c].fails());
            VERIFY_NEAR(checks[c].worst.value_or(NAN), expected[c].worst.value_or(NAN), share * checks[c].limit.value);
        }
    }
}

/// What an error of between 1 % and 3 % in every phasor fails: modulation allows 3 %.
QString failuresOfTve()
{
    return textOf({"frequency-range tve_pct", "magnitude tve_pct", "harmonics tve_pct", "ramp tve_pct",
                   "magnitude-step tve_response_s", "phase-step tve_response_s"});
}

} // namespace

class TestDevice : public QObject {
    Q_OBJECT

private slots:
    void theRecordHoldsEachPointAtTheUsersVoltage()
    {
        const io::Recording record = io::readRecording(m_bench.scratch.path("f/plan.cfg"));
        QVERIFY2(record.warnings.empty(), qPrintable(warningsOf(record.warnings)));
        QCOMPARE(record.samples(), 800U * static_cast<std::size_t>(m_bench.plan.durationS()));
        // After the marker's 10 s: 48 Hz, then 48.1 Hz. Each settles for 1 s, is observed for 5 s, and plays on for 1
        // s.
        for (const auto& [startS, frequencyHz] : {std::pair{11, 48.0}, std::pair{18, 48.1}}) {
            for (const int n : {-800, -1, 0, 1234, 4799}) {
                for (int k = 0; k < 3; ++k)
                    VERIFY_NEAR(record.analog[k].values[800 * startS + n],
                                63.5 * dsp::sqrt2 * std::cos(dsp::twoPi * (frequencyHz * n / 800 - k / 3.0)), 1e-6);
            }
        }
        // Ten steps of each sign, a tenth of a report apart.
        const PlayedPoint* first = &m_bench.firstOf(Test::PhaseStep);
        for (int run = 0; run < 10; ++run)
            VERIFY_NEAR(first[run].scenario.steps.at(0).timeS, 1 + 0.002 * run, 1e-12);
        QCOMPARE(m_bench.firstOf(Test::Latency).scenario.durationS, 1000.0 / 50);
    }

    void settlingOutlastsTheLongestResponse()
    {
        // Class M allows 14 reports, which at 10 a second is 1.4 s.
        const ComplianceSettings slow{.performanceClass = standards::PerformanceClass::M, .reportRate = 10};
        for (const auto& [askedS, expectedS] : {std::pair{1, 2}, std::pair{5, 5}}) {
            const DevicePlan plan = layOutPlan(slow, {.settlingS = askedS});
            for (const PlayedPoint& point : plan.records[0].points)
                QCOMPARE(point.startS - point.beginS, expectedS);
        }
        VERIFY_REFUSED(layOutPlan({.sampleRateHz = 6400.5}, {}), "must be a whole number");
        VERIFY_REFUSED(layOutPlan({.performanceClass = standards::PerformanceClass::M, .sampleRateHz = 100'000}, {}),
                       "more than the limit");
    }

    void aTableGetsTheVerdictsOfTheSimulation()
    {
        const Compliance result = m_bench.judged(m_bench.table(m_stream));
        verifySame(result, m_bench.simulated(), 1e-4);
        QCOMPARE(textOf(checksThat(result, [](const Check& check) { return !check.passes(); })), "latency latency_s");
        QCOMPARE(verdictOf(result), "incomplete");
        VERIFY_CONTAINS(warningsOf(result.notTested()), "arrival times");
        QVERIFY2(result.device->warnings.empty(), qPrintable(warningsOf(result.device->warnings)));
    }

    void aCaptureGetsThemTooAndALatency()
    {
        const Compliance result = m_bench.judged(m_bench.capture(m_stream, 0.025));
        // A float holds 50 Hz to 2 µHz.
        verifySame(result, m_bench.simulated(), 1e-3);
        QCOMPARE(verdictOf(result), "pass");
        QVERIFY(result.notTested().empty());
        QCOMPARE(result.device->played[0].startSecond, startSecond);
        VERIFY_NEAR(checkOf(result, Test::Latency, Metric::Latency).worst.value_or(NAN), 0.025, 2e-6);
    }

    // The reference filter of class P lets out-of-band tones through, in a simulation and as a device.
    void classMFailsWhereItsSimulationDoes()
    {
        const Bench bench({.performanceClass = standards::PerformanceClass::M,
                           .nominalHz = 60,
                           .reportRate = 30,
                           .sampleRateHz = 480,
                           .tests = {Test::OutOfBand}});
        const Compliance result = bench.judged(bench.table(bench.streams[0], startSecond));
        verifySame(result, bench.simulated(), 1e-4);
        QCOMPARE(failuresOf(result), "out-of-band fe_hz, out-of-band tve_pct");

        // Stamps that are cut to milliseconds are no error of the clock.
        Stream coarse = bench.streams[0];
        for (Sent& sent : coarse)
            sent.timeS = std::floor(1000 * sent.timeS + 1e-6) / 1000;
        verifySame(bench.judged(bench.capture(coarse, 0.1)), result, 1e-3);
    }

    // The first edition allows 0.01 Hz/s, and ROCOF is a second difference of neighbouring samples.
    void theRecordsRoundingLeavesTheTightestLimitAlone()
    {
        const Bench bench(
            {.profile = standards::findProfile("ieee-c37.118.1-2011"), .tests = {Test::MagnitudeStep, Test::Ramp}});
        verifySame(bench.judged(bench.table(bench.streams[0])), bench.simulated(), 1e-3);
    }

    void twoPercentOfGainFailsTve()
    {
        const Compliance result = m_bench.judged(m_bench.table(withGain(m_stream, 1.02), startSecond));
        QCOMPARE(failuresOf(result), failuresOfTve());
        VERIFY_NEAR(checkOf(result, Test::Magnitude, Metric::Tve).worst.value_or(NAN), 2, 1e-5);
        VERIFY_NEAR(result.device->gain.value_or(NAN), 1.02, 1e-6);
    }

    // 2π · 50 Hz · 50 µs is 1.571 %, whether it shows in the angles, the stamps or both.
    void aClockErrorIsNotFittedAway()
    {
        const Stream turned = changed(
            m_stream, [](estimators::Estimate& e) { e.phasor *= dsp::rotation(-dsp::twoPi * e.frequencyHz * 50e-6); });
        for (const Stream& stream : {turned, delayed(m_stream, 50e-6), delayed(turned, -50e-6)}) {
            const Compliance result = m_bench.judged(m_bench.capture(stream, 0.025));
            QCOMPARE(failuresOf(result), failuresOfTve());
            VERIFY_NEAR(checkOf(result, Test::Magnitude, Metric::Tve).worst.value_or(NAN), 1.571, 0.001);
            VERIFY_CONTAINS(warningsOf(result.device->warnings), "50 µs off");
        }
        const Compliance far = m_bench.judged(m_bench.table(delayed(m_stream, 0.005)));
        QVERIFY(checksThat(far, &Check::passes).empty());
        VERIFY_CONTAINS(warningsOf(far.device->warnings), "between the reporting instants");
    }

    void oneOddStampMovesNoOther()
    {
        Stream stream = m_stream;
        stream[250].timeS += 1e-4;
        QCOMPARE(verdictOf(m_bench.judged(m_bench.capture(stream, 0.025))), "pass");
        for (const double lateS : {1e-4, -1e-4}) {
            stream = delayed(m_stream, lateS);
            stream[250].timeS -= lateS;
            const Compliance result = m_bench.judged(m_bench.table(stream, startSecond));
            VERIFY_NEAR(checkOf(result, Test::Magnitude, Metric::Tve).worst.value_or(NAN), 3.142, 0.01);
        }
    }

    // 20 ms turns 48 Hz by 14.4°, and is 0.02 Hz of the ramp. Modulation changes by 2.5 %, which is within its limit.
    void aFramesDelayFailsWhatMoves()
    {
        const Compliance result = m_bench.judged(m_bench.table(delayed(m_stream, 0.02), startSecond));
        QCOMPARE(failuresOf(result), textOf({"frequency-range tve_pct", "ramp tve_pct", "ramp fe_hz",
                                             "magnitude-step delay_s", "phase-step delay_s"}));
        VERIFY_NEAR(checkOf(result, Test::FrequencyRange, Metric::Tve).worst.value_or(NAN),
                    200 * std::sin(dsp::toRadians(7.2)), 0.01);
        VERIFY_NEAR(checkOf(result, Test::PhaseStep, Metric::Delay).worst.value_or(NAN), 0.02, 0.001);
        QCOMPARE(failuresOf(m_bench.judged(m_bench.capture(m_stream, 0.025 + 0.02))), "latency latency_s");
    }

    void aMissingFrameFailsItsTest()
    {
        const PlayedPoint& point = m_bench.firstOf(Test::Harmonics);
        const QString harmonics = textOf({"harmonics tve_pct", "harmonics fe_hz", "harmonics rfe_hz_s"});
        for (const double atS : {point.startS + 2.5, point.startS - 0.5, point.endS - 0.02}) {
            const Compliance result = m_bench.judged(m_bench.table(without(m_stream, atS, atS + 0.04)));
            QCOMPARE(failuresOf(result), harmonics);
            QCOMPARE(result.device->missing, 3U);
            const LocatedCheck located = checksIn(result, 0, Test::Harmonics).front();
            VERIFY_NEAR(result.device->recordTimeS(located.requirement, *located.check).value_or(NAN), atS, 1e-9);
        }
        // A whole point in the middle is lost, not unplayed.
        QCOMPARE(failuresOf(m_bench.judged(m_bench.capture(without(m_stream, point.beginS, point.endS), 0.025))),
                 harmonics);
        // Where the signal leaps, here from 200 %, a historian may have dropped what the device flagged.
        const Compliance atJump = m_bench.judged(m_bench.table(without(m_stream, point.beginS, point.beginS)));
        QCOMPARE(failuresOf(atJump), "");
        VERIFY_CONTAINS(warningsOf(atJump.device->warnings), "They fail nothing");
        Stream unflagged = m_stream;
        QVERIFY(std::erase_if(unflagged, [](const Sent& sent) { return !sent.estimate; }) > 0);
        QCOMPARE(failuresOf(m_bench.judged(m_bench.table(unflagged))), "");
    }

    void pointsThatWereNotPlayedAreIncomplete()
    {
        const double stopS = m_bench.firstOf(Test::MagnitudeStep).beginS + 50;
        Stream silent = m_stream;
        for (Sent& sent : std::span(silent).subspan(static_cast<std::size_t>(50 * stopS)))
            sent.estimate = {.phasor = 0.01, .frequencyHz = 50};
        for (const Stream& stream : {without(m_stream, stopS, HUGE_VAL), silent}) {
            // It also begins after the marker, within the third point.
            const Compliance result = m_bench.judged(m_bench.capture(without(stream, 0, 26), 0.025));
            QCOMPARE(failuresOf(result), "");
            QCOMPARE(verdictOf(result), "incomplete");
            QCOMPARE(checkOf(result, Test::FrequencyRange, Metric::Tve).unplayed, 3U);
            QVERIFY(!checkOf(result, Test::FrequencyRange, Metric::Tve).passes());
            QVERIFY(checkOf(result, Test::Ramp, Metric::Tve).passes());
            QCOMPARE(checkOf(result, Test::MagnitudeStep, Metric::Delay).unplayed, 10U);
            QVERIFY(!checkOf(result, Test::PhaseStep, Metric::Delay).isMeasured());
        }
        VERIFY_CONTAINS(failuresOf(m_bench.judged(m_bench.table(without(withGain(m_stream, 1.02), 60, HUGE_VAL)))),
                        "frequency-range tve_pct");
        VERIFY_REFUSED(m_bench.judged(m_bench.table(without(m_stream, 12, HUGE_VAL))), "no whole point");
    }

    void framesOutOfSyncNeverPass()
    {
        Stream stream = m_stream;
        stream[50 * (m_bench.firstOf(Test::Ramp).startS + 2)].stat = 0x2000;
        const Compliance result = m_bench.judged(m_bench.capture(stream, 0.025));
        QCOMPARE(verdictOf(result), "incomplete");
        QCOMPARE(textOf(checksThat(result, [](const Check& check) { return !check.passes(); })),
                 "ramp fe_hz, ramp rfe_hz_s, ramp tve_pct");
    }

    void aCapturingClockOffUtcGivesNoLatency()
    {
        const Bench bench({.sampleRateHz = 800, .tests = {Test::Latency}});
        for (const double latencyS : {-0.3, 37.025}) {
            const Compliance result = bench.judged(bench.capture(bench.streams[0], latencyS));
            QVERIFY(checkOf(result, Test::Latency, Metric::Latency).absent);
            VERIFY_CONTAINS(warningsOf(result.notTested()), "capture's clock");
        }
    }

    void aResultWithinTheUncertaintyIsUndecided()
    {
        const auto judged = [&](double gain) {
            return m_bench.judged(m_bench.table(withGain(m_stream, gain)),
                                  {.uncertainty = {.tvePct = 0.1}, .tests = {"magnitude", "magnitude-step"}});
        };
        QCOMPARE(verdictOf(judged(1.0089)), "incomplete");
        QCOMPARE(failuresOf(judged(1.0111)), "magnitude tve_pct, magnitude-step tve_response_s");
        for (const double gain : {1.0091, 1.0109}) {
            const Compliance result = judged(gain);
            QCOMPARE(verdictOf(result), "undecided");
            QCOMPARE(textOf(checksThat(result, &Check::undecided)), "magnitude tve_pct, magnitude-step tve_response_s");
            QCOMPARE(jsonOf(result).value("results")[0]["checks"][0]["uncertainty_ratio"].toDouble(), 10.0);
        }
    }

    void theStartIsFoundOrAskedFor()
    {
        // Harmonics leave a good device's phasor still, so only the marker shows the start.
        const Bench bench({.sampleRateHz = 800, .tests = {Test::Harmonics}});
        const Stream& stream = bench.streams[0];
        QCOMPARE(bench.judged(bench.table(stream, startSecond)).device->played[0].startSecond, startSecond);
        const Compliance shifted = bench.judged(bench.table(stream, 100));
        QCOMPARE(shifted.device->played[0].startSecond, 100);
        VERIFY_CONTAINS(warningsOf(shifted.device->warnings), "do not count from the first sample");

        DeviceFile late = bench.table(without(stream, 0, 10.5), startSecond);
        VERIFY_REFUSED(bench.judged(late), "do not show when the plan began");
        late.mapping.set(Key::Start, "2026-01-31T12:00:07Z");
        QVERIFY(checkOf(bench.judged(late), Test::Harmonics, Metric::Tve).passes());

        Stream twice = stream;
        std::ranges::copy(delayed(stream, 500), std::back_inserter(twice));
        VERIFY_REFUSED(bench.judged(bench.table(twice, startSecond)),
                       "at 2026-01-31T12:00:07Z or at 2026-01-31T12:08:27Z");
        VERIFY_REFUSED(m_bench.judged(bench.table(stream, startSecond)), "Are they of this plan?");
    }

    void aStartThatIsGivenIsNeverMoved()
    {
        DeviceFile file = m_bench.table(m_stream, startSecond + 1);
        file.mapping.set(Key::Start, std::to_string(startSecond));
        const Compliance result = m_bench.judged(file);
        QCOMPARE(verdictOf(result), "fail");
        VERIFY_CONTAINS(warningsOf(result.device->warnings), "1 s after the start that was given");
    }

    void aSplitPlanIsJudgedAsAWhole()
    {
        const Bench bench(m_bench.settings, {.splits = true});
        QCOMPARE(bench.plan.records.size(), 9U);
        QCOMPARE(bench.plan.records[5].file, "plan-ramp.cfg");
        // One capture of all the records, played backwards with pauses.
        Stream all;
        for (std::size_t r = bench.streams.size(); r-- > 0;)
            std::ranges::copy(delayed(bench.streams[r], all.empty() ? 0 : std::ceil(all.back().timeS) + 13),
                              std::back_inserter(all));
        const Compliance joined = bench.judged(bench.capture(all, 0.025));
        QCOMPARE(verdictOf(joined), "pass");
        verifySame(joined, bench.simulated(), 1e-3);

        Stream flagged = bench.streams[2];
        for (Sent sent : delayed(bench.streams[5], 1000)) {
            sent.stat = 0x8000;
            flagged.push_back(sent);
        }
        VERIFY_CONTAINS(warningsOf(bench.judged(bench.capture(flagged, 0.025)).device->warnings),
                        QString("match no record: %1, of which %1 are flagged").arg(bench.streams[5].size()));

        const Compliance some =
            bench.judged(bench.table(bench.streams[2]), {.files = {bench.table(bench.streams[5], 0, "ramp.csv")}});
        QCOMPARE(verdictOf(some), "incomplete");
        QCOMPARE(textOf(checksThat(some, &Check::isMeasured)),
                 "harmonics fe_hz, harmonics rfe_hz_s, harmonics tve_pct, ramp fe_hz, ramp rfe_hz_s, ramp tve_pct");
        VERIFY_REFUSED(
            bench.judged(bench.table(bench.streams[5]), {.files = {bench.table(bench.streams[5], 0, "2.csv")}}),
            "are both of plan-ramp.cfg");
    }

    void pointsAboveTheHighestMagnitudeAreLeftOut()
    {
        const Bench bench({.sampleRateHz = 800, .tests = {Test::Magnitude}}, {.highestPct = 120});
        VERIFY_NEAR(peakOf(bench.plan, bench.plan.records[0]), 120 * dsp::sqrt2, 1e-9);
        // A device behind a transformer of 1100:1.
        const Compliance result = bench.judged(bench.table(withGain(bench.streams[0], 1100)), {.ratio = 1100});
        QCOMPARE(failuresOf(result), "");
        VERIFY_CONTAINS(warningsOf(result.notTested()), "Magnitude (current): 8 of 20 points were not played");
    }

    void phasorsOfAnotherSetUpAreRefused()
    {
        const auto judged = [&](const QByteArray& heading, double stepS, double frequencyHz) {
            QByteArray text = "time_s," + heading + ",angle_deg,frequency_hz\n";
            for (int i = 0; i < 100; ++i)
                text += QString("%1,100,30,%2\n").arg(i * stepS).arg(frequencyHz).toUtf8();
            return m_bench.judged({.path = m_bench.scratch.write("other.csv", text)});
        };
        VERIFY_REFUSED(judged("magnitude", 0.01, 50), "100 frames a second, and the plan is for 50");
        VERIFY_REFUSED(judged("magnitude", 0.02, 60), "of a 60 Hz system");
        VERIFY_REFUSED(judged("magnitude (A)", 0.02, 50), "the plan plays volts");
    }

    void aCancelledPlanLeavesNoFile()
    {
        engine::Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(
            engine::Cancelled, writePlan(m_bench.plan, io::DataFormat::Binary32, m_bench.scratch.path("g"), progress));
        QVERIFY(QDir(m_bench.scratch.path("g")).isEmpty());
    }

    // The device is ideal, and made from the manifest's own scenarios.
    void aManifestOfVersion1GoesOnOpening()
    {
        const DevicePlan plan = readPlan(PHASORBENCH_SOURCE_DIR "/tests/data/plan-1.json");
        QVERIFY(plan.voltageV == 57.7 && plan.settings.reportRate == 25 && plan.records.size() == 2);
        DeviceRequest request;
        for (const PlanRecord& record : plan.records) {
            Stream stream;
            for (const PlayedPoint& point : plan.signalsOf(record)) {
                for (int n = 25 * point.beginS; n < 25 * point.endS; ++n) {
                    const signal::Truth truth =
                        signal::Generator(point.scenario).truth(signal::Instant::ofTick(n - 25 * point.startS, 25));
                    stream.push_back({n / 25.0, {{truth.phasor, truth.frequencyHz, truth.rocofHzPerS}}});
                }
            }
            request.files.push_back(m_bench.table(stream, startSecond, record.file + ".csv"));
        }
        engine::Progress progress;
        QCOMPARE(textOf(checksThat(judgeDevice(plan, request, progress), &Check::passes)),
                 "ramp fe_hz, ramp rfe_hz_s, ramp tve_pct");
    }

    void aDamagedManifestIsRefusedOrIncomplete()
    {
        const QByteArray text = io::readFile(PHASORBENCH_SOURCE_DIR "/tests/data/plan-1.json", 100'000);
        const auto read = [&](const QByteArray& from, const QByteArray& to) {
            return readPlan(m_bench.scratch.write("edited.json", QByteArray(text).replace(from, to)));
        };
        VERIFY_REFUSED(read("\"version\": 1", "\"version\": 2"), "newer PhasorBench");
        VERIFY_REFUSED(read("phasorbench-plan", "phasorbench-project"), "this is not a plan");
        VERIFY_REFUSED(read("\"start_s\": 11", "\"start_s\": 9"), "start_s");
        VERIFY_REFUSED(read("\"report_rate\": 25", "\"report_rate\": 26"), "edited.json");

        DevicePlan shortened = m_bench.plan;
        shortened.records[0].points.erase(shortened.records[0].points.begin() + 1);
        engine::Progress progress;
        QCOMPARE(verdictOf(judgeDevice(shortened, {.files = {m_bench.capture(m_stream, 0.025)}}, progress)),
                 "incomplete");
    }

private:
    const Bench m_bench{{.profile = profileToTheSeventh(), .sampleRateHz = 800}, {.voltageV = 63.5}};
    const Stream& m_stream = m_bench.streams[0];
};

QTEST_GUILESS_MAIN(TestDevice)
#include "tst_device.moc"
