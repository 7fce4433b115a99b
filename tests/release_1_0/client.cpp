// A program as a user wrote it against release 1.0. It is never edited: if it stops building or passing, the library
// has broken its promise. Its argument is an empty folder to write in.

#include "core/engine/comparison.h"
#include "core/engine/compliance.h"
#include "core/engine/harmonics.h"
#include "core/engine/oscillation.h"
#include "core/engine/progress.h"
#include "core/engine/score.h"
#include "core/engine/source.h"
#include "core/engine/sweep.h"
#include "core/engine/sweep_axis.h"
#include "core/engine/timeline.h"
#include "core/estimators/estimator.h"
#include "core/estimators/method.h"
#include "core/estimators/registry.h"
#include "core/input_error.h"
#include "core/io/phasor_csv.h"
#include "core/io/phasor_mapping.h"
#include "core/io/recording.h"
#include "core/message.h"
#include "core/metrics/errors.h"
#include "core/metrics/statistics.h"
#include "core/metrics/tpe.h"
#include "core/signal/generator.h"
#include "core/signal/instant.h"
#include "core/signal/scenario.h"
#include "core/signal/waveform.h"
#include "core/standards/applied_limits.h"
#include "core/standards/profile.h"
#include "core/standards/requirement.h"
#include "core/standards/test_plan.h"

// A type that a public function takes.
#include "core/io/csv_table.h"

#include <atomic>
#include <fstream>
#include <iostream>

namespace {

namespace engine = pb::engine;
namespace estimators = pb::estimators;
namespace io = pb::io;
namespace metrics = pb::metrics;
namespace standards = pb::standards;
using metrics::Metric;

constexpr double pi = 3.14159265358979323846;

void require(bool holds, int line)
{
    if (!holds)
        throw std::runtime_error("line " + std::to_string(line) + " does not hold");
}

#define CHECK(...) require((__VA_ARGS__), __LINE__)
#define CHECK_NEAR(actual, expected, tolerance) CHECK(std::abs((actual) - (expected)) <= (tolerance))

template <typename Error, typename Work>
bool throws(Work work)
{
    try {
        static_cast<void>(work());
    } catch (const Error&) {
        return true;
    }
    return false;
}

/// 100 V RMS at 30°, sampled at 1600 Hz for a second.
std::vector<double> tone()
{
    std::vector<double> samples(1600);
    for (std::size_t n = 0; n < samples.size(); ++n)
        samples[n] = 100 * std::sqrt(2.0) * std::cos(2 * pi * static_cast<double>(n) / 32 + pi / 6);
    return samples;
}

void messages()
{
    const pb::Message message = pb::msg("%1 of %2", 3, pb::Message::verbatim("four"));
    CHECK(message.text() == "3 of four" && !message.empty());
    CHECK(pb::Message::joined({message, pb::asMessage(0.5)}, "; ").text() == "3 of four; 0.5");
    CHECK(message.text([](const std::string&) { return "%2/%1"; }) == "four/3");
    CHECK(pb::InputError(message).message() == message);
}

void generatedSignals()
{
    using namespace pb::signal;
    const Scenario everything{.name = "All",
                              .description = "Every component",
                              .unit = "A",
                              .nominalHz = 60,
                              .sampleRateHz = 7680,
                              .phases = 3,
                              .durationS = 1,
                              .repeatS = 0,
                              .magnitude = 5,
                              .angleDeg = 10,
                              .offsetHz = 0.5,
                              .ramp = Ramp{.rateHzPerS = 1, .startS = 0.25, .durationS = 0.5},
                              .swing = Swing{.depthHz = 0.25, .frequencyHz = 1, .phaseDeg = 0},
                              .am = Modulation{.depth = 5, .frequencyHz = 2, .phaseDeg = 0, .decayPerS = 0},
                              .pm = Modulation{0.1, 2, 0, 0},
                              .steps = {Step{.timeS = 0.5, .magnitudePct = 10, .angleDeg = 0}},
                              .harmonics = {Harmonic{.order = 3, .magnitudePct = 4, .phaseDeg = 0}},
                              .interharmonics = {Interharmonic{.frequencyHz = 90, .magnitudePct = 1, .phaseDeg = 0}},
                              .dc = DecayingDc{.magnitudePct = 20, .startS = 0.5, .timeConstantS = 0.05},
                              .unbalance = Unbalance{.negativePct = 2, .negativeDeg = 0, .zeroPct = 1, .zeroDeg = 0},
                              .noise = Noise{.snrDb = 80, .seed = 2},
                              .adc = Adc{.bits = 16, .fullScalePct = 200}};
    validate(everything);
    const FrequencySpan span = carrierSpan(everything);
    CHECK(span.lowestHz == 60.25 && span.highestHz == 61.25);
    Scenario moved;
    setNominal(moved, 60);
    CHECK(moved.sampleRateHz == 60 * defaultSamplesPerCycle);

    const Generator generator(Scenario{.offsetHz = 1, .harmonics = {{3, 4, 0}}});
    const Truth truth = generator.truth(Instant{.seconds = 0, .fraction = 0.25});
    CHECK_NEAR(truth.phasor, std::complex<double>(0, 100), 1e-9);
    CHECK(truth.frequencyHz == 51 && truth.rocofHzPerS == 0 && truth.magnitudeRatePerS == 0);
    CHECK_NEAR(generator.samples(0, 1)[0][0], 104 * std::sqrt(2.0), 1e-9);
    const Generator::Tone third = generator.harmonic(3, {});
    CHECK(third.frequencyHz == 153 && generator.eventTimeS({2, 0}) == 2 && generator.scenario().offsetHz == 1);
    CHECK(Instant::ofTick(125, 50).plus(0.75).since({1, 0}) == 2.25 && Instant{1, 0.5}.inSeconds() == 1.5);
    CHECK(Instant{0, 0.5}.cyclesAt(0.5) == 0.25);
    CHECK(generateWaveform(generator, 0, 1).highestSampleRateHz() == 6400);

    const Waveform waveform{.channelNames = {"V"},
                            .unit = "V",
                            .nominalHz = 50,
                            .origin = {},
                            .stretches = {Stretch{.gridOrigin = {},
                                                  .firstIndex = 0,
                                                  .sampleRateHz = 1600,
                                                  .phases = {Track{.samples = tone(), .skewS = 0}}}}};
    const Stretch& stretch = waveform.stretches[waveform.stretchAt({})];
    const Stretch::Position position = stretch.locate(stretch.timeOf(800), 0);
    CHECK(position.sample == 800 && position.offset == 0 && stretch.size() == 1600 && waveform.name() == "V");
}

/// Two samples a quarter of a cycle apart.
class Quadrature final : public estimators::PerPhaseEstimator {
public:
    Quadrature(const estimators::Spec& spec, const estimators::Sampling& sampling)
        : PerPhaseEstimator(sampling), m_gain(spec.real("gain")),
          m_quarter(static_cast<int>(sampling.samplesPerCycle() / 4))
    {
    }

