#include "tests/benchmarks/measure.h"
#include "tests/support/scratch.h"

#include <QFileInfo>
#include <QtEndian>

#include <sys/resource.h>

namespace pb::benchmark {
namespace {

constexpr int channels = 16;
constexpr qint64 fileBytes = 100'000'000;

/// Sixteen analog and sixteen digital channels. Returns the number of rows.
qint64 writeRecord(const test::Scratch& scratch, bool ascii)
{
    io::AtomicFile data(scratch.path("big.dat"));
    qint64 rows = 0;
    for (qint64 bytes = 0; bytes < fileBytes; ++rows) {
        QByteArray row;
        const auto put = [&](auto value) {
            std::array<char, sizeof value> raw{};
            qToLittleEndian(value, raw.data());
            row += ascii ? QByteArray::number(value) + ',' : QByteArray(raw.data(), raw.size());
        };
        put(static_cast<quint32>(rows + 1));
        put(static_cast<quint32>(200 * rows));
        for (int k = 0; k < channels; ++k)
            put(static_cast<qint16>(30'000 * std::cos(0.0629 * static_cast<double>(rows) + k)));
        for (int k = 0; k < (ascii ? channels : 1); ++k)
            put(quint16{0});
        row = ascii ? row.chopped(1) + "\r\n" : row;
        data.write(io::viewOf(row));
        bytes += row.size();
    }
    data.commit();
    QByteArray config = "Benchmark,1,1999\n32,16A,16D\n";
    for (int k = 0; k < 2 * channels; ++k)
        config +=
            QByteArray::number(k % channels + 1) + (k < channels ? ",V,,,V,0.01,0,0,-32767,32767,1,1,P\n" : ",D,,,0\n");
    scratch.write("big.cfg", config + "50\n1\n5000," + QByteArray::number(rows) +
                                 "\n01/01/2020,00:00:00.0\n01/01/2020,00:00:00.0\n" + (ascii ? "ASCII" : "BINARY") +
                                 "\n1\n");
    return rows;
}

} // namespace

// The peak is the highest of any child so far, so the smaller record comes first.
void files()
{
    for (const bool ascii : {true, false}) {
        const test::Scratch scratch;
        const auto values = static_cast<double>(channels * writeRecord(scratch, ascii));
        const double loadS = bestSeconds(
            [&] {
                if (test::runBench({"info", scratch.path("big.cfg"), "--json"}).exitCode != 0)
                    throw std::runtime_error("the record was not read");
            },
            5);
        const double hashS =
            bestSeconds([&] { static_cast<void>(test::runProgram("md5sum", {scratch.path("big.dat")})); }, 5);
        rusage usage{};
        getrusage(RUSAGE_CHILDREN, &usage);
        const std::string work = std::string("info on 100 MB of ") + (ascii ? "ASCII" : "binary") + " COMTRADE";
        report(work, loadS / hashS, "times md5sum", 2.5);
        report(work + ", peak memory", 1024 * static_cast<double>(usage.ru_maxrss) / (8 * values), "times the samples",
               1.3);
    }
}

} // namespace pb::benchmark
