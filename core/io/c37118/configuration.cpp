#include "core/io/c37118/configuration.h"

#include "core/input_error.h"

#include <algorithm>
#include <utility>

namespace pb::io::c37118 {
namespace {

constexpr std::size_t fixedNameBytes = 16;
constexpr double phunitCounts = 1e5; ///< to a volt or an ampere
constexpr std::uint32_t low24Bits = 0xFF'FFFF;
constexpr unsigned currentBit = 8;
constexpr std::uint16_t lastPiece = 0xFFFF;
/// Far more than the names of any data frame's channels come to.
constexpr std::size_t mostJoinedBytes = 4'000'000;

class Reader {
public:
    Reader(std::string_view body, FrameType type, std::string encoding)
        : m_in(body), m_isThird(type == FrameType::Config3), m_encoding(std::move(encoding))
    {
    }

    Configuration configuration()
    {
        Configuration result{.timeBase = m_in.next<std::uint32_t>() & low24Bits};
        for (auto left = m_in.next<std::uint16_t>(); left > 0 && !m_in.ranOut(); --left)
            result.pmus.push_back(pmu());
        result.dataRate = m_in.next<std::int16_t>();
        if (m_in.ranOut() || !m_in.rest().empty())
            throw misfit();
        if (result.timeBase == 0)
            throw InputError(msg("A configuration frame has a time base of 0."));
        return result;
    }

private:
    static InputError misfit()
    {
        return InputError(msg("A configuration frame's size does not fit the channels that it lists."));
    }

    std::string name() { return textOf(m_in.take(m_isThird ? m_in.next<std::uint8_t>() : fixedNameBytes), m_encoding); }

    PmuConfig pmu()
    {
        PmuConfig result{.name = name(), .id = m_in.next<std::uint16_t>()};
        if (m_isThird)
            std::ranges::copy(m_in.take(result.globalId.size()), result.globalId.begin());
        const unsigned format = m_in.next<std::uint16_t>();
        result.format = {.polar = (format & 1U) != 0,
                         .floatPhasors = (format & 2U) != 0,
                         .floatAnalogs = (format & 4U) != 0,
                         .floatFrequency = (format & 8U) != 0};
        readNames(result);
        for (PhasorConfig& phasor : result.phasors)
            readUnit(phasor);
        for (AnalogConfig& analog : result.analogs)
            readUnit(analog);
        for (DigitalConfig& digital : result.digitals) {
            digital.normal = m_in.next<std::uint16_t>();
            digital.inUse = m_in.next<std::uint16_t>();
        }
        if (m_isThird) {
            result.latitudeDeg = m_in.next<float>();
            result.longitudeDeg = m_in.next<float>();
            result.elevationM = m_in.next<float>();
            result.serviceClass = m_in.next<char>();
            result.windowUs = m_in.next<std::int32_t>();
            result.groupDelayUs = m_in.next<std::int32_t>();
        }
        result.nominalHz = (m_in.next<std::uint16_t>() & 1U) != 0 ? 50 : 60;
        result.changeCount = m_in.next<std::uint16_t>();
        return result;
    }

    void readNames(PmuConfig& pmu)
    {
        const std::size_t phasors = m_in.next<std::uint16_t>();
        const std::size_t analogs = m_in.next<std::uint16_t>();
        const std::size_t words = m_in.next<std::uint16_t>();
        if (phasors + analogs + 16 * words > m_in.rest().size())
            throw misfit();
        pmu.phasors.resize(phasors);
        pmu.analogs.resize(analogs);
        pmu.digitals.resize(words);
        for (PhasorConfig& phasor : pmu.phasors)
            phasor.name = name();
        for (AnalogConfig& analog : pmu.analogs)
            analog.name = name();
        for (DigitalConfig& digital : pmu.digitals)
            std::ranges::generate(digital.names, [this] { return name(); });
    }

