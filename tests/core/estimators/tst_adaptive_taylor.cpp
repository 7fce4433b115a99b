#include "core/analyses/comparison/score.h"
#include "core/dsp/sine_spectrum.h"
#include "tests/support/analytic.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QDirIterator>

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

constexpr auto spec = "adaptive-taylor";

/// On each public record that holds a waveform.
std::vector<analyses::Comparison> onRealRecordsBeside(const char* other)
{
    std::vector<analyses::Comparison> comparisons;
    for (QDirIterator files(publicRecordings(), {"*.cfg", "*.cff"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        const auto recording = std::make_shared<const io::Recording>(io::readRecording(files.next()));
        if (recording->analog.empty() || recording->nominalHz == 0)
            continue;
        const engine::Source source(recording, {});
        engine::Progress progress;
        comparisons.push_back(
            analyses::runComparison(source,
                                    {.estimators = {estimators::parseSpec(spec), estimators::parseSpec(other)},
                                     .reportRate = defaultReportRate(source)},
                                    source.span(), progress));
    }
    return comparisons;
}

} // namespace

class TestAdaptiveTaylor : public QObject {
    Q_OBJECT

private slots:
    void theClosedFormSpectrumOfAToneIsThatOfItsSamples()
    {
        for (const int halfWidth : {11, 47, 191}) {
            const dsp::SineSpectrum spectrum(halfWidth);
            // Among these are zero and exact grid frequencies, where the formula is 0/0.
            for (const double halfWaves : {0.0, 0.3, 1.0, 5.999'999'9, 6.0, 7.0, 12.5, 21.0}) {
                const double omega = halfWaves * dsp::pi / (2 * halfWidth + 2);
                const auto direct =
                    spectrum.of(sampled([&](double n) { return std::cos(omega * n) + std::sin(omega * n); }, 1,
                                        -halfWidth, 2 * halfWidth + 1));
                const auto closed = spectrum.ofTone(omega);
                for (int k = 0; k < dsp::SineSpectrum::termsPerHalf; ++k)
                    VERIFY_BELOW(std::hypot(closed.even[k] - direct.even[k], closed.odd[k] - direct.odd[k]), 1e-12);
            }
        }
    }

    void itLooksAtMostOneAndAHalfCyclesAhead()
    {
        for (const estimators::Sampling sampling : {estimators::Sampling{.sampleRateHz = 6400, .nominalHz = 50},
                                                    {.sampleRateHz = 400, .nominalHz = 50},
                                                    {.sampleRateHz = 4267, .nominalHz = 60},
                                                    {.sampleRateHz = 100'000, .nominalHz = 60}})
            VERIFY_BELOW(estimators::parseSpec(spec).make(sampling)->reach().after + 0.5,
                         1.5 * sampling.samplesPerCycle());
        VERIFY_BELOW(estimators::parseSpec(spec)
                             .make({.sampleRateHz = 6400, .nominalHz = 50, .reportRate = 100})
                             ->reach()
                             .after +
                         0.5,
                     2 * 6400 / 100.0);
    }

    // Class M's out-of-band limits, off the standard's grid.
    void itRejectsAnyToneBesideHarmonicsAndDc()
    {
        for (int trial = 0; trial < 1500; ++trial) {
            const double f0 = trial % 2 == 0 ? 50 : 60;
            const double f = f0 * between(0.95, 1.05);
            const double toneHz = trial % 4 < 2 ? between(10, f0 / 2) : between(1.5 * f0, 2 * f0);
            Analytic signal = plus(tone(f, between(0, 7)), cosine(between(0.02, 0.1), toneHz, between(0, 7)));
            signal = plus(signal, cosine(between(-0.2, 0.2), 0));
            for (const int order : {2, 3, 5, 7, 11, 13})
                signal = plus(signal, cosine(std::max(between(-0.05, 0.1), 0.0), order * f, between(0, 7)));
            const Errors worst = Run{spec, {128 * f0, f0}}.worst(signal, {between(1, 2)});
            VERIFY_BELOW(worst.tvePct, 1.3);
            VERIFY_BELOW(worst.feHz, 0.01);
            QCOMPARE(worst.invalid, 0);
        }
    }

    void itFollowsAFullyOffsetFaultCurrent()
    {
        for (int trial = 0; trial < 400; ++trial) {
            const double tauS = 0.02 * std::pow(10, between(0, 1));
            const double beforeRad = between(0, 7);
            const double sign = trial % 2 == 0 ? 1 : -1;
            const Analytic fault{
                .amplitude = [](double t) { return t < 0 ? 0.1 : 1; },
                .phase = [=](double t) { return dsp::twoPi * 50 * t + (t < 0 ? beforeRad : (sign + 1) * dsp::pi / 2); },
                .extra = [=](double t) { return t < 0 ? 0 : sign * std::exp(-t / tauS); }};
            const Errors worst = Run{.spec = spec}.worst(fault, times(between(0.0301, 0.04), 0.01, 8));
            VERIFY_BELOW(worst.tvePct, 1);
            QCOMPARE(worst.invalid, 0);
        }
    }

    void aSignalFarOffNominalIsInvalid()
    {
        for (const double frequencyHz : {20, 30, 70, 96, 100, 150})
            QCOMPARE((Run{.spec = spec}.worst(plus(tone(frequencyHz), noise(60, 1)), times(1, 0.003, 20)).invalid), 20);
    }

    // Markedly worse is taken as a quarter more, plus 0.05 % for records that are nearly pure. Where TPE's cycle holds
    // a jump, it favours an estimate between the two sides, so those reports are left out.
    void onRealRecordsItIsNeverMarkedlyWorseThanTrackedTwls()
    {
        SKIP_WITHOUT_PUBLIC_RECORDINGS();
        constexpr double jumpPct = 2;
        int compared = 0;
        for (const analyses::Comparison& c : onRealRecordsBeside("twls-tracked")) {
            std::array<double, 2> sums{};
            int reports = 0;
            for (std::size_t i = 0; i < c.timeline->size(); ++i) {
                const std::optional<double> own = c.traces[0].frames[i].tpePct;
                const std::optional<double> other = c.traces[1].frames[i].tpePct;
                if (own && other && std::min(*own, *other) < jumpPct) {
                    sums = {sums[0] + *own, sums[1] + *other};
                    ++reports;
                }
            }
            compared += reports;
            QVERIFY2(sums[0] <= 1.25 * sums[1] + 0.05 * reports, c.source.title().text().c_str());
        }
        QVERIFY(compared > 1000);
    }

    // Steady is where a fixed filter's sinusoid fits for seven cycles.
    void theSteadyStretchesOfRealRecordsStayValid()
    {
        SKIP_WITHOUT_PUBLIC_RECORDINGS();
        int steady = 0;
        for (const analyses::Comparison& c : onRealRecordsBeside("ieee-p")) {
            for (std::size_t i = 4; i + 2 < c.timeline->size(); ++i) {
                if (!std::ranges::all_of(std::span(c.traces[1].frames).subspan(i - 4, 7),
                                         [](const analyses::Frame& frame) { return frame.tpePct.value_or(1) < 0.3; }))
                    continue;
                ++steady;
                QVERIFY2(
                    c.traces[0].frames[i].estimate() != nullptr,
                    qPrintable(QString("%1 at %2 s").arg(c.source.title().text().c_str()).arg(c.timeline->timesS[i])));
            }
        }
        QVERIFY(steady > 1000);
    }

private:
    double between(double lowest, double highest) { return std::uniform_real_distribution(lowest, highest)(m_random); }

    std::mt19937 m_random{6};
};

QTEST_GUILESS_MAIN(TestAdaptiveTaylor)
#include "tst_adaptive_taylor.moc"
