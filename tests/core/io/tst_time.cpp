#include "core/analyses/comparison/score.h"
#include "core/estimators/registry.h"
#include "core/io/formats.h"
#include "tests/support/checks.h"
#include "tests/support/scratch.h"

#include <random>

using namespace pb;
using namespace pb::test;

namespace {

/// 100 V RMS at 30° against a cosine that peaks at the clock's zero.
double toneAt(double timeS, double nominalHz)
{
    return 100 * dsp::sqrt2 * std::cos(dsp::twoPi * nominalHz * timeS + dsp::pi / 6);
}

QByteArray fixed(double value, int decimals)
{
    return QByteArray::number(value, 'f', decimals);
}

std::vector<double> evenTimes(double startS, double rateHz, double lengthS)
{
    std::vector<double> times;
    for (int n = 0; n < lengthS * rateHz; ++n)
        times.push_back(startS + n / rateHz);
    return times;
}

using Stamp = std::function<QByteArray(double timeS)>;

QString writeCsv(const Scratch& scratch, const char* heading, const std::vector<double>& times, double nominalHz,
                 const Stamp& stamp)
{
    QByteArray text = QByteArray(heading) + ",V\n";
    for (const double timeS : times)
        text += stamp(timeS) + ',' + fixed(toneAt(timeS, nominalHz), 6) + '\n';
    return scratch.write("w.csv", text);
}

/// `rates` is the cfg's block of them, and `stamp` takes the time since the first sample.
QString writeComtrade(const Scratch& scratch, const QByteArray& rates, const std::vector<double>& times,
                      double nominalHz, const Stamp& stamp, const char* multiplier = "1")
{
    QByteArray rows;
    for (std::size_t n = 0; n < times.size(); ++n)
        rows += QByteArray::number(qulonglong{n + 1}) + ',' + stamp(times[n] - times[0]) + ',' +
                fixed(1000 * toneAt(times[n], nominalHz), 0) + '\n';
    scratch.write("w.dat", rows);
    const QByteArray start = "01/01/1970,00:00:0" + fixed(times[0], 6) + '\n';
    return scratch.write("w.cfg", "S,D,1999\n1,1A,0D\n1,V,A,,V,0.001,0,0,-999999,999999,1,1,P\n" + fixed(nominalHz, 1) +
                                      '\n' + rates + '\n' + start + start + "ASCII\n" + multiplier + '\n');
}

QByteArray inMicroseconds(double timeS)
{
    return fixed(1e6 * timeS, 0);
}

struct Reading {
    double worstDeg = 0;
    double admittedDeg = 0;
    QString warnings;
};

Reading angleErrorIn(const QString& path, double nominalHz)
{
    const auto recording = std::make_shared<const io::Recording>(io::readRecording(path));
    const engine::Source source(recording, {.nominalHz = nominalHz});
    engine::Progress progress;
    const analyses::Comparison run =
        analyses::runComparison(source, {.estimators = {estimators::parseSpec("twls")}}, source.span(), progress);
    Reading reading{std::nan(""), 360 * nominalHz * recording->timeDoubtS, warningsOf(source.warnings())};
    for (const analyses::Frame& frame : run.traces[0].frames) {
        if (frame.estimate() != nullptr)
            reading.worstDeg =
                std::fmax(reading.worstDeg, std::abs(dsp::toDegrees(std::arg(frame.estimate()->phasor)) - 30));
    }
    return reading;
}

/// Frames 7 onwards of a device, whose `stamp` gives the cells of time.
io::DeviceFrames framesOf(const char* headings, int rate, double lengthS, const Stamp& stamp)
{
    QByteArray text = QByteArray(headings) + ",magnitude,angle_deg,frequency_hz\n";
    for (int frame = 7; frame < 7 + lengthS * rate; ++frame)
        text += stamp(static_cast<double>(frame) / rate) + ",100,30,50\n";
    return io::readDeviceFrames(Scratch().write("pmu.csv", text), {});
}

double furthestFromGridS(const io::DeviceFrames& device, int rate)
{
    double furthestS = 0;
    for (int i = 0; i < std::ssize(device.frames); ++i)
        furthestS =
            std::max(furthestS, std::abs(device.first.inSeconds() + device.frames[i].sinceFirstS - (i + 7.0) / rate));
    return furthestS;
}

Stamp socWith(double timeBase)
{
    return [=](double timeS) { return fixed(std::floor(timeS), 0) + ',' + fixed(timeBase * std::fmod(timeS, 1), 0); };
}

} // namespace

