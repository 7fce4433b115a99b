#include "core/analyses/record/export.h"
#include "core/analyses/record/fast_part.h"
#include "core/estimators/registry.h"

#include "core/project/resolver.h"
#include "tests/support/checks.h"
#include "tests/support/line_fault.h"
#include "tests/support/scratch.h"

#include <random>

using namespace pb;
using namespace pb::analyses;
using namespace pb::analyses::record;
using namespace pb::test;
using Type = LineFault::Type;

Q_DECLARE_METATYPE(Type)
Q_DECLARE_METATYPE(Loop)

// A DFT of a steady tone is exact; the files hold 14 digits.
#define VERIFY_PHASOR(actual, expected)                                                                                \
    VERIFY_BELOW(std::abs((actual).value_or(NAN) - dsp::Complex(expected)), 1e-9 * std::max(std::abs(expected), 1e3))

namespace {

Context contextFor(const QString& path, io::Side side = io::Side::AsRecorded)
{
    Context context;
    context.source.emplace(std::make_shared<const io::Recording>(io::readRecording(path)),
                           engine::Selection{.side = side});
    context.estimators = {estimators::parseSpec("dft")};
    return context;
}

Context contextFor(const QByteArray& text, const QString& name = "fault.cff", io::Side side = io::Side::AsRecorded)
{
    const Scratch scratch;
    return contextFor(scratch.write(name, text), side);
}

/// Half a second at 1600 Hz.
Context tableOf(const QByteArray& headings, const std::function<std::vector<double>(double timeS)>& samplesAt)
{
    QByteArray text = "time," + headings + '\n';
    for (int n = 0; n < 800; ++n) {
        text += QByteArray::number(n / 1600.0, 'g', 14);
        for (const double sample : samplesAt(n / 1600.0))
            text += ',' + QByteArray::number(sample, 'g', 14);
        text += '\n';
    }
    return contextFor(text, "table.csv");
}

Context tableOfPhasors(const QByteArray& headings, const std::vector<dsp::Complex>& phasors)
{
    return tableOf(headings, [&](double timeS) {
        std::vector<double> samples;
        for (const dsp::Complex phasor : phasors)
            samples.push_back(LineFault::sampleOf(phasor, timeS));
        return samples;
    });
}

Record recordOf(const Context& context, const RecordChoices& choices = {})
{
    return Record(choices.circuitFor(context));
}

RecordResult run(const Context& context, const RecordChoices& choices = {})
{
    engine::Progress progress;
    return std::any_cast<RecordResult>(choices.job(context)(progress).value);
}

std::vector<double> onsetsOf(const Context& context)
{
    std::vector<double> timesS;
    for (const Event& event : onsetsIn(recordOf(context).circuit()))
        timesS.push_back(event.timeS);
    return timesS;
}

} // namespace

class TestRecord : public QObject {
    Q_OBJECT

private slots:
    // By default A is before the fault, and B in it.
    void aCursorStaysWhereItIsPut()
    {
        Context context = contextFor(LineFault{Type::AToEarth}.comtrade());
        QCOMPARE(run(context, {.cursorBS = 0.015}).view.timeS(Cursor::B), 0.015);
        QCOMPARE(run(context, {.cursorAS = 0.25}).view.timeS(Cursor::A), 0.25);

        context.given.give("cursor-b", {"0.1"});
        const RecordChoices reversed{.cursorAS = 0.25, .cursorBS = 0.1};
        VERIFY_REFUSED(run(context, reversed), "must not come after cursor B");
    }

    void theFaultedLoopReadsTheLine_data()
    {
        QTest::addColumn<Type>("type");
        QTest::addColumn<Loop>("loop");
        QTest::newRow("A to earth") << Type::AToEarth << Loop::A;
        QTest::newRow("B to C") << Type::BToC << Loop::BC;
        QTest::newRow("three phases") << Type::ThreePhase << Loop::Positive;
    }