    [[nodiscard]] estimators::Reach reach() const override
    {
        return {.before = m_quarter, .after = m_quarter, .history = 0};
    }

private:
    [[nodiscard]] estimators::Outcome measurePhase(const estimators::Window& window) const override
    {
        const std::span<const double> x = window.around(m_quarter);
        return estimators::Estimate{.phasor = std::complex(x[m_quarter], x[0]) * m_gain / std::sqrt(2.0),
                                    .frequencyHz = sampling().nominalHz,
                                    .rocofHzPerS = 0,
                                    .magnitudeRatePerS = {},
                                    .passes = {},
                                    .settled = true};
    }

    double m_gain;
    int m_quarter;
};

estimators::Spec quadrature()
{
    using estimators::Parameter;
    const Parameter gain{.key = "gain",
                         .label = pb::msg("Gain"),
                         .unit = {},
                         .help = {},
                         .kind = Parameter::Real{.initial = 1, .lowest = 0, .highest = 2, .step = 0.1}};
    const Parameter count{"count", {}, {}, {}, Parameter::Whole{.initial = 2, .lowest = 1, .highest = 3}};
    const Parameter side{"side", {}, {}, {}, Parameter::Choice{.options = {"left", "right"}}};
    CHECK(estimators::valueText(count.initial()) == "2" && !count.parse("4") && !side.allowed().empty());
    return estimators::Spec(
        std::make_shared<const estimators::Method>(estimators::Method{.id = "quadrature",
                                                                      .name = pb::msg("Quadrature"),
                                                                      .summary = {},
                                                                      .source = "Mine",
                                                                      .parameters = {gain, count, side},
                                                                      .make = estimators::construct<Quadrature>,
                                                                      .external = {},
                                                                      .label = {}}));
}

void estimatorsAndMetrics()
{
    const estimators::Spec own = quadrature().with("side", "right");
    CHECK(own.text() == "quadrature:side=right" && own.label() == own.text() && own.method().id == "quadrature");
    CHECK(own.fullText() == "quadrature:gain=1,count=2,side=right" && own.whole("count") == 2);
    CHECK(own.choice("side") == "right" && own.parameter("gain").key == "gain" && own.value("gain").index() == 0);
    CHECK(throws<pb::InputError>([] { return estimators::parseSpec("none"); }));
    CHECK(estimators::defaultLineUp().front() == estimators::parseSpec("dft"));

    const estimators::Sampling sampling{
        .sampleRateHz = 1600, .nominalHz = 50, .reportRate = 50, .reportsOnSamples = true};
    estimators::requireUsable(sampling);
    CHECK(sampling.isFastEnough() && !sampling.isNearNominal(80) && estimators::fewestSamplesPerCycle == 8);
    const std::vector<double> samples = tone();
    const pb::signal::Truth truth{
        .phasor = std::polar(100.0, pi / 6), .frequencyHz = 50, .rocofHzPerS = 0, .magnitudeRatePerS = 0};
    for (const estimators::Spec& spec : estimators::builtInEstimators()) {
        const std::unique_ptr<estimators::Estimator> estimator = spec.make(sampling);
        const estimators::Reach reach = estimator->reach();
        const estimators::Window window{
            .samples = std::span(samples).subspan(800 - reach.before, reach.before + reach.after + 1),
            .centre = reach.before,
            .offset = 0};
        const auto estimate = std::get<estimators::Estimate>(estimator->estimate({&window, 1}));
        CHECK(metrics::errorOf(Metric::Tve, estimate, truth).value() < 1 && window.position() == reach.before);
    }
    const std::vector<std::optional<estimators::Estimate>> phases{estimators::Estimate{3, 50}, {}, {}};
    CHECK_NEAR(estimators::positiveSequence(phases).phasor, 1.0, 1e-12);
    CHECK(!describe(estimators::Failure::NoFundamental).empty());

    const estimators::Window window{samples, 800, 0};
    const metrics::Sinusoid report{.phasor = 2.0 * truth.phasor, .frequencyHz = 50};
    CHECK_NEAR(metrics::tpePercent({&window, 1}, 1600, report, metrics::TpeWindow::Centred).value(), 50, 1e-6);
    const metrics::DifferenceSignal difference =
        metrics::differenceSignal(window, 1600, report, metrics::TpeWindow::Forward).value();
    CHECK_NEAR(difference.values.front(), -samples[difference.first], 1e-9);
    CHECK(metrics::nameOf(metrics::TpeWindow::Forward) == "forward");

    metrics::Accumulator accumulator;
    accumulator.add(-1);
    accumulator.add(7);
    const metrics::Summary summary = accumulator.summary().value();
    CHECK(summary.count == 2 && summary.worst == 7 && summary.rms == 5 && summary.mean == 4);
    CHECK(metrics::quantile({1, 3}, 0.5) == 2 && metrics::truthMetrics.size() == 5);
    const metrics::MetricName& name = metrics::nameOf(Metric::Latency);
    CHECK(name.key == "latency_s" && name.unit == "s" && metrics::metricNames()[11].metric == name.metric);
    CHECK(metrics::errorBehind(Metric::FeResponse) == Metric::Fe);
}

void limitsAndPlans()
{
    using namespace standards;
    const ProfilePtr profile = findProfile("iec-60255-118-1");
    CHECK(profile == builtInProfiles().front() && profile->hasClasses && !profile->provisional);
    CHECK(parseProfile(profile->text, "a.json").id == profile->id &&
          ownProfile(profile->text, "a.json")->id == "a.json");
    CHECK(profile->cases.contains({.performanceClass = PerformanceClass::M, .nominalHz = 60, .reportRate = 30}));
    CHECK(profile->reportRates(50).front() == 10 && profile->title() != profile->shortTitle(PerformanceClass::P));
    const Requirement& range = profile->requirements(PerformanceClass::P, 50, 50).front();
    CHECK(range.test == Test::FrequencyRange && findLimit(range.limits, Metric::Tve)->value == 1);
    CHECK(nameOf(range.test).key == testNames().front().key && !isStep(range.test));
    CHECK(nameOf(PerformanceClass::M) == "M" && statusNames().front() == "verified");

    const Limit limit{.metric = Metric::Tve, .value = 2, .source = "Mine", .status = Status::User};
    const Requirement own{.test = Test::FrequencyRange,
                          .label = "Mine",
                          .conditions = {.durationS = 1, .spanHz = 1, .stepHz = 0.5},
                          .limits = {limit},
                          .thresholds = {}};
    const TestPlan plan = planFor(own, {}, 50);
    const TestPoint& point = plan.points.front();
    CHECK(plan.points.size() == 5 && point.scenario.offsetHz == -1 && point.series == 0 && plan.untestable.empty());

    const AppliedLimits applied = limitsForScenario(profile, PerformanceClass::P, 50, {.offsetHz = 1});
    CHECK(applied.outside.empty() && applied.hasMargin && !applied.judgedS && !applied.explanation().empty());
    const Bound bound = boundOn(Metric::Tpe, limitsForRecording(profile, PerformanceClass::P, 50, 50).limits).value();
    CHECK(bound.value == 1 && bound.implied);
}

void comparison()
{
    const engine::Source source(pb::signal::Scenario{.sampleRateHz = 1600, .durationS = 1});
    CHECK(source.nominalHz() == 50 && source.sampleRateHz() == 1600 && source.phases() == 1 && !source.recording());
    CHECK(source.sampling(engine::defaultReportRate(source)).reportRate == 50 && source.origin().seconds == 0);
    CHECK_NEAR(source.truth({}).phasor, 100.0, 1e-12);
    CHECK(source.waveform({0, 1}, 0)->unit == "V" && !source.title().empty() && source.warnings().empty());
    const engine::Timeline timeline = engine::reportTimeline(source, {.fromS = 0, .toS = 0.1}, 50);
    CHECK(timeline.size() == 6 && timeline.indices({0.02, 0.04}).second == 3 && timeline.truth.size() == 6);
    CHECK(engine::timelineAt(source, timeline.instants).timesS == timeline.timesS);

    const engine::ComparisonSettings settings{.estimators = {quadrature().with("gain", "1.02"), quadrature()},
                                              .reportRate = 25,
                                              .profile = standards::builtInProfiles().front(),
                                              .performanceClass = standards::PerformanceClass::M,
                                              .tpeWindow = metrics::TpeWindow::Centred,
                                              .measuresTpe = true,
                                              .device = nullptr};
    engine::Progress progress;
    const engine::Comparison earlier = engine::compare(source, settings, {0, 0.5}, progress);
    const engine::Comparison result = compare(source, settings, source.span(), progress, &earlier);
    CHECK(result.hasTruth() && result.source == source && result.timeline->size() == 25 && result.limits.size() == 2);
    CHECK(result.tpeFloorPct.size() == 25 && result.waveform->nominalHz == 50 && result.span.fromS == 0);
    const engine::Trace& trace = result.traces.front();
    const engine::Frame& frame = trace.frames[3];
    CHECK(trace.spec == settings.estimators.front() && trace.problem.empty() && trace.latencyS == 0.005);
    CHECK(frame.estimate() == &std::get<estimators::Estimate>(frame.outcome));
    CHECK_NEAR(frame.tpePct.value(), 2 / 1.02, 1e-6);
    CHECK_NEAR(trace.error(Metric::Tve, 3).value(), 2, 1e-9);
    CHECK_NEAR(trace.differenceFrom(result.traces.back(), Metric::Amplitude, 3).value(), 2, 1e-9);

    const engine::Score score = engine::scoresOf(result, source.span()).front();
    const engine::Margin margin = score.margin.value();
    CHECK(score.frames == 25 && score.invalid == 0 && score.failures.empty() && margin.metric == Metric::Tve);
    CHECK_NEAR(margin.shareOfLimit, 2, 1e-9);
    CHECK(scoresOf(result, source.span()).back().error(Metric::Tve)->worst < engine::roundingError);

    std::atomic<std::size_t> sum = 0;
    engine::parallelFor(5, progress, [&](std::size_t i) { sum += i; });
    CHECK(sum == 10 && progress.share() == 1 && engine::threadCount() >= 1);
    progress.cancel();
    CHECK(throws<engine::Cancelled>([&] { return compare(source, settings, source.span(), progress); }));
}

void recordingAndDevice(const std::string& folder)
{
    std::ofstream samples(folder + "/wave.csv");
    samples.precision(15);
    samples << "Va (V)\n";
    for (const double value : tone())
        samples << value << '\n';
    samples.close();
    const QString path = QString::fromStdString(folder + "/wave.csv");
    CHECK(throws<io::OptionNeeded>([&] { return io::readRecording(path); }));
    const io::Recording read =
        io::readRecording(path, {.encoding = "UTF-8", .sampleRateHz = 1600, .timeUnitS = {}, .decimalMark = '.'});
    CHECK(read.samples() == 1600 && read.analogName(0) == "Va" && read.timeS(800) == 0.5 && read.files.size() == 1);
    const io::ChannelStatistics statistics = io::statisticsOf(read.analog.front());
    CHECK_NEAR(statistics.rms.value(), 100, 1e-9);
    CHECK(engine::nominalHzOf(read, {}) == 50 && io::mostChannels >= 20'000 && io::mostValues >= 1'000'000'000);

    const auto made = std::make_shared<const io::Recording>(io::Recording{
        .path = "made",
        .station = "Here",
        .nominalHz = 50,
        .segments = {io::Segment{.first = 0, .count = 1600, .startS = 0, .rateHz = 1600, .timesS = {}}},
        .analog = {io::AnalogChannel{
            .name = "Va", .unit = "V", .side = io::Side::Secondary, .primaryOverSecondary = 10, .values = tone()}},
        .digital = {io::DigitalChannel{.name = "Trip", .first = false, .changes = {5}}},
        .warnings = {}});
    const engine::Source source(made, engine::Selection{.channels = {0}, .nominalHz = 50, .side = io::Side::Primary});
    CHECK(source.generator() == nullptr && source.channels() == io::ChannelSet{0} &&
          source.side() == io::Side::Primary);
    CHECK(source.withTruth({.sampleRateHz = 1600, .magnitude = 1000, .angleDeg = 30}).generator() != nullptr);

    std::ofstream table(folder + "/pmu.csv");
    table << "time_s,Size,angle_deg,frequency_hz\n";
    for (int i = 0; i < 50; ++i)
        table << i / 50.0 << ",1030,30,50\n";
    table.close();
    io::PhasorMapping mapping;
    mapping.set(io::PhasorMapping::Key::Magnitude, "Size");
    CHECK(mapping.asOptions().front().first == io::PhasorMapping::setting(io::PhasorMapping::Key::Magnitude).name);
    CHECK(mapping.get(io::PhasorMapping::Key::Magnitude) == "Size" && io::PhasorMapping::settings().front().isColumn());
    const QString tablePath = QString::fromStdString(folder + "/pmu.csv");
    const auto device = std::make_shared<const io::DeviceFrames>(io::readPhasors(tablePath, mapping));
    const io::DeviceFrames::Frame& second = device->frames[1];
    CHECK(device->clock == io::DeviceFrames::Clock::Relative && second.valid && !second.rocofHzPerS);
    CHECK(io::readPhasors(io::CsvTable::load(tablePath, {}), mapping).frames.size() == 50);

    engine::Progress progress;
    const engine::Comparison result = engine::compare(
        source, {.estimators = {estimators::parseSpec("dft")}, .device = device}, source.span(), progress);
    const engine::DeviceFindings& findings = result.findings;
    CHECK(result.traces.size() == 2 && !result.traces.back().spec && result.traces.back().label == "pmu.csv");
    CHECK_NEAR(findings.gain.value(), 1.03, 1e-6);
    CHECK(!findings.timeOffsetS && !findings.angleOffsetDeg && !findings.notes.empty());
    CHECK(result.settings.device == device && result.source == source);
}

void compliance()
{
    engine::Progress progress;
    const engine::ComplianceSettings settings{.estimators = {estimators::parseSpec("ieee-p"), quadrature()},
                                              .profile = standards::builtInProfiles().front(),
                                              .performanceClass = standards::PerformanceClass::P,
                                              .nominalHz = 50,
                                              .reportRate = 50,
                                              .sampleRateHz = 800,
                                              .phases = 3,
                                              .noise = {}};
    const engine::Compliance result = engine::runCompliance(settings, progress);
    CHECK(result.settings == settings && result.plans.size() == result.requirements.size() && !result.allPass());
    CHECK(result.verdicts.front().passes() && !result.notTested().empty());
    const engine::EstimatorVerdict& verdict = result.verdicts.back();
    const engine::TestResult& range = verdict.tests.front();
    const engine::Curves::Series& fe = range.errors.at(Metric::Fe).series.front();
    CHECK(verdict.label == "quadrature" && !range.passes() && range.stepped.series.empty());
    CHECK_NEAR(fe.y.front(), 2, 1e-9);
    const engine::Check check{
        .limit = {.value = 4}, .worst = 1, .unsettled = false, .invalid = 0, .point = 0, .timeS = 0};
    CHECK(check.passes() && check.shareOfLimit() == 0.25);
}

void harmonicsAndOscillation()
{
    engine::Progress progress;
    const engine::Source distorted(pb::signal::Scenario{.durationS = 0.5, .harmonics = {{5, 4, 0}}});
    const engine::HarmonicSettings settings{
        .reportRate = engine::defaultHarmonicRate(distorted.span()),
        .highestOrder = engine::highestHarmonicOrder,
        .transformer = standards::TransformerClass{.name = "Mine", .ratioPct = 1, .phaseDeg = 0}};
    const engine::HarmonicAnalysis harmonics = analyseHarmonics(distorted, settings, distorted.span(), progress);
    const engine::HarmonicSpectrum& spectrum = harmonics.spectra[4][harmonics.reportNear(0.2)];
    const engine::HarmonicReading& fifth = spectrum[4];
    const engine::OrderError& error = harmonics.errors[4][4];
    CHECK(harmonics.orders() == 50 && engine::harmonicMethodId(5) == "iec-61000-4-7");
    CHECK(engine::harmonicMethodCount == harmonics.spectra.size() && harmonics.unit == "V");
    CHECK_NEAR(fifth.frequencyHz.value(), 250, 1e-3);
    CHECK_NEAR(engine::thdPercent(spectrum).value(), 4, 1e-3);
    CHECK_NEAR(error.amplitudePct, 0.04, 1e-3);

    const engine::Source swinging(pb::signal::Scenario{.durationS = 3, .am = pb::signal::Modulation{5, 1.5}});
    const engine::OscillationAnalysis oscillation = engine::analyseOscillation(swinging, swinging.span(), 50, progress);
    const engine::OscillationEstimate& fit = oscillation.fit;
    CHECK(oscillation.found() && oscillation.analysed().fromS == 0 && oscillation.undefinedShare() <= 1);
    CHECK_NEAR(fit.frequencyHz.value(), 1.5, 1e-3);
    CHECK_NEAR(fit.amplitudeDepthPct.value(), 5, 0.05);
}

void sweep()
{
    using namespace pb::engine;
    pb::signal::Scenario scenario{.sampleRateHz = 1600, .durationS = 0.2};
    std::vector<estimators::Spec> specs{quadrature()};
    const SweepAxis gains = parseSweepAxis("estimator.gain=1.01,1.03", scenario, specs);
    const SweepParameter& parameter = gains.parameter;
    CHECK(gains.text() == "estimator.gain=1.01,1.03" && parameter.allowed.highest == 2 && !parameter.whole);
    CHECK(evenAxis(parameter, {.lowest = 0, .highest = 1}, 3).values[1] == 0.5);
    CHECK(sweepParameters(scenario, specs).back().path == "estimator.side");

    Progress progress;
    const Sweep result = runSweep(SweepSettings{.scenario = scenario,
                                                .comparison = {.estimators = specs},
                                                .axes = {gains},
                                                .metric = Metric::Tve,
                                                .statistic = Statistic::Rms,
                                                .seeds = 1},
                                  progress);
    const SweepPoint& point = result.points.back();
    const SweepValue& value = point.values.front();
    CHECK(point.position.front() == 1.03 && point.limit == 1 && point.insideTest && value.invalid == 0);
    CHECK_NEAR(value.median.value(), 3, 1e-9);
    parameter.apply(0.5, scenario, specs);
    CHECK(specs.front().real("gain") == 0.5);
}

} // namespace

int main(int argc, char** argv)
{
    try {
        CHECK(argc == 2);
        messages();
        generatedSignals();
        estimatorsAndMetrics();
        limitsAndPlans();
        comparison();
        recordingAndDevice(argv[1]);
        compliance();
        harmonicsAndOscillation();
        sweep();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
