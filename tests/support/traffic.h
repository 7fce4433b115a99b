#pragma once

#include "core/dsp/angles.h"
#include "core/io/c37118/data.h"
#include "tests/support/pcap.h"

/// Devices that send what can be told from their frame's or sample's number.
namespace pb::test {

inline constexpr std::int64_t startSecond = 1'800'000'000;

/// Its frame n has, in phasor k of PMU p, the magnitude 1000 + n + 100·k + 10·p and the angle n/100 rad.
struct MadeStream {
    io::c37118::Configuration configuration{
        .pmus = {{.name = "North", .id = 7, .phasors = {{.name = "VA"}, {.name = "IA", .isCurrent = true}}}}};
    std::uint16_t id = 7;

    [[nodiscard]] signal::Instant timeOf(int n) const
    {
        return signal::Instant{startSecond}.plus(n / configuration.reportRate());
    }
    [[nodiscard]] io::c37118::Envelope envelopeOf(int n) const
    {
        return {.id = id, .stamp = io::c37118::Stamp::of(timeOf(n), configuration.timeBase)};
    }
    [[nodiscard]] std::string config(io::c37118::FrameType type = io::c37118::FrameType::Config2,
                                     std::size_t mostBytes = io::c37118::mostFrameBytes) const
    {
        return encodeConfiguration(type, envelopeOf(0), configuration, mostBytes);
    }
    [[nodiscard]] std::vector<io::c37118::PmuData> valuesOf(int n) const
    {
        std::vector<io::c37118::PmuData> all;
        for (const io::c37118::PmuConfig& pmu : configuration.pmus) {
            io::c37118::PmuData data{.frequencyHz = pmu.nominalHz + 0.08};
            for (std::size_t k = 0; k < pmu.phasors.size(); ++k)
                data.phasors.push_back({static_cast<double>(1000 + n % 20'000 + 100 * k + 10 * all.size()), n / 100.0});
            data.analogs.resize(pmu.analogs.size());
            data.digitals.resize(pmu.digitals.size());
            all.push_back(data);
        }
        return all;
    }
    [[nodiscard]] std::string frame(int n) const { return encodeData(envelopeOf(n), configuration, valuesOf(n)); }
    [[nodiscard]] std::string frames(int first, int end) const
    {
        std::string bytes;
        for (int n = first; n < end; ++n)
            bytes += frame(n);
        return bytes;
    }
};

/// A tag, a length and a value.
inline std::string ber(int tag, const std::string& value)
{
    const std::size_t size = value.size();
    return bigEndian(tag, 1) +
           (size < 128   ? bigEndian(size, 1)
            : size < 256 ? bigEndian(0x8100 + size, 2)
                         : bigEndian(0x82'0000 + size, 3)) +
           value;
}

/// Three phases of 100 A and 10 kV RMS, with phase A at its peak at the sample 0, which is on a whole second.
struct MergingUnit {
    std::string svId = "MU01";
    int rateHz = 4000;
    double frequencyHz = 50;
    int perPacket = 1;
    int synch = 2;
    bool hasOptions = false; ///< datSet, refrTm, smpRate and smpMod
    int channels = 8;
    std::map<int, std::uint32_t> qualityOfIa; ///< by sample

    [[nodiscard]] double valueOf(int n, int channel) const
    {
        const double rms = channel % 4 == 3 ? 0 : (channel < 4 ? 100 : 10'000);
        return rms * dsp::sqrt2 * std::cos(dsp::twoPi * (frequencyHz * n / rateHz - channel % 4 / 3.0));
    }
    [[nodiscard]] signal::Instant timeOf(int n) const
    {
        return signal::Instant{startSecond}.plus(static_cast<double>(n) / rateHz);
    }

    [[nodiscard]] std::string asdu(int n) const
    {
        constexpr std::uint32_t derived = 0x2000;
        std::string data;
        for (int k = 0; k < channels; ++k)
            data += bigEndian(std::llround(valueOf(n, k) * (k < 4 ? 1000 : 100)), 4) +
                    bigEndian(k == 0 && qualityOfIa.contains(n) ? qualityOfIa.at(n) : (k % 4 == 3 ? derived : 0), 4);
        const auto option = [&](int tag, const std::string& value) { return hasOptions ? ber(tag, value) : ""; };
        return ber(0x30, ber(0x80, svId) + option(0x81, "LD/LLN0$PhsMeas1") + ber(0x82, bigEndian(n % rateHz, 2)) +
                             ber(0x83, bigEndian(1, 4)) + option(0x84, bigEndian(0, 8)) +
                             ber(0x85, bigEndian(synch, 1)) + option(0x86, bigEndian(rateHz, 2)) + ber(0x87, data) +
                             option(0x88, bigEndian(1, 2)));
    }
    /// From APPID on, with the samples from `first`.
    [[nodiscard]] std::string message(int first) const
    {
        std::string asdus;
        for (int n = first; n < first + perPacket; ++n)
            asdus += asdu(n);
        const std::string pdu = ber(0x60, ber(0x80, bigEndian(perPacket, 1)) + ber(0xA2, asdus));
        return bigEndian(0x4000, 2) + bigEndian(8 + pdu.size(), 2) + bigEndian(0, 4) + pdu;
    }
    void send(Pcap& pcap, int first, int end, double delayS = 0.002) const
    {
        for (int n = first; n < end; n += perPacket)
            pcap.add(timeOf(n).plus(delayS), ethernet(0x88BA, message(n)));
    }
};

} // namespace pb::test