    void theFaultedLoopReadsTheLine()
    {
        QFETCH(Type, type);
        QFETCH(Loop, loop);
        const LineFault fault{type};
        const RecordResult result =
            run(contextFor(fault.comtrade()),
                {.k0 = std::abs(LineFault::k0), .k0AngleDeg = dsp::toDegrees(std::arg(LineFault::k0))});
        QCOMPARE(result.view.loop, loop);
        VERIFY_BETWEEN(result.view.cursors.fromS, 0.02, 0.08);
        VERIFY_NEAR(result.view.cursors.toS, 0.2, 0.01);

        const Trends& trends = *result.trends;
        for (const Phasors& during :
             {trends.record->phasorsAt(0.2013), trends.trends[0].points[*trends.pointNear(0.2)]}) {
            VERIFY_PHASOR(during.impedance(loop, result.view.k0), LineFault::line1);
            const LineFault::Three i = fault.sequenceCurrents();
            const LineFault::Three v{LineFault::emf - LineFault::source * i[0], -LineFault::source * i[1],
                                     -LineFault::source * i[2]};
            for (std::size_t k = 0; k < 3; ++k) {
                VERIFY_PHASOR(during.current.sequence(sequences[k]), i[k]);
                VERIFY_PHASOR(during.voltage.sequence(sequences[k]), v[k]);
            }
            // The fault is bolted, so all power goes into the line.
            VERIFY_PHASOR(during.power(), 3.0 * (LineFault::line1 * (std::norm(i[0]) + std::norm(i[1])) +
                                                 LineFault::line0 * std::norm(i[2])));
        }
    }

    void everyLoopReadsABalancedLoad()
    {
        const Phasors before = recordOf(contextFor(LineFault().comtrade())).phasorsAt(0.05);
        for (const Loop loop : loops)
            VERIFY_PHASOR(before.impedance(loop, LineFault::k0), LineFault::load);
        VERIFY_PHASOR(before.power(), 3.0 * LineFault::load * std::norm(LineFault::before().currents[0]));
    }

    void withoutCompensationALoopToEarthReadsTheSelfImpedance()
    {
        const Phasors during = recordOf(contextFor(LineFault().comtrade())).phasorsAt(0.2);
        VERIFY_PHASOR(during.impedance(Loop::A), (2.0 * LineFault::line1 + LineFault::line0) / 3.0);
    }

    void anOpenPhaseIsZeroAndHasNoImpedance()
    {
        const Phasors after = recordOf(contextFor(LineFault().comtrade())).phasorsAt(0.4);
        const dsp::Complex healthy = LineFault::before().currents[0];
        VERIFY_PHASOR(after.current.sequence(Sequence::Positive), 2.0 * healthy / 3.0);
        VERIFY_PHASOR(after.power(), 2.0 * LineFault::load * std::norm(healthy));
        QVERIFY(!after.impedance(Loop::A));
    }

    void whatTheWindowCannotReachIsInvalid()
    {
        const Phasors first = recordOf(contextFor(LineFault().comtrade())).phasorsAt(0.005);
        QVERIFY(!first.voltage.measured[0] && !first.power() && !first.current.sequence(Sequence::Zero));
    }

    void mixedSidesAreBroughtToOne()
    {
        const QByteArray file = LineFault{Type::BToC}.comtrade(true);
        const Record mixed = recordOf(contextFor(file));
        QCOMPARE(mixed.circuit().side, io::Side::Primary);
        VERIFY_CONTAINS(warningsOf(mixed.circuit().warnings), "All are shown as primary");
        VERIFY_PHASOR(mixed.phasorsAt(0.2).impedance(Loop::BC), LineFault::line1);

        const Record secondary = recordOf(contextFor(file, "fault.cff", io::Side::Secondary));
        QCOMPARE(secondary.circuit().side, io::Side::Secondary);
        VERIFY_PHASOR(secondary.phasorsAt(0.2).impedance(Loop::BC), LineFault::line1 * 120.0 / 1100.0);
    }

