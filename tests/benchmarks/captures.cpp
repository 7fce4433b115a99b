#include "tests/benchmarks/measure.h"
#include "tests/support/scratch.h"
#include "tests/support/traffic.h"

#include <QJsonArray>

namespace pb::benchmark {
namespace {

constexpr std::size_t captureBytes = 100'000'000;
/// What the pcap file, Ethernet, IP and UDP add to a payload.
constexpr std::size_t packetOverheadBytes = 58;

test::MadeStream streamOf(std::uint16_t pmus, std::size_t phasors, io::c37118::NumberFormat format)
{
    test::MadeStream stream{.configuration = {.dataRate = 60}};
    for (std::uint16_t id = 1; id <= pmus; ++id)
        stream.configuration.pmus.push_back(
            {.id = id, .format = format, .phasors = std::vector<io::c37118::PhasorConfig>(phasors)});
    return stream;
}

/// `count` is of frames in the first device, or of samples.
void measure(const std::string& what, const QByteArray& bytes, int count)
{
    const test::Scratch scratch;
    const QString path = scratch.write("capture", bytes);
    const double ratio = timesMd5sum(
        [&] {
            const QJsonObject info = test::runBench({"info", path, "--json"}).json();
            if ((info.contains("samples") ? info["samples"] : info["devices"][0]["frames"]) != count ||
                !info["warnings"].toArray().isEmpty())
                throw std::runtime_error("the capture was not read");
        },
        path.toStdString());
    report("info on 100 MB: " + what, ratio, "times md5sum", 3);
}

void onePmuOverUdp()
{
    const test::MadeStream stream = streamOf(1, 4, {});
    const auto frames = static_cast<int>(captureBytes / (stream.frame(0).size() + packetOverheadBytes));
    test::Pcap pcap;
    pcap.addUdp(stream.timeOf(0), stream.config());
    for (int n = 0; n < frames; ++n)
        pcap.addUdp(stream.timeOf(n), stream.frame(n));
    measure("pcap, a PMU over UDP", pcap.bytes(), frames);
}

void concentratorOverTcp()
{
    constexpr std::size_t segmentBytes = 1460;
    const test::MadeStream stream = streamOf(40, 8, {.polar = false});
    const auto frames = static_cast<int>(captureBytes / stream.frame(0).size());
    test::Pcap pcap;
    for (int n = -1; n < frames; ++n) {
        const std::string frame = n < 0 ? stream.config() : stream.frame(n);
        for (std::size_t at = 0; at < frame.size(); at += segmentBytes)
            pcap.addTcp(stream.timeOf(n), frame.substr(at, segmentBytes));
    }
    measure("pcap, 40 PMUs over TCP, rectangular", pcap.bytes(), frames);
}

void rawDump()
{
    const test::MadeStream stream = streamOf(1, 4, {});
    const auto frames = static_cast<int>(captureBytes / stream.frame(0).size());
    measure("raw dump of a PMU", QByteArray::fromStdString(stream.config() + stream.frames(0, frames)), frames);
}

void sampledValues()
{
    const test::MergingUnit unit;
    const auto samples = static_cast<int>(captureBytes / (unit.message(0).size() + 30));
    test::Pcap pcap;
    unit.send(pcap, 0, samples);
    measure("pcap, sampled values", pcap.bytes(), samples);
}

} // namespace

void captures()
{
    onePmuOverUdp();
    concentratorOverTcp();
    rawDump();
    sampledValues();
}

} // namespace pb::benchmark
