#include "core/analyses/comparison/score.h"
#include "core/analyses/grading/grading.h"
#include "core/analyses/grading/verdict.h"
#include "core/analyses/signal_export.h"
#include "core/engine/phasor_set.h"
#include "core/io/csv/phasors.h"
#include "core/io/scenario_file.h"
#include "core/io/text/table.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDateTime>

using namespace pb;
using namespace pb::test;

namespace {

using metrics::Metric;
using Key = io::PhasorMapping::Key;
using Settings = std::vector<std::pair<Key, std::string>>;

constexpr qint64 startSecond = 1'700'000'000;
const QByteArray usualHeading = "time,mag,angle_deg,freq\n";
const signal::Scenario played{.sampleRateHz = 4800,
                              .durationS = 4,
                              .offsetHz = 0.1,
                              .am = signal::Modulation{.depth = 3, .frequencyHz = 0.7},
                              .pm = signal::Modulation{.depth = 0.05, .frequencyHz = 0.45}};

struct Errors {
    double gain = 1;
    double angleDeg = 0;
    double lateS = 0;
    double sign = 1;
    double frequencyHz = 0;
    double shareOfSwing = 1; ///< that its frequency follows
};

/// What a device reports for that signal, worked out from its formula.
QByteArray framesOf(const Errors& errors, const QByteArray& pattern = "<t>,<rms>,<deg>,<f>")
{
    QByteArray text;
    for (qint64 ms = 100; ms < 3900; ms += 20) {
        const double t = static_cast<double>(ms) / 1000 - errors.lateS;
        const double rms = errors.gain * 100 * (1 + 0.03 * std::cos(dsp::twoPi * 0.7 * t));
        const double rad =
            errors.sign * dsp::wrapRadians(dsp::twoPi * 0.1 * t + 0.05 * std::cos(dsp::twoPi * 0.45 * t) +
                                           dsp::toRadians(errors.angleDeg));
        const double df =
            0.1 + errors.frequencyHz - errors.shareOfSwing * 0.05 * 0.45 * std::sin(dsp::twoPi * 0.45 * t);
        QByteArray row = pattern;
        for (const auto& [name, value] :
             std::vector<std::pair<QByteArray, double>>{{"<t>", static_cast<double>(ms) / 1000},
                                                        {"<rms>", rms},
                                                        {"<kv>", rms / 1000},
                                                        {"<peak>", rms * dsp::sqrt2},
                                                        {"<rad>", rad},
                                                        {"<deg>", dsp::toDegrees(rad)},
                                                        {"<re>", rms * std::cos(rad)},
                                                        {"<im>", rms * std::sin(rad)},
                                                        {"<f>", 50 + df},
                                                        {"<df>", df},
                                                        {"<mhz>", 1000 * df},
                                                        {"<soc>", startSecond + ms / 1000},
                                                        {"<ms>", ms % 1000},
                                                        {"<frac>", ms % 1000 * 1000 + (5 << 24)}})
            row.replace(name, QByteArray::number(value, 'g', 12));
        const auto iso = [&](qint64 hours) {
            return QDateTime::fromMSecsSinceEpoch(1000 * (startSecond + 3600 * hours) + ms, Qt::UTC)
                .toString("yyyy-MM-ddTHH:mm:ss.zzz")
                .toLatin1();
        };
        text += row.replace("<iso>", iso(0)).replace("<iso+8>", iso(8)) + '\n';
    }
    return text;
}

} // namespace

class TestGrading : public QObject {
    Q_OBJECT

    analyses::DeviceFindings findingsFor(const engine::Source& source, const QByteArray& rows) const
    {
        engine::Progress progress;
        return analyses::runGrading(source,
                                    {.device = std::make_shared<const io::DeviceFrames>(
                                         io::readPhasors(m_scratch.write("d.csv", rows), {}))},
                                    source.span(), progress)
            .traces.back()
            .findings;
    }

private slots:
    void initTestCase()
    {
        analyses::exportSignal(engine::Source(played),
                               {m_scratch.path("w.cfg"),
                                {.revision = 2013, .format = io::DataFormat::Binary32, .startSecond = startSecond}});
        m_recording = std::make_shared<const io::Recording>(io::readRecording(m_scratch.path("w.cfg")));
    }