    void unitsLoseTheirPrefixes()
    {
        for (const auto& [unit, name, factor] :
             std::vector<std::tuple<std::string, std::string, double>>{{"kV", "V", 1e3},
                                                                       {"KV", "V", 1e3},
                                                                       {" volt", "V", 1},
                                                                       {"mV", "V", 1e-3},
                                                                       {"кВ", "V", 1e3},
                                                                       {"kA", "A", 1e3},
                                                                       {"ampere", "A", 1},
                                                                       {"А", "A", 1},
                                                                       {"MA", "MA", 1},
                                                                       {"kVA", "kVA", 1},
                                                                       {"", "", 1}}) {
            QCOMPARE(baseUnitOf(unit).name, name);
            QCOMPARE(baseUnitOf(unit).factor, factor);
        }
    }

    void voltagesBetweenPhasesAreNotTakenForVoltagesToEarth()
    {
        const auto [v, i] = LineFault{Type::BToC}.during();
        const Context context = tableOfPhasors("Uab (V),Ubc (V),Uca (V),Ia (A),Ib (A),Ic (A)",
                                               {v[0] - v[1], v[1] - v[2], v[2] - v[0], i[0], i[1], i[2]});
        const Phasors read = recordOf(context).phasorsAt(0.2);
        VERIFY_PHASOR(read.impedance(Loop::BC), LineFault::line1);
        VERIFY_PHASOR(read.power(), 2.0 * LineFault::line1 * std::norm(i[1]));
        QVERIFY(!read.impedance(Loop::B) && !read.voltage.sequence(Sequence::Zero));
        QVERIFY(recordOf(context, {.wiring = Wiring::ToEarth}).phasorsAt(0.2).impedance(Loop::B));
        QVERIFY(!areNamedAsBetweenPhases({"V21", "V22", "V23"}) &&
                !areNamedAsBetweenPhases({"Va bus", "Vb bus", "Vc bus"}));
    }

    void interleavedPhasesAreFound()
    {
        const auto [v, i] = LineFault::before();
        const Record record = recordOf(tableOfPhasors("Va,Ia,Vb,Ib,Vc,Ic", {v[0], i[0], v[1], i[1], v[2], i[2]}));
        QCOMPARE(record.circuit().current.indices, (io::ChannelSet{1, 3, 5}));
        VERIFY_PHASOR(record.phasorsAt(0.2).impedance(Loop::AB), LineFault::load);
        VERIFY_CONTAINS(warningsOf(record.circuit().warnings), "without a unit");
    }

    void onePhaseHasPowerAndImpedanceButNoSequences()
    {
        const Phasors read = recordOf(tableOfPhasors("U (kV),I (mA)", {0.23, {3000, -4000}})).phasorsAt(0.2);
        VERIFY_PHASOR(read.power(), dsp::Complex(690, 920));
        VERIFY_PHASOR(read.impedance(Loop::A), dsp::Complex(27.6, 36.8));
        QVERIFY(!read.voltage.sequence(Sequence::Positive));
    }

    void theFaultedCircuitIsGuessedAndSaid()
    {
        const Context context = contextFor(LineFault().comtrade());
        const Record guessed = recordOf(context);
        QCOMPARE(guessed.circuit().voltage.indices, (io::ChannelSet{3, 4, 5}));
        VERIFY_CONTAINS(warningsOf(guessed.circuit().guesses), "currents: ILA, ILB, ILC as phases A, B, C");

        const Record chosen = recordOf(context, {.voltages = "VA,VB,VC", .currents = "1,2,3"});
        QVERIFY(chosen.circuit().guesses.empty());
        VERIFY_PHASOR(chosen.phasorsAt(0.05).impedance(Loop::Positive), 2.0 * LineFault::load);
        QVERIFY(!recordOf(context, {.currents = "7"}).phasorsAt(0.05).power());
    }

    void wrongChannelsAreRefused()
    {
        const Context context = contextFor(LineFault().comtrade());
        VERIFY_REFUSED(run(context, {.voltages = "1,2,3"}), "IA is in A, so it is no voltage");
        VERIFY_REFUSED(run(context, {.voltages = "none", .currents = "none"}), "Choose a voltage or a current");
        VERIFY_REFUSED(run(context, {.currents = "7,8"}), "Give one channel, or three");
        VERIFY_REFUSED(run(context, {.others = "10"}), "there is no channel 10");
        VERIFY_REFUSED(run(context, {.digitals = "4"}), "3 digital channels");
    }