class TestTime : public QObject {
    Q_OBJECT

private slots:
    void oneSignalWrittenInEveryWayGivesOnePhasor()
    {
        std::mt19937 random(13);
        const Scratch scratch;
        for (int trial = 0; trial < 18; ++trial) {
            const double nominalHz = std::array{50.0, 60.0, 16.7}.at(trial % 3);
            const double rateHz = std::array{960, 1200, 1920, 3200, 4267, 4800}.at(random() % 6);
            const std::vector<double> times = evenTimes(1e-6 * static_cast<double>(random() % 5'000'000), rateHz, 1.3);
            const auto csv = [&](const char* heading, const Stamp& stamp) {
                return angleErrorIn(writeCsv(scratch, heading, times, nominalHz, stamp), nominalHz);
            };
            const auto comtrade = [&](const QByteArray& rates, const Stamp& stamp) {
                const QByteArray count = QByteArray::number(qulonglong{times.size()});
                return angleErrorIn(writeComtrade(scratch, rates + ',' + count, times, nominalHz, stamp), nominalHz);
            };
            const QByteArray oneRate = "1\n" + fixed(rateHz, 0);
            for (const Reading& exact :
                 {csv("time_s", [](double t) { return fixed(t, 9); }),
                  csv("t (ms)", [](double t) { return fixed(1e3 * t, 3); }), csv("time_us", inMicroseconds),
                  csv("time", [](double t) { return QByteArray::number(t, 'e', 8); }),
                  csv("time", [](double t) { return "2026-03-01T10:00:0" + fixed(t, 6); }),
                  csv("time", [](double t) { return "10:00:0" + fixed(t, 7); }),
                  csv("time", [](double t) { return "177235920" + fixed(t, 6); }), comtrade(oneRate, inMicroseconds),
                  comtrade(oneRate, [](double) { return QByteArray(); }), comtrade("0\n0", inMicroseconds)})
                VERIFY_BELOW(exact.worstDeg, 0.02);
            for (const int decimals : {3, 4, 5}) {
                const Reading coarse = csv("time_s", [=](double t) { return fixed(t, decimals); });
                VERIFY_BELOW(coarse.worstDeg, coarse.admittedDeg + 0.02);
                VERIFY_BELOW(coarse.admittedDeg, 0.51 * 360 * nominalHz * std::pow(10.0, -decimals));
                QVERIFY(coarse.worstDeg < 0.07 || coarse.warnings.contains("angles may be off by up to"));
            }
        }
    }

    void stampsThatAreCutOffFromARoundTimeStayThere()
    {
        const Scratch scratch;
        const Stamp cut = [](double t) { return fixed(std::floor(1e4 * t + 1e-6) / 1e4, 4); };
        for (const double startS : {0.0, 0.5})
            VERIFY_BELOW(angleErrorIn(writeCsv(scratch, "time_s", evenTimes(startS, 1920, 1), 60, cut), 60).worstDeg,
                         1e-3);
        VERIFY_CONTAINS(angleErrorIn(writeCsv(scratch, "time_s", evenTimes(0.50004, 1920, 1), 60, cut), 60).warnings,
                        "If they were cut off");
    }

    void whatCoarseStampsLeaveOpenIsAdmitted()
    {
        const Scratch scratch;
        for (const double rateHz : {1999.7, 2500.3, 4000.3, 5000.9}) {
            const Reading slipping = angleErrorIn(
                writeCsv(scratch, "time_s", evenTimes(0, rateHz, 1), 50, [](double t) { return fixed(t, 4); }), 50);
            VERIFY_BELOW(slipping.worstDeg, slipping.admittedDeg + 1e-3);
        }
        for (const double stepS : {1 / 1200.0, 2.1e-3}) {
            std::vector<double> times = evenTimes(0, 4800, 0.25);
            std::ranges::copy(evenTimes(times.back() + stepS, 1200, 0.5), std::back_inserter(times));
            const Reading changing = angleErrorIn(
                writeComtrade(
                    scratch, "2\n4800,1200\n1200,1800", times, 50, [](double t) { return fixed(1e3 * t, 0); }, "1000"),
                50);
            VERIFY_BELOW(changing.worstDeg, changing.admittedDeg + 1e-3);
        }
    }

