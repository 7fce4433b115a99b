#include "core/analyses/comparison/comparison.h"
#include "core/dsp/kernels.h"
#include "core/dsp/least_squares.h"
#include "core/engine/windows.h"
#include "core/estimators/registry.h"
#include "core/io/recording_json.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <QJsonArray>
#include <QJsonDocument>

using namespace pb;
using namespace pb::test;

namespace {

std::shared_ptr<const io::Recording> load(const QString& file)
{
    return std::make_shared<const io::Recording>(io::readRecording(publicRecordings() + file));
}

/// A row for each record, or for each that has `key`.
void addRecords(const QString& key)
{
    QTest::addColumn<QJsonObject>("expected");
    for (const auto item :
         QJsonDocument::fromJson(io::readFile(publicRecordings() + "expected.json", 1'000'000)).array()) {
        const QJsonObject record = item.toObject();
        if (key.isEmpty() || record.contains(key))
            QTest::newRow(qPrintable(record["file"].toString())) << record;
    }
}

/// The fundamental's peak phasor and frequency, by least squares with DC and up to 13 harmonics.
std::pair<dsp::Complex, double> steadyTone(const estimators::Window& window, double sampleRateHz, double nominalHz)
{
    const int orders = std::min(13, static_cast<int>(0.45 * sampleRateHz / nominalHz));
    std::vector<double> coefficients;
    const auto residualAt = [&](double frequencyHz) {
        dsp::Columns basis(static_cast<int>(window.samples.size()), 2 * orders + 1);
        std::ranges::fill(basis[2 * orders], 1);
        for (int k = 0; k < orders; ++k) {
            const double stepRad = (k + 1) * dsp::twoPi * frequencyHz / sampleRateHz;
            const dsp::ComplexWave wave(-stepRad * window.position(), stepRad, basis.rows());
            std::ranges::copy(wave.cos, basis[2 * k].begin());
            std::ranges::copy(wave.sin, basis[2 * k + 1].begin());
        }
        coefficients = solveLeastSquares(basis, window.samples);
        const std::vector<double> residual = residualOf(basis, coefficients, window.samples);
        return dsp::dot(residual, residual);
    };
    double lowHz = nominalHz - 2;
    double highHz = nominalHz + 2;
    while (highHz - lowHz > 1e-5) {
        const double thirdHz = (highHz - lowHz) / 3;
        if (residualAt(lowHz + thirdHz) < residualAt(highHz - thirdHz))
            highHz -= thirdHz;
        else
            lowHz += thirdHz;
    }
    return {{coefficients[0], -coefficients[1]}, lowHz};
}

} // namespace

