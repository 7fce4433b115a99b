#include "core/analyses/comparison/score.h"
#include "core/analyses/grading/grading.h"
#include "core/analyses/harmonics/harmonics.h"
#include "core/estimators/registry.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;
using metrics::Metric;

namespace {

/// A second of frames at 30 a second, from a steady 60 Hz.
io::DeviceFrames framesOf(const QString& path, double magnitude, signal::Instant first = {})
{
    io::DeviceFrames device{.path = path, .first = first};
    for (int i = 0; i < 30; ++i)
        device.frames.push_back({.sinceFirstS = i / 30.0, .valid = true, .phasor = magnitude, .frequencyHz = 60});
    return device;
}

engine::PhasorsPtr shared(const io::DeviceFrames& device)
{
    return std::make_shared<const io::DeviceFrames>(device);
}

} // namespace

class TestSource : public QObject {
    Q_OBJECT

private slots:
    void eachChannelOfPhasorsIsATraceAfterTheEstimators()
    {
        const engine::Source samples({.nominalHz = 60, .sampleRateHz = 7680, .durationS = 1});
        const engine::Source both =
            samples.withPhasors(shared(framesOf("a.csv", 101))).withPhasors(shared(framesOf("b.csv", 97)));
        engine::Progress progress;
        const analyses::ComparisonSettings settings{.estimators = {estimators::parseSpec("dft")}, .reportRate = 60};
        const analyses::Comparison graded = runGrading(both, settings, both.span(), progress);
        const std::vector<analyses::Score> scores = scoresOf(graded, both.span());
        QCOMPARE(graded.traces.size(), 3U);
        for (const auto& [trace, gain] : {std::pair(1, 1.01), std::pair(2, 0.97)}) {
            VERIFY_NEAR(scores[trace].error(Metric::Tve).value().worst, 100 * std::abs(gain - 1), 1e-9);
            VERIFY_NEAR(scores[trace].error(Metric::Tpe).value().mean, 100 * std::abs(1 - 1 / gain), 1e-6);
            VERIFY_NEAR(graded.traces[trace].findings.gain.value(), gain, 1e-9);
        }
        QVERIFY(notesOnDevices(runComparison(both, settings, both.span(), progress)).empty());
    }

    void phasorsAloneShareAClockThatStartsAtTheEarliestFrame()
    {
        io::DeviceFrames late = framesOf("late.csv", 102, {.seconds = 1'700'000'000, .fraction = 0.7});
        late.frames.erase(late.frames.begin() + 5);
        const engine::Source source({shared(late), shared(framesOf("early.csv", 100, {1'700'000'000, 0.2}))}, {});
        QVERIFY(!source.hasSamples() && source.nominalHz() == 60 && engine::defaultReportRate(source) == 60);
        VERIFY_NEAR(source.span().toS, 0.5 + 29 / 30.0, 1e-9);

        engine::Progress progress;
        const analyses::Comparison result = analyses::runGrading(source, {}, source.span(), progress);
        const analyses::Trace& trace = result.traces.front();
        VERIFY_NEAR(trace.timeline->timesS.front(), 0.5, 1e-9);
        VERIFY_NEAR(trace.differenceFrom(result.traces.back(), Metric::Tve, 0).value(), 2, 1e-9);
        const analyses::Score score = scoresOf(result, source.span()).front();
        QVERIFY(score.frames == 30 && score.invalid == 1 && score.errors.empty());
    }

    void whatPhasorsAloneCannotGiveIsRefused()
    {
        io::DeviceFrames other = framesOf("other.csv", 100);
        const engine::Source source({shared(framesOf("pmu.csv", 100))}, {});
        engine::Progress progress;
        VERIFY_REFUSED(analyses::runComparison(source, {estimators::defaultLineUp()}, source.span(), progress),
                       "pmu.csv holds phasors alone");
        VERIFY_REFUSED(analyses::analyseHarmonics(source, {}, source.span(), progress), "needs samples");
        VERIFY_REFUSED(source.withChannels({0}), "not a recording");
        other.clock = io::DeviceFrames::Clock::Utc;
        VERIFY_REFUSED(source.withPhasors(shared(other)), "other.csv: its times cannot be related");
        other.frequencyIsDeviation = true;
        VERIFY_REFUSED(engine::Source({shared(other)}, {}), "Give the nominal frequency");
    }
};

QTEST_GUILESS_MAIN(TestSource)
#include "tst_source.moc"