    void everyConventionReadsTheSame_data()
    {
        QTest::addColumn<QByteArray>("heading");
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<Settings>("settings");
        const auto row = [](const char* name, const char* heading, const char* pattern, const Settings& settings = {}) {
            QTest::newRow(name) << QByteArray(heading) << QByteArray(pattern) << settings;
        };
        row("relative, polar", "time_s,magnitude,angle_deg,frequency_hz", "<t>,<rms>,<deg>,<f>");
        row("ISO 8601, radians, peak", "Timestamp;Va Peak;Va Angle (rad);Freq", "<iso>Z;<peak>;<rad>;<f>");
        row("another zone, kilovolts", "time,Mag (kV),Ang (deg),f", "<iso+8>+08:00,<kv>,<deg>,<f>");
        row("SOC, rectangular, mHz", "SOC,FRACSEC,Re,Im,FREQ (mHz),DFREQ", "<soc>,<frac>,<re>,<im>,<mhz>,0");
        row("no headings", "", "<deg>,<peak>,<df>,<soc>,<ms>",
            {{Key::Angle, "1"},
             {Key::Magnitude, "2"},
             {Key::Frequency, "3"},
             {Key::Soc, "4"},
             {Key::Fracsec, "5"},
             {Key::TimeBase, "1000"},
             {Key::MagnitudeKind, "peak"},
             {Key::FrequencyKind, "deviation"}});
        row("local time", "time,mag,angle,freq", "<iso+8>,<rms>,<deg>,<f>", {{Key::TimeOffset, "-28800"}});
        row("played later", "time,mag,angle,freq", "<iso+8>,<rms>,<deg>,<f>", {{Key::Start, "2023-11-15T06:13:20"}});
    }

    void everyConventionReadsTheSame()
    {
        QFETCH(QByteArray, heading);
        QFETCH(QByteArray, pattern);
        QFETCH(Settings, settings);
        const analyses::Comparison c = grade(heading + '\n' + framesOf({}, pattern), settings, true);
        const analyses::Score score = scoresOf(c, c.span).back();
        QCOMPARE(score.frames, 190U);
        QCOMPARE(score.invalid, 0U);
        VERIFY_BELOW(score.error(Metric::Tve)->worst, 1e-6);
        VERIFY_BELOW(score.error(Metric::Fe)->worst, 1e-7);
        QCOMPARE(score.error(Metric::Rfe).has_value(), heading.contains("DFREQ"));
        QCOMPARE(warningsOf(c.traces.back().findings.notes), "");
    }

    void plantedErrorsAreRecoveredFromTheWaveformAlone()
    {
        const auto findings = [&](const Errors& errors) {
            return grade(usualHeading + framesOf(errors)).traces.back().findings;
        };
        QCOMPARE(warningsOf(findings({}).notes), "");
        const analyses::DeviceFindings all = findings({.gain = 1.005, .angleDeg = -0.8, .lateS = 0.06});
        VERIFY_NEAR(all.gain.value(), 1.005, 1e-4);
        VERIFY_NEAR(all.angleOffsetDeg.value(), -0.8, 0.02);
        VERIFY_NEAR(all.timeOffsetS.value(), -0.06, 2e-4);
        VERIFY_NEAR(findings({.lateS = -0.3}).timeOffsetS.value(), 0.3, 2e-4);
        VERIFY_NEAR(std::abs(findings({.angleDeg = 180}).angleOffsetDeg.value()), 180.0, 0.01);
        VERIFY_CONTAINS(warningsOf(findings({.gain = dsp::sqrt2}).notes), "peak values");
    }

    void aReversedSignIsNamedAndTheClockIsNotBlamed()
    {
        const analyses::DeviceFindings found =
            grade(usualHeading + framesOf({.gain = 1.01, .sign = -1})).traces.back().findings;
        QVERIFY(found.anglesAreReversed && !found.timeOffsetS && !found.angleOffsetDeg && !found.frequencyErrorHz);
        VERIFY_NEAR(found.gain.value(), 1.01, 1e-4);

        // At the nominal frequency: a swing, which half a period's delay would reverse too, and a steady angle.
        for (const double depthRad : {0.1, 0.0}) {
            const engine::Source source(
                {.angleDeg = 25, .pm = signal::Modulation{.depth = depthRad, .frequencyHz = 2}});
            for (const double sign : {1, -1}) {
                QByteArray rows = usualHeading;
                for (int i = 0; i < 200; ++i)
                    rows += QByteArray::number(0.02 * i) + ",100," +
                            QByteArray::number(sign * (25 + dsp::toDegrees(depthRad * std::cos(0.08 * dsp::pi * i))),
                                               'g', 12) +
                            ",\n";
                const analyses::DeviceFindings atNominal = findingsFor(source, rows);
                QVERIFY(atNominal.anglesAreReversed == (sign < 0) && !atNominal.timeOffsetS &&
                        !atNominal.angleOffsetDeg);
            }
        }
    }

