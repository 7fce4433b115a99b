#include "core/engine/runner.h"
#include "core/engine/timeline.h"
#include "core/estimators/registry.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"

using namespace pb;
using namespace pb::test;
using estimators::Estimate;
using estimators::Failure;
using estimators::Outcome;

namespace {

constexpr double rateHz = 3200;

std::vector<Outcome> reportsOf(const engine::Source& source, engine::TimeSpan span,
                               const std::string& spec = "dsogi-pll")
{
    const engine::Progress progress;
    const auto runner = makeRunner(estimators::parseSpec(spec), source.sampling(50), source.phases(), progress);
    const auto waveform = source.waveform(span, runner->reachS());
    runner->prepareFor(*waveform);
    return runner->run(*waveform, reportTimeline(source, span, 50).instants);
}

/// Three seconds of 100 V RMS at 50 Hz.
io::Recording recorded(double angleRad, const std::vector<double>& skewsS = {0})
{
    io::Recording recording{.nominalHz = 50, .segments = {{.count = 9600, .rateHz = rateHz}}};
    for (int k = 0; k < std::ssize(skewsS); ++k) {
        const Function wave = cosine(100 * dsp::sqrt2, 50, angleRad + dsp::twoPi * (50 * skewsS[k] - k / 3.0));
        recording.analog.push_back({.unit = "V", .skewS = skewsS[k], .values = sampled(wave, rateHz, 0, 9600)});
    }
    return recording;
}

std::vector<Outcome> reportsOf(const io::Recording& recording, const std::string& spec = "dsogi-pll")
{
    const io::ChannelSet channels = recording.analog.size() == 3 ? io::ChannelSet{0, 1, 2} : io::ChannelSet{0};
    const engine::Source source(std::make_shared<const io::Recording>(recording), {.channels = channels});
    return reportsOf(source, source.span(), spec);
}

double tvePct(const Outcome& outcome, double angleRad)
{
    return std::abs(std::get<Estimate>(outcome).phasor - std::polar(100.0, angleRad));
}

} // namespace

class TestSequentialRunner : public QObject {
    Q_OBJECT

private slots:
    void aReportIsTheSameBitsInAnyRange()
    {
        const engine::Source source({.sampleRateHz = 4275,
                                     .phases = 3,
                                     .offsetHz = 0.4,
                                     .steps = {{.timeS = 0.98, .magnitudePct = 10, .angleDeg = 20}},
                                     .noise = signal::Noise{.snrDb = 40, .seed = 1}});
        const std::vector<Outcome> whole = reportsOf(source, {0, 3});
        for (const int first : {0, 49, 50, 51, 137}) {
            const std::vector<Outcome> part = reportsOf(source, {first / 50.0, (first + 2) / 50.0});
            for (int i = 0; i < 3; ++i)
                QVERIFY(std::get<Estimate>(part.at(i)).phasor == std::get<Estimate>(whole[first + i]).phasor);
        }
    }

    // The signal repeats every 25 reports, and so must the estimates, wherever in a run they fall.
    void aRestartLeavesNoSeam()
    {
        const std::vector<Outcome> reports =
            reportsOf(engine::Source({.am = signal::Modulation{.depth = 10, .frequencyHz = 2}}), {0, 2.5});
        for (std::size_t i = 25; i < reports.size(); ++i)
            VERIFY_BELOW(std::abs(std::get<Estimate>(reports[i]).phasor - std::get<Estimate>(reports[i - 25]).phasor),
                         1e-6);
    }

    void itHasLockedByItsFirstValidReportWhateverTheAngle()
    {
        for (const char* spec : {"dsogi-pll", "dsogi-pll:settle=4,k=1", "dsogi-pll:settle=4,k=2"}) {
            for (int degrees = 0; degrees < 360; degrees += 5) {
                const std::vector<Outcome> reports = reportsOf(recorded(dsp::toRadians(degrees)), spec);
                const auto valid = std::ranges::find(reports, 0U, &Outcome::index);
                VERIFY_BELOW(tvePct(*valid, dsp::toRadians(degrees)), 1);
            }
        }
    }

    void itRunsInAgainAfterAGapOrADeadStretch()
    {
        io::Recording recording = recorded(1);
        std::vector<double>& values = recording.analog[0].values;
        values[2890] = NAN;
        std::fill(values.begin() + 6400, values.begin() + 7040, 0);
        const std::vector<Outcome> reports = reportsOf(recording);
        for (int i = 0; i < std::ssize(reports); ++i) {
            if (i < 15)
                QCOMPARE(std::get<Failure>(reports[i]), Failure::OutsideRecord);
            else if (i > 45 && i <= 60)
                QCOMPARE(std::get<Failure>(reports[i]), Failure::MissingSamples);
            else if (i > 100 && i < 125)
                QCOMPARE(std::get<Failure>(reports[i]), Failure::NoFundamental);
            else if (i != 100)
                VERIFY_BELOW(tvePct(reports[i], 1), 0.1);
        }
    }

    void itReadsNothingPastAReport()
    {
        io::Recording recording = recorded(1);
        recording.clock.fraction = 0.3 / rateHz;
        const Estimate before = std::get<Estimate>(reportsOf(recording)[49]);
        recording.analog[0].values[3200] = 1e6;
        QVERIFY(std::get<Estimate>(reportsOf(recording)[49]).phasor == before.phasor);
        recording.analog[0].values[3199] = 0;
        QVERIFY(std::get<Estimate>(reportsOf(recording)[49]).phasor != before.phasor);
    }

    void eachPhasesSkewIsCorrected()
    {
        VERIFY_BELOW(tvePct(reportsOf(recorded(1, {20e-6, 90e-6, 400e-6}))[100], 1), 1e-6);
    }
};

QTEST_GUILESS_MAIN(TestSequentialRunner)
#include "tst_sequential_runner.moc"