    void eventsAreInOrder()
    {
        const RecordResult result = run(contextFor(LineFault().comtrade()));
        const std::vector<Event> events = result.trends->record->events(result.view.digitals);
        using enum Event::Kind;
        const std::vector<std::pair<double, Event::Kind>> expected{
            {0.1, Onset}, {0.12, Trigger}, {0.14, Rise}, {0.3, Onset}, {0.3, Fall}};
        QCOMPARE(events.size(), expected.size());
        for (std::size_t i = 0; i < events.size(); ++i) {
            VERIFY_NEAR(events[i].timeS, expected[i].first, 1e-9);
            QCOMPARE(events[i].kind, expected[i].second);
        }
    }

    void onlyASuddenChangeIsAnOnset()
    {
        std::mt19937 random(1);
        std::normal_distribution noise(0.0, 0.005);
        const auto onsetsIn = [&](const std::function<double(double)>& sample) {
            return onsetsOf(tableOf("U (V)", [&](double t) { return std::vector{sample(t) + noise(random)}; }));
        };
        const auto wave = [](double hz, double t) { return std::sin(dsp::twoPi * hz * t); };
        QVERIFY(onsetsIn([&](double t) { return wave(47.5, t); }).empty());
        QVERIFY(onsetsIn([&](double t) { return (1 + 0.5 * wave(2, t)) * wave(50, t); }).empty());
        QVERIFY(onsetsIn([&](double t) { return wave(50, t) + (t == 0.25 ? 1 : 0); }).empty());
        // It begins at a zero crossing, so its first sample is as it would have been.
        const std::vector<double> sag = onsetsIn([&](double t) { return (t < 0.2 ? 1 : 0.7) * wave(50, t); });
        QCOMPARE(sag.size(), 1U);
        VERIFY_NEAR(sag[0], 0.2 + 1 / 1600.0, 1e-9);
    }

    void aSmallChangeDoesNotNameALargeOne()
    {
        const Context context = tableOf("Ia (A),Ib (A),Ic (A)", [](double t) {
            const auto phase = [t](int k) { return std::cos(dsp::twoPi * (50 * t - k / 3.0)); };
            return std::vector{(t < 0.2 ? 1 : 2) * phase(0), phase(1), (t < 0.21 ? 1 : 10) * phase(2)};
        });
        const std::vector<Event> onsets = onsetsIn(recordOf(context).circuit());
        QCOMPARE(onsets.size(), 1U);
        QCOMPARE(onsets[0].channel, "Ic");
        VERIFY_NEAR(onsets[0].timeS, 0.21, 1e-9);
    }