    void readUnit(PhasorConfig& phasor)
    {
        const auto word = m_in.next<std::uint32_t>();
        if (!m_isThird) {
            phasor.isCurrent = word >> 24U == 1;
            phasor.scale = (word & low24Bits) / phunitCounts;
            return;
        }
        phasor.modifications = static_cast<std::uint16_t>(word >> 16U);
        phasor.isCurrent = (word >> 8U & currentBit) != 0;
        phasor.component = static_cast<Component>(word >> 8U & 7U);
        phasor.scale = m_in.next<float>();
        phasor.angleRad = m_in.next<float>();
    }

    void readUnit(AnalogConfig& analog)
    {
        if (m_isThird) {
            analog.scale = m_in.next<float>();
            analog.offset = m_in.next<float>();
            return;
        }
        const auto word = m_in.next<std::uint32_t>();
        analog.kind = static_cast<std::uint8_t>(word >> 24U);
        analog.scale = static_cast<std::int32_t>(word << 8U) >> 8U;
    }

    BigEndianReader m_in;
    bool m_isThird;
    std::string m_encoding;
};

class Writer {
public:
    explicit Writer(FrameType type) : m_isThird(type == FrameType::Config3) {}

    std::string bodyOf(const Configuration& configuration)
    {
        put<std::uint32_t>(configuration.timeBase);
        put<std::uint16_t>(configuration.pmus.size());
        for (const PmuConfig& pmu : configuration.pmus)
            write(pmu);
        put<std::int16_t>(configuration.dataRate);
        return std::move(m_out);
    }

private:
    template <typename Number>
    void put(auto value)
    {
        appendBigEndian<Number>(m_out, static_cast<Number>(value));
    }

    void writeName(std::string_view name)
    {
        std::size_t size = std::min(name.size(), m_isThird ? std::size_t{255} : fixedNameBytes);
        // Never in the middle of a character.
        while (size > 0 && size < name.size() && (static_cast<std::uint8_t>(name[size]) & 0xC0U) == 0x80)
            --size;
        if (m_isThird)
            put<std::uint8_t>(size);
        m_out += name.substr(0, size);
        if (!m_isThird)
            m_out.append(fixedNameBytes - size, ' ');
    }

    void write(const PmuConfig& pmu)
    {
        writeName(pmu.name);
        put<std::uint16_t>(pmu.id);
        if (m_isThird)
            m_out.append(pmu.globalId.data(), pmu.globalId.size());
        const NumberFormat& format = pmu.format;
        put<std::uint16_t>((format.polar ? 1 : 0) + (format.floatPhasors ? 2 : 0) + (format.floatAnalogs ? 4 : 0) +
                           (format.floatFrequency ? 8 : 0));
        writeNames(pmu);
        for (const PhasorConfig& phasor : pmu.phasors)
            writeUnit(phasor);
        for (const AnalogConfig& analog : pmu.analogs)
            writeUnit(analog);
        for (const DigitalConfig& digital : pmu.digitals) {
            put<std::uint16_t>(digital.normal);
            put<std::uint16_t>(digital.inUse);
        }
        if (m_isThird) {
            for (const float place : {pmu.latitudeDeg, pmu.longitudeDeg, pmu.elevationM})
                put<float>(place);
            m_out += pmu.serviceClass;
            put<std::int32_t>(pmu.windowUs);
            put<std::int32_t>(pmu.groupDelayUs);
        }
        put<std::uint16_t>(pmu.nominalHz == 50 ? 1 : 0);
        put<std::uint16_t>(pmu.changeCount);
    }

    void writeNames(const PmuConfig& pmu)
    {
        for (const std::size_t count : {pmu.phasors.size(), pmu.analogs.size(), pmu.digitals.size()})
            put<std::uint16_t>(count);
        for (const PhasorConfig& phasor : pmu.phasors)
            writeName(phasor.name);
        for (const AnalogConfig& analog : pmu.analogs)
            writeName(analog.name);
        for (const DigitalConfig& digital : pmu.digitals) {
            for (const std::string& name : digital.names)
                writeName(name);
        }
    }

