#include "core/dsp/frequency_fit.h"
#include "core/dsp/taylor_fit.h"
#include "core/engine/comparison.h"
#include "core/engine/runner.h"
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

    // The expected phasor is a constant tone fitted to four cycles around t, on the rows' own times. The same fit is
    // made here on the waveform that estimators are given, so that scaling, timing, resampling and skew all count.
    void steadyPhasorsAgree()
    {
        QFETCH(QJsonObject, expected);
        const QJsonObject steady = expected["steady"].toObject();
        const engine::Source source(load(expected["file"].toString()),
                                    {{static_cast<std::size_t>(steady["index"].toInt() - 1)}});
        const signal::Instant time = source.origin().plus(steady["t"].toDouble());
        const auto waveform = source.waveform({}, 0);
        const signal::Stretch& stretch = waveform->stretches[waveform->stretchAt(time)];
        const int half = static_cast<int>(1.98 * stretch.sampleRateHz / source.nominalHz());
        const estimators::Window window =
            engine::Windows::spanning(stretch, time, {half, half}).value().phases().front();

        const double frequencyHz =
            dsp::FrequencyFit(half, {1, 3, 5}, 45, 65, stretch.sampleRateHz).frequencyHz(window.samples);
        const dsp::TaylorFit fit(half, 0, dsp::Taper::Rectangular, stretch.sampleRateHz);
        const dsp::Complex peak =
            fit.fit(window.samples, frequencyHz).movedBy(window.offset / stretch.sampleRateHz).c[0];
        const double skewRad = dsp::twoPi * frequencyHz * steady["skew_us"].toDouble() * 1e-6;
        VERIFY_WITHIN_SHARE(std::abs(peak) / dsp::sqrt2, steady["rms"].toDouble(), 3e-4);
        VERIFY_NEAR(frequencyHz, steady["frequency"].toDouble(), 0.005);
        VERIFY_NEAR(dsp::toWrappedDegrees(std::arg(peak) + skewRad), steady["phase_deg"].toDouble(), 0.03);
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