class TestPublicRecordings : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_PUBLIC_RECORDINGS(); }

    void eachReadsAsExpected_data() { addRecords(""); }

    void eachReadsAsExpected()
    {
        QFETCH(QJsonObject, expected);
        const std::shared_ptr<const io::Recording> recording = load(expected["file"].toString());
        const QJsonObject info = io::recordingJson(*recording);
        for (const char* key :
             {"station", "revision", "format", "nominal_hz", "samples", "analog_count", "digital_count", "start"})
            QCOMPARE(info[key], expected[key]);
        VERIFY_NEAR(info["duration_s"].toDouble(), expected["duration_s"].toDouble(), 2e-6);

        int missing = 0;
        for (const auto channel : info["channels"].toArray())
            missing += channel.toObject()["missing"].toInt();
        QCOMPARE(missing, expected["missing_values"].toInt());
        for (const auto item : expected["channels"].toArray()) {
            const QJsonObject wanted = item.toObject();
            const QJsonObject channel = info["channels"][wanted["index"].toInt() - 1].toObject();
            for (const char* key : {"name", "unit", "missing"})
                QCOMPARE(channel[key], wanted[key]);
            for (const char* key : {"min", "max", "rms", "skew_us"}) {
                QCOMPARE(channel[key].isNull(), wanted[key].isNull());
                VERIFY_WITHIN_SHARE(channel[key].toDouble(), wanted[key].toDouble(), 1e-8);
            }
        }
    }

    void steadyPhasorsAgree_data() { addRecords("steady"); }

    // The expected phasor is a constant tone, with DC and harmonics, fitted to four cycles around t, on the rows' own
    // times. The same fit is made here on the waveform that estimators are given, so that scaling, timing, resampling
    // and skew all count.
    void steadyPhasorsAgree()
    {
        QFETCH(QJsonObject, expected);
        const QJsonObject steady = expected["steady"].toObject();
        const engine::Source source(load(expected["file"].toString()),
                                    {{static_cast<std::size_t>(steady["index"].toInt() - 1)}});
        const signal::Instant time = source.origin().plus(steady["t"].toDouble());
        const auto waveform = source.waveform({}, 0);
        const signal::Stretch& stretch = waveform->stretches[waveform->stretchAt(time)];
        const int half = dsp::nearest(2 * stretch.sampleRateHz / source.nominalHz());
        const estimators::Window window = engine::Windows::within(stretch, time, {half, half}).value().phases().front();
        const auto [peak, frequencyHz] = steadyTone(window, stretch.sampleRateHz, source.nominalHz());
        const double skewRad = dsp::twoPi * frequencyHz * steady["skew_us"].toDouble() * 1e-6;
        VERIFY_WITHIN_SHARE(std::abs(peak) / dsp::sqrt2, steady["rms"].toDouble(), 3e-4);
        VERIFY_NEAR(frequencyHz, steady["frequency"].toDouble(), 0.005);
        VERIFY_NEAR(dsp::toWrappedDegrees(std::arg(peak) + skewRad), steady["phase_deg"].toDouble(), 0.03);
    }

    // Each recorder has its own transformers and clock. The faults are found by their dips, and the voltage is compared
    // before each and at its deepest.
    void twoRecordersOfOneFaultAgreeOnItsVoltage()
    {
        std::vector<std::vector<double>> levels;
        for (const char* file : {"cn-multirate-3200-50/xtz.cfg", "cn-multirate-4000-200-gap/ymz.cfg"}) {
            const engine::Source source(load(file), {{0, 1, 2}});
            engine::Progress progress;
            const analyses::Comparison c =
                analyses::runComparison(source, {{estimators::parseSpec("twls")}, 1000}, source.span(), progress);
            std::vector<double>& level = levels.emplace_back();
            for (std::size_t i = 40; i < c.timeline->size(); ++i) {
                const auto at = [&](std::size_t report) {
                    return c.traces[0].frames[report].estimate() != nullptr
                               ? std::abs(c.traces[0].frames[report].estimate()->phasor)
                               : 0;
                };
                if (at(i) > 0 && at(i) < 0.9 * at(i - 30)) {
                    level.insert(level.end(), {c.timeline->timesS[i], at(i - 30), at(i + 25)});
                    i += 300;
                }
            }
            QCOMPARE(level.size(), 6U);
        }
        // In whole reports of 1 ms: each of the four dips is placed to within one.
        VERIFY_NEAR(std::round(1000 * (levels[0][3] - levels[0][0])), std::round(1000 * (levels[1][3] - levels[1][0])),
                    2);
        for (const std::size_t before : {1, 4})
            VERIFY_WITHIN_SHARE(levels[0][before], levels[1][before], 0.005);
        for (const std::size_t during : {2, 5})
            VERIFY_WITHIN_SHARE(levels[0][during], levels[1][during], 0.02);
    }

    void eachStartsOnASensibleChannel()
    {
        for (const auto& [file, name] :
             std::vector<std::pair<QString, std::string>>{{"abb-float32-ns-wrap/Comtrade1.cfg", "HV Bus VR"},
                                                          {"ge-850-timestamps/real_1999_bin.cfg", "J2 -VA"},
                                                          {"ion7650-blank-timestamps/keating_1999.CFG", "U1"},
                                                          {"pq-negative-timestamps/1999-ascii-pq.cfg", "Va"},
                                                          {"cn-multirate-3200-50/xtz.cfg", "220kV母线I_Ua"},
                                                          {"sel-311l-1991/1991-ascii-sel.cfg", "VA(kV)"}})
            QCOMPARE(engine::Source(load(file), {}).waveform({}, 0)->name(), name);
    }
};

QTEST_GUILESS_MAIN(TestPublicRecordings)
#include "tst_public_recordings.moc"