    void aWrongFrequencyIsNamed()
    {
        const auto findings = [&](const Errors& errors) {
            return grade(usualHeading + framesOf(errors)).traces.back().findings;
        };
        VERIFY_NEAR(findings({.frequencyHz = 0.02}).frequencyErrorHz.value(), 0.02, 1e-3);
        QVERIFY(!findings({.frequencyHz = 0.002}).frequencyErrorHz);
        VERIFY_CONTAINS(warningsOf(findings({.shareOfSwing = -1}).notes), "does not follow");
    }

    void anUnlabelledDeviationIsNamed()
    {
        const analyses::Comparison c = grade(usualHeading + framesOf({}, "<t>,<rms>,<deg>,<mhz>"), {}, true);
        VERIFY_CONTAINS(warningsOf(c.warnings), "in mHz, and they are taken as such (frequency-kind)");
        VERIFY_BELOW(scoresOf(c, c.span).back().error(Metric::Fe)->worst, 1e-7);

        // 52 mHz could be 52 Hz, so it is not taken as a deviation, but that is pointed out.
        QByteArray rows = usualHeading;
        for (int i = 0; i < 100; ++i)
            rows += QByteArray::number(0.02 * i) + ",100," + QByteArray::number(360 * 0.052 * 0.02 * i) + ",52\n";
        VERIFY_CONTAINS(warningsOf(findingsFor(engine::Source({.offsetHz = 0.052}), rows).notes),
                        "in mHz (frequency-kind)");
    }

    void aSmallShiftIsNotTakenForAWholePeriodMore()
    {
        const engine::Source source({.pm = signal::Modulation{.depth = 0.1, .frequencyHz = 2}});
        QByteArray rows = usualHeading;
        for (int i = 0; i < 250; ++i) {
            const double omegaT = 4 * dsp::pi * 0.02 * i;
            rows += QByteArray::number(0.02 * i + 0.001) + ",100," +
                    QByteArray::number(dsp::toDegrees(0.1 * std::cos(omegaT)), 'g', 12) + ",50\n";
        }
        VERIFY_NEAR(findingsFor(source, rows).timeOffsetS.value(), -0.001, 2e-5);
    }

    void exactPhasorsAreAccusedOfNothing()
    {
        for (const io::Preset& preset : io::presets()) {
            analyses::exportSignal(
                engine::Source(preset.scenario),
                {.path = m_scratch.path("p.cfg"), .truthPath = m_scratch.path("truth.csv"), .reportRate = 50});
            const Scratch other;
            other.write("p.dat", m_scratch.read("p.dat"));
            const engine::Source source(
                std::make_shared<const io::Recording>(io::readRecording(other.write("p.cfg", m_scratch.read("p.cfg")))),
                {});
            QCOMPARE(preset.id.c_str() + warningsOf(findingsFor(source, m_scratch.read("truth.csv")).notes),
                     preset.id.c_str());
        }
    }

    void aShiftShowsAtTheEdgesOfAFault()
    {
        const engine::Source source({.durationS = 2,
                                     .offsetHz = -0.05,
                                     .steps = {{.timeS = 0.81, .magnitudePct = 400, .angleDeg = 0},
                                               {.timeS = 1.21, .magnitudePct = -400, .angleDeg = 0}}});
        QByteArray rows = usualHeading;
        for (int i = 0; i < 98; ++i) {
            const double t = 0.02 * i + 0.04;
            rows += QByteArray::number(0.02 * i) + (t > 0.81 && t < 1.21 ? ",500," : ",100,") +
                    QByteArray::number(-18 * t) + ",49.95\n";
        }
        // Frames 20 ms apart place an edge no better than that.
        VERIFY_NEAR(findingsFor(source, rows).timeOffsetS.value(), 0.04, 0.011);
    }

