#include "tests/benchmarks/measure.h"
#include "tests/support/scratch.h"

#include <QFileInfo>
#include <QtEndian>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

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

/// Of that one run. getrusage() would give the highest of all children, also those of the script that became this
/// program, such as the compiler.
double peakBytesOfInfo(const test::Scratch& scratch)
{
    std::string program = PHASORBENCH_PROGRAM;
    std::string command = "info";
    std::string record = scratch.path("big.cfg").toStdString();
    const std::string output = scratch.path("info.txt").toStdString();
    const std::array<char*, 4> arguments{program.data(), command.data(), record.data(), nullptr};

    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, output.c_str(), O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
    pid_t child = 0;
    const int error = posix_spawn(&child, program.c_str(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    rusage usage{};
    if (error != 0 || wait4(child, &status, 0, &usage) != child || status != 0)
        throw std::runtime_error("the record was not read");
    return 1024 * static_cast<double>(usage.ru_maxrss);
}

} // namespace

void files()
{
    for (const bool ascii : {true, false}) {
        const test::Scratch scratch;
        const auto values = static_cast<double>(channels * writeRecord(scratch, ascii));
        const auto load = [&] {
            if (test::runBench({"info", scratch.path("big.cfg"), "--json"}).exitCode != 0)
                throw std::runtime_error("the record was not read");
        };
        const std::string work = std::string("info on 100 MB of ") + (ascii ? "ASCII" : "binary") + " COMTRADE";
        report(work, timesMd5sum(load, scratch.path("big.dat").toStdString()), "times md5sum", ascii ? 1.3 : 2.5);
        report(work + ", peak memory", peakBytesOfInfo(scratch) / (8 * values), "times the samples", 1.3);
    }
}

} // namespace pb::benchmark
