#include "core/io/c37118/data.h"

#include "core/dsp/angles.h"
#include "core/dsp/quick_angle.h"

#include <algorithm>
#include <stdexcept>

namespace pb::io::c37118 {
namespace {

constexpr std::int16_t absentCount = std::numeric_limits<std::int16_t>::min();
constexpr double absent = std::numeric_limits<double>::quiet_NaN();
constexpr double countsPerRadian = 1e4;
constexpr double countsPerHz = 1000;
constexpr double countsPerHzPerS = 100;

double readNumber(BigEndianReader& in, bool isFloat)
{
    if (isFloat) {
        const double value = in.next<float>();
        return std::isfinite(value) ? value : absent;
    }
    const auto count = in.next<std::int16_t>();
    return count != absentCount ? count : absent;
}

Phasor readPhasor(BigEndianReader& in, NumberFormat format, const PhasorConfig& config)
{
    const bool isFloat = format.floatPhasors;
    const double first = format.polar && !isFloat ? in.next<std::uint16_t>() : readNumber(in, isFloat);
    const double second = readNumber(in, isFloat);
    Phasor phasor = format.polar ? Phasor{first, isFloat ? second : second / countsPerRadian}
                                 : Phasor{std::sqrt(first * first + second * second), dsp::quickAngle(first, second)};
    if (!isFloat)
        phasor = {phasor.magnitude * config.scale, phasor.angleRad - config.angleRad};
    if (!std::isfinite(phasor.magnitude + phasor.angleRad))
        return {absent, absent};
    return phasor.magnitude < 0 ? Phasor{-phasor.magnitude, dsp::wrapRadians(phasor.angleRad + dsp::pi)} : phasor;
}

void writeNumber(std::string& out, double value, bool isFloat)
{
    if (isFloat)
        appendBigEndian<float>(
            out, static_cast<float>(std::abs(value) <= std::numeric_limits<float>::max() ? value : absent));
    else
        appendBigEndian<std::int16_t>(out, std::abs(value) < 32767.5 ? static_cast<std::int16_t>(std::lround(value))
                                                                     : absentCount);
}

void writePhasor(std::string& out, Phasor phasor, NumberFormat format, const PhasorConfig& config)
{
    const bool isFloat = format.floatPhasors;
    if (!isFloat)
        phasor = {phasor.magnitude / config.scale, phasor.angleRad + config.angleRad};
    if (!format.polar) {
        writeNumber(out, phasor.magnitude * std::cos(phasor.angleRad), isFloat);
        writeNumber(out, phasor.magnitude * std::sin(phasor.angleRad), isFloat);
    } else if (isFloat) {
        writeNumber(out, phasor.magnitude, isFloat);
        writeNumber(out, dsp::wrapRadians(phasor.angleRad), isFloat);
    } else {
        const bool fits = phasor.magnitude >= 0 && phasor.magnitude < 65535.5;
        appendBigEndian<std::uint16_t>(out, static_cast<std::uint16_t>(fits ? std::lround(phasor.magnitude) : 0));
        writeNumber(out, fits ? dsp::wrapRadians(phasor.angleRad) * countsPerRadian : absent, isFloat);
    }
}

void writeBlock(std::string& out, const PmuData& data, const PmuConfig& pmu)
{
    appendBigEndian<std::uint16_t>(out, data.stat);
    for (std::size_t k = 0; k < pmu.phasors.size(); ++k)
        writePhasor(out, data.phasors[k], pmu.format, pmu.phasors[k]);
    const bool isFloat = pmu.format.floatFrequency;
    writeNumber(out, isFloat ? data.frequencyHz : (data.frequencyHz - pmu.nominalHz) * countsPerHz, isFloat);
    writeNumber(out, isFloat ? data.rocofHzPerS : data.rocofHzPerS * countsPerHzPerS, isFloat);
    for (const double value : data.analogs)
        writeNumber(out, value, pmu.format.floatAnalogs);
    for (const std::uint16_t word : data.digitals)
        appendBigEndian<std::uint16_t>(out, word);
}

} // namespace

void decodeBlock(std::string_view block, const PmuConfig& pmu, PmuData& data)
{
    BigEndianReader in(block);
    data.stat = in.next<std::uint16_t>();
    data.phasors.resize(pmu.phasors.size());
    for (std::size_t k = 0; k < pmu.phasors.size(); ++k)
        data.phasors[k] = readPhasor(in, pmu.format, pmu.phasors[k]);
    const bool isFloat = pmu.format.floatFrequency;
    const double frequency = readNumber(in, isFloat);
    const double rocof = readNumber(in, isFloat);
    data.frequencyHz = isFloat ? frequency : pmu.nominalHz + frequency / countsPerHz;
    data.rocofHzPerS = isFloat ? rocof : rocof / countsPerHzPerS;
    data.analogs.resize(pmu.analogs.size());
    for (double& value : data.analogs)
        value = readNumber(in, pmu.format.floatAnalogs);
    data.digitals.resize(pmu.digitals.size());
    for (std::uint16_t& word : data.digitals)
        word = in.next<std::uint16_t>();
}

bool decodeData(Frame frame, const Configuration& configuration, std::vector<PmuData>& pmus)
{
    if (frame.type() != FrameType::Data || frame.body().size() != configuration.dataBytes())
        return false;
    pmus.resize(configuration.pmus.size());
    BigEndianReader in(frame.body());
    for (std::size_t k = 0; k < pmus.size(); ++k)
        decodeBlock(in.take(configuration.pmus[k].dataBytes()), configuration.pmus[k], pmus[k]);
    return true;
}

std::string encodeData(const Envelope& envelope, const Configuration& configuration, std::span<const PmuData> pmus)
{
    const auto fits = [](const PmuData& data, const PmuConfig& pmu) {
        return data.phasors.size() == pmu.phasors.size() && data.analogs.size() == pmu.analogs.size() &&
               data.digitals.size() == pmu.digitals.size();
    };
    if (!std::ranges::equal(pmus, configuration.pmus, fits))
        throw std::invalid_argument("the data do not have the channels of their configuration");
    std::string body;
    body.reserve(configuration.dataBytes());
    for (std::size_t k = 0; k < pmus.size(); ++k)
        writeBlock(body, pmus[k], configuration.pmus[k]);
    return encodeFrame(FrameType::Data, envelope, body);
}

} // namespace pb::io::c37118