    void writeUnit(const PhasorConfig& phasor)
    {
        if (!m_isThird) {
            const auto counts = std::lround(std::clamp<double>(phasor.scale * phunitCounts, 0, low24Bits));
            put<std::uint32_t>((phasor.isCurrent ? 1 << 24U : 0) + counts);
            return;
        }
        put<std::uint16_t>(phasor.modifications);
        put<std::uint8_t>((phasor.isCurrent ? currentBit : 0) | static_cast<unsigned>(phasor.component));
        put<std::uint8_t>(0);
        put<float>(phasor.scale);
        put<float>(phasor.angleRad);
    }

    void writeUnit(const AnalogConfig& analog)
    {
        if (m_isThird) {
            put<float>(analog.scale);
            put<float>(analog.offset);
            return;
        }
        put<std::uint32_t>(std::uint32_t{analog.kind} << 24U |
                           (static_cast<std::uint32_t>(std::lround(analog.scale)) & low24Bits));
    }

    std::string m_out;
    bool m_isThird;
};

} // namespace

std::size_t PmuConfig::dataBytes() const
{
    const auto width = [](bool isFloat) -> std::size_t { return isFloat ? 4 : 2; };
    return 2 + 2 * phasors.size() * width(format.floatPhasors) + 2 * width(format.floatFrequency) +
           analogs.size() * width(format.floatAnalogs) + 2 * digitals.size();
}

std::size_t Configuration::dataBytes() const
{
    std::size_t bytes = 0;
    for (const PmuConfig& pmu : pmus)
        bytes += pmu.dataBytes();
    return bytes;
}

std::string encodeConfiguration(FrameType type, const Envelope& envelope, const Configuration& configuration,
                                std::size_t mostBytes)
{
    const std::string body = Writer(type).bodyOf(configuration);
    if (type != FrameType::Config3)
        return encodeFrame(type, envelope, body);
    const std::size_t pieceBytes = mostBytes - leastFrameBytes - sizeof(lastPiece);
    const std::size_t pieces = (body.size() + pieceBytes - 1) / pieceBytes;
    std::string frames;
    for (std::size_t number = 1; number <= pieces; ++number) {
        std::string piece;
        const std::size_t index = number < pieces ? number : lastPiece;
        appendBigEndian<std::uint16_t>(piece, static_cast<std::uint16_t>(pieces == 1 ? 0 : index));
        frames += encodeFrame(type, envelope, piece + body.substr((number - 1) * pieceBytes, pieceBytes));
    }
    return frames;
}

std::optional<Configuration> ConfigurationDecoder::decode(Frame frame)
{
    if (frame.type() == FrameType::Config1 || frame.type() == FrameType::Config2)
        return Reader(frame.body(), frame.type(), m_encoding).configuration();
    if (frame.type() != FrameType::Config3)
        return std::nullopt;

    BigEndianReader in(frame.body());
    const auto index = in.next<std::uint16_t>();
    if (index == 0)
        return Reader(in.rest(), frame.type(), m_encoding).configuration();
    // A network may deliver a piece twice.
    if (index > 1 && (index == m_pieceCount || (index == lastPiece && m_pieceCount == 0)) &&
        m_pieces.ends_with(in.rest()))
        return std::nullopt;
    if (index == 1) {
        m_pieces.clear();
        m_pieceCount = 0;
    }
    const bool follows = index == lastPiece ? m_pieceCount > 0 : index == m_pieceCount + 1;
    if (!follows || m_pieces.size() > mostJoinedBytes) {
        m_pieceCount = 0;
        throw InputError(msg("A configuration frame came in pieces, and not all of them could be joined."));
    }
    m_pieces += in.rest();
    m_pieceCount = index == lastPiece ? 0 : index;
    return index == lastPiece ? std::optional(Reader(m_pieces, frame.type(), m_encoding).configuration())
                              : std::nullopt;
}

} // namespace pb::io::c37118