    void theStampsSayWhichPeriodAChangeOfRateHas()
    {
        const Scratch scratch;
        for (const double stepS : {1 / 4800.0, 1 / 1200.0, 500e-6}) {
            std::vector<double> times = evenTimes(0, 4800, 0.25);
            std::ranges::copy(evenTimes(times.back() + stepS, 1200, 0.5), std::back_inserter(times));
            const auto read = [&](const Stamp& stamp) {
                return angleErrorIn(writeComtrade(scratch, "2\n4800,1200\n1200,1800", times, 60, stamp), 60);
            };
            VERIFY_BELOW(read(inMicroseconds).worstDeg, 0.02);
            // 360° × 60 Hz × 625 µs
            VERIFY_CONTAINS(read([](double) { return QByteArray(); }).warnings, "off by up to 13.5°");
        }
    }

    void aScenarioIsTheTruthAboveTheGeneratorsFastestRate()
    {
        const Scratch scratch;
        const QString path =
            writeCsv(scratch, "time_s", evenTimes(0, 250'000, 0.1), 50, [](double t) { return fixed(t, 6); });
        const engine::Source source(std::make_shared<const io::Recording>(io::readRecording(path)), {.nominalHz = 50});
        QCOMPARE(warningsOf(source.withTruth({.magnitude = 100, .angleDeg = 30}).warnings()), "");
        VERIFY_REFUSED(source.withTruth({.magnitude = 100, .angleDeg = 35}), "not its truth");
    }

    void aDevicesRoundedStampsGoBackOnItsGrid()
    {
        for (const int rate : {12, 30, 60, 120}) {
            for (const Stamp& stamp :
                 {Stamp([](double t) { return fixed(t, 3); }), Stamp([](double t) { return fixed(t, 4) + "00"; }),
                  Stamp([](double t) { return fixed(std::floor(1e3 * t + 1e-6) / 1e3, 3); })}) {
                const io::DeviceFrames device = framesOf("time_s", rate, 2, stamp);
                VERIFY_BELOW(furthestFromGridS(device, rate), 1e-12);
                VERIFY_CONTAINS(warningsOf(device.warnings), "put back on a grid");
            }
        }
        VERIFY_BELOW(furthestFromGridS(framesOf("time_s", 60, 2, [](double t) { return fixed(t, 2); }), 60), 1e-12);
        const io::DeviceFrames late = framesOf("time_s", 50, 2, [](double t) { return fixed(t + 1e-3, 3); });
        VERIFY_NEAR(furthestFromGridS(late, 50), 1e-3, 1e-12);
    }

    void theTimeBaseIsFoundOrAskedFor()
    {
        for (const double timeBase : {720'720.0, 1e6, 500'000.0, 16'777'216.0, 1e9, 1000.0}) {
            for (const int rate : {25, 50, 60})
                VERIFY_BELOW(furthestFromGridS(framesOf("SOC,FRACSEC", rate, 3, socWith(timeBase)), rate),
                             timeBase < 1e4 ? 1e-3 : 2e-6);
        }
        VERIFY_CONTAINS(warningsOf(framesOf("SOC,FRACSEC", 60, 1, socWith(720'720)).warnings), "720720");
        VERIFY_REFUSED(framesOf("SOC,FRACSEC", 60, 0.5, socWith(720'720)), "time-base");
    }

    void statMayBeBareHexadecimalAndRocofInMillihertz()
    {
        const Scratch scratch;
        const QByteArray head =
            "time_s,magnitude,angle_deg,frequency_hz,ROCOF (mHz/s),STAT\n0,1,9,50,250,0000\n0.1,1,9,50,0,";
        const io::DeviceFrames device = io::readDeviceFrames(scratch.write("pmu.csv", head + "8000\n"), {});
        QVERIFY(device.frames[0].valid && !device.frames[1].valid);
        QCOMPARE(device.frames[0].rocofHzPerS, 0.25);
        VERIFY_REFUSED(io::readDeviceFrames(scratch.write("pmu.csv", head + "lost\n"), {}), "not a STAT word");
    }
};

QTEST_GUILESS_MAIN(TestTime)
#include "tst_time.moc"