    void framesThatStopEarlyOrAreFlaggedInStatArePointedOut()
    {
        const QByteArray rows = framesOf({}, "<t>,<rms>,<deg>,<f>,0x0000").split('\n').mid(0, 50).join('\n');
        const analyses::Comparison c = grade("time,mag,angle_deg,freq,STAT\n" + rows.chopped(4) + "8000\n");
        VERIFY_CONTAINS(warningsOf(c.traces.back().findings.notes), "cover only 0.1 s to 1.08 s");
        QCOMPARE(scoresOf(c, c.span).back().invalid, 1U);
    }

    void aDeviceWithoutAFrequencyHasTheSameTpeAndNoFe()
    {
        const analyses::Comparison with = grade(usualHeading + framesOf({.gain = 1.01}), {}, true);
        const analyses::Comparison without =
            grade("time,mag,angle_deg\n" + framesOf({.gain = 1.01}, "<t>,<rms>,<deg>"), {}, true);
        const analyses::Score score = scoresOf(without, without.span).back();
        VERIFY_NEAR(score.error(Metric::Tpe)->worst, scoresOf(with, with.span).back().error(Metric::Tpe)->worst, 1e-3);
        QVERIFY(score.invalid == 0 && !score.error(Metric::Fe) && std::ranges::count(score.untested, Metric::Fe) == 1);
    }

