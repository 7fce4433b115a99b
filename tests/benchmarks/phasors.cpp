#include "tests/benchmarks/measure.h"
#include "tests/support/scratch.h"

#include <QDateTime>

#include <random>

namespace pb::benchmark {
namespace {

/// A historian's export of a voltage and a current at 30 frames a second, or the fewest columns that make a table.
QByteArray tableOf(int rows, bool isNarrow)
{
    std::mt19937 random(1);
    std::normal_distribution<double> noise;
    QByteArray text = isNarrow ? "time_s,magnitude,angle_deg,frequency_hz\n"
                               : "Timestamp,STAT,VoltageMag,VoltageAng,CurrentMag,CurrentAng,Frequency,DFDT\n";
    const auto cell = [&](double value, double spread, int decimals) {
        return ',' + QByteArray::number(value + spread * noise(random), 'f', decimals);
    };
    for (int n = 0; n < rows; ++n) {
        const double angleDeg = std::remainder(0.24 * n, 360);
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(1'700'000'000'000 + std::llround(n / 0.03), Qt::UTC);
        text += isNarrow ? QByteArray::number(n / 30.0, 'f', 6)
                         : time.toString(Qt::ISODateWithMs).toLatin1().chopped(1) + ",0000";
        text += cell(66'400, 10, 2) + cell(angleDeg, 0.01, 3);
        text += isNarrow ? cell(60.02, 1e-3, 4)
                         : cell(410, 1, 3) + cell(angleDeg - 20, 0.1, 3) + cell(60.02, 1e-3, 4) + cell(0, 0.01, 4);
        text += '\n';
    }
    return text;
}

void load(const QString& path, int rows)
{
    if (test::runBench({"info", path, "--json"}).json()["devices"][0]["frames"] != rows)
        throw std::runtime_error("the table was not read");
}

} // namespace

void phasors()
{
    constexpr int rows = 1'000'000;
    for (const bool isNarrow : {false, true}) {
        const test::Scratch scratch;
        const QString path = scratch.write("long.csv", tableOf(rows, isNarrow));
        const QString shortPath = scratch.write("short.csv", tableOf(rows / 10, isNarrow));
        const auto loadAll = [&] { load(path, rows); };
        const auto secondsForATenth = [&] { return bestSeconds([&] { load(shortPath, rows / 10); }, 1); };
        const std::string work =
            std::string("info on a million rows of phasors, ") + (isNarrow ? "4 columns" : "8 columns");
        report(work, timesMd5sum(loadAll, path.toStdString()), "times md5sum", 5);
        report("  against a tenth of the rows",
               timesAsLong([&] { return bestSeconds(loadAll, 1); }, secondsForATenth, 5), "times as long", 12);
    }
}

} // namespace pb::benchmark