    // The values are those of NumPy: a least-squares tone over one cycle, from its own reading of each file.
    void publicRecordingsReadAsInNumPy_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("channels");
        QTest::addColumn<Loop>("loop");
        QTest::addColumn<double>("timeS");
        QTest::addColumn<QList<double>>("rxpqi2");
        QTest::newRow("C to earth") << "sel-311l-1991/1991-ascii-sel.cfg"
                                    << "6,7,8 1,2,3" << Loop::C << 0.087
                                    << QList{3.52875, 6.2269688, 31435234.0, 44828809.0, 736.8785};
        QTest::newRow("swing") << "ru-dfr-power-swing/2.cfg"
                               << "5,6,7 32,33,34" << Loop::Positive << 1.41
                               << QList{-23.89137, 36.620635, -61918457.0, 94879333.0, 7.5757377};
        QTest::newRow("A to earth") << "cn-multirate-3200-50/xtz.cfg"
                                    << "1,2,3 33,34,35" << Loop::A << 0.23
                                    << QList{0.37929657, 1.8882377, 165.01602, 884.11557, 7.0797843};
    }

    void publicRecordingsReadAsInNumPy()
    {
        SKIP_WITHOUT_PUBLIC_RECORDINGS();
        QFETCH(QString, file);
        QFETCH(Loop, loop);
        QFETCH(double, timeS);
        QFETCH(QList<double>, rxpqi2);
        const Record record = recordOf(contextFor(publicRecordings() + '/' + file));
        QTEST(RecordChoices::textOf(record.circuit().voltage.indices) + ' ' +
                  RecordChoices::textOf(record.circuit().current.indices),
              "channels");
        QCOMPARE(record.opening().loop, loop);
        const Phasors read = record.phasorsAt(timeS);
        const std::array actual{read.impedance(loop)->real(), read.impedance(loop)->imag(), read.power()->real(),
                                read.power()->imag(), std::abs(*read.current.sequence(Sequence::Negative))};
        for (int i = 0; i < std::ssize(actual); ++i)
            VERIFY_WITHIN_SHARE(actual[i], rxpqi2[i], 1e-6);
    }

    void aMultiRateRecordOpensOnItsFastPart()
    {
        const RecordResult result = run(contextFor(LineFault::multiRateComtrade()));
        QCOMPARE(result.view.shown.fromS, 0.0);
        VERIFY_NEAR(result.view.shown.toS, 399 / 1600.0, 1e-9);
        QVERIFY(!result.trends->record->phasorsAt(2).voltage.measured[0]);
    }

    void onlyTheWindowFillsCurves()
    {
        Context context = contextFor(LineFault().comtrade());
        QCOMPARE(run(context).trends->timeline.size(), 25U);
        context.fillsCurves = true;
        // Its filters exist only for the standard's rates.
        context.estimators.push_back(estimators::parseSpec("ieee-m"));
        const RecordResult dense = run(context);
        QCOMPARE(dense.trends->timeline.size(), 400U);
        QVERIFY(dense.trends->trends[1].problem.empty());
        VERIFY_PHASOR(dense.trends->trends[0].points[161].impedance(Loop::A, LineFault::k0), LineFault::line1);
    }

    void everyEstimatorFindsTheLine()
    {
        Context context = contextFor(LineFault{Type::ThreePhase}.comtrade());
        context.estimators = estimators::builtInEstimators();
        const RecordResult result = run(context, {.pointsPerReport = 3});
        for (const Trend& trend : result.trends->trends) {
            // Windows and loops that outlast the fault are invalid there, or still on their way.
            const Phasor z = trend.points[*result.trends->pointNear(0.22)].impedance(Loop::Positive);
            QVERIFY2(trend.problem.empty(), trend.label.c_str());
            QVERIFY2(!z || std::abs(*z / LineFault::line1 - 1.0) < 0.1, trend.label.c_str());
        }
    }

    void aGeneratedSignalHasSequencesButNoPower()
    {
        project::Project project = project::defaultProject();
        project.scenario = {};
        project.scenario.phases = 3;
        const Phasors read = recordOf(contextOf(project, {})).phasorsAt(0.5);
        VERIFY_WITHIN_SHARE(std::abs(*read.voltage.sequence(Sequence::Positive)), project.scenario.magnitude, 1e-9);
        QVERIFY(!read.power());
    }

    void theExportsHoldEveryLoop()
    {
        const QJsonObject json = jsonOf(run(contextFor(LineFault{Type::BToC}.comtrade())));
        QCOMPARE(json["loop"].toString(), "bc");
        QCOMPARE(json["values"].toString(), "primary");
        for (const QJsonValue& row : {json["cursors"][1], json["trends"][10]}) {
            VERIFY_NEAR(row["r_bc"].toDouble(), 2, 1e-6);
            VERIFY_NEAR(row["x_bc"].toDouble(), 8, 1e-6);
            VERIFY_WITHIN_SHARE(row["va"].toDouble(), LineFault::emf, 1e-9);
        }
        QVERIFY(json["trends"][0]["p"].isNull());
    }
};

QTEST_GUILESS_MAIN(TestRecord)
#include "tst_record.moc"