    void theVerdictSaysHowTheDeviceStands()
    {
        const auto verdict = [&](const QByteArray& text, bool known = false) {
            const analyses::Comparison c = grade(text, {}, known);
            return QString::fromStdString(verdictOnDevice(c, scoresOf(c, c.span)).text.text());
        };
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({})), "d.csv agrees with the waveform");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({.gain = 1.05})),
                        "does not agree with the waveform: its TPE is 4.7");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({.frequencyHz = 0.4})),
                        "does not agree with the waveform: its frequency is 0.4 Hz off");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({}) + "3.92,,,\n"),
                        "but 2 of its 192 frames are invalid or missing");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({}), true), "its RFE cannot be tested");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({.gain = 1.05}), true), "is over the limits");
        VERIFY_CONTAINS(verdict(usualHeading + framesOf({.gain = 0})), "cannot be graded");
    }

    void aWaveformThatNoEstimatorFitsExcusesNoConstantError()
    {
        using Standing = analyses::DeviceVerdict::Standing;
        for (const Errors& errors : {Errors{.gain = 1.04}, Errors{.angleDeg = 2}}) {
            analyses::Comparison c = grade(usualHeading + framesOf(errors));
            std::vector<analyses::Score> scores = scoresOf(c, c.span);
            scores.insert(scores.begin(), {.tpeP95Pct = 7});
            for (std::size_t i = 0; i + 1 < scores.size(); ++i)
                scores[i].tpeP95Pct = 7;
            QCOMPARE(verdictOnDevice(c, scores).standing, Standing::Bad);
            c.traces.back().findings = {};
            QCOMPARE(verdictOnDevice(c, scores).standing, Standing::Open);
        }
    }

    void aFoundErrorIsNotRemoved()
    {
        const analyses::Comparison c = grade(usualHeading + framesOf({.gain = 1.05}));
        VERIFY_NEAR(scoresOf(c, c.span).back().error(Metric::Tpe)->mean, 5 / 1.05, 0.02);
    }

    void missingAndFlaggedFramesAreCounted()
    {
        QByteArrayList rows = framesOf({}, "<t>,<rms>,<deg>,<f>,1").split('\n');
        rows[10].back() = '0';
        rows.remove(100, 7);
        rows.remove(50);
        const analyses::Comparison c = grade("time,mag,angle,freq,valid\n" + rows.join('\n'));
        const analyses::Score score = scoresOf(c, c.span).back();
        QCOMPARE(score.frames, 190U);
        QCOMPARE(score.failures.at(estimators::Failure::NotReported), 8U);
        QCOMPARE(score.invalid, 9U);
    }

    void whatIsUnclearIsRefused()
    {
        VERIFY_REFUSED(grade("time,Va mag,Vb mag,angle,freq\n0,1,1,0,50\n"),
                       "could each be “Magnitude”. Choose one (magnitude-column)");
        VERIFY_REFUSED(grade("time,mag,freq\n0,1,50\n"), "“Angle”");
        VERIFY_REFUSED(grade(usualHeading + framesOf({}, "<iso+8>,<rms>,<deg>,<f>")), "run from 28800.1 s");
        VERIFY_REFUSED(grade("soc,fracsec,mag,angle,freq\n7,12012,1,0,50\n7,24024,1,0,50\n"), "time-base");
        VERIFY_REFUSED(grade(usualHeading + "0.1,1,0,50\n0.1,1,0,50\n"), "d.csv, line 3: the time is not later");
        VERIFY_REFUSED(grade("time,estimator,mag,angle,freq\n0.1,a,1,0,50\n0.1,b,1,0,50\n"),
                       "several estimators: a, b");
        VERIFY_REFUSED(grade(usualHeading + "0.1,1,0,50\n", {{Key::Start, "2026-03-01T10:00:00"}}), "Leave out when");
        VERIFY_REFUSED(engine::Source(m_recording, {}).withTruth({}), "not its truth");
    }

    // Turning a tone by 0.5° changes its samples by 2·sin 0.25°, which is 0.87 %.
    void aTruthThatIsSlightlyOffIsPointedOut()
    {
        signal::Scenario scenario{.durationS = 1, .noise = signal::Noise{.snrDb = 60}};
        analyses::exportSignal(engine::Source(scenario), {m_scratch.path("n.cfg")});
        const engine::Source source(std::make_shared<const io::Recording>(io::readRecording(m_scratch.path("n.cfg"))),
                                    {});
        QCOMPARE(warningsOf(source.withTruth(scenario).warnings()), "");
        scenario.angleDeg = 0.5;
        VERIFY_CONTAINS(warningsOf(source.withTruth(scenario).warnings()), "differ from the scenario's by 0.87 %");
    }

    void phasesThatDoNotBelongTogetherArePointedOut()
    {
        io::Recording recording{.nominalHz = 50,
                                .segments = {{.first = 0, .count = 1280, .startS = 0, .rateHz = 6400}}};
        for (std::vector<double>& phase : signal::Generator({.phases = 3}).samples(0, 1280))
            recording.analog.push_back(
                {.side = io::Side::Secondary, .primaryOverSecondary = 1000, .values = std::move(phase)});
        const auto warningsFor = [&](const engine::Selection& selection) {
            return warningsOf(engine::Source(std::make_shared<const io::Recording>(recording), selection).warnings());
        };
        QCOMPARE(warningsFor({.channels = {1, 2, 0}}), "");
        VERIFY_CONTAINS(warningsFor({.channels = {0, 2, 1}}), "swapped");
        recording.analog[1].side = io::Side::Primary;
        VERIFY_REFUSED(warningsFor({.channels = {0, 1, 2}}), "channels 1 and 2 holds primary values");
        QCOMPARE(warningsFor({.channels = {0, 1, 2}, .side = io::Side::Primary}), "");
    }

    void sequenceComponentsAreThoseOfTheSet()
    {
        analyses::exportSignal(
            engine::Source(
                {.phases = 3,
                 .durationS = 0.2,
                 .angleDeg = 10,
                 .unbalance = signal::Unbalance{.negativePct = 5, .negativeDeg = 30, .zeroPct = 2, .zeroDeg = -60}}),
            {m_scratch.path("u.csv")});
        const engine::Source source(std::make_shared<const io::Recording>(io::readRecording(m_scratch.path("u.csv"))),
                                    {{1}});
        const std::array sequences = engine::PhasorProbe(source, {{0, 1, 2}}).at(0.1).sequences().value();
        VERIFY_BELOW(std::abs(sequences[0] - std::polar(100.0, dsp::toRadians(10))), 1e-8);
        VERIFY_BELOW(std::abs(sequences[1] - std::polar(5.0, dsp::toRadians(40))), 1e-8);
        VERIFY_BELOW(std::abs(sequences[2] - std::polar(2.0, dsp::toRadians(-50))), 1e-8);
    }

private:
    analyses::Comparison grade(const QByteArray& text, const Settings& settings = {}, bool known = false)
    {
        io::PhasorMapping mapping;
        for (const auto& [key, value] : settings)
            mapping.set(key, value);
        const engine::Source source(m_recording, {});
        engine::Progress progress;
        return analyses::runGrading(
            known ? source.withTruth(played) : source,
            {.device = std::make_shared<const io::DeviceFrames>(readPhasors(io::CsvTable(text, "d.csv", {}), mapping))},
            source.span(), progress);
    }

    Scratch m_scratch;
    std::shared_ptr<const io::Recording> m_recording;
};

QTEST_GUILESS_MAIN(TestGrading)
#include "tst_grading.moc"
